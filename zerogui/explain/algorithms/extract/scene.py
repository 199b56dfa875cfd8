"""The stretch round a marker, magnified: how far errors can move it, and where Extract cuts."""

from dataclasses import dataclass

from zerogui.explain.notation import counted
from zerogui.explain.scenes.parts import excerpt
from zerogui.explain.scenes.picture import (
    CHIP_HEIGHT,
    Cell,
    Line,
    Picture,
    Shape,
    arrow,
    caption,
)
from zerogui.explain.scenes.scene import Scene, SceneContext, failure, show
from zerogui.picture import styles
from zerogui.picture.font import text_width
from zerogui.picture.styles import Style
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import extract as steps
from zerogui.trace.records import recursive
from zerogui.trace.records.common import BudgetSplit, CodeCall
from zerogui.words.span import Span

_LEFT, _PITCH, _ROW = 12.5, 2.05, 2.35
_MOST_COLUMNS = 21
_BEFORE, _AFTER = 4, 4  # bits shown on each side of where the marker can be


def marker_picture(at: SceneContext, span: Span, index: int, budget: BudgetSplit) -> Picture:
    """Three places that a marker can have, over the received bits of `span`.

    `index` is the key index. Once Extract runs, the picture shows how far it has come.
    """
    key, zeros = span.start + index - 1, budget.minus + budget.plus
    end = key - budget.plus  # of the information, as it was sent
    found = at.cursor.latest(steps.OneFound)
    first = max(end - budget.minus - _BEFORE, span.start)
    last = max(key + zeros, found.position if found else 0) + _AFTER
    wanted = [key, found.position if found else key, end, end + zeros, key + zeros, last - 2, first]
    places = excerpt(last - first + 1, [place - first for place in wanted], _MOST_COLUMNS)
    columns = [None if place is None else place + first for place in places]
    grid = _Grid(columns, _style_of_head(at.cursor))

    cases = (
        ("with no errors", 0),
        (f"after τ₊ = {counted(budget.plus, 'insertion')}", budget.plus),
        (f"after τ₋ = {counted(budget.minus, 'deletion')}", -budget.minus),
    )
    shapes: list[Shape] = []
    for row, (name, shift) in enumerate(cases):
        marker = Span(max(end + shift, span.start), end + shift + zeros + 1)
        head = counted(marker.start - span.start, "bit")
        shapes += [*_name(name, 2 + row * _ROW), *_case(grid, marker, 2 + row * _ROW, head)]
    top = 3.0 + len(cases) * _ROW
    numbers = _numbers(grid, span, top)
    name = "received" if numbers else f"received, from bit {first + 1:,}"
    shapes += [*_name(name, top, styles.STRONG), *numbers, *_received(grid, at.cursor, span, top)]
    shapes += _progress(grid, at.cursor, span, key, top + CHIP_HEIGHT)

    counting = f"{end - span.start:,} + {budget.plus} + 1 = {index:,}"
    x, title = grid.x_of(key), f"key index: bit {counting}"
    if span.start:
        title = f"key index: {counting} bits after bit {span.start:,}, so bit {key + 1:,}"
    band = Cell(x - 0.1, 1.7, _PITCH + 0.05, top + CHIP_HEIGHT - 1.5, style=styles.CURRENT)
    label = caption(title, styles.RESULT)
    shapes += label.at(min(x + (_PITCH - label.width) / 2, grid.right - label.width), 0.2)
    return Picture(grid.right, top + 7.2, (band, *shapes))


@show.register
def _(
    step: steps.KeyPlaced | steps.OneFound | steps.Cut | steps.MarkerRemoved | steps.Returned,
    at: SceneContext,
) -> Scene:
    return Scene(_in_extract(at))


@show.register
def _(step: steps.NoOneFound, at: SceneContext) -> Scene:
    picture = _in_extract(at)
    return Scene(failure("no 1 from the key index on", picture._replace(height=picture.height - 3)))


@dataclass(frozen=True, slots=True)
class _Grid:
    """A column for each position that is shown. None stands for some that are left out."""

    positions: list[int | None]
    head: Style  # of what stands before the marker, as in the word

    @property
    def right(self) -> float:
        return _LEFT + len(self.positions) * _PITCH

    def x_of(self, position: int) -> float:
        """The left edge of its column, or of the gap that stands for it."""
        shown = [(column, at) for column, at in enumerate(self.positions) if at is not None]
        before = max((column + 1 for column, at in shown if at < position), default=0)
        return _LEFT + next((column for column, at in shown if at == position), before) * _PITCH

    def cell(self, column: int, top: float, words: str, style: Style) -> Cell:
        return Cell(_LEFT + column * _PITCH, top, _PITCH - 0.15, CHIP_HEIGHT, words, style)

    def bar(self, left: float, right: float, top: float, style: Style, *names: str) -> list[Cell]:
        """With the first of `names` that fits."""
        width = right - left - 0.15
        name = next((name for name in names if text_width(name, style.bold) + 0.3 < width), "")
        return [Cell(left, top, width, CHIP_HEIGHT, name, style)] if width > 0 else []


def _in_extract(at: SceneContext) -> Picture:
    call = at.cursor.call(steps.Extract)
    return marker_picture(at, call.span, call.index, at.cursor.caller().known(BudgetSplit))


def _style_of_head(cursor: Cursor) -> Style:
    code = cursor.within(CodeCall).frame
    if not isinstance(code.call, recursive.Decode):
        return styles.BASE
    return styles.CHECK if code.parent else styles.DATA


def _name(words: str, top: float, style: Style = styles.MUTED) -> tuple[Shape, ...]:
    name = caption(words, style)
    return name.at(0, top + (CHIP_HEIGHT - name.height) / 2)


def _case(grid: _Grid, marker: Span, top: float, head: str) -> list[Cell]:
    left, right = grid.x_of(marker.start), grid.x_of(marker.stop)
    cells = grid.bar(_LEFT, left, top, grid.head, head)
    for column, position in enumerate(grid.positions):
        if left <= _LEFT + column * _PITCH < right:
            is_one = position == marker.stop - 1
            words = "…" if position is None else str(int(is_one))
            cells.append(grid.cell(column, top, words, styles.MARKER._replace(bold=is_one)))
    return cells + grid.bar(right, grid.right, top, styles.OUTLINE, "the rest", "rest")


def _numbers(grid: _Grid, span: Span, top: float) -> list[Shape]:
    """Over the received bits, as under the word. None, if any is too wide for its column."""
    numbers = {at: caption(str(at + 1)) for at in grid.positions if at is not None and at in span}
    if any(number.width > _PITCH - 0.15 for number in numbers.values()):
        return []
    return [
        shape
        for at, number in numbers.items()
        for shape in number.at(
            grid.x_of(at) + (_PITCH - 0.15 - number.width) / 2, top - number.height
        )
    ]


def _received(grid: _Grid, cursor: Cursor, span: Span, top: float) -> list[Shape]:
    word, found = cursor.trace.word, cursor.latest(steps.OneFound)
    cut, removed = cursor.latest(steps.Cut), cursor.latest(steps.MarkerRemoved)

    def style_at(position: int) -> Style:
        if cut and position >= cut.position:
            return styles.OUTLINE
        if removed:
            return styles.MARKER if position in removed.marker else grid.head
        return styles.MARKER if found and position == found.position else Style(fill="idle")

    shapes: list[Shape] = []
    for column, position in enumerate(grid.positions):
        if position is None:
            shapes.append(grid.cell(column, top, "…", styles.MUTED))
        elif position in span:
            style = style_at(position)._replace(bold=word[position] == "1")
            shapes.append(grid.cell(column, top, word[position], style))
        else:
            shapes.append(grid.cell(column, top, "", styles.EMPTY))
    return shapes


def _progress(grid: _Grid, cursor: Cursor, span: Span, key: int, top: float) -> list[Shape]:
    """The search, the cut and the three parts, under the received bits."""
    found, cut = cursor.latest(steps.OneFound), cursor.latest(steps.Cut)
    if found is None:
        return []
    start, stop = (grid.x_of(place) + _PITCH / 2 - 0.07 for place in (key, found.position))
    path = [(start, top + 0.3), (start, top + 1.3)] if stop > start else []
    shapes: list[Shape] = [*arrow(*path, (stop, top + 1.3), (stop, top + 0.3), ink="accent")]
    label = caption(f"the first 1: bit {found.position + 1:,}", styles.RESULT)
    shapes += label.at(stop + _PITCH / 2 - label.width - 0.5, top + 1.4)
    if cut is None:
        return shapes
    x, below = grid.x_of(cut.position), top + 3.1
    shapes.append(Line(((x - 0.07, top - 2.2), (x - 0.07, below + 2.1)), "text", 2, dashed=True))
    rest = counted(span.stop - cut.position, "bit")
    shapes += grid.bar(x + 0.1, grid.right, below, styles.OUTLINE, f"the rest: {rest}", rest)
    removed = cursor.latest(steps.MarkerRemoved)
    if removed is None:
        head = counted(cut.position - span.start, "bit")
        return [*shapes, *grid.bar(_LEFT, x - 0.1, below, styles.IDLE, head)]
    left, head = grid.x_of(removed.marker.start), counted(removed.marker.start - span.start, "bit")
    shapes += grid.bar(_LEFT, left, below, grid.head, f"to be mended: {head}", head)
    return [*shapes, *grid.bar(left, x - 0.1, below, styles.MARKER, "marker", "ν")]
