"""The File menu's export commands. What they run is loaded on first use, for a quick start."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QMenu, QWidget

from zerogui.explain.table import Table
from zerogui.ui.page import Workbench
from zerogui.ui.widgets.actions import action

if TYPE_CHECKING:
    from zerogui.ui.export.exporter import Exporter


class ExportMenu:
    def __init__(self, window: QWidget, bench: Workbench) -> None:
        self._window, self._bench = window, bench
        self._exporter: Exporter | None = None
        command, views = partial(action, window), QMenu("&Export a figure or table", window)
        views.aboutToShow.connect(lambda: self.exporter.list_views(views))
        lessons = QMenu("A lesson as a web pa&ge", window)
        lessons.aboutToShow.connect(lambda: self.exporter.list_lessons(lessons))
        handouts = QMenu("&Handout", window)
        for name, suffix, brief, *keys in (
            ("Every step as &PDF…", ".pdf", False, "Ctrl+P"),
            ("Every step as &LaTeX…", ".tex", False),
            ("&Key steps as PDF…", ".pdf", True),
            ("Key steps as La&TeX…", ".tex", True),
        ):
            handouts.addAction(command(name, partial(self._save_handout, suffix, brief), *keys))
        self.entries = (
            views,
            handouts,
            command("Steps as a we&b page…", self._save_web_page),
            lessons,
            command("&Worksheet…", self._ask_for_worksheet),
        )

    @property
    def exporter(self) -> "Exporter":
        from zerogui.ui.export.exporter import Exporter

        self._exporter = self._exporter or Exporter(self._window, self._bench)
        return self._exporter

    def finish(self) -> None:
        if self._exporter:
            self._exporter.finish()

    def save_verdicts(self, table: Table) -> None:
        self.exporter.save_table(table, "verdicts")

    def _save_handout(self, suffix: str, key_steps: bool) -> None:
        self.exporter.save_handout(suffix, key_steps)

    def _save_web_page(self) -> None:
        self.exporter.save_web_page()

    def _ask_for_worksheet(self) -> None:
        self.exporter.ask_for_worksheet()
