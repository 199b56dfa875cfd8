"""Starts the program, shows one page, and prints the longest gap of a 10 ms timer, in ms."""

import os
import sys
import time
from itertools import pairwise

from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QTabBar

import zerogui.cli
from zerogui.ui.shell.window import Window

QUIET_TICKS = 30  # before each action, and after the last


def click_tab(tabs, name):
    index = [tabs.tabText(index) for index in range(tabs.count())].index(name)
    QTest.mouseClick(tabs, Qt.MouseButton.LeftButton, pos=tabs.tabRect(index).center())
    assert tabs.currentIndex() == index


def actions(window, name):
    """Decode is on show from the start, so there each step is shown for the first time."""
    if name == "Decode":
        while not window.bench.document.cursor.at_end:
            yield lambda: QTest.keyClick(window.decode, Qt.Key.Key_Right)
        return
    yield lambda: click_tab(window.header.tabs, name)
    if name == "Metric":
        topics = window.pages.page(name).findChild(QTabBar, options=Qt.FindDirectChildrenOnly)
        for topic in map(topics.tabText, range(1, topics.count())):
            yield lambda topic=topic: click_tab(topics, topic)


def measure(window, name):
    ticks, waiting, quiet, acting = [], actions(window, name), 0, False

    def act(action):
        nonlocal acting
        action()
        acting = False

    def tick():
        nonlocal quiet, acting
        ticks.append(time.perf_counter())
        quiet = 0 if acting or window.bench.workers.busy else quiet + 1
        if quiet < QUIET_TICKS:
            return
        if action := next(waiting, None):
            acting = True
            QTimer.singleShot(0, lambda: act(action))  # a timer cannot fire inside its own slot
        else:
            print(1000 * max(b - a for a, b in pairwise(ticks[QUIET_TICKS - 1 :])), flush=True)
            os._exit(0)

    window.showNormal()
    window.resize(1366, 768)
    QTimer(window, interval=10, timerType=Qt.TimerType.PreciseTimer, timeout=tick).start()


def shown(window, event):
    Window.showEvent = lambda *_: None
    QTimer.singleShot(0, lambda: measure(window, sys.argv[1]))


if __name__ == "__main__":
    os.environ["ZEROGUI_SETTINGS"] = sys.argv[2]
    Window.showEvent = shown
    zerogui.cli.main([])
