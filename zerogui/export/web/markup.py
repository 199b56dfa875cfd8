"""One slide as HTML. All text is escaped here."""

import re
from collections.abc import Iterable, Iterator
from html import escape

from zerogui.explain.table import Table
from zerogui.export.article import Paragraph
from zerogui.export.tex_table import shortened_rows
from zerogui.export.web.slides import Drawing, Exhibit, Guide, Listing, Slide, Svg, View

_FORMULA = re.compile(r"((?<!\S)\S+(?: [=≡≤≥+−×] \S+)+)")


def section(slide: Slide, position: str) -> str:
    """`position` is such as "Step 3 of 46"."""
    views = [
        _view(view, "chosen" if at == slide.first else "") for at, view in enumerate(slide.views)
    ]
    if slide.solved:
        views.append(_view(slide.solved, "solved"))
    parts = [f'<div class="views">{"".join(views)}{_dial(slide)}</div>']
    if guide := slide.guide:
        heading = f'<h2 dir="auto">{escape(guide.title)}</h2>' if guide.title else ""
        exercise = _card("exercise", "".join(_exercise(guide, slide.number)))
        parts = [_card("guide", heading + paragraphs(guide.text)), *parts, exercise]
    marks = (' class="stop"' if slide.guide else "") + (" data-key" if slide.key else "")
    start = f'<section data-number="{slide.number}" aria-label="{position}"{marks}>'
    return "\n".join([start, *parts, "</section>\n"])


def size_of(slide: Slide) -> int:
    """About how many bytes a slide adds to its page."""
    return len(section(slide, "").encode())


def paragraphs(texts: Iterable[Paragraph]) -> str:
    """Each in its own colour, and in the direction of its script."""
    return "".join(map(_paragraph, texts))


def prose(text: str) -> str:
    """A formula stays on one line if it can.

    >>> prose("<b> has t = 2")
    '&lt;b&gt; has <span class="formula">t = 2</span>'
    """
    pieces = map(escape, _FORMULA.split(text))
    return "".join(
        f'<span class="formula">{piece}</span>' if place % 2 else piece
        for place, piece in enumerate(pieces)
    )


def _view(view: View, state: str) -> str:
    title = f'<h2 dir="auto">{escape(view.title)}</h2>' if view.title else ""
    note = f"<p>{escape(view.note)}</p>" if view.note else ""
    heading = f'<div class="heading">{title}{note}</div>' if title or note else ""
    side = _card("text", paragraphs(view.text)) + (_listing(view.listing) if view.listing else "")
    if view.stage and (view.listing or any(each.text for each in view.text)):  # not a verdict alone
        state += " beside"
    parts = (
        _card("word", _figure(view.word)) if view.word else "",
        _card("stage", heading + "".join(map(_exhibit, view.stage))),
        f'<div class="side">{side}</div>' if side else "",
    )
    return f'<div class="view {state}" data-label="{escape(view.label)}">{"".join(parts)}</div>'


def _dial(slide: Slide) -> str:
    """Chooses among the views."""
    if len(slide.views) < 2:
        return ""
    buttons = '<button value="-1">Step back</button><button value="1">Step</button>'
    slider = (
        f'<input type="range" max="{len(slide.views) - 1}" value="{slide.first}" '
        f'aria-label="{escape(slide.dial)}" autocomplete="off">'
    )
    return _card("dial", f"{buttons if slide.stepped else ''}{slider}<output></output>")


def _exercise(guide: Guide, number: int) -> Iterator[str]:
    """An open `solves` makes the style sheet show the solved view, so this needs no script."""
    if question := guide.question:
        for at, choice in enumerate(question.choices):
            right = at == question.right
            mark, usual, ink = ("✓", "Right.", "good") if right else ("✗", "Try again.", "warning")
            reply = Paragraph(choice.reply or usual, tag=mark, colour=ink)
            marks = f'class="choice{" solves" if right else ""}" name="stop-{number}"'
            yield _details(marks, choice.text, [reply])
    if guide.hint:
        yield _details('class="hint"', "Hint", [Paragraph(guide.hint, colour="accent")])
    if guide.answer:
        yield _details('class="answer solves"', "Show an answer", guide.answer)


def _details(marks: str, summary: str, texts: Iterable[Paragraph]) -> str:
    heading = f'<summary dir="auto">{prose(summary)}</summary>'
    return f"<details {marks}>{heading}{paragraphs(texts)}</details>"


def _card(kind: str, content: str) -> str:
    return f'<div class="card {kind}">{content}</div>' if content else ""


def _exhibit(exhibit: Exhibit) -> str:
    if isinstance(exhibit, Drawing):
        return _figure(exhibit)
    if isinstance(exhibit, Table):
        return _table(exhibit)
    return f'<div class="panels">{"".join(map(_figure, exhibit))}</div>'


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


def _paragraph(paragraph: Paragraph) -> str:
    lead = f"<b>{escape(paragraph.lead)}</b>" if paragraph.lead else ""
    parts = filter(None, (escape(paragraph.tag), lead, prose(paragraph.text)))
    return f'<p dir="auto" style="color:var(--{paragraph.colour})">{" ".join(parts)}</p>'


def _table(table: Table) -> str:
    rows = [_row(table.headers, "th"), *(_row(row, "td") for row in shortened_rows(table))]
    caption = f"<caption>{escape(table.title)}</caption>" if table.title else ""
    return f'<div class="table"><table>{caption}{"".join(rows)}</table></div>'


def _listing(listing: Listing) -> str:
    rows = (
        _row((line.number, line.text, line.value), "td", line.name == listing.current)
        for line in listing.lines
    )
    return _card("listing", f"<h3>{escape(listing.title)}</h3><table>{''.join(rows)}</table>")


def _row(cells: Iterable[str], tag: str, current: bool = False) -> str:
    start = '<tr aria-current="step">' if current else "<tr>"
    return start + "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in cells) + "</tr>"
