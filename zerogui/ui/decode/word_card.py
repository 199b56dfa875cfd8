"""The sent and received words, and the ways to damage them."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QWidget

from zerogui.assets import resource
from zerogui.errors import InputError
from zerogui.explain.layout import Layout
from zerogui.explain.marks import marks_at
from zerogui.scenario import edits
from zerogui.scenario.scenario import Channel, Scenario
from zerogui.trace.tree import Steps
from zerogui.ui.decode.error_options import ErrorOptions
from zerogui.ui.decode.moment import Moment
from zerogui.ui.document import Document
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.controls import Card, button, combo_box, named, row
from zerogui.ui.widgets.line import TextLine
from zerogui.ui.widgets.word.picture import WordPicture
from zerogui.ui.widgets.word.strip import WordStrip
from zerogui.words.span import Span

_HINTS = {
    Channel.ZERO: "Click a gap to insert a 0, click a 0 to delete it, or type.",
    Channel.STICKY: "Click the line to repeat a symbol, Shift+click to drop one.",
}
_PICKING = "Click a bit of the received word to answer."
_CHANNELS = [("0-error channel", Channel.ZERO), ("Sticky channel", Channel.STICKY)]


class WordCard(Card):
    paste_requested = Signal(object)  # the text, or None for the clipboard

    def __init__(self, document: Document, look: Look) -> None:
        super().__init__()
        self._document = document
        self._encoding: Steps | None = None
        self._place: object = None  # the step that was last scrolled to
        self.parts: Layout | None = None
        self.strip, self.hint = WordStrip(look), TextLine(look)
        self.options = ErrorOptions(self)
        self.channel = combo_box("The channel", _CHANNELS)
        self.random = button("Random errors", self.make_errors)
        self.more = named(button("", self.show_options), "How many random errors, and where")
        self.more.setIcon(QIcon(str(resource("icons", "down.svg"))))
        self.reset_button = button("Reset", self.reset, tip="Take all the errors away")
        zoom_out = named(button("−", lambda: self.strip.zoom(0.7), "quiet"), "Zoom out of the word")
        zoom_in = named(button("+", lambda: self.strip.zoom(1.4), "quiet"), "Zoom into the word")
        self.footer = QWidget()
        self.footer.setLayout(
            row(
                *(self.hint, row(zoom_out, zoom_in, gap=0), self.channel),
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
        run, channel, marks = moment.run, moment.scenario.channel, marks_at(moment.cursor)
        if run.encoding is not self._encoding:
            self._encoding = run.encoding
            self.parts = Layout(run.encoding) if run.encoding else None
        sticky, aligned = channel is Channel.STICKY, run.damage is not None
        picture = WordPicture(run.alignment, self.parts, marks, moment.encoding, sticky, aligned)
        self.strip.form = moment.form
        self.strip.set_picture(picture)
        place = (moment.scenario.step, moment.encoding, run.plan)
        if place != self._place:  # an edit must not scroll the word away from the pointer
            self._place = place
            self.strip.reveal(picture.columns_of(named or marks.centre))
        self.channel.setCurrentIndex(self.channel.findData(channel))
        self.reset_button.setEnabled(run.sent is not None)
        self.hint.set_text(_PICKING if self.strip.picking else _HINTS[channel], "muted")

    def complain(self, message: str) -> None:
        self.hint.set_text(message, "bad")

    def change_zeros(self, place: int, change: int, gesture: object = None) -> None:
        run = self._document.run
        self._attempt(lambda now: edits.with_zeros(now, run, place, change), gesture)

    def make_errors(self) -> None:
        self._attempt(lambda now: self.options.applied(now, self._document.run, self.parts))

    def show_options(self) -> None:
        self.options.open_below(self.more, self.parts)

    def reset(self) -> None:
        self._attempt(edits.without_errors)

    def paste(self, text: str | None = None) -> None:
        self.paste_requested.emit(text)

    def _edit_column(self, column: int, change: int) -> None:
        before = self._document.run
        self.change_zeros(edits.place_of(before, column), change)
        after = self._document.run.alignment
        if after is not before.alignment:
            self.strip.keep_caret(before.alignment.received_before(column) + (change > 0))

    def _choose_channel(self) -> None:
        self._attempt(lambda now: replace(now, channel=self.channel.currentData()))

    def _attempt(self, edit: Callable[[Scenario], Scenario], gesture: object = None) -> None:
        try:
            self._document.edit(edit(self._document.scenario), gesture)
        except InputError as error:
            self.complain(str(error))
