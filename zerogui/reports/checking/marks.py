"""A class's marks: a row for each file, and a report for each student."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import takewhile
from pathlib import Path

from zerogui.errors import InputError
from zerogui.explain.notation import counted
from zerogui.explain.table import Table, table_of
from zerogui.lab.checking.answers import CaseFile
from zerogui.lab.checking.comparison import Marking, Questions
from zerogui.lab.checking.vectors import part_of
from zerogui.lab.receiver import Report, unwatched
from zerogui.reports.checking.summary import Summary, summary_of
from zerogui.reports.checking.terminal import summary_lines
from zerogui.scenario.cases_file import cases_in
from zerogui.scenario.scenario import Scenario
from zerogui.words.files import read_bytes

GIVEN_AWAY = (
    "These questions give answers away: some received words decode to the bits of a line. "
    "“zerogui assignment” makes questions that do not."
)
_BAD_LINES_NAMED = 3


@dataclass(frozen=True, slots=True)
class Mark:
    """One student's row."""

    name: str  # of the file, without the folders that all the files share
    summary: Summary
    finding: str  # the first, in a few plain words
    unanswered: Scenario | None  # the first such question


def marks_of(questions: Questions, paths: Sequence[Path], report: Report = unwatched) -> list[Mark]:
    """A file that cannot be read is a row like any other."""
    files = {path.absolute().parts: path for path in paths}
    folders = zip(*(parts[:-1] for parts in files), strict=False)
    shared = len(list(takewhile(lambda names: len(set(names)) == 1, folders)))
    marks = []
    for done, (parts, path) in enumerate(files.items()):
        report(done / len(files), None)
        try:
            file = cases_in(read_bytes(path))
            faults = [] if file.cases or file.bad_lines else [_fault("the file is empty")]
        except InputError as error:
            file = CaseFile((), (), ())
            cause = str(error).replace(str(path), "the file").replace("The input", "The file")
            faults = [(cause[0].lower() + cause[1:].removesuffix("."), cause)]
        marking = questions.mark(file, part_of(report, done, len(files)))
        marks.append(_mark(_printable("/".join(parts[shared:])), marking, faults))
    return marks


def marks_table(marks: Sequence[Mark], for_sums: bool = False) -> Table:
    """With `for_sums`, each number has a column of its own, for a spreadsheet."""
    headers = ["encoder", "decoder"]
    if for_sums:
        headers = [name for side in headers for name in (side, f"{side} out of")]
    rows = []
    for mark in marks:
        pairs = [(f"{score.right:,}", f"{score.out_of:,}") for score in mark.summary.scores]
        scores = [*pairs[0], *pairs[1]] if for_sums else map(" of ".join, pairs)
        rows.append((mark.name, *scores, mark.finding))
    return table_of("Marks", ("file", *headers, "first finding"), rows)


def reports_of(marks: Sequence[Mark], folder: Path) -> dict[Path, bytes]:
    """A text file for each student. No two names differ only by case."""
    files: dict[Path, bytes] = {}
    taken = set()
    for mark in marks:
        stem = mark.name.removesuffix(".jsonl").replace("/", "-").replace(":", "").replace("\\", "")
        name, copy = f"{stem}-report.txt", 1
        while name.casefold() in taken:
            copy += 1
            name = f"{stem}-report-{copy}.txt"
        taken.add(name.casefold())
        lines = (f"{mark.name}: {mark.finding}", *summary_lines(mark.summary))
        files[folder / name] = "".join(f"{line}\n" for line in lines).encode(errors="replace")
    return files


def _mark(name: str, marking: Marking, faults: list[tuple[str, str]]) -> Mark:
    faults = faults or list(_faults(marking))
    summary = summary_of(marking.comparison, marking.asked, (text for _, text in faults))
    to_encode, to_decode = marking.unanswered
    unanswered = [Scenario(q.plan.design, q.bits, encoder=True) for q in to_encode[:1]]
    unanswered[:0] = [Scenario(q.plan.design, None, q.received or "") for q in to_decode[:1]]
    if summary.all_right:
        finding = f"all right, but {faults[0][0]}" if faults else "all right"
    else:
        finding = faults[0][0] if unanswered else summary.findings[0].subject
    return Mark(name, summary, finding, next(iter(unanswered), None))


def _faults(marking: Marking) -> Iterator[tuple[str, str]]:
    """Why answers do not count: each cause in a few words, and in full."""
    for line, cause, is_json in marking.bad_lines[:_BAD_LINES_NAMED]:
        start = cause.split(". ")[0].removesuffix(".")
        said = f"line {line:,}: {start[0].lower()}{start[1:]}"
        yield said if is_json else f"line {line:,} is not JSON", f"Line {line:,}: {cause}"
    if (more := len(marking.bad_lines) - _BAD_LINES_NAMED) > 0:
        yield _fault(f"the file has {counted(more, 'more bad line')}")
    if altered := marking.altered:
        others = f" and {counted(len(altered) - 1, 'other')}" if len(altered) > 1 else ""
        changed = f"the question was changed in line {altered[0]:,}{others}"
        yield _fault(changed, "A line must copy its question, or it answers nothing.")
    for one, other in marking.conflicts[:_BAD_LINES_NAMED]:
        yield _fault(f"lines {one:,} and {other:,} disagree", "So neither answer counts.")
    if marking.stops_after:
        yield _fault(f"stops after line {marking.stops_after:,}", subject="The program ")
    sides = zip(("encoder", "decoder"), marking.asked, marking.unanswered, strict=True)
    for side, asked, unanswered in sides:
        if len(unanswered) == asked > 0:
            yield _fault(f"the {side} answered nothing")
        elif unanswered:
            missing = f"the {side} left {counted(len(unanswered), 'question')} unanswered"
            yield _fault(missing, f"The first is line {unanswered[0].line:,} of the questions.")


def _fault(words: str, more: str = "", subject: str = "") -> tuple[str, str]:
    sentence = f"{subject}{words}. {more}".rstrip()
    return words, sentence[0].upper() + sentence[1:]


def _printable(name: str) -> str:
    return "".join(c if c.isprintable() else "?" for c in name)
