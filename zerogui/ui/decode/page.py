"""Puts the panels together, and shows each of them the present moment."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QHideEvent, QKeyEvent, QShowEvent
from PySide6.QtWidgets import QSizePolicy, QSplitter, QWidget

from zerogui.explain.notation import Form
from zerogui.explain.questions import Question, Reply
from zerogui.scenario.run import Run, blinded
from zerogui.ui.decode.bucket_card import BucketCard
from zerogui.ui.decode.commands import Commands
from zerogui.ui.decode.design_bar import DesignBar
from zerogui.ui.decode.details_card import DetailsCard
from zerogui.ui.decode.listing_card import ListingCard
from zerogui.ui.decode.moment import Moment
from zerogui.ui.decode.quiz_card import QuizCard
from zerogui.ui.decode.spotlight import Spotlight
from zerogui.ui.decode.stepper import Stepper
from zerogui.ui.decode.story_card import StoryCard
from zerogui.ui.decode.transport import Transport
from zerogui.ui.decode.word_card import WordCard
from zerogui.ui.page import Page, Workbench
from zerogui.ui.widgets.actions import choice_menu
from zerogui.ui.widgets.controls import column, shares
from zerogui.ui.words.design_offer import DesignOffer

_GAP = 6
_PRESENTED_EMS = 58


class DecodePage(Page):
    roomy_ems = (78, 0)  # more height would only push the narration further out of sight

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        document, look = bench.document, bench.look
        self.form, self._presenting = Form.INTEGER, False
        self._quizzed: Run = document.run
        forms = [(form.value.capitalize(), form) for form in Form]
        self.forms = choice_menu(self, "&Field elements", forms, lambda: self.form, self.set_form)
        self.stepper = Stepper(document, self)
        self.design, self.word = DesignBar(document), WordCard(document, look)
        self.commands = Commands(self, document, self.stepper, self.word)
        self.buckets = BucketCard(document, look)
        self.listing = ListingCard(document, self.stepper, look)
        self.story = StoryCard(look, self.commands.where_wrong)
        self.details, self.quiz = DetailsCard(look, self.forms), QuizCard(self.stepper, look)
        self.transport = Transport(self.commands, self.stepper, look)
        self._spotlight = Spotlight(
            document, self.word.strip, self.buckets.plot, self.listing.view, self.story.prose
        )
        self.offer = DesignOffer(bench)
        self._lay_out()

        self.buckets.zeros_changed.connect(self.word.change_zeros)
        self.buckets.plot.picked.connect(self.quiz.pick_bucket)
        self.quiz.picks_changed.connect(self.buckets.plot.set_picks)
        self.word.strip.picked.connect(lambda position: self.quiz.answer((position,)))
        self.stepper.asked.connect(self._ask)
        self.stepper.remarked.connect(self.story.remark)
        document.moved.connect(self._refresh)
        self._refresh()

    def set_form(self, form: Form) -> None:
        self.form = form
        self._refresh()

    def set_presenting(self, presenting: bool) -> None:
        self._presenting = presenting
        self.least_ems = _PRESENTED_EMS if presenting else Page.least_ems
        self.roomy_ems = (0, 0) if presenting else DecodePage.roomy_ems
        for widget in (self.design, self.word.footer, self.transport):
            widget.setVisible(not presenting)
        self.story.set_presenting(presenting)
        self._refresh()
        if self.stepper.question is None:
            self._take_focus()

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
            self._take_focus()
        else:
            event.ignore()

    def showEvent(self, event: QShowEvent) -> None:
        if not event.spontaneous():
            self._take_focus()

    def hideEvent(self, event: QHideEvent) -> None:
        self.stepper.pause()

    def _take_focus(self) -> None:
        (self if self._presenting else self.transport.timeline).setFocus()

    def _lay_out(self) -> None:
        rows = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=_GAP)
        rows.addWidget(_pair(self.buckets, self.listing))
        rows.addWidget(_pair(self.story, self.details, self.quiz))
        rows.setSizes([640, 360])
        self.setLayout(
            column(self.design, self.word, self.offer, rows, self.transport, margin=_GAP, gap=_GAP)
        )
        rows.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        for card in (self.design, self.word, self.transport):
            card.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)

    def _ask(self, question: Question | None) -> None:
        reply = question.reply if question else None
        self.word.strip.picking = reply is Reply.BIT
        self.buckets.plot.picking = reply is Reply.BUCKETS
        if reply in (Reply.BIT, Reply.BUCKETS):
            (self.word.strip if reply is Reply.BIT else self.buckets.plot).setFocus()

    def _refresh(self) -> None:
        document, stepper, commands = self.bench.document, self.stepper, self.commands
        predicting = stepper.answers is not None
        run, fresh, self._quizzed = document.run, document.run is not self._quizzed, document.run
        if predicting and fresh:  # the answers were about another decode
            stepper.set_predicting(True)
            return
        finished = document.cursor.at_end and document.cursor.index in (stepper.answers or ())
        hidden = predicting and not finished
        withheld = stepper.question is not None and stepper.question.index == document.cursor.index
        shown = blinded(run) if hidden else run
        moment = Moment(document.scenario, shown, document.cursor, self.form, hidden, withheld)
        for panel in (self.design, self.buckets, self.listing, self.story, self.transport):
            panel.show_moment(moment)
        buckets = self.buckets.plot.buckets
        self.word.show_moment(moment, buckets.span_of(buckets.current) if buckets.current else None)
        self.details.show_moment(moment, self.word.parts)
        self.details.setVisible(not (predicting or self._presenting))
        self.quiz.setVisible(predicting)
        self.offer.show_run(None if hidden else run)
        self._spotlight.point_at_bucket(None)
        commands.encoder.setChecked(moment.encoding)
        commands.encoder.setEnabled(run.sent is not None and not predicting)
        commands.copy_sent.setEnabled(moment.run.sent is not None)
        commands.copy_decoded.setEnabled(run.trace.corrected and not hidden)
        for command in (commands.where_wrong, commands.failure):
            command.setEnabled(not hidden)


def _pair(left: QWidget, *right: QWidget) -> QWidget:
    """The same shares in both rows, so that the cards line up."""
    pair = QWidget()
    pair.setLayout(shares((left, 11), *((card, 9) for card in right), gap=_GAP))
    return pair
