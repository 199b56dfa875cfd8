"""For one error, σ is 1 − s·z, where s is a weighted sum: each zero counts its bucket's number."""

import numpy as np

from zerogui.algebra.fields import Field
from zerogui.algebra.polynomials import Polynomial
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import constant_weight as steps
from zerogui.words.buckets import buckets_of

_MOST_TERMS = 8


def sum_in(field: Field, sigma: Polynomial) -> int:
    """The weighted sum that a σ for one error stands for."""
    return field.negative(sigma[1]) if len(sigma) > 1 else 0


def sums_at(cursor: Cursor) -> tuple[int, int]:
    """The weighted sum that Algorithm 1 has found, and the one that its word should have."""
    call = cursor.call(steps.Decode)
    assert call.field is not None
    found = cursor.known(steps.SigmaComputed).sigma
    return sum_in(call.field, found), sum_in(call.field, call.sigma)


def sum_text(field: Field, word: str) -> str:
    """A word's weighted sum, with its terms if they are few.

    >>> from zerogui.algebra.fields import integers_mod
    >>> sum_text(integers_mod(7), "0100011"), sum_text(integers_mod(7), "10110")
    ('1 + 2 + 2 + 2 = 7 ≡ 0 (mod 7)', '2 (mod 7)')
    """
    buckets = buckets_of(word)[:-1]
    terms = np.arange(1, len(buckets) + 1).repeat(buckets)
    total = int(terms.sum())
    added = f"{' + '.join(map(str, terms))} = " if 1 < len(terms) <= _MOST_TERMS else ""
    reduced = f" ≡ {total % field.order}" if total >= field.order else ""
    return f"{added}{total}{reduced} ({field.name})"
