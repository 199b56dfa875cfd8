"""`python -m tests.sweep`: every cell of Table III that can be built corrects t random errors."""

import sys
import time

from tests import reference
from zerogui import build_code
from zerogui.codes.design import Design
from zerogui.limits import MAX_K
from zerogui.scenario.sample import sample_of

CELLS = [row for row in reference.TABLE_III if int(row["k"]) <= MAX_K]


def faults_of(row):
    """The names of the checks that one cell fails."""
    k, t = int(row["k"]), int(row["t"])
    code, sample = build_code(k, t), sample_of(Design(k, t))
    sent = code.encode(sample.data)
    received = sample.received.applied(sent)
    result = code.decode(received)
    checks = {
        "length": len(sent) == k + int(row["r"]),
        "errors made": reference.distance(sent, received) == t,
        "decode": (result.data, result.codeword, result.errors) == (sample.data, sent, t),
    }
    return [name for name, passed in checks.items() if not passed]


def main(cells=CELLS):
    began, failed = time.perf_counter(), 0
    for row in cells:
        if faults := faults_of(row):
            failed += 1
            print(f"k = {row['k']}, t = {row['t']}: wrong {', '.join(faults)}", flush=True)
    seconds = time.perf_counter() - began
    print(f"{len(cells) - failed} of {len(cells)} cells corrected t errors, in {seconds:.0f} s")
    return int(failed > 0)


if __name__ == "__main__":
    sys.exit(main())
