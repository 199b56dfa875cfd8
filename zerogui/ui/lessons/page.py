"""Lists the lessons, and starts one."""

from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QGridLayout

from zerogui.lessons import file
from zerogui.lessons.lesson import Lesson, Outline
from zerogui.lessons.progress import Progress
from zerogui.ui.lessons.guide import Guide
from zerogui.ui.lessons.tile import Tile
from zerogui.ui.lessons.tour import Tour
from zerogui.ui.page import Page, Workbench
from zerogui.ui.widgets.controls import GAP, Card, button, column, label, row
from zerogui.ui.widgets.dialogs import complain

_COLUMNS = 4
_FILTER = f"zerogui lessons (*{file.SUFFIX});;All files (*)"
_WELCOME = (
    "Take them in order; each needs a few minutes. You need arithmetic mod n and polynomials, "
    "and no coding theory. Your own work comes back when you leave a lesson."
)


class LessonsPage(Page):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self._progress = Progress(bench.folder)
        self.tour = Tour(bench, self._progress, self)
        self.guide = Guide(bench, self.tour)
        self._job = bench.workers.job()
        self.tiles: list[Tile] = []
        self._grid = QGridLayout()
        self.choose = button("Open a lesson file…", self._choose)
        self.forget = button("Clear my progress", self._forget, "quiet")
        self._lay_out()
        for number, outline in enumerate(file.course(), start=1):
            self._list(f"{number}. {outline.title}", outline)
        self._course_length = len(self.tiles)
        self._job.refused.connect(partial(complain, self))
        self.tour.changed.connect(self._show_progress)
        self._show_progress()

    def open(self, path: Path) -> None:
        """The file is read afresh each time, so that its author can edit it and try again."""
        self._job.start(lambda job: file.load(path, job.checkpoint), self._begin, 0.1)

    def _lay_out(self) -> None:
        top = Card()
        words = column(label("Learn the codes", "title"), label(_WELCOME, "muted", True), gap=2)
        bar = row(words, self.forget, self.choose)
        bar.setStretch(0, 1)
        top.body.addLayout(bar)
        self._grid.setSpacing(GAP)
        for index in range(_COLUMNS):
            self._grid.setColumnStretch(index, 1)
        whole = column(top, self._grid, margin=GAP)
        whole.setStretch(1, 1)
        self.setLayout(whole)

    def _list(self, name: str, outline: Outline) -> None:
        tile = Tile(self.bench.look, name, outline, partial(self.open, outline.path))
        self._grid.addWidget(tile, *divmod(len(self.tiles), _COLUMNS))
        self.tiles.append(tile)

    def _choose(self) -> None:
        name, _ = QFileDialog.getOpenFileName(self, "Open a lesson", "", _FILTER)
        if name:
            self.open(Path(name))

    def _begin(self, lesson: Lesson) -> None:
        """The list keeps a place for the latest lesson file, after the course."""
        if all(tile.outline != lesson.outline for tile in self.tiles):
            for tile in self.tiles[self._course_length :]:
                self.tiles.remove(tile)
                tile.deleteLater()
            self._list(lesson.outline.title, lesson.outline)
        self.tour.start(lesson)

    def _forget(self) -> None:
        self._progress.clear()
        self._show_progress()

    def _show_progress(self) -> None:
        done = {tile: len(self._progress.done(tile.outline)) for tile in self.tiles}
        suggested = next((tile for tile in done if done[tile] < tile.outline.length), None)
        for tile, stops in done.items():
            tile.show_progress(stops, tile is suggested)
        self.forget.setEnabled(any(done.values()))
