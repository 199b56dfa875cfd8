"""The choices that most users leave alone: the radius, the base's level, b and τ."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFormLayout, QSpinBox, QWidget

from zerogui.codes.design import Plan
from zerogui.limits import MAX_BYTE_BITS, MAX_T
from zerogui.ui.widgets.controls import Card, label, spin_box


class MoreOptions(Card):
    """A pop-up. In a narrow window it holds the choice of base code too."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__()
        self.setParent(parent, Qt.WindowType.Popup)
        self.level = _optional("The level t at which the base code takes over", 0, MAX_T)
        self.byte_bits = _optional("b: the bits in a byte of base S", 1, MAX_BYTE_BITS)
        self.tau = _optional("τ: the strength of base S's inner code", 1, MAX_T)
        self.radius = _optional(
            "The radius ρ ≤ t: correct fewer errors, detect more", 0, MAX_T, "t"
        )
        self.form = QFormLayout()
        self.form.addRow("The base takes over at level", self.level)
        self.form.addRow("Bits in a byte, b", self.byte_bits)
        self.form.addRow("Strength of a symbol, τ", self.tau)
        self.form.addRow("Correct at most (radius ρ)", self.radius)
        self.body.addLayout(self.form)
        self.body.addWidget(label("A smaller radius detects more errors.", "muted"))

    @property
    def boxes(self) -> tuple[QSpinBox, ...]:
        return self.level, self.byte_bits, self.tau, self.radius

    @property
    def choices(self) -> list[str]:
        """Those that are set, such as "ρ = 1"."""
        names = ("level ", "b = ", "τ = ", "ρ = ")
        return [
            f"{name}{box.value()}"
            for name, box in zip(names, self.boxes, strict=True)
            if value_of(box) is not None and box.isVisibleTo(self)
        ]

    def offer_symbol_options(self, offered: bool) -> None:
        for box in (self.byte_bits, self.tau):
            self.form.setRowVisible(box, offered)
        self.adjustSize()

    def name_automatic_choices(self, plan: Plan) -> None:
        chosen = plan.design
        for box, value in zip(
            self.boxes, (chosen.base_t, chosen.byte_bits, chosen.tau), strict=False
        ):
            text = "auto" if value is None else f"auto: {value}"
            if box.specialValueText() != text:
                box.setSpecialValueText(text)


def value_of(box: QSpinBox) -> int | None:
    """None if the choice is left open."""
    return None if box.value() == box.minimum() else box.value()


def _optional(name: str, low: int, high: int, unset: str = "auto") -> QSpinBox:
    """One below `low` stands for leaving the choice open."""
    box = spin_box(name, low - 1, high, low - 1)
    box.setSpecialValueText(unset)
    return box
