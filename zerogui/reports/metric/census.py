"""The non-systematic σ-codes in tables and sentences."""

from math import log2
from random import Random

from zerogui.codes.bases.registry import BASES
from zerogui.explain import notation
from zerogui.explain.notation import counted
from zerogui.explain.spoken import Spoken
from zerogui.explain.table import Table, table_of
from zerogui.lab.census import Census, SigmaClass, Weight, census_of
from zerogui.lab.damage import damage_between
from zerogui.lab.pair import Pair, damaged
from zerogui.lab.random_errors import some_damage
from zerogui.words.buckets import buckets_of
from zerogui.words.distances import zero_distance

FIRST_N, FIRST_T = 14, 2  # what the page opens with


def weight_table(census: Census) -> Table:
    rows = [
        (
            *(str(ones), f"{weight.words:,}", weight.classes.field.name),
            *(f"{n:,}" for n in (len(weight.checks), weight.class_at().size, weight.bound)),
        )
        for ones, weight in enumerate(census.weights)
    ]
    headers = ("ones", "words", "arithmetic", "classes", "largest", "bound")
    return table_of(f"The σ-classes for n = {census.n}, t = {census.t}", headers, rows)


def size_text(census: Census) -> str:
    text = (
        "0-errors keep the number of ones, so the largest class of each weight can go into one "
        f"code. It has {counted(census.size, 'word')}, or {log2(census.size):.1f} bits; "
        f"Theorem 5 promises {census.bound:,}. "
    )
    plan = census.systematic
    if plan is None:
        return text + "No systematic design is that short."
    base = f"base {plan.base.letter}" if plan.levels else BASES[plan.base.letter].name
    return text + (
        f"The best systematic design in at most {counted(census.n, 'bit')} "
        f"({base}, n = {plan.n}) has {2**plan.k:,} words, or {counted(plan.k, 'bit')}."
    )


def class_name(chosen: SigmaClass) -> str:
    code = chosen.classes.code(chosen.check)
    over = f"over {code.field.name}" if code.field.is_field else code.field.name
    return f"σ̃ = {notation.polynomial(code.field, code.sigma)} {over}"


def class_reading(weight: Weight, place: int) -> str:
    chosen = weight.class_at(place)
    return f"{class_name(chosen)}: {counted(chosen.size, 'word')}"


def spoken_classes(weight: Weight, place: int) -> Spoken:
    """The sizes of the classes for a screen reader, at one place in the order of size."""
    sizes = weight.sizes
    content = (
        f"{counted(len(sizes), 'class', 'classes')}. The largest has {counted(sizes[0], 'word')} "
        f"and the smallest {sizes[-1]:,}. The paper's bound is {weight.bound:,}."
    )
    return Spoken(content, f"{class_reading(weight, place)}, number {place + 1:,} in size")


def codeword_table(chosen: SigmaClass) -> Table:
    def row(rank: int) -> tuple[str, ...]:
        word = chosen.word(rank)
        return f"{rank + 1:,}", word, notation.listed(buckets_of(word).tolist(), most=19)

    return Table(class_name(chosen), ("", "codeword", "buckets"), chosen.size, row)


def first_codeword(t: int) -> str:
    """The one that the page opens with."""
    largest = census_of(FIRST_N, t).weights[FIRST_N // 2].class_at()
    return largest.word(largest.size // 2)


def first_damaged(x: str, t: int, y: str | None = None) -> Pair:
    """x as it arrived: as y, if 0-errors can do that, and else always with the same errors."""
    given = None if y is None else damage_between(x, y)
    return damaged(x, some_damage(x, t, Random(x)) if given is None else given)


def subject_text(chosen: SigmaClass) -> str:
    classes = chosen.classes
    ones = counted(classes.weight, "one")
    return f"n = {classes.length}, t = {classes.t}, {ones}, {class_name(chosen)}"


def verdict_of(pair: Pair, found: str | None) -> tuple[str, str]:
    """A headline, and its tone."""
    errors = counted(zero_distance(pair.x, pair.y) or 0, "error")
    if found is None:
        return f"{errors} detected", "warning"
    if found != pair.x:
        return f"{errors}: decoded to another codeword", "bad"
    return ("No errors" if pair.x == pair.y else f"{errors} corrected"), "good"
