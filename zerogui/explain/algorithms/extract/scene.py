"""The stretch round a marker, magnified: how far errors can move it, and where Extract cuts."""

from dataclasses import dataclass

from zerogui.explain.notation import counted
from zerogui.explain.scenes.parts import excerpt
from zerogui.explain.scenes.scene import Scene, SceneContext, failure, show
from zerogui.picture import styles
from zerogui.picture.font import first_fitting, text_width
from zerogui.picture.layout import (
    BRIEF,
    BRIEFEST,
    CENTRE,
    CHIP_HEIGHT,
    LINE_HEIGHT,
    Figure,
    Flexible,
    line,
    text,
)
from zerogui.picture.shapes import Cell, Line, Picture, Shape, Space, arrow
from zerogui.picture.styles import Style
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import extract as steps
from zerogui.trace.records import recursive
from zerogui.trace.records.common import BudgetSplit, CodeCall
from zerogui.words.span import Span

_GUTTER, _PITCH = 11.5, 2.05
_FEWEST_COLUMNS, _MOST_COLUMNS = 13, 21
_BEFORE, _AFTER = 4, 4  # bits shown on each side of where the marker can be
_PROGRESS = 5.0  # the height of what stands under the received bits


def marker_picture(at: SceneContext, span: Span, index: int, budget: BudgetSplit) -> Figure:
    """Three places that a marker can have, over the received bits of `span`.

    `index` is the key index. Once Extract runs, the picture shows how far it has come.
    """
    key, zeros = span.start + index - 1, budget.minus + budget.plus
    end = key - budget.plus  # of the information, as it was sent
    found = at.cursor.latest(steps.OneFound)
    first = max(end - budget.minus - _BEFORE, span.start)
    last = max(key + zeros, found.position if found else 0) + _AFTER
    wanted = [key, found.position if found else key, end, end + zeros, key + zeros, last - 2, first]
    cases = (
        ("with no errors", 0),
        (f"after τ₊ = {counted(budget.plus, 'insertion')}", budget.plus),
        (f"after τ₋ = {counted(budget.minus, 'deletion')}", -budget.minus),
    )
    counting = f"{end - span.start:,} + {budget.plus} + 1 = {index:,}"
    title = f"key index: bit {counting}"
    if span.start:
        title = f"key index: {counting} bits after bit {span.start:,}, so bit {key + 1:,}"

    def lay(space: Space) -> Picture:
        gutter = _GUTTER + 0.6 * len(str(zeros))
        gutter *= space.width >= gutter + _FEWEST_COLUMNS * _PITCH  # or names stand over rows
        most = space.less(gutter).holds(_PITCH, _MOST_COLUMNS, 7)
        places = excerpt(last - first + 1, [place - first for place in wanted], most)
        columns = [None if place is None else place + first for place in places]
        grid = _Grid(columns, _style_of_head(at.cursor), gutter)
        label = text(title, styles.RESULT, align=CENTRE).fit(Space(grid.right))
        x, top = grid.x_of(key), label.height + 0.45
        shapes = [
            *label.at(max(min(x + (_PITCH - label.width) / 2, grid.right - label.width), 0), 0)
        ]
        pitch = CHIP_HEIGHT + (0.2 if space.brevity else 0.45)
        for name, shift in cases[space.brevity >= BRIEF :]:
            marker = Span(max(end + shift, span.start), end + shift + zeros + 1)
            head = counted(marker.start - span.start, "bit")
            top += 0 if gutter else LINE_HEIGHT
            shapes += [*grid.name(name, top), *_case(grid, marker, top, head)]
            top += pitch
        numbered = space.brevity < BRIEFEST and _has_numbers(grid, span)
        top += LINE_HEIGHT * (numbered + (not gutter))
        name = "received" if numbered else f"received, from bit {first + 1:,}"
        shapes += grid.name(name, top - LINE_HEIGHT * (numbered and not gutter), styles.STRONG)
        shapes += _numbers(grid, span, top) if numbered else []
        shapes += _received(grid, at.cursor, span, top)
        top += CHIP_HEIGHT
        shapes += _progress(grid, at.cursor, span, key, top)
        band = Cell(
            x - 0.1, label.height + 0.15, _PITCH + 0.05, top - label.height, "", styles.CURRENT
        )
        return Picture(
            grid.right, top + (0.3 if at.cursor.step.failed else _PROGRESS), (band, *shapes)
        )

    return Flexible(lay)


@show.register
def _(
    step: steps.KeyPlaced | steps.OneFound | steps.Cut | steps.MarkerRemoved | steps.Returned,
    at: SceneContext,
) -> Scene:
    return Scene(_in_extract(at))


@show.register
def _(step: steps.NoOneFound, at: SceneContext) -> Scene:
    return Scene(failure("no 1 from the key index on", _in_extract(at)))


@dataclass(frozen=True, slots=True)
class _Grid:
    """A column for each position that is shown. None stands for some that are left out."""

    positions: list[int | None]
    head: Style  # of what stands before the marker, as in the word
    left: float

    @property
    def right(self) -> float:
        return self.left + len(self.positions) * _PITCH

    def x_of(self, position: int) -> float:
        """The left edge of its column, or of the gap that stands for it."""
        shown = [(column, at) for column, at in enumerate(self.positions) if at is not None]
        before = max((column + 1 for column, at in shown if at < position), default=0)
        return self.left + next((column for column, at in shown if at == position), before) * _PITCH

    def cell(self, column: int, top: float, words: str, style: Style) -> Cell:
        return Cell(self.left + column * _PITCH, top, _PITCH - 0.15, CHIP_HEIGHT, words, style)

    def bar(self, left: float, right: float, top: float, style: Style, *names: str) -> list[Cell]:
        """With the first of `names` that fits."""
        width = right - left - 0.15
        name = first_fitting(names, width - 0.3, style.bold)
        return [Cell(left, top, width, CHIP_HEIGHT, name, style)] if width > 0 else []

    def name(self, words: str, top: float, style: Style = styles.MUTED) -> tuple[Shape, ...]:
        """Beside the row at `top`, or over it where there is no room."""
        down = (CHIP_HEIGHT - LINE_HEIGHT) / 2 if self.left else -LINE_HEIGHT
        return line(words, style).at(0, top + down)


def _in_extract(at: SceneContext) -> Figure:
    call = at.cursor.call(steps.Extract)
    return marker_picture(at, call.span, call.index, at.cursor.caller().known(BudgetSplit))


def _style_of_head(cursor: Cursor) -> Style:
    code = cursor.within(CodeCall).frame
    if not isinstance(code.call, recursive.Decode):
        return styles.BASE
    return styles.CHECK if code.parent else styles.DATA


def _case(grid: _Grid, marker: Span, top: float, head: str) -> list[Cell]:
    left, right = grid.x_of(marker.start), grid.x_of(marker.stop)
    cells = grid.bar(grid.left, left, top, grid.head, head)
    for column, position in enumerate(grid.positions):
        if left <= grid.left + column * _PITCH < right:
            is_one = position == marker.stop - 1
            words = "…" if position is None else str(int(is_one))
            cells.append(grid.cell(column, top, words, styles.MARKER._replace(bold=is_one)))
    return cells + grid.bar(right, grid.right, top, styles.OUTLINE, "the rest", "rest")


def _has_numbers(grid: _Grid, span: Span) -> bool:
    """Whether the number of each bit fits its column."""
    shown = (at for at in grid.positions if at is not None and at in span)
    return all(text_width(str(at + 1)) <= _PITCH - 0.1 for at in shown)


def _numbers(grid: _Grid, span: Span, top: float) -> list[Cell]:
    """Over the received bits, as under the word."""
    return [
        Cell(
            grid.x_of(at), top - LINE_HEIGHT, _PITCH - 0.15, LINE_HEIGHT, str(at + 1), styles.MUTED
        )
        for at in grid.positions
        if at is not None and at in span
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
    label = line(f"the first 1: bit {found.position + 1:,}", styles.RESULT)
    shapes += label.at(max(stop + _PITCH / 2 - label.width - 0.5, 0), top + 1.4)
    if cut is None:
        return shapes
    x, below = grid.x_of(cut.position), top + 2.95
    shapes.append(Line(((x - 0.07, top - 2.2), (x - 0.07, below + 2)), "text", 2, dashed=True))
    rest = counted(span.stop - cut.position, "bit")
    shapes += grid.bar(x + 0.1, grid.right, below, styles.OUTLINE, f"the rest: {rest}", rest)
    removed = cursor.latest(steps.MarkerRemoved)
    if removed is None:
        head = counted(cut.position - span.start, "bit")
        return [*shapes, *grid.bar(grid.left, x - 0.1, below, styles.IDLE, head)]
    left, head = grid.x_of(removed.marker.start), counted(removed.marker.start - span.start, "bit")
    shapes += grid.bar(grid.left, left, below, grid.head, f"to be mended: {head}", head)
    return [*shapes, *grid.bar(left, x - 0.1, below, styles.MARKER, "marker", "ν")]
