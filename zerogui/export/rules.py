"""How one code is built, and its arithmetic: what a sheet says before its method."""

from collections.abc import Iterator
from dataclasses import replace

from zerogui.algebra.fields import ExtensionField, Field, finite_field
from zerogui.codes.bases.inner_code import InnerCode
from zerogui.codes.bases.limited_magnitude import BLOCK_BITS, block_counts, block_length
from zerogui.codes.bases.symbol_shape import SymbolShape
from zerogui.codes.design import Base, Plan
from zerogui.codes.lengths import Level
from zerogui.codes.sigma_code import check_field
from zerogui.errors import InputError
from zerogui.explain import notation
from zerogui.explain.notation import Form, counted
from zerogui.explain.table import Table, table_of
from zerogui.export.article import Block, Heading, Paragraph

_LARGEST_LISTED = 32  # of a field whose elements are listed, for work by hand


def rules_of(plan: Plan) -> Iterator[Block]:
    """All that a student needs to encode."""
    yield Heading("How a codeword is made")
    yield Paragraph(
        "The ones of a word split it into runs of zeros, called buckets and numbered from 1. A "
        "bucket may be empty: 01100 has the buckets (1, 0, 2). The last one is the parity bucket. "
        "An error adds a zero to a bucket, or takes one away. The distance of two words is the "
        "sum of the differences of their buckets. It is infinite if their numbers of ones differ.",
        "Buckets.",
    )
    base, shape = plan.base, plan.base.shape
    checks = [(level.t, check_field(level.k, level.t)) for level in plan.levels if not level.copies]
    inner = _inner_codes(shape) if shape else []
    checks += [(code.t, code.field) for code in inner if code.t]
    if plan.levels:
        yield from _levels(plan)
    yield from _fingerprints({t for t, _ in checks}, not shape or shape.tau != 2)
    size = f"It turns k = {counted(base.k, 'bit')} into n = {base.n}, and has t = {base.t}."
    yield Paragraph(f"{size} {_base_rule(base)}", f"Base {base.letter}.")
    fields = [field for _, field in checks if field.is_field]
    if shape:
        yield from _symbols(shape, inner)
        fields.append(finite_field(shape.order))
    for field in {field.name: field for field in fields}.values():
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


def _fingerprints(strengths: set[int], only_levels: bool) -> Iterator[Block]:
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
            "out the parity bucket, and add. σ₁ is minus that sum, mod k + 1."
            + ("" if only_levels else " For the word of a symbol, the table gives the modulus."),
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
    q, powers = level.order, range(1, level.t)
    places = (f"{q**i}" if level.t < 4 or i == 1 else f"{q}{notation.sup(i)}" for i in powers)
    higher = (f"{place}·σ{notation.sub(i)}" for i, place in enumerate(places, start=2))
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
    if base.shape:
        return _symbol_rule(base.shape)
    if base.letter != "M":
        raise InputError(f"No sheet can state the rules of base {base.letter}.")
    rule = (
        "Read the bits as a binary number, and fill the word from the left. If the value of the "
        "next place is at most the number, write a 1 and subtract that value. If not, write "
        f"{counted(base.t + 1, 'zero')}, or as many as still fit. From the left, the place values "
    )
    if base.k <= BLOCK_BITS:
        return f"{rule}are {', '.join(map(str, place_values(base)))}."
    whole, last = (block_length(bits, base.t) for bits in (BLOCK_BITS, base.k % BLOCK_BITS))
    shorter = (
        f" The last block has only {counted(base.k % BLOCK_BITS, 'bit')}. Its word has "
        f"{counted(last, 'bit')}, with as many of the last place values."
    )
    return (
        f"Cut the bits into blocks of {BLOCK_BITS}, and write a word of {whole} bits for each. "
        f"Between two words stands a marker of t zeros and a 1.{shorter if last else ''} A word is "
        f"made as follows. {rule}are {', '.join(map(str, place_values(replace(base, n=whole))))}."
    )


def _symbol_rule(shape: SymbolShape) -> str:
    field, b, checks = finite_field(shape.order), shape.byte_bits, shape.checks
    locators = [*field.powers[: shape.symbols][::-1].tolist(), 0][: shape.symbols]
    last = f" The last byte has only {counted(shape.k % b, 'bit')}." if shape.k % b else ""
    return (
        f"Cut the bits into bytes of {counted(b, 'bit')}.{last} Read each as a binary number: "
        f"an element of {field.name}. Add {counted(checks, 'check symbol')} after them, to get "
        f"the symbols R₁ … R{notation.sub(shape.symbols)} of a Reed-Solomon codeword: the sum of "
        f"all Rᵢ·xᵢʲ must be 0 for each j with 0 ≤ j < {checks}, where 0⁰ = 1. Then write the word "
        f"of each symbol, and a closing 1 after each word. From x₁ on, the locators are "
        f"{', '.join(map(str, locators))}."
    )


def _inner_codes(shape: SymbolShape) -> list[InnerCode]:
    return [InnerCode(finite_field(shape.order), size, shape.tau) for size, _ in shape.alphabets]


def _symbols(shape: SymbolShape, inner: list[InnerCode]) -> Iterator[Block]:
    field, t = finite_field(shape.order), shape.tau - 1
    alpha = field.powers[1 % (field.order - 1)]
    same = f", whose fingerprint for t = {t} is that of the table" if t else ""
    yield Paragraph(
        f"List the words with the table's length and number of ones{same}. Put them in "
        f"lexicographic order. List the elements 0, α⁰, α¹, α², … of {field.name}, where "
        f"α = {alpha}, and leave out those that are too large for the symbol. "
        "The first element takes the first word, and so on. Later words are not used.",
        "The word of a symbol.",
        leads_on=True,
    )
    rows, first = [], 1
    for code, (_, many) in zip(inner, shape.alphabets, strict=True):
        names = dict.fromkeys(f"R{notation.sub(i)}" for i in (first, first + many - 1))
        sigma = ", ".join(map(str, [*code.sigma[1:], *[0] * t][:t]))
        sizes = (f"0 to {code.alphabet - 1}", str(code.n), str(code.weight))
        where = f"in {code.field.name}" if t > 1 else code.field.name
        rows.append((" to ".join(names), *sizes, *([where, sigma] if t else []), code.write(0)))
        first += many
    fingerprint = ("σ is worked out", "σ₁, σ₂, …" if t > 1 else "σ₁") if t else ()
    yield table_of("", ("symbols", "values", "length", "ones", *fingerprint, "first word"), rows)


def _arithmetic(field: Field) -> Iterator[Block]:
    q, p = field.order, field.characteristic
    if not isinstance(field, ExtensionField):
        text = f"Work mod {q}. To divide by a number, multiply by its inverse."
        if 3 <= q <= _LARGEST_LISTED:
            pairs = (f"{a}·{b}" for a in range(2, q) if a <= (b := field.inverse(a)))
            text += f" Each of these products is 1: {', '.join(pairs)}."
        yield Paragraph(text, f"{field.name}.")
        return
    if q > _LARGEST_LISTED:
        modulus = notation.polynomial(field, field.modulus, most=q).replace("z", "x")
        yield Paragraph(
            f"Do not work mod {q}. Each integer, a bucket's number too, names a polynomial in x: "
            f"its digits in base {p} are the coefficients, and the lowest digit is the constant "
            f"term. Add and multiply the polynomials, with their coefficients mod {p}, and keep "
            f"the remainder after division by {modulus}.",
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
