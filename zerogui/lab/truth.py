"""Compares a finished decode with what was sent. The decoder itself never sees that."""

from bisect import bisect_left
from dataclasses import dataclass

from zerogui.codes.sigma_code import sigma_of_word
from zerogui.lab.damage import Damage
from zerogui.trace.cursor import Cursor
from zerogui.trace.piece import piece_at
from zerogui.trace.records import blocks, common, constant_weight, extract, recursive, reed_solomon
from zerogui.trace.records.common import CodeCall
from zerogui.trace.tree import Steps
from zerogui.words.buckets import Integers, buckets_of
from zerogui.words.channels import one_positions
from zerogui.words.span import Span

# These state a result, which a slip before them makes false. Other steps only work on their input.
_RESULTS = (
    common.Judged,
    extract.Returned,
    recursive.CheckReturned,
    constant_weight.DifferenceTaken,
    constant_weight.LocatorsFound,
    blocks.BlockRead,
    reed_solomon.SymbolRead,
    reed_solomon.SymbolsCorrected,
)


@dataclass(frozen=True, slots=True)
class Slip:
    """A step that goes wrong although all that it was given is right."""

    index: int
    mended_at: int | None  # a later step whose estimate is right in spite of it

    @property
    def harmless(self) -> bool:
        """Whether a right estimate follows."""
        return self.mended_at is not None


class Truth:
    """Which steps of a decode are right, and which slip each wrong one follows from.

    `agrees` has a value for each step. It is False if the step gives up or its result is false,
    and None if the step only does its work on what an earlier slip has spoiled.
    """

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

        self.agrees: list[bool | None] = []
        self._origins: list[int | None] = []  # for each step, the slip that it follows from
        self._wrong_cuts: list[Cursor] = []
        self._right_estimates: list[Cursor] = []
        for index in range(len(decoding)):
            self._follow(Cursor(decoding, index))
        self._slips = {
            index: Slip(index, self._mended_at(Cursor(decoding, index)))
            for index, origin in enumerate(self._origins)
            if origin == index
        }
        self.slips = list(self._slips.values())

    @property
    def cause(self) -> Slip | None:
        """The slip that the verdict follows from, or None if the decode ends rightly."""
        return self.slip_behind(len(self._decoding) - 1)

    def slip_behind(self, index: int) -> Slip | None:
        """The slip that step `index` follows from, or None if no slip touches it."""
        origin = self._origins[index]
        return None if origin is None else self._slips[origin]

    def errors_in(self, part: Span) -> tuple[int, int]:
        """(insertions, deletions) in a part of the sent word. A gap goes with the bit after it."""
        stop = part.stop + (part.stop == len(self._encoding.word))
        inserted, deleted = (
            bisect_left(positions, stop) - bisect_left(positions, part.start)
            for positions in (self._damage.inserted, self._damage.deleted)
        )
        return inserted, deleted

    def errors_of_level(self, cursor: Cursor) -> int:
        """How many errors fell in the word that the level or base code in play wrote."""
        return sum(self.errors_in(self.encoder_of(cursor).span))

    def errors_of_piece(self, cursor: Cursor) -> tuple[int, int] | None:
        """(insertions, deletions) in the piece in play. None if it was cut out wrongly."""
        moves = self.needed_moves(cursor)
        if moves is None:
            return None
        lost = sum(change for change in moves.values() if change > 0)
        return lost - sum(moves.values()), lost

    def is_misread(self, read: reed_solomon.SymbolRead) -> bool:
        """Whether a symbol of base S was read as another value than the sent one."""
        return read.value not in (None, self.symbols[read.position])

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
        is_same = self._same_ones(received, sent)
        return buckets_of(sent.of(self._encoding.word)) if is_same else None

    def marker_shift(self, cursor: Cursor, found: int) -> int:
        """By how many ones Extract missed its marker: negative if it stopped too early."""
        return self._shift(found, self.piece_of(cursor).stop)

    def needed_moves(self, cursor: Cursor) -> dict[int, int] | None:
        """What would undo the errors in the piece in play: zeros to add, by bucket from 1."""
        piece = piece_at(cursor)
        span = piece.span if piece and piece.span else cursor.frame.call.span
        sent = self.sent_buckets(span, self.piece_of(cursor))
        if sent is None:
            return None
        change = sent - buckets_of(span.of(self._decoding.word))
        return {bucket + 1: int(change[bucket]) for bucket in change.nonzero()[0].tolist()}

    def _follow(self, cursor: Cursor) -> None:
        origin, claim = self._origin_of_input(cursor), self._claim(cursor)
        if claim:
            origin = None
        elif claim is False and origin is None:
            origin = cursor.index
        self._origins.append(origin)
        is_false = claim is False or isinstance(cursor.step, _RESULTS)
        self.agrees.append(True if origin is None else False if is_false else None)
        if isinstance(cursor.step, extract.OneFound) and origin is not None:
            self._wrong_cuts.append(cursor)
        if isinstance(cursor.step, common.Estimated) and origin is None:
            self._right_estimates.append(cursor)

    def _origin_of_input(self, cursor: Cursor) -> int | None:
        """The slip that spoils what a step works on. Mostly, that is the step before's."""
        call = cursor.frame.call
        if isinstance(call, CodeCall) and cursor.index == cursor.frame.start:
            return self._cut_behind(cursor, call.span, self.encoder_of(cursor).span)
        match step := cursor.step:
            case blocks.KeyIndexChosen():
                sent = Span(self.piece_of(cursor).start, self.encoder_of(cursor).span.stop)
                return self._cut_behind(cursor, step.rest, sent)
            case blocks.BlockTaken() | reed_solomon.SymbolTaken():
                return self._cut_behind(cursor, step.span, self.piece_of(cursor))
            case constant_weight.WeightCompared():  # σ̃ plays no part yet
                return self._cut_behind(cursor, call.span, self.piece_of(cursor))
            case constant_weight.DifferenceTaken() | constant_weight.SigmasDivided():
                return self._origins[-1] or self._origins[cursor.frame.start - 1]
            case blocks.Reencoded():
                return next(iter(self._origins_of(cursor, blocks.BlockRead)), None)
            case reed_solomon.RoundBegun() | reed_solomon.ErasuresCounted():
                return None  # base S is built to lose some symbols, and some rounds
            case reed_solomon.RoundsExhausted():
                return self._worst_round(cursor)
        if cursor.index and isinstance(cursor.back().step, recursive.CheckReturned):
            head = cursor.known(recursive.RestHandedDown).head
            if not self._same_ones(head, self.piece_of(cursor)):
                return self._cut_behind(cursor, head, self.piece_of(cursor))
        return self._origins[-1]

    def _claim(self, cursor: Cursor) -> bool | None:
        """Whether the step's result is right. None: it is if its input is."""
        step = cursor.step
        if step.failed:
            return False
        match step:
            case common.Estimated():
                return step.data == self.encoder_of(cursor).data
            case recursive.HeadKept():
                head = cursor.known(recursive.RestHandedDown).head
                return head.of(cursor.trace.word) == self.encoder_of(cursor).data
            case recursive.CheckRead() if self._origins[-1] is not None:
                call = cursor.call(recursive.Decode)  # a wrong copy may still have the right σ
                return step.sigma == sigma_of_word(call.field, self.encoder_of(cursor).data, call.t)
            case constant_weight.ParityRestored():
                return dict(step.moves) == self.needed_moves(cursor)
            case extract.OneFound():
                is_right = self.marker_shift(cursor, step.position) == 0
            case constant_weight.LocatorsFound() | constant_weight.DifferenceTaken():
                is_right = self._fits_budget(cursor)
            case constant_weight.BucketNamed():
                is_right = (self.needed_moves(cursor) or {}).get(step.bucket) == step.change
            case reed_solomon.ErrorsLocated():
                read = enumerate(cursor.call(reed_solomon.ReedSolomon).received)
                wrong = [at for at, value in read if value not in (None, self.symbols[at])]
                is_right = list(step.positions) == wrong
            case _:
                is_right = True
        return None if is_right else False

    def _cut_behind(self, cursor: Cursor, received: Span, sent: Span) -> int | None:
        """The slip that made `received` differ in its ones from `sent`, if it does."""
        if self._same_ones(received, sent):
            return None
        t = cursor.call(CodeCall).t
        latest = next(cut for cut in reversed(self._wrong_cuts) if cut.call(CodeCall).t >= t)
        return self._origins[latest.index]

    def _origins_of(self, cursor: Cursor, kind: type[common.Step]) -> list[int]:
        """The slips behind this frame's earlier steps of a kind."""
        earlier = (i for i in cursor.history()[:-1] if isinstance(cursor.trace.steps[i], kind))
        return [origin for i in earlier if (origin := self._origins[i]) is not None]

    def _worst_round(self, cursor: Cursor) -> int | None:
        """If a round refused the right estimate, no round could have done better."""
        frames = (frame for frame in cursor.trace.frames if frame.parent is cursor.frame)
        origins = [self._origins[frame.stop - 1] or 0 for frame in frames]
        refusals = [i for i in origins if isinstance(cursor.trace.steps[i], common.Judged)]
        return (refusals or origins)[0]

    def _fits_budget(self, cursor: Cursor) -> bool:
        """The key equation has the true errors as its solution exactly when they fit τ₋ and τ₊."""
        needed, budget = self.needed_moves(cursor), cursor.known(constant_weight.BudgetSplit)
        if needed is None:
            return False
        span = cursor.frame.call.span
        needed.pop(cursor.trace.word.count("1", span.start, span.stop) + 1, None)
        lost = sum(change for change in needed.values() if change > 0)
        return lost <= budget.minus and lost - sum(needed.values()) <= budget.plus

    def _mended_at(self, slip: Cursor) -> int | None:
        """A refused estimate would be refused again, so only an outer level can make up for it."""
        is_refusal = isinstance(slip.step, common.Judged) and not isinstance(
            slip.step, constant_weight.Judged
        )
        lowest = slip.call(CodeCall).t + is_refusal
        later = (estimate for estimate in self._right_estimates if estimate.index > slip.index)
        return next((at.index for at in later if at.call(CodeCall).t >= lowest), None)

    def _same_ones(self, received: Span, sent: Span) -> bool:
        return not (
            self._shift(received.start, sent.start) or self._shift(received.stop, sent.stop)
        )

    def _shift(self, received: int, sent: int) -> int:
        """How many more ones stand before one position than before the other."""
        ones, sent_ones = self._ones[self._decoding], self._ones[self._encoding]
        return int(ones.searchsorted(received) - sent_ones.searchsorted(sent))
