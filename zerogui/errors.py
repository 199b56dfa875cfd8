"""The exception for bad input, and the check that most arguments go through."""

import operator
from typing import SupportsIndex, cast


class InputError(ValueError):
    """An argument, a typed word or a file cannot be used. The message names the cause.

    It is a `ValueError`. A word that cannot be corrected is not an error: see `Result`.

    >>> from zerogui import build_code
    >>> try:
    ...     build_code(6, 1).encode("101")
    ... except InputError as error:
    ...     print(error)
    This code takes k = 6 information bits, not 3.
    """


def whole_number(name: str, value: object, low: int, high: int) -> int:
    """Return `value` as an int, or raise unless it is a whole number from `low` to `high`."""
    if isinstance(value, bool) or not hasattr(type(value), "__index__"):
        raise InputError(f"{name} must be a whole number, not {brief(value)}.")
    try:
        number = operator.index(cast("SupportsIndex", value))  # isinstance would be slow
    except TypeError:
        raise InputError(f"{name} must be one whole number, not {brief(value)}.") from None
    if not low <= number <= high:
        raise InputError(f"{name} must be from {low} to {with_power(high)}, not {brief(number)}.")
    return number


def with_power(number: int) -> str:
    """A limit as people remember it.

    >>> with_power(1 << 20), with_power(256)
    ('1048576 (2^20)', '256')
    """
    if number > 1024 and number.bit_count() == 1:
        return f"{number} (2^{number.bit_length() - 1})"
    return str(number)


def brief(value: object) -> str:
    """`value` for a message, however large it is."""
    if isinstance(value, int) and value.bit_length() > 100:
        return f"a number of {value.bit_length()} bits"
    text = repr(value)
    return text if len(text) <= 40 else text[:39] + "…"
