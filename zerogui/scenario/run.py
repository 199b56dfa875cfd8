"""A scenario carried out: encoded, damaged and decoded."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from zerogui.codes.code import code_for, encode_with, plan_of, trace_with
from zerogui.codes.design import Plan
from zerogui.codes.results import Trace
from zerogui.lab.alignment import Alignment
from zerogui.lab.damage import Damage, damage_between
from zerogui.lab.outcome import Outcome, outcome_of
from zerogui.lab.truth import Truth
from zerogui.scenario.scenario import Scenario
from zerogui.trace.address import find
from zerogui.trace.cursor import Cursor
from zerogui.trace.recorder import SILENT, StepRecorder
from zerogui.trace.tree import Steps


@dataclass(frozen=True, eq=False, repr=False, slots=True)
class Run:
    plan: Plan
    data: str | None
    radius: int | None
    encoding: Steps | None  # None in a blind decode
    damage: Damage | None  # None as well when the numbers of ones differ
    alignment: Alignment
    trace: Trace
    truth: Truth | None  # known whenever `damage` is

    @property
    def sent(self) -> str | None:
        return self.encoding.word if self.encoding else None

    @property
    def received(self) -> str:
        return self.trace.tree.word

    @property
    def outcome(self) -> Outcome:
        return outcome_of(self.trace.result, self.data)

    def cursor(self, scenario: Scenario) -> Cursor:
        """The scenario's step, or the nearest that this run has."""
        steps = self.encoding if scenario.encoder and self.encoding else self.trace.tree
        return find(steps, scenario.step)


def run_of(
    scenario: Scenario,
    checkpoint: Callable[[], None] | None = None,
    earlier: Run | None = None,
) -> Run:
    """`checkpoint` may raise `CancelledError`. An `earlier` run's encoding is reused if it fits."""
    code = code_for(scenario.design)
    plan, data, received = plan_of(code), scenario.data, scenario.received
    encoding = damage = None
    if earlier and (earlier.plan, earlier.data) == (plan, data):
        encoding = earlier.encoding
    elif data is not None:
        recorder = StepRecorder(checkpoint)
        encoding = recorder.finish(encode_with(code, data, recorder))

    sent = encoding.word if encoding else ""
    if isinstance(received, Damage):
        damage = received.fitted(sent)
        received = damage.applied(sent)
    elif encoding:
        damage = damage_between(sent, received)
    trace = trace_with(code, received, scenario.radius, StepRecorder(checkpoint))
    truth = Truth(encoding, trace.tree, damage) if encoding and damage else None
    alignment = Alignment(sent, received, damage)
    return Run(plan, data, scenario.radius, encoding, damage, alignment, trace, truth)


def same_run(one: Scenario, other: Scenario) -> bool:
    """Whether the two differ only in how the run is looked at."""
    inputs = ("design", "data", "received", "radius")
    return all(getattr(one, name) == getattr(other, name) for name in inputs)


def received_word(scenario: Scenario) -> str:
    """The decoder's input, without decoding it."""
    if isinstance(scenario.received, str):
        return scenario.received
    sent = encode_with(code_for(scenario.design), scenario.data or "", SILENT)
    return scenario.received.fitted(sent).applied(sent)


def blinded(run: Run) -> Run:
    """The same decode, as it looks to someone who does not know what was sent."""
    unaligned = Alignment("", run.received, None)
    return replace(run, data=None, encoding=None, damage=None, alignment=unaligned, truth=None)
