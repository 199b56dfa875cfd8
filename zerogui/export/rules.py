"""All that a student needs to know about one small code, to decode it on paper."""

from collections.abc import Iterator

from zerogui.algebra.fields import Field, finite_field
from zerogui.codes.bases.limited_magnitude import block_counts
from zerogui.codes.design import Base, Plan
from zerogui.codes.lengths import Level
from zerogui.explain import notation
from zerogui.explain.notation import Form, counted
from zerogui.explain.table import Table, table_of
from zerogui.export.article import Block, Paragraph


def rules_of(plan: Plan) -> Iterator[Block]:
    yield Paragraph(
        "The ones of a word cut it into runs of zeros, numbered from 1. A 0-error adds a zero to "
        "a bucket or takes one away. If a word is δ bits longer than a codeword, the decoder for "
        "t errors allows for τ₋ = ⌊(t − δ)/2⌋ deletions and τ₊ = t − τ₋ insertions.",
        "Buckets.",
    )
    if plan.levels:
        yield Paragraph(
            "A level writes its k bits, then a marker of t zeros and a 1, then its check, which "
            "the next level protects against t − 1 errors. Extract cuts after the first 1 at or "
            "after bit k + τ₊ + 1. The fingerprint σ = 1 + σ₁z + σ₂z² + … of the k bits is the "
            "product of a factor 1 − az for each zero in bucket a, the last bucket aside.",
            "Levels.",
        )
        headers = ("level", "k", "n", "arithmetic", "check")
        rows = [_level_row(plan, index) for index in range(len(plan.levels))]
        yield table_of("", headers, rows)
    base = plan.base
    size = f"{counted(base.k, 'bit')} in {base.n}, for {counted(base.t, 'error')}"
    yield Paragraph(_base_rule(base), f"Base {base.letter}: {size}.")
    fields = (finite_field(level.order) for level in plan.levels if level.t > 1)
    for field in {field.order: field for field in fields if field.degree > 1}.values():
        yield _powers(field)


def _level_row(plan: Plan, index: int) -> tuple[str, ...]:
    level = plan.levels[index]
    n = sum(inner.size for inner in plan.levels[index:]) + plan.base.n
    arithmetic = f"GF({level.order})" if level.t > 1 else f"mod {level.order}"
    return f"t = {level.t}", str(level.k), str(n), arithmetic, _check(level)


def _check(level: Level) -> str:
    if level.copies:
        return f"a copy of the {counted(level.k, 'bit')}"
    terms = (f"{level.order**i}·" * bool(i) + f"σ{notation.sub(i + 1)}" for i in range(level.t))
    return f"{' + '.join(terms)}, in {counted(level.sigma_bits, 'bit')}"


def _base_rule(base: Base) -> str:
    if base.letter == "I":
        return "The bits are written as they are."
    if base.letter == "W":
        return (
            "The bits are followed by zeros and then by ones, so many that the ones of the whole "
            "word count the bits' value as a binary number."
        )
    rounding = (
        f"Every bucket but the last holds a multiple of {base.t + 1} zeros: the one that is at "
        "most τ₊ below, or τ₋ above, the number received."
    )
    if base.letter == "R":
        return f"Each bit is written {base.t + 1} times. {rounding}"
    if base.letter != "M":
        raise LookupError(f"Base {base.letter} has no rule for a worksheet.")
    counts = block_counts(base.t)
    places = ", ".join(str(counts[left] - counts[left - 1]) for left in range(base.n, 0, -1))
    return (
        f"{rounding} The bits are the binary form of the sum of the place values of the word's "
        f"ones. From the left, the place values are {places}."
    )


def _powers(field: Field) -> Table:
    """Side by side, so that the table stays short."""
    height = -(-(field.order - 1) // 2)
    cells = [
        [notation.element(field, value, form) for form in Form] for value in range(field.order)
    ]
    cells.append([""] * len(Form))
    return table_of(
        f"{field.name}: add as polynomials mod {field.characteristic}, multiply as powers of α",
        [form.value for form in Form] * 2,
        [cells[value] + cells[value + height] for value in range(1, height + 1)],
    )
