"""Base S (Section V-B): a Reed-Solomon code whose symbols are balanced words, each closed by a 1.

The decoder is Algorithm 2. docs/codes.md shows that one of its rounds succeeds for every τ.
"""

from functools import cached_property
from itertools import accumulate, pairwise

from zerogui.algebra.fields import finite_field
from zerogui.algebra.reed_solomon import ReedSolomon
from zerogui.codes.bases.base_code import BaseCode
from zerogui.codes.bases.inner_code import InnerCode
from zerogui.codes.bases.symbol_shape import SymbolShape, best_shape
from zerogui.codes.coder import Coder, Estimate, judge
from zerogui.trace.recorder import SILENT, Recorder
from zerogui.trace.records import reed_solomon as steps
from zerogui.words.buckets import bits_of, fences
from zerogui.words.distances import zero_distance
from zerogui.words.span import Span


def length(k: int, t: int, byte_bits: int | None = None, tau: int | None = None) -> int | None:
    """The least length with that b and τ, or with any where they are None. None if τ > t."""
    shape = best_shape(k, t, byte_bits, tau)
    return shape.n if shape else None


class SymbolCoder(Coder):
    """An outer Reed-Solomon code, and an inner σ-code for each of its symbols."""

    def __init__(self, k: int, t: int, byte_bits: int, tau: int) -> None:
        self._shape = SymbolShape(k, t, byte_bits, tau)
        super().__init__(k, t, self._shape.n)

    @cached_property
    def _outer(self) -> ReedSolomon:
        shape = self._shape
        return ReedSolomon(finite_field(shape.order), shape.symbols, shape.checks)

    @cached_property
    def _inner(self) -> list[InnerCode]:
        """The inner code at each position."""
        field, tau = self._outer.field, self._shape.tau
        runs = ([InnerCode(field, size, tau)] * many for size, many in self._shape.alphabets)
        return [code for run in runs for code in run]

    def encode(self, data: str, recorder: Recorder, at: int = 0) -> str:
        """Cut the bits into bytes, add the check symbols, and write each symbol as a word."""
        b, outer = self._shape.byte_bits, self._outer
        shape = (self.k, self.t, self.n, data, outer.field, b, self._shape.tau, outer.checks)
        with recorder.call(steps.Encode, Span(at, at + self.n), *shape):
            values = tuple(int(data[start : start + b], 2) for start in range(0, self.k, b))
            recorder.step(steps.BytesCut, values)
            symbols = outer.encode(values)
            recorder.step(steps.ChecksSolved, symbols[len(values) :])
            return self._write(symbols, recorder, at)

    def decode(
        self, word: str, span: Span, radius: int | None, recorder: Recorder
    ) -> Estimate | None:
        """Algorithm 2. Each round corrects fewer errors in a symbol, and so erases more symbols."""
        tau, outer = self._shape.tau, self._outer
        shape = (self.k, self.t, self.n, outer.field, self._shape.byte_bits, tau, outer.checks)
        with recorder.call(steps.Decode, span, *shape):
            # S1. If the length is wrong by more than t, there were more than t errors.
            delta = span.size - self.n
            if not self._length_fits(delta, recorder, steps.LengthCompared, steps.LengthRefused):
                return None

            # S2. Try the rounds ξ = 1 … τ. They all cut the word in the same places.
            parsed = self._parse(word, span, recorder)
            if parsed is None:
                return None
            for number in range(1, tau + 1):
                recorder.step(steps.RoundBegun, number)
                with recorder.call(steps.Round, span, number, tau - number):
                    received = self._read(word, parsed, tau - number, recorder)
                    estimate = self._finish_round(word, span, received, radius, recorder)
                if estimate and estimate.accepted and estimate.distance is not None:
                    recorder.step(steps.Accepted, estimate.data, estimate.distance)
                    return estimate

            # S3. No round found a codeword.
            recorder.step(steps.RoundsExhausted)
            return None

    def _write(self, symbols: tuple[int, ...], recorder: Recorder, at: int = 0) -> str:
        """The paper's β1: each symbol's inner word, and a 1 after it."""
        words = []
        for position, (code, symbol) in enumerate(zip(self._inner, symbols, strict=True)):
            span = Span(at, at + code.n)
            at = span.stop + 1
            recorder.step(steps.SymbolWritten, span, position, symbol, code.rank_of(symbol))
            recorder.step(steps.ClosingOneWritten, Span(span.stop, at), position)
            words.append(code.write(symbol))
        return "1".join(words) + "1"

    def _parse(self, word: str, span: Span, recorder: Recorder) -> tuple[Span, ...] | None:
        """No 0-error moves a 1 past another, so counting ones finds every closing 1."""
        closing = list(accumulate((code.weight + 1 for code in self._inner), initial=0))
        ones = fences(span.of(word)) + span.start
        if len(ones) - 2 != closing[-1]:
            recorder.step(steps.WrongWeight, len(ones) - 2, closing[-1])
            return None
        parsed = tuple(Span(before + 1, one) for before, one in pairwise(ones[closing].tolist()))
        recorder.step(steps.Parsed, parsed)
        return parsed

    def _read(
        self, word: str, parsed: tuple[Span, ...], radius: int, recorder: Recorder
    ) -> tuple[int | None, ...]:
        """S2.1. Decode each symbol by Algorithm 1. Erase it if no word is within `radius`."""
        received = []
        for position, (code, span) in enumerate(zip(self._inner, parsed, strict=True)):
            recorder.step(steps.SymbolTaken, position, span)
            found = code.correct(word, span, radius, recorder)
            received.append(code.read(found.word) if found else None)
            recorder.step(steps.SymbolRead, position, received[-1], found.errors if found else 0)
        return tuple(received)

    def _finish_round(
        self,
        word: str,
        span: Span,
        received: tuple[int | None, ...],
        radius: int | None,
        recorder: Recorder,
    ) -> Estimate | None:
        """S2.2. Decode the outer code, and test its answer against the received word."""
        # S2.2.1. Count the erasures.
        erasures = received.count(None)
        recorder.step(steps.ErasuresCounted, erasures)

        # S2.2.2. Decode, unless the erasures outnumber the ⌊t/τ⌋ checks. The paper prints t here.
        if erasures > self._outer.checks:
            recorder.step(steps.TooManyErasures, erasures)
            return None
        recorder.step(steps.OuterDecoderCalled)
        symbols = _decode_outer(self._outer, span, received, recorder)
        if symbols is None:
            recorder.step(steps.NotCorrected)
            return None

        # S2.2.3. Turn the symbols into bits, and into a codeword.
        data = []
        for position, code in enumerate(self._inner[: -self._outer.checks]):
            if symbols[position] >= code.alphabet:
                recorder.step(steps.NotAByte, position, symbols[position])
                return None
            data.append(bits_of(symbols[position], code.alphabet.bit_length() - 1))
        bits, codeword = "".join(data), self._write(symbols, SILENT)
        recorder.step(steps.Reencoded, bits)

        # S2.2.4. Accept the codeword if it is near enough.
        distance = zero_distance(codeword, span.of(word))
        return judge(bits, codeword, distance, self._limit(radius), recorder, steps.Judged)


def _decode_outer(
    code: ReedSolomon, span: Span, received: tuple[int | None, ...], recorder: Recorder
) -> tuple[int, ...] | None:
    """Decode the outer code, and report the values of each stage as steps."""
    decoding, spare = code.decode(received), code.checks - received.count(None)
    with recorder.call(
        steps.ReedSolomon, span, code.field, received, tuple(code.locators.tolist())
    ):
        recorder.step(steps.SyndromesComputed, decoding.syndromes)
        series = decoding.rows[1].remainder
        recorder.step(steps.ErasuresLocated, decoding.erasure_locator, series, spare)
        for number, (quotient, remainder, cofactor) in enumerate(decoding.rows[2:], start=1):
            recorder.step(steps.EuclidRow, number, quotient, remainder, cofactor, (spare - 1) // 2)
        if decoding.symbols is None:
            recorder.step(steps.ErrorsNotLocated, decoding.error_locator)
            return None
        recorder.step(steps.ErrorsLocated, decoding.error_locator, decoding.wrong)
        recorder.step(steps.ValuesFound, tuple(decoding.errors.items()))
        recorder.step(steps.SymbolsCorrected, decoding.symbols)
        return decoding.symbols


BASE = BaseCode("S", "Reed-Solomon", "reed_solomon", length, SymbolCoder)
