"""A place in a trace: what is known there, and where each debugger command leads."""

from bisect import bisect_right
from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

from zerogui.trace.records.common import Call, Step
from zerogui.trace.tree import Frame, Steps

_Step = TypeVar("_Step", bound=Step)
_Call = TypeVar("_Call", bound=Call)


@dataclass(frozen=True, slots=True)
class Cursor:
    """The moment just after step `index` has run, seen from `frame`."""

    trace: Steps
    index: int

    @property
    def step(self) -> Step:
        return self.trace.steps[self.index]

    @property
    def frame(self) -> Frame:
        return self.trace.frame_of[self.index]

    @property
    def at_end(self) -> bool:
        return self.index == len(self.trace) - 1

    def call(self, kind: type[_Call]) -> _Call:
        """The arguments of the innermost call of that kind."""
        return self.within(kind).frame.call  # type: ignore[return-value]

    def within(self, kind: type[Call]) -> "Cursor":
        """The step at which the innermost call of that kind now stands."""
        cursor = self
        while not isinstance(cursor.frame.call, kind):
            assert cursor.frame.parent is not None
            cursor = cursor.caller()
        return cursor

    def caller(self) -> "Cursor":
        """The step that made the present call."""
        return self.to(self.frame.start - 1)

    def latest_in(self, frame: Frame) -> "Cursor":
        """The latest of a frame's own steps. The frame must have been entered."""
        return self.to(frame.own[bisect_right(frame.own, self.index) - 1])

    def history(self) -> list[int]:
        """This frame's own steps so far."""
        own = self.frame.own
        return own[: bisect_right(own, self.index)]

    def so_far(self, kind: type[_Step]) -> list[_Step]:
        return list(self.trace.each(kind, self.history()))

    def latest(self, kind: type[_Step]) -> _Step | None:
        """This frame's last step of that kind so far, if there is one."""
        own, steps = self.frame.own, self.trace.steps
        for place in reversed(range(bisect_right(own, self.index))):
            if isinstance(step := steps[own[place]], kind):
                return step
        return None

    def known(self, kind: type[_Step]) -> _Step:
        """The latest step of a kind that must have run by now."""
        step = self.latest(kind)
        assert step is not None
        return step

    def to(self, index: int) -> "Cursor":
        return Cursor(self.trace, min(max(index, 0), len(self.trace) - 1))

    def start(self) -> "Cursor":
        return self.to(0)

    def end(self) -> "Cursor":
        return self.to(len(self.trace))

    def forward(self) -> "Cursor":
        return self.to(self.index + 1)

    def back(self) -> "Cursor":
        return self.to(self.index - 1)

    def over(self) -> "Cursor":
        """The next step, running any call that this one makes."""
        following = self.forward().frame
        return self.to(following.stop) if following.parent is self.frame else self.forward()

    def into(self) -> "Cursor":
        """The first step of the next call that this frame makes; with none left, the next step."""
        frames = self.trace.frames
        position = bisect_right(frames, self.index, key=lambda frame: frame.start)
        if position < len(frames) and frames[position].parent is self.frame:
            return self.to(frames[position].start)
        return self.forward()

    def out(self) -> "Cursor":
        """The step after the present call has returned."""
        return self.to(self.frame.stop)

    def visit(self, line: str) -> "Cursor | None":
        """This frame's nearest visit to a line, if it gets there at all."""
        visits = [index for index in self.frame.own if self.trace.steps[index].line == line]
        return self.to(min(visits, key=lambda index: abs(index - self.index))) if visits else None

    def seek(self, wanted: Callable[["Cursor"], bool], direction: int = 1) -> "Cursor | None":
        """The nearest other step, forwards or backwards, that is wanted."""
        indices = range(self.index + direction, len(self.trace) if direction > 0 else -1, direction)
        return next(filter(wanted, map(self.to, indices)), None)
