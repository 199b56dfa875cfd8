"""Ways in which a file, a setting or an edit could be lost with no warning."""

import json
from dataclasses import replace
from pathlib import Path

import pytest
from PySide6.QtCore import QMimeData, Qt, QTimer, QUrl
from PySide6.QtGui import QDragEnterEvent, QDragMoveEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QMessageBox

from tests.reference import DATA
from tests.ui.hands import LEFT, SHIFT, click, settle
from zerogui.ui.decode.information_field import InformationField
from zerogui.ui.export.worksheet_dialog import WorksheetDialog
from zerogui.ui.shell.dialogs import NotesDialog
from zerogui.ui.shell.settings import load_settings, save_settings
from zerogui.ui.widgets import dialogs

COPY, MOVE = Qt.DropAction.CopyAction, Qt.DropAction.MoveAction
SCENARIO = DATA / "format-1.zerogui"

# Qt 6.9 has only the constructors with whole pixels, which later versions deprecate.
pytestmark = pytest.mark.filterwarnings("ignore:Function. .QDrag:DeprecationWarning")


def drop(widget, what, actions=COPY | MOVE):
    """With Shift held, through the system's window. Returns what the source is told to do."""
    data, window = QMimeData(), widget.window()
    if isinstance(what, Path):
        data.setUrls([QUrl.fromLocalFile(str(what))])
    else:
        data.setText(what)
    point = widget.mapTo(window, widget.rect().center())
    for kind in (QDragEnterEvent, QDragMoveEvent, QDropEvent):
        event = kind(point, actions, data, LEFT, SHIFT)
        QApplication.sendEvent(window.windowHandle(), event)
        if not event.isAccepted():
            return None
    return event.dropAction()


@pytest.mark.parametrize("place", ["header", "information", "k"])
def test_a_file_dropped_anywhere_is_copied_and_opened(window, place):
    places = {"information": window.findChild(InformationField), "k": window.decode.design.k}
    assert drop(places.get(place, window.header), SCENARIO) == COPY
    settle(window)
    assert window.bench.document.path == SCENARIO


def test_a_file_is_never_moved_and_text_still_drops(qtbot, window):
    assert drop(window.header, SCENARIO, MOVE) is None
    dialog = NotesDialog(window, window.bench.document)
    dialog.open()
    qtbot.waitExposed(dialog)
    for field in (dialog.title, dialog.notes):
        assert drop(field, SCENARIO) is None
        assert drop(field, "words") is not None
    assert (dialog.title.text(), dialog.notes.toPlainText()) == ("words", "words")


@pytest.mark.parametrize(("answer", "chosen"), [("Yes", "week3.pdf"), ("No", "week4.pdf")])
def test_the_name_with_its_suffix_is_asked_about(window, tmp_path, monkeypatch, answer, chosen):
    def reply():
        box = QApplication.activeModalWidget()
        asked.append(box.text())
        click(box.button(QMessageBox.StandardButton[answer]))

    asked, typed = [], [tmp_path / "week4", tmp_path / "week3"]
    (tmp_path / "week3.pdf").touch()
    monkeypatch.setattr(dialogs, "_typed_name", lambda *_: typed.pop())
    QTimer.singleShot(0, reply)
    assert dialogs.ask_where_to_save(window, "", Path("a.pdf"), "") == tmp_path / chosen
    assert asked == ["week3.pdf already exists. Replace that file?"]


def test_two_windows_keep_each_others_settings(tmp_path):
    old, a, b = (tmp_path / name for name in ("old", "a", "b"))
    (tmp_path / "settings.json").write_text(json.dumps({"recent": [str(old)], "later": 1}))
    first, second = load_settings(tmp_path), load_settings(tmp_path)
    first.theme = "Dark"
    first.remember(a)
    save_settings(tmp_path, first)
    second.zoom = 1.5
    second.remember(b)
    save_settings(tmp_path, second)
    first.motion = False
    save_settings(tmp_path, first)
    merged = load_settings(tmp_path)
    assert (merged.theme, merged.zoom, merged.motion) == ("Dark", 1.5, False)
    assert merged.recent == [str(b), str(a), str(old)]
    assert json.loads((tmp_path / "settings.json").read_text())["later"] == 1


def test_undo_stops_at_what_was_saved(bench):
    document = bench.document
    document.edit(replace(document.scenario, title="a"), "typing")
    document.mark_saved(SCENARIO)
    document.edit(replace(document.scenario, title="ab"), "typing")
    document.undo()
    assert (document.scenario.title, document.modified) == ("a", False)


@pytest.mark.parametrize("answer", ["Yes", "No"])
def test_a_worksheets_key_is_asked_about_too(window, tmp_path, monkeypatch, answer):
    def reply():
        box = QApplication.activeModalWidget()
        asked.append(box.text())
        click(box.button(QMessageBox.StandardButton[answer]))

    asked, key = [], tmp_path / "week3-key.pdf"
    key.write_bytes(b"mine")
    monkeypatch.setattr(dialogs, "_typed_name", lambda *_: tmp_path / "week3")
    window.exports.exporter.ask_for_worksheet()
    QTimer.singleShot(0, reply)
    window.findChild(WorksheetDialog).chosen.emit()
    window.exports.finish()
    assert asked == ["The answer key goes to week3-key.pdf. Replace that file?"]
    assert key.read_bytes()[:4] == {"Yes": b"%PDF", "No": b"mine"}[answer]
    assert (tmp_path / "week3.pdf").exists() == (answer == "Yes")
