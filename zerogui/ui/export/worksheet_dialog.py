"""Asks what a worksheet is to hold."""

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
        self.title = named(QLineEdit(placeholderText=worksheet.TITLE), "The worksheet's title")
        self.k = spin_box("Information bits", 1, worksheet.HAND_K, design.k)
        self.t = spin_box("Errors to correct", 1, worksheet.HAND_T, design.t)
        self.base = combo_box("The base code", _BASES)
        self.base.setCurrentIndex(max(self.base.findData(design.base), 0))
        self.count = spin_box("How many exercises", 1, worksheet.MOST_EXERCISES, worksheet.COUNT)
        self.seed = spin_box("The same seed gives the same exercises", 0, worksheet.LARGEST_SEED, 1)
        self.kind = combo_box("The kind of file", _KINDS)
        self.remark, self.save = label(wrap=True), button("Save…", self.chosen.emit, "primary")

        fields, form = QWidget(), QFormLayout()
        form.setContentsMargins(0, 0, 0, 0)
        controls = (self.title, self.k, self.t, self.base, self.count, self.seed, self.kind)
        names = ("Title", "k", "t", "Base", "Exercises", "Seed", "Format")
        for name, control in zip(names, controls, strict=True):
            form.addRow(caption(name, control), control)
        fields.setLayout(form)
        self.arrange([fields, self.remark], button("Cancel", self.reject), self.save)
        self.save.setDefault(True)
        self.remark.setMinimumSize(*(self.fontMetrics().height() * lines for lines in (24, 3)))
        for changed in (self.k.valueChanged, self.t.valueChanged, self.base.currentIndexChanged):
            changed.connect(self._check)
        self._check()

    @property
    def design(self) -> Design:
        opened, chosen = (
            self._opened_with,
            (self.k.value(), self.t.value(), self.base.currentData()),
        )
        return opened if chosen == (opened.k, opened.t, opened.base) else Design(*chosen)

    def _check(self) -> None:
        try:
            plan = worksheet.plan_by_hand(self.design)
        except InputError as error:
            self._say(str(error), "error")
        else:
            code = f"Codewords have {plan.n} bits, with base {designs.name_of(plan)}."
            self._say(f"{code} The answer key is saved beside the worksheet.", "muted")

    def _say(self, text: str, role: str) -> None:
        self.remark.setText(text)
        set_role(self.remark, role)
        self.save.setEnabled(role != "error")
