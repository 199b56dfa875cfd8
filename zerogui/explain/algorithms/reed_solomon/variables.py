"""The names of base S's values."""

from zerogui.explain.narration import Context
from zerogui.explain.notation import symbol_name
from zerogui.explain.variables import Variable, as_polynomial, declare, from_one
from zerogui.trace.records import reed_solomon as steps


def _as_elements(at: Context, values: tuple[int | None, ...]) -> str:
    return ", ".join("erased" if value is None else at.element(value) for value in values) or "none"


def _as_symbols(at: Context, positions: tuple[int, ...]) -> str:
    return ", ".join(map(symbol_name, positions)) or "none"


def _as_errors(at: Context, errors: tuple[tuple[int, int], ...]) -> str:
    return ", ".join(f"{symbol_name(where)} by {at.element(by)}" for where, by in errors) or "none"


_POSITION = Variable("position", from_one)
_VALUE = Variable("value", Context.element, absent="erased")
_LOCATOR = Variable("locator", as_polynomial)

declare(steps.Decode, steps.Encode, byte_bits="b", tau="τ")
declare(steps.RoundBegun, steps.Round, number="ξ")
declare(steps.SymbolTaken, position=_POSITION, span="symbol as received")
declare(steps.SymbolRead, steps.NotAByte, position=_POSITION, value=_VALUE)

declare(
    steps.ReedSolomon,
    received=Variable("received", _as_elements),
    locators=Variable("points xᵢ", _as_elements),
)
declare(steps.SyndromesComputed, syndromes=Variable("syndromes", _as_elements))
declare(
    steps.ErasuresLocated,
    locator=Variable("erasure locator", as_polynomial),
    series=Variable("S", as_polynomial),
)
declare(steps.ErrorsLocated, locator=_LOCATOR, positions=Variable("positions", _as_symbols))
declare(steps.ErrorsNotLocated, locator=_LOCATOR)
declare(steps.ValuesFound, errors=Variable("errors", _as_errors))
declare(steps.SymbolsCorrected, symbols=Variable("symbols", _as_elements))

declare(steps.BytesCut, values=Variable("values", _as_elements))
declare(steps.ChecksSolved, values=Variable("check symbols", _as_elements))
declare(steps.SymbolWritten, position=_POSITION, value=_VALUE)
declare(steps.ClosingOneWritten, position=_POSITION)
