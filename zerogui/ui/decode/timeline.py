"""The stops from left to right, each call a step lower than its caller."""

from itertools import groupby

from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QSizePolicy

from zerogui.explain.listing import names_of
from zerogui.explain.narration import narrate
from zerogui.explain.spoken import Spoken
from zerogui.picture.colours import Colours
from zerogui.session.moment import Moment
from zerogui.trace.records import constant_weight, extract, recursive
from zerogui.trace.tree import Frame
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.brush import Brush
from zerogui.ui.widgets.canvas import Canvas

_SAMPLE_PIXELS = 3  # a long trace is looked at only this finely


class Timeline(Canvas):
    chosen = Signal(int)

    def __init__(self, look: Look) -> None:
        super().__init__(look, "The timeline")
        self._moment: Moment | None = None
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def show_moment(self, moment: Moment) -> None:
        self._moment = moment
        self.update()

    def least_ems(self) -> tuple[float, float]:
        return 8, 2.4

    def draw(self, brush: Brush) -> None:
        if self._moment is None:
            return
        moment, colours, em = self._moment, brush.colours, self.look.em
        stops, truth, frames = moment.stops, moment.truth, moment.cursor.trace.frame_of
        pitch = self.width() / len(stops)
        stride = int(_SAMPLE_PIXELS / pitch) + 1
        samples = range(0, moment.passed if moment.predicting else len(stops), stride)
        drop = (self.height() - 1.7 * em) / max(2, *(frames[stops[i]].depth for i in samples))
        for frame, group in groupby(samples, lambda i: frames[stops[i]]):
            box = _stretch(list(group), stride, pitch, frame.depth * drop, 1.35 * em)
            brush.box(box, _fill(frame, colours))
            if box.width() > 0.7 * em:
                brush.label(box, *names_of(frame.call), colour=colours.text, ems=0.85)
        for agrees, group in groupby(samples, lambda i: truth.agrees[stops[i]]) if truth else ():
            if agrees is False and truth:
                box = _stretch(list(group), stride, pitch, self.height() - 0.25 * em, 0.25 * em)
                brush.box(box, colours.bad if truth.cause else colours.warning)
        place = moment.passed - 0.5 * (stops[moment.passed - 1] == moment.cursor.index)
        x = min(max(place * pitch, 2), self.width() - 2)
        ink = colours.accent if self.hasFocus() else colours.text
        # The cursor is drawn above and below its call, so that the label can be read.
        top = frames[stops[moment.passed - 1]].depth * drop
        for start, stop in ((0, top + 0.2 * em), (top + 1.2 * em, self.height())):
            brush.line(x, start, x, stop, self.look.pen(ink, 3))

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


def _stretch(samples: list[int], stride: int, pitch: float, top: float, height: float) -> QRectF:
    return QRectF(samples[0] * pitch, top, len(samples) * stride * pitch - 1, height)


def _fill(frame: Frame, colours: Colours) -> str:
    match frame.call:
        case recursive.Decode() | recursive.Encode():
            return colours.data_fill
        case extract.Extract():
            return colours.marker_fill
        case constant_weight.Decode():
            return colours.check_fill
    return colours.base_fill
