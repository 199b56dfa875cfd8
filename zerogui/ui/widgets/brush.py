"""The few strokes from which every painted view is made."""

from collections.abc import Sequence

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen

from zerogui.picture.styles import Style
from zerogui.ui.theme.look import Look

LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
CENTRE = Qt.AlignmentFlag.AlignCenter
_UNCLIPPED = int(Qt.TextFlag.TextDontClip)
SMALL = 0.9  # ems, for labels inside a figure


class Brush:
    """A painter that knows the Look. Text never leaves its box, so it is never clipped."""

    def __init__(
        self, painter: QPainter, look: Look, on_screen: bool = False, scale: float = 1.0
    ) -> None:
        self.painter, self.look, self.colours = painter, look, look.colours
        self.on_screen = on_screen  # an exported picture leaves out carets and the like
        self._scale, self.em = scale, look.em * scale
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)

    def with_em(self, pixels: float) -> "Brush":
        """The same brush, for a picture that is drawn larger or smaller."""
        return Brush(self.painter, self.look, self.on_screen, pixels / self.look.em)

    def font(self, ems: float = 1.0, bold: bool = False) -> QFont:
        return self.look.font(ems * self._scale, bold)

    def colour(self, name: str) -> str:
        """One of the theme's colours, by its name."""
        return str(getattr(self.colours, name))

    def width(self, text: str, ems: float = 1.0, bold: bool = False) -> float:
        return self.look.text_width(text, ems * self._scale, bold)

    def text(
        self,
        box: QRectF,
        text: str,
        colour: str,
        align: Qt.AlignmentFlag = CENTRE,
        ems: float = 1.0,
        bold: bool = False,
    ) -> None:
        """One line, shortened with an ellipsis if need be."""
        font = self.font(ems, bold)
        if self.width(text, ems, bold) > box.width() + 1:
            text = QFontMetricsF(font).elidedText(text, Qt.TextElideMode.ElideRight, box.width())
        self.painter.setFont(font)
        self.painter.setPen(QColor(colour))
        self.painter.drawText(box, int(align) | _UNCLIPPED, text)

    def label(
        self, box: QRectF, *wordings: str, colour: str, ems: float = SMALL, bold: bool = False
    ) -> None:
        """The first of `wordings` that fits, centred; or nothing."""
        for text in wordings:
            if self.width(text, ems, bold) <= box.width():
                self.text(box, text, colour, ems=ems, bold=bold)
                return

    def box(self, box: QRectF, fill: str | None, edge: QPen | None = None) -> None:
        radius = min(self.em * 0.3, box.width() / 4, box.height() / 4)
        if edge is None and fill and radius < 1:
            self.painter.fillRect(box, QColor(fill))
            return
        self.painter.setPen(edge or Qt.PenStyle.NoPen)
        self.painter.setBrush(QColor(fill) if fill else Qt.BrushStyle.NoBrush)
        self.painter.drawRoundedRect(box, radius, radius)

    def styled_box(self, box: QRectF, style: Style) -> None:
        if style.fill or style.edge:
            width = 1.2 if style.edge == "border" else 1.5
            edge = (
                self.look.pen(self.colour(style.edge), width, style.dashed) if style.edge else None
            )
            self.box(box, style.fill and self.colour(style.fill), edge)

    def polyline(self, points: Sequence[QPointF], pen: QPen) -> None:
        pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
        self.painter.setPen(pen)
        self.painter.drawPolyline(points)

    def line(self, x1: float, y1: float, x2: float, y2: float, pen: QPen) -> None:
        self.painter.setPen(pen)
        self.painter.drawLine(QLineF(x1, y1, x2, y2))
