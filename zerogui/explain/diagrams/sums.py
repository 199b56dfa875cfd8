"""The weighted sum, and the pairs of errors that it cannot tell apart."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations_with_replacement
from typing import NamedTuple

from zerogui.algebra.sigma import sigma_of
from zerogui.explain.diagrams.parts import arithmetic, digits, numbered_buckets, sent_word
from zerogui.explain.notation import counted, factor, polynomial
from zerogui.explain.scenes.clock import by_the_clock
from zerogui.explain.scenes.factors import sum_text, weighted_sum
from zerogui.explain.scenes.parts import Working, error_style, result, table
from zerogui.explain.scenes.scene import Scene, Zeros
from zerogui.picture import styles
from zerogui.picture.layout import LEFT, Figure, above, beside, chip, text
from zerogui.scenario.run import Run
from zerogui.words.buckets import Integers, buckets_of, word_of

_NOTE = "each zero counts as its bucket's number"
_MOST_SUSPECTS = 5


class Suspect(NamedTuple):
    """Two errors that would explain the received word, and the buckets without them."""

    errors: tuple[tuple[int, int], ...]  # (bucket, +1 or −1)
    mended: Integers


def on_the_clock(run: Run, solved: bool = True) -> Scene:
    """The sum that arrived against the sum that was sent. Unsolved, it hides the errors."""
    modulus, extra = run.plan.k + 1, len(run.received) - run.plan.k
    buckets = buckets_of(run.received)[:-1]
    sent, received = weighted_sum(buckets_of(sent_word(run))[:-1]), weighted_sum(buckets)
    damaged, turn = run.received != run.sent, (received - sent) * solved
    here = chip(str(received % modulus), styles.CURRENT if damaged else styles.GOOD)
    lines: list[Working] = [
        ("add up the numbers", sum_text(buckets)),
        (f"mod {modulus}, that is", here),
    ]
    if damaged:
        zeros = f"{counted(abs(extra), 'zero')} too {'many' if extra > 0 else 'few'}"
        lines.append(("by the check, it should be", chip(str(sent % modulus), styles.GOOD)))
        lines.append(("the length says", zeros if extra else "as many zeros as were sent"))
    if damaged and solved:
        words = f"{abs(turn)} {'too far' if turn > 0 else 'short'}" if turn else "the same"
        lines.append(("the sum is", text(words, error_style(-turn) if turn else styles.GOOD, 1.25)))
    shown = numbered_buckets(run) if solved else replace(numbered_buckets(run), sent=None)
    picture = by_the_clock(lines, modulus, sent % modulus, received % modulus, turn)
    return Scene(picture, shown, Zeros.WEIGHTS, note=_NOTE)


def suspects_of(run: Run) -> Iterator[Suspect]:
    """Every pair of errors that fits both the length and the weighted sum."""
    received, modulus = buckets_of(run.received), run.plan.k + 1
    sent = buckets_of(sent_word(run))
    single = [(bucket, sign) for bucket in range(1, len(sent) + 1) for sign in (1, -1)]
    for errors in combinations_with_replacement(single, 2):
        mended = received.copy()
        for bucket, sign in errors:
            mended[bucket - 1] -= sign
        same_sum = (weighted_sum(mended[:-1]) - weighted_sum(sent[:-1])) % modulus == 0
        if (
            same_sum
            and mended.sum() == sent.sum()
            and mended.min() >= 0
            and (mended != received).any()
        ):
            yield Suspect(errors, mended)


def suspects(run: Run) -> Scene:
    """Each suspect gives another word, and all those words have the right sum."""
    rows = (
        [
            _errors(each),
            digits(word_of(each.mended), styles.DATA),
            text(f"{weighted_sum(each.mended[:-1]) % (run.plan.k + 1)} ✓", styles.GOOD),
        ]
        for each in _shown(run)
    )
    heads = ("if the errors were", "then this was sent", f"its sum, mod {run.plan.k + 1}")
    check = weighted_sum(buckets_of(sent_word(run))[:-1]) % (run.plan.k + 1)
    picture = above(result(f"the check says {check}"), table(heads, rows, [LEFT]), gap=0.6)
    return _unmarked(run, picture, Zeros.WEIGHTS)


def suspect_factors(run: Run) -> Scene:
    """The factors of each suspect's extra zeros, multiplied out in whole numbers."""
    field, last = arithmetic(run), run.received.count("1") + 1

    def row(each: Suspect) -> list[Figure]:
        a, b = (bucket if bucket < last and sign > 0 else 0 for bucket, sign in each.errors)
        factors = "".join(f"({factor(field, bucket)})" for bucket in (a, b) if bucket)
        expanded = text(f"1 − {a + b}z  +" if a + b else "1  +", size=1.12)
        square = chip(f"{a * b}z²", styles.CURRENT, 3)
        return [_errors(each), text(factors or "1", size=1.12), beside(expanded, square)]

    heads = ("if the errors were", "the extra zeros' factors", "multiplied out")
    return _unmarked(run, table(heads, map(row, _shown(run)), [LEFT]), Zeros.FACTORS)


def suspect_fingerprints(run: Run) -> Scene:
    """Only one suspect gives a word with the right fingerprint."""
    field = arithmetic(run)
    sent = sigma_of(field, buckets_of(sent_word(run))[:-1], 2)

    def row(each: Suspect) -> list[Figure]:
        sigma = sigma_of(field, each.mended[:-1], 2)
        mark, style = ("✓", styles.GOOD) if sigma == sent else ("✗", styles.BAD)
        found = chip(f"{mark} {polynomial(field, sigma)}", style, 9)
        return [_errors(each), digits(word_of(each.mended), styles.DATA), found]

    heads = ("if the errors were", "then this was sent", "its fingerprint")
    check = result(f"the check says {polynomial(field, sent)}")
    return _unmarked(run, above(check, table(heads, map(row, _shown(run)), [LEFT])), Zeros.FACTORS)


def _shown(run: Run) -> list[Suspect]:
    return list(suspects_of(run))[:_MOST_SUSPECTS]


def _errors(suspect: Suspect) -> Figure:
    def name(bucket: int) -> str:
        return "parity" if bucket == len(suspect.mended) else f"bucket {bucket}"

    cells = (
        chip(f"{'+' if sign > 0 else '−'}1 in {name(bucket)}", error_style(-sign), 8)
        for bucket, sign in suspect.errors
    )
    return beside(*cells, gap=0.3)


def _unmarked(run: Run, picture: Figure, zeros: Zeros) -> Scene:
    """The receiver's view, with no error marked."""
    return Scene(picture, replace(numbered_buckets(run), sent=None), zeros)
