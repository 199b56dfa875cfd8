"""Compares a finished decode with what was sent. The decoder itself never sees that."""

from bisect import bisect_left
from dataclasses import dataclass
from functools import cached_property

from zerogui.lab.damage import Damage
from zerogui.trace.cursor import Cursor
from zerogui.trace.piece import piece_at
from zerogui.trace.records import common, constant_weight, extract, recursive, reed_solomon
from zerogui.trace.records.common import CodeCall
from zerogui.trace.tree import Steps
from zerogui.words.buckets import Integers, buckets_of
from zerogui.words.channels import one_positions
from zerogui.words.span import Span


@dataclass(frozen=True, slots=True)
class Slip:
    """A step at which the decode leaves the truth."""

    index: int
    mended_at: int | None  # a later step whose estimate is right in spite of it

    @property
    def harmless(self) -> bool:
        return self.mended_at is not None


class Truth:
    """Some steps claim something about the sent word; the others stand or fall with those."""

    def __init__(self, encoding: Steps, decoding: Steps, damage: Damage) -> None:
        self._encoding, self._decoding, self._damage = encoding, decoding, damage
        self._encoders = {
            frame.call.t: frame for frame in encoding.frames if isinstance(frame.call, CodeCall)
        }
        self._ones = {steps: one_positions(steps.word) for steps in (encoding, decoding)}
        base = encoding.frames[-1].own
        self._pieces = {
            (cursor.call(CodeCall).t, piece.number): piece.span
            for cursor in (Cursor(encoding, index) for index in range(len(encoding)))
            if (piece := piece_at(cursor)) and piece.span
        }
        self.symbols = [step.value for step in encoding.each(reed_solomon.SymbolWritten, base)]
        self.agrees: list[bool] = []
        right = True
        for index in range(len(decoding)):
            claim = self._claim(Cursor(decoding, index))
            right = right if claim is None else claim
            self.agrees.append(right)
        after = zip([True, *self.agrees], self.agrees, strict=False)
        starts = [index for index, (was, now) in enumerate(after) if was and not now]
        self.slips = [Slip(index, self._mended_at(index)) for index in starts]

    @cached_property
    def cause(self) -> Slip | None:
        """The first slip that nothing makes good: the reason for the verdict.

        Base S is built to lose some symbols, so there it is the round that loses too many.
        """
        harmful = (slip for slip in self.slips if not slip.harmless)
        return min(harmful, key=self._is_in_a_symbol, default=None)

    def errors_in(self, part: Span) -> tuple[int, int]:
        """(insertions, deletions) in a part of the sent word. A gap goes with the bit after it."""
        stop = part.stop + (part.stop == len(self._encoding.word))
        inserted, deleted = (
            bisect_left(positions, stop) - bisect_left(positions, part.start)
            for positions in (self._damage.inserted, self._damage.deleted)
        )
        return inserted, deleted

    def encoder_of(self, cursor: Cursor) -> common.Encode:
        """How the level or base code in play was encoded: its true span and information."""
        call = self._encoders[cursor.call(CodeCall).t].call
        assert isinstance(call, common.Encode)
        return call

    def piece_of(self, cursor: Cursor) -> Span:
        """The information, block or symbol of the sent word that the cursor is working on."""
        piece, sent = piece_at(cursor), self.encoder_of(cursor)
        return self._pieces[sent.t, piece.number] if piece else sent.span

    def sent_buckets(self, received: Span, sent: Span) -> Integers | None:
        """The buckets of `sent`, if `received` has the same ones and so can be compared."""
        if self._ones_around(self._decoding, received) != self._ones_around(self._encoding, sent):
            return None
        return buckets_of(sent.of(self._encoding.word))

    def marker_shift(self, cursor: Cursor, found: int) -> int:
        """By how many ones Extract missed its marker: negative if it stopped too early."""
        marker_end = self.piece_of(cursor).stop + cursor.call(extract.Extract).zeros
        return self._ones_before(self._decoding, found) - self._ones_before(
            self._encoding, marker_end
        )

    def needed_moves(self, cursor: Cursor) -> dict[int, int] | None:
        """What would undo the errors in Algorithm 1's word: zeros to add, by bucket from 1."""
        span = cursor.frame.call.span
        sent = self.sent_buckets(span, self.piece_of(cursor))
        if sent is None:
            return None
        change = sent - buckets_of(span.of(self._decoding.word))
        return {bucket + 1: int(change[bucket]) for bucket in change.nonzero()[0].tolist()}

    def _claim(self, cursor: Cursor) -> bool | None:
        step = cursor.step
        if step.failed:
            return False
        match step:
            case extract.OneFound():
                return self._starts_right(cursor) and self.marker_shift(cursor, step.position) == 0
            case common.Estimated():
                return step.data == self.encoder_of(cursor).data
            case recursive.CheckReturned():
                return step.check == self._check_of(cursor)
            case recursive.HeadKept():
                head = cursor.known(recursive.RestHandedDown).head
                return head.of(cursor.trace.word) == self.encoder_of(cursor).data
            case constant_weight.LocatorsFound() | constant_weight.DifferenceTaken():
                return self.agrees[-1] and self._fits_budget(cursor)
            case constant_weight.BucketNamed():
                needed = self.needed_moves(cursor) or {}
                return self.agrees[-1] and needed.get(step.bucket) == step.change
            case constant_weight.ParityRestored():
                return dict(step.moves) == self.needed_moves(cursor)
            case (
                reed_solomon.SymbolTaken()
                | reed_solomon.RoundBegun()
                | reed_solomon.ErasuresCounted()
            ):
                return self.agrees[cursor.within(reed_solomon.Decode).frame.start]  # a fresh start
            case reed_solomon.SymbolRead():
                return step.value == self.symbols[step.position]
            case reed_solomon.ErrorsLocated():
                read = enumerate(cursor.call(reed_solomon.ReedSolomon).received)
                wrong = [at for at, value in read if value not in (None, self.symbols[at])]
                return list(step.positions) == wrong
        return None

    def _is_in_a_symbol(self, slip: Slip) -> bool:
        cursor = Cursor(self._decoding, slip.index)
        if isinstance(cursor.frame.call, constant_weight.Decode):
            cursor = cursor.caller()
        return isinstance(cursor.step, reed_solomon.SymbolTaken | reed_solomon.SymbolRead)

    def _starts_right(self, cursor: Cursor) -> bool:
        """After a wrong cut, the next Extract can find its marker and still return a wrong Z."""
        received, sent = cursor.frame.call.span.start, self.piece_of(cursor).start
        return self._ones_before(self._decoding, received) == self._ones_before(
            self._encoding, sent
        )

    def _check_of(self, cursor: Cursor) -> str:
        frame = self._encoders[cursor.call(CodeCall).t]
        return next(self._encoding.each(recursive.CheckMade, frame.own)).check

    def _fits_budget(self, cursor: Cursor) -> bool:
        """The key equation has the true errors as its solution exactly when they fit τ₋ and τ₊."""
        needed, budget = self.needed_moves(cursor), cursor.known(constant_weight.BudgetSplit)
        if needed is None:
            return False
        span = cursor.frame.call.span
        needed.pop(cursor.trace.word.count("1", span.start, span.stop) + 1, None)
        lost = sum(change for change in needed.values() if change > 0)
        return lost <= budget.minus and lost - sum(needed.values()) <= budget.plus

    def _mended_at(self, index: int) -> int | None:
        frame = self._decoding.frame_of[index]
        for around in reversed(frame.stack):
            for later in around.own[bisect_left(around.own, index) :]:
                estimates = isinstance(self._decoding.steps[later], common.Estimated)
                if estimates and self.agrees[later]:
                    return later
        return None

    def _ones_around(self, steps: Steps, span: Span) -> tuple[int, int]:
        return self._ones_before(steps, span.start), self._ones_before(steps, span.stop)

    def _ones_before(self, steps: Steps, position: int) -> int:
        return int(self._ones[steps].searchsorted(position))
