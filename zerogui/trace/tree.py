"""A trace: the steps in the order in which they ran, and the tree of calls that they ran in."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from zerogui.trace.records.common import Call, Step

_Step = TypeVar("_Step", bound=Step)


@dataclass(eq=False, repr=False, slots=True)
class Frame:
    """One call. Only the recorder writes to it."""

    call: Call
    parent: "Frame | None"
    depth: int
    start: int  # its first step; the step before that one made the call
    stop: int = 0  # one past its last step
    own: list[int] = field(default_factory=list)  # its steps, without those of the calls it makes

    @property
    def stack(self) -> "list[Frame]":
        """The frames from the outermost to this one."""
        frames = [self]
        while frames[-1].parent:
            frames.append(frames[-1].parent)
        return frames[::-1]


@dataclass(frozen=True, eq=False, repr=False, slots=True)
class Steps:
    """All that one decode or encode did to `word`."""

    word: str
    steps: tuple[Step, ...]
    frame_of: tuple[Frame, ...]  # for each step
    frames: tuple[Frame, ...]  # in the order in which they were entered

    def __len__(self) -> int:
        return len(self.steps)

    def each(self, kind: type[_Step], indices: Sequence[int]) -> Iterator[_Step]:
        """The steps of that kind among those at `indices`."""
        return (step for index in indices if isinstance(step := self.steps[index], kind))
