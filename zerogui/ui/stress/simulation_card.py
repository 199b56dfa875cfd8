"""Random errors on random information, for the Decode page's design and any others."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QBoxLayout, QCheckBox, QMenu, QPushButton

from zerogui.codes.bases.registry import BASES
from zerogui.codes.design import Design
from zerogui.errors import InputError
from zerogui.lab.random_errors import ErrorKind
from zerogui.lab.receiver import MAX_SEED, Receiver
from zerogui.lab.simulation import Experiment, Point, error_counts, probabilities, simulate
from zerogui.lessons.pages import MOST_DESIGNS, TRIALS
from zerogui.limits import MAX_T, MAX_WINDOW_K
from zerogui.picture.shapes import Target
from zerogui.reports.simulation_csv import simulation_csv
from zerogui.reports.stress import name_of
from zerogui.ui.page import Workbench
from zerogui.ui.stress.rates_plot import RatesPlot
from zerogui.ui.stress.task_card import TaskCard
from zerogui.ui.widgets.controls import STRETCH, button, caption, combo_box, row, set_role, spin_box
from zerogui.ui.widgets.dialogs import ask_where_to_save
from zerogui.words.writing import write_file

_SECONDS = 0.5  # for one point, with the first choice of trials
_HINT = "Point at a mark to read it. Click a filled one to open one of its cases."


class SimulationCard(TaskCard):
    """The first of `compared` follows the Decode page."""

    def __init__(self, bench: Workbench) -> None:
        self.save_button = button("Save CSV…", self._save)
        self.logarithmic = QCheckBox("Log scale")
        self.logarithmic.setToolTip("A logarithmic axis shows rare outcomes")
        super().__init__(bench, "Simulate random errors")
        self.compared: list[Receiver] = []
        self.points: tuple[Point, ...] = ()
        self._known: dict[object, tuple[Point, ...]] = {}  # the latest points, by their settings
        self.plot = RatesPlot(bench.look)
        self._rows: list[QBoxLayout] = []
        self._add_settings()
        self.body.addWidget(self.plot, 1)
        self.body.addLayout(row(self.logarithmic, STRETCH, self.save_button))
        self.body.addWidget(self.status)
        self._add_design_row()
        self.logarithmic.toggled.connect(lambda: self._show(self.points))
        self.plot.pointed.connect(lambda target: self.say(self.plot.reading(target), ""))
        self.plot.chosen.connect(self._open)
        bench.look.changed.connect(self._fit)
        self._fit()

    def set_subject(self, receiver: Receiver) -> None:
        """A design that is on the plot already changes nothing, so opening a case loses nothing."""
        if receiver in self.compared:
            return
        self.compared[:1] = [receiver]
        self.k.setValue(receiver.plan.k)
        self.t.setValue(receiver.plan.t + 1)
        if len(self.compared) == 1:
            trials = min(receiver.affordable(_SECONDS), TRIALS[2])
            with QSignalBlocker(self.trials):
                self.trials.setCurrentIndex(TRIALS.index(trials))
        self.refresh()

    def start_over(self) -> None:
        """Back to the first settings, with no design until `set_subject`."""
        for choice in (self.axis, self.kind, self.base):
            with QSignalBlocker(choice):
                choice.setCurrentIndex(0)
        with QSignalBlocker(self.seed):
            self.seed.setValue(0)
        self.logarithmic.setChecked(False)
        self.compared.clear()

    def fold(self, folded: bool) -> None:
        """In a narrow page, each row of settings becomes two."""
        ways = QBoxLayout.Direction
        for each in self._rows:
            each.setDirection(ways.TopToBottom if folded else ways.LeftToRight)

    def cost(self) -> float:
        return self._experiment().cost

    def run(self) -> None:
        experiment = self._experiment()
        known = self._known.get(experiment.settings, ())
        self.start(partial(simulate, experiment, known=known), self._finish)

    def clear(self) -> None:
        self._show(())
        self.remove_button.setEnabled(len(self.compared) > 1)

    def show_partial(self, so_far: object) -> None:
        if isinstance(so_far, tuple) and len(so_far) != len(self.points):
            self._show(so_far)

    def _add_settings(self) -> None:
        self.axis = combo_box("What to vary", [("By number", False), ("By probability", True)])
        self.kind = combo_box(
            "The kind of errors",
            zip(("Both kinds", "Insertions", "Deletions"), ErrorKind, strict=True),
        )
        self.trials = combo_box("Trials for each point", [(f"{n:,} trials", n) for n in TRIALS])
        self.seed = spin_box("The same seed gives the same results", 0, MAX_SEED)
        for choice in (self.axis, self.kind, self.trials):
            choice.currentIndexChanged.connect(self.refresh)
        self.seed.valueChanged.connect(self.refresh)
        seed = caption("Seed", self.seed)
        self._add_row(row(self.axis, self.kind), row(self.trials, seed, self.seed, STRETCH))

    def _add_design_row(self) -> None:
        self.k = spin_box("k of the design to add", 1, MAX_WINDOW_K)
        self.t = spin_box("t of the design to add", 0, MAX_T)
        bases = [("Auto", "auto"), *((f"Base {letter}", letter) for letter in BASES)]
        self.base = combo_box("Base code of the design to add", bases)
        self.add_button = button("Add design", self._add, tip="Compare this design on the plot")
        self.remove_button = QPushButton("Remove")
        set_role(self.remove_button, "menu")
        self.remove_menu = QMenu(self)
        self.remove_menu.aboutToShow.connect(self._offer_removals)
        self.remove_button.setMenu(self.remove_menu)
        design = caption("k", self.k), self.k, caption("t", self.t), self.t, self.base
        self._add_row(row(*design), row(self.add_button, STRETCH, self.remove_button))

    def _add_row(self, left: QBoxLayout, right: QBoxLayout) -> None:
        self._rows.append(whole := row(left, right))
        self.body.addLayout(whole)

    def _fit(self) -> None:
        """Room for two lines keeps the plot still while the pointer moves over it."""
        self.status.setMinimumHeight(self.look.pixels(2.6))
        for box, ems in ((self.seed, 5.5), (self.k, 5.8), (self.t, 4.5)):
            box.setFixedWidth(self.look.pixels(ems))

    def _experiment(self) -> Experiment:
        receivers, by_probability = tuple(self.compared), self.axis.currentData()
        levels = probabilities(receivers) if by_probability else error_counts(receivers)
        kind, trials = self.kind.currentData(), self.trials.currentData()
        return Experiment(receivers, levels, by_probability, kind, trials, self.seed.value())

    def _show(self, points: tuple[Point, ...]) -> None:
        self.points, experiment = points, self._experiment()
        if points:
            self._known = {experiment.settings: points}
        self.plot.show_points(experiment, points, self.logarithmic.isChecked())
        self.save_button.setEnabled(bool(points))

    def _finish(self, points: tuple[Point, ...]) -> None:
        self._show(points)
        self.say(_HINT)

    def _open(self, target: Target) -> None:
        point, outcome = self.plot.mark(target)
        if case := point.cases.get(outcome):
            self.chosen.emit(point.receiver, case)

    def _add(self) -> None:
        try:
            receiver = Receiver(Design(self.k.value(), self.t.value(), self.base.currentData()))
            if receiver in self.compared:
                raise InputError(f"That design is on the plot already: {name_of(receiver)}.")
            if len(self.compared) == MOST_DESIGNS:
                raise InputError(f"The plot holds {MOST_DESIGNS} designs. Remove one first.")
        except InputError as error:
            self.say(str(error), "error")
            return
        self.compared.append(receiver)
        self.refresh()

    def _offer_removals(self) -> None:
        self.remove_menu.clear()
        for receiver in self.compared[1:]:
            self.remove_menu.addAction(name_of(receiver), partial(self._remove, receiver))

    def _remove(self, receiver: Receiver) -> None:
        self.compared.remove(receiver)
        self.refresh()

    def _save(self) -> None:
        text = simulation_csv(self._experiment(), self.points)
        path = ask_where_to_save(self, "Save CSV", Path("simulation.csv"), "CSV (*.csv)")
        if path is None:
            return
        try:
            write_file(path, text.encode())
        except InputError as error:
            self.say(str(error), "error")
        else:
            self.say(f"Saved {path.name}.")
