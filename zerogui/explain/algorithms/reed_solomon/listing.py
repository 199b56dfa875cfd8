"""The steps of base S: their listing, the names of their values, and the key steps."""

from zerogui.explain.key_steps import chosen, key_steps_in
from zerogui.explain.listing import lines_of, names_of, piece_name
from zerogui.explain.narration import Context
from zerogui.explain.notation import symbol_name
from zerogui.explain.variables import Variable, as_polynomial, declare, from_one
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import reed_solomon as steps
from zerogui.trace.records.common import Step


@names_of.register
def _(call: steps.Decode) -> tuple[str, ...]:
    return f"Algorithm 2, t = {call.t}", "Algorithm 2", "Alg. 2", "S"


@lines_of.register
def _(call: steps.Decode) -> dict[str, str]:
    return {
        "S1.1": "δ = length − n",
        "S1.2": "give up if |δ| > t",
        "S2.parse": "parse the symbols by counting ones",
        "S2.round": "run round ξ, for ξ = 1 … τ",
        "S2.exit": "stop at the first that succeeds",
        "S3": "otherwise give up",
    }


@names_of.register
def _(call: steps.Round) -> tuple[str, ...]:
    return f"Round ξ = {call.number}", f"ξ = {call.number}", "ξ"


@lines_of.register
def _(call: steps.Round) -> dict[str, str]:
    return {
        "S2.1.decode": "run Algorithm 1 on each symbol",
        "S2.1.read": "read it, or erase it",
        "S2.2.1": "count the erasures e",
        "S2.2.2": "if e ≤ t div τ, decode the symbols",
        "S2.2.3": "encode X′ again",
        "S2.2.4": "accept if its codeword is near enough",
    }


@names_of.register
def _(call: steps.ReedSolomon) -> tuple[str, ...]:
    return "Reed-Solomon", "RS"


@lines_of.register
def _(call: steps.ReedSolomon) -> dict[str, str]:
    return {
        "RS1": "compute the syndromes",
        "RS2": "set the erasures aside",
        "RS3": "run Euclid on what is left",
        "RS4": "locate the wrong symbols",
        "RS5": "find how far off they are",
        "RS6": "subtract that",
    }


@lines_of.register
def _(call: steps.Encode) -> dict[str, str]:
    return {
        "RS1": "cut the bits into bytes",
        "RS2": "add the Reed-Solomon checks",
        "RS3": "write each symbol's word",
        "RS4": "close it with a 1",
    }


@piece_name.register
def _(call: steps.Decode | steps.Encode, number: int) -> str:
    return f"symbol {symbol_name(number)}"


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


# Clean symbols are skipped, and no symbol is stepped into.
@key_steps_in.register
def _(call: steps.Decode, start: Cursor) -> list[int]:
    def wanted(step: Step) -> bool:
        return isinstance(step, steps.Parsed) or (
            isinstance(step, steps.RoundBegun) and call.tau > 1
        )

    return chosen(start, wanted)


@key_steps_in.register
def _(call: steps.Round, start: Cursor) -> list[int]:
    def wanted(step: Step) -> bool:
        if isinstance(step, steps.SymbolRead):
            return step.value is None or step.errors > 0
        return isinstance(step, steps.ErasuresCounted)

    return chosen(start, wanted, lambda step: isinstance(step, steps.OuterDecoderCalled))


@key_steps_in.register
def _(call: steps.ReedSolomon, start: Cursor) -> list[int]:
    found = start.to(start.frame.stop - 1).latest(steps.ValuesFound)
    clean = found is not None and not found.errors

    def wanted(step: Step) -> bool:
        if isinstance(step, steps.ErrorsLocated):
            return bool(step.positions)
        return isinstance(step, steps.SyndromesComputed) or (
            isinstance(step, steps.SymbolsCorrected) and not clean
        )

    return chosen(start, wanted)


@key_steps_in.register
def _(call: steps.Encode, start: Cursor) -> list[int]:
    return start.frame.own[:4]
