"""The stress tests in words and tables, for the window and the terminal alike."""

from collections import Counter
from collections.abc import Sequence
from decimal import Decimal
from operator import ne

from zerogui.explain.notation import bits, counted, signed, sup
from zerogui.explain.table import Table, table_of
from zerogui.lab.damage import Damage
from zerogui.lab.miscorrection import Search
from zerogui.lab.outcome import Outcome
from zerogui.lab.receiver import Receiver
from zerogui.lab.simulation import Point
from zerogui.lab.verification import SphereCounts, Verification

_PROMISED = {Outcome.CORRECTED: "correct", Outcome.DETECTED: "detect", None: "none"}


def amount(number: int) -> str:
    """
    >>> amount(1234567), amount(31415 * 10**400)
    ('1,234,567', '3.1×10⁴⁰⁴')
    """
    if number < 10**9:
        return f"{number:,}"
    mantissa, exponent = f"{Decimal(number):.1e}".split("e")
    return f"{mantissa}×10{sup(int(exponent))}"


def percent(rate: float) -> str:
    """Never rounds a rate that is short of 100% up to it."""
    text = f"{Decimal(f'{100 * rate:.3g}'):f}"
    return ">99.9%" if text == "100" and rate < 1 else f"{text}%"


def name_of(receiver: Receiver) -> str:
    plan, base = receiver.plan, receiver.plan.base
    level = "" if base.t == 0 else f" at t = {base.t}" if plan.levels else " alone"
    shape = f" (b = {base.shape.byte_bits}, τ = {base.shape.tau})" if base.shape else ""
    radius = "" if receiver.radius is None else f", ρ = {receiver.radius}"
    return f"k = {plan.k}, t = {plan.t}, base {base.letter}{level}{shape}, n = {plan.n}{radius}"


def promise_text(receiver: Receiver) -> str:
    corrects, detects = receiver.promise.corrects, receiver.promise.detects
    if corrects is None:
        return "Promise: corrects any number of errors."
    start = f"corrects up to {counted(corrects, 'error')}" if corrects else "corrects no errors"
    if detects is None:
        return f"Promise: {start}, and detects any more."
    return f"Promise: {start}, detects up to {detects}, and detects any more of one kind."


def rows_table(result: Verification) -> Table:
    """Distances that are counted but not yet decoded have empty cells."""
    headers = ("Errors", "Words", *(outcome.value.capitalize() for outcome in Outcome), "Promise")
    lines = []
    for errors, size in enumerate(result.spheres.sizes):
        words, counts = amount(size), [""] * len(Outcome)
        promise = _PROMISED[result.receiver.promise.at(errors)]
        if errors < len(result.rows):
            row = result.rows[errors]
            words += " *" * row.sampled
            counts = [f"{row.count(outcome):,}" for outcome in Outcome]
            promise = "BROKEN" if row.breaches else promise
        lines.append((str(errors), words, *counts, promise))
    return table_of("Outcomes at each distance", headers, lines)


def sampling_note(result: Verification) -> str:
    for row in result.rows:
        if row.sampled:
            return f"* Too many to try all: a uniform sample of {row.decoded:,} was decoded."
    return ""


def verdict(result: Verification) -> str:
    decoded = counted(sum(row.decoded for row in result.rows), "word")
    if not result.kept:
        return f"Promise broken by {sum(row.breaches for row in result.rows):,} of {decoded}."
    if any(row.sampled for row in result.rows):
        return f"Promise kept on the {decoded} tried."
    return f"Promise kept on every word within {counted(len(result.rows) - 1, 'error')}: {decoded}."


def verdict_beside_counts(result: Verification) -> str:
    """Next to a count of miscorrections, it must not seem to say that there were none."""
    wrong = sum(row.count(Outcome.MISCORRECTED) for row in result.rows)
    if not (result.kept and wrong):
        return verdict(result)
    fewest = next(row.errors for row in result.rows if row.count(Outcome.MISCORRECTED))
    return (
        f"Promise kept. It does not cover the {counted(wrong, 'miscorrection')}, "
        f"with {counted(fewest, 'error')} or more."
    )


def cell_name(row: SphereCounts, outcome: Outcome) -> str:
    return f"{counted(row.errors, 'error')}, {outcome.value} ({row.count(outcome):,})"


def cases_table(result: Verification, errors: int, ranks: Sequence[int]) -> Table:
    def line(index: int) -> tuple[str, str]:
        damage = result.case(errors, ranks[index]).damage
        return changes(result.sent, damage), bits(damage.applied(result.sent), 40)

    return Table("Cases", ("Zeros gained or lost, by bucket", "Received word"), len(ranks), line)


def changes(sent: str, damage: Damage) -> str:
    """
    >>> changes("0100", Damage(inserted=(1, 1), deleted=(3,)))
    '+2 in 1, −1 in 2'
    """
    change = Counter(sent.count("1", 0, gap) + 1 for gap in damage.inserted)
    change.subtract(sent.count("1", 0, at) + 1 for at in damage.deleted)
    return ", ".join(f"{signed(change[at])} in {at}" for at in sorted(change)) or "none"


def search_text(search: Search) -> str:
    if search.least is None:
        return (
            "No miscorrection exists. No other codeword has the same number of ones, and 0-errors "
            "never change that number."
        )
    tried, floor = counted(search.tried, "word"), counted(search.least, "error")
    if search.found is None:
        return (
            f"No miscorrection found among {tried} tried. None has fewer than {floor}; one with "
            "more may exist."
        )
    damage = search.found.case.damage
    wrong = sum(map(ne, search.found.case.data, search.found.decoded))
    story = (
        f"{counted(damage.errors, 'error')} ({len(damage.inserted)} inserted, "
        f"{len(damage.deleted)} deleted) make the decoder accept information with "
        f"{counted(wrong, 'wrong bit')}."
    )
    if search.settled:
        return f"{story} This is a nearest miscorrection: none has fewer."
    return (
        f"{story} It is the nearest among {tried} tried. A nearer one may "
        f"exist, but none has fewer than {floor}."
    )


def point_text(point: Point, outcome: Outcome, by_probability: bool) -> str:
    level = f"p = {point.level:g}" if by_probability else counted(int(point.level), "error")
    low, high = map(percent, point.interval(outcome))
    return (
        f"{name_of(point.receiver)}. At {level}, {point.counts[outcome]:,} of {point.trials:,} "
        f"{outcome.value}: {percent(point.rate(outcome))} (95% interval {low} to {high})."
    )
