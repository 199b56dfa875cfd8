"""The outlines of letters: for SVG files, and for the scripts and signs that pdflatex lacks."""

from collections.abc import Iterator
from functools import lru_cache

from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainterPath, QTextLayout

from zerogui.export.latex import TextOutline
from zerogui.picture.svg import GLYPH_EM
from zerogui.ui.widgets.painter import font_of

_TEX_EM = 90  # hundredths of an em: Inter looks larger than TeX's type of the same size
_Kind = QPainterPath.ElementType


@lru_cache(maxsize=256)
def glyphs_of(text: str, bold: bool) -> list[tuple[str, int, int]]:
    """Each letter as an SVG path, and where it stands."""
    return [
        ("".join(_svg_commands(path)), round(at.x()), round(at.y()))
        for _, path, at in _shaped(text, GLYPH_EM, bold)[0]
        if not path.isEmpty()
    ]


def lettering(text: str) -> str | None:
    """LaTeX that draws `text`. None if no font has all of it."""
    (glyphs, width), whole = _shaped(text, _TEX_EM, False), QPainterPath()
    for _, path, at in glyphs:
        whole.addPath(path.translated(at))
    if whole.isEmpty() or not width or not all(index for index, _, _ in glyphs):
        return None
    operators = [
        " ".join([*(f"{x:.1f} {-y:.1f}" for x, y in points), kind.lower()])
        for kind, points in _segments(whole)
    ]
    return TextOutline(text, width, operators).source


def _shaped(text: str, em: int, bold: bool) -> tuple[list[tuple[int, QPainterPath, QPointF]], int]:
    """The glyphs, each with its outline and its place from the baseline; and their width."""
    layout = QTextLayout(text, font_of(em, bold, paper=True))
    layout.beginLayout()
    line = layout.createLine()
    line.setNumColumns(2 * len(text))
    layout.endLayout()
    glyphs = [
        (index, run.rawFont().pathForGlyph(index), position - QPointF(0, line.ascent()))
        for run in layout.glyphRuns()
        for index, position in zip(run.glyphIndexes(), run.positions(), strict=True)
    ]
    return glyphs, round(line.horizontalAdvance())


def _svg_commands(path: QPainterPath) -> Iterator[str]:
    return (kind + " ".join(f"{x:.0f} {y:.0f}" for x, y in at) for kind, at in _segments(path))


def _segments(path: QPainterPath) -> list[tuple[str, list[tuple[float, float]]]]:
    """Moves, lines and curves. A curve is three elements in Qt."""
    segments: list[tuple[str, list[tuple[float, float]]]] = []
    for element in map(path.elementAt, range(path.elementCount())):
        if element.type != _Kind.CurveToDataElement:
            segments.append(("M" if element.isMoveTo() else "L" if element.isLineTo() else "C", []))
        segments[-1][1].append((element.x, element.y))
    return segments
