"""The calls that lead to the present step, as a trail that can be clicked."""

from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QSizePolicy

from zerogui.explain.listing import names_of
from zerogui.trace.tree import Frame
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.brush import LEFT, Brush
from zerogui.ui.widgets.canvas import Canvas

_SEPARATOR = "  ›  "


class CallStack(Canvas):
    chosen = Signal(int)  # the step at which a caller stands
    exportable = False

    def __init__(self, look: Look) -> None:
        super().__init__(look, "The call stack")
        self._frames: list[Frame] = []
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)

    def set_frame(self, frame: Frame) -> None:
        if not self._frames or frame is not self._frames[-1]:
            self._frames = frame.stack
            self.setAccessibleDescription(self.tip_at(QPointF()))
            self.update()

    def least_ems(self) -> tuple[float, float]:
        return 12, 1.6

    def tip_at(self, point: QPointF) -> str:
        names = [names_of(frame.call)[0] for frame in self._frames]
        return _SEPARATOR.join(names if len(names) < 12 else [*names[:2], "…", *names[-8:]])

    def draw(self, brush: Brush) -> None:
        for frame, text, box in self._crumbs():
            last = frame is self._frames[-1]
            brush.text(
                box, text, brush.colours.text if last else brush.colours.muted, LEFT, bold=last
            )

    def mousePressEvent(self, event: QMouseEvent) -> None:
        for frame, _, box in self._crumbs()[:-1]:
            if box.contains(event.position()) and event.button() == Qt.MouseButton.LeftButton:
                self.chosen.emit(self._frames[frame.depth + 1].start - 1)
                return

    def _crumbs(self) -> list[tuple[Frame, str, QRectF]]:
        """Callers take their short names if need be, and then the outermost give way."""
        if not self._frames:
            return []
        *callers, last = self._frames[-12:]
        name = names_of(last.call)[0]
        room = self.width() - self.look.text_width(name, bold=True)
        texts = [names_of(frame.call)[0] + _SEPARATOR for frame in callers]
        if self.look.text_width("".join(texts)) > room:
            texts = [names_of(frame.call)[1] + _SEPARATOR for frame in callers]
        while len(texts) > 1 and self.look.text_width("".join(texts)) > room:
            callers, texts = callers[1:], [f"…{_SEPARATOR}", *texts[2:]]
        crumbs, x = [], 0.0
        for frame, text in zip([*callers, last], [*texts, name], strict=True):
            width = min(self.look.text_width(text, bold=frame is last), self.width() - x)
            crumbs.append((frame, text, QRectF(x, 0, width, self.height())))
            x += width
        return crumbs
