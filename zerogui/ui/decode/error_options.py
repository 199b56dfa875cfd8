"""The pop-up that says what kind of random errors to make."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QFormLayout, QWidget

from zerogui.explain.layout import Layout
from zerogui.lab.random_errors import ErrorKind
from zerogui.session.session import Session
from zerogui.ui.widgets.controls import Card, button, combo_box, open_below, spin_box

_MOST_ERRORS = 9999


class ErrorOptions(Card):
    requested = Signal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__()
        self.setParent(parent, Qt.WindowType.Popup)
        self._layout: Layout | None = None
        self.count = spin_box("How many errors", 0, _MOST_ERRORS)
        self.count.setSpecialValueText("t")
        self.count.setKeyboardTracking(True)
        kinds = [("insertions and deletions", ErrorKind.BOTH)]
        kinds += [(f"{kind.value} only", kind) for kind in ErrorKind if kind is not ErrorKind.BOTH]
        self.kind = combo_box("Which kind of error", kinds)
        self.part = combo_box("In which part of the word", [("anywhere", None)])
        self.keep = QCheckBox("Add to the errors that are there")
        self.make = button("Make errors", self.requested.emit, "primary")
        form = QFormLayout()
        for text, control in (("How many", self.count), ("Kind", self.kind), ("Where", self.part)):
            form.addRow(text, control)
        form.addRow(self.keep)
        form.addRow(self.make)
        self.body.addLayout(form)

    def open_below(self, anchor: QWidget, layout: Layout | None) -> None:
        self._offer_parts(layout)
        open_below(self, anchor)
        self.count.setFocus()

    def apply(self, session: Session) -> None:
        """Make the errors that are chosen here."""
        self._offer_parts(session.view.layout)
        kind, part = self.kind.currentData(), self.part.currentData()
        session.make_errors(self.count.value(), kind, part, self.keep.isChecked())

    def _offer_parts(self, layout: Layout | None) -> None:
        if layout is self._layout:
            return
        self._layout, chosen = layout, self.part.currentIndex()
        self.part.clear()
        self.part.addItem("anywhere")
        for part in layout.parts if layout else ():
            self.part.addItem(part.names[0], part.span)
        self.part.setCurrentIndex(chosen if chosen < self.part.count() else 0)
