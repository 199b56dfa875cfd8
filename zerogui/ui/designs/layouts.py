"""The candidates for one k and t, each drawn as a codeword on a common scale."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent

from zerogui.codes.design import Plan
from zerogui.codes.survey import Role, Stretch, redundancy_of
from zerogui.explain.spoken import Spoken
from zerogui.picture.styles import fill_of
from zerogui.reports.designs import (
    amount,
    base_detail,
    description,
    difference,
    name_of,
    spoken_candidates,
    stretch_labels,
)
from zerogui.ui.designs.key import KEY_EMS, draw_key
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.brush import LEFT, RIGHT, SMALL, Brush
from zerogui.ui.widgets.canvas import Canvas

_ROWS = 7  # the most candidates that the rule has
_ROW_EMS = 2.75
_LONGEST = 4  # times the winner's r; a longer layout is cut short
_DATA_SHARE = 0.3  # of the width; longer information is cut short
_STUB_EMS = 5.5
_OUTLINED_PIXELS = 3  # outlines would hide the colour of anything thinner


class Layouts(Canvas):
    """A click, or Enter, activates a candidate."""

    activated = Signal(object)  # a Plan

    def __init__(self, look: Look) -> None:
        super().__init__(look, "Candidate designs")
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMouseTracking(True)
        self.plans: Sequence[Plan] = ()
        self._current = 0
        self._hovered: int | None = None

    def set_plans(self, plans: Sequence[Plan]) -> None:
        """The winner comes first."""
        self.plans, self._hovered = plans, None
        self._go(0)

    def least_ems(self) -> tuple[float, float]:
        return 28, _ROWS * _ROW_EMS + KEY_EMS

    def box_of(self, index: int) -> QRectF:
        """The area of one candidate's row."""
        height = (self.height() - KEY_EMS * self.look.em) / max(len(self.plans), _ROWS - 2)
        return QRectF(0, index * height, self.width(), height)

    def draw(self, brush: Brush) -> None:
        for index, plan in enumerate(self.plans):
            self._draw_row(brush, index, plan)
        em = self.look.em
        box = QRectF(0.4 * em, self.height() - KEY_EMS * em, self.width(), KEY_EMS * em)
        draw_key(brush, box, [(brush.colour(fill_of(role)), role.value) for role in Role])
        if self.plans and self._scale()[2]:
            box.setRight(self.width() - 0.4 * em)
            brush.text(box, "// cut short", brush.colours.muted, RIGHT, SMALL)

    def spoken(self) -> Spoken:
        return spoken_candidates(self.plans, self._current) if self.plans else Spoken()

    def tip_at(self, point: QPointF) -> str:
        index = self._index_at(point)
        if index is None:
            return ""
        return f"{description(self.plans[index])}\nClick to open it on the Decode page."

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._hovered = self._index_at(event.position())
        shapes = Qt.CursorShape
        self.setCursor(shapes.ArrowCursor if self._hovered is None else shapes.PointingHandCursor)
        self.update()

    def leaveEvent(self, event: QEvent) -> None:
        self._hovered = None
        self.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        index = self._index_at(event.position())
        if event.button() == Qt.MouseButton.LeftButton and index is not None:
            self._go(index)
            self.activated.emit(self.plans[index])

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.key()
        if self.plans and key in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space):
            self.activated.emit(self.plans[self._current])
        elif self.plans and key in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self._go(self._current + (1 if key == Qt.Key.Key_Down else -1))
        else:
            super().keyPressEvent(event)

    def _go(self, index: int) -> None:
        self._current = min(max(index, 0), len(self.plans) - 1)
        self.update()

    def _index_at(self, point: QPointF) -> int | None:
        return next((i for i in range(len(self.plans)) if self.box_of(i).contains(point)), None)

    def _scale(self) -> tuple[float, float, bool]:
        """Pixels to a bit, the width of the information, and whether anything is cut short."""
        winner, width = self.plans[0], self.width() - 0.8 * self.look.em
        reach = _LONGEST * max(winner.r, winner.t + 1)
        span = max(plan.r for plan in self.plans if plan.r <= reach)
        cut = self.plans[-1].r > reach
        room = (span * 1.12 if cut else span) or reach
        if winner.k <= _DATA_SHARE * (winner.k + room):
            per_bit = width / (winner.k + room)
            return per_bit, winner.k * per_bit, cut
        stub = _STUB_EMS * self.look.em
        return (width - stub) / room, stub, True

    def _draw_row(self, brush: Brush, index: int, plan: Plan) -> None:
        colours, em, box = brush.colours, self.look.em, self.box_of(index)
        focused = self.hasFocus() and index == self._current
        if brush.on_screen and (focused or index == self._hovered):
            edge = self.look.pen(colours.accent) if focused else None
            brush.box(box.adjusted(0.5, 0.5, -0.5, -0.5), colours.idle, edge)
        inner = box.adjusted(0.4 * em, 0, -0.4 * em, 0)
        bar_height = min(box.height() - 1.55 * em, 2 * em)
        top = box.center().y() - (bar_height + 1.4 * em) / 2
        self._draw_caption(brush, QRectF(inner.left(), top, inner.width(), 1.3 * em), plan)
        self._draw_bar(brush, QRectF(inner.left(), top + 1.3 * em, inner.width(), bar_height), plan)

    def _draw_caption(self, brush: Brush, box: QRectF, plan: Plan) -> None:
        colours, em, winner = brush.colours, self.look.em, self.plans[0]
        verdict = "✓ chosen" if plan is winner else difference(plan, winner)
        name, total = name_of(plan), f"r = {amount(plan.r)}"
        brush.text(box, name, colours.text, LEFT, SMALL, bold=True)
        ink = colours.good if plan is winner else colours.muted
        brush.text(box, verdict, ink, RIGHT, SMALL, bold=plan is winner)
        box = box.adjusted(0, 0, -max(brush.width(verdict, SMALL) + em, 5.5 * em), 0)
        brush.text(box, total, colours.text, RIGHT, SMALL, bold=plan is winner)
        left, right = brush.width(name, SMALL, bold=True), brush.width(total, SMALL, bold=True)
        detail = base_detail(plan.base) + ("" if plan.systematic else ", not systematic")
        box = box.adjusted(left + 0.5 * em, 0, -right - 0.5 * em, 0)
        brush.text(box, detail, colours.muted, LEFT, SMALL)

    def _draw_bar(self, brush: Brush, bar: QRectF, plan: Plan) -> None:
        per_bit, data_width, _ = self._scale()
        if not plan.systematic:  # its information has no place of its own
            width = min(data_width + plan.r * per_bit, bar.width())
            box = QRectF(bar.left(), bar.top(), width, bar.height())
            whole = Stretch(Role.BASE, plan.t, plan.n)
            self._draw_stretch(brush, box, plan, whole, plan.n * per_bit > width + 0.5)
            return
        left = bar.left()
        for stretch in [Stretch(Role.DATA, plan.t, plan.k), *redundancy_of(plan)]:
            true_width = stretch.bits * per_bit
            width = min(data_width if stretch.role is Role.DATA else true_width, bar.right() - left)
            box = QRectF(left, bar.top(), width, bar.height())
            cut = true_width > width + 0.5
            self._draw_stretch(brush, box, plan, stretch, cut)
            left += width
            if cut and stretch.role is not Role.DATA:
                break

    def _draw_stretch(
        self, brush: Brush, box: QRectF, plan: Plan, stretch: Stretch, cut: bool
    ) -> None:
        colours, em = brush.colours, self.look.em
        brush.painter.fillRect(box, QColor(brush.colour(fill_of(stretch.role))))
        if box.width() < _OUTLINED_PIXELS:
            return
        brush.painter.setPen(self.look.pen(colours.muted, 0.35))
        brush.painter.setBrush(Qt.BrushStyle.NoBrush)
        brush.painter.drawRect(box)
        words = box.adjusted(2, 0, -em if cut else -2, 0)
        brush.label(words, *stretch_labels(plan, stretch), colour=colours.text, ems=0.8)
        if cut:
            for x in (box.right() - 0.8 * em, box.right() - 0.5 * em):
                pen = self.look.pen(colours.text)
                brush.line(x, box.bottom() + 1, x + 0.3 * em, box.top() - 1, pen)
