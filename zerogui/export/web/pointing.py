"""What lies over the pictures of the live page: places to point at, and blanks to fill in."""

from collections.abc import Iterator
from itertools import groupby

from zerogui.explain.exercises.attempt import Attempt
from zerogui.export.web.frame import spot
from zerogui.export.web.host import Host
from zerogui.export.web.markup import Html, intent, tag
from zerogui.picture.shapes import Cell, Picture
from zerogui.picture.svg import MARGIN, box_of, number
from zerogui.session.moment import Moment

_GAP_SHARE = 0.25  # of a bit on each side, in which a click means the gap
_MARKS = {None: "", True: ".good", False: ".warning"}


def spots_on(picture: Picture, host: Host, view: Moment, verb: str) -> Iterator[Html]:
    """The keyboard has the bucket's number for the word, and reaches the other spots by Tab."""
    editable, bits = host.can_edit(view), []
    for cell in picture.targets:
        kind, value = cell.target or ("", 0)
        if kind == "column":
            bits += [cell] * editable
        elif kind == "bucket":
            yield spot(cell, intent("pick_on_stage", value) if editable else None, tabbed=False)
        elif kind == "link":
            yield spot(cell, intent("stepper.open_link", value))
        elif kind in ("step", "word"):
            yield spot(cell, intent("follow", cell.target))
        elif kind != "blank":
            yield spot(cell, cell.tip and intent("show_tip", cell.tip))
    if bits:
        yield from _clicks(bits, view) if verb == "Click" else _taps(bits)
        yield from _ring(bits, host) if verb == "Tap" or host.has_picked else ()


def blanks_on(picture: Picture, attempt: Attempt | None) -> Iterator[Html]:
    """An input over each blank of an exercise, in reading order."""
    if attempt is None:
        return
    cells = {c.target.value: c for c in picture.cells if c.target and c.target.kind == "blank"}
    for at, cell in sorted(cells.items()):
        blank = attempt.exercise.blanks[at]
        box = cell.x + MARGIN, cell.y + MARGIN, cell.width, cell.height
        yield tag(
            f"input.blank{_MARKS[attempt.marks.right[at] if attempt.marks else None]}",
            value=attempt.typed[at],
            style="left:{}px;top:{}px;width:{}px;height:{}px".format(*map(number, box)),
            form="blanks",
            aria_label=f"{blank.name}: {blank.entry.value}",
            autocapitalize="off",
            autocomplete="off",
            data_do=intent("fill", at),
            data_id=f"{attempt.exercise.prompt} {at}",
            data_focus=True,
        )


def _taps(bits: list[Cell]) -> Iterator[Html]:
    return (spot(cell, intent("pick", _column(cell)), tabbed=False) for cell in bits)


def _clicks(bits: list[Cell], view: Moment) -> Iterator[Html]:
    """As in the window: a zero goes, a deleted one comes back, and a gap gets a new one."""
    alignment = view.run.alignment
    for cell in bits:
        column, reach = _column(cell), _GAP_SHARE * cell.width
        if (bit := alignment.received_bit(column)) != "1":
            yield spot(cell, intent("change_at", column, -1 if bit else 1), tabbed=False)
        edges = {column: cell.x} | ({column + 1: cell.right} if cell is bits[-1] else {})
        for gap, x in edges.items():
            box = cell._replace(x=x - 1.2 * reach, width=2 * reach, tip="")
            yield spot(box, intent("change_at", gap, 1), "gap", tabbed=False)


def _ring(bits: list[Cell], host: Host) -> Iterator[Html]:
    """Round the picked run, on each line that it is on. An empty run has only its place."""
    columns = host.columns
    cells = [cell for cell in bits if _column(cell) in columns]
    if not columns.size:
        cells = [c._replace(x=c.x - 1, width=0) for c in bits if _column(c) == columns.start]
        cells += [
            c._replace(x=c.right, width=0) for c in bits[-1:] if _column(c) + 1 == columns.start
        ]
    for _, line in groupby(cells, key=lambda cell: cell.y):
        first, *_ = run = list(line)
        ring = Cell(
            first.x - 2, first.y - 2, run[-1].right - first.x + 4, first.height + 4, size=16
        )
        yield Html(f'<rect class="picked" {box_of(ring)}/>')


def _column(cell: Cell) -> int:
    assert cell.target is not None
    return cell.target.value
