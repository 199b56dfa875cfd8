"""Paints the visible columns of a word strip."""

from collections.abc import Iterator

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QStaticText

from zerogui.codes.survey import Role
from zerogui.explain.layout import Part, index_at
from zerogui.explain.marks import Marks
from zerogui.ui.theme.colours import Colours
from zerogui.ui.widgets.brush import LEFT, SMALL, Brush
from zerogui.ui.widgets.word.picture import Ruler, WordPicture
from zerogui.words.span import Span

_LEGIBLE_EMS = 0.85  # in narrower cells, bits are drawn as tall and short bars
_OVERVIEW_MARKS = 400


def fill_of(role: Role, colours: Colours) -> str:
    return {
        Role.DATA: colours.data_fill,
        Role.MARKER: colours.marker_fill,
        Role.CHECK: colours.check_fill,
        Role.BASE: colours.base_fill,
    }[role]


class WordPainter:
    def __init__(self, brush: Brush, picture: WordPicture, ruler: Ruler) -> None:
        self._brush, self._picture, self._ruler = brush, picture, ruler
        self._colours, self._em = brush.colours, brush.look.em
        self._alignment = picture.alignment
        self._inserted = set(self._alignment.inserted)
        self._deleted = set(self._alignment.deleted)

    def paint(self) -> None:
        picture, ruler, painter = self._picture, self._ruler, self._brush.painter
        self._row_names()
        if ruler.scrolls:
            self._overview()
            painter.setClipRect(QRectF(ruler.left - 2, 0, ruler.right - ruler.left + 4, 1e4))
        if picture.layout:
            self._part_labels("parts", picture.layout.parts)
            self._part_labels("pieces", picture.layout.pieces)
        fills = self._fills()
        self._bits("sent", fills)
        self._bits("received", fills)
        if picture.sticky:
            self._waveform()
        if picture.marks:
            self._marks(picture.marks)
        painter.setClipping(False)

    def cells(self, row: str, columns: Span) -> QRectF:
        ruler, (top, height) = self._ruler, self._ruler.rows[row]
        gap, pad = min(ruler.cell * 0.05, self._em * 0.12), self._em * 0.17
        left, width = ruler.x_of(columns.start) + gap, ruler.cell * columns.size - 2 * gap
        return QRectF(left, top + pad, width, height - 2 * pad)

    def _band(self, row: str, left: float, right: float) -> QRectF:
        top, height = self._ruler.rows[row]
        return QRectF(left, top, right - left, height)

    def _row_names(self) -> None:
        names = zip(("sent", "received", "line"), (*self._picture.names, "Line"), strict=True)
        for row, name in names:
            if self._ruler.rows[row][1]:
                box = self._band(row, 0, self._ruler.left)
                self._brush.text(box, name, self._colours.text, LEFT, bold=True)
        if not self._alignment.sent:
            box = self._band("sent", self._ruler.left, self._ruler.right)
            self._brush.text(box, self._picture.blank, self._colours.muted, LEFT)

    def _visible_parts(self, parts: list[Part]) -> Iterator[tuple[Part, Span]]:
        visible, alignment = self._ruler.visible, self._alignment
        first = index_at(parts, alignment.sent_before(visible.start))
        last = index_at(parts, alignment.sent_before(visible.stop))
        return ((part, alignment.sent_columns(part.span)) for part in parts[first : last + 1])

    def _part_labels(self, row: str, parts: list[Part]) -> None:
        brush, colours = self._brush, self._colours
        for part, columns in self._visible_parts(parts):
            left, right = self._ruler.ends_of(columns)
            if right > left:
                box = self._band(row, left + 1, right - 1)
                if row == "parts":
                    box.setHeight(box.height() - self._em * 0.35)
                    y = box.bottom() + self._em * 0.2
                    brush.line(box.left(), y, box.right(), y, brush.look.pen(colours.muted, 1.2))
                brush.label(box, *part.names, colour=colours.muted)

    def _fills(self) -> dict[int, str]:
        layout, visible = self._picture.layout, self._ruler.visible
        fills: dict[int, str] = {}
        for part, columns in self._visible_parts(layout.finest if layout else []):
            shown = range(max(columns.start, visible.start), min(columns.stop, visible.stop))
            fills |= dict.fromkeys(shown, fill_of(part.role, self._colours))
        return fills

    def _row(self, row: str) -> Iterator[tuple[int, str]]:
        """The visible columns, each with its bit, or with "" where this word has none."""
        alignment, visible = self._alignment, self._ruler.visible
        if row == "sent":
            bits, holes = alignment.sent[alignment.sent_before(visible.start) :], self._inserted
        else:
            start = alignment.received_before(visible.start)
            bits, holes = alignment.received[start : start + len(visible)], self._deleted
        remaining = iter(bits)
        return ((column, "" if column in holes else next(remaining, "")) for column in visible)

    def _bits(self, row: str, fills: dict[int, str]) -> None:
        brush, colours, picture = self._brush, self._colours, self._picture
        marked = picture.marks is not None and picture.marks_sent == (row == "sent")
        focus = picture.columns_of(picture.marks.focus) if picture.marks and marked else None
        if picture.marks_sent and row == "received":
            focus = Span(0, 0)  # the encoder knows nothing of it
        fills = fills if picture.aligned or row == "sent" else {}
        digits: dict[tuple[str, str], list[QRectF]] = {}
        first = self.cells(row, Span(0, 1))
        for column, bit in self._row(row):
            box = first.translated(column * self._ruler.cell, 0)
            if row == "received" and (column in self._inserted or column in self._deleted):
                self._error(box, inserted=bool(bit))
            elif bit:
                lit = focus is None or column in focus
                brush.box(box, fills.get(column, colours.data_fill) if lit else colours.idle)
                digits.setdefault((bit, colours.text if lit else colours.muted), []).append(box)
        for (bit, colour), boxes in digits.items():
            self._digits(bit, colour, boxes)

    def _digits(self, bit: str, colour: str, boxes: list[QRectF]) -> None:
        painter = self._brush.painter
        if self._ruler.cell < _LEGIBLE_EMS * self._em:
            for box in boxes:
                inset = box.height() * (0.15 if bit == "1" else 0.46), box.width() * 0.25
                painter.fillRect(box.adjusted(inset[1], inset[0], -inset[1], -inset[0]), colour)
            return
        font, glyph = self._brush.look.font(self._digit_ems, bold=bit == "1"), QStaticText(bit)
        glyph.prepare(font=font)
        half = QPointF(glyph.size().width(), glyph.size().height()) / 2
        painter.setFont(font)
        painter.setPen(QColor(colour))
        for box in boxes:
            painter.drawStaticText(box.center() - half, glyph)

    @property
    def _digit_ems(self) -> float:
        return min(1.3, 0.9 * self._ruler.cell / self._em)

    def _error(self, box: QRectF, inserted: bool) -> None:
        brush, colours = self._brush, self._colours
        ink = colours.inserted if inserted else colours.deleted
        fill = colours.inserted_fill if inserted else None
        brush.box(box, fill, brush.look.pen(ink, 1.6, dashed=not inserted))
        if self._ruler.cell >= _LEGIBLE_EMS * self._em:
            brush.text(box, "0" if inserted else "−", ink, ems=self._digit_ems, bold=True)
        if inserted:  # in the gap that the sent word has there
            above = self._band("sent", box.left() - self._em, box.right() + self._em)
            brush.text(above, "+", ink, ems=max(self._digit_ems, SMALL), bold=True)

    def _waveform(self) -> None:
        """The line signal: each column holds the symbol that follows from its bit."""
        brush, colours, ruler = self._brush, self._colours, self._ruler
        top, height = ruler.rows["line"]
        levels = top + 0.8 * height, top + 0.2 * height
        plain = brush.look.pen(colours.text, 1.5)
        repeated = brush.look.pen(colours.inserted, 3.5)
        dropped = brush.look.pen(colours.deleted, 1.5, dashed=True)
        before = self._alignment.received_before(ruler.visible.start)
        level = self._alignment.received.count("1", 0, before) % 2
        brush.line(ruler.x_of(0) - 1.2 * self._em, levels[0], ruler.x_of(0), levels[0], plain)
        for column, bit in self._row("received"):
            x = ruler.x_of(column)
            if bit == "1":
                level = 1 - level
                brush.line(x, levels[0], x, levels[1], plain)
            if bit or column in self._deleted:
                pen = repeated if column in self._inserted else plain if bit else dropped
                brush.line(x, levels[level], x + ruler.cell, levels[level], pen)

    def _marks(self, marks: Marks) -> None:
        brush, colours, ruler, em = self._brush, self._colours, self._ruler, self._em
        for bracket in marks.brackets:
            left, right = ruler.ends_of(self._picture.columns_of(bracket.span))
            if right > left:
                in_play = bracket.span == marks.focus
                ink = colours.accent if in_play else colours.muted
                box = self._band("brackets", left + 1, right - 1).adjusted(0, 0.25 * em, 0, 0)
                y = box.top() - 0.1 * em
                brush.line(box.left(), y, box.right(), y, brush.look.pen(ink, 1.2 + in_play))
                brush.label(box, *bracket.names, colour=ink, bold=in_play)
        if marks.search and marks.search.size:
            first, last = (
                self._alignment.column_of_received(position)
                for position in (marks.search.start, marks.search.stop - 1)
            )
            box = self.cells("received", Span(first, last + 1))
            brush.box(box, None, brush.look.pen(colours.accent, 2))
        if marks.cut is not None:
            x = ruler.x_of(self._alignment.column_of_received(marks.cut - 1) + 1)
            top, height = ruler.rows["received"]
            cut = brush.look.pen(colours.text, 2.2, dashed=True)
            brush.line(x, top - 0.3 * em, x, top + height + 1.4 * em, cut)
        if marks.key is not None:
            self._key(marks.key, marks.key_name)

    def _key(self, position: int, name: str) -> None:
        brush, ruler, ink = self._brush, self._ruler, self._colours.accent
        column = min(self._alignment.column_of_received(position), ruler.columns - 0.5)
        x, half = ruler.x_of(column + 0.5), 0.6 * self._em
        if ruler.left <= x <= ruler.right + 1:
            brush.text(self._band("key", x - half, x + half), "▲", ink, ems=SMALL)
            width = brush.width(name, SMALL, bold=True)
            left = x + half if x + half + width < ruler.right else x - half - width
            brush.text(self._band("key", left, left + width), name, ink, ems=SMALL, bold=True)

    def _overview(self) -> None:
        """The whole word in small, with its errors and the stretch that is on show."""
        brush, colours, ruler = self._brush, self._colours, self._ruler
        whole = self._band("overview", ruler.left, ruler.right).adjusted(0, 1, 0, -1)
        scale = whole.width() / ruler.columns

        def box(start: float, size: float) -> QRectF:
            left = whole.left() + start * scale
            return QRectF(left, whole.top(), max(size * scale, 2), whole.height())

        brush.painter.fillRect(whole, colours.data_fill)
        for part in self._picture.layout.parts if self._picture.layout else ():
            columns = self._alignment.sent_columns(part.span)
            brush.painter.fillRect(box(columns.start, columns.size), fill_of(part.role, colours))
        alignment = self._alignment
        for errors, ink in (
            (alignment.inserted, colours.inserted),
            (alignment.deleted, colours.deleted),
        ):
            for column in errors[:: len(errors) // _OVERVIEW_MARKS + 1]:
                brush.painter.fillRect(box(column, 1), ink)
        brush.box(box(ruler.offset, ruler.capacity), None, brush.look.pen(colours.accent, 1.5))
        shown = f"from {alignment.received_before(ruler.visible.start) + 1:,}"
        corner = QRectF(0, whole.bottom() - 1.1 * self._em, ruler.left - 4, 1.2 * self._em)
        brush.text(corner, shown, colours.muted, LEFT, ems=SMALL)
