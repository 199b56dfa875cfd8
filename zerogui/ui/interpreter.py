"""The settings of Python itself that keep a window smooth while its workers run."""

import gc
import sys

_SWITCH_SECONDS = 0.0002


class Interpreter:
    """`release` puts everything back, since the window may be a guest in another program."""

    def __init__(self) -> None:
        self._usual: tuple[bool, float] | None = None  # the settings, while they are changed
        self._modules = 0  # how many were loaded at the last freeze

    def share(self, working: bool) -> None:
        """Two things change while a worker runs.

        Python collects cycles on whichever thread is running, and Qt objects die of that. And a
        repaint takes the GIL hundreds of times, so it must not wait 5 ms for it each time.
        """
        if working and self._usual is None:
            self._usual = gc.isenabled(), sys.getswitchinterval()
            gc.disable()
            sys.setswitchinterval(_SWITCH_SECONDS)
        elif self._usual and not working:
            self._freeze_new_modules()
            self._restore()

    def release(self) -> None:
        self._restore()
        if self._modules:
            self._modules = 0
            gc.unfreeze()

    def _freeze_new_modules(self) -> None:
        """Libraries stay for good, and searching them for cycles stalls the window for 150 ms."""
        if len(sys.modules) > self._modules:
            self._modules = len(sys.modules)
            gc.freeze()

    def _restore(self) -> None:
        if self._usual:
            (collecting, interval), self._usual = self._usual, None
            (gc.enable if collecting else gc.disable)()
            sys.setswitchinterval(interval)
