"""A scene as TikZ: its buckets, and its cells and lines."""

from collections.abc import Iterator

from zerogui.explain.buckets import Buckets
from zerogui.explain.scenes.scene import zero_label
from zerogui.export.article import SceneFigure
from zerogui.export.tex_text import tex
from zerogui.export.tikz import LETTER_MM, fitting, options_for, remark, tikz_picture
from zerogui.picture.shapes import Cell, Line, Picture

_WIDTH_MM, _EM_MM, _POINTS_IN_A_MM = 160, 2.9, 2.845
_MOST_BUCKETS, _MOST_BLOCKS = 28, 10


def scene_tikz(figure: SceneFigure) -> str:
    """The buckets over the picture, and any notes under both."""
    scene, parts, notes = figure.scene, [], [figure.scene.note]
    if buckets := scene.buckets:
        shown = _excerpt(buckets)
        pitch = min(_WIDTH_MM / len(shown), 16)
        parts.append(tikz_picture(pitch, _stacks(buckets, figure, shown, pitch)))
        notes.insert(0, f"the buckets of {buckets.title}")
        if len(shown) < len(buckets):
            notes.append(f"an excerpt: buckets {shown[0]:,} to {shown[-1]:,} of {len(buckets):,}")
        if buckets.shows_truth:
            notes.append("only the sent word tells the marked zeros")
    if scene.picture.shapes:
        em = min(_EM_MM, _WIDTH_MM / scene.picture.width)
        parts.append(tikz_picture(1, _shapes(scene.picture, em)))
    if any(notes):
        parts.append(remark("  ·  ".join(filter(None, notes))))
    return "\n\\par\\smallskip\n".join(parts)


def _shapes(picture: Picture, em: float) -> Iterator[str]:
    def point(x: float, y: float) -> str:
        return f"({x * em:.2f},{-y * em:.2f})"

    for shape in picture.shapes:
        if isinstance(shape, Line):
            dashes = ", densely dashed" if shape.dashed else ""
            path = " -- ".join(point(*each) for each in shape.points)
            width = f"line width={0.45 * shape.weight:.2f}pt"
            yield rf"\draw[draw={shape.ink}, {width}{dashes}] {path};"
            continue
        assert isinstance(shape, Cell)
        size = shape.size * em * _POINTS_IN_A_MM
        font = rf"\fontsize{{{size:.1f}}}{{{size:.1f}}}\selectfont"
        font += r"\bfseries" if shape.style.bold and shape.style.fill else ""
        node = f" node[font={font}] {{{tex(shape.text)}}}" if shape.text else ""
        corners = point(shape.x, shape.bottom), point(shape.right, shape.y)
        yield rf"\path[{options_for(shape.style)}] {corners[0]} rectangle{node} {corners[1]};"
        if shape.struck:
            yield rf"\draw[muted] {corners[0]} -- {corners[1]};"


def _excerpt(buckets: Buckets) -> range:
    wrong = (buckets.received != buckets.reference).nonzero()[0]
    centre = buckets.current or (int(wrong[0]) + 1 if len(wrong) else 1)
    first = max(min(centre - _MOST_BUCKETS // 2, len(buckets) - _MOST_BUCKETS + 1), 1)
    return range(first, min(first + _MOST_BUCKETS, len(buckets) + 1))


def _stacks(buckets: Buckets, figure: SceneFigure, shown: range, pitch: float) -> Iterator[str]:
    window = slice(shown.start - 1, shown.stop - 1)
    heights = [h[window].tolist() for h in (buckets.now, buckets.reference, buckets.received)]
    tallest = max(3, *map(max, heights))
    unit = min(20 / tallest, 5)
    stride = 1 + int(len(str(shown[-1])) * LETTER_MM / pitch)
    for x, (bucket, now, reference, received) in enumerate(zip(shown, *heights, strict=True)):
        parity = buckets.parity and bucket == len(buckets)
        written = zero_label(buckets, bucket, figure.scene.zeros, figure.form)
        written = written if len(written) * LETTER_MM < 0.7 * pitch else ""
        for style, low, high, sign in (
            ("parity" if parity else "zero", 0, min(now, reference, received), written),
            ("inserted", reference, now, written or "+1"),
            ("deleted", now, reference, written or "−1"),
            ("mended, densely dashed", max(now, reference), received, "✓"),
            ("mended, fill=goodfill", received, min(now, reference), "✓"),
        ):
            apart = tallest <= _MOST_BLOCKS
            blocks = [(z, z + 1) for z in range(low, high)] if apart else [(low, high)]
            for bottom, top in blocks if high > low else ():
                label = f" node {{{tex(sign)}}}" if sign and (top - bottom) * unit >= 3 else ""
                corners = f"({x}.14,{bottom * unit + 0.4:.1f})", f"({x}.86,{top * unit + 0.01:.2f})"
                yield rf"\path[{style}] {corners[0]} rectangle{label} {corners[1]};"
        names = ("parity", "p") if parity else (f"bucket {bucket}", str(bucket))
        name = fitting(names, pitch * stride) if x % stride == 0 else ""
        yield rf"\draw[part] ({x}.07,0) -- node[below=2pt] {{{name}}} ({x}.93,0);"
        above = max(now, reference, received) * unit + 2.5
        yield rf"\node[font=\scriptsize\bfseries] at ({x}.5,{above:.1f}) {{{now}}};"
