"""The dialog that takes stops from a lesson of the course, or from any lesson file."""

from pathlib import Path
from textwrap import shorten

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFileDialog, QListWidget, QListWidgetItem, QWidget

from zerogui.lessons import file
from zerogui.lessons.lesson import Lesson, Stop
from zerogui.session.stop_summary import detail_of, name_of
from zerogui.ui.jobs import Job
from zerogui.ui.lecture.lectures import LESSON_FILTER
from zerogui.ui.widgets.controls import button, label, named, set_role, shares
from zerogui.ui.widgets.dialogs import Sheet

_HINT = "Choose stops on the right. Ctrl or Shift chooses several."
_LONGEST_SHOWN = 320  # characters of a text
_PATH = Qt.ItemDataRole.UserRole


class BorrowDialog(Sheet):
    """The lessons on the left, and the stops of one on the right."""

    chosen = Signal(object)  # the stops

    def __init__(self, parent: QWidget, job: Job) -> None:
        super().__init__(parent, "Borrow stops")
        self._job, self._stops = job, tuple[Stop, ...]()
        self.lessons, self.stops = named(QListWidget(), "The lessons"), QListWidget()
        self.stops.setAccessibleName("Its stops")
        self.stops.setSelectionMode(QListWidget.SelectionMode.ExtendedSelection)
        for view in (self.lessons, self.stops):
            view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.text = label(_HINT, "muted", wrap=True)
        self.text.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.text.setFixedHeight(5 * self.fontMetrics().lineSpacing())
        self.add = button("Add to the lecture", self._add, "primary")
        lists = QWidget()
        lists.setLayout(shares((self.lessons, 1), (self.stops, 1)))
        others = button("Another file…", self._choose_file), button("Cancel", self.reject)
        self.arrange([lists, self.text], *others, self.add)
        self.add.setDefault(True)
        self.resize(720, 520)
        for outline in file.course():
            self._list(outline.title, outline.path)
        self.lessons.currentItemChanged.connect(self._load)
        self.stops.itemSelectionChanged.connect(self._describe)
        self.stops.itemDoubleClicked.connect(self._add)
        job.refused.connect(self._refuse)
        self.finished.connect(job.cancel)
        self.lessons.setCurrentRow(0)

    def _list(self, name: str, path: Path) -> None:
        QListWidgetItem(name, self.lessons).setData(_PATH, str(path))

    def _choose_file(self) -> None:
        if name := QFileDialog.getOpenFileName(self, "Borrow from", "", LESSON_FILTER)[0]:
            self._list(Path(name).name, Path(name))
            self.lessons.setCurrentRow(self.lessons.count() - 1)

    def _load(self, item: QListWidgetItem) -> None:
        path = Path(item.data(_PATH))
        self.stops.clear()
        self._describe()
        self._job.start(lambda job: file.load(path, job.checkpoint), self._show, 0.1)

    def _show(self, lesson: Lesson) -> None:
        self._stops = lesson.stops
        for number, stop in enumerate(lesson.stops, start=1):
            name = " · ".join(filter(None, (name_of(stop), detail_of(stop))))
            self.stops.addItem(f"{number}. {name}")

    def _refuse(self, reason: str) -> None:
        self.text.setText(reason)
        set_role(self.text, "error")

    @property
    def _selected(self) -> list[Stop]:
        return [self._stops[at] for at in sorted(i.row() for i in self.stops.selectedIndexes())]

    def _describe(self) -> None:
        selected = self._selected
        self.add.setEnabled(bool(selected))
        self.text.setText(shorten(selected[-1].text, _LONGEST_SHOWN) if selected else _HINT)
        set_role(self.text, "muted")

    def _add(self) -> None:
        if selected := self._selected:
            self.accept()
            self.chosen.emit(selected)
