"""The public `Code`. It checks its arguments, and leaves the work to its coders."""

from __future__ import annotations  # so that help() shows WordLike by its name

from functools import lru_cache

from zerogui.codes.bases.registry import BASES
from zerogui.codes.choice import checked, plan_for
from zerogui.codes.design import Design, Part, Plan
from zerogui.codes.recursive import RecursiveCoder
from zerogui.codes.results import Result, Trace
from zerogui.codes.survey import parts_of
from zerogui.errors import InputError, whole_number, with_power
from zerogui.limits import MAX_INNER_TABLE, MAX_K, MAX_WORD_BITS
from zerogui.trace.recorder import SILENT, Recorder, StepRecorder
from zerogui.words.reading import WordLike, as_word
from zerogui.words.span import Span


class Code:
    """A code of length n for k bits, against t deleted or inserted zeros. `build_code` makes it.

    A code never changes. It can be pickled, and so be sent to a worker process.

    >>> code = build_code(6, 1)
    >>> code.k, code.t, code.n
    (6, 1, 11)
    """

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        base = plan.base
        self._coder = BASES[base.letter].coder(base.k, base.t, *base.options)
        for level in reversed(plan.levels):
            self._coder = RecursiveCoder(level, self._coder)

    @property
    def k(self) -> int:
        """The number of information bits.

        >>> from zerogui import build_code
        >>> build_code(6, 1).k
        6
        """
        return self._coder.k

    @property
    def t(self) -> int:
        """The number of deleted and inserted zeros that are always corrected.

        >>> from zerogui import build_code
        >>> build_code(6, 1).t
        1
        """
        return self._coder.t

    @property
    def n(self) -> int:
        """The number of bits in a codeword.

        >>> from zerogui import build_code
        >>> build_code(6, 1).n
        11
        """
        return self._coder.n

    @property
    def design(self) -> Design:
        """The arguments that build this code, with every choice that `build_code` made.

        >>> build_code(64, 8).design
        Design(k=64, t=8, base='S', base_t=7, byte_bits=7, tau=2)
        """
        return self._plan.design

    @property
    def parts(self) -> tuple[Part, ...]:
        """Where the information, the markers, the checks and the base code lie in a codeword.

        >>> code = build_code(6, 1)
        >>> word = code.encode("100111")
        >>> [(part.role, word[part.start : part.stop]) for part in code.parts]
        [('information', '100111'), ('marker', '01'), ('base code', '011')]
        """
        return parts_of(self._plan)

    def encode(self, data: WordLike) -> str:
        """Encode information bits.

        Args:
            data: Exactly k bits, as a str, a list or an array.

        Returns:
            The codeword, a str of n bits.

        Raises:
            InputError: `data` is not a word of k bits.

        >>> build_code(6, 1).encode([1, 0, 0, 1, 1, 1])
        '10011101011'
        """
        return encode_with(self, as_word(data), SILENT)

    def decode(self, word: WordLike, radius: int | None = None) -> Result:
        """Find the codeword within t errors of a received word.

        Args:
            word: The received bits, of any length, as a str, a list or an array.
            radius: Correct only this many errors, from 0 to t. Up to 2t − radius + 1 errors are
                then detected. None means t, or any number for base W alone.

        Returns:
            A `Result`. If no codeword is near enough, its `corrected` is False.

        Raises:
            InputError: `word` is not a word, or `radius` is out of range.

        >>> code = build_code(6, 1)
        >>> code.decode("1011101011").data
        '100111'
        >>> code.decode("1011101011", radius=0).corrected
        False
        """
        return decode_with(self, as_word(word), radius, SILENT)

    def trace(self, word: WordLike, radius: int | None = None) -> Trace:
        """Decode as `decode` does, and keep every step.

        Args:
            word: The received bits.
            radius: As for `decode`.

        Returns:
            A `Trace`, with the `Result` and the steps.

        Raises:
            InputError: `word` is not a word, or `radius` is out of range.

        >>> build_code(6, 1).trace("111101011").steps
        (LengthCompared(delta=-2), LengthRefused(delta=-2))
        """
        return trace_with(self, as_word(word), radius, StepRecorder())

    def __repr__(self) -> str:
        base = self._plan.base
        shape = f", b={base.shape.byte_bits} tau={base.shape.tau}" if base.shape else ""
        return f"<Code k={self.k} t={self.t} n={self.n}, base {base.letter} at t={base.t}{shape}>"

    def __reduce__(self) -> tuple[object, ...]:
        return code_for, (self.design,)  # the tables are quicker to build again than to send


def build_code(
    k: int,
    t: int | None = None,
    base: str = "auto",
    base_t: int | None = None,
    byte_bits: int | None = None,
    tau: int | None = None,
) -> Code:
    """Build a code. Whatever is left open is chosen by the rule of the paper's Table III.

    A code has levels t, t − 1, and so on. Each level writes its bits and a marker, and hands a
    check of those bits to the next level. At level `base_t` a base code encodes the last check.

    Args:
        k: The number of information bits, from 1 to 2²⁰.
        t: The number of errors to correct, from 0 to 256. It must be given.
        base: "auto", or the letter of a base code:
            "I", identity: the bits as they are. It takes over at level 0.
            "R", repetition: each bit, t + 1 times.
            "W", distinct weight: the value of the bits is the number of ones. Only for few bits.
            "M", limited magnitude: each run of zeros but the last is a multiple of t + 1.
            "S", Reed-Solomon: each symbol is written as a word that corrects τ − 1 errors.
        base_t: The level at which the base code takes over, from 0 to t. With t it is used alone.
        byte_bits: For base S only: b, the number of information bits in a symbol.
        tau: For base S only: τ, from 1 to `base_t`.

    Returns:
        The `Code`. Its `design` shows what was chosen.

    Raises:
        InputError: An argument is out of range, the arguments do not fit together, or the code
            is too large to build. A codeword has at most 2²² bits.

    >>> build_code(64, 4)
    <Code k=64 t=4 n=122, base M at t=3>
    >>> build_code(6, 3, base="S", base_t=3, byte_bits=3, tau=2)
    <Code k=6 t=3 n=24, base S at t=3, b=3 tau=2>
    """
    if isinstance(k, Design):
        raise InputError(
            "build_code takes a design's fields, not the Design: write "
            "build_code(**dataclasses.asdict(design))."
        )
    if t is None:
        raise InputError("build_code needs t, the number of errors to correct, after k.")
    return code_for(Design(k, t, base, base_t, byte_bits, tau))


def code_for(design: Design) -> Code:
    """`build_code`, for a design that is already one value."""
    return _code_of(buildable_plan(design))


def buildable_plan(design: Design, max_k: int = MAX_K) -> Plan:
    """The design's plan, unless its code is beyond a limit. This builds nothing, so it is quick."""
    plan = plan_for(checked(design, max_k))
    if plan.n > MAX_WORD_BITS:
        raise InputError(
            f"With base {plan.base.letter} at level {plan.base.t}, a codeword would have {plan.n} "
            f"bits. The limit is {with_power(MAX_WORD_BITS)}."
        )
    shape = plan.base.shape
    if shape and shape.table_size > MAX_INNER_TABLE:
        raise InputError(
            f"The inner code for b = {shape.byte_bits}, τ = {shape.tau} is too large to build: its "
            f"table would have about 2^{shape.table_size.bit_length()} entries, and the limit is "
            f"{with_power(MAX_INNER_TABLE)}. Choose a smaller τ or b."
        )
    return plan


def plan_of(code: Code) -> Plan:
    """The lengths of the code's levels and base."""
    return code._plan


def encode_with(code: Code, data: str, recorder: Recorder) -> str:
    """Encode clean bits, and report the steps to `recorder`."""
    if len(data) != code.k:
        raise InputError(f"This code takes k = {code.k} information bits, not {len(data)}.")
    return code._coder.encode(data, recorder)


def decode_with(code: Code, word: str, radius: int | None, recorder: Recorder) -> Result:
    """Decode clean bits, and report the steps to `recorder`."""
    if radius is not None:
        radius = whole_number("The radius", radius, 0, code.t)
    estimate = code._coder.decode(word, Span(0, len(word)), radius, recorder)
    if estimate and estimate.accepted:
        return Result(True, estimate.data, estimate.codeword, estimate.distance)
    return Result(corrected=False)


def trace_with(code: Code, word: str, radius: int | None, recorder: StepRecorder) -> Trace:
    """Decode clean bits, and return the steps that `recorder` kept."""
    return Trace(decode_with(code, word, radius, recorder), recorder.finish(word))


@lru_cache(maxsize=8)
def _code_of(plan: Plan) -> Code:
    return Code(plan)
