"""A notice for a pasted word that was only detected: its length, and a design that decodes it."""

from dataclasses import replace

from PySide6.QtWidgets import QFrame

from zerogui.lab.other_designs import Match, other_design
from zerogui.reports.received import design_name, failure_note
from zerogui.scenario.run import Run
from zerogui.ui.page import Workbench
from zerogui.ui.widgets.controls import button, label, row

_WAIT = 0.02  # seconds: a search this quick is shown together with the decode


class DesignOffer(QFrame):
    """Hidden unless it has something to say. The page calls `show_run` at each refresh."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self._document, self._job = bench.document, bench.workers.job()
        self._run: Run | None = None
        self._match: Match | None = None
        self.note, self.use = label(wrap=True), button("", self._adopt)
        bar = row(self.note, self.use, margin=6)
        bar.setStretch(0, 1)
        self.setLayout(bar)
        self.hide()

    def show_run(self, run: Run | None) -> None:
        """None hides the notice, as it would give away the answer to a question."""
        if run is self._run:
            return
        self._run = run
        # Errors that the user made in a codeword need no other design.
        is_pasted = isinstance(self._document.scenario.received, str)
        if run is None or run.trace.corrected or not is_pasted:
            self._job.cancel()
            self.hide()
            return
        self._job.start(
            lambda progress: other_design(
                run.plan, run.received, run.radius, run.data, progress.checkpoint
            ),
            lambda match: self._show(run, match),
            _WAIT,
        )
        if self._job.busy:
            self._show(run, None)

    def _show(self, run: Run, match: Match | None) -> None:
        self._match = match
        self.note.setText(failure_note(run.plan, len(run.received), run.radius, match))
        self.use.setText(f"Use {design_name(match.plan)}" if match else "")
        self.use.setVisible(match is not None)
        self.setVisible(bool(self.note.text()))

    def _adopt(self) -> None:
        if self._match and not self._document.busy:  # or the match is that of an earlier word
            self._document.edit(replace(self._document.scenario, design=self._match.design))
