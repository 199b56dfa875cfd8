"""Lays a comparison out for the terminal."""

import textwrap
from collections.abc import Iterator

from zerogui.lab.receiver import Receiver
from zerogui.reports.checking.finding import Explanation, Finding
from zerogui.reports.checking.summary import Summary
from zerogui.reports.stress import name_of

_WIDTH = 96
_COLUMNS = 72  # of a longer word, only the stretch around the first difference is shown
_LINES_NAMED = 8
_INDENT = "   "


def summary_lines(summary: Summary) -> Iterator[str]:
    """The scores, and then each group with its simplest case."""
    yield " ".join(f"{score.text}." for score in summary.scores)
    yield from summary.remarks
    plan = None
    for number, finding in enumerate(summary.findings, start=1):
        if finding.plan != plan:
            plan = finding.plan
            yield from ("", f"With {name_of(Receiver(plan.design))}:")
        yield ""
        yield from _finding_lines(number, finding)


def _finding_lines(number: int, finding: Finding) -> Iterator[str]:
    case, others = finding.explain(0), sorted(finding.lines[1:])
    yield from _wrapped(f"{number}. {finding.side}. {finding.title}", first="")
    for cause in finding.causes:
        yield from _wrapped(cause)
    yield from ("", _INDENT + case.heading)
    yield from (f"{_INDENT}{row}".rstrip() for row in _lined_up(case))
    for text in (*case.facts, f"{case.working_title}:" if case.working else ""):
        yield from _wrapped(text)
    for text in case.working:
        yield from _wrapped(text, f"{_INDENT}- ", f"{_INDENT}  ")
    if others:
        more = ", …" if len(others) > _LINES_NAMED else "."
        named = ", ".join(map(str, others[:_LINES_NAMED]))
        yield f"{_INDENT}Also in {'line' if len(others) == 1 else 'lines'} {named}{more}"


def _lined_up(case: Explanation) -> Iterator[str]:
    """A ^ stands under each difference, and a · where one word lacks a zero of the other."""
    words = case.words
    start = max(min(case.first_difference - _COLUMNS // 3, words.columns - _COLUMNS), 0)
    shown = range(start, min(start + _COLUMNS, words.columns))
    gaps = {*words.inserted, *words.deleted}
    upper, lower = (
        "".join(bit(column) or ("·" if column in gaps else " ") for column in shown)
        for bit in (words.sent_bit, words.received_bit)
    )
    before, after = "…" if start else "", "…" if shown.stop < words.columns else ""
    if words.sent:
        yield f"{case.names[0]:<9}{before}{upper}{after}"
    yield f"{case.names[1]:<9}{before}{lower}{after}"
    if case.aligned and upper != lower:
        marks = (" " if a == b else "^" for a, b in zip(upper, lower, strict=True))
        yield " " * (9 + len(before)) + "".join(marks)


def _wrapped(text: str, first: str = _INDENT, rest: str = _INDENT) -> list[str]:
    return textwrap.wrap(
        text, _WIDTH, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False
    )
