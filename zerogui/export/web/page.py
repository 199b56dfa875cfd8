"""A whole HTML file: its styles, fonts and script, round the frames."""

import base64
import hashlib
from collections.abc import Mapping

from zerogui.assets import resource
from zerogui.export.web.markup import Content, Html, joined, tag
from zerogui.picture.colours import DARK, LIGHT
from zerogui.version import __version__

_FONTS = {400: "Inter-Regular.woff2", 600: "Inter-SemiBold.woff2"}
_FONT_NOTICE = "Inter is Copyright 2016-2022 The Inter Project Authors, SIL Open Font License 1.1."


def document(title: str, *content: Content, live: bool = False, **body: object) -> Html:
    """The page follows the reader's choice of a light or a dark theme.

    Its body is left open, as HTML allows, so that the live page's runtime can follow it.
    """
    script = page_file("page.js")
    head = tag(
        "head",
        tag("meta", charset="utf-8"),
        tag("meta", http_equiv="Content-Security-Policy", content=_policy(script, live)),
        tag("meta", name="viewport", content="width=device-width, initial-scale=1"),
        tag("meta", name="generator", content=f"zerogui {__version__}"),
        tag("link", rel="icon", href=data_address("image/svg+xml", _bytes("icons", "zerogui.svg"))),
        tag("title", title),
        tag("style", _style()),
        tag("script", script),
    )
    speech = tag("div", id="speech", role="status")
    opened = Html(tag("body", speech, *content, **body).removesuffix("</body>"))
    return joined(Html('<!doctype html>\n<html lang="en">'), head, opened)


def page_file(name: str) -> Html:
    """One of our own scripts or style sheets."""
    return Html(_bytes("page", name).decode())


def data_address(kind: str, content: bytes) -> str:
    """An address that holds its file."""
    return f"data:{kind};base64,{base64.b64encode(content).decode()}"


def _policy(script: str, live: bool) -> str:
    """The browser itself then refuses any use of the network."""
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    python = " data: 'wasm-unsafe-eval'" if live else ""
    return (
        "default-src 'none'; form-action 'none'; font-src data:; img-src data:; "
        f"style-src 'unsafe-inline'; script-src 'sha256-{digest}'{python}"
    )


def _style() -> Html:
    faces = (
        f"@font-face {{ font-family: Inter; font-weight: {weight}; "
        f"src: url({data_address('font/woff2', _bytes('fonts', name))}); }}"
        for weight, name in _FONTS.items()
    )
    themes = (
        _variables(LIGHT.by_name),
        f"@media screen and (prefers-color-scheme: dark) {{ {_variables(DARK.by_name)} }}",
    )
    return Html("\n".join([f"/* {_FONT_NOTICE} */", *faces, *themes, page_file("page.css")]))


def _variables(palette: Mapping[str, str]) -> str:
    return f":root {{ {' '.join(f'--{name}: {colour};' for name, colour in palette.items())} }}"


def _bytes(*names: str) -> bytes:
    return resource(*names).read_bytes()
