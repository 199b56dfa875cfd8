"""How a trial waits, and how it fails."""

import time
from collections.abc import Callable
from typing import TypeVar

_Value = TypeVar("_Value")
_PATIENCE = 90  # seconds; only a failure takes this long


class TrialError(SystemExit):
    """zerogui did not do what its user would expect."""


def require(holds: object, fault: str) -> None:
    if not holds:
        raise TrialError(fault)


def wait_for(what: str, look: Callable[[], _Value | None]) -> _Value:
    deadline = time.monotonic() + _PATIENCE
    while not (found := look()):
        require(time.monotonic() < deadline, f"Waited {_PATIENCE} s in vain for {what}.")
        time.sleep(0.2)
    return found


def passed(what: str) -> None:
    print(f"  ok: {what}", flush=True)
