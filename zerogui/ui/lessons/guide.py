"""The panel that holds a stop's text, beside the pages or above them."""

import math
from functools import partial

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtWidgets import QBoxLayout, QFrame, QProgressBar, QScrollArea, QSizePolicy, QWidget

from zerogui.assets import resource
from zerogui.lessons.panels import Panel
from zerogui.reports.lessons import unbroken
from zerogui.session.moment import Remark
from zerogui.ui.lessons.choices import Choices
from zerogui.ui.lessons.tour import Tour
from zerogui.ui.page import Workbench
from zerogui.ui.theme.style import READING_EMS
from zerogui.ui.widgets import speech
from zerogui.ui.widgets.actions import action, button_for
from zerogui.ui.widgets.controls import GAP, STRETCH, button, column, label, row, set_role
from zerogui.ui.widgets.line import TextLine
from zerogui.ui.widgets.prose import Prose

_WIDTHS = (18, 22, 32)  # in ems, beside the page: the least, the usual and the most
_WIDTH_SHARE = 0.28  # of the window
_HEIGHT_SHARE = 0.3  # of the window, above the page; a longer text scrolls
_HOW = "In the Received row, click a zero to delete it, or a gap to insert one."
_HOW_IN_BUCKETS = "Drag a bucket up or down."
_QWIDGETSIZE_MAX = (1 << 24) - 1


class Guide(QFrame):
    """`prose` is the stop's text, and `reply` is what is said to the student's attempt."""

    def __init__(self, bench: Workbench, tour: Tour) -> None:
        super().__init__()
        self._bench, self._tour, self._shown = bench, tour, object()
        self._player = player = tour.player
        self._said: list[str] = []
        self.heading, self.title = TextLine(bench.look), label(role="title", wrap=True)
        self.title.setIndent(0)
        self.bar = QProgressBar(textVisible=False)
        self.bar.setAccessibleName("The place in the lesson")
        self.prose = Prose(bench.look, "The lesson", READING_EMS)
        self.reply = Prose(bench.look, "The reply", READING_EMS)
        self.choices = Choices(player.choose)
        self._make_buttons()
        self._lay_out()
        self.hide()
        self._box = bench.add_guide(self)
        self.window().installEventFilter(self)
        tour.changed.connect(self._follow)
        bench.look.changed.connect(self._place)
        for prose in (self.prose, self.reply):
            prose.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
            prose.document().documentLayout().documentSizeChanged.connect(self._fit)

    @property
    def beside(self) -> bool:
        """Whether it stands beside the page, and not above it."""
        return self._box.direction() == QBoxLayout.Direction.LeftToRight

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._place()
        return False

    def _make_buttons(self) -> None:
        player, command = self._player, partial(action, self)
        self._help = command("A hint, and then an answer", player.give_help, "Alt+A")
        self._return = command("Return to this stop", self._tour.restore, "Alt+Home")
        self._back = command("Previous stop", lambda: player.go(player.index - 1), "Alt+Left")
        forward = command("Next stop", lambda: player.go(player.index + 1), "Alt+Right")
        self._clicker = (
            command("Previous stop", self._back.trigger, "PgUp"),
            command("Next stop", forward.trigger, "PgDown"),
        )
        self.answer, self.restore = button_for(self._help), button_for(self._return, role="quiet")
        self.back, self.next = button_for(self._back, "‹ Back"), button_for(forward)
        self.edit = button("Edit", self._edit, "quiet", "Open this file in the builder")
        self.leave = button_for(
            command("Leave the lesson", player.leave, "Alt+L"), "Leave", "quiet"
        )

    def _edit(self) -> None:
        if self._player.lesson and self._bench.edit_lesson:
            self._bench.edit_lesson(self._player.lesson.outline.path)

    def _lay_out(self) -> None:
        self._text = QWidget()
        self._text.setLayout(column(self.title, self.prose, self.choices, self.reply, STRETCH))
        self.scroller = QScrollArea(widgetResizable=True)
        self.scroller.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.scroller.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.scroller.setWidget(self._text)
        self._middle = column(self.scroller)
        self._buttons = column(
            row(self.answer, self.restore, STRETCH, self.edit, gap=2),
            row(self.leave, STRETCH, self.back, self.next, gap=GAP // 2),
        )
        self._middle.addLayout(self._buttons)
        self._middle.setStretch(0, 1)
        rows = column(self.heading, self.bar, self._middle, gap=GAP // 2)
        rows.setContentsMargins(GAP + 6, GAP // 2, GAP + 4, GAP)
        self.setLayout(rows)
        self.setAccessibleName("The lesson's guide")
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Preferred)

    def _follow(self) -> None:
        player, lesson = self._player, self._player.lesson
        self.setVisible(lesson is not None)
        if lesson is None:
            self._shown = None
            return
        stop = player.stop
        self.bar.setRange(0, len(lesson.stops))
        self.bar.setValue(player.index + 1)
        self.title.setText(stop.title)
        self.prose.set_paragraphs(*((each, "text") for each in unbroken(stop.text).splitlines()))
        self.choices.show_question(stop.question, player.chosen)
        reply = player.reply
        if stop.task and player.waiting:
            reply += (Remark(_HOW if stop.shows(Panel.WORD) else _HOW_IN_BUCKETS, "muted"),)
        self.reply.set_paragraphs(*((unbroken(each.marked), each.tone) for each in reply))
        self.reply.setVisible(bool(reply))
        self._show_buttons(last=player.index + 1 == len(lesson.stops))
        self._place()
        self._announce()
        if stop is not self._shown:
            self._shown = stop
            self.scroller.verticalScrollBar().setValue(0)
        elif player.attempt and player.attempt.solved:
            self.next.setFocus()
        elif player.hinted or player.solved or player.chosen is not None:
            QTimer.singleShot(0, self, lambda: self.scroller.ensureWidgetVisible(self.reply, 0, 0))

    def _announce(self) -> None:
        """A stop is read out once, and then each new reply."""
        player, stop = self._player, self._player.stop
        assert player.lesson is not None
        news = [each.marked for each in player.reply if each.tone != "muted"]
        if stop is not self._shown:
            choices = stop.question.choices if stop.question else ()
            place = f"Stop {player.index + 1} of {len(player.lesson.stops)}"
            speech.announce(
                self, place, stop.title, *stop.text.splitlines(), *(each.text for each in choices)
            )
        elif news and news != self._said:
            speech.announce(self.reply, *news)
        self._said = news

    def _show_buttons(self, last: bool) -> None:
        """At most one button is blue: Next, unless it is the student's turn."""
        player, stop = self._player, self._player.stop
        assert player.lesson is not None
        is_ours = player.lesson.outline.path.parent == resource("lessons")
        is_built = player.lesson is self._bench.session.lecture.lesson
        self.edit.setVisible(not (is_ours or is_built))
        self._back.setEnabled(player.index > 0)
        self._return.setEnabled(self._tour.strayed)
        self.restore.setVisible(self._tour.strayed)
        self.restore.setText("Reset this stop" if self._tour.on_its_page else "Return to this stop")
        self._help.setEnabled(player.waiting and not player.attempt)  # which shows its own working
        self.answer.setVisible(self._help.isEnabled())
        self.answer.setText("Hint" if stop.hint and not player.hinted else "Answer")
        self.next.setText("Skip ›" if player.waiting else "Finish" if last else "Next ›")
        set_role(self.next, "" if player.waiting else "primary")
        free = (stop.sight.on_decode_page and not stop.shows(Panel.STEPS)) or bool(stop.sending)
        for command in self._clicker:
            command.setEnabled(free and self._bench.document.borrowed and self._tour.on_its_page)

    def _place(self) -> None:
        """Beside the page, if that leaves it room. The design's controls need all the width."""
        player, look = self._player, self._bench.look
        if player.lesson is None or self._tour.page is None:
            return
        page, whole = self._tour.page, player.stop.panels is None
        needed = max(page.least_ems, page.roomy_ems[0] if whole else 0)
        spare = self.window().width() - look.pixels(needed)
        fits = spare >= look.pixels(_WIDTHS[0]) and self._tour.on_its_page
        beside = fits and not (player.stop.shows(Panel.DESIGN) and player.stop.sight.on_decode_page)
        across, down = QBoxLayout.Direction.LeftToRight, QBoxLayout.Direction.TopToBottom
        self._box.setDirection(across if beside else down)
        self._middle.setDirection(down if beside else across)
        self._show_heading(beside)
        wanted = max(round(_WIDTH_SHARE * self.window().width()), look.pixels(_WIDTHS[1]))
        width = min(spare, wanted, look.pixels(_WIDTHS[2]))
        self.setMinimumSize(width if beside else 1, 1)
        self.setMaximumSize(width if beside else _QWIDGETSIZE_MAX, _QWIDGETSIZE_MAX)
        self._fit()

    def _show_heading(self, beside: bool) -> None:
        """Above the page, height is short, and one line says it all."""
        player, title = self._player, self._player.stop.title
        assert player.lesson is not None
        place = f"{player.index + 1} of {len(player.lesson.stops)}"
        names = (player.lesson.outline.title, place, "" if beside else title)
        self.heading.set_text("  ·  ".join(filter(None, names)), "muted", f"Stop {place}")
        self.bar.setVisible(beside)
        self.title.setVisible(beside and bool(title))

    def _fit(self) -> None:
        """Above the page, a task keeps room for its reply, so that the word does not move."""
        for prose in (self.prose, self.reply):
            prose.setFixedHeight(math.ceil(prose.document().size().height()))
        player, look = self._player, self._bench.look
        if player.lesson is None or self.beside:
            return
        needed = self.prose.height() + look.pixels(3.2)
        needed += (
            look.pixels(4) if player.stop.task else look.pixels(12) * bool(player.stop.question)
        )
        most = round(_HEIGHT_SHARE * self.window().height())
        self.setFixedHeight(max(min(needed, most), look.pixels(7.6)))
