"""Table III in a scroll area, with a heading that stays in view."""

from collections.abc import Iterator

from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QMoveEvent

from zerogui.codes.survey import SURVEY_K, TABLE_T, nearest
from zerogui.drawing.designs import Shading, Survey
from zerogui.explain.spoken import Spoken
from zerogui.picture.layout import LEFT, above
from zerogui.picture.room import Room
from zerogui.picture.shapes import Picture, Shape, Target
from zerogui.picture.styles import Style
from zerogui.reports.designs import description
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.picture_view import PictureView

_USUAL_EMS = 39.5  # of width, so that the page stays still while the cells are filled
_JUMPS: dict[int, int] = {
    Qt.Key.Key_PageUp: -10,
    Qt.Key.Key_PageDown: 10,
    Qt.Key.Key_Home: -len(SURVEY_K),
    Qt.Key.Key_End: len(SURVEY_K),
}


class HeatMap(PictureView):
    """As tall as all its rows. A k or t between cells marks the nearest, with a dashed frame."""

    activated = Signal()

    def __init__(self, look: Look) -> None:
        super().__init__(look, "Table III")
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.set_survey(Survey({}, Shading.REDUNDANCY))
        self.mark(SURVEY_K[0], TABLE_T[0])

    def set_survey(self, survey: Survey) -> None:
        width, height = survey.least_ems
        self.survey, self.least = survey, (max(width + 0.4, _USUAL_EMS), height + 0.4)
        self.table = survey.table if survey.plans else None
        self.updateGeometry()
        self.set_drawing(survey.picture)

    def mark(self, k: int, t: int) -> None:
        self._pair = nearest(SURVEY_K, k), nearest(TABLE_T, t)
        self.current, self._exact = Survey.target_of(*self._pair), self._pair == (k, t)
        self.update()

    @property
    def room(self) -> Room:
        """It scrolls, so its text need not be smaller in a low window."""
        return super().room._replace(text=self.look.em)

    def marks(self) -> Iterator[Shape]:
        edge = Style(edge="text" if self.hasFocus() else "accent", dashed=not self._exact)
        return self.survey.marks(self.shown, self._pair, self.room, edge, -self.y())

    def exported(self, room: Room) -> Picture:
        """With the key, which on the page stands outside the scroll area."""
        cells, edge = self.picture(room), Style(edge="accent", dashed=not self._exact)
        marked = cells.under(*self.survey.marks(cells, self._pair, room, edge))
        key = self.survey.shading.key.fit().scaled(room.text)
        return above(marked, key, gap=room.text / 2, align=LEFT).fit()

    def spoken(self) -> Spoken:
        return Spoken(f"{self.shown.spoken} Enter opens the design.", self._about(self.current))

    def tip_at(self, point: QPointF) -> str:
        return self._about(self.target_at(point))

    def moveEvent(self, event: QMoveEvent) -> None:
        self.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.position().y() + self.y() > self.height() / (len(SURVEY_K) + 1):  # the heading
            super().mousePressEvent(event)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and self.target_at(event.position()):
            self.activated.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.activated.emit()
        elif event.key() in _JUMPS:
            k, t = self._pair
            row = min(max(SURVEY_K.index(k) + _JUMPS[event.key()], 0), len(SURVEY_K) - 1)
            self.go_to(Survey.target_of(SURVEY_K[row], t))
        else:
            super().keyPressEvent(event)

    def _about(self, target: Target | None) -> str:
        plan = self.survey.plans.get(Survey.pair_of(target)) if target else None
        return description(plan) if plan else ""
