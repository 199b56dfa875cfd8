"""The strip at the top: pages, menus and zoom; and the banner that may stand under it."""

from collections.abc import Callable, Iterable, Mapping

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QBoxLayout, QFrame, QMenuBar, QSizePolicy, QTabBar

from zerogui.ui.shell.view import View
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.actions import button_for
from zerogui.ui.widgets.controls import STRETCH, button, guarded, label, row

_ONE_ROW_EMS, _ALL_TOOLS_EMS = 60, 74


class Header(QFrame):
    def __init__(self, pages: Iterable[str], view: View, look: Look) -> None:
        super().__init__()
        self._look = look
        self.tabs, self.menus = guarded(QTabBar(expanding=False)), QMenuBar()
        self.tabs.setAccessibleName("Pages")
        for name in pages:
            self.tabs.addTab(name)
        self.menus.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self._zoom = button_for(view.normal, role="quiet")
        smaller, larger = (
            button_for(view.smaller, "A−", "quiet"),
            button_for(view.larger, "A+", "quiet"),
        )
        self._present = button_for(view.present, "▶ Present", "quiet")
        tools = row(STRETCH, self.menus, STRETCH, smaller, self._zoom, larger, self._present, gap=0)
        self._bar = row(self.tabs, gap=0)
        self._bar.addLayout(tools, 1)
        self._bar.setContentsMargins(6, 0, 6, 0)
        self.setLayout(self._bar)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        look.changed.connect(self._show_zoom)
        self._show_zoom()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._wrap()

    def _show_zoom(self) -> None:
        self._zoom.setText(f"{self._look.zoom:.0%}")
        self._wrap()

    def _wrap(self) -> None:
        """In little room Present is left to its menu, and then the menus go under the tabs."""
        ems = self.width() / self._look.em
        way = QBoxLayout.Direction
        self._bar.setDirection(way.LeftToRight if ems >= _ONE_ROW_EMS else way.TopToBottom)
        for tool in (self._zoom, self._present):
            tool.setVisible(ems >= _ALL_TOOLS_EMS)


class Banner(QFrame):
    """An offer that waits without standing in the way."""

    def __init__(self, text: str, answers: Mapping[str, Callable[[], object]]) -> None:
        super().__init__()
        self.buttons = {name: button(name, run) for name, run in answers.items()}
        bar = row(label(text, wrap=True), *self.buttons.values(), margin=6)
        bar.setStretch(0, 1)
        self.setLayout(bar)
