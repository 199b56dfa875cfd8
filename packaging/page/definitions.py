"""Stands in for `zerogui.algebra.definitions` in the live page, where galois cannot run.

galois wrote fields.json when the page was built.
"""

import json

from zerogui.assets import resource
from zerogui.errors import InputError

_FIELDS = json.loads(resource("fields.json").read_bytes())


def conway_coefficients(p: int, m: int) -> tuple[int, ...]:
    """The Conway polynomial of GF(p^m), lowest degree first."""
    return tuple(_entry(p**m))


def primitive_root(p: int) -> int:
    """The least primitive root modulo p."""
    return _entry(p)[0]


def _entry(order: int) -> list[int]:
    if str(order) not in _FIELDS:
        raise InputError(f"This page does not have GF({order}). The desktop program does.")
    return list(_FIELDS[str(order)])
