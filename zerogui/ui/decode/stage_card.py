"""The stage, under the title of its step."""

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction

from zerogui.explain.scenes.scene import Scene, scene_of
from zerogui.lessons.diagrams import Diagram
from zerogui.scenario import edits
from zerogui.session.document import Document
from zerogui.session.moment import Moment
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.actions import button_for
from zerogui.ui.widgets.controls import Card, row
from zerogui.ui.widgets.line import TitleLine
from zerogui.ui.widgets.stage.view import Stage
from zerogui.ui.widgets.word.strip import ENCODER_STAYS


class StageCard(Card):
    """`inspect` shows the listing, when there is no room for it beside the narration."""

    zeros_changed = Signal(int, int, object)  # place, change, gesture
    refused = Signal(str)
    chosen = Signal(int)  # the step that a clicked cell leads to

    def __init__(self, document: Document, look: Look, inspect: QAction) -> None:
        super().__init__()
        self._document, self._place, self._gesture = document, 0, object()
        self._shown: object = None  # the step
        self.diagram: Diagram | None = None  # a lesson's, in place of the step's scene
        self.title, self.view = TitleLine(look), Stage(look)
        self.inspect = button_for(inspect, "Listing", "link")
        self.body.setSpacing(0)
        self.body.addLayout(row(self.title, self.inspect))
        self.body.addWidget(self.view, 1)
        self.view.grabbed.connect(self._grab)
        self.view.nudged.connect(self._nudge)
        self.view.chosen.connect(self._follow)

    def show_moment(self, moment: Moment) -> None:
        if self.diagram:
            from zerogui.explain.diagrams.catalogue import draw  # not at the start

            scene = draw(self.diagram, moment.run)
        else:
            scene = scene_of(moment.cursor, moment.run.plan, moment.truth, moment.form)
        if moment.withheld:
            scene = Scene(buckets=scene.buckets, zeros=scene.zeros)
        before, self._shown = self._shown, moment.scenario.step
        self.view.set_scene(scene, moment.form, stepped=before not in (None, self._shown))
        self.title.set_title("" if self.diagram else moment.told.title, scene.note)

    def _follow(self, link: int) -> None:
        """The path between two codewords is the one diagram with links, and they are words."""
        document = self._document
        if self.diagram:
            from zerogui.explain.diagrams.codewords import words_on_path

            word = words_on_path(document.run)[link]
            document.edit(edits.with_received(document.scenario, word, blind=False))
        else:
            self.chosen.emit(link)

    def _grab(self, bucket: int) -> None:
        self._gesture = object()
        self._place = edits.place_of_run(self._document.run, self.view.buckets.span_of(bucket))

    def _nudge(self, change: int) -> None:
        if self._document.cursor.trace is self._document.run.encoding:
            self.refused.emit(ENCODER_STAYS)
        else:
            self.zeros_changed.emit(self._place, change, self._gesture)
