"""An experiment with a marker: its parts, what Extract did with it, and why."""

from collections.abc import Mapping

from zerogui.codes.survey import Role
from zerogui.explain.algorithms.extract.word import cut_rung
from zerogui.explain.layout import NamedPart, Tiling
from zerogui.explain.marks import marks_at
from zerogui.explain.narration import narrate
from zerogui.explain.notation import counted, errors_of, sup
from zerogui.explain.shown_word import ShownWord
from zerogui.explain.table import Table, table_of
from zerogui.lab.damage import Damage, damage_between
from zerogui.lab.markers import Framing, Immunity, Kind, framing_for
from zerogui.lab.pair import Pair
from zerogui.trace.records.extract import KeyPlaced
from zerogui.words.span import Span

FIRST_HEAD, FIRST_T = "0100100101", 2  # what the page opens with
# The first X ends in a 1, and a 1 follows the marker: no marker is luckier than its promise.
FIRST_REST = "101001"
IMMUNITY_TEXTS = {
    Immunity.ALWAYS: "Extract cuts at the marker, wherever they fall",
    Immunity.SOMETIMES: "it depends on where they fall",
    Immunity.NEVER: "Extract misses the marker, wherever they fall",
    None: "there are not that many zeros to delete",
}


def kind_name(kind: Kind, t: int) -> str:
    """
    >>> kind_name(Kind.GENERAL, 3)
    'General: 1 deletion and 2 insertions'
    """
    if kind is Kind.GENERAL:
        return f"General: {errors_text(*kind.budget(t))}"
    if kind is Kind.SYMMETRIC:
        return f"Symmetric: any {counted(t, 'error')}"
    return f"Totally asymmetric: {counted(t, kind.value[:-1])}"


def errors_text(deletions: int, insertions: int) -> str:
    return errors_of(deletion=deletions, insertion=insertions)


def spoken_map(cells: Mapping[tuple[int, int], Immunity | None]) -> str:
    """The map for a screen reader: the most errors that are always withstood."""
    safe = [cell for cell, immunity in cells.items() if immunity is Immunity.ALWAYS]
    corners = [(d, i) for d, i in safe if (d + 1, i) not in safe and (d, i + 1) not in safe]
    most = "; ".join(errors_text(*cell) for cell in corners)
    content = f"On this map Extract is always right at the most with {most}." if safe else ""
    return f"{content} Down adds a deletion, and Right an insertion.".strip()


def kind_table(t: int, head: str, current: Kind | None) -> Table:
    framings = {kind: framing_for(kind, t, head, "") for kind in Kind}
    rows = [(kind_name(k, t), f"0{sup(f.zeros)}1", str(f.index)) for k, f in framings.items()]
    row = list(Kind).index(current) if current else None
    return table_of("The paper's markers", ("made for", "marker", "key index"), rows, row)


def tiling_of(framing: Framing) -> Tiling:
    marker, name = framing.marker, f"0{sup(framing.zeros)}1"
    parts = [
        NamedPart(Span(0, marker.start), Role.DATA, (f"X · {marker.start}", "X")),
        NamedPart(marker, Role.MARKER, (f"marker μ = {name}", f"μ = {name}", "μ")),
        NamedPart(Span(marker.stop, len(framing.sent)), Role.CHECK, ("what follows", "next")),
    ]
    return Tiling([part for part in parts if part.span.size])


def damage_of(framing: Framing, t: int, y: str | None) -> Damage:
    """The errors that give y, if any do. Otherwise, the worst t insertions."""
    given = None if y is None else damage_between(framing.sent, y)
    return framing.worst_damage(0, t) if given is None else given


def word_of(framing: Framing, pair: Pair) -> ShownWord:
    """The marked word as it arrived, with Extract's cut."""
    end = framing.run(pair.y)
    return ShownWord(pair.alignment, tiling_of(framing), marks_at(end), rungs=(cut_rung(end),))


def verdict_of(framing: Framing, pair: Pair) -> tuple[bool, str]:
    """Whether Extract cut at the marker's 1, and why."""
    deletions, insertions = framing.errors_before(pair)
    missed, key = framing.ones_missed(pair.y), f"the key index i = {framing.index}"
    one = framing.marker.stop + insertions - deletions
    lead = f"With {errors_text(deletions, insertions)} before it, the marker's 1 is bit {one}"
    if missed == 0:
        return True, f"{lead}, and no other 1 stands between it and {key}."
    if missed is None or missed > 0:
        end = "finds no 1 at all" if missed is None else "cuts at a later 1"
        return False, f"{lead}, to the left of {key}. Extract starts beyond it, and {end}."
    return False, f"{lead}. But a 1 of X stands at or after {key}, and Extract cuts there first."


def working_of(framing: Framing, received: str) -> list[str]:
    """Extract's steps in a sentence or two each. The first only repeats the key index."""
    last = framing.run(received)
    cursors = (last.to(index) for index in last.history())
    return [narrate(at).text for at in cursors if not isinstance(at.step, KeyPlaced)]
