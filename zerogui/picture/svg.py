"""A picture as SVG."""

import struct
import zlib
from base64 import b64encode
from collections.abc import Callable, Iterator, Mapping, Sequence
from html import escape
from itertools import groupby
from math import ceil
from operator import itemgetter
from typing import TypeAlias

from zerogui.picture.colours import strength_of
from zerogui.picture.font import FAMILY
from zerogui.picture.shapes import DASHES, Bars, Cell, Line, Picture, Raster, Shape

MARGIN = 2  # pixels on each side, for lines on the edge
GLYPH_EM = 1000  # units
_ENLARGED = 6  # times, at the most

# For a text, and whether it is bold: the path of each letter, and its x and y.
Glyphs: TypeAlias = Callable[[str, bool], Sequence[tuple[str, int, int]]]


def svg_of(picture: Picture, palette: Mapping[str, str] | None = None, extra: str = "") -> str:
    """An `svg` element whose text is text, and whose coordinates are the picture's.

    With no `palette`, a colour is the page's CSS variable for its role, such as `--accent`.
    `extra` is markup to put over the picture.
    """
    groups = _groups(picture, palette, _text)
    width, height = (number(size + 2 * MARGIN) for size in (picture.width, picture.height))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="-{MARGIN} -{MARGIN} {width} {height}" role="img" '
        f'aria-label="{escape(picture.spoken)}" font-family="{FAMILY}, sans-serif" '
        f'text-anchor="middle" stroke-linejoin="round">{groups}{extra}</svg>'
    )


def svg_file(picture: Picture, palette: Mapping[str, str], title: str, glyphs_of: Glyphs) -> str:
    """A file that looks the same without our font, because its letters are outlines."""
    known: dict[str, int] = {}

    def letters(cell: Cell) -> str:
        size, (x, _, y) = int(cell.size), cell.baseline
        place = f"translate({number(x)} {number(y)})"
        uses = "".join(
            f'<use xlink:href="#g{known.setdefault(path, len(known))}" x="{left}" y="{top}"/>'
            for path, left, top in glyphs_of(cell.text, cell.style.bold)
        )
        scale = f"scale({size / GLYPH_EM})"
        return f'<g transform="{place} {scale}" aria-label="{escape(cell.text)}">{uses}</g>'

    groups = _groups(picture, palette, letters).replace("<image href", "<image xlink:href")
    outlines = "".join(f'<path id="g{name}" d="{path}"/>' for path, name in known.items())
    width, height = number(picture.width), number(picture.height)
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n<svg xmlns="http://www.w3.org/2000/svg" '
        f'xmlns:xlink="http://www.w3.org/1999/xlink" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" stroke-linejoin="round"><title>{escape(title)}</title>'
        f"<desc>{escape(picture.spoken)}</desc><defs>{outlines}</defs>{groups}</svg>\n"
    )


def box_of(cell: Cell) -> str:
    """The attributes of a `rect` that covers the cell."""
    x, y, width, height, radius = map(number, (*cell[:4], cell.radius))
    return f'x="{x}" y="{y}" width="{width}" height="{height}" rx="{radius}"'


def number(value: float) -> str:
    return f"{value:.1f}".removesuffix(".0")


def _groups(
    picture: Picture, palette: Mapping[str, str] | None, letters: Callable[[Cell], str]
) -> str:
    parts = (part for shape in picture.strokes() for part in _elements(shape, palette, letters))
    return "".join(
        f'<g style="{style}">{"".join(element for _, element in run)}</g>'
        for style, run in groupby(parts, key=itemgetter(0))
    )


def _text(cell: Cell) -> str:
    left, right, y = cell.baseline
    place = f'x="{number((left + right) / 2)}" y="{number(y)}"'
    return f"<text {place}>{escape(cell.text, quote=False)}</text>"


def _elements(
    shape: Shape, palette: Mapping[str, str] | None, letters: Callable[[Cell], str]
) -> Iterator[tuple[str, str]]:
    """Each element's style, and its markup."""

    def colour(role: str | None) -> str:
        if role is None:
            return "none"
        name, opacity = strength_of(role)
        faint = f";fill-opacity:{opacity}" * (opacity < 1)
        return (palette[name] if palette else f"var(--{name})") + faint

    def stroke(role: str | None, width: float, dashed: bool) -> str:
        dashes = f";stroke-dasharray:{' '.join(number(each * width) for each in DASHES)}"
        line = f";stroke:{colour(role)};stroke-width:{number(width)}{dashes * dashed}"
        return line if role and width else ""

    match shape:
        case Bars(boxes, fill) if boxes:
            path = "".join("M{0} {1}h{2}v{3}h-{2}z".format(*map(number, box)) for box in boxes)
            yield f"fill:{colour(fill)}", f'<path d="{path}"/>'
        case Raster():
            x, y, width, height = map(number, shape[:4])
            place = f'x="{x}" y="{y}" width="{width}" height="{height}" preserveAspectRatio="none"'
            source = f"data:image/png;base64,{b64encode(_png_of(shape)).decode()}"
            yield "image-rendering:pixelated", f'<image href="{source}" {place}/>'
        case Line(points, ink, _, dashed, fill):
            corners = " ".join(f"{number(x)},{number(y)}" for x, y in points)
            paint = f"fill:{colour(fill)}{stroke(ink, shape.thickness, dashed)}"
            yield paint, f'<polyline points="{corners}"/>'
        case Cell(text=text, style=style, size=size):
            if style.fill or style.edge:
                edge = stroke(style.edge, shape.edge_width, style.dashed)
                yield f"fill:{colour(style.fill)}{edge}", f"<rect {box_of(shape)}/>"
            if text.strip():
                font = f"font-size:{int(size)}px{';font-weight:600' * style.bold}"
                font += ";white-space:pre" * ("  " in text or text != text.strip())
                yield f"fill:{colour(style.ink)};{font}", letters(shape)


def _png_of(raster: Raster) -> bytes:
    """Enlarged, because WebKit smooths an SVG's images whatever their style says."""
    rows = raster.enlarged(min(ceil(raster.width / raster.columns), _ENLARGED))
    header = struct.pack(">IIBBBBB", len(rows[0]) // 3, len(rows), 8, 2, 0, 0, 0)
    pixels = zlib.compress(b"".join(b"\0" + row for row in rows))
    chunks = (b"IHDR" + header, b"IDAT" + pixels, b"IEND")
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk))
        for chunk in chunks
    )
