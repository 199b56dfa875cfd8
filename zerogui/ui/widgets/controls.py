"""Standard widgets in the house style. A `role` picks a rule of resources/style.qss."""

import html
import textwrap
from collections.abc import Callable, Iterable
from typing import TypeVar

from PySide6.QtCore import QCoreApplication, QEvent, QLocale, QObject, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence, QValidator
from PySide6.QtGui import Qt as GuiQt
from PySide6.QtWidgets import (
    QBoxLayout,
    QComboBox,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QPushButton,
    QSizePolicy,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from zerogui.words.whole_numbers import ascii_digits

_TIP_COLUMNS = 80
GAP = 8  # pixels between cards, and between controls
STRETCH = None  # in a `row` or `column`: the room that is left over

_Widget = TypeVar("_Widget", bound=QWidget)
_Box = TypeVar("_Box", bound=QBoxLayout)


def row(*items: QWidget | QLayout | None, margin: int = 0, gap: int = GAP) -> QHBoxLayout:
    return _filled(QHBoxLayout(), items, margin, gap)


def column(*items: QWidget | QLayout | None, margin: int = 0, gap: int = GAP) -> QVBoxLayout:
    return _filled(QVBoxLayout(), items, margin, gap)


def shares(*cards: tuple[QWidget, int], gap: int = GAP) -> QHBoxLayout:
    """A row whose cards get those shares of its width, whatever they hold."""
    box = row(gap=gap)
    for card, share in cards:
        card.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        box.addWidget(card, share)
    return box


def label(text: str = "", role: str = "", wrap: bool = False) -> QLabel:
    """Always plain text, so that nothing a user wrote is taken for markup."""
    widget = QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    widget.setProperty("role", role)
    return widget


def caption(text: str, control: QWidget) -> QLabel:
    """The label of a control, which screen readers then announce with it."""
    widget = label(text)
    widget.setBuddy(control)
    widget.setToolTip(control.toolTip())
    return widget


def button(text: str, pressed: Callable[[], object], role: str = "", tip: str = "") -> QPushButton:
    widget = QPushButton(text, autoDefault=True)  # so that Enter presses it, like Space
    widget.setProperty("role", role)
    widget.setToolTip(tooltip(tip))
    widget.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    widget.clicked.connect(lambda: pressed())  # noqa: PLW0108 - drops Qt's `checked`
    return widget


class _SpinBox(QSpinBox):
    """It takes any script's digits, and shows those that the word beside it has."""

    def validate(self, text: str, position: int) -> tuple[QValidator.State, str, int]:
        return super().validate(ascii_digits(text), position)


def spin_box(name: str, low: int, high: int, value: int = 0) -> QSpinBox:
    widget = guarded(named(_SpinBox(minimum=low, maximum=high), name))
    widget.setLocale(QLocale.c())
    widget.setValue(value)
    widget.setKeyboardTracking(False)
    return widget


def combo_box(name: str, choices: Iterable[tuple[str, object]]) -> QComboBox:
    """`choices` are (text, value) pairs; `currentData()` gives the value."""
    widget = guarded(named(QComboBox(), name))
    widget.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
    for text, value in choices:
        widget.addItem(text, value)
    return widget


def named(widget: _Widget, name: str) -> _Widget:
    """Say what a control is, to the pointer and to screen readers."""
    widget.setAccessibleName(name)
    widget.setToolTip(tooltip(name))
    return widget


def guarded(control: _Widget) -> _Widget:
    """The wheel changes the control only while it has the focus, and Undo is the window's."""
    if control.focusPolicy() == Qt.FocusPolicy.WheelFocus:
        control.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
    control.installEventFilter(_Guard(control))
    return control


def is_undo_or_redo(event: QEvent) -> bool:
    """Whether a control is being asked if it wants those keys for itself."""
    keys = QKeySequence.StandardKey.Undo, QKeySequence.StandardKey.Redo
    asked = event.type() == QEvent.Type.ShortcutOverride
    return asked and isinstance(event, QKeyEvent) and any(map(event.matches, keys))


class _Guard(QObject):
    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        unfocused = isinstance(watched, QWidget) and not watched.hasFocus()
        if (event.type() == QEvent.Type.Wheel and unfocused) or is_undo_or_redo(event):
            event.ignore()
            return True
        return False


def tooltip(text: str) -> str:
    """Plain text as a wrapped tool tip. A screen reader reads markup out, so it is a last resort.

    >>> tooltip("t < 3"), tooltip("<b>bold</b>")
    ('t < 3', '<qt>&lt;b&gt;bold&lt;/b&gt;</qt>')
    """
    wrapped = "\n".join(textwrap.fill(line, _TIP_COLUMNS) for line in text.split("\n"))
    if GuiQt.mightBeRichText(wrapped):
        return "<qt>" + html.escape(text).replace("\n", "<br>") + "</qt>"
    return wrapped


def set_role(widget: QWidget, role: str) -> None:
    if widget.property("role") != role:
        widget.setProperty("role", role)
        widget.style().unpolish(widget)
        widget.style().polish(widget)
        QCoreApplication.sendEvent(widget, QEvent(QEvent.Type.StyleChange))  # for its padding


class Card(QFrame):
    """A panel. Its `heading` and any `extras` stand in a row above its `body`."""

    def __init__(self, title: str = "", *extras: QWidget) -> None:
        super().__init__()
        self.body = column(gap=GAP // 2)
        self.body.setContentsMargins(GAP + 2, GAP - 2, GAP + 2, GAP - 2)
        self.setLayout(self.body)
        if title:
            self.heading = label(title, "heading")
            self.heading.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            top = row(self.heading, *extras)
            top.setStretch(0, 1)
            self.body.addLayout(top)


def open_below(popup: QWidget, anchor: QWidget) -> None:
    """Show a pop-up under the button that opens it."""
    popup.adjustSize()
    corner = anchor.mapToGlobal(anchor.rect().bottomRight())
    popup.move(corner.x() - popup.width(), corner.y() + 4)
    popup.show()


def _filled(box: _Box, items: Iterable[QWidget | QLayout | None], margin: int, gap: int) -> _Box:
    box.setContentsMargins(margin, margin, margin, margin)
    box.setSpacing(gap)
    for item in items:
        if item is None:
            box.addStretch(1)
        elif isinstance(item, QLayout):
            box.addLayout(item)
        else:
            box.addWidget(item)
    return box
