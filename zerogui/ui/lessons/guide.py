"""The strip above the pages that says what to look at."""

import math
from functools import partial

from PySide6.QtWidgets import QFrame, QSizePolicy

from zerogui.reports.lessons import feedback
from zerogui.ui.lessons.tour import Tour
from zerogui.ui.page import Workbench
from zerogui.ui.widgets.actions import action, button_for
from zerogui.ui.widgets.controls import GAP, column, row
from zerogui.ui.widgets.line import TextLine
from zerogui.ui.widgets.prose import Prose

_LINE_EMS = 1.32
_MOST_LINES = 5  # a longer text scrolls
_YOUR_TURN = "Your turn. The decoder checks each try."
_HELPED = "This is one answer. Return to this stop to find your own."


class Guide(QFrame):
    def __init__(self, bench: Workbench, tour: Tour) -> None:
        super().__init__()
        self._bench, self._tour = bench, tour
        self.heading = TextLine(bench.look, bold=True)
        self.prose = Prose(bench.look, "The lesson")
        command = partial(action, self)
        self._answer = command("Show an answer", tour.show_answer, "Alt+A")
        self._return = command("Return to this stop", lambda: tour.go(tour.index), "Alt+Home")
        self._back = command("Previous stop", lambda: tour.go(tour.index - 1), "Alt+Left")
        forward = command("Next stop", lambda: tour.go(tour.index + 1), "Alt+Right")
        self.answer, self.restore = button_for(self._answer), button_for(self._return)
        self.back = button_for(self._back, "‹ Back")
        self.next = button_for(forward, "Next ›", "primary")
        self.leave = button_for(command("Leave the lesson", tour.leave, "Alt+L"), "Leave")
        self._lay_out()
        tour.changed.connect(self._follow)
        self.prose.document().documentLayout().documentSizeChanged.connect(self._fit)

    def _lay_out(self) -> None:
        buttons = (self.answer, self.restore, self.back, self.next, self.leave)
        rows = column(row(self.heading, *buttons, gap=GAP // 2), self.prose, gap=1)
        rows.setContentsMargins(2 * GAP, 4, GAP, 3)
        self.setLayout(rows)
        self.setAccessibleName("The lesson's guide")
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def _follow(self) -> None:
        tour, lesson = self._tour, self._tour.lesson
        self.setVisible(lesson is not None)
        if lesson is None:
            return
        place = f"{'Task at stop' if tour.stop.task else 'Stop'} {tour.index + 1} of "
        place += str(len(lesson.stops))
        self.heading.set_text(f"{lesson.outline.title}  ·  {place}", "accent", place)
        self._back.setEnabled(tour.index > 0)
        self._return.setEnabled(tour.strayed)
        self._answer.setEnabled(tour.stop.task is not None)
        self.answer.setVisible(tour.stop.task is not None)
        self.next.setText("Finish" if tour.index + 1 == len(lesson.stops) else "Next ›")
        self.prose.set_paragraphs(*self._paragraphs())
        self._fit()

    def _paragraphs(self) -> list[tuple[str, str]]:
        tour, document = self._tour, self._bench.document
        text, task = tour.stop.text, tour.stop.task
        if task is None:
            return [(text, "text")]
        if tour.solved and tour.helped:
            return [(task.moral or text, "text"), (_HELPED, "accent")]
        if tour.solved:
            return [(task.moral or text, "text"), ("✓ Solved.", "good")]
        if document.busy:
            return [(text, "text"), ("Decoding…", "muted")]
        if document.scenario.received == tour.stop.scenario.received and task.is_about(
            document.run
        ):
            return [(text, "text"), (_YOUR_TURN, "accent")]
        return [(text, "text"), (feedback(task, document.run), "warning")]

    def _fit(self) -> None:
        """A task keeps a line for feedback, so that the word does not move under the pointer."""
        look, tour = self._bench.look, self._tour
        least = 3 if tour.lesson and tour.stop.task else 2
        low, high = (look.pixels(_LINE_EMS * lines + 0.5) for lines in (least, _MOST_LINES))
        needed = math.ceil(self.prose.document().size().height())
        self.prose.setFixedHeight(min(max(needed, low), high))
