"""Where the one decoder reports its steps.

The decoder passes a record's class and values, and not the record. So the silent recorder does not
have to build anything.
"""

from collections.abc import Callable
from typing import TypeVarTuple

from zerogui.trace.records.common import Call, Step
from zerogui.trace.tree import Frame, Steps

_Values = TypeVarTuple("_Values")


class CancelledError(Exception):
    """Whoever asked for the work no longer wants it."""


class Recorder:
    """Keeps nothing. Use `with recorder.call(…):` around an algorithm, and `step` inside it."""

    def call(self, kind: Callable[[*_Values], Call], *values: *_Values) -> "Recorder":
        """An algorithm begins, with the arguments `kind(*values)`."""
        return self

    def step(self, kind: Callable[[*_Values], Step], *values: *_Values) -> None:
        """The algorithm has run the step `kind(*values)`."""
        return

    def __enter__(self) -> None:
        return

    def __exit__(self, *exception: object) -> None:
        return


SILENT = Recorder()


class StepRecorder(Recorder):
    """Keeps every step. `checkpoint` runs at each call, and may raise `CancelledError`."""

    def __init__(self, checkpoint: Callable[[], None] | None = None) -> None:
        self._checkpoint = checkpoint
        self._steps: list[Step] = []
        self._frame_of: list[Frame] = []
        self._frames: list[Frame] = []
        self._stack: list[Frame] = []

    def call(self, kind: Callable[[*_Values], Call], *values: *_Values) -> "Recorder":
        """Open a frame. The end of the `with` block closes it."""
        if self._checkpoint:
            self._checkpoint()
        parent = self._stack[-1] if self._stack else None
        frame = Frame(kind(*values), parent, len(self._stack), len(self._steps))
        self._frames.append(frame)
        self._stack.append(frame)
        return self

    def step(self, kind: Callable[[*_Values], Step], *values: *_Values) -> None:
        """Add a step to the open frame."""
        frame = self._stack[-1]
        frame.own.append(len(self._steps))
        self._frame_of.append(frame)
        self._steps.append(kind(*values))

    def __exit__(self, *exception: object) -> None:
        self._stack.pop().stop = len(self._steps)

    def finish(self, word: str) -> Steps:
        """All that was recorded. The spans in it point into `word`."""
        return Steps(word, tuple(self._steps), tuple(self._frame_of), tuple(self._frames))
