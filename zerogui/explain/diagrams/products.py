"""The fingerprint of a bare word for two errors, and the way back from it to the errors."""

from zerogui.algebra import polynomials
from zerogui.algebra.polynomials import Polynomial, degree
from zerogui.algebra.sigma import sigma_of
from zerogui.codes.code import buildable_plan
from zerogui.codes.design import Design
from zerogui.explain.diagrams.parts import arithmetic, numbered_buckets, sent_word
from zerogui.explain.notation import factor, polynomial, sup
from zerogui.explain.scenes.parts import fraction, long_fraction, result, table, working
from zerogui.explain.scenes.scene import Scene, Zeros
from zerogui.picture import styles
from zerogui.picture.layout import (
    CHIP_HEIGHT,
    LEFT,
    RIGHT,
    Figure,
    above,
    beside,
    blank,
    caption,
    chip,
    line,
    text,
)
from zerogui.picture.shapes import NOTHING, Picture
from zerogui.scenario.run import Run
from zerogui.words.buckets import buckets_of

T = 2
_FACTOR_WIDTH = 3.9
_LENGTHS = (16, 256, 4096, 65_536)


def product(run: Run) -> Scene:
    """From the factors to the fingerprint."""
    field, zeros = arithmetic(run), buckets_of(run.received)[:-1]
    filled = [(bucket, count) for bucket, count in enumerate(zeros.tolist(), start=1) if count]
    factors = "".join(f"({factor(field, a)}){sup(v) if v > 1 else ''}" for a, v in filled)
    first = sum(a * v for a, v in filled)
    second = (first**2 - sum(a * a * v for a, v in filled)) // 2  # the products of all pairs
    picture = working(
        ("a factor for each zero", factors or "1"),
        ("multiplied out", f"1 − {first}z + {second}z² − …"),
        (f"up to z², mod {field.order}", result(f"σ = {_written(run, _sigmas(run)[0])}")),
    )
    return Scene(picture, numbered_buckets(run), Zeros.FACTORS)


def check_lengths(_: Run) -> Scene:
    """What the fingerprint costs, for words of several lengths."""

    def row(k: int) -> list[Figure]:
        top, inner = buildable_plan(Design(k, T, "I")).levels
        return [text(f"{k:,}"), text(f"{top.order:,}"), text(str(inner.k), styles.RESULT)]

    heads = ("bits in the word", "a prime above that", "bits for two numbers below the prime")
    return Scene(table(heads, map(row, _LENGTHS), [RIGHT], line_gap=0.7))


def cancel(run: Run) -> Scene:
    """The received factors over the sent ones. Those of safe zeros are crossed out."""
    field, gap = arithmetic(run), blank(_FACTOR_WIDTH, CHIP_HEIGHT)
    received, sent = (buckets_of(word)[:-1].tolist() for word in (run.received, sent_word(run)))
    upper: list[Picture] = []
    lower: list[Picture] = []
    for bucket, (got, meant) in enumerate(zip(received, sent, strict=True), start=1):
        name, safe = factor(field, bucket), min(got, meant)
        both = [chip(name, styles.IDLE, _FACTOR_WIDTH, struck=True)] * safe
        extra = [chip(name, styles.INSERTED, _FACTOR_WIDTH)] * (got - safe)
        lost = [chip(name, styles.DELETED, _FACTOR_WIDTH)] * (meant - safe)
        upper += both + extra + [gap] * len(lost)
        lower += both + [gap] * len(extra) + lost
    whole = long_fraction(upper or [gap], lower or [gap])
    errors = (
        [c for c in cells if c is not gap and not c.cells[0].struck] for cells in (upper, lower)
    )
    left = fraction(*(beside(*cells or [line("1")], gap=0.2) for cells in errors))
    picture = above(
        beside(_two_names("received  σ", "sent  σ̃"), whole),
        beside(result("S = σ / σ̃ ="), left, _two_names("inserted zeros", "deleted zeros")),
        gap=1.2,
    )
    return Scene(picture, numbered_buckets(run), Zeros.FACTORS)


def series(run: Run) -> Scene:
    """S, found term by term from the two fingerprints."""
    received, sent = _sigmas(run)
    (_, a, b), (_, c, d), (_, p, q) = map(_three_terms, (received, sent, _series(run)))
    picture = working(
        ("from the word that arrived", f"σ = {_written(run, received)}"),
        ("from the check", f"σ̃ = {_written(run, sent)}"),
        ("", text("")),
        ("we want σ̃ · S = σ", f"({_written(run, sent)})(1 + pz + qz²) = {_written(run, received)}"),
        ("the terms with z", f"{c} + p = {a},   so p = {p}"),
        ("the terms with z²", f"{d} + {c}·{p} + q = {b},   so q = {q}"),
        ("", result(f"S = {_written(run, _series(run))}")),
    )
    return Scene(picture, note=_note(run))


def trials(run: Run) -> Scene:
    """S times the factor of each bucket. The right one leaves a single factor."""
    field, quotient = arithmetic(run), _series(run)

    def row(bucket: int) -> list[Figure]:
        guess = (1, field.negative(bucket))
        left = polynomials.trimmed(polynomials.product(field, guess, quotient)[: T + 1])
        cells = [text(f"bucket {bucket}"), text(f"({factor(field, bucket)}) · S")]
        if degree(left) != 1:
            return [*cells, text(_written(run, left), styles.MUTED), NOTHING]
        found = chip(f"= {factor(field, field.negative(left[1]))}", styles.INSERTED)
        return [*cells, text(_written(run, left), styles.STRONG), found]

    heads = ("if a zero was lost from", "multiply", "what is left", "")
    rows = map(row, range(1, run.received.count("1") + 1))
    picture = above(result(f"S = {_written(run, quotient)}"), table(heads, rows, [LEFT]), gap=1)
    return Scene(picture, note=_note(run))


def one_fraction(_: Run) -> Scene:
    """Why the first t terms of S allow only one fraction."""

    def pair(top: str, bottom: str) -> Figure:
        return fraction(chip(top, styles.INSERTED), chip(bottom, styles.DELETED))

    both = beside(pair("P", "Q"), text("≡  S  ≡", size=1.25), pair("U", "V"), gap=1)
    picture = working(
        ("suppose two fractions fit", both),
        ("their degrees are at most", "τ₊ for P and U,   τ₋ for Q and V"),
        ("multiply across", "P·V and U·Q agree up to zᵗ"),
        ("the degree of each is at most", result("τ₊ + τ₋ = t")),
    )
    return Scene(picture)


def _sigmas(run: Run) -> tuple[Polynomial, Polynomial]:
    """(received, sent)"""
    field = arithmetic(run)
    received, sent = (buckets_of(word)[:-1] for word in (run.received, sent_word(run)))
    return sigma_of(field, received, T), sigma_of(field, sent, T)


def _series(run: Run) -> Polynomial:
    return polynomials.series_ratio(arithmetic(run), *_sigmas(run), T + 1)


def _three_terms(a: Polynomial) -> Polynomial:
    return (*a, 0, 0)[: T + 1]


def _written(run: Run, a: Polynomial) -> str:
    return polynomial(arithmetic(run), a)


def _note(run: Run) -> str:
    return f"all mod {run.plan.k + 1}, keeping terms up to z²"


def _two_names(upper: str, lower: str) -> Figure:
    return above(caption(upper), caption(lower), gap=1.2, align=LEFT)
