"""The stepping buttons and the timeline."""

from PySide6.QtWidgets import QPushButton

from zerogui.picture.layout import RIGHT
from zerogui.session.moment import Moment
from zerogui.session.stepper import PACES, Stepper
from zerogui.ui.decode.commands import Commands
from zerogui.ui.decode.timeline import Timeline
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.actions import button_for
from zerogui.ui.widgets.controls import Card, named, row
from zerogui.ui.widgets.line import TextLine


class Transport(Card):
    """The rarer ways to move are in the menu of the button that says which steps are shown."""

    def __init__(self, commands: Commands, stepper: Stepper, look: Look) -> None:
        super().__init__()
        self._look, self._stepper, self._digits = look, stepper, 2
        self.timeline, self.position = Timeline(look), TextLine(look, align=RIGHT)
        self.buttons = {
            "back": button_for(commands.back, "◀ Back"),
            "forward": button_for(commands.forward, "Step ▶", "primary"),
            "pace": named(QPushButton(), "Which steps to stop at, and other ways to move"),
            "play": button_for(commands.play, "Play"),
            "encoder": button_for(commands.encoder, "Encoder"),
            "predict": button_for(commands.predict, "Predict"),
        }
        self.buttons["pace"].setProperty("role", "menu")
        self.buttons["pace"].setMenu(commands.pace_menu)
        buttons = list(self.buttons.values())
        self.body.setContentsMargins(8, 4, 8, 4)
        self.body.addLayout(
            row(row(*buttons[:4], gap=4), self.timeline, self.position, row(*buttons[4:], gap=4))
        )
        look.changed.connect(self._fit)
        self.timeline.chosen.connect(stepper.go_to)

    def show_moment(self, moment: Moment) -> None:
        self.buttons["pace"].setText(PACES[self._stepper.every_step])
        self.position.set_text(moment.position, "muted")
        total = "" if moment.predicting else f" of {len(moment.cursor.trace):,}"
        self.position.tip = (
            f"Step {moment.cursor.index + 1:,}{total}, counting every step, as exports and the "
            "command line do"
        )
        self._digits = max(len(f"{len(moment.stops):,}"), 2)
        self._fit()
        self.timeline.show_moment(moment)

    def _fit(self) -> None:
        """Wide enough for the last step, so that the timeline keeps its place."""
        self.position.setFixedWidth(self._look.pixels(2.9 + 1.35 * self._digits))
