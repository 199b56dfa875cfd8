"""Received words that aim at the rare paths of a decoder, which random errors seldom reach."""

from collections.abc import Callable
from functools import cached_property
from itertools import takewhile
from random import Random
from typing import TypeAlias

import numpy as np

from zerogui.algebra.polynomials import series_ratio
from zerogui.codes.design import Plan
from zerogui.codes.sigma_code import SigmaCode, check_field, packed, sigma_of_word, unpacked
from zerogui.lab.checking.codeword import Codeword, code_from
from zerogui.lab.checking.mistakes import ChangedRule, Imitator, Mistake, mistakes_at
from zerogui.lab.checking.patterns import (
    DELETE,
    INSERT,
    Errors,
    damaged,
    errors_above,
    random_pattern,
    random_place,
)
from zerogui.lab.damage import Damage, damage_between
from zerogui.lab.random_errors import random_bits
from zerogui.trace.recorder import SILENT
from zerogui.trace.records import recursive
from zerogui.words.buckets import SHORT_WORD, Integers, bits_of, buckets_of, word_of
from zerogui.words.span import Span

Recipe: TypeAlias = Callable[[Codeword], str]
_QUICK_TRIES = 60


class Candidates:
    """The recipes for the level at `depth`, or for the base. Each makes a word from a codeword.

    `others` are further codewords, from which parts are borrowed.
    """

    def __init__(self, plan: Plan, depth: int, others: list[Codeword], rng: Random) -> None:
        self._plan, self._depth, self._others, self._rng = plan, depth, others, rng
        self._t = plan.t - depth
        self._shape = plan.base.shape if depth == len(plan.levels) else None

    @property
    def recipes(self) -> list[Recipe]:
        """In a fixed order."""
        recipes = [self._correctable, self._too_many, self._moved_marker, self._overwritten]
        if self._depth < len(self._plan.levels):
            return [*recipes, *[self._forged_check] * 4, self._one_too_many]
        if self._shape:
            recipes += [self._misleading_symbols, self._erased_symbols, *[self._shuffled] * 4]
        return [*recipes, self._shuffled, self._shuffled]

    @property
    def telling_recipes(self) -> list[Recipe]:
        """For exposing mistakes. Below the top level, only a word that must be corrected can."""
        recipes: list[Recipe] = [self._correctable, self._correctable, self._crowded]
        if self._shape:
            recipes += [self._misleading_symbols] * 2
        if not self._depth:
            return recipes + self.recipes
        recipes.append(self._check_lost)
        if any(m.slip is ChangedRule.LAST_TEST_SKIPPED for m in mistakes_at(self._plan, self._t)):
            recipes.append(self._misled)
        return recipes

    def _crowded(self, sent: Codeword) -> str:
        """All errors fall in a few neighbouring buckets, often around the end of a part."""
        rng, pattern = self._rng, errors_above(sent, self._depth)
        stop = rng.choice(sent.parts(self._depth)).stop
        for _ in range(self._t):
            at = min(max(stop + rng.randint(-self._t - 2, 1), 0), len(sent.word))
            pattern.append(Errors(Span(at, at + 1), 1))
        return damaged(sent.word, pattern, rng)

    def _check_lost(self, sent: Codeword) -> str:
        """This level gets one error too many and must give up, for the one above to keep its Z."""
        pattern = random_pattern(sent, self._depth, self._t + 1, self._rng)
        return damaged(sent.word, errors_above(sent, self._depth - 1) + pattern, self._rng)

    def _misled(self, sent: Codeword) -> str:
        """The same, where only the last test stops a wrong estimate. That is rare, so try many."""
        rng, call = self._rng, sent.calls[self._depth]
        careless = Mistake(ChangedRule.LAST_TEST_SKIPPED, self._t, lean=rng.randrange(4) == 0)
        for _ in range(_QUICK_TRIES if call.n < SHORT_WORD else 1):
            rest = self._past_the_limit(sent)
            if self._imitator.decode(rest, careless, self._depth) not in (None, call.data):
                break
        above = errors_above(sent, self._depth - 1)
        return damaged(sent.word[: call.span.start], above, rng) + rest

    def _past_the_limit(self, sent: Codeword) -> str:
        """This level's word with t + 1 errors. In base S, one symbol too many is wrong."""
        rng, span = self._rng, sent.calls[self._depth].span
        if self._shape:
            mended, erased = divmod(self._shape.checks, 2)
            return self._misread(sent, mended + 1, erased, self._shape.tau + 1)[span.start :]
        zeros = [len(run) for run in span.of(sent.word).split("1")]
        for at in rng.choices(range(len(zeros)), k=self._t + 1):
            zeros[at] += rng.choice((1, -1)) if zeros[at] else 1
        return "1".join("0" * count for count in zeros)

    @cached_property
    def _imitator(self) -> Imitator:
        return Imitator(self._plan)

    def _correctable(self, sent: Codeword) -> str:
        pattern = random_pattern(sent, self._depth, self._t, self._rng)
        return damaged(sent.word, errors_above(sent, self._depth) + pattern, self._rng)

    def _too_many(self, sent: Codeword) -> str:
        errors = self._t + self._rng.choice((1, 1, 2, self._t + 2))
        return damaged(sent.word, random_pattern(sent, self._depth, errors, self._rng), self._rng)

    def _one_too_many(self, sent: Codeword) -> str:
        """The key equation finds t errors, and only then the parity bucket shows one more."""
        head = sent.parts(self._depth)[0]
        parity = Errors(Span(head.stop - 1, head.stop), 1, DELETE)
        return damaged(sent.word, [parity, Errors(head, self._t)], self._rng)

    def _moved_marker(self, sent: Codeword) -> str:
        """One part is more than t bits too long, although the whole is not."""
        rng, stop = self._rng, sent.calls[self._depth].span.stop
        gap = rng.choice(sent.parts(self._depth)).stop - 1
        longer = Errors(Span(gap, gap + 1), self._t + 1, INSERT)
        shorter = Errors(Span(gap + 1, stop + 1), rng.randint(1, self._t + 1), DELETE)
        return damaged(sent.word, [longer, shorter], rng)

    def _overwritten(self, sent: Codeword) -> str:
        """One place holds zeros, ones, noise or another codeword's bits. No 0-errors do that."""
        rng, word = self._rng, sent.word
        place = random_place(sent, self._depth, rng)
        size = max(len(place.of(word)) + rng.choice((0, 0, 1, -1)), 1)
        borrowed = place.of(rng.choice(self._others).word)
        filling = rng.choice(("0" * size, "1" * size, random_bits(size, rng), borrowed))
        word = word[: place.start] + filling + word[place.stop :]
        start = sent.calls[self._depth].span.start
        return damaged(word, [Errors(Span(start, len(word) + 1), rng.randrange(3))], rng)

    def _shuffled(self, sent: Codeword) -> str:
        """A block or symbol keeps its number of ones, so that Algorithm 1 gets to see it."""
        rng, pieces = self._rng, sent.parts(self._depth)[::2]  # a marker or a 1 follows each
        span = rng.choice(pieces)
        piece = "".join(rng.sample(span.of(sent.word), span.size))
        piece = damaged(piece, [Errors(Span(0, span.size + 1), rng.randint(0, self._t))], rng)
        return _replaced(sent.word, {span: piece})

    def _forged_check(self, sent: Codeword) -> str:
        """The check is well encoded, but it is not the check of any word near Z."""
        rng, call, level = self._rng, sent.calls[self._depth], self._plan.levels[self._depth]
        assert isinstance(call, recursive.Encode)
        hit = damaged(call.data, [Errors(Span(0, call.k + 1), rng.randint(1, level.t))], rng)
        head = rng.choice((call.data, hit, call.data + "1", call.data[1:], "1" * call.k + "1"))
        if level.copies:
            check = rng.choice((self._near(call.data), random_bits(call.k, rng)))
        else:
            field, most = call.field, (1 << level.check_bits) - 1
            sigma = sigma_of_word(field, head if head.count("1") <= call.k else call.data, level.t)
            factor = (1, field.negative(rng.randint(1, max(call.data.count("1"), 1))))
            values = (
                packed(field, sigma),  # if Z is too long, its parity bucket must pay
                packed(field, series_ratio(field, sigma, factor, level.t + 1)),  # a zero too many
                packed(field, sigma) + level.order ** (level.t - 1),  # Euclid finds no locators
                rng.randint(0, most),
                most,
            )
            check = bits_of(min(rng.choice(values), most), level.check_bits)
        rest = code_from(self._plan, self._depth + 1).encode(check)
        return sent.word[: call.span.start] + head + "0" * level.t + "1" + rest

    def _near(self, bits: str) -> str:
        """Other bits of the same number: up to t + 1 of them are moved or changed."""
        rng = self._rng
        for _ in range(rng.randint(1, self._t + 1)):
            at, to = rng.randrange(len(bits)), rng.randrange(len(bits))
            rest = bits[:at] + bits[at + 1 :]
            bits = rest[:to] + rng.choice("01") + rest[to:]
        return bits

    def _misleading_symbols(self, sent: Codeword) -> str:
        """Algorithm 2 fails in every round before a chosen one.

        Inner words are 2τ apart. A symbol that has gone 2τ − r − 1 steps towards another is read
        wrongly by each round whose radius is more than r, and a wrong symbol costs two checks.
        """
        rng, shape = self._rng, self._plan.base.shape
        assert shape is not None
        steps = rng.randint(shape.tau + 1, 2 * shape.tau)
        wrong, erased = divmod(shape.checks + 1, 2) if steps < 2 * shape.tau else (1, 0)
        if erased and rng.randrange(2):
            wrong, erased = wrong + 1, 0
        word = self._misread(sent, wrong, erased, steps)
        return damaged(word, errors_above(sent, self._depth), rng)

    def _misread(self, sent: Codeword, wrong: int, erased: int, steps: int) -> str:
        """So many symbols go `steps` towards another, and so many get τ more zeros."""
        rng, shape = self._rng, self._shape
        assert shape is not None
        word, symbols = sent.word, self._symbols(sent)
        moves = {}
        for span in rng.sample(symbols, len(symbols)):
            if wrong and (way := self._way_to_another(span.of(word), 2 * shape.tau)):
                moves[span], wrong = _first_steps(way, steps, rng).applied(span.of(word)), wrong - 1
            elif erased:
                moves[span], erased = "0" * shape.tau + span.of(word), 0
        return _replaced(word, moves)

    def _erased_symbols(self, sent: Codeword) -> str:
        """Erasures use up the checks, so one more wrong symbol goes unnoticed."""
        rng, shape = self._rng, self._plan.base.shape
        assert shape is not None
        symbols = self._symbols(sent)
        wrong, *erased = rng.sample(symbols, shape.checks + rng.randrange(2))
        moves = {span: "0" + span.of(sent.word) for span in erased}
        return _replaced(sent.word, moves | {wrong: wrong.of(rng.choice(self._others).word)})

    def _symbols(self, sent: Codeword) -> list[Span]:
        return sent.parts(self._depth)[::2]  # a closing 1 follows each

    def _way_to_another(self, symbol: str, distance: int) -> Damage | None:
        known = self._inner_words.get(len(symbol))
        if known is None:
            return None
        near = known[np.abs(known - buckets_of(symbol)).sum(axis=1) == distance]
        if not len(near):
            return None
        return damage_between(symbol, word_of(near[self._rng.randrange(len(near))]))

    @cached_property
    def _inner_words(self) -> dict[int, Integers]:
        """By length, the buckets of the inner words that the other codewords hold."""
        words = sorted({span.of(o.word) for o in self._others for span in self._symbols(o)})
        return {
            length: np.array([buckets_of(word) for word in words if len(word) == length])
            for length in {len(word) for word in words}
        }


def extreme_data(plan: Plan, tries: int, rng: Random) -> list[str]:
    """Information that gives some level its largest check, as far as any turns up."""
    found: dict[int, str] = {}
    levels = list(takewhile(lambda level: not level.copies, plan.levels))
    for _ in range(tries if levels else 0):
        data, top = random_bits(plan.k, rng), levels[0]
        if top.t not in found:  # Algorithm 1 finds such a word far sooner than chance
            field = check_field(top.k, top.t)
            largest = SigmaCode(top.k, top.t, field, unpacked(field, top.order**top.t - 1))
            near = largest.correct(data, Span(0, top.k), top.t, SILENT)
            data = near.word if near else data
        bits = data
        for level in levels:
            field = check_field(level.k, level.t)
            check = packed(field, sigma_of_word(field, bits, level.t))
            bits = bits_of(check, level.check_bits)
            if check == level.order**level.t - 1:  # no other check can be all ones
                found.setdefault(level.t, data)
        if len(found) == len(levels):
            break
    return list(found.values())


def _first_steps(way: Damage, steps: int, rng: Random) -> Damage:
    """Only so many of the errors. A way has equally many of each kind."""
    half = len(way.inserted)
    inserted = rng.randint(steps - half, half)
    return Damage(way.inserted[:inserted], way.deleted[: steps - inserted])


def _replaced(word: str, pieces: dict[Span, str]) -> str:
    for span in sorted(pieces, key=lambda span: -span.start):
        word = word[: span.start] + pieces[span] + word[span.stop :]
    return word
