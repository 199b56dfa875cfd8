"""Puts the panels together, and shows each of them the present moment."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QHideEvent, QKeyEvent, QResizeEvent, QShowEvent

from zerogui.explain.notation import Form
from zerogui.lessons.panels import Panel
from zerogui.ui.decode.announcer import Announcer
from zerogui.ui.decode.arrangement import Arrangement, Cards
from zerogui.ui.decode.commands import Commands
from zerogui.ui.decode.design_bar import DesignBar
from zerogui.ui.decode.exercise_bar import ExerciseBar
from zerogui.ui.decode.inspector import Inspector
from zerogui.ui.decode.spotlight import Spotlight
from zerogui.ui.decode.stage_card import StageCard
from zerogui.ui.decode.story_card import StoryCard
from zerogui.ui.decode.transport import Transport
from zerogui.ui.decode.why_card import WhyCard
from zerogui.ui.decode.word_card import WordCard
from zerogui.ui.page import Page, Workbench
from zerogui.ui.widgets.actions import action, choice_menu
from zerogui.ui.widgets.controls import set_role
from zerogui.ui.words.design_offer import DesignOffer

_STAGE_ALONE_EMS = 44  # the least width when a lesson shows only the word and the stage


class DecodePage(Page):
    """The word above, and under it the stage beside the narration."""

    least_ems, roomy_ems = 56, (0, 0)

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        document, look = bench.document, bench.look
        forms = [(form.value.capitalize(), form) for form in Form]
        self.forms = choice_menu(self, "&Field elements", forms, lambda: self.form, self.set_form)
        self.stepper = bench.session.stepper
        self._play = QTimer(self)
        self._play.timeout.connect(self.stepper.tick)
        self.design, self.word = DesignBar(document, look), WordCard(bench.session, look)
        self.commands = Commands(self, document, self.stepper, self.word)
        self.inspect = action(self, "&Listing and tables", self._refresh, "Ctrl+I", checkable=True)
        self.stage = StageCard(document, look, self.inspect)
        self.story = StoryCard(look, self.commands.why)
        self.why = WhyCard(self.stepper, look)
        self.inspector = Inspector(document, self.stepper, look, self.forms)
        self.exercise = ExerciseBar(bench.session, self.stage.view)
        self.stage.body.addWidget(self.exercise)
        self.transport = Transport(self.commands, self.stepper, look)
        self._spotlight = Spotlight(
            document, self.word.strip, self.stage.view, self.inspector.listing, self.story.prose
        )
        self._announcer = Announcer(self)
        self.offer = DesignOffer(bench)
        cards = Cards(
            self.design,
            self.word,
            self.offer,
            self.stage,
            self.story,
            self.why,
            self.inspector,
            self.transport,
        )
        self._arrangement = Arrangement(self, cards, self.inspect)

        self.stage.zeros_changed.connect(self.word.change_run)
        bench.session.worked.connect(self._refresh)
        self.word.strip.chosen.connect(self.stepper.go_to)
        self.stage.view.chosen.connect(bench.session.follow)
        self.word.strip.refused.connect(bench.session.player.refuse)
        self.design.verdict.clicked.connect(self._toggle_chain)
        self.stepper.playing_changed.connect(self._follow_play)
        bench.session.player.changed.connect(self._follow_answer)
        self.stepper.pace_changed.connect(self._refresh)
        look.changed.connect(self._fit)
        document.moved.connect(self._refresh)
        self._refresh()

    @property
    def form(self) -> Form:
        """How field elements are written."""
        return self.bench.session.form

    def set_form(self, form: Form) -> None:
        self.bench.session.form = form
        self._refresh()

    def show_only(self, panels: frozenset[Panel] | None) -> None:
        """For a lesson: only those panels. None brings all back."""
        self._arrangement.panels = frozenset(Panel) if panels is None else panels
        wide = self._arrangement.panels & {Panel.DESIGN, Panel.TOOLS, Panel.STEPS, Panel.NARRATION}
        self.least_ems = DecodePage.least_ems if wide else _STAGE_ALONE_EMS
        self.commands.allow_stepping(Panel.STEPS in self._arrangement.panels)
        self._fit()
        self._refresh()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """The plain keys step too, wherever the widget in focus has no use for them."""
        commands = self.commands
        keys = {
            Qt.Key.Key_Right: commands.forward,
            Qt.Key.Key_Left: commands.back,
            Qt.Key.Key_Down: commands.into,
            Qt.Key.Key_Up: commands.out,
            Qt.Key.Key_Home: commands.start,
            Qt.Key.Key_End: commands.end,
            Qt.Key.Key_Space: commands.play,
        }
        command = next((keys[key] for key in keys if key == event.key()), None)
        if command:
            command.trigger()
        elif event.key() == Qt.Key.Key_Escape:
            if self.stepper.explaining:
                self.stepper.close_chain()
            self._take_focus()
        else:
            event.ignore()

    def showEvent(self, event: QShowEvent) -> None:
        if not event.spontaneous():
            self._take_focus()

    def hideEvent(self, event: QHideEvent) -> None:
        self.stepper.pause()

    def _take_focus(self) -> None:
        (self if self.transport.isHidden() else self.transport.timeline).setFocus()
        self.exercise.take_focus()

    def _fit(self) -> None:
        self._arrangement.fit()
        if self._arrangement.arrange_side():
            self._refresh()

    def _toggle_chain(self) -> None:
        if self.stepper.explaining:
            self.stepper.close_chain()
        else:
            self.commands.why.trigger()

    def _follow_play(self) -> None:
        if self.stepper.playing:
            self._play.start(round(1000 * self.stepper.interval))
        else:
            self._play.stop()

    def _follow_answer(self) -> None:
        """The right answer to a stop's question may change its diagram."""
        if self.bench.session.view.diagram is not self.stage.diagram:
            self._refresh()

    def _refresh(self) -> None:
        document, commands, moment = self.bench.document, self.commands, self.bench.session.view
        run, hidden, prediction = document.run, moment.predicting, self.stepper.prediction
        predicting = prediction is not None
        for panel in (self.design, self.stage, self.story, self.transport):
            panel.show_moment(moment)
        buckets = self.stage.view.buckets
        named = buckets.span_of(buckets.current) if buckets.current else None
        self.word.show_moment(moment, named)
        self._arrangement.arrange_side()
        if moment.explaining:
            self.why.show_moment(moment)
        if not self.inspector.isHidden():
            self.inspector.show_moment(moment)
        self.exercise.follow()
        self.offer.show_run(None if hidden else run)
        self._spotlight.point_at_bucket(None)
        self._announcer.show_moment(moment, run, self.story.prose.texts)
        is_guided = predicting or moment.panels is not None  # then another button leads on
        set_role(self.transport.buttons["forward"], "" if is_guided else "primary")
        commands.predict.setChecked(predicting)
        commands.encoder.setChecked(moment.encoding)
        stepping = Panel.STEPS in self._arrangement.panels
        commands.encoder.setEnabled(stepping and run.sent is not None and not predicting)
        commands.copy_sent.setEnabled(moment.run.sent is not None)
        commands.copy_decoded.setEnabled(run.trace.corrected and not hidden)
        for command in (commands.why, commands.why_back):
            command.setEnabled(stepping and not hidden)
