"""The timeline, along which the pointer drags the cursor."""

from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QSizePolicy

from zerogui.drawing.steps import timeline_picture
from zerogui.explain.listing import names_of
from zerogui.explain.narration import narrate
from zerogui.explain.spoken import Spoken
from zerogui.picture.room import Room
from zerogui.picture.shapes import NOTHING, Picture
from zerogui.session.moment import Moment
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.canvas import Canvas
from zerogui.ui.widgets.painter import PicturePainter


class Timeline(Canvas):
    chosen = Signal(int)

    def __init__(self, look: Look) -> None:
        super().__init__(look, "The timeline", (8, 2.4))
        self._moment: Moment | None = None
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def show_moment(self, moment: Moment) -> None:
        self._moment = moment
        self.update()

    @property
    def room(self) -> Room:
        return self.look.room(self, self.width(), self.height())

    def exported(self, room: Room) -> Picture:
        return timeline_picture(self._moment, room) if self._moment else NOTHING

    def draw(self, painter: PicturePainter) -> None:
        if self._moment:
            ink = "accent" if self.hasFocus() else "text"
            painter.paint(timeline_picture(self._moment, self.room, ink))

    def spoken(self) -> Spoken:
        if (moment := self._moment) is None:
            return Spoken()
        where = f"{moment.told.title}, in {names_of(moment.cursor.frame.call)[0]}"
        return Spoken(f"{where}. The arrow keys step.", f"Step {moment.position}")

    def tip_at(self, point: QPointF) -> str:
        if self._moment is None or self._moment.predicting:
            return ""
        there = self._moment.cursor.to(self._step_at(point))
        return f"{names_of(there.frame.call)[0]}\n{narrate(there).title}"

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if event.buttons() & Qt.MouseButton.LeftButton:
            self.chosen.emit(self._step_at(event.position()))

    def _step_at(self, point: QPointF) -> int:
        stops = self._moment.stops if self._moment else [0]
        return stops[min(max(int(point.x() / self.width() * len(stops)), 0), len(stops) - 1)]
