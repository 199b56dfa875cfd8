"""Timing, and the form of a result."""

import compileall
import statistics
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Figure:
    work: str
    measured: str
    value: float
    target: float
    unit: str = "×"
    at_least: bool = False

    @property
    def met(self):
        return self.value >= self.target if self.at_least else self.value <= self.target

    def __str__(self):
        value = f"{self.value:.2f}" if self.value < 10 else f"{self.value:,.0f}"
        target = f"{'≥' if self.at_least else '≤'} {self.target:,g}{self.unit}"
        cells = (
            self.work,
            self.measured,
            value + self.unit,
            target + ", **missed**" * (not self.met),
        )
        return f"| {' | '.join(cells)} |"


def faster(work, ours, theirs, target):
    return Figure(work, _pair(ours, theirs), theirs / ours, target, "× faster", at_least=True)


def within(work, ours, theirs, target):
    return Figure(work, _pair(ours, theirs), ours / theirs, target)


def seconds(work, calls=1):
    start = time.perf_counter()
    for _ in range(calls):
        work()
    return (time.perf_counter() - start) / calls


def medians(*works, rounds=7, calls=1):
    """The works take turns, so that a busy spell of the machine falls on all of them.

    With several `calls` in a turn, each work runs warm, on processor caches that it has filled.
    """
    for work in works:
        work()
    turns = [[seconds(work, calls) for work in works] for _ in range(rounds)]
    return [statistics.median(times) for times in zip(*turns, strict=True)]


def compile_source():
    """As an installer does, or a new process would be timed while it compiles."""
    compileall.compile_dir(Path(__file__).parents[2] / "zerogui", quiet=1)


def in_new_process(script, *arguments):
    """The numbers that the script prints."""
    command = [sys.executable, "-c", script, *map(str, arguments)]
    return [
        float(number) for number in subprocess.check_output(command, text=True, timeout=600).split()
    ]


def megabytes(kind):
    """This process's memory, as Linux reports it: VmRSS now, or VmHWM at its peak."""
    status = Path("/proc/self/status").read_text(encoding="utf-8").splitlines()
    return next(int(line.split()[1]) for line in status if line.startswith(kind)) / 1024


def _pair(ours, theirs):
    return (
        " / ".join(
            f"{1000 * t:,.{2 if t < 0.01 else 1 if t < 0.1 else 0}f}" for t in (ours, theirs)
        )
        + " ms"
    )
