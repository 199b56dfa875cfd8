"""What passes between a session and its host: news of a change, and long work."""

from collections.abc import Callable
from typing import Protocol, TypeVar

_Value = TypeVar("_Value")


class Event:
    """Calls its listeners, in the order in which they were connected."""

    def __init__(self) -> None:
        self._listeners: list[Callable[[], object]] = []

    def connect(self, listener: Callable[[], object]) -> None:
        """The listener is kept as long as the event is."""
        self._listeners.append(listener)

    def emit(self) -> None:
        """Tell every listener."""
        for listener in self._listeners:
            listener()


class Cancellable(Protocol):
    """What long work is given."""

    def checkpoint(self) -> None:
        """Raise `CancelledError` if the work is no longer wanted."""


class Runner(Protocol):
    """Does one kind of long work. In the window it is a job on a thread."""

    busy: bool

    def start(
        self, work: Callable[[Cancellable], _Value], done: Callable[[_Value], object], wait: float
    ) -> None:
        """Replace any earlier work. If it ends within `wait` seconds, `done` is called at once."""

    def cancel(self) -> None:
        """Drop the work that is under way."""


class AtOnce:
    """The runner of a host that has no threads."""

    busy = False

    def start(
        self, work: Callable[[Cancellable], _Value], done: Callable[[_Value], object], wait: float
    ) -> None:
        """Do the work, however long it takes."""
        done(work(self))

    def cancel(self) -> None:
        """No work is ever under way."""

    def checkpoint(self) -> None:
        """No work is ever cancelled."""
