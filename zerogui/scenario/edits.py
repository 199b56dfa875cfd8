"""What a user can do to a scenario. Each edit returns a new one, or raises InputError.

A `place` is a gap of the sent word where the damage is known, and of the received word otherwise.
"""

from dataclasses import replace
from random import Random

from zerogui.codes.design import Design
from zerogui.errors import InputError, with_power
from zerogui.lab.damage import Damage
from zerogui.lab.random_errors import ErrorKind, random_bits, random_damage
from zerogui.limits import MAX_WINDOW_K, MAX_WORD_BITS
from zerogui.scenario.run import Run
from zerogui.scenario.scenario import Scenario
from zerogui.trace.breakpoints import breakpoints_at
from zerogui.trace.cursor import Cursor
from zerogui.words.span import Span


def with_design(scenario: Scenario, design: Design, radius: int | None) -> Scenario:
    """The information is padded with zeros, or cut, to fit k.

    A cursor on the outermost level stays on the outermost level.
    """
    if radius is not None and radius > design.t:
        raise InputError(f"The radius ρ = {radius} is more than t = {design.t}.")
    data = scenario.data and scenario.data[: design.k].ljust(design.k, "0")
    level, slash, rest = scenario.step.partition("/")
    step = f"t{design.t}{slash}{rest}" if level == f"t{scenario.design.t}" else scenario.step
    as_text = scenario.as_text and data == scenario.data
    return replace(scenario, design=design, data=data, radius=radius, step=step, as_text=as_text)


def with_data(scenario: Scenario, data: str, as_text: bool = False) -> Scenario:
    """k follows the information."""
    if not data:
        raise InputError("Type at least one information bit.")
    if len(data) > MAX_WINDOW_K:
        raise InputError(
            f"That is {len(data):,} bits. The window takes up to {with_power(MAX_WINDOW_K)}; the "
            "command line takes more."
        )
    design = replace(scenario.design, k=len(data))
    return replace(scenario, design=design, data=data, as_text=as_text)


def with_random_data(scenario: Scenario, rng: Random) -> Scenario:
    received = scenario.received if isinstance(scenario.received, Damage) else Damage()
    data = random_bits(scenario.design.k, rng)
    return replace(scenario, data=data, received=received, as_text=False)


def place_of(run: Run, column: int) -> int:
    """The gap before a column of the alignment."""
    alignment = run.alignment
    return alignment.sent_before(column) if run.damage else alignment.received_before(column)


def place_of_run(run: Run, zeros: Span) -> int:
    """A place for a run of the received word that stays good while the run grows and shrinks."""
    if not run.damage:
        return zeros.start
    alignment = run.alignment
    last = alignment.column_of_received(zeros.stop - 1) + 1 if zeros.stop else 0
    return alignment.sent_before(last)


def with_zeros(scenario: Scenario, run: Run, place: int, change: int) -> Scenario:
    """`change` more zeros in the run at `place`, or fewer, as far as it has them."""
    word, damage = _start(scenario, run)
    place = min(place, len(word))
    for _ in range(abs(change)):
        damage = (damage.with_insertion if change > 0 else damage.with_deletion)(word, place)
    return _damaged(scenario, run, word, damage)


def with_random_errors(
    scenario: Scenario,
    run: Run,
    errors: int,
    rng: Random,
    kind: ErrorKind = ErrorKind.BOTH,
    part: Span | None = None,
    keep: bool = False,
) -> Scenario:
    """They replace the errors that are there, unless `keep`. A blind word just gets more."""
    word, damage = _start(scenario, run)
    part = part if run.damage else None
    made = random_damage(word, errors, rng, kind, part, damage if keep else None)
    return _damaged(scenario, run, word, made)


def without_errors(scenario: Scenario) -> Scenario:
    if scenario.data is None:
        raise InputError("This decode is blind, so there is no sent word to go back to.")
    return replace(scenario, received=Damage())


def with_received(scenario: Scenario, word: str, blind: bool) -> Scenario:
    """A pasted word, which a change of design then leaves alone."""
    if blind or scenario.data is None:
        return replace(scenario, data=None, received=word, encoder=False)
    return replace(scenario, received=word)


def with_breakpoint(scenario: Scenario, cursor: Cursor, line: str, everywhere: bool) -> Scenario:
    """Set that breakpoint on a line of the cursor's listing, or clear it if it is set."""
    both = breakpoints_at(cursor, line)
    wanted = {both[0] if everywhere else both[1]}
    if everywhere and both[1] in scenario.breakpoints:
        wanted = set()  # a plain click clears either kind
    stops = scenario.breakpoints
    return replace(scenario, breakpoints=stops.difference(both) | (wanted - stops))


def _start(scenario: Scenario, run: Run) -> tuple[str, Damage]:
    """`scenario` may be ahead of `run`, by edits that are still being decoded."""
    if isinstance(scenario.received, Damage):
        sent = run.sent or ""
        return sent, scenario.received.fitted(sent)
    if run.sent is not None and run.damage:
        return run.sent, run.damage
    return scenario.received, Damage()


def _damaged(scenario: Scenario, run: Run, word: str, damage: Damage) -> Scenario:
    if len(word) + len(damage.inserted) - len(damage.deleted) > MAX_WORD_BITS:
        raise InputError(f"A word can have at most {with_power(MAX_WORD_BITS)} bits.")
    follows = run.damage is not None or isinstance(scenario.received, Damage)
    return replace(scenario, received=damage if follows else damage.applied(word))
