"""A deck as HTML. Its script only shows and hides slides; without it, all of them are shown."""

import base64
import hashlib
import re
from collections.abc import Iterable, Mapping
from html import escape

from zerogui.assets import resource
from zerogui.export.article import Paragraph
from zerogui.export.web.slides import Deck, Drawing, Listing, Slide, Svg
from zerogui.version import __version__

Palette = Mapping[str, str]  # the colours of a theme, by name

_FORMULA = re.compile(r"((?<!\S)\S+(?: [=≡≤≥+−×] \S+)+)")
_FONTS = {400: "Inter-Regular.woff2", 600: "Inter-SemiBold.woff2"}
_FONT_NOTICE = "Inter is Copyright 2016-2022 The Inter Project Authors, SIL Open Font License 1.1."


def html_of(deck: Deck, light: Palette, dark: Palette) -> str:
    """The page follows the reader's choice of a light or a dark theme."""
    script = _read("page.js")
    slides = (
        _slide(each, f"{deck.unit} {each.number:,} of {deck.total:,}") for each in deck.slides
    )
    return f"""<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{_policy(script)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="zerogui {__version__}">
<link rel="icon" href="{_data("image/svg+xml", "icons", "zerogui.svg")}">
<title>{escape(deck.title)}</title>
<style>
{_fonts()}
:root, .paper {{ {_variables(light)} }}
@media screen and (prefers-color-scheme: dark) {{ :root {{ {_variables(dark)} }} }}
{_read("page.css")}</style>
<script>{script}</script>
</head>
<body data-opening="{deck.opening}">
<header>
<h1 dir="auto">{escape(deck.title)}</h1>
<p class="subtitle" dir="auto">{_prose(deck.subtitle)}</p>
<div class="notes">{_paragraphs(deck.notes)}</div>
</header>
<main>
{"".join(slides)}</main>
{_controls(deck)}
</body>
</html>
"""


def size_of(slide: Slide) -> int:
    """About how many bytes a slide adds to its page."""
    return len(_slide(slide, "").encode())


def _policy(script: str) -> str:
    """The browser itself then refuses any other script, and any use of the network."""
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    return (
        "default-src 'none'; font-src data:; img-src data:; style-src 'unsafe-inline'; "
        f"script-src 'sha256-{digest}'"
    )


def _slide(slide: Slide, position: str) -> str:
    word = f'<div class="card word">{_figure(slide.word)}</div>' if slide.word else ""
    return f"""<section data-number="{slide.number}" aria-label="{position}"\
{" data-key" if slide.key else ""}>
{word}
<div class="card stage">
<div class="heading"><h2 dir="auto">{escape(slide.title)}</h2><p>{escape(slide.note)}</p></div>
{"".join(map(_figure, slide.stage))}
</div>
<div class="side">
<div class="card text">{_paragraphs(slide.text)}</div>
{_listing(slide.listing) if slide.listing else ""}
</div>
</section>
"""


def _figure(drawing: Drawing) -> str:
    wide, narrow = drawing.wide, drawing.narrow
    pictures = _svg(wide, "wide") + _svg(narrow, "narrow") if narrow else _svg(wide, "only")
    return f'<figure role="img" aria-label="{escape(drawing.description)}">{pictures}</figure>'


def _svg(svg: Svg, kind: str) -> str:
    width, height = round(svg.width), round(svg.height)
    return (
        f'<svg class="{kind}{"" if svg.themed else " paper"}" viewBox="0 0 {width} {height}" '
        f'style="--width:{width}px;--height:{height}px">{svg.elements}</svg>'
    )


def _paragraphs(paragraphs: Iterable[Paragraph]) -> str:
    return "".join(map(_paragraph, paragraphs))


def _paragraph(paragraph: Paragraph) -> str:
    lead = f"<b>{escape(paragraph.lead)}</b>" if paragraph.lead else ""
    parts = filter(None, (escape(paragraph.tag), lead, _prose(paragraph.text)))
    return f'<p dir="auto" style="color:var(--{paragraph.colour})">{" ".join(parts)}</p>'


def _prose(text: str) -> str:
    """A formula stays on one line if it can."""
    pieces = map(escape, _FORMULA.split(text))
    return "".join(
        f'<span class="formula">{piece}</span>' if place % 2 else piece
        for place, piece in enumerate(pieces)
    )


def _listing(listing: Listing) -> str:
    rows = (
        ('<tr aria-current="step">' if line.name == listing.current else "<tr>")
        + "".join(f"<td>{escape(cell)}" for cell in (line.number, line.text, line.value))
        for line in listing.lines
    )
    title = f"<h3>{escape(listing.title)}</h3>"
    return f'<div class="card listing">{title}<table>{"".join(rows)}</table></div>'


def _controls(deck: Deck) -> str:
    has_both_kinds = not all(slide.key for slide in deck.slides)
    return f"""<nav aria-label="Moving through the page">
<button id="back" title="Left arrow or Page Up">Back</button>
<button id="next" title="Right arrow, Page Down or Space">Next</button>
<label title="K"{"" if has_both_kinds else " hidden"}>\
<input id="keys" type="checkbox" checked> Key steps only</label>
<input id="slider" type="range" min="0" max="{len(deck.slides) - 1}" aria-label="{deck.unit}">
<output id="position"></output>
</nav>"""


def _fonts() -> str:
    faces = (
        f"@font-face {{ font-family: Inter; font-weight: {weight}; "
        f"src: url({_data('font/woff2', 'fonts', name)}); }}"
        for weight, name in _FONTS.items()
    )
    return "\n".join([f"/* {_FONT_NOTICE} */", *faces])


def _variables(palette: Palette) -> str:
    return " ".join(f"--{name}: {colour};" for name, colour in palette.items())


def _data(kind: str, *names: str) -> str:
    return f"data:{kind};base64,{base64.b64encode(resource(*names).read_bytes()).decode()}"


def _read(name: str) -> str:
    return resource("page", name).read_text(encoding="utf-8")
