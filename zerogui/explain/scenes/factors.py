"""Pictures of σ as a product, with a factor 1 − a·z for each zero in bucket a."""

from collections import Counter
from collections.abc import Mapping
from itertools import islice

import numpy as np

from zerogui.algebra.polynomials import trimmed
from zerogui.explain import arithmetic, notation
from zerogui.explain.notation import counted, sup
from zerogui.explain.scenes.parts import fraction, gap_mark, long_fraction
from zerogui.explain.scenes.scene import SceneContext
from zerogui.picture import styles
from zerogui.picture.font import text_width
from zerogui.picture.layout import (
    CHIP_HEIGHT,
    LEFT,
    TIGHT,
    Figure,
    beside,
    blank,
    chip,
    chip_width,
    either,
    line,
    optional,
    text,
)
from zerogui.picture.shapes import NOTHING, Picture
from zerogui.words.buckets import Integers

_GAP = 0.2
_ROW_EMS = 44.0
_MOST_TERMS = 9
_MOST_FACTORS = 14  # that are crossed out one by one


def power(at: SceneContext, bucket: int, times: int) -> str:
    """A bucket's factor, taken that many times."""
    factor = notation.factor(at.field, bucket, at.form)
    return factor if times == 1 else f"({factor}){sup(times)}"


def product_text(at: SceneContext, buckets: Integers, ems: float = _ROW_EMS) -> str:
    """The factors of those buckets. A long product keeps its first factors and its last."""
    filled = (buckets.nonzero()[0] + 1).tolist()

    def term(bucket: int) -> str:
        times = int(buckets[bucket - 1])
        return power(at, bucket, times) if times > 1 else f"({power(at, bucket, 1)})"

    if not filled:
        return "1"
    start, last = "", term(filled[-1])
    for bucket in filled[:-1]:
        if text_width(start + term(bucket) + last) > ems:
            return f"{start} … {last}"
        start += term(bucket)
    return start + last


def product_figure(at: SceneContext, buckets: Integers, t: int) -> Figure:
    """The same. If the factors are few, each has the working of multiplying by it as its tip."""
    if not 0 < buckets.sum() <= 2 * _MOST_FACTORS or t >= arithmetic.MOST_TERMS:
        return text(product_text(at, buckets), size=1.12)
    elements = np.arange(1, len(buckets) + 1).repeat(buckets).tolist()
    steps, cells, so_far = arithmetic.sigma_steps(at.field, elements, t), [], "1"
    for bucket, times in Counter(elements).items():
        factor = power(at, bucket, times) if times > 1 else f"({power(at, bucket, 1)})"
        terms = [term for step in islice(steps, times) for term in step]
        product = notation.polynomial(at.field, trimmed([1, *(each.value for each in terms[-t:])]))
        tip = f"({so_far}) times this is {product}\n{arithmetic.working_of(terms)}"
        cells.append(line(factor, size=1.12, tip=tip.strip()))
        so_far = product
    whole = beside(*cells, gap=0, across=LEFT)
    return either(whole, optional(whole, text(product_text(at, buckets), size=1.12), TIGHT))


def weighted_sum(buckets: Integers) -> int:
    """Each zero counts as the number of its bucket. For one error, σ₁ is minus this sum."""
    return int(buckets @ np.arange(1, len(buckets) + 1))


def sum_text(buckets: Integers) -> str:
    """The weighted sum, written out.

    >>> sum_text(np.array([1, 3, 0]))
    '1 + 2 + 2 + 2 = 7'
    """
    terms = np.arange(1, len(buckets) + 1).repeat(buckets)
    shown = terms if len(terms) <= _MOST_TERMS else [*terms[: _MOST_TERMS - 3], "…", terms[-1]]
    total = f"{weighted_sum(buckets):,}"
    return f"{' + '.join(map(str, shown))} = {total}" if len(terms) > 1 else total


def error_factors(
    at: SceneContext,
    errors: Mapping[int, int],
    inserted: bool,
    ems: float = _ROW_EMS / 2,
    tip: str = "",
) -> Figure:
    """A cell for each wrong bucket, as far as there is room. `errors` counts them by bucket."""
    style = styles.INSERTED if inserted else styles.DELETED
    cells: list[Picture] = []
    for bucket, times in errors.items():
        cell = chip(power(at, bucket, times), style, name=f"error {bucket}", tip=tip)
        if cells and sum(each.width for each in cells) + cell.width > ems:
            return beside(*cells, gap_mark(), gap=_GAP)
        cells.append(cell)
    return beside(*cells, gap=_GAP) if cells else chip("1", styles.IDLE)


def cancelling(at: SceneContext, received: Integers, sent: Integers) -> Figure:
    """The factors of one word over those of another, with those that both have crossed out."""
    columns = np.maximum(received, sent)
    if not 0 < columns.sum() <= _MOST_FACTORS:
        return cancelled(at, received, sent)
    width = chip_width(*(power(at, index + 1, 1) for index in columns.nonzero()[0].tolist()))
    upper, lower = [], []
    for index in columns.nonzero()[0].tolist():
        factor, both = power(at, index + 1, 1), min(received[index], sent[index])
        for zero in range(columns[index]):
            name, gap = f"error {index + 1}" if zero == both else "", blank(width, CHIP_HEIGHT)
            if zero < both:
                pair = (chip(factor, styles.IDLE, width, struck=True),) * 2
            elif received[index] > both:
                pair = chip(factor, styles.INSERTED, width, name), gap
            else:
                pair = gap, chip(factor, styles.DELETED, width, name)
            upper.append(pair[0])
            lower.append(pair[1])
    return long_fraction(upper, lower)


def cancelled(at: SceneContext, received: Integers, sent: Integers) -> Figure:
    """The same in less room: the factors that both have are one cell."""
    both = int(np.minimum(received, sent).sum())
    shared = chip(f"{counted(both, 'factor')} of safe zeros", styles.IDLE, struck=True)

    def side(more: Integers, inserted: bool) -> Figure:
        errors = {index + 1: int(more[index]) for index in (more > 0).nonzero()[0].tolist()}
        if not both:
            return error_factors(at, errors, inserted, _ROW_EMS / 3)
        left = error_factors(at, errors, inserted, _ROW_EMS / 3) if errors else NOTHING
        return beside(shared, left, gap=_GAP)

    return fraction(side(received - sent, inserted=True), side(sent - received, inserted=False))
