"""A picture as TikZ, for pdflatex."""

from collections.abc import Callable, Iterator, Mapping
from itertools import groupby

from zerogui.picture.colours import strength_of
from zerogui.picture.shapes import DASHES, Bars, Cell, Line, Picture, Raster, Shape

_POINTS = 0.75  # in a pixel, at 96 pixels to the inch
_LARGER = 1.1  # Inter looks that much larger than TeX's type of the same size
_SHORT = 3  # characters; a longer text gets its width in Inter, to line up with its neighbours
_MACROS = r"""\newcommand{\type}[1]{\fontsize{#1bp}{#1bp}\sffamily}
\newcommand{\fitted}[2]{\resizebox{#1bp}{\height}{#2}}
\tikzset{picture/.style={x=.75bp, y=-.75bp, line join=round,
  every node/.style={anchor=base, inner sep=0pt}}}"""


def definitions(palette: Mapping[str, str]) -> str:
    """What a preamble needs, after the package tikz: each colour by its role, and three macros."""
    colours = (
        rf"\definecolor{{{_colour(role)}}}{{HTML}}{{{value[1:].upper()}}}"
        for role, value in palette.items()
    )
    return "\n".join([*colours, _MACROS])


def tikz_of(picture: Picture, tex: Callable[[str], str]) -> str:
    """A `tikzpicture` in the picture's own coordinates. `tex` turns plain text into source."""
    commands = (command for shape in picture.strokes() for command in _commands(shape, tex))
    bounds = rf"\useasboundingbox {_box(0, 0, picture.width, picture.height)};"
    return (
        "\n  ".join([r"\begin{tikzpicture}[picture]", bounds, *commands]) + "\n\\end{tikzpicture}"
    )


def _commands(shape: Shape, tex: Callable[[str], str]) -> Iterator[str]:
    match shape:
        case Bars(boxes, fill) if boxes:
            yield rf"\path[{_paint(fill)}] " + "\n    ".join(_box(*box) for box in boxes) + ";"
        case Line(points, ink, _, dashed, fill):
            path = " -- ".join(_point(*point) for point in points)
            yield rf"\path[{_paint(fill, ink, shape.thickness, dashed)}] {path};"
        case Raster():
            yield from _pixels(shape)
        case Cell(text=text, style=style, size=size):
            if style.fill or style.edge:
                paint = _paint(style.fill, style.edge, shape.edge_width, style.dashed)
                corners = f"rounded corners={shape.radius * _POINTS:.1f}bp"
                yield rf"\path[{paint}, {corners}] {_box(*shape[:4])};"
            if words := text.strip():
                font = (
                    rf"\type{{{int(size) * _POINTS * _LARGER:.1f}}}"
                    + r"\bfseries\boldmath" * style.bold
                )
                source, (left, right, y) = tex(words), shape.baseline
                if len(words) > _SHORT:
                    source = rf"\fitted{{{(right - left) * _POINTS:.1f}}}{{{source}}}"
                place = _point((left + right) / 2, y)
                yield rf"\node[text={_colour(style.ink)}, font={font}] at {place} {{{source}}};"


def _pixels(raster: Raster) -> Iterator[str]:
    """A box for each run of one colour."""
    width, height = raster.width / raster.columns, raster.height / len(raster.rows)
    for down, row in enumerate(raster.rows):
        left = raster.x
        for (red, green, blue), run in groupby(row[at : at + 3] for at in range(0, len(row), 3)):
            long = width * len(list(run))
            box = _box(left, raster.y + down * height, long, height)
            yield rf"\path[fill={{rgb,255:red,{red};green,{green};blue,{blue}}}] {box};"
            left += long


def _paint(fill: str | None, ink: str | None = None, width: float = 0, dashed: bool = False) -> str:
    options = []
    if fill:
        role, opacity = strength_of(fill)
        options += [f"fill={_colour(role)}", *[f"fill opacity={opacity}"] * (opacity < 1)]
    if ink and width:
        on, off = (each * width * _POINTS for each in DASHES)
        options += [f"draw={_colour(ink)}", f"line width={width * _POINTS:.2f}bp"]
        options += [f"dash pattern=on {on:.1f}bp off {off:.1f}bp"] * dashed
    return ", ".join(options)


def _colour(role: str) -> str:
    return role.replace("_", "")


def _point(x: float, y: float) -> str:
    return f"({x:.1f},{y:.1f})"


def _box(x: float, y: float, width: float, height: float) -> str:
    return f"{_point(x, y)} rectangle {_point(x + width, y + height)}"
