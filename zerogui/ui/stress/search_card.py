"""Finds a nearest word that decodes to other data."""

from functools import partial

from zerogui.lab.miscorrection import Search, find_miscorrection
from zerogui.lab.receiver import MAX_DECODES, Receiver
from zerogui.reports.stress import search_text
from zerogui.ui.page import Workbench
from zerogui.ui.stress.task_card import TaskCard
from zerogui.ui.widgets.controls import button

_SECONDS = 4  # for each stage of the first search
_FURTHER = 10


class SearchCard(TaskCard):
    def __init__(self, bench: Workbench) -> None:
        self.open_button = button("Open it", self._open, "primary", "Show it on the Decode page")
        super().__init__(bench, "Find a miscorrection", self.open_button)
        self._search: Search | None = None
        self.body.addWidget(self.status)

    def set_subject(self, receiver: Receiver, data: str) -> None:
        self._receiver, self._data, self._effort = receiver, data, receiver.affordable(_SECONDS)
        self.refresh()

    def cost(self) -> float:
        return 3 * self._effort * self._receiver.cost

    def run(self) -> None:
        work = partial(find_miscorrection, self._receiver, self._data, self._effort, 0)
        self.start(work, self._finish)

    def clear(self) -> None:
        self._search = None
        self.open_button.hide()
        self.run_button.setText("Run")
        self.run_button.show()

    def _finish(self, search: Search) -> None:
        self._search = search
        self.say(search_text(search), "")
        self.open_button.setVisible(search.found is not None)
        self.run_button.setText("Search further")
        self.run_button.setVisible(not search.settled and self._effort < MAX_DECODES)
        self._effort *= _FURTHER

    def _open(self) -> None:
        if self._search and self._search.found:
            self.chosen.emit(self._receiver, self._search.found.case)
