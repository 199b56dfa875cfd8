"""Asks what a worksheet is to hold."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFormLayout, QLineEdit, QWidget

from zerogui.codes.bases.registry import BASES
from zerogui.codes.design import Design
from zerogui.errors import InputError
from zerogui.export import worksheet
from zerogui.reports import designs
from zerogui.ui.widgets.controls import button, caption, combo_box, label, named, set_role, spin_box
from zerogui.ui.widgets.dialogs import Sheet

_BASES = [("Automatic", "auto")] + [
    (f"{letter}, {base.name}", letter) for letter, base in BASES.items() if base.by_hand
]
_KINDS = [("PDF", ".pdf"), ("LaTeX", ".tex")]
_ASKS = [("Decode", "decode"), ("Encode", "encode"), ("Encode and decode", "both")]
_OWN = {"decode": "received words", "encode": "information", "both": "either kind"}
_KEYS = [("With the working", False), ("On one page", True)]
_FALLBACK = Design(10, 1)


class WorksheetDialog(Sheet):
    """It starts from the open design, if that can be done by hand."""

    chosen = Signal()

    def __init__(self, parent: QWidget, design: Design) -> None:
        super().__init__(parent, "Worksheet")
        try:
            worksheet.plan_by_hand(design)
        except InputError:
            design = _FALLBACK
        self._opened_with = design
        self.title = named(QLineEdit(), "The worksheet's title")
        self.k = spin_box("Information bits", 1, worksheet.HAND_K, design.k)
        self.t = spin_box("Errors to correct", 1, worksheet.HAND_T, design.t)
        self.base = combo_box("The base code", _BASES)
        self.base.setCurrentIndex(max(self.base.findData(design.base), 0))
        self.count = spin_box(
            "How many random exercises", 0, worksheet.MOST_EXERCISES, worksheet.COUNT
        )
        self.seed = spin_box("The same seed gives the same exercises", 0, worksheet.LARGEST_SEED, 1)
        self.ask = combo_box("What the exercises ask for", _ASKS)
        self.words = named(QLineEdit(), "Your own words")
        self.key = combo_box("What the answer key holds", _KEYS)
        self.kind = combo_box("The kind of file", _KINDS)
        self.remark, self.save = label(wrap=True), button("Save…", self.chosen.emit, "primary")

        fields, form = QWidget(), QFormLayout()
        form.setContentsMargins(0, 0, 0, 0)
        for name, control in {
            "Title": self.title,
            "k": self.k,
            "t": self.t,
            "Base": self.base,
            "Students": self.ask,
            "Your own words": self.words,
            "Random words": self.count,
            "Seed": self.seed,
            "Answer key": self.key,
            "Format": self.kind,
        }.items():
            form.addRow(caption(name, control), control)
        fields.setLayout(form)
        self.arrange([fields, self.remark], button("Cancel", self.reject), self.save)
        self.save.setDefault(True)
        self.remark.setMinimumSize(*(self.fontMetrics().height() * lines for lines in (24, 3)))
        for box in (self.k, self.t, self.count):
            box.valueChanged.connect(self._check)
        for choice in (self.base, self.ask):
            choice.currentIndexChanged.connect(self._check)
        self.words.textChanged.connect(self._check)
        self._check()

    @property
    def design(self) -> Design:
        opened, chosen = (
            self._opened_with,
            (self.k.value(), self.t.value(), self.base.currentData()),
        )
        return opened if chosen == (opened.k, opened.t, opened.base) else Design(*chosen)

    @property
    def order(self) -> Callable[[], worksheet.Worksheet]:
        """Makes the sheet. It uses no widget, so a worker may call it."""
        return partial(
            worksheet.worksheet,
            *(self.design, self.count.value(), self.seed.value(), self.title.text()),
            ask=self.ask.currentData(),
            words=self._words,
            short_key=self.key.currentData(),
        )

    @property
    def _words(self) -> list[str]:
        return self.words.text().replace(",", " ").split()

    def _check(self) -> None:
        ask, count = self.ask.currentData(), self.count.value()
        self.title.setPlaceholderText(worksheet.TITLES[ask])
        self.words.setPlaceholderText(f"{_OWN[ask]}, with spaces between")
        try:
            plan = worksheet.plan_by_hand(self.design)
            if not (worksheet.own_exercises(self.design, self._words, ask, count) or count):
                raise InputError("Type some words of your own, or ask for random ones.")
        except InputError as error:
            self._say(str(error), "error")
        else:
            code = f"Codewords have {plan.n} bits, with base {designs.name_of(plan)}."
            # Such a word makes a fair exercise, but more often it is information typed by mistake.
            off = [at for at, w in enumerate(self._words, 1) if abs(len(w) - plan.n) > plan.t]
            if off and ask == "decode":
                self._say(f"{code} So the decoder gives up at once on word {off[0]}.", "")
            else:
                self._say(f"{code} The answer key is saved beside the worksheet.", "muted")

    def _say(self, text: str, role: str) -> None:
        self.remark.setText(text)
        set_role(self.remark, role)
        self.save.setEnabled(role != "error")
