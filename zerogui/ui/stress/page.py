"""Puts the code that is open on the Decode page through three tests."""

from dataclasses import replace
from random import Random

from PySide6.QtCore import QSize
from PySide6.QtGui import QResizeEvent

from zerogui.explain.notation import bits
from zerogui.lab.random_errors import random_bits
from zerogui.lab.receiver import Case, Receiver
from zerogui.reports.stress import name_of, promise_text
from zerogui.scenario.scenario import Scenario
from zerogui.ui.page import Page, Values, Workbench, put_values, values_of
from zerogui.ui.stress.exhaustive_card import ExhaustiveCard
from zerogui.ui.stress.search_card import SearchCard
from zerogui.ui.stress.simulation_card import SimulationCard
from zerogui.ui.widgets.controls import GAP, Card, column, label, row

_BLIND_SEED = 0
_UNFOLDED_EMS = 74


class StressPage(Page):
    least_ems = 61

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self._receiver: Receiver | None = None
        self._data = ""
        self.subject = label(role="heading", wrap=True)
        self.promise = label(role="muted", wrap=True)
        self.exhaustive = ExhaustiveCard(bench)
        self.search = SearchCard(bench)
        self.simulation = SimulationCard(bench)
        self._controls: Values = {
            "errors": self.exhaustive.errors,
            "by": self.simulation.axis,
            "kind": self.simulation.kind,
            "trials": self.simulation.trials,
            "seed": self.simulation.seed,
            "scale": self.simulation.logarithmic,
        }
        self._lay_out()
        for card in (self.exhaustive, self.search, self.simulation):
            card.chosen.connect(self._open)
        bench.document.edited.connect(self._follow)
        self._follow()

    def start_over(self) -> None:
        self._receiver = None
        self.simulation.start_over()
        self._follow()

    @property
    def values(self) -> Values:
        others = (each.design for each in self.simulation.compared if each != self._receiver)
        return values_of(self._controls) | {"designs": tuple(others)}

    def show_values(self, values: Values) -> None:
        compared = self.simulation.compared
        compared[:] = dict.fromkeys([*compared[:1], *map(Receiver, values.get("designs", ()))])
        put_values(self._controls, values)
        self.simulation.refresh()

    def show_counts_alone(self, alone: bool) -> None:
        """For a lesson: without the search and the simulation."""
        self.search.setVisible(not alone)
        self.simulation.setVisible(not alone)

    def minimumSizeHint(self) -> QSize:
        """Its width once the settings are folded."""
        return QSize(self.bench.look.pixels(self.least_ems), super().minimumSizeHint().height())

    def resizeEvent(self, event: QResizeEvent) -> None:
        folded = self.width() < self.bench.look.pixels(_UNFOLDED_EMS)
        self.simulation.fold(folded)
        self._halves.setStretch(0, 2 + folded)
        self._halves.setStretch(1, 2)

    def _lay_out(self) -> None:
        top = Card()
        top.body.addWidget(self.subject)
        top.body.addWidget(self.promise)
        left = column(self.exhaustive, self.search)
        left.setStretch(0, 1)
        self._halves = row(left, self.simulation)
        whole = column(top, self._halves, margin=GAP)
        whole.setStretch(1, 1)
        self.setLayout(whole)

    def _follow(self) -> None:
        scenario = self.bench.document.scenario
        receiver = Receiver(scenario.design, scenario.radius)
        data = scenario.data or random_bits(receiver.plan.k, Random(_BLIND_SEED))
        origin = "" if scenario.data else f" (random, seed {_BLIND_SEED}: the decode is blind)"
        self.subject.setText(
            f"From the Decode page: {name_of(receiver)}, information {bits(data, 24)}{origin}"
        )
        self.promise.setText(f"{promise_text(receiver)} Click any count to watch that decode.")
        same_code = receiver == self._receiver
        if same_code and data == self._data:
            return
        self._receiver, self._data = receiver, data
        self.exhaustive.set_subject(receiver, data, same_code)
        self.search.set_subject(receiver, data)
        self.simulation.set_subject(receiver)

    def _open(self, receiver: Receiver, case: Case) -> None:
        """The channel and the breakpoints stay as the user set them."""
        now = self.bench.document.scenario
        scenario = Scenario(receiver.design, case.data, case.damage, receiver.radius)
        self.bench.open_scenario(
            replace(scenario, channel=now.channel, breakpoints=now.breakpoints)
        )
