"""Real clicks and keys, aimed as a user would aim them."""

import time

from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QKeySequence, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from zerogui.trace.address import find
from zerogui.ui.metric.page import TOPICS
from zerogui.ui.shell.pages import PAGES

LEFT = Qt.MouseButton.LeftButton
PLAIN, SHIFT = Qt.KeyboardModifier.NoModifier, Qt.KeyboardModifier.ShiftModifier
CONTROL = Qt.KeyboardModifier.ControlModifier


def click(widget, point=None, held=PLAIN):
    QTest.mouseClick(widget, LEFT, held, point or widget.rect().center())


def press(window, *keys):
    for key in keys:
        QTest.keySequence(window.windowHandle(), QKeySequence(key))


def type_into(field, text):
    field.setFocus()
    field.selectAll()
    QTest.keyClicks(field, str(text))
    QTest.keyClick(field, Qt.Key.Key_Return)


def choose(box, start):
    """Pick the entry that starts so, from the open list."""
    index = box.findText(start, Qt.MatchFlag.MatchStartsWith | Qt.MatchFlag.MatchCaseSensitive)
    assert index >= 0
    box.showPopup()
    box.view().setCurrentIndex(box.model().index(index, 0))
    QTest.keyClick(box.view(), Qt.Key.Key_Return)
    box.window().activateWindow()
    QApplication.processEvents()


def cell(strip, column, row="received"):
    """The point at `column`: a whole number is a gap, and a half is the middle of a bit."""
    top, height = strip.ruler.rows[row]
    return QPoint(round(strip.ruler.x_of(column)), round(top + height / 2))


def bucket(plot, number):
    height = plot.laid_out.stacks.height * plot.laid_out.em
    return QPoint(round(plot.axis.x_of(number)) + 2, round(height * 0.7))


def scroll(widget, point, notches, held=PLAIN):
    where = QPointF(point), QPointF(widget.mapToGlobal(point))
    turn = QPoint(), QPoint(0, 120 * notches)
    event = QWheelEvent(*where, *turn, Qt.MouseButton.NoButton, held, Qt.NoScrollPhase, False)
    QApplication.sendEvent(widget, event)


def settle(window):
    """Wait until no work is under way, and the window is laid out."""
    for _ in range(60_000):
        QApplication.processEvents()
        if not window.bench.workers.busy:
            QApplication.processEvents()
            return
        time.sleep(0.002)
    raise TimeoutError


def go(window, address):
    document = window.bench.document
    settle(window)
    document.go(find(document.cursor.trace, address))
    settle(window)


def every_page(window):
    """Turns to each page and each of its topics, and yields its name."""
    for name in PAGES:
        page = window.show_page(name)
        for topic in TOPICS if name == "Metric" else [""]:
            if topic:
                page.show_topic(topic)
            settle(window)
            yield topic or name
