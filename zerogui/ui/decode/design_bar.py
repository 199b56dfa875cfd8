"""The information and the design, with what they promise and the verdict."""

from collections.abc import Callable
from contextlib import suppress
from random import Random

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QBoxLayout, QSizePolicy, QSpinBox, QWidget

from zerogui.codes.bases.registry import BASES
from zerogui.codes.design import Design, Plan
from zerogui.errors import InputError
from zerogui.explain.verdict import summary, verdict_of
from zerogui.lab.outcome import Outcome
from zerogui.limits import MAX_BYTE_BITS, MAX_K, MAX_T
from zerogui.scenario import edits
from zerogui.scenario.scenario import Scenario
from zerogui.ui.decode.information_field import InformationField
from zerogui.ui.decode.moment import Moment
from zerogui.ui.document import Document
from zerogui.ui.widgets import controls
from zerogui.ui.widgets.brush import LEFT, RIGHT
from zerogui.ui.widgets.controls import Card, button, caption, combo_box, label, row, spin_box

_TYPABLE_T = 999  # beyond the limit, so that 300 is refused with a reason and not read as 30
_TONES = {Outcome.CORRECTED: "good", Outcome.DETECTED: "warning", Outcome.MISCORRECTED: "bad"}


class DesignBar(Card):
    """The controls keep whatever was put in them. The scenario follows when that can work."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._shown: object = None  # the choices that the controls last agreed with
        self.information = InformationField()
        self.entry_kind = combo_box("Read the entry as", [("bits", False), ("text", True)])
        self.random = button("Random", self._randomise, tip="Random information bits")
        self.k = spin_box("k: the number of information bits", 1, MAX_K)
        self.t = spin_box("t: the number of errors to correct", 0, _TYPABLE_T)
        names = [(f"{letter} · {base.name}", letter) for letter, base in BASES.items()]
        self.base = combo_box("The base code, which ends the recursion", [("auto", "auto"), *names])
        self.level = _optional("The level t at which the base code takes over", 0, MAX_T)
        self.byte_bits = _optional("b: the bits in a byte of base S", 1, MAX_BYTE_BITS)
        self.tau = _optional("τ: the strength of base S's inner code", 1, MAX_T)
        self.radius = _optional(
            "The radius ρ ≤ t: correct fewer errors, detect more", 0, MAX_T, "t"
        )
        self.summary, self.promise = label(role="muted"), label(role="muted", wrap=True)
        self.verdict, self.problem = label(), label(role="error", wrap=True)
        self._symbol_controls = [caption("b", self.byte_bits), self.byte_bits]
        self._symbol_controls += [caption("τ", self.tau), self.tau]
        self.choices = QWidget()
        self._lay_out()

        self.information.entered.connect(lambda: self._apply(self._typed, "typing"))
        self.entry_kind.activated.connect(self._choose_entry_kind)
        self.base.activated.connect(self._choose_base)
        self.k.valueChanged.connect(lambda: self._apply(self._resized))
        for box in (self.t, self.level, self.byte_bits, self.tau, self.radius):
            box.valueChanged.connect(lambda: self._apply(self._typed))
        document.edited.connect(self._follow)
        document.busy_changed.connect(self._show_busy)
        self._follow()

    def show_moment(self, moment: Moment) -> None:
        run, verdict = moment.run, verdict_of(moment.run)
        self.summary.setText(summary(run.plan, run.radius))
        self._name_automatic_choices(run.plan)
        hidden = moment.predicting
        self.information.conceal(hidden)
        if self._document.busy:
            self._show_busy(True)
        elif hidden:
            self._show_verdict("Verdict hidden", "pending")
        else:
            self._show_verdict(verdict.headline, _TONES[verdict.outcome], verdict.promise)

    def _show_busy(self, busy: bool) -> None:
        if busy:
            self._show_verdict("Decoding…", "pending")

    def _show_verdict(self, headline: str, role: str, promise: str = "") -> None:
        self.verdict.setText(headline)
        self.promise.setText(promise)
        controls.set_role(self.verdict, role)

    def _lay_out(self) -> None:
        self.information.setMinimumWidth(120)
        self.promise.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.verdict.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        top = row(caption("Information", self.information), self.information, gap=6)
        for widget in (self.entry_kind, self.random):
            top.addWidget(widget)
        for text, control in (
            ("k", self.k),
            ("t", self.t),
            ("Base", self.base),
            ("from level", self.level),
        ):
            top.addSpacing(4)
            top.addWidget(caption(text, control))
            top.addWidget(control)
        radius = (caption("Radius ρ", self.radius), self.radius)
        self._facts = row(self.summary, self.promise)
        self._facts.setStretchFactor(self.promise, 1)
        bottom = row(*radius, *self._symbol_controls, self._facts, self.verdict)
        bottom.setStretchFactor(self._facts, 1)
        self.choices.setLayout(top)
        self.body.addWidget(self.choices)
        self.body.addLayout(bottom)
        self.body.addWidget(self.problem)

    def _chosen(self, scenario: Scenario, k: int) -> Scenario:
        base, radius = self.base.currentData(), _value(self.radius)
        symbols = (_value(self.byte_bits), _value(self.tau)) if base == "S" else (None, None)
        design = Design(k, self.t.value(), base, _value(self.level), *symbols)
        return edits.with_design(scenario, design, radius)

    def _typed(self, scenario: Scenario) -> Scenario:
        if self.information.is_empty and scenario.data is None:
            return self._chosen(scenario, self.k.value())
        scenario = edits.with_data(scenario, self.information.bits())
        _set(self.k, scenario.design.k)
        return self._chosen(scenario, scenario.design.k)

    def _resized(self, scenario: Scenario) -> Scenario:
        with suppress(InputError):
            scenario = edits.with_data(scenario, self.information.bits())
        return self._chosen(scenario, self.k.value())

    def _randomise(self) -> None:
        self._apply(lambda now: edits.with_random_data(self._resized(now), Random()))

    def _apply(self, edit: Callable[[Scenario], Scenario], gesture: object = None) -> None:
        self._show_symbol_controls()
        try:
            self._document.edit(edit(self._document.scenario), gesture)
        except InputError as error:
            self._report(f"{error} The last design that worked is still shown.")
        else:
            self._shown = None
            self._follow()

    def _choose_base(self) -> None:
        if self.base.currentData() == "I" or _value(self.level) == 0:
            _set(self.level, None)  # level 0 is base I's, and its only one
        self._apply(self._typed)

    def _choose_entry_kind(self) -> None:
        if self.entry_kind.currentData():
            self.information.start_text()
            self.information.setFocus()
        else:
            self.information.show_bits(self._document.scenario.data)
            self._apply(self._typed)

    def _follow(self) -> None:
        scenario = self._document.scenario
        design, choices = scenario.design, (scenario.design, scenario.data, scenario.radius)
        if choices == self._shown:
            return
        self._shown = choices
        if not self._entry_spells(scenario.data):
            self.information.show_bits(scenario.data)
            self.entry_kind.setCurrentIndex(0)
        self.base.setCurrentIndex(self.base.findData(design.base))
        boxes = (self.k, self.t, self.level, self.byte_bits, self.tau, self.radius)
        values = (design.k, design.t, design.base_t, design.byte_bits, design.tau, scenario.radius)
        for box, value in zip(boxes, values, strict=True):
            _set(box, value)
        self._show_symbol_controls()
        self._report("")

    def _entry_spells(self, data: str | None) -> bool:
        try:
            return self.information.bits() == data
        except InputError:
            return False

    def _show_symbol_controls(self) -> None:
        """They leave so little room that the promise then goes under the summary."""
        wanted, way = self.base.currentData() == "S", QBoxLayout.Direction
        for widget in self._symbol_controls:
            widget.setVisible(wanted)
        self._facts.setDirection(way.TopToBottom if wanted else way.LeftToRight)
        self._facts.setSpacing(0 if wanted else controls.GAP)
        self.promise.setAlignment(LEFT if wanted else RIGHT)

    def _name_automatic_choices(self, plan: Plan) -> None:
        chosen = plan.design
        automatic = self._document.scenario.design.base == "auto"
        self.base.setItemText(0, f"auto: {chosen.base}" if automatic else "auto")
        boxes = (self.level, self.byte_bits, self.tau)
        for box, value in zip(boxes, (chosen.base_t, chosen.byte_bits, chosen.tau), strict=True):
            text = "auto" if value is None else f"auto: {value}"
            if box.specialValueText() != text:
                box.setSpecialValueText(text)

    def _report(self, problem: str) -> None:
        self.problem.setText(problem)
        self.problem.setVisible(bool(problem))


def _optional(name: str, low: int, high: int, unset: str = "auto") -> QSpinBox:
    """One below `low` stands for leaving the choice open."""
    box = spin_box(name, low - 1, high, low - 1)
    box.setSpecialValueText(unset)
    return box


def _value(box: QSpinBox) -> int | None:
    return None if box.value() == box.minimum() else box.value()


def _set(box: QSpinBox, value: int | None) -> None:
    wanted = box.minimum() if value is None else value
    if box.value() != wanted:
        with QSignalBlocker(box):
            box.setValue(wanted)
