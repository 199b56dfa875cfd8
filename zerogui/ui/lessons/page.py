"""Lists the lessons, and starts one."""

from functools import partial
from pathlib import Path

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QFileDialog, QGridLayout, QMessageBox

from zerogui.drawing.stage import scene_picture
from zerogui.lessons import file
from zerogui.lessons.course import MAIN_PATH
from zerogui.lessons.lesson import Lesson, Outline
from zerogui.lessons.progress import Progress
from zerogui.picture.room import Room
from zerogui.picture.shapes import NOTHING, Picture
from zerogui.session.player import stop_view
from zerogui.ui.lessons.guide import Guide
from zerogui.ui.lessons.tile import Tile
from zerogui.ui.lessons.tour import Tour
from zerogui.ui.page import Page, Workbench
from zerogui.ui.widgets.controls import GAP, STRETCH, button, column, label, row
from zerogui.ui.widgets.dialogs import complain, message

_MAIN_COLUMNS, _SIDE_COLUMNS = 4, 5
_COVER = Room(520, 270)
_FILTER = f"zerogui lessons (*{file.SUFFIX});;All files (*)"
_NEEDS = "You need a pencil, binary, arithmetic mod n and polynomials."


class LessonsPage(Page):
    """The main path in order, and under it the side trips."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self._progress = Progress(bench.folder)
        self.tour = Tour(bench, self._progress, self)
        self.guide = Guide(bench, self.tour)
        self._job, self._cover_job = bench.workers.job(), bench.workers.job()
        self.tiles: list[Tile] = []
        self._main, self._side = _grid(_MAIN_COLUMNS), _grid(_SIDE_COLUMNS)
        self.choose = button("Open a lesson file…", self._choose)
        self.forget = button("Clear my progress…", self._ask_to_forget, "quiet")
        for outline in file.course():
            self._list(outline)
        self._course_length = len(self.tiles)
        self._lay_out()
        self._job.refused.connect(partial(complain, self))
        self.tour.changed.connect(self._show_progress)
        self._show_progress()
        for tile in self.tiles:
            if tile.cover:
                self._cover_job.enqueue(partial(_cover_of, tile.outline), tile.cover.show_picture)

    def open(self, path: Path) -> None:
        """The file is read afresh each time, so that its author can edit it and try again."""
        self._job.start(lambda job: file.load(path, job.checkpoint), self._begin, 0.1)

    def showEvent(self, event: QShowEvent) -> None:
        self._progress.refresh()
        self._show_progress()
        if not event.spontaneous():
            (self._suggested or self.tiles[0]).start.setFocus()

    @property
    def _suggested(self) -> Tile | None:
        unfinished = (
            t for t in self.tiles if len(self._progress.done(t.outline)) < t.outline.length
        )
        return next(unfinished, None)

    def _lay_out(self) -> None:
        minutes = sum(tile.outline.minutes for tile in self.tiles if tile.cover)
        about = label(f"About {5 * round(minutes / 5)} minutes. {_NEEDS}", "muted", wrap=True)
        top = row(label("The main path", "title"), about, self.forget, self.choose)
        top.setStretch(1, 1)
        trips = row(label("Side trips", "title"), label("For afterwards.", "muted"), STRETCH)
        whole = column(top, self._main, trips, self._side, margin=GAP)
        whole.setStretch(1, 1)
        self.setLayout(whole)

    def _list(self, outline: Outline) -> None:
        place, start = len(self.tiles), partial(self.open, outline.path)
        on_path = place < len(MAIN_PATH)
        name = f"{place + 1}. {outline.title}" if on_path else outline.title
        tile = Tile(self.bench.look, name, outline, start, covered=on_path)
        if on_path:
            self._main.addWidget(tile, *divmod(place, _MAIN_COLUMNS))
        else:
            self._side.addWidget(tile, *divmod(place - len(MAIN_PATH), _SIDE_COLUMNS))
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
            self._list(lesson.outline)
        self.tour.start(lesson)

    def _ask_to_forget(self) -> None:
        box = message(
            self, "zerogui", "Clear your progress in every lesson? This cannot be undone."
        )
        box.addButton("Clear it", QMessageBox.ButtonRole.DestructiveRole).clicked.connect(
            self._forget
        )
        box.setDefaultButton(box.addButton("Keep it", QMessageBox.ButtonRole.RejectRole))
        box.open()

    def _forget(self) -> None:
        self._progress.clear()
        self._show_progress()

    def _show_progress(self) -> None:
        done, suggested = [len(self._progress.done(t.outline)) for t in self.tiles], self._suggested
        for tile, stops in zip(self.tiles, done, strict=True):
            tile.show_progress(stops, tile is suggested)
        self.forget.setEnabled(any(done))


def _grid(columns: int) -> QGridLayout:
    grid = QGridLayout()
    grid.setSpacing(GAP)
    for index in range(columns):
        grid.setColumnStretch(index, 1)
    return grid


def _cover_of(outline: Outline, _: object) -> Picture:
    scene = stop_view(file.load(outline.path).stops[MAIN_PATH[outline.path.stem] - 1]).scene
    return scene_picture(scene, _COVER, noted=False) if scene else NOTHING
