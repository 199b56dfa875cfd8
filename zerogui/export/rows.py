"""How a word too long for one line is shown on a page or a slide."""

import math
from dataclasses import dataclass

from zerogui.lab.alignment import Alignment
from zerogui.words.span import Span

ROW_COLUMNS = 44
MOST_ROWS = 4


@dataclass(frozen=True, slots=True)
class Rows:
    spans: list[Span]  # of columns, in order; the first is as wide as any
    remark: str = ""  # says so if anything is left out


def rows_of(alignment: Alignment, centre: int | None = None, most: int = ROW_COLUMNS) -> Rows:
    """The whole word if a few rows hold it; or else the stretches round `centre` and the errors.

    >>> rows_of(Alignment("", "0" * 50, None)).spans
    [Span(start=0, stop=25), Span(start=25, stop=50)]
    """
    columns = alignment.columns
    if columns <= MOST_ROWS * most:
        size = math.ceil(columns / math.ceil(columns / most)) if columns else 1
        starts = range(0, max(columns, 1), size)
        return Rows([Span(start, min(start + size, columns)) for start in starts])

    errors = sorted(alignment.inserted + alignment.deleted)
    wanted = [centre] if centre is not None else []
    starts_at: list[int] = []
    for column in wanted + errors or [0, columns - 1]:
        if len(starts_at) == MOST_ROWS:
            break
        if not any(0 <= column - start < most for start in starts_at):
            starts_at.append(min(max(column - most // 2, 0), columns - most))
    spans: list[Span] = []
    for start in sorted(starts_at):  # no column is shown twice
        spans.append(Span(max(start, spans[-1].stop) if spans else start, start + most))
    remark = f"An excerpt: the received word has {len(alignment.received):,} bits."
    if errors:
        shown = sum(any(column in span for span in spans) for column in errors)
        remark += f" Errors shown: {shown:,} of {len(errors):,}."
    return Rows(spans, remark)
