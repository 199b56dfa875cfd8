"""The public face of a code: it checks arguments, and leaves the work to its coders."""

from functools import lru_cache

from zerogui.codes.bases.registry import BASES
from zerogui.codes.choice import checked, plan_for
from zerogui.codes.design import Design, Plan
from zerogui.codes.recursive import RecursiveCoder
from zerogui.codes.results import Result, Trace
from zerogui.errors import InputError, whole_number, with_power
from zerogui.limits import MAX_INNER_TABLE, MAX_K, MAX_WORD_BITS
from zerogui.trace.recorder import SILENT, Recorder, StepRecorder
from zerogui.words.reading import WordLike, as_word
from zerogui.words.span import Span


class Code:
    """A code of length n for k bits, against t deleted or inserted zeros. See `build_code`."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        base = plan.base
        self._coder = BASES[base.letter].coder(base.k, base.t, *base.options)
        for level in reversed(plan.levels):
            self._coder = RecursiveCoder(level, self._coder)

    @property
    def k(self) -> int:
        return self._coder.k

    @property
    def t(self) -> int:
        return self._coder.t

    @property
    def n(self) -> int:
        return self._coder.n

    def encode(self, data: WordLike) -> str:
        """The codeword for k information bits."""
        return encode_with(self, as_word(data), SILENT)

    def decode(self, word: WordLike, radius: int | None = None) -> Result:
        """Find the codeword within t errors of `word`, or within `radius` ≤ t if that is given."""
        return decode_with(self, as_word(word), radius, SILENT)

    def trace(self, word: WordLike, radius: int | None = None) -> Trace:
        """The same decode, with its steps."""
        return trace_with(self, as_word(word), radius, StepRecorder())

    def __repr__(self) -> str:
        base = self._plan.base
        return f"<Code k={self.k} t={self.t} n={self.n}, base {base.letter} at t={base.t}>"


def build_code(
    k: int,
    t: int,
    base: str = "auto",
    base_t: int | None = None,
    byte_bits: int | None = None,
    tau: int | None = None,
) -> Code:
    """The shortest code for k bits and t errors that has the properties given.

    `base` is "I", "R", "W", "M" or "S", and takes over at level `base_t`; `byte_bits` and `tau`
    belong to base S. Whatever cannot work raises `InputError`.

    >>> code = build_code(6, 1)
    >>> code.encode("100111")
    '10011101011'
    >>> code.decode("1011101011").data
    '100111'
    """
    return code_for(Design(k, t, base, base_t, byte_bits, tau))


def code_for(design: Design) -> Code:
    return _code_of(buildable_plan(design))


def buildable_plan(design: Design, max_k: int = MAX_K) -> Plan:
    """The design's plan, unless its code is beyond a limit. This takes no time to speak of."""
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
    return code._plan


def encode_with(code: Code, data: str, recorder: Recorder) -> str:
    if len(data) != code.k:
        raise InputError(f"This code takes k = {code.k} information bits, not {len(data)}.")
    return code._coder.encode(data, recorder)


def decode_with(code: Code, word: str, radius: int | None, recorder: Recorder) -> Result:
    if radius is not None:
        radius = whole_number("The radius", radius, 0, code.t)
    estimate = code._coder.decode(word, Span(0, len(word)), radius, recorder)
    if estimate and estimate.accepted:
        return Result(True, estimate.data, estimate.codeword, estimate.distance)
    return Result(corrected=False)


def trace_with(code: Code, word: str, radius: int | None, recorder: StepRecorder) -> Trace:
    return Trace(decode_with(code, word, radius, recorder), recorder.finish(word))


@lru_cache(maxsize=8)
def _code_of(plan: Plan) -> Code:
    return Code(plan)
