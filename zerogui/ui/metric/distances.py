"""Two words, their buckets and their distances; joined to others; and on other channels."""

from functools import partial

from PySide6.QtWidgets import QTabBar, QWidget

from zerogui.drawing.metric import comparison_picture
from zerogui.explain.buckets import plain_buckets
from zerogui.explain.scenes.scene import Scene
from zerogui.explain.shown_word import ShownWord
from zerogui.lab.pair import pair_of
from zerogui.lessons.pages import MOST_D
from zerogui.reports.metric import channels, distances
from zerogui.ui.metric.editing import PairCard, WordField
from zerogui.ui.page import Values, Workbench, put_values, values_of
from zerogui.ui.widgets.bucket_plot import BucketPlot
from zerogui.ui.widgets.controls import Card, caption, column, combo_box, row, shares, spin_box
from zerogui.ui.widgets.picture_view import PictureView
from zerogui.ui.widgets.prose import Prose
from zerogui.ui.widgets.table_view import ShortTable


class Distances(QWidget):
    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        look = bench.look
        self.x_field, self.y_field = WordField("The word X"), WordField("The word Y")
        self.x2, self.y2 = WordField("The word after X"), WordField("The word after Y")
        self.examples = combo_box("Examples", distances.EXAMPLES.items())
        self.examples.setPlaceholderText("Your own words")
        self.words, self.plot = PairCard(look, "The two words"), BucketPlot(look)
        self.table, self.isometry = ShortTable(look, "The distances"), Prose(look, "Why")
        self.joined, self.joining = ShortTable(look, "The joined words"), Prose(look, "Why")
        self.channel = QTabBar(usesScrollButtons=False, expanding=False)
        self.channel.setAccessibleName("Which channel")
        for name in channels.NAMES:
            self.channel.addTab(name)
        self.d = spin_box("The fewest zeros before each 1", 0, MOST_D, 1)
        self._d_caption = caption("d", self.d)
        self.channel_view = PictureView(look, "The words on another channel", (20, 7.7))
        self.reading = Prose(look, "How it reads")
        self._controls: Values = {"x": self.x_field, "y": self.y_field}
        self._controls |= {"x2": self.x2, "y2": self.y2, "channel": self.channel, "d": self.d}
        self._lay_out()

        self.words.link(self.plot)
        self.words.changed.connect(self._take_clicked)
        for field in (self.x_field, self.y_field, self.x2, self.y2):
            field.changed.connect(self._take_typed)
            field.refused.connect(self.words.complain)
        self.examples.activated.connect(self._take_example)
        self.channel.currentChanged.connect(self._refresh)
        self.d.valueChanged.connect(self._refresh)
        self.start_over()

    def start_over(self) -> None:
        """Back to the first example."""
        self._take_example(0)
        self.channel.setCurrentIndex(0)
        self.d.setValue(1)

    @property
    def values(self) -> Values:
        return values_of(self._controls)

    def show_values(self, values: Values) -> None:
        put_values(self._controls, values)

    def _lay_out(self) -> None:
        x, y = self.x_field, self.y_field
        self.words.body.insertLayout(0, row(caption("X", x), x, caption("Y", y), y, self.examples))
        buckets, table = Card("Buckets · V(Y) against V(X)"), Card("Distances")
        buckets.body.addWidget(self.plot, 1)
        table.body.addWidget(self.table)
        table.body.addWidget(self.isometry, 1)
        others = Card("The same words elsewhere", self._d_caption, self.d, self.channel)
        others.body.addWidget(self.channel_view, 2)
        others.body.addWidget(self.reading, 1)
        joining = Card("Do distances add when words are joined?")
        joining.body.addLayout(
            row(caption("X₂", self.x2), self.x2, caption("Y₂", self.y2), self.y2)
        )
        joining.body.addWidget(self.joined)
        joining.body.addWidget(self.joining, 1)
        rows = column(
            self.words, shares((buckets, 11), (table, 9)), shares((others, 11), (joining, 9))
        )
        rows.setStretch(1, 1)
        rows.setStretch(2, 1)
        self.setLayout(rows)

    def _take_example(self, index: int) -> None:
        fields = (self.x_field, self.y_field, self.x2, self.y2)
        for field, word in zip(fields, self.examples.itemData(index), strict=True):
            field.set_word(word)
        self._take_typed()

    def _take_typed(self) -> None:
        self.words.pair = pair_of(self.x_field.word, self.y_field.word)
        self._refresh()

    def _take_clicked(self) -> None:
        self.y_field.set_word(self.words.pair.y)
        self._refresh()

    def _refresh(self) -> None:
        pair = self.words.pair
        x, y, words = pair.x, pair.y, (pair.x, pair.y, self.x2.word, self.y2.word)
        known = list(distances.EXAMPLES.values())
        self.examples.setCurrentIndex(known.index(words) if words in known else -1)
        aligned = pair.damage is not None
        self.words.present(ShownWord(pair.alignment, aligned=aligned, names=("X", "Y"), blank=""))
        self.plot.set_scene(Scene(buckets=plain_buckets("", y, x)))
        self.table.set_table(distances.distance_table(x, y))
        self.isometry.set_paragraphs((distances.isometry_text(x, y), "text"))
        self.joined.set_table(distances.joining_table(*words))
        self.joining.set_paragraphs((distances.joining_text(*words), "text"))
        self._show_channel(x, y)

    def _show_channel(self, x: str, y: str) -> None:
        name = channels.NAMES[self.channel.currentIndex()]
        comparison = channels.as_channel(name, x, y, self.d.value())
        for widget in (self.d, self._d_caption):
            widget.setVisible(name == "RLL buckets")
        self.channel_view.set_drawing(partial(comparison_picture, comparison))
        self.reading.set_paragraphs((comparison.text, "text"))
