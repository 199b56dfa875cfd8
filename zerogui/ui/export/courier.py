"""Carries exports out without freezing the window, and says how each ended."""

import time
from collections import deque
from collections.abc import Callable, Mapping
from concurrent.futures import Future, wait
from functools import partial
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtWidgets import QWidget

from zerogui.errors import InputError
from zerogui.ui.export.printing import Stepwise
from zerogui.ui.jobs import Progress, Workers
from zerogui.ui.widgets.controls import GAP, label, set_role
from zerogui.ui.widgets.dialogs import complain
from zerogui.words.writing import write_file

_Value = TypeVar("_Value")
_TURN = 0.012  # seconds of work, before the window has its turn
_PAUSE = 0.002  # seconds of waiting for a worker
_NOTICE_MS = 4000


class Courier(QObject):
    """Exports queue up: unlike other work, a later one must not supersede an earlier."""

    def __init__(self, window: QWidget, workers: Workers) -> None:
        super().__init__(window)
        self._window, self._job = window, workers.job()
        self._queue: deque[Stepwise[str]] = deque()
        self._timer = QTimer(self, interval=1)
        self._timer.timeout.connect(self._work)
        self.notice = label()
        self.notice.setParent(window)
        self.notice.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.notice.hide()
        self._fading = QTimer(self, interval=_NOTICE_MS, singleShot=True)
        self._fading.timeout.connect(self.notice.hide)

    @property
    def busy(self) -> bool:
        return bool(self._queue)

    def send(self, errand: Stepwise[str]) -> None:
        """`errand` returns what to tell the user, or raises InputError."""
        self._queue.append(errand)
        self._say("Exporting…", "pending")
        self._timer.start()

    def finish(self) -> None:
        """The window is closing, and what was asked for must not be lost."""
        while self._queue:
            self._work()

    def in_background(self, work: Callable[[], _Value]) -> Stepwise[_Value]:
        """`work` must touch no Qt object. Whatever it raises is raised here."""
        outcome: Future[_Value] = Future()

        def run(_: Progress) -> None:
            try:
                outcome.set_result(work())
            except Exception as error:  # noqa: BLE001 - raised again by `result`
                outcome.set_exception(error)

        if self._job.running:  # only its last moments are left, but they would hold `run` back
            self._job.running.join()
        self._job.start(run, lambda _: None)
        while not wait([outcome], _PAUSE).done:
            yield
        return outcome.result()

    def save(self, files: Mapping[Path, bytes]) -> Stepwise[str]:
        for path, content in files.items():
            yield from self.in_background(partial(write_file, path, content))
        return f"Saved {' and '.join(path.name for path in files)}"

    def _work(self) -> None:
        errand, deadline = self._queue.popleft(), time.monotonic() + _TURN
        if not self._queue:
            self._timer.stop()
        try:
            while time.monotonic() < deadline:
                next(errand)
        except StopIteration as end:
            self._say(f"✓ {end.value}", "good")
            self._fading.start()
        except InputError as error:
            self.notice.hide()
            complain(self._window, str(error))
        else:
            self._queue.appendleft(errand)
            self._timer.start()

    def _say(self, text: str, role: str) -> None:
        notice, room = self.notice, self._window.rect()
        self._fading.stop()
        notice.setText(text)
        set_role(notice, role)
        notice.adjustSize()
        left = max(room.center().x() - notice.width() // 2, 0)
        notice.move(left, room.bottom() - 2 * notice.height() - 3 * GAP)
        notice.show()
        notice.raise_()
