"""Whole commands, from the start of Python to their exit."""

import csv
import os
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

from tests.benchmarks.measure import Figure, compile_source, in_new_process, medians

SIMULATE = "simulate -k 64 -t 4 --errors 5 --trials 4000"
TRIALS = 6 * 4000
PLAIN_LOOP = """
import random, zerogui
code, rng = zerogui.build_code(64, 4), random.Random(0)
for errors in range(6):
    corrected = 0
    for trial in range(4000):
        data = format(rng.getrandbits(64), "064b")
        received = zerogui.add_errors(code.encode(data), errors, seed=trial)
        corrected += code.decode(received).data == data
    print(corrected)
"""
STREAMED = """
import contextlib, os, sys, zerogui.cli
from tests.benchmarks.measure import megabytes
with open(os.devnull, "w") as nowhere, contextlib.redirect_stdout(nowhere):
    assert zerogui.cli.main([*"decode -k 6 -t 1 --lines -i".split(), sys.argv[1]]) == 0
print(megabytes("VmHWM"))
"""


def simulation():
    def command():
        line = [sys.executable, "-m", "zerogui", *SIMULATE.split()]
        rows = csv.DictReader(subprocess.check_output(line, text=True).splitlines())
        return [int(row["corrected"]) for row in rows]

    compile_source()
    loop, cores = partial(in_new_process, PLAIN_LOOP), os.sched_getaffinity(0)
    os.sched_setaffinity(0, sorted(cores)[:2])
    assert command() == loop() == [4000] * 5 + [0]
    ours, plain = (TRIALS / seconds for seconds in medians(command, loop, rounds=3))
    os.sched_setaffinity(0, cores)
    work = f"`{SIMULATE}` on two cores / a plain loop of `encode`, `add_errors` and `decode` on one"
    measured = f"{ours:,.0f} / {plain:,.0f} trials a second"
    yield Figure(work, measured, ours / plain, 1.5, "× faster", at_least=True)


def many_lines():
    peaks = []
    with tempfile.TemporaryDirectory() as folder:
        for count in (200_000, 2000):
            Path(folder, "words").write_text("1011101011\n" * count)
            peaks += in_new_process(STREAMED, Path(folder, "words"))
    work = "Peak memory of `decode --lines`: 200,000 words / 2,000"
    yield Figure(work, f"{peaks[0]:.1f} / {peaks[1]:.1f} MB", peaks[0] / peaks[1], 1.1)


GROUPS = (simulation, many_lines)
