"""The text that is being read, and refusals that point into it."""

import re
from dataclasses import dataclass
from enum import Enum, auto

from zerogui.errors import InputError, with_power
from zerogui.limits import MAX_WORD_BITS

LINE_ENDS = "\n\r\v\f\x85\u2028\u2029"
FILLED_LINE = re.compile(f"(?<![^{LINE_ENDS}])[ \t\xa0\ufeff]*+[^\\s][^{LINE_ENDS}]*")
# Also a Markdown fence, and the line that tells Excel the separator.
_COMMENT = re.compile(
    f"(?<![^{LINE_ENDS}])[ \t\xa0\ufeff]*+(?P<mark>)"
    f"(?:#[^{LINE_ENDS}]*|(?:```[a-z]*+|sep=[,;\t]) *+(?![^{LINE_ENDS}]))"
)
_BLANK = re.compile(r"[\s,;\ufeff]*+")
_SPREADSHEET_ERROR = re.compile(r"#N/A|#(?:DIV/0|NULL|NUM|REF|VALUE)!|#NAME\?")


class Remedy(Enum):
    """Another way to read a refused input. Only a caller that offers it should advise it."""

    LINES = auto()  # each row as a word
    BUCKETS = auto()
    TEXT = auto()
    BYTES = auto()
    DUMPED_FILE = auto()  # the bytes of the file that this is a dump of


class ReadError(InputError):
    """An input is no word. The message names the cause."""

    def __init__(self, message: str, remedy: Remedy | None = None) -> None:
        super().__init__(message)
        self.remedy = remedy


class StrayLetterError(ReadError):
    """A letter stands where a digit should, and nothing more is known of the cause."""


@dataclass(frozen=True, slots=True)
class Source:
    """Some lines of an input. Parts are blanked, never cut out, so the rest keeps its place."""

    text: str
    first_line: int = 1

    def without_comments(self) -> "Source":
        """A spreadsheet's error looks like a comment, but is refused: it stands for a bit."""
        if not any(mark in self.text for mark in "#`="):
            return self
        return Source(_COMMENT.sub(self._blank_comment, self.text), self.first_line)

    def line_ends(self, start: int, stop: int) -> int:
        """How many lines end between two places."""
        ends = sum(self.text.count(end, start, stop) for end in LINE_ENDS)
        return ends - self.text.count("\r\n", start, stop)

    def refusal(self, at: int, cause: str, remedy: Remedy | None = None) -> ReadError:
        """The error for `cause`, with the line and column of the character `at`."""
        line = self.first_line + self.line_ends(0, at)
        column = at - max(self.text.rfind(end, 0, at) for end in LINE_ENDS)
        stop = "" if cause.endswith("?") else "."
        return ReadError(f"Line {line}, column {column}: {cause}{stop}", remedy)

    def _blank_comment(self, comment: re.Match[str]) -> str:
        if cell := _SPREADSHEET_ERROR.match(self.text, comment.start("mark")):
            raise self.refusal(cell.start(), f"a spreadsheet left the error {cell[0]} for a bit")
        return blank(comment)


def is_skipped(line: str) -> bool:
    """Whether a line is a comment, or holds nothing but a spreadsheet's empty cells."""
    if comment := _COMMENT.match(line):
        return not _SPREADSHEET_ERROR.match(line, comment.start("mark"))
    return _BLANK.fullmatch(line) is not None


def blank(match: re.Match[str]) -> str:
    """As many spaces as `match` has characters."""
    return " " * len(match[0])


def check_length(length: int) -> None:
    """Refuse a word of too many bits."""
    if length > MAX_WORD_BITS:
        raise InputError(f"The word is longer than the limit of {with_power(MAX_WORD_BITS)} bits.")


def matrix_refusal(rows: int, shortest: int, longest: int) -> ReadError:
    """The refusal of several rows where one word is wanted."""
    width = f"{longest:,}" if shortest == longest else f"{shortest:,} to {longest:,}"
    return ReadError(f"This is {rows:,} rows of {width}, not one word.", Remedy.LINES)
