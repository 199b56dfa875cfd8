"""A simulation as CSV: one line for each design and level, with all it takes to repeat it."""

import csv
import io
from collections.abc import Iterable
from dataclasses import asdict

from zerogui.lab.outcome import Outcome
from zerogui.lab.simulation import Experiment, Point


def simulation_csv(experiment: Experiment, points: Iterable[Point]) -> str:
    lines = [_line(experiment, point) for point in points]
    text = io.StringIO()
    writer = csv.DictWriter(text, lines[0], lineterminator="\n")
    writer.writeheader()
    writer.writerows(lines)
    return text.getvalue()


def _line(experiment: Experiment, point: Point) -> dict[str, object]:
    receiver = point.receiver
    line: dict[str, object] = asdict(receiver.plan.design)
    line |= {"radius": receiver.radius, "n": receiver.plan.n}
    line |= {"kind": experiment.kind.value, "seed": experiment.seed}
    line["probability" if experiment.by_probability else "errors"] = point.level
    line["trials"] = point.trials
    line |= {outcome.value: point.counts[outcome] for outcome in Outcome}
    for outcome in Outcome:
        rates = point.rate(outcome), *point.interval(outcome)
        for name, rate in zip(("rate", "low", "high"), rates, strict=True):
            line[f"{outcome.value}_{name}"] = f"{rate:.7g}"
    return line
