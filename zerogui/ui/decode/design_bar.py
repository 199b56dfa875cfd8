"""The information and the design, with what they promise and the verdict."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from random import Random

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtGui import QMouseEvent, QResizeEvent
from PySide6.QtWidgets import QLabel, QSizePolicy, QSpinBox, QWidget

from zerogui.codes.bases.registry import BASES
from zerogui.codes.design import Design
from zerogui.errors import InputError
from zerogui.lab.outcome import Outcome
from zerogui.lessons.panels import Panel
from zerogui.limits import MAX_K
from zerogui.picture.layout import RIGHT
from zerogui.scenario import edits
from zerogui.scenario.scenario import Scenario
from zerogui.session.document import Document
from zerogui.session.moment import Moment
from zerogui.ui.decode.information_field import InformationField
from zerogui.ui.decode.more_options import MoreOptions, value_of
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets import controls
from zerogui.ui.widgets.controls import Card, button, caption, combo_box, label, row, spin_box
from zerogui.ui.widgets.line import TextLine

_TYPABLE_T = 999  # beyond the limit, so that 300 is refused with a reason and not read as 30
_WIDE_EMS = 76  # in less, the base code is chosen under More
_VERDICT_EMS = 19.2  # room for the longest
_TONES = {Outcome.CORRECTED: "good", Outcome.DETECTED: "warning", Outcome.MISCORRECTED: "bad"}


class _Verdict(QLabel):
    """A click asks why. The keyboard has a command for that."""

    clicked = Signal()

    def __init__(self) -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText)
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.clicked.emit()


class DesignBar(Card):
    """The controls keep whatever was put in them. The scenario follows when that can work."""

    def __init__(self, document: Document, look: Look) -> None:
        super().__init__()
        self._document, self._look, self._wide = document, look, True
        self._uncut = ""  # the information before k was lowered
        self._shown: object = None  # the choices that the controls last agreed with
        self.information = InformationField()
        self.entry_kind = combo_box("Read the entry as", [("Bits", False), ("Text", True)])
        self.random = button("Random", self._randomise, tip="Random information bits")
        self.k = spin_box("k: the number of information bits", 1, MAX_K)
        self.t = spin_box("t: the number of errors to correct", 0, _TYPABLE_T)
        names = [(f"{letter} · {base.name}", letter) for letter, base in BASES.items()]
        self.base = combo_box("The base code, which ends the recursion", [("auto", "auto"), *names])
        self._base_name = caption(" Base", self.base)
        self.options = MoreOptions(self)
        self.more = button(
            "More", self._open_options, "more", "The radius, and the base code's options"
        )
        self.promise = TextLine(look, align=RIGHT)
        self.verdict, self.problem = _Verdict(), label(role="error", wrap=True)
        self.choices, self._result = QWidget(), QWidget()
        self._lay_out()

        self.information.entered.connect(self._take_entry)
        self.entry_kind.activated.connect(self._choose_entry_kind)
        self.base.activated.connect(self._choose_base)
        self.k.valueChanged.connect(lambda: self._apply(self._resized, self.k))
        for box in (self.t, *self.options.boxes):
            box.valueChanged.connect(lambda _, box=box: self._apply(self._typed, box))
        look.changed.connect(self._fit)
        document.edited.connect(self._follow)
        document.edited.connect(lambda: self._show_busy(document.busy))
        self._follow()

    def show_moment(self, moment: Moment) -> None:
        run, verdict = moment.run, replace(moment, panels=None).verdict
        automatic = moment.scenario.design.base == "auto"
        self.base.setItemText(0, f"auto: {run.plan.base.letter}" if automatic else "auto")
        self.options.name_automatic_choices(run.plan)
        hidden = moment.predicting
        self.information.conceal(hidden)
        if self._document.busy:
            self._show_busy(True)
        elif hidden:
            self._show_verdict("Verdict hidden", "pending")
        elif moment.encoding:
            self._show_verdict("Encoding", "pending")
        elif verdict:
            self._show_verdict(moment.headline, _TONES[verdict.outcome], verdict.promise)
        self._result.setVisible(moment.shows(Panel.VERDICT))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def _show_busy(self, busy: bool) -> None:
        if busy:
            self._show_verdict("Decoding…", "pending")

    def _show_verdict(self, headline: str, role: str, promise: str = "") -> None:
        self.verdict.setText(headline)
        self.verdict.setToolTip(controls.tooltip(promise and f"{promise} Click, or F4, for why."))
        self.promise.set_text(promise, "muted", "")
        controls.set_role(self.verdict, role)

    def _lay_out(self) -> None:
        self.verdict.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        self.promise.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.promise.setMinimumWidth(1)
        sizes = caption(" k", self.k), self.k, caption(" t", self.t), self.t
        entry = self.entry_kind, self.information, self.random
        self._row = row(*entry, *sizes, self._base_name, self.base, self.more, gap=5)
        self.choices.setLayout(self._row)
        self._result.setLayout(row(self.promise, self.verdict, gap=5))
        line = row(self.choices, self._result, gap=5)
        line.setStretch(0, 1)
        self.body.setContentsMargins(8, 5, 8, 5)
        self.body.addLayout(line)
        self.body.addWidget(self.problem)

    def _fit(self) -> None:
        """In a narrow page the base code folds away with the other options."""
        ems = (self.parentWidget() or self).width() / self._look.em
        # A fixed width, so that no control moves when the verdict changes.
        self._result.setFixedWidth(self._look.pixels(max(_VERDICT_EMS, min(ems - 62, 40))))
        self.k.setMaximumWidth(self._look.pixels(6.5))
        if (ems >= _WIDE_EMS) == self._wide:
            return
        self._wide = not self._wide
        if self._wide:
            self.options.form.takeRow(self.base)
            for control in (self._base_name, self.base):
                self._row.insertWidget(self._row.indexOf(self.more), control)
        else:
            self.options.form.insertRow(0, self._base_name, self.base)
        self._show_options()

    def _open_options(self) -> None:
        controls.open_below(self.options, self.more)
        (self.options.level if self._wide else self.base).setFocus()

    def _chosen(self, scenario: Scenario, k: int) -> Scenario:
        base = self.base.currentData()
        level, byte_bits, tau, radius = map(value_of, self.options.boxes)
        symbols = (byte_bits, tau) if base == "S" else (None, None)
        return edits.with_design(scenario, Design(k, self.t.value(), base, level, *symbols), radius)

    def _typed(self, scenario: Scenario) -> Scenario:
        if self.information.is_empty and scenario.data is None:
            return self._chosen(scenario, self.k.value())
        scenario = edits.with_data(scenario, self.information.bits(), self.information.as_text)
        _set(self.k, scenario.design.k)
        return self._chosen(scenario, scenario.design.k)

    def _resized(self, scenario: Scenario) -> Scenario:
        with suppress(InputError):
            bits = self.information.bits()
            self._uncut = self._uncut if self._uncut.startswith(bits) else bits
            scenario = edits.with_data(
                scenario, self._uncut, scenario.as_text and self._uncut == bits
            )
        return self._chosen(scenario, self.k.value())

    def _take_entry(self) -> None:
        self._uncut = ""
        self._apply(self._typed, "typing")

    def _randomise(self) -> None:
        self._apply(lambda now: edits.with_random_data(self._resized(now), Random()))

    def _apply(self, edit: Callable[[Scenario], Scenario], gesture: object = None) -> None:
        self._show_options()
        try:
            self._document.edit(edit(self._document.scenario), gesture)
        except InputError as error:
            self._report(f"{error} The last design that worked is still shown.")
        else:
            self._shown = None
            self._follow()

    def _choose_base(self) -> None:
        if self.base.currentData() == "I" or value_of(self.options.level) == 0:
            _set(self.options.level, None)  # level 0 is base I's, and its only one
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
        design = scenario.design
        choices = design, scenario.data, scenario.radius, scenario.as_text
        if choices == self._shown:
            return
        self._shown = choices
        if not self._entry_spells(scenario):
            if scenario.as_text and scenario.data:
                self.information.show_text(scenario.data)
            else:
                self.information.show_bits(scenario.data)
            self.entry_kind.setCurrentIndex(self.information.as_text)
        self.base.setCurrentIndex(self.base.findData(design.base))
        boxes = (self.k, self.t, *self.options.boxes)
        values = (design.k, design.t, design.base_t, design.byte_bits, design.tau, scenario.radius)
        for box, value in zip(boxes, values, strict=True):
            _set(box, value)
        self._show_options()
        self._report("")

    def _entry_spells(self, scenario: Scenario) -> bool:
        try:
            entry = self.information.bits(), self.information.as_text
            return entry == (scenario.data, scenario.as_text)
        except InputError:
            return False

    def _show_options(self) -> None:
        """The button says what is set behind it."""
        self.options.offer_symbol_options(self.base.currentData() == "S")
        first, *others = self.options.choices or [""]
        self.more.setText(f"{first}, …" if others else first or "More")
        controls.set_role(self.more, "more-set" if first else "more")

    def _report(self, problem: str) -> None:
        self.problem.setText(problem)
        self.problem.setVisible(bool(problem))


def _set(box: QSpinBox, value: int | None) -> None:
    wanted = box.minimum() if value is None else value
    if box.value() != wanted:
        with QSignalBlocker(box):
            box.setValue(wanted)
