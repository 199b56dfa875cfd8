"""The window inside someone else's Python. Most cases need a process of their own."""

import gc
import subprocess
import sys

import pytest
import shiboken6
from PySide6.QtWidgets import QApplication

import zerogui
from tests.reference import DATA, EXAMPLE_DATA, EXAMPLE_RECEIVED
from tests.ui.hands import settle
from zerogui.ui.shell.window import Window

START = """
import signal, sys, zerogui
from dataclasses import replace
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QWidget
from zerogui.ui.shell.window import Window

def show(then, **options):
    def shown(window, event):
        QTimer.singleShot(50, window, lambda: then(window))
    Window.showEvent = shown
    zerogui.show(zerogui.build_code(6, 1), "1011101011", **options)
    print("returned")

def close(window):
    print("closing")
    window.close()
"""


def printed(script, *arguments):
    command = [sys.executable, "-c", START + script, *arguments]
    done = subprocess.run(command, capture_output=True, text=True, timeout=120, check=False)
    faults = [line for line in done.stderr.splitlines() if "plugin does not support" not in line]
    assert (done.returncode, faults) == (0, [])
    return done.stdout.split()


@pytest.mark.parametrize(
    ("script", "order"),
    [
        ("show(close); show(close)", "closing returned closing returned"),
        ("show(close, block=False)", "returned"),
        ("QApplication([]); show(close); print('end')", "returned end closing"),
        ("a = QApplication([]); show(close); a.exec(); print('end')", "returned closing end"),
        ("a = QApplication([]); show(lambda _: a.exit()); a.exec()", "returned"),
        (
            "a = QApplication([]); a.aboutToQuit.connect(lambda: print('quit')); w = QWidget();"
            "w.show(); show(close, block=True); print(w.isVisible())",
            "closing returned True",
        ),
        ("show(lambda w: (globals().update(o=QWidget()), o.show(), close(w)))", "closing returned"),
    ],
)
def test_when_show_waits(script, order):
    assert printed(script) == order.split()


def test_show_inside_a_running_application(qtbot):
    before = set(QApplication.topLevelWidgets())
    zerogui.show(zerogui.build_code(16, 2, "I"), EXAMPLE_RECEIVED, sent=EXAMPLE_DATA)
    gc.collect()
    (shown,) = (w for w in set(QApplication.topLevelWidgets()) - before if isinstance(w, Window))
    settle(shown)
    assert shown.isVisible()
    assert shown.decode.design.verdict.text() == "✓ Will correct 2 errors"
    shown.close()
    qtbot.waitUntil(lambda: not shiboken6.isValid(shown))


INTERRUPTED = """
from zerogui.ui.shell.header import Banner
def edit_and_interrupt(window):
    window.bench.document.edit(replace(window.bench.document.scenario, title="mine"))
    signal.raise_signal(signal.SIGINT)
    if sys.argv[1] == "asking":
        window.close()
def look(window):
    print(window.findChild(Banner) is not None)
    window.close()
try:
    show(edit_and_interrupt)
except KeyboardInterrupt:
    print(signal.getsignal(signal.SIGINT) is signal.default_int_handler)
    print(sum(window.isVisible() for window in QApplication.topLevelWidgets()))
show(look)
"""


@pytest.mark.parametrize("state", ["idle", "asking"])
def test_an_interrupt_raises_and_the_work_is_offered_back(state):
    script = "signal.signal(signal.SIGINT, signal.default_int_handler)" + INTERRUPTED
    assert printed(script, state) == ["True", "0", "True", "returned"]


def test_a_script_can_exit_while_its_window_works():
    script = """
show(close, block=False)
(window,) = (each for each in QApplication.topLevelWidgets() if isinstance(each, Window))
def endless(progress):
    while True:
        progress.checkpoint()
window.bench.workers.job().start(endless, print)
"""
    assert printed(script) == ["returned"]


def test_a_file_that_the_system_sends_is_opened():
    script = """
from PySide6.QtCore import QUrl
from PySide6.QtGui import QFileOpenEvent
from zerogui.cli import main
def shown(window, event):
    opened = window.files.scenario.opened
    opened.connect(lambda: (print(window.bench.document.path.name), window.close()))
    event = QFileOpenEvent(QUrl.fromLocalFile(sys.argv[1]))
    QApplication.postEvent(QApplication.instance(), event)
Window.showEvent = shown
main([])
"""
    assert printed(script, DATA / "format-1.zerogui") == ["format-1.zerogui"]


def test_the_window_keeps_its_settings_in_the_folder_that_is_named(monkeypatch, tmp_path):
    monkeypatch.setenv("ZEROGUI_SETTINGS", str(tmp_path / "clé USB"))
    script = "show(lambda window: (window.files.open(Path(sys.argv[1])), window.close()))"
    printed(f"from pathlib import Path\n{script}", DATA / "format-1.zerogui")
    assert "format-1" in (tmp_path / "clé USB" / "settings.json").read_text("utf-8")


def test_pyqtgraph_gets_our_binding_whatever_the_environment_says(monkeypatch):
    monkeypatch.setenv("PYQTGRAPH_QT_LIB", "PyQt5")
    script = (
        "import os; from zerogui.ui import preflight; preflight.check_qt(); import pyqtgraph;"
        "print(pyqtgraph.Qt.QT_LIB, os.environ['PYQTGRAPH_QT_LIB'])"
    )
    assert subprocess.check_output([sys.executable, "-c", script]).split() == [b"PySide6", b"PyQt5"]


def test_another_binding_in_use_is_named(qapp, monkeypatch):
    code = zerogui.build_code(6, 1)
    monkeypatch.setattr("pyqtgraph.Qt.QT_LIB", "PyQt6")
    with pytest.raises(zerogui.InputError, match="pyqtgraph is already loaded with PyQt6"):
        zerogui.show(code, "1")
    monkeypatch.setitem(sys.modules, "PyQt5.QtCore", sys.modules["PySide6.QtCore"])
    with pytest.raises(zerogui.InputError, match="already runs an application of PyQt5"):
        zerogui.show(code, "1")
