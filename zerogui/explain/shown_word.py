"""What a picture of the word shows: the sent and received bits, the ladder and the Decoded row."""

from collections.abc import Collection
from dataclasses import dataclass, replace

from zerogui.explain.decoded import Decoded, decoded_at
from zerogui.explain.ladder import Rung, ladder_at
from zerogui.explain.layout import Tiling
from zerogui.explain.marks import Marks, marks_at
from zerogui.explain.notation import Form
from zerogui.lab.alignment import Alignment
from zerogui.lessons.panels import Panel
from zerogui.scenario.run import Run
from zerogui.trace.cursor import Cursor
from zerogui.trace.records.common import Written
from zerogui.words.span import Span


@dataclass(frozen=True, slots=True)
class ShownWord:
    """Spans are those of the received word, or of the sent word while the encoder writes it."""

    alignment: Alignment
    layout: Tiling | None = None
    marks: Marks | None = None
    sticky: bool = False
    aligned: bool = True  # False when the two words' columns have nothing to do with each other
    compared: bool = False  # bit against bit, with those that differ marked
    names: tuple[str, str] = ("Sent", "Received")
    blank: str = "not known"  # stands in for an empty upper word
    written: int | None = None  # how many bits the encoder has written; None outside the encoder
    rungs: tuple[Rung, ...] = ()
    decoded: Decoded | None = None
    centre: int | None = None  # a column to bring into view, in place of those in play

    @property
    def encoding(self) -> bool:
        return self.written is not None

    def columns_of(self, span: Span) -> Span:
        """The columns of a span of the word that is being worked on."""
        alignment = self.alignment
        return (alignment.sent_columns if self.encoding else alignment.received_columns)(span)


def word_at(
    cursor: Cursor,
    run: Run,
    layout: Tiling | None,
    form: Form = Form.INTEGER,
    *,
    slots: int = 4,
    sticky: bool = False,
    compared: bool = False,
    as_text: bool = False,
) -> ShownWord:
    """The word at a step. `slots` is for `ladder_at`, and `as_text` for `decoded_at`."""
    marks = marks_at(cursor)
    if cursor.trace is run.encoding:
        latest = next(cursor.trace.each(Written, range(cursor.index, -1, -1)), None)
        return ShownWord(
            Alignment(cursor.trace.word, "", None),
            layout,
            marks,
            names=("Codeword", ""),
            written=latest.span.stop if latest else 0,
            rungs=ladder_at(cursor, run.plan, None, form, slots),
        )
    compared = compared and run.sent is not None
    return ShownWord(
        Alignment(run.sent or "", run.received, None) if compared else run.alignment,
        layout,
        marks,
        sticky,
        aligned=run.damage is not None and not compared,
        compared=compared,
        rungs=ladder_at(cursor, run.plan, run.truth, form, slots),
        decoded=decoded_at(cursor, run, as_text),
    )


def reduced(word: ShownWord, panels: Collection[Panel] | None) -> ShownWord:
    """The word with only those of its rows. None keeps them all."""
    if panels is None:
        return word
    if Panel.PARTS not in panels:
        word = replace(word, layout=None)
    if Panel.LADDER not in panels:
        word = replace(word, rungs=(), marks=None)
    return word if Panel.DECODED in panels else replace(word, decoded=None)
