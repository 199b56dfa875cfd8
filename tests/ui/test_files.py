"""Saving, opening and recovering, where the user must lose nothing."""

import os
import shutil
import subprocess
import sys
from dataclasses import replace

import pytest
from PySide6.QtCore import QLocale, QMimeData, QPointF, Qt, QTimer, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QApplication, QLabel, QLineEdit, QMessageBox

from tests.reference import DATA, EXAMPLE_DATA
from tests.ui.hands import click, go, press, settle
from zerogui.cli import main
from zerogui.scenario import file
from zerogui.ui.shell import saving
from zerogui.ui.shell.application import report_fault
from zerogui.ui.shell.dialogs import FaultDialog, NotesDialog
from zerogui.ui.shell.header import Banner
from zerogui.ui.shell.settings import Settings, load_settings
from zerogui.ui.shell.window import Window
from zerogui.ui.widgets.controls import spin_box


def answer_with(button):
    QTimer.singleShot(0, lambda: click(QApplication.activeModalWidget().button(button)))


def retitle(window, title):
    document = window.bench.document
    document.edit(replace(document.scenario, title=title))


def test_save_as_and_drop(window, tmp_path):
    path, document = tmp_path / "über uns.zerogui", window.bench.document
    press(window, "Ctrl+T")
    dialog = window.findChild(NotesDialog)
    dialog.title.setText("<b>A & B</b>")
    click(dialog.keep)
    go(window, "t2/S4.2/S3.2.euclid")
    saved = document.scenario

    def name_it():
        chooser = QApplication.activeModalWidget()
        chooser.setDirectory(str(tmp_path))
        chooser.findChild(QLineEdit).setText("über uns")
        chooser.accept()

    QTimer.singleShot(0, name_it)
    assert window.files.scenario.save()
    assert (file.load(path), window.isWindowModified()) == (saved, False)
    assert load_settings(tmp_path / "state").recent == [str(path)]

    window.files.scenario.new()
    dropped = QMimeData()
    dropped.setUrls([QUrl.fromLocalFile(str(path))])
    window.dropEvent(QDropEvent(QPointF(), Qt.CopyAction, dropped, Qt.LeftButton, Qt.NoModifier))
    settle(window)
    assert (document.scenario, document.cursor.step.line) == (saved, "S3.2.euclid")


def test_a_damaged_file_and_a_failed_save_leave_the_work_open(window, tmp_path):
    retitle(window, "mine")
    (tmp_path / "cut.zerogui").write_text('{"format": 1, "design"')
    window.files.open(tmp_path / "cut.zerogui")
    settle(window)
    window.bench.document.mark_saved(tmp_path / "gone" / "a.zerogui")
    assert not window.files.scenario.save()
    opening, saving = (box.text() for box in window.findChildren(QMessageBox))
    assert "ends too soon" in opening
    assert "Cannot write" in saving
    assert window.bench.document.scenario.title == "mine"


def test_closing_asks_about_unsaved_work(window):
    retitle(window, "mine")
    answer_with(QMessageBox.StandardButton.Cancel)
    assert not window.close()
    answer_with(QMessageBox.StandardButton.Discard)
    assert window.close()


KILLED = """
import os, sys
from dataclasses import replace
from pathlib import Path
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
from zerogui.ui.shell.window import Window
application, folder = QApplication([]), Path(sys.argv[1])
window = Window(folder)
window.bench.document.edit(replace(window.bench.document.scenario, title="before the kill"))
timer = QTimer(interval=20, timeout=lambda: any(folder.glob("*/*.zerogui")) and os._exit(9))
timer.start()
application.exec()
"""


def test_work_is_offered_back_after_a_kill(qtbot, tmp_path):
    killed = subprocess.run([sys.executable, "-c", KILLED, tmp_path], check=False, timeout=120)
    assert killed.returncode == 9
    first, second = Window(tmp_path), Window(tmp_path)
    assert second.findChild(Banner) is None
    click(first.findChild(Banner).buttons["Restore it"])
    settle(first)
    assert first.bench.document.unsaved_work.title == "before the kill"
    for window in (first, second):
        window.files.may_leave = lambda: True
        qtbot.addWidget(window)
        window.close()
    assert list((tmp_path / "unsaved").iterdir()) == []


def test_restored_work_does_not_take_the_name_of_an_open_file(window):
    document = window.bench.document
    document.mark_saved(DATA / "another.zerogui")
    window.files.scenario.restore(DATA / "format-1.zerogui", lambda: None)
    settle(window)
    assert (document.path, document.unsaved_work) == (None, file.load(DATA / "format-1.zerogui"))


@pytest.mark.parametrize(
    "content",
    [b"", b"\xff\xfe\x00", b"[1]", b'{"theme": [], "zoom": {}, "recent": [1, "\\u0000"]}'],
)
def test_damaged_settings_give_the_defaults(tmp_path, content):
    (tmp_path / "settings.json").write_bytes(content)
    assert load_settings(tmp_path) == Settings()


def test_a_fault_gives_a_report_and_keeps_the_work(window, tmp_path):
    retitle(window, "mine")
    report_fault(window, ZeroDivisionError("<b>oh</b>"))
    assert "ZeroDivisionError: <b>oh</b>" in window.findChild(FaultDialog).report.toPlainText()
    (copy,) = (tmp_path / "state" / "unsaved").glob("*.zerogui")
    assert file.load(copy).title == "mine"


def test_copy_as_command_repeats_the_decode(window, tmp_path, capsys):
    window.files.open(shutil.copy(DATA / "format-1.zerogui", tmp_path / "a.zerogui"))
    settle(window)
    press(window, "Ctrl+Shift+C")
    _, *words = QApplication.clipboard().text().split()
    assert main([*words, "--save", str(tmp_path / "b.zerogui")]) == 0
    assert capsys.readouterr().out == EXAMPLE_DATA + "\n"
    assert file.load(tmp_path / "b.zerogui").channel is window.bench.document.scenario.channel


def choose(text):
    """Answer the next question, and keep its text."""

    def answer():
        box = QApplication.activeModalWidget()
        asked.append(box.text())
        click(next(each for each in box.buttons() if each.text().replace("&", "") == text))

    asked = []
    QTimer.singleShot(0, answer)
    return asked


def opened(window, path):
    window.files.open(path)
    settle(window)
    return window


@pytest.fixture
def another_window(qtbot, tmp_path):
    def make():
        windows.append(Window(tmp_path / "state"))
        return windows[-1]

    windows = []
    yield make
    for window in windows:
        window.files.may_leave = lambda: True
        window.close()


@pytest.fixture
def path(tmp_path):
    return shutil.copy(DATA / "format-1.zerogui", tmp_path / "week3.zerogui")


def test_a_second_save_does_not_erase_the_first_unasked(window, another_window, path, monkeypatch):
    first, second = opened(window, path), opened(another_window(), path)
    retitle(first, "first")
    retitle(second, "second")
    assert first.files.scenario.save()
    assert first.files.scenario.save()  # its own save is no change
    asked = choose("Cancel")
    assert not second.files.scenario.save()
    assert "has changed week3.zerogui" in asked[0]
    assert file.load(path).title == "first"
    choose("Replace it")
    assert second.files.scenario.save()
    monkeypatch.setattr(saving, "ask_where_to_save", lambda *_: path.with_stem("mine"))
    choose("Save as…")
    assert first.files.scenario.save()
    assert (file.load(path).title, file.load(path.with_stem("mine")).title) == ("second", "first")


def test_opening_the_open_file_and_saving_first_shows_what_was_saved(window, path):
    retitle(opened(window, path), "mine")
    answer_with(QMessageBox.StandardButton.Save)
    opened(window, path)
    assert window.bench.document.scenario.title == file.load(path).title == "mine"


def test_a_guessed_encoding_is_named_and_not_saved_unasked(window, path):
    raw = '{"format": 1, "title": "Zéro", "design": {"k": 6, "t": 1}, "bits": "100111"}'
    path.write_text(raw, "cp1252")
    assert opened(window, path).bench.document.scenario.title == "Zéro"
    assert "Windows-1252" in window.findChild(Banner).findChild(QLabel).text()
    choose("Cancel")
    assert not window.files.scenario.save()
    assert path.read_text("cp1252") == raw


@pytest.mark.parametrize("meanwhile", ["nothing", "a lesson", "changed", "removed"])
def test_recovered_work_keeps_its_file(another_window, path, meanwhile):
    killed, saved = opened(another_window(), path), file.load(path)
    retitle(killed, "mine")
    if meanwhile == "a lesson":
        killed.bench.document.borrow(saved)
    killed.files.close(keep=True)
    if meanwhile == "changed":
        path.write_text(path.read_text() + "\n")
    elif meanwhile == "removed":
        path.unlink()
    window = another_window()
    assert "week3.zerogui" in window.findChild(Banner).findChild(QLabel).text()
    click(window.findChild(Banner).buttons["Restore it"])
    settle(window)
    assert (window.bench.document.path, window.isWindowModified()) == (path, True)
    asked = choose("Replace it") if meanwhile == "changed" else None
    assert window.files.scenario.save()
    assert asked != []
    assert file.load(path) == replace(saved, title="mine")


def test_work_locked_on_another_computer_is_offered_once_nobody_renews_it(another_window, tmp_path):
    (tmp_path / "state" / "unsaved").mkdir(parents=True)
    copy = shutil.copy(DATA / "format-1.zerogui", tmp_path / "state" / "unsaved" / "a.zerogui")
    lock = copy.with_name("a.zerogui.lock")
    lock.write_text("4242\nzerogui\nlab-pc-7\nanother-machine\nanother-boot\n")
    window = another_window()
    assert window.findChild(Banner) is None
    os.utime(lock, (lock.stat().st_mtime - 180,) * 2)
    window.files.scenario.recovery.renew()
    assert window.findChild(Banner) is not None
    os.utime(lock, (0, 0))
    window.files.scenario.recovery.renew()
    assert lock.stat().st_mtime >= copy.stat().st_mtime


def test_a_number_field_takes_any_digits_and_shows_those_of_the_word(qtbot):
    before = QLocale()
    QLocale.setDefault(QLocale("ar_EG"))
    try:
        box = spin_box("k", 1, 1000, 16)
    finally:
        QLocale.setDefault(before)
    qtbot.addWidget(box)
    assert box.text() == "16"
    for typed, value in (("\u0662\u0665", 25), ("\uff16\uff14", 64)):
        box.selectAll()
        box.lineEdit().insert(typed)
        box.interpretText()
        assert (box.value(), box.text()) == (value, str(value))
