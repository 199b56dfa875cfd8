"""Recognises what a refused text is, where that says more than its first wrong character."""

import re
from collections.abc import Callable
from itertools import islice

from zerogui.errors import InputError
from zerogui.words.reading.notations import bits_from_runs, groups_in
from zerogui.words.reading.printouts import printout_of
from zerogui.words.reading.source import FILLED_LINE, ReadError, Remedy, Source
from zerogui.words.reading.tables import check_numbering, has_header, header_refusal, is_header

_DUMP = re.compile(r"\s*+(?:[0-9a-f]{4,8}:\ |0{6,8}\ [^\n]++\n0000[0-9a-f]{2,4}\s)")
_DNA = re.compile(r"(?:\s*+>.*)?(?:\s*+[ACGTUacgtu]){4,}+\s*+")
_LARGER_FIELD = re.compile(r"order=(\d+(?:\^\d+)?)\)")
_BARE_HEX = re.compile(r"(?=[^A-Fa-f]*+[A-Fa-f])(?=\D*+\d)[\s0-9A-Fa-f]++")
_TITLE = re.compile(r"""[\s"']*+[^\W\d_]""")
_BAD_VALUE = re.compile(
    r"\s*+(?:n/?a|nan|none|null|inf|infinity|detected|invalid)\s*+(?:[,;]|$)", re.IGNORECASE
)
_BITS_IN_A_LINE = re.compile(r"[01](?:[ ,;\t]*+[01]){2}")
_LETTER = re.compile(r"[^\W\d_]")
_LOOKED_AT = 1000  # characters, lines or items, where the start of the text is enough


def named_cause(source: Source, error: ReadError, read: Callable[[Source], str]) -> ReadError:
    """A better refusal than `error`, or else `error`. Advice is tried with `read` first."""
    text = source.text
    start = len(text) - len(text.lstrip())
    if _DUMP.match(text):
        return source.refusal(start, "this is the offset column of a dump", Remedy.DUMPED_FILE)
    if _DNA.fullmatch(text):
        cause = "these are the letters of DNA, and these codes are binary: a word has only 0 and 1"
        return source.refusal(start, cause)
    if (field := _LARGER_FIELD.search(text)) and field[1] != "2":
        return source.refusal(start, f"these are elements of GF({field[1][:20]}), not bits")
    try:
        check_numbering(source)
    except ReadError as numbered:
        return numbered
    if title := title_refusal(source, error, read):
        return title
    if has_header(source):
        return header_refusal(source, start)
    if _are_small_numbers(source):
        return source.refusal(start, "this is a list of numbers, not of bits", Remedy.BUCKETS)
    sample = "".join(text[start : start + _LOOKED_AT].split())
    if _BARE_HEX.fullmatch(text) and len(re.sub("[01]", "", sample)) > max(len(sample) / 3, 1):
        return ReadError(f"{error} If the word is hexadecimal, begin it with 0x.")
    if len(_LETTER.findall(sample)) > max(len(sample) / 2, 1) and not _BITS_IN_A_LINE.search(text):
        return type(error)(str(error), Remedy.TEXT)
    return error


def title_refusal(
    source: Source, error: ReadError, read: Callable[[Source], str]
) -> ReadError | None:
    """Only if lines of text stand above a word, which is read once they are gone."""
    title = None
    for line in islice(FILLED_LINE.finditer(source.text), _LOOKED_AT):
        if not is_title(line[0], read):
            break
        title = line
    else:
        return None
    if title is None or not _reads(Source(source.text[line.start() :]), read):
        return None
    if is_header(title[0], line[0]):
        return header_refusal(source, title.start())
    return ReadError(f"{error} If this line is a title, begin it with #.")


def is_title(line: str, read: Callable[[Source], str]) -> bool:
    """Whether a line is text, and not a word with a fault."""
    if not _TITLE.match(line) or _BITS_IN_A_LINE.search(line):
        return False
    return not _BAD_VALUE.match(line) and not _reads(Source(line), read)


def _reads(source: Source, read: Callable[[Source], str]) -> bool:
    try:
        return bool(read(source))
    except InputError:
        return False


def _are_small_numbers(source: Source) -> bool:
    """Such as run lengths. Bits with a slip of the finger are not: 0110 12, or 1001 1201."""
    try:
        printout = printout_of(source)
        bits_from_runs(printout.source, printout.joined)
    except InputError:
        return False
    groups = islice(groups_in(printout.source, printout.joined), _LOOKED_AT)
    numbers = [int(float(group[0])) for group in groups]
    has_other_digit = any(str(number).strip("01") for number in numbers)
    return len(numbers) > 1 and max(numbers) < 1000 and has_other_digit
