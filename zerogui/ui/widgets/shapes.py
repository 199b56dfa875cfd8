"""Paints the cells and lines of a picture, and moves from one picture to the next."""

from collections.abc import Iterable, Iterator

from PySide6.QtCore import QPointF, QRectF

from zerogui.explain.scenes.picture import Cell, Line, Point, Shape, arrow
from zerogui.ui.widgets.brush import Brush


def paint_shapes(brush: Brush, shapes: Iterable[Shape], origin: QPointF) -> None:
    """Lengths are in the brush's ems, from `origin`."""
    for shape in shapes:
        if isinstance(shape, Cell):
            _cell(brush, shape, box_of(shape, origin, brush.em))
        else:
            points = [origin + QPointF(*point) * brush.em for point in shape.points]
            brush.polyline(
                points, brush.look.pen(brush.colour(shape.ink), shape.weight, shape.dashed)
            )


def paint_arrow(brush: Brush, *points: Point, ink: str, dashed: bool = False) -> None:
    """The points are in pixels."""
    in_ems = ((x / brush.em, y / brush.em) for x, y in points)
    paint_shapes(brush, arrow(*in_ems, ink=ink, dashed=dashed), QPointF())


def box_of(cell: Cell, origin: QPointF, em: float) -> QRectF:
    """Where a cell stands, in pixels."""
    return QRectF(cell.x * em, cell.y * em, cell.width * em, cell.height * em).translated(origin)


def on_the_way(
    before: Iterable[Shape], after: Iterable[Shape], share: float
) -> Iterator[tuple[Shape, float]]:
    """The shapes of `after`, each with its opacity. Named cells slide, and new shapes fade in."""
    earlier = {_identity(shape): shape for shape in before}
    for shape in after:
        start = earlier.get(_identity(shape))
        if isinstance(start, Cell) and isinstance(shape, Cell):
            way = (start.centre - shape.centre, start.y - shape.y)
            yield shape.moved(way[0] * (1 - share), way[1] * (1 - share)), 1.0
        else:
            yield shape, 1.0 if start else share


def _identity(shape: Shape) -> object:
    if isinstance(shape, Line):
        return tuple((round(x), round(y)) for x, y in shape.points)
    return shape.name or (round(shape.x), round(shape.y), shape.text)


def _cell(brush: Brush, cell: Cell, box: QRectF) -> None:
    style = cell.style
    brush.styled_box(box, style)
    if cell.text:  # a cell's width is only an estimate of its text's
        roomy = box.adjusted(-box.width(), 0, box.width(), 0)
        brush.text(roomy, cell.text, brush.colour(style.ink), ems=cell.size, bold=style.bold)
    if cell.struck:
        inner = box.adjusted(0.4 * brush.em, 0.35 * brush.em, -0.4 * brush.em, -0.35 * brush.em)
        pen = brush.look.pen(brush.colours.muted, 0.9)
        brush.line(inner.left(), inner.bottom(), inner.right(), inner.top(), pen)
