"""The verdicts on a list of received words."""

from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from zerogui.codes.choice import plan_for
from zerogui.codes.code import code_for, decode_with
from zerogui.errors import InputError
from zerogui.explain.notation import bits, counted
from zerogui.explain.table import Table
from zerogui.lab.outcome import Outcome, outcome_of
from zerogui.scenario.scenario import Channel, Scenario
from zerogui.trace.recorder import SILENT
from zerogui.words.reading import Entry, at_line

HEADERS = ("Line", "Verdict", "Bits", "Word", "Information")
_SAVED = ("line", "outcome", "errors", "word", "information", "problem")
_SHOWN_BITS = 24
_TALLIES = {
    Outcome.CORRECTED: "decoded",
    Outcome.MISCORRECTED: "decoded to another codeword",
    Outcome.DETECTED: "only detected",
    None: "not read",
}


class WordVerdict(NamedTuple):
    """With no `outcome`, the line is no word, and `detail` says why. Else it is the information."""

    outcome: Outcome | None
    headline: str
    detail: str = ""
    errors: int | None = None


class WordList:
    """`decode` may run on a thread while the rest is read: `verdicts` only grows.

    The words are given in `channel`, and decoded as `scenario` would decode them. A `blind`
    list is never compared with the scenario's information.
    """

    def __init__(
        self, entries: Sequence[Entry], channel: Channel, scenario: Scenario, blind: bool
    ) -> None:
        self.entries, self.channel, self.blind = entries, channel, blind
        self.scenario = replace(scenario, data=None) if blind else scenario
        self.verdicts: list[WordVerdict] = []
        self._tally = Counter(dict.fromkeys(_TALLIES, 0))

    def holds_for(self, scenario: Scenario) -> bool:
        """Whether `scenario` would give the same verdicts."""
        names = ("design", "radius") if self.blind else ("design", "radius", "data")
        return all(getattr(scenario, name) == getattr(self.scenario, name) for name in names)

    def word(self, index: int) -> str:
        """The decoder's input. A line that is no word raises `InputError`."""
        entry = self.entries[index]
        if entry.error:
            raise InputError(str(entry.error))
        try:
            return self.channel.word_in(entry.word)
        except InputError as error:
            raise at_line(entry.line, error) from None

    @property
    def first(self) -> int:
        """The first line that is a word, or else 0."""
        for index in range(len(self.entries)):
            with suppress(InputError):
                self.word(index)
                return index
        return 0

    def decode(self, report: Callable[[float], None]) -> None:
        """Find every verdict, and report the fraction done."""
        for index in range(len(self.entries)):
            report(index / len(self.entries))
            self.verdicts.append(self._verdict(index))
            self._tally[self.verdicts[-1].outcome] += 1

    def row(self, index: int) -> tuple[str, ...]:
        """A cell for each of `HEADERS`."""
        entry = self.entries[index]
        verdict = self.verdicts[index] if index < len(self.verdicts) else WordVerdict(None, "…")
        size, word = f"{len(entry.word):,}", bits(entry.word or "λ", _SHOWN_BITS)
        read = ("", "") if entry.error else (size, word)
        detail = verdict.detail and verdict.outcome and bits(verdict.detail, _SHOWN_BITS)
        return f"{entry.line:,}", verdict.headline, *read, detail or verdict.detail

    @property
    def is_done(self) -> bool:
        """Whether every word has its verdict."""
        return len(self.verdicts) == len(self.entries)

    @property
    def table(self) -> Table:
        """The verdicts so far, to be saved: no word is shortened."""

        def row(index: int) -> tuple[str, ...]:
            entry, (outcome, _, detail, errors) = self.entries[index], self.verdicts[index]
            if outcome is None:
                return str(entry.line), "invalid", "", entry.word, "", detail
            count = "" if errors is None else str(errors)
            return str(entry.line), outcome.value, count, entry.word, detail, ""

        return Table(self.summary, _SAVED, len(self.verdicts), row)

    def next_failure(self, index: int) -> int | None:
        """The next word after `index` that was not decoded rightly, going round the list."""
        order = [*range(index + 1, len(self.verdicts)), *range(len(self.verdicts))[: index + 1]]
        return next((i for i in order if self.verdicts[i].outcome is not Outcome.CORRECTED), None)

    @property
    def has_failures(self) -> bool:
        """Whether `next_failure` finds one."""
        return self._tally.total() > self._tally[Outcome.CORRECTED]

    @property
    def summary(self) -> str:
        """The design, and the counts so far."""
        counts = [f"{n:,} {_TALLIES[outcome]}" for outcome, n in self._tally.items() if n]
        if waiting := len(self.entries) - self._tally.total():
            counts.append(f"{waiting:,} to come")
        plan, radius = plan_for(self.scenario.design), self.scenario.radius
        terms = [f"k = {plan.k:,}", f"t = {plan.t}", f"base {plan.base.letter}"]
        terms += [] if radius is None else [f"ρ = {radius}"]
        terms.append("blind" if self.scenario.data is None else "compared with the sent word")
        return f"{', '.join(terms)}: {', '.join(counts)}"

    def _verdict(self, index: int) -> WordVerdict:
        try:
            word = self.word(index)
        except InputError as error:
            return WordVerdict(None, "? Not read", str(error))
        result = decode_with(code_for(self.scenario.design), word, self.scenario.radius, SILENT)
        outcome = outcome_of(result, self.scenario.data)
        if result.data is None:
            return WordVerdict(outcome, "! Detected")
        headline = f"✓ {counted(result.errors, 'error')}" if result.errors else "✓ No errors"
        if outcome is Outcome.MISCORRECTED:
            headline = "✗ Another codeword"
        return WordVerdict(outcome, headline, result.data, result.errors)
