"""Decides what a file that was opened or dropped holds. Its own reader then names any fault."""

import re
from enum import Enum, auto
from pathlib import Path

from zerogui.scenario import file as scenario_file
from zerogui.words.files import read_start

OPEN_FILTER = "Files of zerogui (*.zerogui *.lesson *.jsonl *.txt *.csv *.npy *.bin);;All files (*)"
_JSON_OBJECT = re.compile(r'\s*\{\s*"[^"]*"\s*:')
_CASE = re.compile(r'\s*\{.*"(?:bits|received|codeword)"\s*:')  # in the first line


class FileKind(Enum):
    """What the window can open. `Files.openers` says who opens each kind."""

    SCENARIO = auto()
    LESSON = auto()
    WORDS = auto()
    ANSWERS = auto()


OWN_SUFFIXES = {
    scenario_file.SUFFIX: FileKind.SCENARIO,
    ".lesson": FileKind.LESSON,
    ".jsonl": FileKind.ANSWERS,
}


def kind_of(path: Path) -> FileKind:
    """The suffix decides, or else how the file starts."""
    if kind := OWN_SUFFIXES.get(path.suffix.lower()):
        return kind
    start = read_start(path)
    if start is None:
        return FileKind.SCENARIO
    if _JSON_OBJECT.match(start):
        if _CASE.match(start) and '"format"' not in start:
            return FileKind.ANSWERS
        return FileKind.LESSON if re.search(r'"stops"\s*:', start) else FileKind.SCENARIO
    return FileKind.WORDS
