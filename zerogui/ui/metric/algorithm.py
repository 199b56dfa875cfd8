"""Algorithm 1 by itself, stepping on one word of a σ-code."""

from random import Random

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QWidget

from zerogui.drawing.steps import ShownListing
from zerogui.explain.listing import listing
from zerogui.explain.narration import narrate
from zerogui.explain.scenes.scene import scene_alone
from zerogui.explain.shown_word import ShownWord
from zerogui.lab.census import SigmaClass, class_of
from zerogui.lab.damage import Damage
from zerogui.lab.pair import Pair, damaged
from zerogui.lab.random_errors import some_damage
from zerogui.reports.metric.census import (
    FIRST_T,
    first_codeword,
    first_damaged,
    subject_text,
    verdict_of,
)
from zerogui.trace.cursor import Cursor
from zerogui.ui.metric.editing import PairCard
from zerogui.ui.page import Values, Workbench
from zerogui.ui.widgets import speech
from zerogui.ui.widgets.actions import action, button_for
from zerogui.ui.widgets.controls import STRETCH, Card, button, column, label, row, set_role, shares
from zerogui.ui.widgets.line import TextLine, TitleLine
from zerogui.ui.widgets.listing_view import ListingView
from zerogui.ui.widgets.prose import Prose
from zerogui.ui.widgets.stage_view import Stage


class Algorithm(QWidget):
    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        look = bench.look
        self._class: SigmaClass | None = None
        self.place: Cursor | None = None
        self.subject, self.verdict = TextLine(look, bold=True), label()
        self.words, self.plot = PairCard(look, "The codeword"), Stage(look)
        self.title, self.position = TitleLine(look), label(role="muted")
        self.listing = ListingView(look, breakable=False)
        self.prose = Prose(look, "The narration")
        self._back = action(self, "Back", lambda: self._step(-1), "PgUp")
        self._forward = action(self, "Step", lambda: self._step(+1), "PgDown")
        self.back = button_for(self._back, "◀ Back")
        self.forward = button_for(self._forward, "Step ▶", "primary")
        self.random = button("Random errors", lambda: self._make_errors(Random()))
        self.reset = button("Reset", lambda: self._damage(Damage()), tip="No errors")
        self._lay_out()
        self.words.link(self.plot)
        self.words.changed.connect(self._decode)
        self.listing.chosen.connect(lambda line: self._go(self.place and self.place.visit(line)))
        self.prose.pointed.connect(self.words.light)

    def set_codeword(self, chosen: SigmaClass, word: str) -> None:
        """The word that is here already keeps its errors and its step."""
        t = chosen.classes.t
        if not self._class or (self._class.classes.t, self.words.pair.x) != (t, word):
            self._start(chosen, first_damaged(word, t))

    def start_over(self) -> None:
        """The next codeword is taken afresh, even if it is the same."""
        self._class = None

    @property
    def values(self) -> Values:
        if not (self._class and self.place):
            return {}
        pair, t = self.words.pair, self._class.classes.t
        return {"t": t, "x": pair.x, "y": pair.y, "step": self.place.index + 1}

    def show_values(self, values: Values) -> None:
        t = values.get("t", FIRST_T)
        x = values.get("x") or first_codeword(t)
        self._start(class_of(x, t), first_damaged(x, t, values.get("y")))
        assert self.place is not None
        self._go(self.place.to(min(values.get("step", 1), len(self.place.trace)) - 1))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Left, Qt.Key.Key_Right):
            self._step(1 if event.key() == Qt.Key.Key_Right else -1)
        else:
            event.ignore()

    def _lay_out(self) -> None:
        self.words.body.insertLayout(0, row(self.subject, self.verdict))
        self.words.footer.addWidget(self.random)
        self.words.footer.addWidget(self.reset)
        stage, story, lines = Card(), Card(), Card("Algorithm 1")
        stage.body.addWidget(self.title)
        stage.body.addWidget(self.plot, 1)
        story.body.addWidget(self.prose, 1)
        story.body.addLayout(row(self.back, self.forward, STRETCH, self.position))
        lines.body.addWidget(self.listing, 1)
        side = QWidget()
        side.setLayout(cards := column(story, lines))
        cards.setStretch(0, 2)
        cards.setStretch(1, 3)
        rows = column(self.words, shares((stage, 3), (side, 2)))
        rows.setStretch(1, 1)
        self.setLayout(rows)

    def _start(self, chosen: SigmaClass, pair: Pair) -> None:
        self._class, self.place, self.words.pair = chosen, None, pair
        self.subject.set_text(f"The word chosen under σ-codes: {subject_text(chosen)}")
        self._decode()

    def _make_errors(self, rng: Random) -> None:
        if self._class:
            self._damage(some_damage(self.words.pair.x, self._class.classes.t, rng))

    def _damage(self, damage: Damage) -> None:
        self.words.pair = damaged(self.words.pair.x, damage)
        self._decode()

    def _decode(self) -> None:
        """The cursor stays on its line, or else goes to where this decode ends."""
        if self._class is None:
            return
        pair, before = self.words.pair, self.place
        first, found = self._class.decode(pair.y)
        headline, tone = verdict_of(pair, found)
        self.verdict.setText(headline)
        set_role(self.verdict, tone)
        speech.announce(self.verdict, headline)
        self.words.present(ShownWord(pair.alignment))
        self._go(
            (first.to(before.index).visit(before.step.line) or first.end()) if before else first
        )

    def _step(self, direction: int) -> None:
        self._go(self.place and self.place.to(self.place.index + direction))

    def _go(self, cursor: Cursor | None) -> None:
        if cursor is None:
            return
        before, self.place, told = self.place, cursor, narrate(cursor)
        scene = scene_alone(cursor, self.words.pair.x)
        self.plot.set_scene(scene, stepped=before is not None and before.trace is cursor.trace)
        self.title.set_title(told.title, scene.note)
        self.words.light(None)
        self.listing.set_picture(ShownListing(listing(cursor), cursor.step.line))
        self.prose.set_paragraphs((told.text, "text"))
        speech.announce(self, told.title, told.text, self.verdict.text() if cursor.at_end else "")
        self.position.setText(f"{cursor.index + 1} of {len(cursor.trace)}")
        self._back.setEnabled(cursor.index > 0)
        self._forward.setEnabled(not cursor.at_end)
