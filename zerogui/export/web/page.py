"""A deck as HTML. Its script only shows and hides slides; without it, all of them are shown."""

import base64
import hashlib
from collections.abc import Mapping
from html import escape

from zerogui.assets import resource
from zerogui.export.web.markup import paragraphs, prose, section
from zerogui.export.web.slides import Deck
from zerogui.version import __version__

Palette = Mapping[str, str]  # the colours of a theme, by name

ROOM = 4_500_000  # bytes for slides; with the fonts and the notes, a page stays under 5 MB
_MOST_LINKS = 12  # more stops than this get a slider
_FONTS = {400: "Inter-Regular.woff2", 600: "Inter-SemiBold.woff2"}
_FONT_NOTICE = "Inter is Copyright 2016-2022 The Inter Project Authors, SIL Open Font License 1.1."


def html_of(deck: Deck, light: Palette, dark: Palette) -> str:
    """The page follows the reader's choice of a light or a dark theme."""
    script = _read("page.js")
    slides = (
        section(each, f"{deck.unit} {each.number:,} of {deck.total:,}") for each in deck.slides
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
<p class="subtitle" dir="auto">{prose(deck.subtitle)}</p>
<div class="notes">{paragraphs(deck.notes)}</div>
</header>
<main>
{"".join(slides)}</main>
{_controls(deck)}
</body>
</html>
"""


def _policy(script: str) -> str:
    """The browser itself then refuses any other script, and any use of the network."""
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    return (
        "default-src 'none'; font-src data:; img-src data:; style-src 'unsafe-inline'; "
        f"script-src 'sha256-{digest}'"
    )


def _controls(deck: Deck) -> str:
    has_both_kinds = not all(slide.key for slide in deck.slides)
    few = deck.unit == "Stop" and deck.total <= _MOST_LINKS
    links = (f'<a href="#{each.number}">{each.number}</a>' for each in deck.slides if few)
    return f"""<nav aria-label="Moving through the page">
<button id="back" title="Left arrow or Page Up">Back</button>
<button id="next" title="Right arrow, Page Down or Space">Next</button>
<label title="K"{"" if has_both_kinds else " hidden"}>\
<input id="keys" type="checkbox" checked> Key steps only</label>
<input id="slider" type="range" min="0" max="{len(deck.slides) - 1}" aria-label="{deck.unit}"\
{" hidden" if few else ""}>
<span id="links">{"".join(links)}</span>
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
