"""The figures as TikZ, in styles that a lecturer can change in one place."""

from collections.abc import Iterator, Sequence

from zerogui.explain.layout import index_at
from zerogui.explain.marks import Marks
from zerogui.export.article import Bits, BucketFigure, WordFigure
from zerogui.export.rows import ROW_COLUMNS, rows_of
from zerogui.export.tex_text import tex
from zerogui.lab.alignment import Alignment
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
  focus/.style={thick, draw=accent, text=accent},
}"""
_CELL_MM, _LETTER_MM, _WIDTH_MM = 3.3, 1.45, 160
_MOST_BUCKETS, _MOST_BLOCKS = 28, 10
_SENT, _RECEIVED = 0, -6  # heights in millimetres


def word_tikz(figure: WordFigure) -> str:
    marks = figure.marks
    centre = _columns(figure, marks.centre).start if marks else None
    rows = rows_of(figure.alignment, centre)
    pictures = [
        _picture(_CELL_MM, _word_row(figure, span, numbered=len(rows.spans) > 1 or span.start > 0))
        for span in rows.spans
    ]
    return "\n\\par\\smallskip\n".join(pictures + [_remark(rows.remark)] * bool(rows.remark))


def bits_tikz(bits: Bits) -> str:
    def row(span: Span) -> Iterator[str]:
        for x, bit in enumerate(span.of(bits.word)):
            yield rf"\node[bit, fill=idle] at ({x},0) {{{bit}}};"
            if (number := span.start + x + 1) % 5 == 0 or x == 0:
                yield rf"\node[text=muted, font=\tiny] at ({x},-4.5) {{{number}}};"

    spans = rows_of(Alignment("", bits.word, None)).spans
    return "\n\\par\\smallskip\n".join(_picture(_CELL_MM, row(span)) for span in spans)


def buckets_tikz(figure: BucketFigure) -> str:
    buckets, caption = figure.buckets, figure.caption
    wrong = (buckets.received != buckets.reference).nonzero()[0]
    centre = buckets.current or (int(wrong[0]) + 1 if len(wrong) else 1)
    first = max(min(centre - _MOST_BUCKETS // 2, len(buckets) - _MOST_BUCKETS + 1), 1)
    shown = range(first, min(first + _MOST_BUCKETS, len(buckets) + 1))
    if len(shown) < len(buckets):
        caption += f"  ·  an excerpt: buckets {first:,} to {shown[-1]:,} of {len(buckets):,}"
    pitch = min(_WIDTH_MM / len(shown), 14)
    return f"{_picture(pitch, _stacks(figure, shown, pitch))}\n\\par\\smallskip\n{_remark(caption)}"


def _picture(unit: float, commands: Iterator[str]) -> str:
    begin = rf"\begin{{tikzpicture}}[x={unit:.2f}mm, y=1mm]"
    return "\n".join([begin, *(f"  {command}" for command in commands), r"\end{tikzpicture}"])


def _remark(text: str) -> str:
    return rf"{{\footnotesize\color{{muted}}{tex(text)}\par}}"


def _fitting(names: Sequence[str], millimetres: float) -> str:
    return tex(next((name for name in names if len(name) * _LETTER_MM <= millimetres), ""))


def _columns(figure: WordFigure, span: Span) -> Span:
    alignment = figure.alignment
    return (alignment.sent_columns if figure.marks_sent else alignment.received_columns)(span)


def _word_row(figure: WordFigure, row: Span, numbered: bool) -> Iterator[str]:
    alignment, layout = figure.alignment, figure.layout
    yield rf"\path (-4.5,{_RECEIVED}) -- ({ROW_COLUMNS},{_RECEIVED});"  # so that the rows line up
    names = [("Sent", _SENT)] * bool(alignment.sent) + [("Received", _RECEIVED)]
    for name, y in names:
        yield rf"\node[right, font=\scriptsize\bfseries] at (-4.5,{y}) {{{name}}};"
    if numbered:
        first = alignment.received_before(row.start) + 1
        yield rf"\node[right, text=muted, font=\tiny] at (-4.5,-9.5) {{from {first:,}}};"
    for part in layout.parts if layout else ():
        yield from _bracket("part", alignment.sent_columns(part.span), row, part.names, above=True)
    yield from _cells(figure, row)
    if figure.sticky:
        yield from _line_signal(alignment, row)
    if figure.marks:
        yield from _marks(figure, figure.marks, row)


def _cells(figure: WordFigure, row: Span) -> Iterator[str]:
    alignment, parts = figure.alignment, figure.layout.finest if figure.layout else []
    inserted, deleted = set(alignment.inserted), set(alignment.deleted)
    for column in range(row.start, row.stop):
        part = parts[index_at(parts, alignment.sent_before(column))] if parts else None
        style = f"fill={part.role.name.lower() if part else 'data'}fill"
        above = style, alignment.sent_bit(column)
        below = style if figure.aligned else "fill=datafill", alignment.received_bit(column)
        if column in inserted:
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


def _bracket(
    style: str, columns: Span, row: Span, names: Sequence[str], above: bool = False
) -> Iterator[str]:
    left, right = max(columns.start - row.start, 0), min(columns.stop - row.start, row.size)
    if right > left:
        y, side = (3.3, "above") if above else (-9.3, "below")
        name = _fitting(names, (right - left) * _CELL_MM)
        yield rf"\draw[{style}] ({left}.1,{y}) -- node[{side}=1pt] {{{name}}} ({right - 1}.9,{y});"


def _marks(figure: WordFigure, marks: Marks, row: Span) -> Iterator[str]:
    column_of = figure.alignment.column_of_received
    for bracket in marks.brackets:
        style = "focus" if bracket.span == marks.focus else "part"
        yield from _bracket(style, _columns(figure, bracket.span), row, bracket.names)
    if marks.cut is not None and (last := column_of(marks.cut - 1)) in row:
        yield rf"\draw[very thick, densely dashed] ({last + 1 - row.start},-2.6) -- +(0,-10);"
    if marks.key is not None:
        key = min(column_of(marks.key), figure.alignment.columns - 1)
        if key in row:
            x, side = key - row.start + 0.5, "left" if key > row.start + 30 else "right"
            yield rf"\node[text=accent] at ({x},-14.5) {{$\blacktriangle$}};"
            yield rf"\node[text=accent, {side}=1.5mm] at ({x},-14.5) {{{tex(marks.key_name)}}};"


def _stacks(figure: BucketFigure, shown: range, pitch: float) -> Iterator[str]:
    buckets = figure.buckets
    window = slice(shown.start - 1, shown.stop - 1)
    heights = [h[window].tolist() for h in (buckets.now, buckets.reference, buckets.received)]
    tallest = max(3, *map(max, heights))
    unit = min(30 / tallest, 5)
    stride = 1 + int(len(str(shown[-1])) * _LETTER_MM / pitch)
    for x, (bucket, now, reference, received) in enumerate(zip(shown, *heights, strict=True)):
        parity = buckets.parity and bucket == len(buckets)
        for style, low, high, sign in (
            ("parity" if parity else "zero", 0, min(now, reference, received), ""),
            ("inserted", reference, now, "+1"),
            ("deleted", now, reference, "−1"),
            ("mended, densely dashed", max(now, reference), received, "✓"),
            ("mended, fill=goodfill", received, min(now, reference), "✓"),
        ):
            apart = tallest <= _MOST_BLOCKS
            blocks = [(z, z + 1) for z in range(low, high)] if apart else [(low, high)]
            for bottom, top in blocks if high > low else ():
                label = f" node {{{tex(sign)}}}" if sign and (top - bottom) * unit >= 3 else ""
                corners = f"({x}.14,{bottom * unit + 0.4:.1f})", f"({x}.86,{top * unit + 0.01:.2f})"
                yield rf"\path[{style}] {corners[0]} rectangle{label} {corners[1]};"
        names = buckets.names_of(bucket, figure.form)
        name = _fitting((*names, str(bucket)), pitch * stride) if x % stride == 0 else ""
        yield rf"\draw[part] ({x}.07,0) -- node[below=2pt] {{{name}}} ({x}.93,0);"
        above = max(now, reference, received) * unit + 2.5
        yield rf"\node[font=\scriptsize\bfseries] at ({x}.5,{above:.1f}) {{{now}}};"
