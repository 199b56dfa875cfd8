"""A bundle's worker process starts as the program itself, which is easy to break."""

import csv
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

from trial.checks import passed, require, wait_for
from trial.user import User

_TRIALS = 4000
_SIMULATION = ("simulate", "-k", "64", "-t", "4", "--errors", "4", "--trials", str(_TRIALS))


def simulate(user: User) -> None:
    """Run a simulation that is long enough to be shared out, and watch for its workers."""
    seen: set[str] = set()
    with ThreadPoolExecutor() as threads:
        output = threads.submit(user.run, *_SIMULATION)
        while not output.done():
            seen |= _workers_of(user)
            time.sleep(0.1)
    corrected = [row["corrected"] for row in csv.DictReader(output.result().splitlines())]
    require(corrected == [str(_TRIALS)] * 5, f"Up to t errors, it corrected {corrected}.")
    require(seen, "simulate started no worker process.")
    wait_for("the workers to end", lambda: not _workers_of(user))
    passed(f"simulate works in {len(seen)} processes, which end with it")


def _workers_of(user: User) -> set[str]:
    """Those of Python's multiprocessing, in the user's folder. Linux lists Wine's as well."""
    found = set()
    for process in Path("/proc").glob("[0-9]*"):
        with suppress(OSError):  # it has just ended, or is somebody else's
            is_ours = (process / "cwd").samefile(user.home)
            if is_ours and b"--multiprocessing-fork" in (process / "cmdline").read_bytes():
                found.add(process.name)
    return found
