"""Primers on finite fields and Reed-Solomon codes. Their examples are fixed."""

from collections.abc import Callable, Sequence
from itertools import product

from zerogui.algebra.fields import finite_field
from zerogui.explain import arithmetic
from zerogui.explain.diagrams.parts import chips, in_columns
from zerogui.explain.notation import Form, element, polynomial
from zerogui.explain.scenes.parts import result, table, working
from zerogui.explain.scenes.scene import Scene
from zerogui.picture import styles
from zerogui.picture.layout import TOP, Figure, above, beside, caption, chip, grid, text
from zerogui.picture.shapes import NOTHING
from zerogui.picture.styles import Style
from zerogui.scenario.run import Run

_PRIME = 7
_DATA, _DATA_ERASED, _DATA_WRONG = (3, 5, 2), (4, 6, 1), (1, 6, 3)  # so that memory is no help
_ERASED = (1, 2)  # places, from 1
_WRONG, _OFF_BY = 3, 2
_TWINS = (1, 11), (3, 9)
_WIDTH = 3.0
_NOTE = f"all mod {_PRIME}"


def times_tables(_: Run) -> Scene:
    """Mod a prime every row has a 1, so every number can be divided by."""

    def one(modulus: int) -> Figure:
        heading = text(f"mod {modulus}", styles.STRONG, 1.12)
        return above(heading, _times_table(modulus, lambda a, b: a * b % modulus))

    return Scene(beside(one(_PRIME), one(_PRIME - 1), gap=4, align=TOP))


def no_clock(_: Run) -> Scene:
    """Two pairs of buckets with one fingerprint mod 16, and with two in GF(16)."""
    field = finite_field(16)

    def row(a: int, b: int) -> list[Figure]:
        clock = (1, -(a + b) % 16, a * b % 16)
        terms = arithmetic.times_factor(field, (1, a), b, 2)
        sigma = (1, *(term.value for term in terms))
        tip = arithmetic.working_of(terms)
        return [
            text(f"{a} and {b}"),
            text(f"1 − {a + b}z + {a * b}z²"),
            chip(polynomial(field, clock), styles.BAD),
            chip(polynomial(field, sigma), styles.GOOD, tip=tip),
        ]

    heads = ("zeros gained in buckets", "multiplied out", "mod 16", "in GF(16)")
    marks = [NOTHING, NOTHING, text("✗ the same", styles.BAD), text("✓ different", styles.GOOD)]
    return Scene(table(heads, [*(row(*pair) for pair in _TWINS), marks], line_gap=0.8))


def eight_elements(_: Run) -> Scene:
    """GF(8): its elements as polynomials, a sum, a product, and the whole times table."""
    field, a, b = finite_field(8), 3, 6

    def named(value: int) -> str:
        return element(field, value, Form.POLYNOMIAL)

    names = grid(
        [[chip(str(v), styles.BASE), caption(f"{v:03b}"), text(named(v))] for v in range(8)],
        [0.0],
        line_gap=0.15,
    )
    total, times = field.add(a, b), field.multiply(a, b)
    examples = working(
        (f"{a} + {b} = {total}", text(f"({named(a)}) + ({named(b)}) = {named(total)}")),
        (f"{a} · {b} = {times}", text(f"({named(a)})({named(b)}) = x³ + x = {named(times)}")),
    )
    picture = above(beside(names, _times_table(8, field.multiply), gap=4), examples, gap=1.2)
    return Scene(picture, note="the rules: 1 + 1 = 0, and x³ = x + 1")


def checks(_: Run) -> Scene:
    """Three symbols, and two checks that make both sums 0."""
    word = _codeword(_DATA)
    return Scene(_with_sums(word, {}), note=_NOTE)


def erased(_: Run, solved: bool = False) -> Scene:
    """Two unknown symbols, and the two equations that give them."""
    word, (i, j) = _codeword(_DATA_ERASED), _ERASED
    shown = [{i: "a", j: "b"}.get(place, symbol) for place, symbol in enumerate(word, start=1)]
    picture = _with_sums(shown, dict.fromkeys(_ERASED, styles.WARNING))
    a, b = word[i - 1], word[j - 1]
    lines = [
        ("so", f"a + b = {(a + b) % _PRIME}"),
        ("and", f"a + {j}b = {(i * a + j * b) % _PRIME}"),
    ]
    found = result(f"b = {b},   a = {a}") if solved else text("", size=1.25)
    return Scene(above(picture, working(*lines, ("", found)), gap=1.5), note=_NOTE)


def wrong(_: Run, solved: bool = False) -> Scene:
    """One wrong symbol: the first sum is its error, and the second its place times that."""
    word = _codeword(_DATA_WRONG)
    word[_WRONG - 1] = (word[_WRONG - 1] + _OFF_BY) % _PRIME
    picture = _with_sums(word, {_WRONG: styles.BAD} if solved else {})
    lines = (
        ("the symbol is too large by", f"{_OFF_BY}"),
        ("its place is", f"{_WRONG * _OFF_BY % _PRIME} ÷ {_OFF_BY} = {_WRONG}"),
        ("it was sent as", result(f"{word[_WRONG - 1]} − {_OFF_BY} = {_DATA_WRONG[_WRONG - 1]}")),
    )
    return Scene(above(picture, working(*lines), gap=1.5) if solved else picture, note=_NOTE)


def _codeword(data: Sequence[int]) -> list[int]:
    words = ([*data, *pair] for pair in product(range(_PRIME), repeat=2))
    return next(word for word in words if not any(total % _PRIME for total in _sums(word)))


def _sums(word: Sequence[int]) -> tuple[int, int]:
    return sum(word), sum(place * symbol for place, symbol in enumerate(word, start=1))


def _with_sums(word: Sequence[int | str], marks: dict[int, Style]) -> Figure:
    places = range(1, len(word) + 1)
    usual = [styles.DATA] * len(_DATA) + [styles.CHECK] * 2
    cells = (chip(str(word[at - 1]), marks.get(at, usual[at - 1]), _WIDTH) for at in places)
    known = [symbol for symbol in word if isinstance(symbol, int)]
    ends = [f"= {total} ≡ {total % _PRIME}" for total in _sums(known)]
    if len(known) < len(word):
        ends = ["≡ 0", "≡ 0"]
    weighted = " + ".join(f"{at}·{word[at - 1]}" for at in places)
    symbols = in_columns(("place", chips(places, styles.MUTED, _WIDTH)), ("symbol", list(cells)))
    sums = working(
        ("the plain sum", f"{' + '.join(map(str, word))} {ends[0]}"),
        ("the weighted sum", f"{weighted} {ends[1]}"),
    )
    return above(symbols, sums, gap=1.5)


def _times_table(order: int, times: Callable[[int, int], int]) -> Figure:
    numbers = range(1, order)

    def cell(value: int) -> Figure:
        return chip(str(value), styles.GOOD if value == 1 else styles.IDLE)

    rows = [[chip(str(a), styles.STRONG), *(cell(times(a, b)) for b in numbers)] for a in numbers]
    heads = [chip(str(head), styles.STRONG) for head in ("×", *numbers)]
    return grid([heads, *rows], gap=0.15, line_gap=0.15)
