"""The open scenario, its history and its run. Every view draws what this holds."""

from collections import deque
from dataclasses import dataclass, field, replace
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from zerogui.codes.code import buildable_plan
from zerogui.limits import MAX_WINDOW_K
from zerogui.scenario.run import Run, run_of, same_run
from zerogui.scenario.scenario import Scenario
from zerogui.trace.address import address_of
from zerogui.trace.cursor import Cursor
from zerogui.ui.jobs import Workers

_UNDO_LIMIT = 200
_WAIT = 0.03  # seconds: a decode this quick is shown with no busy mark in between


@dataclass(slots=True)
class _History:
    saved: Scenario  # as it was opened, or last saved
    path: Path | None = None
    past: deque[Scenario] = field(default_factory=lambda: deque(maxlen=_UNDO_LIMIT))
    future: list[Scenario] = field(default_factory=list)

    def differs(self, scenario: Scenario) -> bool:
        """Stepping alone is no reason to ask about saving."""
        return replace(scenario, step=self.saved.step, encoder=self.saved.encoder) != self.saved


class Document(QObject):
    """While `busy`, `run` and `cursor` are still those of an earlier scenario."""

    edited = Signal()  # `scenario` is new, in more than its step
    moved = Signal()  # `cursor` is new, and perhaps `run`
    busy_changed = Signal(bool)

    def __init__(self, scenario: Scenario, workers: Workers) -> None:
        super().__init__(workers)
        self.scenario = self._decoded = scenario
        self.run = run_of(scenario)
        self.cursor = self.run.cursor(scenario)
        self._history = _History(scenario)
        self._aside: tuple[Scenario, _History] | None = None
        self._gesture: object = None
        self._job = workers.job()
        self._job.busy_changed.connect(self.busy_changed)

    @property
    def busy(self) -> bool:
        return self._job.busy

    @property
    def can_undo(self) -> bool:
        return bool(self._history.past)

    @property
    def can_redo(self) -> bool:
        return bool(self._history.future)

    @property
    def path(self) -> Path | None:
        return self._history.path

    @property
    def borrowed(self) -> bool:
        """Whether the user's own work is set aside, as it is during a lesson."""
        return self._aside is not None

    @property
    def modified(self) -> bool:
        return not self.borrowed and self._history.differs(self.scenario)

    @property
    def unsaved_work(self) -> Scenario | None:
        scenario, history = self._aside or (self.scenario, self._history)
        return scenario if history.differs(scenario) else None

    def open(self, scenario: Scenario, path: Path | None = None) -> None:
        """Start afresh. Whatever was open or set aside is dropped."""
        buildable_plan(scenario.design, MAX_WINDOW_K)
        self._history, self._aside = _History(scenario, path), None
        self._adopt(scenario, None)

    def borrow(self, scenario: Scenario) -> None:
        """Show `scenario`, and keep the user's work and its history for `take_back`."""
        buildable_plan(scenario.design, MAX_WINDOW_K)
        self._aside = self._aside or (self.scenario, self._history)
        self._history = _History(scenario)
        self._adopt(scenario, None)

    def take_back(self) -> None:
        if self._aside:
            (scenario, self._history), self._aside = self._aside, None
            self._adopt(scenario, None)

    def mark_saved(self, path: Path) -> None:
        self._history.saved, self._history.path = self.scenario, path
        self._gesture = None  # so that undo stops at what was saved
        self.edited.emit()

    def edit(self, scenario: Scenario, gesture: object = None) -> None:
        """Raises InputError if its code cannot be built. Edits of one `gesture` undo as one."""
        if scenario == self.scenario:
            return
        buildable_plan(scenario.design, MAX_WINDOW_K)
        if gesture is None or gesture != self._gesture:
            self._history.past.append(self.scenario)
        self._history.future.clear()
        self._adopt(scenario, gesture)

    def undo(self) -> None:
        if self._history.past:
            self._history.future.append(self.scenario)
            self._revert(self._history.past.pop())

    def redo(self) -> None:
        if self._history.future:
            self._history.past.append(self.scenario)
            self._revert(self._history.future.pop())

    def go(self, cursor: Cursor) -> None:
        """Stepping is no edit: it is not undone, and leaves redo as it is."""
        self.cursor = cursor
        encoder = cursor.trace is self.run.encoding
        self.scenario = replace(self.scenario, step=address_of(cursor), encoder=encoder)
        self.moved.emit()

    def _revert(self, scenario: Scenario) -> None:
        """The cursor stays, so that one can watch a step as an error comes and goes."""
        now = self.scenario
        if (scenario.design, scenario.data) == (now.design, now.data):
            scenario = replace(scenario, step=now.step, encoder=now.encoder)
        self._adopt(scenario, None)

    def _adopt(self, scenario: Scenario, gesture: object) -> None:
        self.scenario, self._gesture, earlier = scenario, gesture, self.run
        if same_run(scenario, self._decoded):
            self._job.cancel()
            self._show(earlier)
        else:
            self._job.start(
                lambda progress: run_of(scenario, progress.checkpoint, earlier),
                self._show,
                _WAIT,
            )
        self.edited.emit()

    def _show(self, run: Run) -> None:
        self.run, self._decoded, self.cursor = run, self.scenario, run.cursor(self.scenario)
        self.moved.emit()
