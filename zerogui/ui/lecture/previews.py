"""What the builder shows of each stop. It is worked out on a thread, since that decodes."""

from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from zerogui.drawing.slide import slide_pictures
from zerogui.errors import InputError
from zerogui.lessons.lesson import Stop
from zerogui.picture.layout import text
from zerogui.picture.room import fitted, screen
from zerogui.picture.shapes import Picture
from zerogui.session.slide import slide_of
from zerogui.session.stop_summary import StopSummary, summary_of
from zerogui.ui.page import Workbench

SLIDE = screen(1280, 720)


class StopPreview(NamedTuple):
    """A stop's first slide, and its summary."""

    stop: Stop
    picture: Picture
    summary: StopSummary


class Previews(QObject):
    """Follows the lecture, one stop at a time and the chosen one first."""

    arrived = Signal()

    def __init__(self, bench: Workbench, parent: QObject) -> None:
        super().__init__(parent)
        self._lecture, self._job = bench.session.lecture, bench.workers.job()
        self._known: list[StopPreview] = []
        self._lecture.edited.connect(self._work)

    def of(self, stop: Stop) -> StopPreview | None:
        """While a stop is being drawn again, the last preview of its view stands in."""
        own = (each for each in self._known if each.stop is stop)
        alike = (each for each in self._known[::-1] if _same_view(each.stop, stop))
        return next(own, None) or next(alike, None)

    def _work(self) -> None:
        stops, chosen = self._lecture.lesson.stops, self._lecture.index
        self._known = [each for each in map(self.of, stops) if each]
        drawn = {id(each.stop) for each in self._known}
        waiting = [at for at, stop in enumerate(stops) if id(stop) not in drawn]
        if waiting and not self._job.busy:
            stop = stops[min(waiting, key=lambda at: abs(at - chosen))]
            self._job.start(partial(_preview_of, stop), self._keep)

    def _keep(self, preview: StopPreview) -> None:
        self._known.append(preview)
        self._work()
        self.arrived.emit()


def _same_view(one: Stop, other: Stop) -> bool:
    return (one.sight, one.scenario) == (other.sight, other.scenario)


def _preview_of(stop: Stop, _: object) -> StopPreview:
    try:
        picture = slide_pictures(slide_of(stop), SLIDE)[0]
    except InputError as error:  # one stop that cannot be drawn must not hold up the others
        picture = fitted(text(str(error)), SLIDE)
    return StopPreview(stop, picture, summary_of(stop))
