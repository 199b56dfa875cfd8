"""A card whose content is the result of long work."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtCore import Signal
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QProgressBar, QWidget

from zerogui.lab.receiver import Case, Receiver, Report
from zerogui.ui.page import Workbench
from zerogui.ui.widgets.controls import Card, button, label, named, set_role

_Value = TypeVar("_Value")
_UNASKED_SECONDS = 15  # work that costs more waits for Run
_BAR_STEPS = 1000


class TaskCard(Card):
    """Results are dropped as soon as their inputs change, and made again only while in view.

    A subclass places `status` in its body.
    """

    chosen = Signal(Receiver, Case)

    def __init__(self, bench: Workbench, title: str, *extras: QWidget) -> None:
        self.bar = named(QProgressBar(maximum=_BAR_STEPS, textVisible=False), f"{title}: progress")
        self.run_button = button("Run", self._run_or_cancel)
        super().__init__(title, self.bar, *extras, self.run_button)
        self.look = bench.look
        self.status = label(wrap=True)
        self._due = False  # whether the work starts by itself once in view
        self._asked = False  # whether the user pressed Run for it
        self._job = bench.workers.job()
        self._job.busy_changed.connect(self._show_busy)
        self._job.progressed.connect(self._show_progress)
        self._job.refused.connect(self._show_refusal)
        self._show_busy(False)

    def cost(self) -> float:
        """About how many seconds `run` would take."""
        raise NotImplementedError

    def run(self) -> None:
        """Call `start`."""
        raise NotImplementedError

    def clear(self) -> None:
        raise NotImplementedError

    def show_partial(self, so_far: object) -> None:
        """Show what the work last reported, if that is of use."""

    def start(self, work: Callable[[Report], _Value], done: Callable[[_Value], object]) -> None:
        self._due = False
        self.bar.setValue(0)
        self.say("Working…")
        self._job.start(lambda progress: work(progress.report), done)

    def refresh(self) -> None:
        """The inputs have changed."""
        self._job.cancel()
        self._asked = False
        self.clear()
        self.say("This may take a while. Press Run to start.")
        self._due = self.cost() <= _UNASKED_SECONDS
        if self._due and self.isVisible():
            self.run()

    def say(self, text: str, role: str = "muted") -> None:
        self.status.setText(text)
        set_role(self.status, role)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self._due:
            self.run()

    def hideEvent(self, event: QHideEvent) -> None:
        """Work that nobody asked for must not slow another page down."""
        super().hideEvent(event)
        if self._job.busy and not self._asked:
            self._job.cancel()
            self._due = True

    def _run_or_cancel(self) -> None:
        if self._job.busy:
            self._job.cancel()
            self.say("Cancelled before the end. Press Run to start again.")
        else:
            self._asked = True
            self.clear()
            self.run()

    def _show_busy(self, busy: bool) -> None:
        self.bar.setFixedWidth(self.look.pixels(6))
        self.bar.setVisible(busy)
        self.run_button.setText("Cancel" if busy else "Run")

    def _show_progress(self, fraction: float, so_far: object) -> None:
        self.bar.setValue(round(fraction * _BAR_STEPS))
        self.show_partial(so_far)

    def _show_refusal(self, message: str) -> None:
        self.say(message, "error")
