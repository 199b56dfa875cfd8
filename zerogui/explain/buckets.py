"""The buckets that a step is working on, ready to be drawn."""

from dataclasses import dataclass, field, replace

import numpy as np

from zerogui.algebra.fields import Field
from zerogui.explain import notation
from zerogui.explain.listing import piece_name
from zerogui.explain.notation import Form, minus, sub
from zerogui.lab.truth import Truth
from zerogui.trace.cursor import Cursor
from zerogui.trace.piece import correction_at, piece_at
from zerogui.trace.records import common, constant_weight, extract
from zerogui.trace.records.common import CodeCall
from zerogui.words.buckets import Integers, buckets_of, fences
from zerogui.words.span import Span


@dataclass(frozen=True, eq=False, slots=True)
class Buckets:
    """Buckets are numbered from 1, as in the paper."""

    title: str  # whose they are; empty where the page has said so
    ones: Integers  # positions in the whole word: bucket i lies between ones[i − 1] and ones[i]
    received: Integers
    sent: Integers | None = None
    parity: bool = False  # whether the last bucket is set apart
    elements: Field | None = None  # the field whose elements the buckets belong to
    named: dict[int, int] = field(default_factory=dict)  # zeros that the decoder means to add
    undone: dict[int, int] = field(default_factory=dict)  # zeros that it has added
    outcome: dict[int, int] = field(default_factory=dict)  # all that it will add: for the scale
    current: int | None = None
    facts: str = ""

    def __len__(self) -> int:
        return len(self.received)

    @property
    def now(self) -> Integers:
        """The zeros in each bucket, with the corrections so far."""
        return _moved(self.received, self.undone)

    @property
    def reference(self) -> Integers:
        """What was sent if that is known, and otherwise the decoder's estimate so far."""
        return _moved(self.received, self.named | self.undone) if self.sent is None else self.sent

    @property
    def extent(self) -> tuple[Integers, Integers]:
        """The fewest and the most zeros that each bucket shows at any step of Algorithm 1."""
        every = [self.received, _moved(self.received, self.outcome)]
        every += [] if self.sent is None else [self.sent]
        return np.maximum(np.minimum.reduce(every), 0), np.maximum.reduce(every)

    @property
    def distance(self) -> int:
        """How many errors are left between `now` and `reference`."""
        return int(np.abs(self.now - self.reference).sum())

    @property
    def shows_truth(self) -> bool:
        """Whether errors are marked that the decoder has not found."""
        found = _moved(self.received, self.named | self.undone)
        return self.sent is not None and not np.array_equal(self.sent, found)

    @property
    def caption(self) -> str:
        """The decoder's numbers, and the distance as far as it is known."""
        against = "sent" if self.sent is not None else "estimate" if self.named else ""
        distance = f"distance to {against}: {self.distance:,}" if against else ""
        return "  ·  ".join(filter(None, (self.facts, distance)))

    @property
    def description(self) -> str:
        """The picture in words."""
        return f"{self.title or 'Buckets'}: {notation.listed(self.now, most=32)}. {self.caption}"

    def span_of(self, bucket: int) -> Span:
        """Where its zeros are in the word."""
        return Span(int(self.ones[bucket - 1]) + 1, int(self.ones[bucket]))

    def closed(self, bucket: int) -> Span:
        """Its zeros with the 1 that closes them, so that an empty bucket has something to show."""
        span = self.span_of(bucket)
        return Span(span.start, span.stop + (bucket < len(self)))

    def bucket_at(self, position: int) -> int | None:
        """A 1 goes with the bucket that it closes."""
        inside = self.ones[0] < position < self.ones[-1]
        return int(self.ones.searchsorted(position)) if inside else None

    def describe(self, bucket: int, form: Form = Form.INTEGER) -> str:
        """One bucket in a sentence."""
        text = f"Bucket {bucket}"
        if self.parity and bucket == len(self):
            text += ", the parity bucket,"
        elif self.elements and self.elements.is_field and bucket < self.elements.order:
            text += f", whose factor is {notation.factor(self.elements, bucket, form)},"
        text += f" has {notation.counted(int(self.received[bucket - 1]), 'zero')}"
        if self.sent is not None:
            text += f"; it was sent with {self.sent[bucket - 1]}"
        if bucket in self.undone:
            text += f"; the decoder made that {self.now[bucket - 1]}"
        return text + "."


def plain_buckets(title: str, word: str, sent: str | None = None) -> Buckets:
    """Any word's buckets, against those of `sent` if it has as many."""
    comparable = sent is not None and sent.count("1") == word.count("1")
    against = buckets_of(sent) if sent is not None and comparable else None
    return Buckets(title, fences(word), buckets_of(word), against)


def buckets_at(cursor: Cursor, truth: Truth | None = None) -> Buckets:
    """Z, a block or a symbol once the decoder has found it; until then, the level's whole word."""
    piece = piece_at(cursor)
    if piece is None or piece.span is None:
        code = cursor.call(CodeCall)
        name = "E" if isinstance(code, common.Encode) else "Y"
        title = f"{name}{sub(code.t)}, all of level t = {code.t}"
        sent = truth.sent_buckets(code.span, truth.encoder_of(cursor).span) if truth else None
        return replace(_in_span(title, cursor, code.span), sent=sent)

    is_in_a_code = isinstance(cursor.trace.frames[0].call, CodeCall)
    title = piece_name(cursor.call(CodeCall), piece.number) if is_in_a_code else "Y"
    sent = truth.sent_buckets(piece.span, truth.piece_of(cursor)) if truth else None
    buckets = replace(
        _in_span(title, cursor, piece.span), sent=sent, parity=True, elements=piece.field
    )
    work = correction_at(cursor)
    return _with_corrections(buckets, work) if work else buckets


def _in_span(title: str, cursor: Cursor, span: Span) -> Buckets:
    ones = fences(span.of(cursor.trace.word)) + span.start
    return Buckets(title, ones, np.diff(ones) - 1, facts=_facts(cursor))


def _with_corrections(buckets: Buckets, work: Cursor) -> Buckets:
    """Add what Algorithm 1 has found by the step `work`."""
    end = work.to(work.frame.stop - 1)
    return replace(
        buckets,
        elements=work.call(constant_weight.Decode).field,
        named=_named(work),
        undone=_undone(work),
        outcome=_named(end) | _undone(end),
        current=work.step.bucket if isinstance(work.step, constant_weight.BucketNamed) else None,
        facts=_facts(work),
    )


def _named(work: Cursor) -> dict[int, int]:
    return {step.bucket: step.change for step in work.so_far(constant_weight.BucketNamed)}


def _undone(work: Cursor) -> dict[int, int]:
    step = work.latest(constant_weight.ParityRestored) or work.latest(constant_weight.ErrorsUndone)
    return dict(step.moves) if step else {}


def _facts(cursor: Cursor) -> str:
    if isinstance(cursor.frame.call, extract.Extract):
        cursor = cursor.caller()
    facts = []
    if counted := cursor.latest(constant_weight.WeightCompared):
        facts.append(f"Δ = {minus(counted.zeros - counted.expected)}")
    elif compared := cursor.latest(common.LengthCompared):
        facts.append(f"δ = {minus(compared.delta)}")
    if budget := cursor.latest(common.BudgetSplit):
        facts += [f"τ₋ = {budget.minus}", f"τ₊ = {budget.plus}"]
    return ",  ".join(facts)


def _moved(buckets: Integers, moves: dict[int, int]) -> Integers:
    moved = buckets.copy()
    for bucket, change in moves.items():
        moved[bucket - 1] += change
    return moved
