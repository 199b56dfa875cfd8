"""Refuses what could be misread, and finds the clearest cause for what cannot be read."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from itertools import islice
from typing import NamedTuple, TypeAlias

from zerogui.errors import InputError
from zerogui.words.reading.source import FILLED_LINE, ReadError, Remedy, Source

Reader: TypeAlias = Callable[[Source], str]
HEAD_LINES = 3  # enough to tell a header or an index column from bits


class _Sign(NamedTuple):
    """A pattern whose group `at` is the place of `cause`."""

    pattern: re.Pattern[str]
    cause: str
    remedy: Remedy | None = None


_BIT_MISSING = "this cell is empty. Is a bit missing?"
_NO_LABELS = "Save the table without its header and index"
_NAME = r"""[ "']*+(?!(?i:true|false)\b)[^\W\d][^,;\t\n]*+"""
SAVED_VERDICTS = _Sign(
    re.compile(r'\A(?P<at>)"?line"?([,;\t])"?outcome"?\2"?errors"?\2"?word"?\2'),
    "this is a saved list of verdicts",
    Remedy.LINES,
)
DECIMAL_COMMAS = _Sign(
    re.compile(r"""\A[\s"]*+[01](?P<at>),0+(?:"?[;\s][\s;"]*+[01],0+)++[\s;"]*+\Z"""),
    "this comma may be a decimal comma or may separate two bits. Write 1 or 1.0 for a bit",
)
_EMPTY_CELLS = [
    _Sign(re.compile(pattern, re.MULTILINE), _BIT_MISSING)
    for pattern in (
        r"""(?<=[0-9A-Za-z.])["']? *+([,;])(?P<at>) *+(?:""|'')? *+\1[,; "']*+[0-9A-Za-z]""",
        r"(?<!\S)\d\t(?P<at>)\t++\d(?!\S)",
        r"""(?P<at>)(?:(?<=\n)""\r?$|\A""\r?\n\s*+\S)""",
    )
]
HEADER = _Sign(
    re.compile(rf"\A\s*+(?P<at>){_NAME}(?:[,;\t]{_NAME})++\n\s*?(?=.*[,;\t]).*[01]"),
    "this line is a table's header. Keep only the cells that hold the word: no header, and no "
    "other column",
)
_NOT_WORDS = [
    _Sign(
        re.compile(r"\A\s*+(?P<at>)(?:[0-9a-f]{4,8}: |0{6,8} .++\n0000[0-9a-f]{2,4}\s)"),
        "this is the offset column of a dump",
        Remedy.DUMPED_FILE,
    ),
    _Sign(
        re.compile(r"\A\s*+(?P<at>)(?:>.*)?(?:\s*+[ACGTUacgtu]){4,}+\s*+\Z"),
        "these are the letters of DNA, and these codes are binary: a word has only 0 and 1",
    ),
    _Sign(
        re.compile(r"(?s)\A\s*+(?P<at>).*?order=(?!2\))(\d{1,9}(?:\^\d{1,9})?)\)"),
        r"these are elements of GF(\2), not bits",
    ),
]
_CELL_END = re.compile(r"[,;\t]")
_TITLE = re.compile(
    r"""(?i)(?!\s*+(?:n/?a|nan|none|null|inf|infinity|detected|invalid)\s*+(?:[,;]|$))"""
    r"""[\s"']*+[^\W\d_]"""
)
_BITS_IN_A_LINE = re.compile(r"[01](?:[ ,;\t]*+[01]){2}")
_LONGEST_GROUP = 8  # bits; a longer cell is more likely a word
_LOOKED_AT = 1000  # characters or lines, where the start of the text is enough


def check(source: Source, *signs: _Sign) -> None:
    """Refuse `source` for the first of `signs` that it shows."""
    for pattern, cause, remedy in signs:
        if found := pattern.search(source.text):
            raise source.refusal(found.start("at"), found.expand(cause), remedy)


def check_cells(source: Source) -> None:
    """Refuse commas and empty cells that could add a bit, or lose one."""
    if any(mark in source.text for mark in ',;\t"'):
        check_corner(source)
        # The search for an empty cell is slow, and holds Python's lock: the window would wait.
        unspaced = source.text.replace(" ", "")
        may_be_empty = any(mark * 2 in unspaced for mark in ",;\t\"'")
        check(source, SAVED_VERDICTS, DECIMAL_COMMAS, *_EMPTY_CELLS * may_be_empty)


def check_corner(source: Source) -> None:
    """A table's first cell is empty if it stands above an index column."""
    at, (header, row, _) = _head_of(source)
    corner = re.match(r'(?:"")?([,;\t])\S', header)
    is_numbered = corner and re.match(f'"?[01]"?{corner[1]}', row)
    if corner and is_numbered and header.count(corner[1]) == row.count(corner[1]):
        cause = f"this line is a table's header, above an index column. {_NO_LABELS}"
        are_bits = re.fullmatch(r"(?:[,;\t][01]){3,}+\s*+", header)
        raise source.refusal(at, _BIT_MISSING if are_bits else cause)


def check_numbering(source: Source) -> None:
    """Refuse a first row or column that counts. Run lengths may count, so this is for bits only."""
    at, head = _head_of(source)
    is_row = head[1] and re.match(r'\s*"?0"?[,;\t ]+"?1"?[,;\t ]+"?2\b', head[0])
    if is_row and _counts(re.findall(r"\d+", head[0])):
        cause = "this line is a table's header, which numbers the columns"
    elif _counts(n for line in head for n in re.findall(r'\A\s*"?(\d+)"?[,;\t ]\s*\S', line)):
        cause = "the first column is an index, which numbers the rows"
    else:
        return
    raise source.refusal(at, f"{cause}. {_NO_LABELS}")


def check_columns(row: Source) -> None:
    """Refuse a row whose cells look like a word beside its number, or beside another word."""
    if not row.text.strip("01") or not re.fullmatch(r"""[01\s,;"']*+""", row.text):
        return
    widths = [n for cell in _CELL_END.split(row.text) if (n := cell.count("0") + cell.count("1"))]
    has_word = len(widths) > 1 and max(widths) > _LONGEST_GROUP
    is_uneven_pair = len(widths) == 2 and 2 * min(widths) < max(widths) > _LONGEST_GROUP // 2
    if has_word or is_uneven_pair or re.fullmatch(r"\s*+[01]{1,3} ++[01]{9,}+\s*+", row.text):
        cause = "this row seems to have several columns. Keep only the one that holds the word"
        raise row.refusal(0, f"{cause}, or join the parts of a word with _")


def explained(source: Source, error: ReadError, read: Reader, as_runs: Reader | None) -> ReadError:
    """The clearest refusal of `source`, which `read` refused with `error`.

    `as_runs` is the reader of run lengths, unless that is the one that failed.
    """
    try:
        if as_runs:
            check(source, *_NOT_WORDS)
            check_numbering(source)
        _check_title(source, error, read)
        check(source, HEADER)
    except ReadError as better:
        return better
    if not as_runs:
        return error
    text = source.text.lstrip()
    numbers, sample = re.findall(r"\d+", text[:_LOOKED_AT]), "".join(text[:_LOOKED_AT].split())
    # 0110 12 and 1001 1201 are bits, with a slip of the finger.
    are_small = len(numbers) > 1 and not re.search(r"(?<![.\d])\d{4}", text[:_LOOKED_AT])
    if are_small and "".join(numbers).strip("01") and _reads(source, as_runs):
        at = len(source.text) - len(text)
        return source.refusal(at, "this is a list of numbers, not of bits", Remedy.BUCKETS)
    is_far_from_bits = len(re.sub("[01]", "", sample)) > max(len(sample) / 3, 1)
    if is_far_from_bits and re.fullmatch(r"(?i)(?=[\d\s]*+[a-f])(?=\D*+\d)[\s\da-f]++", text):
        return ReadError(f"{error} If the word is hexadecimal, begin it with 0x.")
    if sum(map(str.isalpha, sample)) > max(len(sample) / 2, 1) and not _BITS_IN_A_LINE.search(text):
        return type(error)(str(error), Remedy.TEXT)
    return error


def is_title(line: str, read: Reader) -> bool:
    """Whether a line is text, and not a word with a fault."""
    is_text = _TITLE.match(line) and not _BITS_IN_A_LINE.search(line)
    return bool(is_text) and not _reads(Source(line), read)


def _check_title(source: Source, error: ReadError, read: Reader) -> None:
    """Only if lines of text stand above a word, which is read once they are gone."""
    title = None
    for line in islice(FILLED_LINE.finditer(source.text), _LOOKED_AT):
        if is_title(line[0], read):
            title = line
            continue
        if title and _reads(Source(source.text[line.start() :]), read):
            if 0 < len(_CELL_END.findall(title[0])) == len(_CELL_END.findall(line[0])):
                raise source.refusal(title.start(), HEADER.cause)
            raise ReadError(f"{error} If this line is a title, begin it with #.")
        return


def _reads(source: Source, read: Reader) -> bool:
    with suppress(InputError):
        return bool(read(source))
    return False


def _counts(cells: Iterable[str]) -> bool:
    numbers = [int(cell[:10]) for cell in cells]
    return len(numbers) >= HEAD_LINES and all(n == numbers[0] + i for i, n in enumerate(numbers))


def _head_of(source: Source) -> tuple[int, list[str]]:
    """Where the first filled line starts, and `HEAD_LINES` such lines, empty if they run out."""
    lines = list(islice(FILLED_LINE.finditer(source.text), HEAD_LINES))
    texts = [line[0] for line in lines] + [""] * (HEAD_LINES - len(lines))
    return lines[0].start() if lines else 0, texts
