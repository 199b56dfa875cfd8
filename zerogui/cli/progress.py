"""A progress bar on standard error, for a terminal only."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from zerogui.lab.receiver import Report, unwatched

_CELLS = 24
_PAUSE = 0.1  # seconds between two drawings


@contextmanager
def progress_bar(title: str) -> Iterator[Report]:
    """The bar is wiped however the work ends, by Ctrl+C too."""
    if not (sys.stderr and sys.stderr.isatty()):
        yield unwatched
        return
    line, due = "", 0.0

    def report(fraction: float, so_far: object) -> None:
        nonlocal line, due
        if time.monotonic() >= due:
            due = time.monotonic() + _PAUSE
            line = f"{title} [{'#' * int(fraction * _CELLS):<{_CELLS}}] {fraction:4.0%}"
            print(f"\r{line}", end="", file=sys.stderr, flush=True)

    try:
        yield report
    finally:
        echo = len("^C")
        print(f"\r{' ' * (len(line) + echo)}\r", end="", file=sys.stderr, flush=True)
