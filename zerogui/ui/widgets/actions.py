"""Commands that have a menu entry and keys."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import TypeVar

from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu, QPushButton, QWidget

from zerogui.ui.widgets.controls import button

_Value = TypeVar("_Value")


def action(
    owner: QWidget, text: str, run: Callable[[], object], *keys: str, checkable: bool = False
) -> QAction:
    """Its keys work while `owner` is on show, even with the menus hidden."""
    command = QAction(text, owner, checkable=checkable)
    command.setShortcuts([QKeySequence(key) for key in keys])
    command.triggered.connect(lambda: run())  # noqa: PLW0108 - drops Qt's `checked`
    owner.addAction(command)
    return command


def fill(menu: QMenu, *entries: QAction | QMenu | None) -> QMenu:
    """None makes a separator."""
    for entry in entries:
        if entry is None:
            menu.addSeparator()
        elif isinstance(entry, QMenu):
            menu.addMenu(entry)
        else:
            menu.addAction(entry)
    return menu


def choice_menu(
    owner: QWidget,
    title: str,
    choices: Iterable[tuple[str, _Value]],
    current: Callable[[], _Value],
    choose: Callable[[_Value], object],
) -> QMenu:
    """A menu in which the entry whose value is `current()` is ticked."""
    menu = QMenu(title, owner)
    group = QActionGroup(menu)
    for text, value in choices:
        entry = group.addAction(action(menu, text, partial(choose, value), checkable=True))
        menu.aboutToShow.connect(lambda e=entry, v=value: e.setChecked(current() == v))
    return menu


def name_of(command: QAction) -> str:
    return command.text().replace("&", "").removesuffix("…")


def keys_of(command: QAction) -> str:
    native = QKeySequence.SequenceFormat.NativeText
    return ", ".join(key.toString(native) for key in command.shortcuts())


def button_for(command: QAction, text: str = "", role: str = "") -> QPushButton:
    keys = keys_of(command)
    tip = f"{name_of(command)} ({keys})" if keys else name_of(command)
    widget = button(text or name_of(command), command.trigger, role, tip)
    widget.setAccessibleName(name_of(command))
    widget.setEnabled(command.isEnabled())
    widget.setCheckable(command.isCheckable())
    command.enabledChanged.connect(widget.setEnabled)
    command.toggled.connect(widget.setChecked)
    return widget
