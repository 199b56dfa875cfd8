"""An article as slices, between which a page may end. No text is ever read as markup."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QTextLayout, QTextOption

from zerogui.explain.table import Table
from zerogui.explain.word_picture import WordPicture
from zerogui.export.article import (
    Article,
    Bits,
    Block,
    Heading,
    Paragraph,
    SceneFigure,
)
from zerogui.export.tex_table import fitted, shortened_rows
from zerogui.ui.export.figures import bits_figure, scene_figure, stacked, word_figure
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.brush import SMALL, Brush
from zerogui.ui.widgets.figure import Figure

_LEADING, _TAG_EMS = 1.4, 3.6
_SHORT_PARAGRAPH = 6  # lines; it is not split


class PaperLook(Look):
    """Light whatever the window's theme, and with letters spaced for print, not for pixels."""

    def __init__(self) -> None:
        super().__init__("Light")

    def font(self, ems: float = 1.0, bold: bool = False) -> QFont:
        font = super().font(ems, bold)
        font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        font.setFeature(QFont.Tag("calt"), 0)  # its raised + and = would be lost to copy and search
        return font


@dataclass(frozen=True, slots=True)
class Slice:
    figure: Figure
    leads_on: bool = False  # whether the next must be on the same page


class Typesetter:
    def __init__(self, look: Look, width: float) -> None:
        self._look, self._width, self._em = look, width, look.em

    def slices(self, article: Article) -> Iterator[Slice]:
        if article.title:
            title = self._lines(article.title, self._width, ems=1.7, bold=article.title)
            yield Slice(stacked([*title, self._gap(0.5)]), leads_on=True)
        for block in article.blocks:
            yield from self._block(block)

    def _block(self, block: Block) -> list[Slice]:
        look, width = self._look, self._width
        match block:
            case Heading():
                lines = self._lines(block.text, width, ems=1.25, bold=block.text)
                return [Slice(stacked([self._gap(0.9), *lines, self._gap(0.3)]), leads_on=True)]
            case Paragraph():
                return self._paragraph(block)
            case Bits():
                return [Slice(bits_figure(block.word, look, width), leads_on=True)]
            case Table():
                return self._table(block)
            case SceneFigure():
                figure = scene_figure(block, look, width)
            case WordPicture():
                centre = block.columns_of(block.marks.centre).start if block.marks else None
                figure = word_figure(block, look, width, centre)
        return [Slice(stacked([self._gap(0.3), figure, self._gap(0.6)]))]

    def _paragraph(self, paragraph: Paragraph) -> list[Slice]:
        left = _TAG_EMS * self._em if paragraph.tag else 0
        text = f"{paragraph.lead} {paragraph.text}".strip().replace(" = ", "\xa0=\xa0")
        lines = self._lines(text, self._width - left, left, paragraph.colour, bold=paragraph.lead)
        if paragraph.tag:
            start = left - self._look.text_width(paragraph.tag) - 0.7 * self._em
            lines[0] = _overlaid(
                [self._lines(paragraph.tag, 2 * left, start, "muted")[0], lines[0]]
            )
        lines[-1] = stacked([lines[-1], self._gap(0.35 + _LEADING * paragraph.room)])
        whole = len(lines) <= _SHORT_PARAGRAPH
        return [*(Slice(line, whole) for line in lines[:-1]), Slice(lines[-1], paragraph.leads_on)]

    def _table(self, table: Table) -> list[Slice]:
        look, rows, gutter = self._look, shortened_rows(table), 1.4 * self._em
        longest = [
            math.ceil(max(look.text_width(cell, SMALL, bold=True) for cell in column)) + 2
            for column in zip(table.headers, *rows, strict=True)
        ]
        room = self._width - _TAG_EMS * self._em
        widths = fitted(longest, int(room - gutter * (len(longest) - 1)))
        lefts = [_TAG_EMS * self._em + sum(widths[:i]) + gutter * i for i in range(len(widths))]

        def row(cells: Sequence[str], heading: bool = False) -> Figure:
            columns = (
                self._lines(cell, width, left, ems=SMALL, bold=cell * heading)
                for cell, width, left in zip(cells, widths, lefts, strict=True)
            )
            return _overlaid([stacked(lines) for lines in columns])

        rule = self._rule(lefts[0], lefts[-1] + widths[-1])
        title = self._lines(table.title, room, lefts[0], "muted", SMALL) if table.title else []
        head = stacked([self._gap(0.3), *title, rule, row(table.headers, heading=True), rule])
        slices = [Slice(figure, leads_on=True) for figure in (head, *map(row, rows))]
        return [*slices, Slice(stacked([rule, self._gap(0.6)]))]

    def _lines(
        self,
        text: str,
        width: float,
        left: float = 0,
        colour: str = "text",
        ems: float = 1.0,
        bold: str = "",
    ) -> list[Figure]:
        """`bold` is the start of `text` that is to be in bold."""
        font, ink = self._look.font(ems), QColor(getattr(self._look.colours, colour))
        layout, option, lead = QTextLayout(text, font), QTextOption(), QTextLayout.FormatRange()
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        option.setUseDesignMetrics(True)
        layout.setTextOption(option)
        lead.start, lead.length = 0, len(bold.encode("utf-16-le")) // 2
        lead.format.setFontWeight(QFont.Weight.DemiBold)
        layout.setFormats([lead])
        layout.beginLayout()
        while (line := layout.createLine()).isValid():
            line.setLineWidth(width)
        layout.endLayout()
        metrics, height = QFontMetricsF(font), _LEADING * ems * self._em
        baseline = (height + metrics.ascent() - metrics.descent()) / 2

        def figure(index: int) -> Figure:
            def paint(painter: QPainter) -> None:
                line = layout.lineAt(index)
                painter.setPen(ink)
                line.draw(painter, QPointF(left, baseline - line.ascent()))

            return Figure(self._width, height, paint)

        return [figure(index) for index in range(layout.lineCount())]

    def _gap(self, ems: float) -> Figure:
        return Figure(self._width, ems * self._em, lambda _: None)

    def _rule(self, left: float, right: float) -> Figure:
        look, y = self._look, 0.2 * self._em
        pen = look.pen(look.colours.muted, 0.6)
        return replace(self._gap(0.4), paint=lambda p: Brush(p, look).line(left, y, right, y, pen))


def _overlaid(figures: Sequence[Figure]) -> Figure:
    return Figure(
        figures[0].width,
        max(figure.height for figure in figures),
        lambda painter: [figure.paint(painter) for figure in figures],
    )
