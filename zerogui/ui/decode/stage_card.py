"""The stage, under the title of its step."""

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction

from zerogui.drawing.stage import note_of
from zerogui.explain.scenes.scene import Scene
from zerogui.lessons.diagrams import Diagram
from zerogui.scenario import edits
from zerogui.session.document import Document
from zerogui.session.moment import Moment
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.actions import button_for
from zerogui.ui.widgets.controls import Card, row
from zerogui.ui.widgets.line import TitleLine
from zerogui.ui.widgets.stage_view import Stage


class StageCard(Card):
    """`inspect` shows the listing, when there is no room for it beside the narration."""

    zeros_changed = Signal(int, int, object)  # place, change, gesture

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

    def show_moment(self, moment: Moment) -> None:
        scene = moment.scene or Scene()
        before, self._shown, self.diagram = self._shown, moment.scenario.step, moment.diagram
        self.view.set_scene(scene, stepped=before not in (None, self._shown))
        self.title.set_title(moment.title, note_of(scene, self.view.room))

    def _grab(self, bucket: int) -> None:
        self._gesture = object()
        self._place = edits.place_of_run(self._document.run, self.view.buckets.span_of(bucket))

    def _nudge(self, change: int) -> None:
        self.zeros_changed.emit(self._place, change, self._gesture)
