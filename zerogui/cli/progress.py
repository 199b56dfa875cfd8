"""Progress on standard error, for a terminal only."""

import sys
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager

from zerogui.lab.receiver import Report, unwatched

_CELLS = 24
_PAUSE = 0.1  # seconds between two drawings


class StatusLine:
    """One line that is drawn over itself."""

    def __init__(self) -> None:
        self.is_seen = bool(sys.stderr and sys.stderr.isatty())
        self._width, self._due = 0, 0.0

    @property
    def is_due(self) -> bool:
        """Whether it is time for the next `show`."""
        return self.is_seen and time.monotonic() >= self._due

    def show(self, text: str) -> None:
        """Replace what the line says."""
        self._width, self._due = len(text), time.monotonic() + _PAUSE
        print(f"\r{text}", end="", file=sys.stderr, flush=True)

    def close(self) -> None:
        """Wipe the line. It can be shown again."""
        if self._width:
            echo = len("^C")
            print(f"\r{' ' * (self._width + echo)}\r", end="", file=sys.stderr, flush=True)
            self._width = 0


def bar(fraction: float) -> str:
    """A bar and a percentage."""
    return f"[{'#' * int(fraction * _CELLS):<{_CELLS}}] {fraction:4.0%}"


@contextmanager
def progress_bar(title: str) -> Iterator[Report]:
    """The bar is wiped however the work ends, by Ctrl+C too."""
    with closing(StatusLine()) as status:

        def report(fraction: float, so_far: object) -> None:
            if status.is_due:
                status.show(f"{title} {bar(fraction)}")

        yield report if status.is_seen else unwatched
