"""The stepping buttons and the timeline."""

from PySide6.QtWidgets import QPushButton

from zerogui.ui.decode.commands import Commands
from zerogui.ui.decode.moment import Moment
from zerogui.ui.decode.stepper import Stepper
from zerogui.ui.decode.timeline import Timeline
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.actions import button_for
from zerogui.ui.widgets.brush import RIGHT
from zerogui.ui.widgets.controls import Card, named, row
from zerogui.ui.widgets.line import TextLine


class Transport(Card):
    def __init__(self, commands: Commands, stepper: Stepper, look: Look) -> None:
        super().__init__()
        self._look, self._digits = look, 2
        self.timeline, self.position = Timeline(look), TextLine(look, align=RIGHT)
        self.buttons = {
            "start": button_for(commands.start, "|◀"),
            "back": button_for(commands.back, "◀ Back"),
            "forward": button_for(commands.forward, "Step ▶", "primary"),
            "end": button_for(commands.end, "▶|"),
            "into": button_for(commands.into, "Into"),
            "over": button_for(commands.over, "Over"),
            "out": button_for(commands.out, "Out"),
            "play": button_for(commands.play, "Play"),
            "speed": named(QPushButton("1×"), "The speed of play"),
            "encoder": button_for(commands.encoder, "Encoder"),
            "predict": button_for(commands.predict, "Predict"),
        }
        speed = self.buttons["speed"]
        speed.setProperty("role", "menu")
        speed.setMenu(commands.speeds)
        commands.speeds.triggered.connect(lambda chosen: speed.setText(chosen.text()))
        buttons = list(self.buttons.values())
        groups = [
            row(*buttons[start:stop], gap=2) for start, stop in ((0, 4), (4, 7), (7, 9), (9, 11))
        ]
        self.setProperty("role", "compact")
        self.body.setContentsMargins(8, 4, 8, 4)
        self.body.addLayout(row(*groups[:3], self.timeline, self.position, groups[3]))
        look.changed.connect(self._fit)
        self.timeline.chosen.connect(stepper.go_to)

    def show_moment(self, moment: Moment) -> None:
        cursor, total = moment.cursor, moment.total
        self.position.set_text(f"{cursor.index + 1:,} of {total}", "muted")
        self._digits = max(len(total), 2)
        self._fit()
        self.timeline.show_moment(moment)

    def _fit(self) -> None:
        """Wide enough for the last step, so that the timeline keeps its place."""
        self.position.setFixedWidth(self._look.pixels(1.7 + 1.3 * self._digits))
