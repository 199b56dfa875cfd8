"""Gathers the lines that belong together, because a program wrapped a word or printed a matrix."""

import re
from collections.abc import Iterable, Iterator

from zerogui.words.files import check_size
from zerogui.words.reading.printouts import MATRIX_HEADING, R_INDEX
from zerogui.words.reading.source import Source, is_skipped

_VARIABLE = re.compile(r"\s*+[A-Za-z]\w*+ *=\s*+")
_OPENING = re.compile(r"[\[({]")
_OPEN_ROW = re.compile(r"[\[({][^\[\](){}\d]*+\d[^\[\](){}]*+\Z")


def printouts_in(lines: Iterable[str]) -> Iterator[Source]:
    """Most are a single line. Blank lines and comments between them are left out."""
    held: _Held | None = None
    for number, line in enumerate(lines, start=1):
        if held and not held.goes_on_in(line):
            yield held.source()
            held = None
        if held is None:
            if line and not line.strip("01 "):
                if not line.isspace():
                    yield Source(line, number)
                continue
            if is_skipped(line):
                continue
            held = _Held(number, line)
        held.add(line)
        if held.is_complete:
            yield held.source()
            held = None
    if held:
        yield held.source()


class _Held:
    """The lines so far of one printout: R's vector, a matrix under a heading, or brackets."""

    def __init__(self, number: int, first: str) -> None:
        self._number, self._size, self._depth = number, 0, 0
        self._lines: list[str] = []
        self._is_r_vector = R_INDEX.match(first) is not None
        self._has_heading = MATRIX_HEADING.match(first) is not None

    @property
    def is_complete(self) -> bool:
        return not (self._is_r_vector or self._has_heading) and self._depth <= 0

    def goes_on_in(self, line: str) -> bool:
        if self._is_r_vector:
            index = R_INDEX.match(line)
            return index is not None and index[1] != "1"
        if self._has_heading:
            return not _VARIABLE.fullmatch(line)
        # A row that is never closed must not swallow the rows after it.
        is_new_row = _OPENING.search(line) and not is_skipped(line)
        return not (is_new_row and _OPEN_ROW.search(self._lines[-1]))

    def add(self, line: str) -> None:
        self._size += len(line) + 1
        check_size(self._size, f"The printout that begins in line {self._number}")
        self._lines.append(line)
        if not is_skipped(line):
            self._depth += sum(map(line.count, "[({")) - sum(map(line.count, "])}"))

    def source(self) -> Source:
        return Source("\n".join(self._lines), self._number)
