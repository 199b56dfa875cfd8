"""Seeded random use of every page. `--walk N` sets the number of actions."""

from random import Random

import pytest
from PySide6.QtCore import QEvent, QObject, QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QApplication,
    QComboBox,
    QLineEdit,
    QPushButton,
    QSpinBox,
    QTabBar,
    QWidget,
)

from tests.ui.hands import click, press, scroll, type_into
from zerogui.explain.narration import narrate
from zerogui.explain.verdict import verdict_of
from zerogui.picture.colours import THEMES
from zerogui.scenario.run import run_of
from zerogui.ui.present.screens import FullScreen
from zerogui.ui.widgets.canvas import Canvas
from zerogui.ui.widgets.plot import Plot
from zerogui.ui.widgets.table_view import TableView

KEYS = (
    *("PgDown", "PgDown", "PgUp", "F7", "F8", "Shift+F8", "Ctrl+End", "Ctrl+Home", "F5", "F4"),
    *("F9", "Ctrl+B", "Ctrl+E", "Ctrl+G", "Ctrl+R", "Ctrl+R", "Ctrl+L", "Ctrl+Z", "Ctrl+Y"),
    *("Left", "Right", "Up", "Down", "0", "Del", "Backspace", "Tab", "Esc", "F11"),
    *("Ctrl++", "Ctrl+-", "Alt+Right", "Alt+Left", "Alt+A", "Alt+L"),
    *("Ctrl+1", "Ctrl+1", "Ctrl+1", "Ctrl+1", "Ctrl+2", "Ctrl+3", "Ctrl+4", "Ctrl+5", "Ctrl+6"),
)
SLIDE_KEYS = ("PgDown", "PgDown", "PgUp", "End", "e", "m", "f", "+", "-", "r", "z", "b")
TARGETS = QPushButton | QSpinBox | QComboBox | QLineEdit | QTabBar | Canvas | Plot | TableView
CHECK_EVERY = 50


class StrayWindows(QObject):
    """A widget that is shown before it has a parent flashes up as a window."""

    def __init__(self):
        super().__init__()
        self.seen = []

    def eventFilter(self, watched, event):
        shown = event.type() == QEvent.Type.Show and isinstance(watched, QWidget)
        shown = shown and not isinstance(watched, FullScreen)
        if shown and watched.parent() is None and watched.windowType() == Qt.WindowType.Window:
            self.seen.append(type(watched).__name__)
        return False


def usable(widget):
    if isinstance(widget, QPushButton) and (widget.text().endswith("…") or widget.menu()):
        return False  # a file dialog or a menu would wait for a person
    inner = isinstance(widget.parent(), QSpinBox)
    return isinstance(widget, TARGETS) and widget.isVisible() and widget.isEnabled() and not inner


def use(widget, rng):
    surface = widget.viewport() if isinstance(widget, Plot | TableView) else widget
    point = QPoint(rng.randrange(surface.width() + 1), rng.randrange(surface.height() + 1))
    if isinstance(widget, QSpinBox):
        type_into(widget, rng.choice([0, 1, 2, 2, 3, 4, 5, 8, 9, 16, 25, 70]))
    elif isinstance(widget, QComboBox):
        QTest.keyClick(widget, rng.choice([Qt.Key.Key_Up, Qt.Key.Key_Down]))
    elif isinstance(widget, QLineEdit):
        type_into(widget, "".join(rng.choices("01 x", (9, 9, 1, 0.1), k=rng.randrange(40))))
    elif isinstance(widget, Canvas | Plot) and rng.random() < 0.4:
        QTest.mouseMove(surface, point)
        scroll(surface, point, rng.choice([-2, -1, 1]))
    else:
        click(surface, point)


def act(window, rng):
    chance = rng.random()
    if chance < 0.4:
        press(window, rng.choice(KEYS))
    elif chance < 0.41:
        window.bench.look.set_theme(rng.choice(list(THEMES)))
    else:
        use(rng.choice(list(filter(usable, window.findChildren(QWidget)))), rng)
    QApplication.processEvents()
    if presentation := window.presenter.presentation:
        press(presentation.slides, *rng.choices(SLIDE_KEYS, k=6))
        window.presenter.end()
        QApplication.processEvents()
    for popup in window.findChildren(QWidget):
        if popup.isWindow() and popup.isVisible():
            popup.close()
            window.activateWindow()


def check_nothing_is_stale(window):
    page, document = window.decode, window.bench.document
    page.stepper.pause()
    while document.busy:
        QTest.qWait(2)
    fresh = run_of(document.scenario)
    assert document.run.trace.result == fresh.trace.result
    picture = page.word.strip.picture
    assert picture.alignment.received == ("" if picture.encoding else fresh.received)
    if page.stepper.prediction is None:
        verdict, view = verdict_of(fresh), window.bench.session.view
        words = verdict.headline if view.cursor.at_end else verdict.forecast
        assert page.design.verdict.text() == ("Encoding" if picture.encoding else words)
        title = narrate(fresh.cursor(document.scenario), page.form).title
        assert page.stage.title.text == ("" if view.diagram or view.exercise else title)


@pytest.mark.parametrize("seed", [1, 2])
def test_random_use_leaves_no_fault_and_no_stale_view(window, pytestconfig, seed):
    rng, strays = Random(seed), StrayWindows()
    QApplication.instance().installEventFilter(strays)
    try:
        for number in range(1, pytestconfig.getoption("walk") // 2 + 1):
            act(window, rng)
            if number % CHECK_EVERY == 0:
                check_nothing_is_stale(window)
    finally:
        QApplication.instance().removeEventFilter(strays)
    assert strays.seen == []
