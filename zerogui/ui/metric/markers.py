"""Any marker and key index against any errors: where does Extract cut?"""

from functools import partial

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QWidget

from zerogui.drawing.metric import MAP_SIDE, immunity_picture
from zerogui.lab.damage import Damage
from zerogui.lab.markers import MAX_HEAD, MAX_T, Framing, Kind, framing_for
from zerogui.lab.pair import MAX_BITS, damaged
from zerogui.picture.shapes import Target
from zerogui.reports.metric import markers
from zerogui.ui.metric.editing import PairCard, WordField
from zerogui.ui.page import Values, Workbench, put_values, values_of
from zerogui.ui.widgets import controls, speech
from zerogui.ui.widgets.controls import STRETCH, Card, caption, label, row, spin_box
from zerogui.ui.widgets.picture_view import PictureView
from zerogui.ui.widgets.prose import Prose
from zerogui.ui.widgets.table_view import ShortTable

_MAP_HINT = "Errors to the left of the marker's 1. Click a cell for the worst such errors."


class Markers(QWidget):
    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self.kind = controls.combo_box("The paper's markers", ((kind.value, kind) for kind in Kind))
        self.kind.setPlaceholderText("Your own marker")
        self.t = spin_box("The errors that the paper's markers are made for", 1, MAX_T)
        self.zeros = spin_box("The zeros in the marker", 0, 2 * MAX_T + 2)
        self.index = spin_box("The key index, from 1", 1, MAX_BITS)
        self.head = WordField("The word before the marker", markers.FIRST_HEAD, MAX_HEAD)
        self.rest = WordField("The word after the marker", markers.FIRST_REST, MAX_HEAD)
        self.words = PairCard(bench.look, "The marked word")
        self.map = PictureView(bench.look, "The errors that the marker withstands", (27, 16.3))
        self.map.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.verdict, self.story = label(), Prose(bench.look, "What Extract did")
        self.kinds = ShortTable(bench.look, "The paper's markers")
        self.reset = controls.button("Reset", lambda: self._damage(Damage()), tip="No errors")
        self._controls: Values = {"x": self.head, "rest": self.rest, "t": self.t, "kind": self.kind}
        self._controls |= {"zeros": self.zeros, "index": self.index}
        self._lay_out()

        self.kind.activated.connect(self._take_preset)
        self.kinds.clicked.connect(lambda index: self._choose(index.row()))
        self.t.valueChanged.connect(self._take_preset)
        for box in (self.zeros, self.index):
            box.valueChanged.connect(lambda: self._choose(-1))
        for field in (self.head, self.rest):
            field.changed.connect(self._take_preset)
            field.refused.connect(self.words.complain)
        self.words.changed.connect(self._refresh)
        self.map.moved.connect(self._take_worst)
        self.start_over()

    def start_over(self) -> None:
        """Back to the first marker, with the worst errors that it withstands."""
        self.head.set_word(markers.FIRST_HEAD)
        self.rest.set_word(markers.FIRST_REST)
        self.t.setValue(markers.FIRST_T)
        self._choose(0)
        self.show_values({})

    @property
    def framing(self) -> Framing:
        return Framing(self.head.word, self.zeros.value(), self.rest.word, self.index.value())

    @property
    def values(self) -> Values:
        return values_of(self._controls) | {"y": self.words.pair.y}

    def show_values(self, values: Values) -> None:
        put_values(self._controls, values)
        self._damage(markers.damage_of(self.framing, self.t.value(), values.get("y")))

    def _lay_out(self) -> None:
        choices = Card()
        choices.body.addLayout(
            row(
                *(caption("Marker", self.kind), self.kind, caption("t", self.t), self.t, STRETCH),
                *(caption("Zeros", self.zeros), self.zeros),
                *(caption("Key index i", self.index), self.index),
            )
        )
        choices.body.addLayout(
            row(caption("X", self.head), self.head, caption("What follows", self.rest), self.rest)
        )
        self.words.footer.addWidget(self.verdict)
        self.words.footer.addWidget(self.reset)
        story, immunities = Card("What Extract did"), Card("What this marker withstands")
        story.body.addWidget(self.story, 1)
        immunities.body.addWidget(label(_MAP_HINT, "muted", wrap=True))
        immunities.body.addWidget(self.map, 1)
        kinds, left = Card("The paper's markers, for this X"), QWidget()
        kinds.body.addWidget(self.kinds)
        cards = controls.column(story, kinds)
        cards.setStretch(0, 1)
        left.setLayout(cards)
        rows = controls.column(choices, self.words, controls.shares((left, 11), (immunities, 9)))
        rows.setStretch(2, 1)
        self.setLayout(rows)

    def _take_preset(self) -> None:
        t, kind = self.t.value(), self.kind.currentData()
        for place, each in enumerate(Kind):
            self.kind.setItemText(place, markers.kind_name(each, t))
        self.kinds.set_table(markers.kind_table(t, self.head.word, kind))
        if kind is not None:
            framing = framing_for(kind, t, self.head.word, self.rest.word)
            with QSignalBlocker(self.zeros), QSignalBlocker(self.index):
                self.zeros.setValue(framing.zeros)
                self.index.setValue(framing.index)
        self._damage(self.words.pair.damage or Damage())

    def _choose(self, preset: int) -> None:
        self.kind.setCurrentIndex(preset)
        self._take_preset()

    def _take_worst(self, cell: Target) -> None:
        self._damage(self.framing.worst_damage(*divmod(cell.value, MAP_SIDE)))

    def _damage(self, damage: Damage) -> None:
        self.words.pair = damaged(self.framing.sent, damage)
        self._refresh()

    def _refresh(self) -> None:
        framing, pair = self.framing, self.words.pair
        right, why = markers.verdict_of(framing, pair)
        tone = "good" if right else "bad"
        self.words.present(markers.word_of(framing, pair))
        self.verdict.setText("✓ Cut at the marker" if right else "✗ Missed the marker")
        controls.set_role(self.verdict, tone)
        speech.announce(self.verdict, self.verdict.text())
        working = ((text, "text") for text in markers.working_of(framing, pair.y))
        self.story.set_paragraphs((why, tone), *working)
        errors = framing.errors_before(pair)
        deletions, insertions = (min(each, MAP_SIDE - 1) for each in errors)
        self.map.current = Target("errors", deletions * MAP_SIDE + insertions)
        self.map.set_drawing(partial(immunity_picture, framing, errors))
