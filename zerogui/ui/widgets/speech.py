"""What a screen reader hears. While none is listening, no text is made at all.

A view has a method `spoken`, and calls `changed` when it is painted. Other news goes to `announce`.
"""

import sys
from typing import Protocol, runtime_checkable
from weakref import WeakKeyDictionary, WeakSet

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtGui import QAccessible, QAccessibleAnnouncementEvent, QGuiApplication
from PySide6.QtWidgets import QAbstractItemView, QApplication, QTabBar, QWidget
from shiboken6 import isValid

from zerogui.explain.spoken import Spoken, pronounceable, sentences, what_is_new

# Older versions of Orca, Debian 12's among them, ignore announcements. Every version reads out a
# new description of the widget in focus. Both at once would be heard twice.
BY_DESCRIPTION = sys.platform not in ("win32", "darwin")
_GATHER_MS = 50  # all that one key causes is said together
_RESTORE_MS = 1000


@runtime_checkable
class Speaking(Protocol):
    def spoken(self) -> Spoken: ...


def listening() -> bool:
    return QAccessible.isActive()


def changed(view: QWidget) -> None:
    """The view may have something new to say."""
    if listening():
        _Speaker.of(view).follow(view)


def announce(source: QWidget, *texts: str) -> None:
    """Say it wherever the focus is, if `source` is on show. Its later news replaces this."""
    if listening() and source.isVisible():
        _Speaker.of(source).announce(source, sentences(*texts))


class _Speaker(QObject):
    """One for each window."""

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._window = window
        self._changed: WeakSet[QWidget] = WeakSet()
        self._known: WeakKeyDictionary[QWidget, Spoken] = WeakKeyDictionary()
        self._news: dict[QWidget, str] = {}
        self._borrowed: tuple[QWidget, str] | None = None  # with its own description
        self._leaving: WeakSet[QWidget] = WeakSet()  # their descriptions are yet to be restored
        self._timer = QTimer(self, singleShot=True, interval=_GATHER_MS)
        self._timer.timeout.connect(self._speak)
        application = QGuiApplication.instance()
        assert isinstance(application, QGuiApplication)
        application.focusObjectChanged.connect(self._give_back)
        window.update()  # the reader may have started after the other views were painted

    @classmethod
    def of(cls, widget: QWidget) -> "_Speaker":
        window = widget.window()
        own = Qt.FindChildOption.FindDirectChildrenOnly
        return window.findChild(cls, options=own) or cls(window)

    def follow(self, view: QWidget) -> None:
        self._changed.add(view)
        self._speak_soon()

    def announce(self, source: QWidget, text: str) -> None:
        self._news[source] = text
        self._speak_soon()

    def _speak_soon(self) -> None:
        if not self._timer.isActive():
            self._timer.start()

    def _speak(self) -> None:
        focus = QApplication.focusWidget()
        views, self._changed = list(self._changed), WeakSet()
        news, self._news = sentences(*self._news.values()), {}
        for view in views:
            if view is not focus and view not in self._leaving and isValid(view):
                self._describe(view)
        if focus is None or focus.window() is not self._window:
            return
        if isinstance(focus, Speaking):
            before, now = self._known.get(focus, Spoken()), focus.spoken()
            self._known[focus] = now
            news = what_is_new(before, now, news)
        if news:
            self._say(focus, pronounceable(news))

    def _describe(self, view: QWidget) -> None:
        if isinstance(view, Speaking):
            now = self._known[view] = view.spoken()
            view.setAccessibleDescription(pronounceable(sentences(now.item, now.content)))
            if now.content and view.focusPolicy() == Qt.FocusPolicy.NoFocus:
                view.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # or a listener could not reach it

    def _say(self, focus: QWidget, text: str) -> None:
        """In a table or a row of tabs the reader follows a cell or a tab, and not the widget."""
        if BY_DESCRIPTION and not isinstance(focus, QAbstractItemView | QTabBar):
            self._borrowed = self._borrowed or (focus, focus.accessibleDescription())
            if focus.accessibleDescription() == text:
                focus.setAccessibleDescription("")
            focus.setAccessibleDescription(text)
        else:
            QAccessible.updateAccessibility(QAccessibleAnnouncementEvent(focus, text))
            self._describe(focus)

    def _give_back(self) -> None:
        """The description is restored only once the reader has followed the focus away."""
        if self._borrowed:
            (widget, own), self._borrowed = self._borrowed, None
            if isValid(widget):
                self._leaving.add(widget)
                QTimer.singleShot(_RESTORE_MS, widget, lambda: self._restore(widget, own))

    def _restore(self, widget: QWidget, own: str) -> None:
        self._leaving.discard(widget)
        if self._borrowed and self._borrowed[0] is widget:  # it has come back, and spoken again
            self._borrowed = widget, own
        elif isinstance(widget, Speaking):
            self._describe(widget)
        else:
            widget.setAccessibleDescription(own)
