"""The elements of a page. A plain `str` is always text, and is escaped here.

resources/page/page.js reads these attributes:

    data-do      the intent that a control sends, as JSON
    data-keys    the keys that press it
    data-id      elements of one id are one thing, which keeps its focus from frame to frame
    data-reveal  what is new, and is scrolled into view
    data-focus   what takes the focus when the control that had it has gone
"""

import json
import re
from collections.abc import Callable, Iterable
from html import escape
from typing import TypeAlias

from zerogui.explain.table import Table
from zerogui.export.tex_table import shortened_rows
from zerogui.session.moment import Moment, Remark

BACK_KEYS, NEXT_KEYS = "ArrowLeft PageUp", "ArrowRight PageDown Space"

_MOST_LINKS = 16
_FORMULA = re.compile(r"((?<!\S)\S+(?: [=≡≤≥+−×] \S+)+)")
_EMPTY_ELEMENTS = ("input", "img", "meta", "link")


class Html(str):
    """Markup, in which all text has been escaped."""


Content: TypeAlias = "str | Iterable[Content] | None"


def joined(*parts: Content) -> Html:
    """
    >>> joined("<b>", [tag("i", "&"), None])
    '&lt;b&gt;<i>&amp;</i>'
    """
    return Html("".join(map(_markup, filter(None, parts))))


def tag(element: str, /, *content: Content, **attributes: object) -> Html:
    """`element` may end in classes. An attribute that is None or False is left out.

    >>> tag("p.note", "a", data_id='"', hidden=True, title=None)
    '<p class="note" data-id="&quot;" hidden>a</p>'
    """
    name, *classes = element.split(".")
    written = [f' class="{" ".join(classes)}"'] if classes else []
    for key, value in attributes.items():
        if value is not None and value is not False:
            text = "" if value is True else f'="{escape(str(value))}"'
            written.append(f" {key.replace('_', '-')}{text}")
    end = "" if name in _EMPTY_ELEMENTS else f"{joined(*content)}</{name}>"
    return Html(f"<{name}{''.join(written)}>{end}")


def block(kind: str, *content: Content, reveal: bool = False) -> Html:
    """A part of a frame, or nothing if it is empty. `kind` is its classes, and its id."""
    inner = joined(*content)
    return tag(f"div.{kind}", inner, data_id=kind, data_reveal=reveal) if inner else Html()


def intent(do: str, *arguments: object, **details: object) -> str:
    """The value of a control's data-do."""
    whole = {"do": do, **({"with": arguments} if arguments else {}), **details}
    return json.dumps(whole, ensure_ascii=False, separators=(",", ":"))


def button(
    text: Content, does: str | None, kind: str = "", keys: str = "", **attributes: object
) -> Html:
    """With no intent it is dimmed, but keeps the focus. `kind` is its classes."""
    standard = {
        "type": "button",
        "data_id": kind or does,
        "data_do": does,
        "data_keys": keys or None,
        "aria_disabled": None if does else "true",
    }
    return tag(f"button.{kind}" if kind else "button", text, **standard | attributes)


def key_only(keys: str, does: str | None) -> Html:
    """A command that has keys, and no place on the screen."""
    return button(None, does, keys=keys, data_id=keys, hidden=True)


def slider(value: int, last: int, does: str, label: str) -> Html:
    """It sends its value while it is being dragged."""
    attributes = {"max": last, "value": value, "data_do": does, "aria_valuetext": label}
    return tag("input", type="range", data_id="slider", aria_label="Which to show", **attributes)


def pace_box(does: str, every_step: bool) -> Html:
    """Chooses between the key steps and every step."""
    attributes = {"checked": not every_step, "data_do": does, "data_keys": "k K"}
    box = tag("input", type="checkbox", data_id="keys", **attributes)
    return tag("label", box, "Key steps only")


def stop_links(current: int, count: int, does: Callable[[int], str]) -> Html:
    """The numbers of a lesson's stops: all of them, or those nearest to the current one."""
    first = max(min(current - _MOST_LINKS // 2, count - _MOST_LINKS), 0)
    links = (
        button(
            f"{at + 1}",
            does(at),
            aria_label=f"Stop {at + 1}",
            aria_current=at == current and "step",
        )
        for at in range(count)[first : first + _MOST_LINKS]
    )
    return block("stops", links)


def paragraphs(remarks: Iterable[Remark]) -> Html:
    """Each in its own colour, and in the direction of its script."""
    return joined(
        tag(
            f"p.{each.tone}",
            each.mark and f"{each.mark} ",
            each.lead and (tag("b", each.lead), " "),
            prose(each.text),
            dir="auto",
        )
        for each in remarks
    )


def prose(text: str) -> Html:
    """A formula stays on one line if it can.

    >>> prose("<b> has t = 2")
    '&lt;b&gt; has <span class="formula">t = 2</span>'
    """
    pieces = enumerate(_FORMULA.split(text))
    return joined(tag("span.formula", piece) if place % 2 else piece for place, piece in pieces)


def folded(kind: str, summary: Content, *content: Content, **attributes: object) -> Html:
    """Content that the reader opens. That needs no script."""
    heading = tag("summary", summary, dir="auto")
    return tag(f"details.{kind}", heading, *content, **{"data_id": kind} | attributes)


def table(values: Table) -> Html:
    """A long table loses its middle, and a wide one scrolls."""
    rows = (_row(values.headers, "th"), *(_row(row, "td") for row in shortened_rows(values)))
    caption = values.title and tag("caption", values.title)
    return tag("div.table", tag("table", caption, rows), tabindex=0)


def listing(view: Moment, is_open: bool) -> Html:
    """The algorithm in play."""
    current = view.cursor.step.line
    rows = (
        _row((line.number, line.text, line.value), "td", line.name == current)
        for line in view.listing
    )
    return folded("listing", view.place, tag("table", rows), open=is_open)


def _row(cells: Iterable[str], kind: str, current: bool = False) -> Html:
    return tag("tr", (tag(kind, cell) for cell in cells), aria_current=current and "step")


def _markup(part: Content) -> str:
    if isinstance(part, str):
        return part if isinstance(part, Html) else escape(part, quote=False)
    return joined(*part or ())
