"""Diagrams of all the codewords of a small code: lists of them, and the way from one to another."""

from collections import Counter
from collections.abc import Callable
from itertools import groupby, pairwise, zip_longest

from zerogui.algebra.fields import finite_field
from zerogui.codes.bases.inner_code import InnerCode
from zerogui.codes.code import code_for
from zerogui.explain.diagrams.parts import (
    chips,
    digits,
    in_columns,
    listed,
    sent_word,
    whole_buckets,
)
from zerogui.explain.notation import signed
from zerogui.explain.scenes.factors import weighted_sum
from zerogui.explain.scenes.parts import bit, bit_row, labelled, table, working
from zerogui.explain.scenes.scene import Scene, Zeros, failure
from zerogui.lab.neighbours import codewords_of, nearest_codeword, path_between
from zerogui.lab.outcome import Outcome, outcome_of
from zerogui.picture import styles
from zerogui.picture.layout import LEFT, TOP, Figure, above, beside, caption, chip, row, text, then
from zerogui.picture.shapes import NOTHING, Line, Picture, Target
from zerogui.scenario.run import Run
from zerogui.words.buckets import buckets_of, with_changes
from zerogui.words.distances import zero_distance

_VERDICTS = {
    Outcome.CORRECTED: ("corrected", styles.GOOD),
    Outcome.DETECTED: ("detected", styles.WARNING),
    Outcome.MISCORRECTED: ("decoded to the other", styles.BAD),
}
_SIGNS = {Outcome.CORRECTED: "✓", Outcome.DETECTED: "!", Outcome.MISCORRECTED: "✗"}
_ALONE = "no other codeword has as many ones"


def words_on_path(run: Run) -> list[str]:
    """From the sent word to the nearest other codeword, one error at a time."""
    other = nearest_codeword(code_for(run.plan.design), sent_word(run))
    return path_between(sent_word(run), other) if other else []


def path(run: Run) -> Scene:
    """That path, and what the decoder makes of each word. A node's target is its place on it."""
    words, code = words_on_path(run), code_for(run.plan.design)
    if not words:
        return Scene(failure(_ALONE))
    results = [code.decode(word, run.radius) for word in words]
    verdicts = [_VERDICTS[outcome_of(result, run.data)] for result in results]
    groups = []
    for (name, style), places in groupby(range(len(words)), verdicts.__getitem__):
        nodes = [chip(str(place), style, 2.6, target=Target("word", place)) for place in places]
        groups.append(labelled(row(*nodes, gap=1.6), name, style.ink, bold=True))
    chain = then(beside(*groups, gap=1.6, align=TOP), _joined)
    ends = {0: "the codeword that was sent", len(words) - 1: "another codeword"}
    rows = (
        [
            text(f"▶ {place}" if word == run.received else str(place), styles.STRONG),
            _changed(word, words[max(place - 1, 0)], word == run.received),
            text(results[place].data or "gives up", verdicts[place][1]),
            caption(ends[place]) if place in ends else NOTHING,
        ]
        for place, word in enumerate(words)
    )
    heads = ("errors", "the word that arrives", "decoded as", "")
    return Scene(
        above(chain, table(heads, rows, [1.0, LEFT], 1.4, 0.25), gap=1.2),
        note="+0 and − mark what has changed since the row above",
        hint="a number to try that word",
    )


def radii(run: Run) -> Scene:
    """What the decoder makes of each word on the path, with each radius."""
    words, code, t = words_on_path(run), code_for(run.plan.design), run.plan.t
    if not words:
        return Scene(failure(_ALONE))

    def outcomes(radius: int) -> tuple[str, list[Picture]]:
        found = (outcome_of(code.decode(word, radius), run.data) for word in words)
        name = f"{'▶ ' * (radius == (t if run.radius is None else run.radius))}ρ = {radius}"
        return name, [chip(_SIGNS[each], _VERDICTS[each][1], 2.6) for each in found]

    rows = map(outcomes, range(t, -1, -1))
    key = (chip(f"{_SIGNS[each]} {name}", style) for each, (name, style) in _VERDICTS.items())
    columns = in_columns(("errors", chips(range(len(words)), styles.STRONG)), *rows)
    return Scene(above(columns, beside(*key), gap=1.2))


def splits(run: Run) -> Scene:
    """For each split of half their distance, a word that two codewords can both arrive as."""
    sent = sent_word(run)
    other = nearest_codeword(code_for(run.plan.design), sent)
    if other is None:
        return Scene(failure(_ALONE))
    changes = list(enumerate((buckets_of(other) - buckets_of(sent)).tolist(), start=1))
    gains, losses = ([at for at, n in changes for _ in range(way * n)] for way in (1, -1))

    def split(inserted: int) -> list[Figure]:
        moves = Counter(gains[:inserted])
        moves.subtract(losses[inserted:])
        word = with_changes(sent, tuple(sorted(moves.items())))
        return [text(str(inserted)), text(str(len(gains) - inserted)), digits(word, styles.BAND)]

    both = working(("one codeword", digits(sent)), ("another", digits(other)))
    heads = ("insertions", "deletions", "both can arrive as")
    rows = map(split, range(len(gains), -1, -1))
    return Scene(above(both, table(heads, rows, [0.5, 0.5, LEFT]), gap=1.6))


def _changed(word: str, before: str, current: bool) -> Picture:
    """A word that is one error from the one before it, with that error marked."""
    style = styles.BAND if current else styles.TEXT
    if word == before:
        return digits(word, style)
    at = next(at for at, (a, b) in enumerate(zip_longest(word, before)) if a != b)
    gained = len(word) > len(before)
    mark = chip("+0" if gained else "−", styles.INSERTED if gained else styles.DELETED, 1)
    pieces = word[:at], word[at + gained :]
    left, right = (digits(piece, style) if piece else NOTHING for piece in pieces)
    return row(left, mark, right, gap=0)


def _joined(chain: Picture) -> Picture:
    links = (pair for pair in pairwise(chain.targets) if pair[0].y == pair[1].y)
    return chain.over(*(Line(((a.right, a.middle), (b.x, b.middle))) for a, b in links))


def neighbour(run: Run) -> Scene:
    """The received buckets against those of the nearest other codeword."""
    sent = sent_word(run)
    other = nearest_codeword(code_for(run.plan.design), sent)
    if other is None:
        return Scene(failure(_ALONE))
    now, target = buckets_of(run.received), buckets_of(other)
    gaps = (signed(change) if change else "·" for change in (target - now).tolist())
    away = f"{zero_distance(sent, run.received)} from the sent codeword,   "
    columns = in_columns(
        ("bucket", chips(range(1, len(now) + 1), styles.MUTED)),
        ("zeros in your word", chips(now, styles.ZERO)),
        ("in another codeword", chips(target, styles.BASE)),
        ("to get there", chips(gaps, styles.STRONG)),
    )
    distance = working(
        ("your distance", f"{away}{zero_distance(other, run.received)} from the other")
    )
    picture = above(columns, distance, align=LEFT)
    return Scene(picture, whole_buckets(run), Zeros.BITS)


def bucket_list(run: Run) -> Scene:
    """Every codeword with its buckets."""

    def buckets(word: str) -> str:
        *counts, last = buckets_of(word)
        return f"{listed(counts)} | {last}".strip()

    return Scene(_list(run, "buckets | the last", buckets))


def weight_list(run: Run) -> Scene:
    """Every codeword with its number of ones. For base W and k = 4, this is Table II."""
    return Scene(_list(run, "ones", lambda word: str(word.count("1"))))


def symbol_words(run: Run) -> Scene:
    """The word that base S sends for each symbol."""
    shape = run.plan.base.shape
    assert shape is not None
    size = 1 << shape.byte_bits
    inner = InnerCode(finite_field(shape.order), size, shape.tau)
    summed = inner.t == 1  # then the words' fingerprint is their weighted sum

    def sent_as(symbol: int) -> list[Figure]:
        word = row(
            bit_row(inner.write(symbol), styles.DATA).fit(), bit("1", styles.MARKER), gap=0.3
        )
        total = weighted_sum(buckets_of(inner.write(symbol))[:-1])
        shared = [text(f"{total} ≡ {total % inner.field.order}")] if summed else []
        return [chip(str(symbol), styles.BASE), word, *shared]

    halves = (range(size // 2), range(size // 2, size))
    heads = ("symbol", "is sent as", *["sum"] * summed)
    tables = (table(heads, map(sent_as, half), gap=1.0) for half in halves)
    note = f"weighted sums, mod {inner.field.order}" if summed else ""
    return Scene(beside(*tables, gap=3), note=note)


def _list(run: Run, head: str, fact: Callable[[str], str]) -> Figure:
    rows = [
        [
            digits(data),
            digits(word, styles.CURRENT if data == run.data else styles.DATA),
            text(fact(word), styles.RESULT if data == run.data else styles.TEXT),
        ]
        for data, word in codewords_of(code_for(run.plan.design)).items()
    ]
    halves = rows[: len(rows) // 2], rows[len(rows) // 2 :]
    tables = (table(("bits", "codeword", head), half, [LEFT], 1.2, 0.6) for half in halves)
    return beside(*tables, gap=3, align=TOP)
