"""Outlines from this computer's fonts, for the scripts and signs that pdflatex lacks."""

from PySide6.QtCore import QPointF
from PySide6.QtGui import QFont, QPainterPath, QTextLayout

from zerogui.export.latex import TextOutline
from zerogui.picture.font import FAMILY

_SIZE = 90  # hundredths of an em: Inter looks larger than TeX's type of the same size
_Kind = QPainterPath.ElementType


def lettering(text: str) -> str | None:
    """None if no font has all of `text`."""
    font = QFont(FAMILY)
    font.setPixelSize(_SIZE)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    layout, path = QTextLayout(text, font), QPainterPath()
    layout.beginLayout()
    line = layout.createLine()
    line.setNumColumns(2 * len(text))
    layout.endLayout()
    for run in layout.glyphRuns():
        for glyph, position in zip(run.glyphIndexes(), run.positions(), strict=True):
            if glyph == 0:
                return None
            origin = position - QPointF(0, line.ascent())
            path.addPath(run.rawFont().pathForGlyph(glyph).translated(origin))
    width = round(line.horizontalAdvance())
    return (
        None if path.isEmpty() or not width else TextOutline(text, width, _operators(path)).source
    )


def _operators(path: QPainterPath) -> list[str]:
    """A curve is three elements in Qt, and three points and one operator in PDF."""
    operators: list[str] = []
    for element in map(path.elementAt, range(path.elementCount())):
        point = f"{element.x:.1f} {-element.y:.1f}"
        if element.type == _Kind.CurveToDataElement:
            operators[-1] = f"{operators[-1][:-2]} {point} c"
        else:
            operators.append(
                f"{point} {'m' if element.isMoveTo() else 'l' if element.isLineTo() else 'c'}"
            )
    return operators
