"""Whole commands, from the start of Python to their exit, beside the released commit."""

import compileall
import os
from functools import partial

from tests.benchmarks.measure import faster, medians
from tests.benchmarks.released import COMMIT, TODAY, python_in, released

SIMULATE = "simulate -k 64 -t 4 --errors 5 --trials 4000"


def simulation():
    def run(tree):
        outputs.add(python_in(tree, "-m", "zerogui", *SIMULATE.split()))

    outputs, cores = set(), os.sched_getaffinity(0)
    os.sched_setaffinity(0, sorted(cores)[:2])
    with released() as old:
        for tree in (TODAY, old):
            compileall.compile_dir(tree / "zerogui", quiet=1)  # as an installer does
        times = medians(partial(run, TODAY), partial(run, old), rounds=3)
    os.sched_setaffinity(0, cores)
    assert len(outputs) == 1, "The two give different results."
    yield faster(f"`{SIMULATE}` on two cores / commit {COMMIT}", *times, 3)


GROUPS = (simulation,)
