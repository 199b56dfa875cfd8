"""The sent and received words, and the ways to damage them."""

from collections.abc import Callable

from PySide6.QtCore import Signal
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QSizePolicy, QWidget

from zerogui.assets import resource
from zerogui.drawing.word import rungs_in
from zerogui.errors import InputError
from zerogui.explain.notation import counted
from zerogui.explain.verdict import summary
from zerogui.scenario.scenario import Channel
from zerogui.session.moment import Moment
from zerogui.session.session import Session
from zerogui.ui.decode.error_options import ErrorOptions
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets import speech
from zerogui.ui.widgets.controls import Card, button, combo_box, named, row
from zerogui.ui.widgets.line import TextLine
from zerogui.ui.widgets.word_strip import WordStrip
from zerogui.words.distances import differing_bits
from zerogui.words.span import Span

_HINTS = {
    Channel.ZERO: ("Click a gap to insert a 0, or a 0 to delete it.", "Click to make errors."),
    Channel.STICKY: (
        "Click the line to repeat a symbol, Shift+click to drop one.",
        "Click the line.",
    ),
}
_COMPARE_TIP = "Compare the words position by position, instead of lining up their ones"
_CHANNELS = [("0-error channel", Channel.ZERO), ("Sticky channel", Channel.STICKY)]


class WordCard(Card):
    paste_requested = Signal(object)  # the text, or None for the clipboard

    def __init__(self, session: Session, look: Look) -> None:
        super().__init__()
        self._session = session
        self._shown: tuple[Moment, Span | None] | None = None
        self._place: object = None  # the step that was last scrolled to
        self.strip, self.hint = WordStrip(look), TextLine(look)
        self.options = ErrorOptions(self)
        self.channel = combo_box("The channel", _CHANNELS)
        self.compare = button("Bit against bit", self._redraw, "quiet", _COMPARE_TIP)
        self.compare.setCheckable(True)
        self.random = button("Random errors", self.make_errors)
        self.more = named(button("", self.show_options), "How many random errors, and where")
        self.more.setIcon(QIcon(str(resource("icons", "down.svg"))))
        self.more.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Preferred)
        self.reset_button = button("Reset", self.reset, tip="Take all the errors away")
        zoom_out = named(button("−", lambda: self.strip.zoom(0.7), "quiet"), "Magnify less")
        zoom_in = named(button("+", lambda: self.strip.zoom(1.4), "quiet"), "Magnify more")
        self.footer = QWidget()
        self.setProperty("role", "compact")
        self.footer.setLayout(
            row(
                *(self.hint, row(zoom_out, zoom_in, self.compare, gap=0), self.channel),
                *(row(self.random, self.more, gap=2), button("Paste word", self.paste)),
                self.reset_button,
                gap=6,
            )
        )
        self.body.setSpacing(2)
        self.body.addWidget(self.strip)
        self.body.addWidget(self.footer)
        self.strip.edited.connect(self._edit_column)
        self.strip.refused.connect(self.complain)
        self.options.requested.connect(self.make_errors)
        self.channel.activated.connect(self._choose_channel)

    def show_moment(self, moment: Moment, named: Span | None) -> None:
        """`named` is the bucket that this step names, if any."""
        self._shown = moment, named
        run, channel = moment.run, moment.scenario.channel
        picture = moment.word_with(rungs_in(self.strip.room), self.compare.isChecked())
        self.strip.form = moment.form
        self.strip.set_picture(picture)
        place = (moment.scenario.step, moment.encoding, run.plan)
        if place != self._place and picture.marks:  # an edit must not move the lens away
            self._place = place
            self.strip.reveal(picture.columns_of(named or picture.marks.centre), glide=True)
        self.channel.setCurrentIndex(self.channel.findData(channel))
        self.reset_button.setEnabled(run.sent is not None)
        self.compare.setEnabled(run.sent is not None and not moment.encoding)
        self._advise(moment, picture.compared)

    def fit(self, height: float) -> None:
        """Give the word and its ladder at most that many pixels."""
        before = self.strip.room
        self.strip.limit_height(height)
        if self.strip.room != before:
            self._redraw()

    def complain(self, message: str) -> None:
        self.hint.set_text(message, "bad")
        speech.announce(self, message)

    def change_run(self, place: int, change: int, gesture: object = None) -> None:
        self._attempt(self._session.change_run, place, change, gesture)

    def make_errors(self) -> None:
        self._attempt(self.options.apply, self._session)

    def show_options(self) -> None:
        self.options.open_below(self.more, self._session.view.layout)

    def reset(self) -> None:
        self._attempt(self._session.reset_errors)

    def paste(self, text: str | None = None) -> None:
        self.paste_requested.emit(text)

    def _redraw(self) -> None:
        if self._shown:
            self.show_moment(*self._shown)

    def _advise(self, moment: Moment, compared: bool) -> None:
        run, hints = moment.run, _HINTS[moment.scenario.channel]
        facts = summary(run.plan, run.radius)
        if compared:
            wrong = f"{counted(differing_bits(run.sent or '', run.received), 'bit')} wrong"
            self.hint.set_text(f"Bit against bit: {wrong}.", "bad", wrong)
        else:
            advice = [f"{facts}.   {hint}" for hint in hints if not moment.encoding]
            first, *others = *advice, facts
            self.hint.set_text(first, "muted", *others, facts.partition(" · ")[0], "")

    def _edit_column(self, column: int, change: int) -> None:
        before, shown = self._session.document.run, self.strip.picture.alignment
        position = shown.received_before(column)
        if shown is not before.alignment:  # bit against bit, a column is a position
            column = before.alignment.column_of_received(position)
        self._attempt(self._session.change_zeros, column, change)
        after = self._session.document.run.alignment
        if after is not before.alignment:
            self.strip.keep_caret(position + (change > 0))

    def _choose_channel(self) -> None:
        self._attempt(self._session.set_channel, self.channel.currentData())

    def _attempt(self, intent: Callable[..., None], *arguments: object) -> None:
        try:
            intent(*arguments)
        except InputError as error:
            self.complain(str(error))
