"""Tells a screen reader of each step, and of each new verdict."""

from PySide6.QtWidgets import QWidget

from zerogui.explain.verdict import verdict_of
from zerogui.scenario.run import Run
from zerogui.session.moment import Moment
from zerogui.ui.widgets import speech


class Announcer:
    def __init__(self, page: QWidget) -> None:
        self._page = page
        self._run: Run | None = None
        self._place: object = None

    def show_moment(self, moment: Moment, run: Run, story: list[str]) -> None:
        """`run` is not blinded, and `story` is the narration. Predict speaks for itself."""
        place = moment.encoding, moment.cursor.index
        decoded, stepped = run is not self._run, place != self._place
        self._run, self._place = run, place
        if moment.predicting or not speech.listening():
            return
        verdict = verdict_of(run)
        if decoded:
            speech.announce(self._page, verdict.headline, verdict.promise)
        elif stepped:
            ended = moment.cursor.at_end and not moment.encoding
            speech.announce(self._page, moment.told.title, *story, verdict.headline * ended)
