"""Reads a whole number as people type a large one."""

import re
import unicodedata

from zerogui.errors import InputError, brief

_PLAIN = re.compile(r"[0-9]{1,20}|[0-9]{1,3}(,[0-9]{3}){1,6}")
_POWER = re.compile(r"([0-9]{1,3}) *(?:\^|\*\*) *([0-9]{1,3})")
_RAISED = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_OTHER_DIGIT = re.compile(r"[^\D0-9]")


def ascii_digits(text: str) -> str:
    """Any script's decimal digits as 0 to 9. Each character keeps its place.

    >>> ascii_digits("\u0661\u0660, \uff11\uff10")
    '10, 10'
    """
    if text.isascii():
        return text
    return text.translate(
        {ord(digit): str(int(digit)) for digit in set(_OTHER_DIGIT.findall(text))}
    )


def read_number(name: str, text: str) -> int:
    """`name` is for the message. The range is the caller's to check.

    >>> [read_number("k", text) for text in ("1024", "1,024", "2^10", "2**10", "2¹⁰")]
    [1024, 1024, 1024, 1024, 1024]
    """
    typed = unicodedata.normalize("NFKC", _RAISED.sub(r"^\g<0>", ascii_digits(text))).strip()
    if _PLAIN.fullmatch(typed):
        return int(typed.replace(",", ""))
    if power := _POWER.fullmatch(typed):
        number: int = int(power[1]) ** int(power[2])
        return number
    raise InputError(f"{name} must be a whole number such as 1000 or 2^20, not {brief(text)}.")


def read_numbers(name: str, text: str) -> list[int]:
    """A list, in which a comma therefore never marks thousands.

    >>> read_numbers("k", "10,20, 2^5")
    [10, 20, 32]
    """
    if re.search(",0[0-9]", ascii_digits(text)):
        raise InputError(f"Commas separate the values of {name}, so {brief(text)} is unclear.")
    items = [item for item in text.split(",") if item.strip()]
    return [read_number(name, item) for item in items or [text]]
