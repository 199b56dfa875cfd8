"""Words as TikZ, in styles that a lecturer can change in one place."""

from collections.abc import Iterable, Iterator, Sequence

from zerogui.explain.layout import index_at
from zerogui.explain.marks import Marks
from zerogui.explain.word_picture import WordPicture
from zerogui.export.article import Bits
from zerogui.export.rows import ROW_COLUMNS, rows_of
from zerogui.export.tex_text import tex
from zerogui.lab.alignment import Alignment
from zerogui.picture.styles import Style
from zerogui.words.span import Span

STYLES = r"""\tikzset{
  every node/.style={inner sep=0pt, font=\scriptsize, text height=1.6ex, text depth=.4ex},
  bit/.style={minimum width=3mm, minimum height=5mm, rounded corners=1pt, font=\small},
  zero/.style={rounded corners=1pt, fill=zerofill},
  parity/.style={rounded corners=1pt, fill=border},
  inserted/.style={rounded corners=1pt, thick, draw=inserted, fill=insertedfill, text=inserted},
  deleted/.style={rounded corners=1pt, thick, densely dashed, draw=deleted, text=deleted},
  mended/.style={rounded corners=1pt, draw=good, text=good},
  part/.style={draw=muted, text=muted},
}"""
_CELL_MM, LETTER_MM = 3.3, 1.45
_RUNG_MM = 5.5
_SENT, _RECEIVED = 0, -6  # heights in millimetres


def word_tikz(figure: WordPicture) -> str:
    marks = figure.marks
    centre = figure.columns_of(marks.centre).start if marks else None
    rows = rows_of(figure.alignment, centre)
    pictures = [
        tikz_picture(
            _CELL_MM, _word_row(figure, span, numbered=len(rows.spans) > 1 or span.start > 0)
        )
        for span in rows.spans
    ]
    return "\n\\par\\smallskip\n".join(pictures + [remark(rows.remark)] * bool(rows.remark))


def bits_tikz(bits: Bits) -> str:
    def row(span: Span) -> Iterator[str]:
        for x, bit in enumerate(span.of(bits.word)):
            yield rf"\node[bit, fill=idle] at ({x},0) {{{bit}}};"
            if (number := span.start + x + 1) % 5 == 0 or x == 0:
                yield rf"\node[text=muted, font=\tiny] at ({x},-4.5) {{{number}}};"

    spans = rows_of(Alignment("", bits.word, None)).spans
    return "\n\\par\\smallskip\n".join(tikz_picture(_CELL_MM, row(span)) for span in spans)


def tikz_picture(unit: float, commands: Iterable[str]) -> str:
    """x counts in `unit` millimetres, and y in millimetres."""
    begin = rf"\begin{{tikzpicture}}[x={unit:.2f}mm, y=1mm]"
    return "\n".join([begin, *(f"  {command}" for command in commands), r"\end{tikzpicture}"])


def options_for(style: Style) -> str:
    """TikZ's options for a box in that style."""
    options = [f"text={style.ink}", "rounded corners=1pt"]
    options += [f"fill={style.fill}"] if style.fill else []
    options += [f"draw={style.edge}"] if style.edge else []
    options += ["densely dashed"] if style.dashed else []
    return ", ".join(options).replace("_", "")


def remark(text: str) -> str:
    """Small print under a figure."""
    return rf"{{\footnotesize\color{{muted}}{tex(text)}\par}}"


def fitting(names: Sequence[str], millimetres: float) -> str:
    """The first of `names` that is short enough, as LaTeX."""
    return tex(next((name for name in names if len(name) * LETTER_MM <= millimetres), ""))


def _word_row(figure: WordPicture, row: Span, numbered: bool) -> Iterator[str]:
    alignment, layout = figure.alignment, figure.layout
    yield rf"\path (-4.5,{_RECEIVED}) -- ({ROW_COLUMNS},{_RECEIVED});"  # so that the rows line up
    names = [(figure.names[0], _SENT)] if alignment.sent else []
    names += [] if figure.encoding else [(figure.names[1], _RECEIVED)]
    for name, y in names:
        yield rf"\node[right, font=\scriptsize\bfseries] at (-4.5,{y}) {{{name}}};"
    if numbered:
        first = (alignment.sent_before if figure.encoding else alignment.received_before)(
            row.start
        ) + 1
        yield rf"\node[right, text=muted, font=\tiny] at (-4.5,-9.5) {{from {first:,}}};"
    for part in layout.parts if layout else ():
        if figure.written is None or part.span.start < figure.written:
            yield from _bracket(alignment.sent_columns(part.span), row, part.names)
    yield from _cells(figure, row)
    if figure.sticky:
        yield from _line_signal(alignment, row)
    if figure.marks:
        yield from _marks(figure, figure.marks, row)
    yield from _ladder(figure, row)


def _cells(figure: WordPicture, row: Span) -> Iterator[str]:
    alignment, parts = figure.alignment, figure.layout.finest if figure.layout else []
    inserted, deleted = set(alignment.inserted), set(alignment.deleted)
    for column in range(row.start, row.stop):
        part = parts[index_at(parts, alignment.sent_before(column))] if parts else None
        style = f"fill={part.role.name.lower() if part else 'data'}fill"
        above = style, alignment.sent_bit(column)
        below = style if figure.aligned else "fill=datafill", alignment.received_bit(column)
        if figure.written is not None and column >= figure.written:
            above = "draw=border, densely dashed", "{}"
        elif column in inserted:
            above, below = ("text=inserted", "+"), ("inserted", "0")
        elif column in deleted:
            below = "deleted", "--"
        for y, (look, text) in ((_SENT, above), (_RECEIVED, below)):
            if text:
                yield rf"\node[bit, {look}] at ({column - row.start + 0.5},{y}) {{{text}}};"


def _line_signal(alignment: Alignment, row: Span) -> Iterator[str]:
    level = alignment.received.count("1", 0, alignment.received_before(row.start)) % 2
    errors = dict.fromkeys(alignment.inserted, "inserted, line width=2pt")
    errors |= dict.fromkeys(alignment.deleted, "deleted")
    for x, column in enumerate(range(row.start, row.stop)):
        before, level = level, level ^ (alignment.received_bit(column) == "1")
        style = errors.get(column, "thick, line cap=rect")
        yield rf"\draw[{style}, sharp corners] ({x},{9 + 3 * before}) |- ({x + 1},{9 + 3 * level});"
    yield r"\node[right, font=\scriptsize\bfseries] at (-4.5,10.5) {Line};"


def _bracket(columns: Span, row: Span, names: Sequence[str]) -> Iterator[str]:
    left, right = max(columns.start - row.start, 0), min(columns.stop - row.start, row.size)
    if right > left:
        name = fitting(names, (right - left) * _CELL_MM)
        yield rf"\draw[part] ({left}.1,3.3) -- node[above=1pt] {{{name}}} ({right - 1}.9,3.3);"


def _ladder(figure: WordPicture, row: Span) -> Iterator[str]:
    for place, rung in enumerate(figure.rungs):
        y = -15 - place * _RUNG_MM
        yield rf"\node[right, text=muted] at (-4.5,{y}) {{{tex(rung.label)}}};"
        for segment in rung.segments:
            columns = figure.columns_of(segment.span)
            left, right = max(columns.start - row.start, 0), min(columns.stop - row.start, row.size)
            if right > left:
                name = fitting(segment.names, (right - left) * _CELL_MM)
                corners = f"({left}.1,{y - 2.2:.1f})", f"({right - 1}.9,{y + 2.2:.1f})"
                options = options_for(segment.style)
                yield rf"\path[{options}] {corners[0]} rectangle node {{{name}}} {corners[1]};"


def _marks(figure: WordPicture, marks: Marks, row: Span) -> Iterator[str]:
    column_of = figure.alignment.column_of_received
    if marks.cut is not None and (last := column_of(marks.cut - 1)) in row:
        yield rf"\draw[very thick, densely dashed] ({last + 1 - row.start},-2.6) -- +(0,-7);"
    if marks.key is not None:
        key = min(column_of(marks.key), figure.alignment.columns - 1)
        if key in row:
            x, side = key - row.start + 0.5, "left" if key > row.start + 30 else "right"
            yield rf"\node[text=accent] at ({x},-10.7) {{$\blacktriangle$}};"
            yield rf"\node[text=accent, {side}=1.5mm] at ({x},-10.7) {{key index}};"
