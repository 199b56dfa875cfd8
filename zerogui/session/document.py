"""The open scenario, its history and its run."""

from dataclasses import replace
from pathlib import Path

from zerogui.codes.code import buildable_plan
from zerogui.limits import MAX_WINDOW_K
from zerogui.scenario.run import Run, run_of, same_run
from zerogui.scenario.scenario import Scenario
from zerogui.session.history import History
from zerogui.session.host import AtOnce, Event, Runner
from zerogui.trace.address import address_of
from zerogui.trace.cursor import Cursor

_WAIT = 0.03  # seconds: a decode this quick is shown with no busy mark in between


class Document:
    """A scenario that is being edited.

    While it is `busy`, `run` and `cursor` are still those of an earlier scenario.
    """

    def __init__(self, scenario: Scenario, runner: Runner | None = None) -> None:
        self.edited = Event()  # `scenario` is new, in more than its step
        self.moved = Event()  # `cursor` is new, and perhaps `run`
        self.scenario = self._decoded = scenario
        self.run = run_of(scenario)
        self.cursor = self.run.cursor(scenario)
        self._history = History(scenario)
        self._aside: tuple[Scenario, History[Scenario]] | None = None
        self._runner = runner or AtOnce()

    @property
    def busy(self) -> bool:
        return self._runner.busy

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
        return not self.borrowed and self.unsaved_work is not None

    @property
    def unsaved_work(self) -> Scenario | None:
        """Stepping alone is no reason to ask about saving."""
        scenario, history = self._aside or (self.scenario, self._history)
        saved = replace(history.saved, step=scenario.step, encoder=scenario.encoder)
        return None if scenario == saved else scenario

    def open(self, scenario: Scenario, path: Path | None = None) -> None:
        """Start afresh. Whatever was open or set aside is dropped."""
        buildable_plan(scenario.design, MAX_WINDOW_K)
        self._history, self._aside = History(scenario, path), None
        self._adopt(scenario)

    def borrow(self, scenario: Scenario) -> None:
        """Show `scenario`, and keep the user's work and its history for `take_back`."""
        buildable_plan(scenario.design, MAX_WINDOW_K)
        self._aside = self._aside or (self.scenario, self._history)
        self._history = History(scenario)
        self._adopt(scenario)

    def take_back(self) -> None:
        if self._aside:
            (scenario, self._history), self._aside = self._aside, None
            self._adopt(scenario)

    def mark_saved(self, path: Path) -> None:
        self._history.mark_saved(self.scenario, path)
        self.edited.emit()

    def edit(self, scenario: Scenario, gesture: object = None) -> None:
        """Raises InputError if its code cannot be built. Edits of one `gesture` undo as one."""
        if scenario != self.scenario:
            buildable_plan(scenario.design, MAX_WINDOW_K)
            self._history.record(self.scenario, gesture)
            self._adopt(scenario)

    def undo(self) -> None:
        if self.can_undo:
            self._revert(self._history.undo(self.scenario))

    def redo(self) -> None:
        if self.can_redo:
            self._revert(self._history.redo(self.scenario))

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
        self._adopt(scenario)

    def _adopt(self, scenario: Scenario) -> None:
        self.scenario, earlier = scenario, self.run
        if same_run(scenario, self._decoded):
            self._runner.cancel()
            self._show(earlier)
        else:
            self._runner.start(
                lambda progress: run_of(scenario, progress.checkpoint, earlier), self._show, _WAIT
            )
        self.edited.emit()

    def _show(self, run: Run) -> None:
        self.run, self._decoded, self.cursor = run, self.scenario, run.cursor(self.scenario)
        self.moved.emit()
