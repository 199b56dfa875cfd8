"""The ways to change a short word: typing it, clicking its bits, and dragging its buckets."""

from collections.abc import Callable

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLineEdit, QSizePolicy

from zerogui.errors import InputError
from zerogui.explain.shown_word import ShownWord
from zerogui.lab.pair import MAX_BITS, Pair, pair_of, short
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets import speech
from zerogui.ui.widgets.bucket_plot import BucketPlot
from zerogui.ui.widgets.controls import Card, named, row, set_role
from zerogui.ui.widgets.line import TextLine
from zerogui.ui.widgets.word_strip import WordStrip
from zerogui.words.reading import read_word

_HINT = "Click a gap in the lower row to insert a 0, or a 0 to delete it."


class WordField(QLineEdit):
    """`word` is the latest entry that could be read. One that cannot stays there to be mended."""

    changed = Signal()
    refused = Signal(str)

    def __init__(self, name: str, word: str = "", most: int = MAX_BITS) -> None:
        super().__init__(word, maxLength=1 << 20, placeholderText="the empty word")
        named(self, name)
        self.word, self._most = word, most
        self.textEdited.connect(self._read)

    def set_word(self, word: str) -> None:
        self.word = word
        self.setText(word)
        set_role(self, "")

    def value(self) -> str:
        return self.word

    def setValue(self, word: str) -> None:  # noqa: N802 - as a spin box has it
        """As if it had been typed."""
        self.set_word(word)
        self.changed.emit()

    def _read(self, text: str) -> None:
        try:
            self.word = short(read_word(text), self._most)
        except InputError as error:
            set_role(self, "error")
            self.refused.emit(str(error))
        else:
            set_role(self, "")
            self.changed.emit()


class PairCard(Card):
    """Two words in a strip. `changed` tells of the user's edits; its owner then calls `present`."""

    changed = Signal()

    def __init__(self, look: Look, name: str) -> None:
        super().__init__()
        self.pair = pair_of("", "")
        self.strip, self.hint = WordStrip(look, name), TextLine(look)
        self.footer = row(self.hint)
        self._plot: BucketPlot | None = None
        self._grabbed = 1
        self.body.addWidget(self.strip)
        self.body.addLayout(self.footer)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)
        self.strip.edited.connect(self._edit_column)
        self.strip.refused.connect(self.complain)

    def present(self, picture: ShownWord) -> None:
        self.strip.set_picture(picture)
        self.hint.set_text(_HINT, "muted")

    def complain(self, message: str) -> None:
        self.hint.set_text(message, "bad")
        speech.announce(self, message)

    def link(self, plot: BucketPlot) -> None:
        """`plot` shows the buckets of the lower word: the two light and edit each other."""
        self._plot = plot
        plot.grabbed.connect(self._grab)
        plot.nudged.connect(self._nudge)
        plot.pointed.connect(self.light)
        self.strip.pointed.connect(self._point_at_column)

    def light(self, bucket: int | None) -> None:
        assert self._plot is not None
        buckets = self._plot.buckets
        bucket = bucket if bucket and bucket <= len(buckets) else buckets.current
        self._plot.light(bucket)
        self.strip.light(self.strip.picture.columns_of(buckets.closed(bucket)) if bucket else None)

    def _point_at_column(self, column: int) -> None:
        assert self._plot is not None
        position = self.pair.alignment.received_before(column)
        self.light(self._plot.buckets.bucket_at(position) if column >= 0 else None)

    def _grab(self, bucket: int) -> None:
        self._grabbed = bucket

    def _nudge(self, change: int) -> None:
        self._attempt(lambda pair: pair.with_bucket(self._grabbed, change))

    def _edit_column(self, column: int, change: int) -> None:
        position = self.pair.alignment.received_before(column)
        if self._attempt(lambda pair: pair.with_column(column, change)):
            self.strip.keep_caret(position + (change > 0))

    def _attempt(self, edit: Callable[[Pair], Pair]) -> bool:
        try:
            self.pair = edit(self.pair)
        except InputError as error:
            self.complain(str(error))
            return False
        self.changed.emit()
        return True
