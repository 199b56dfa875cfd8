"""The narration of the Reed-Solomon decoder, inside a round of Algorithm 2."""

from collections.abc import Iterable

from zerogui.algebra.polynomials import degree
from zerogui.explain.narration import Context, Narration, tell
from zerogui.explain.notation import counted, joined, some, symbol_name
from zerogui.trace.records import reed_solomon as steps


def _names(positions: Iterable[int]) -> str:
    return joined([symbol_name(position) for position in positions])


@tell.register
def _(step: steps.SyndromesComputed, at: Context) -> Narration:
    meaning = (
        "Not all are 0, so the symbols are no codeword yet."
        if any(step.syndromes)
        else "So the symbols are a codeword as they stand."
    )
    return Narration(
        at.elements(step.syndromes),
        "Compute the syndromes",
        "Each symbol Rᵢ has its own point xᵢ, and each check asks that a sum Σ Rᵢ·xᵢʲ is 0. With "
        f"erased symbols taken as 0, these sums, the syndromes, are {at.elements(step.syndromes)}. "
        f"{meaning}",
    )


@tell.register
def _(step: steps.ErasuresLocated, at: Context) -> Narration:
    received = at.cursor.call(steps.ReedSolomon).received
    erased = [position for position, value in enumerate(received) if value is None]
    known = (
        f"A polynomial that is 0 at the erased {_names(erased)} takes the erasures out of the "
        "syndromes."
        if erased
        else "No symbol was erased."
    )
    return Narration(
        _names(erased) or "none",
        "Set the erasures aside",
        f"{known} That leaves {some(step.spare, 'syndrome')} for finding wrong symbols.",
    )


@tell.register
def _(step: steps.EuclidRow, at: Context) -> Narration:
    ending = (
        f"at most {step.max_degree}, so Euclid stops"
        if degree(step.remainder) <= step.max_degree
        else f"more than {step.max_degree}, so Euclid goes on"
    )
    return Narration(
        counted(step.number, "row"),
        f"Euclid, row {step.number}",
        "Euclid turns the syndromes into a fraction. This division leaves the remainder "
        f"{at.short(step.remainder)}, with the cofactor {at.short(step.cofactor)}. The remainder's "
        f"degree is {ending}.",
    )


@tell.register
def _(step: steps.ErrorsLocated, at: Context) -> Narration:
    text = (
        f"The locator, which is Euclid's last cofactor, is 0 at {_names(step.positions)}. So the "
        f"decoder takes {'that symbol' if len(step.positions) == 1 else 'those'} to be wrong."
        if step.positions
        else "The erasures, if any, explain all the syndromes. So no symbol is named as wrong."
    )
    return Narration(_names(step.positions) or "none", "Locate the wrong symbols", text)


@tell.register
def _(step: steps.ErrorsNotLocated, at: Context) -> Narration:
    room = at.cursor.known(steps.ErasuresLocated).spare // 2
    return Narration(
        "gives up",
        "The wrong symbols cannot be located",
        f"The checks that are left have room for {some(room, 'wrong symbol')}, and it takes more "
        "to explain the syndromes. The Reed-Solomon decoder gives up.",
    )


@tell.register
def _(step: steps.ValuesFound, at: Context) -> Narration:
    found = joined([f"{symbol_name(where)} by {at.element(by)}" for where, by in step.errors])
    text = (
        f"If the decoder has named the right symbols, Forney's formula says how far off each is: "
        f"{found}."
        if found
        else "No symbol is erased or named as wrong, so there is nothing to subtract."
    )
    return Narration(found or "none", "Find how far off they are", text)


@tell.register
def _(step: steps.SymbolsCorrected, at: Context) -> Narration:
    is_changed = at.cursor.known(steps.ValuesFound).errors
    how = "With those amounts subtracted" if is_changed else "Just as they were read"
    return Narration(
        at.elements(step.symbols),
        "The Reed-Solomon codeword",
        f"{how}, the symbols satisfy every check: {at.elements(step.symbols)}.",
    )
