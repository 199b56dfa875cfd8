"""The Designs page. Every length is computed on a worker thread."""

from collections.abc import Mapping, Sequence
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QHideEvent, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QLineEdit, QScrollArea, QSizePolicy

from zerogui.codes.choice import candidates, checked
from zerogui.codes.design import Design, Plan
from zerogui.drawing.designs import CANDIDATE_EMS, Shading, Survey, candidates_picture, curves_chart
from zerogui.errors import InputError
from zerogui.limits import MAX_T
from zerogui.picture.room import fitted
from zerogui.picture.shapes import Target
from zerogui.reports import designs
from zerogui.scenario.scenario import Scenario
from zerogui.ui.designs import work
from zerogui.ui.designs.heat_map import HeatMap
from zerogui.ui.page import Page, Values, Workbench
from zerogui.ui.widgets.controls import (
    GAP,
    Card,
    button,
    caption,
    column,
    combo_box,
    label,
    named,
    row,
    set_role,
    spin_box,
)
from zerogui.ui.widgets.picture_view import PictureView
from zerogui.ui.widgets.plot import ChartPlot
from zerogui.words.whole_numbers import read_number

_WAIT = 0.02  # seconds
_HINT = "Pick a cell of the table, or type any k and t. Click a candidate to watch it decode."


class DesignsPage(Page):
    """Table III, and the candidates and curves for one k and t: at first, the open ones."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.k, self.t = self._followed = self._open_pair()
        self.plans: Sequence[Plan] = ()  # the candidates, with the winner first
        self._table_job, self._rank_job = bench.workers.job(), bench.workers.job()
        self._curve_job, self._open_job = bench.workers.job(), bench.workers.job()
        self._open_job.refused.connect(self._refuse_to_open)

        choice, self._middle = self._choice_card(), row(self._table_card(), self._candidates_card())
        page = column(choice, self._middle, self._curves_card(), margin=GAP)
        page.setStretch(1, 9)
        page.setStretch(2, 5)
        self.setLayout(page)

        self._fit()
        bench.look.changed.connect(self._fit)
        self.choose(self.k, self.t)
        self._table_job.start(work.table, self._show_table)

    def choose(self, k: int, t: int) -> None:
        """Show that k and t in every panel."""
        self.k, self.t = k, t
        self._open_job.cancel()
        self.k_field.setText(designs.power_or_number(k))
        set_role(self.k_field, "")
        self.t_field.setValue(t)
        self._say(_HINT, "muted")
        self.heat_map.mark(k, t)
        self._reveal_cell()
        self._rank_job.start(lambda _: candidates(k, t), self._show_candidates, _WAIT)
        self._curve_job.start(partial(work.against_k, k, t), partial(self._show_curves, "k", k))
        self._curve_job.enqueue(partial(work.against_t, k, t), partial(self._show_curves, "t", t))

    def start_over(self) -> None:
        self.shading.setCurrentIndex(0)
        self._follow()

    @property
    def values(self) -> Values:
        return {"k": self.k, "t": self.t, "shading": self.shading.currentIndex()}

    def show_values(self, values: Values) -> None:
        self.shading.setCurrentIndex(values.get("shading", 0))
        self.choose(values.get("k", self.k), values.get("t", self.t))

    def showEvent(self, event: QShowEvent) -> None:
        """A pair that was chosen here stays, until another design is opened."""
        if self._followed != self._open_pair():
            self._follow()
        self._reveal_cell(rows=8)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def hideEvent(self, event: QHideEvent) -> None:
        """A slow opening must not pull the user back from another page."""
        if self._open_job.busy:
            self._open_job.cancel()
            self._say(_HINT, "muted")

    def _open_pair(self) -> tuple[int, int]:
        return designs.pair_of(self.bench.document.scenario.design)

    def _follow(self) -> None:
        self._followed = self._open_pair()
        self.choose(*self._followed)

    def _choice_card(self) -> Card:
        self.k_field = named(QLineEdit(), "Information bits k, such as 1000 or 2^20")
        self.k_field.editingFinished.connect(self._read_k)
        self.t_field = spin_box("Errors to correct, t", 1, MAX_T, self.t)
        self.t_field.valueChanged.connect(self._choose_t)
        self.message = label(wrap=True)
        self.open_button = button("Decode with the chosen one", self._open_typed, "primary")
        fields = caption("k", self.k_field), self.k_field, caption("t", self.t_field), self.t_field
        line = row(*fields, self.message, self.open_button)
        line.setStretchFactor(self.message, 1)
        card = Card()
        card.body.addLayout(line)
        return card

    def _table_card(self) -> Card:
        look = self.bench.look
        self.heat_map = HeatMap(look)
        self.heat_map.moved.connect(lambda cell: self.choose(*Survey.pair_of(cell)))
        self.heat_map.activated.connect(self._open_winner)
        self.shading = combo_box("What the table shows", [(way.value, way) for way in Shading])
        self.shading.currentIndexChanged.connect(
            lambda: self._show_table(self.heat_map.survey.plans)
        )
        self._key = PictureView(look, "The key", (10, 1.7))
        self._key.exportable = False
        card = Card("Table III · the paper's choice for each k and t", self.shading)
        card.heading.setWordWrap(True)
        self._scroll = QScrollArea(widgetResizable=True)
        self._scroll.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._scroll.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
        self._scroll.setWidget(self.heat_map)
        card.body.addWidget(self._scroll, 1)
        card.body.addWidget(self._key)
        return card

    def _candidates_card(self) -> Card:
        self._lengths = label(role="muted")
        self.layouts = PictureView(
            self.bench.look, "Candidate designs", (28, 7 * CANDIDATE_EMS + 1.8)
        )
        self.layouts.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.layouts.chosen.connect(self._open_plan)
        self.reason = label(wrap=True)
        self.reason.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.reason.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Minimum)
        card = Card("Candidates", self._lengths)
        card.body.addWidget(self.reason)
        card.body.addWidget(self.layouts, 1)
        return card

    def _curves_card(self) -> Card:
        look = self.bench.look
        self.against_k = ChartPlot(look, "Redundancy against k")
        self.against_t = ChartPlot(look, "Redundancy against t")
        for plot in (self.against_k, self.against_t):
            plot.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # the table does the same by key
        self.against_k.chosen.connect(lambda k: self.choose(k.value, self.t))
        self.against_t.chosen.connect(lambda t: self._choose_t(t.value))
        card = Card()
        card.body.addLayout(row(self.against_k, self.against_t))
        return card

    def _fit(self) -> None:
        look = self.bench.look
        self.k_field.setFixedWidth(look.pixels(9))
        # The table gets its width, unless the candidates need it. Then it scrolls within its card.
        table = max(self.heat_map.minimumSizeHint().width() + look.pixels(4), 4 * self.width() // 9)
        self._middle.setStretch(0, table)
        self._middle.setStretch(1, max(self.width() - 3 * GAP - table, 1))

    def _show_table(self, plans: Mapping[work.Cell, Plan]) -> None:
        shading = self.shading.currentData()
        self.heat_map.set_survey(Survey(plans, shading))
        self._key.set_drawing(partial(fitted, shading.key))
        self._fit()

    def _show_curves(self, variable: str, current: int, samples: work.Samples) -> None:
        chart, view = curves_chart(variable, samples, current), getattr(self, f"against_{variable}")
        view.set_drawing(partial(chart.picture, spoken=designs.reading(samples[current])))

    def _reveal_cell(self, rows: int = 2) -> None:
        box = self.heat_map.box_of(self.heat_map.current)
        middle, margin = box.center().toPoint(), round(rows * box.height())
        self._scroll.ensureVisible(middle.x(), middle.y(), round(box.width()), margin)

    def _read_k(self) -> None:
        try:
            k = checked(Design(read_number("k", self.k_field.text()), self.t)).k
        except InputError as error:
            set_role(self.k_field, "error")
            self._say(str(error), "error")
            return
        if k != self.k or self.k_field.property("role"):
            self.choose(k, self.t)

    def _choose_t(self, t: int) -> None:
        if t != self.t:
            self.choose(self.k, t)

    def _show_candidates(self, plans: Sequence[Plan]) -> None:
        self.plans, self.layouts.current = plans, Target("plan", 0)
        self.layouts.set_drawing(partial(candidates_picture, plans))
        self.reason.setText(designs.why_it_wins(plans))
        self._lengths.setText(designs.lengths_of(plans[0]))

    def _open_winner(self) -> None:
        self._open(Design(self.k, self.t))

    def _open_typed(self) -> None:
        """A click on the button leaves the focus, and what was being typed, in its field."""
        typed = self.k_field.text()
        self.t_field.interpretText()
        self.k_field.setText(typed)
        self._read_k()
        if not self.k_field.property("role"):
            self._open_winner()

    def _open_plan(self, target: Target) -> None:
        """The winner opens with its base left open, so that k and t can be changed there."""
        plan = self.plans[target.value]
        self._open(plan.design if target.value else Design(plan.k, plan.t))

    def _open(self, design: Design) -> None:
        self._say("Building the code…", "muted")
        self._open_job.start(lambda _: work.scenario(design), self._hand_over, _WAIT)

    def _hand_over(self, scenario: Scenario) -> None:
        self._say(_HINT, "muted")
        try:
            self.bench.open_scenario(scenario)
        except InputError as error:
            self._refuse_to_open(str(error))

    def _refuse_to_open(self, cause: str) -> None:
        self._say(f"The Decode page cannot open this design. {cause}", "error")

    def _say(self, text: str, role: str) -> None:
        self.message.setText(text)
        set_role(self.message, role)
