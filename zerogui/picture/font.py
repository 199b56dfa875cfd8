"""The width of text in Inter, so that every host lays a picture out alike.

`widths.json` holds the advances in the fonts' own tables. `python -m tests.picture.widths` writes
it, because reading the fonts at each start would be slow.
"""

import json
import re
from bisect import bisect_right
from functools import cache, lru_cache
from itertools import accumulate
from unicodedata import east_asian_width

from zerogui.assets import resource

FAMILY = "Inter"  # bundled, because common system fonts misplace the accent of σ̃
BASELINE = 0.364  # ems below the middle of a line
_OTHER, _OTHER_WIDE = 0.86, 1.3  # for a character that another font must supply
_LONGEST_WORD = 14  # characters; a longer one may be broken anywhere
# From the best place to end a line to the worst. A formula's brackets stay whole if they can.
_BREAKS = (
    re.compile(r"(?<![-+−=≡≤·×÷ ]) +(?![^(]*\))(?![=≤] )|(?<=[)⁰¹²³⁴⁵⁶⁷⁸⁹])(?=\()"),
    re.compile(r"(?<![-+−=≡ ]) +"),
    re.compile(r" +"),
)


@lru_cache(maxsize=8192)
def text_width(text: str, bold: bool = False) -> float:
    """In ems."""
    return sum(_advances(text, bold))


def first_fitting(wordings: tuple[str, ...] | list[str], ems: float, bold: bool = False) -> str:
    """The first of them that is no wider than `ems`, or else an empty text."""
    return next((words for words in wordings if text_width(words, bold) <= ems), "")


def shortened(text: str, ems: float, bold: bool = False) -> str:
    """With an ellipsis, if it is wider than `ems`.

    >>> shortened("a long text", 4), shortened("short", 4)
    ('a long…', 'short')
    """
    if text_width(text, bold) <= ems + 0.05:
        return text
    kept = bisect_right(list(accumulate(_advances(text, bold))), ems - text_width("…", bold))
    return f"{text[:kept].rstrip()}…" if kept else ""


def wrapped(text: str, ems: float, bold: bool = False) -> list[str]:
    """In lines of that width. A short word that is too wide is left whole.

    >>> wrapped("σ = (1 − 2z)(1 − 4z) in all", 7)
    ['σ = (1 − 2z)', '(1 − 4z) in all']
    """
    lines, is_broken = [], False
    while text_width(text, bold) > ems:
        most = max(bisect_right(list(accumulate(_advances(text, bold))), ems), 1)
        ends = ([m.start() for m in each.finditer(text) if m.start()] for each in _BREAKS)
        end = next((max(fit) for all_ in ends if (fit := [e for e in all_ if e <= most])), None)
        if end is None:
            word = len(text) - len(text.lstrip()) + len(text.lstrip().partition(" ")[0])
            is_broken = is_broken or word > _LONGEST_WORD
            end = min(max(most, _LONGEST_WORD // 2), word) if is_broken else word
        else:
            is_broken = False
        if not text[end:].strip():
            break
        lines.append(text[:end])
        text = text[end:].lstrip()
    return [*lines, text]


def _advances(text: str, bold: bool) -> list[float]:
    known = _widths()[bold]
    return [known[c] if c in known else _unknown(c) for c in text]


def _unknown(character: str) -> float:
    return _OTHER_WIDE if east_asian_width(character) in "WF" else _OTHER


@cache
def _widths() -> list[dict[str, float]]:
    """Regular and bold. The file lists the characters of each width, in thousandths of an em."""
    faces = json.loads(resource("fonts", "widths.json").read_bytes())
    return [
        {c: int(width) / 1000 for width, group in face.items() for c in group} for face in faces
    ]
