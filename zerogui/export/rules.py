"""How one small code is built, and its arithmetic: what a worksheet says before its method."""

from collections.abc import Iterator

from zerogui.algebra.fields import Field
from zerogui.codes.bases.limited_magnitude import block_counts
from zerogui.codes.design import Base, Plan
from zerogui.codes.lengths import Level
from zerogui.codes.sigma_code import check_field
from zerogui.explain import notation
from zerogui.explain.notation import Form, counted
from zerogui.explain.table import Table, table_of
from zerogui.export.article import Block, Heading, Paragraph


def rules_of(plan: Plan) -> Iterator[Block]:
    """All that a student needs to encode on paper."""
    yield Heading("How a codeword is made")
    yield Paragraph(
        "The ones of a word split it into runs of zeros, called buckets and numbered from 1. A "
        "bucket may be empty: 01100 has the buckets (1, 0, 2). The last one is the parity bucket. "
        "An error adds a zero to a bucket, or takes one away. The distance of two words is the "
        "sum of the differences of their buckets. It is infinite if their numbers of ones differ.",
        "Buckets.",
    )
    if plan.levels:
        yield from _levels(plan)
    base = plan.base
    size = f"It turns k = {counted(base.k, 'bit')} into n = {base.n}, and has t = {base.t}."
    yield Paragraph(f"{size} {_base_rule(base)}", f"Base {base.letter}.")
    fields = (check_field(level.k, level.t) for level in plan.levels if not level.copies)
    for field in {field.name: field for field in fields if field.is_field}.values():
        yield from _arithmetic(field)


def place_values(base: Base) -> list[int]:
    """What a 1 is worth at each position of a word of base M."""
    counts = block_counts(base.t)
    return [counts[left] - counts[left - 1] for left in range(base.n, 0, -1)]


def _levels(plan: Plan) -> Iterator[Block]:
    yield Paragraph(
        "A level is given k bits, X. It writes X, then a marker of t zeros and a 1, and then the "
        "check of X, encoded by the next row of this table. The first row is given the "
        "information. Numbers are written in binary, with the highest bit first.",
        "Levels.",
    )
    rows = [_level_row(plan, index) for index in range(len(plan.levels))]
    base = plan.base
    rows.append((f"base {base.letter}", str(base.t), str(base.k), str(base.n), "", ""))
    yield table_of("", ("row", "t", "k", "n", "σ is worked out", "check"), rows)
    strengths = {level.t for level in plan.levels if not level.copies}
    if strengths - {1}:
        yield Paragraph(
            "Each zero of X in bucket a gives a factor 1 − az, but those in the parity bucket "
            "give none. Multiply all the factors, and drop the powers of z above the t-th. That "
            "leaves σ = 1 + σ₁z + σ₂z² + … The check is made from σ₁, σ₂, … as ordinary integers.",
            "The fingerprint σ.",
        )
    if 1 in strengths:
        yield Paragraph(
            "Only σ₁ is needed. Multiply the zeros in each bucket by the bucket's number, leave "
            "out the parity bucket, and add. σ₁ is minus that sum, mod k + 1.",
            "The fingerprint for t = 1.",
        )


def _level_row(plan: Plan, index: int) -> tuple[str, ...]:
    level = plan.levels[index]
    n = sum(inner.size for inner in plan.levels[index:]) + plan.base.n
    arithmetic = f"in GF({level.order})" if level.t > 1 else f"mod {level.order}"
    sizes = map(str, (level.t, level.k, n))
    return "level", *sizes, "" if level.copies else arithmetic, _check(level)


def _check(level: Level) -> str:
    if level.copies:
        return "a copy of X"
    higher = (f"{level.order**i}·σ{notation.sub(i + 1)}" for i in range(1, level.t))
    return f"{' + '.join(['σ₁', *higher])}, in {counted(level.sigma_bits, 'bit')}"


def _base_rule(base: Base) -> str:
    if base.letter == "I":
        return "The bits are written as they are."
    if base.letter == "R":
        return f"Each bit is written {counted(base.t + 1, 'time')}."
    if base.letter == "W":
        return (
            "Read the bits as a binary number. Write the bits, then zeros, and then ones, so that "
            "the whole word has n bits and that number of ones."
        )
    if base.letter != "M":
        raise LookupError(f"Base {base.letter} has no rule for a worksheet.")
    return (
        "Read the bits as a binary number, and fill the word from the left. If the value of the "
        "next place is at most the number, write a 1 and subtract that value. If not, write "
        f"{counted(base.t + 1, 'zero')}, or as many as still fit. From the left, the place values "
        f"are {', '.join(map(str, place_values(base)))}."
    )


def _arithmetic(field: Field) -> Iterator[Block]:
    q, p = field.order, field.characteristic
    if field.degree == 1:
        pairs = (f"{a}·{b}" for a in range(2, q) if a <= (b := field.inverse(a)))
        yield Paragraph(
            f"Work mod {q}. To divide by a number, multiply by its inverse. Each of these "
            f"products is 1: {', '.join(pairs)}.",
            f"{field.name}.",
        )
        return
    signs = "So minus is the same as plus." if p == 2 else "Subtract in the same way."
    yield Paragraph(
        f"Do not work mod {q}. Each integer, a bucket's number too, names an element in this "
        f"table. To add, add the polynomials, with their coefficients mod {p}. {signs} To multiply "
        f"or divide, add or subtract the exponents of α, mod {q - 1}.",
        f"{field.name}.",
        leads_on=True,
    )
    yield _powers(field)


def _powers(field: Field) -> Table:
    """Side by side, so that the table stays short."""
    height = -(-(field.order - 1) // 2)
    cells = [
        [notation.element(field, value, form) for form in Form] for value in range(field.order)
    ]
    cells.append([""] * len(Form))
    rows = [cells[value] + cells[value + height] for value in range(1, height + 1)]
    return table_of("", [form.value for form in Form] * 2, rows)
