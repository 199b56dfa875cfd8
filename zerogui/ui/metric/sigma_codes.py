"""The σ-classes of every weight, the code that the largest make, and its codewords."""

from PySide6.QtCore import QModelIndex, QPointF, QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QWidget

from zerogui.drawing.metric import classes_chart
from zerogui.explain.notation import counted
from zerogui.explain.spoken import Spoken
from zerogui.lab.census import MAX_LENGTH, MAX_T, Census, SigmaClass, Weight, census_of
from zerogui.picture.shapes import Target
from zerogui.reports.metric import census as words
from zerogui.ui.page import Values, Workbench, put_values, values_of
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.controls import (
    STRETCH,
    Card,
    button,
    caption,
    column,
    label,
    row,
    shares,
    spin_box,
)
from zerogui.ui.widgets.plot import ChartPlot
from zerogui.ui.widgets.prose import Prose
from zerogui.ui.widgets.table_view import TableView

_WAIT = 0.03  # seconds


class ClassSizes(ChartPlot):
    """There may be thousands of classes, so each is named only when it is asked about."""

    def __init__(self, look: Look) -> None:
        super().__init__(look, "The sizes of the classes")
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self._weight: Weight | None = None

    def set_weight(self, weight: Weight, place: int) -> None:
        self._weight, self.current = weight, Target("class", place)
        self.set_drawing(classes_chart(weight, place).picture)

    def spoken(self) -> Spoken:
        weight, current = self._weight, self.current
        return words.spoken_classes(weight, current.value) if weight and current else Spoken()

    def tip_at(self, point: QPointF) -> str:
        target = self.target_at(point)
        return words.class_reading(self._weight, target.value) if self._weight and target else ""


class SigmaCodes(QWidget):
    chosen = Signal(SigmaClass, str)  # a class, and a codeword of it
    opened = Signal()  # the user wants to decode that word

    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        look = bench.look
        self.census: Census | None = None
        self.choice: tuple[SigmaClass, str] | None = None  # what `chosen` last told
        self._ones = self._place = 0
        self._wanted = ""  # the word to choose once the classes are counted
        self._job = bench.workers.job()
        self.n = spin_box("The length of the words", 1, MAX_LENGTH, words.FIRST_N)
        self.t = spin_box("The errors to correct", 1, MAX_T, words.FIRST_T)
        self.status, self.summary = label(role="muted"), Prose(look, "The size of the code")
        self.weights, self.plot = TableView(look, "The weights"), ClassSizes(look)
        self.codewords = TableView(look, "The codewords")
        self.decode = button("Decode this word", self.opened.emit, "primary")
        self._sizes, self._words = Card("Classes"), Card("Codewords", self.decode)
        self._lay_out()

        for box in (self.n, self.t):
            box.valueChanged.connect(self.count)
        self._job.busy_changed.connect(
            lambda busy: self.status.setText("Counting…" if busy else "")
        )
        self.weights.selectionModel().currentRowChanged.connect(self._choose_weight)
        self.plot.moved.connect(lambda target: self._choose_class(target.value))
        self.codewords.selectionModel().currentRowChanged.connect(self._choose_word)
        self.codewords.activated.connect(self.opened)

    def start_over(self) -> None:
        """Back to the first length and t, and their largest class."""
        self.show_values({"n": words.FIRST_N, "t": words.FIRST_T})

    @property
    def values(self) -> Values:
        word = self.choice[1] if self.choice and not self._job.busy else self._wanted
        typed = values_of({"n": self.n, "t": self.t})
        return typed | {"x": word} if len(word) == typed["n"] else typed

    def show_values(self, values: Values) -> None:
        """The word x brings its length, its weight and its class."""
        word = values.get("x", "")
        with QSignalBlocker(self.n), QSignalBlocker(self.t):
            put_values({"n": self.n, "t": self.t}, values | ({"n": len(word)} if word else {}))
        self._wanted = word
        self.count()

    def count(self) -> None:
        n, t = self.n.value(), self.t.value()
        wait = _WAIT if self.census else 0.0  # the first showing has enough to do
        self._job.start(lambda job: census_of(n, t, job.checkpoint), self._take, wait)

    def _lay_out(self) -> None:
        top, weights = Card(), Card("The words of each weight, sorted into classes by their σ")
        title = label("Words with one σ are more than 2t errors apart", "heading")
        boxes = (caption("Length n", self.n), self.n, caption("Errors t", self.t), self.t)
        top.body.addLayout(row(title, STRETCH, self.status, *boxes))
        top.body.addWidget(self.summary)
        weights.body.addWidget(self.weights, 1)
        self._sizes.body.addWidget(self.plot, 1)
        self._words.body.addWidget(self.codewords, 1)
        for view in (self.weights, self.codewords):
            view.setSelectionBehavior(TableView.SelectionBehavior.SelectRows)
        right = QWidget()
        right.setLayout(column(self._sizes, self._words))
        rows = column(top, shares((weights, 9), (right, 11)))
        rows.setStretch(1, 1)
        self.setLayout(rows)

    def _take(self, census: Census) -> None:
        self.census = census
        self.summary.set_paragraphs((words.size_text(census), "text"))
        self.weights.set_table(words.weight_table(census))
        word, self._wanted = self._wanted, ""
        if len(word) != census.n:
            self.weights.selectRow(census.n // 2)
            return
        weight = census.weights[word.count("1")]
        check = weight.classes.check_of(word)
        with QSignalBlocker(self):  # the words on the way there are of no interest
            self.weights.selectRow(word.count("1"))
            self._choose_class(weight.checks.index(check))
            self.codewords.selectRow(weight.classes.rank(check, word))
        assert self.choice is not None
        self.chosen.emit(*self.choice)

    def _choose_weight(self, index: QModelIndex) -> None:
        self._ones = index.row()
        self._choose_class(0)

    def _choose_class(self, place: int) -> None:
        assert self.census is not None
        weight, self._place = self.census.weights[self._ones], place
        ones = counted(self._ones, "one")
        self._sizes.heading.setText(f"Words in each class with {ones}, the largest class first")
        self._words.heading.setText(words.class_reading(weight, place))
        self.plot.set_weight(weight, place)
        self.codewords.set_table(words.codeword_table(weight.class_at(place)))
        self.codewords.selectRow(weight.class_at(place).size // 2)

    def _choose_word(self, index: QModelIndex) -> None:
        assert self.census is not None
        chosen = self.census.weights[self._ones].class_at(self._place)
        self.choice = chosen, chosen.word(index.row())
        self.chosen.emit(*self.choice)
