"""What the File menu asks before it sets an assignment, or marks one."""

import os
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget

from zerogui.errors import InputError
from zerogui.export.assignment import FILES, assignment, assignment_plan
from zerogui.lab.receiver import MAX_SEED, Receiver
from zerogui.reports.stress import name_of
from zerogui.ui.export.files import document_of
from zerogui.ui.jobs import JobProgress
from zerogui.ui.page import Workbench
from zerogui.ui.widgets.controls import STRETCH, button, caption, label, row, set_role, spin_box
from zerogui.ui.widgets.dialogs import Sheet, may_replace
from zerogui.words.writing import write_files

_KINDS = "JSON Lines (*.jsonl);;All files (*)"
_ABOUT = (
    "This saves a sheet with the rules, examples with answers, and questions. The seed chooses "
    "them: pick your own, and keep it secret."
)


class AssignmentDialog(Sheet):
    """It takes the design of the Decode page."""

    def __init__(self, parent: QWidget, bench: Workbench) -> None:
        super().__init__(parent, "Programming assignment")
        self._design, self._job = bench.document.scenario.design, bench.workers.job()
        self.seed = spin_box("Another seed gives other questions", 0, MAX_SEED)
        self.remark = label(_ABOUT, "muted", True)
        self.remark.setMinimumSize(*(self.fontMetrics().height() * lines for lines in (26, 4)))
        self.save = button("Save in a folder…", self._ask, "primary")
        self.save.setDefault(True)
        seed, code = QWidget(), label(f"For the open design: {name_of(Receiver(self._design))}")
        seed.setLayout(row(caption("Seed", self.seed), self.seed, STRETCH))
        self.arrange([code, seed, self.remark], button("Close", self.reject), self.save)

        self._job.refused.connect(self._refuse)
        self._job.progressed.connect(self._show_progress)
        self.finished.connect(self._job.cancel)
        try:
            assignment_plan(self._design)
        except InputError as error:
            self._say(f"{error} Change the design on the Decode page.", "error", may_save=False)

    def _ask(self) -> None:
        name = QFileDialog.getExistingDirectory(self, "Which folder is for the assignment?")
        taken = [path for file in FILES if os.path.lexists(path := Path(name, file))]
        if name and all(may_replace(self, path, f"{path.name} is there.") for path in taken[-1:]):
            self._say("Choosing the cases…", "pending", may_save=False)
            work = partial(self._write, Path(name), self.seed.value())
            self._job.start(work, lambda text: self._say(text, "good", may_save=True))

    def _write(self, folder: Path, seed: int, progress: JobProgress) -> str:
        made = assignment(self._design, seed, progress.report)
        write_files(made.files(folder, document_of(made.sheet, ".pdf")))
        return f"✓ Saved {made.contents} in {folder.name}. {made.warning}"

    def _show_progress(self, fraction: float) -> None:
        self.remark.setText(f"Choosing the cases… {fraction:.0%}")

    def _refuse(self, text: str) -> None:
        self._say(text, "error", may_save=True)

    def _say(self, text: str, role: str, may_save: bool) -> None:
        self.remark.setText(text)
        set_role(self.remark, role)
        self.save.setEnabled(may_save)


def files_to_mark(parent: QWidget) -> tuple[Path, list[Path]] | None:
    """The questions and the answers, unless the user cancels."""
    name = QFileDialog.getOpenFileName(parent, "First, the file of questions", "", _KINDS)[0]
    title, folder = "Now, the files of answers", str(Path(name).parent)
    names = QFileDialog.getOpenFileNames(parent, title, folder, _KINDS)[0] if name else []
    return (Path(name), list(map(Path, names))) if names else None
