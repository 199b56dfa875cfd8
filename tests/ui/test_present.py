"""Presenting, with the keys that a clicker sends."""

import json
import os
import shutil
import subprocess
import sys

import pytest
from PySide6.QtCore import ClassInfo, QObject, QPoint, Qt, Slot

from tests.lessons.claims import COURSE
from tests.lessons.test_ready_lecture import lecture
from tests.ui.hands import click, press, settle
from zerogui.assets import resource
from zerogui.cli import main
from zerogui.drawing import slide
from zerogui.drawing.pages import exhibit_of
from zerogui.drawing.projection import pictures_of
from zerogui.picture.room import screen
from zerogui.session.lecture import READY_LECTURE
from zerogui.session.slideshow import Slideshow
from zerogui.ui.export import exporter
from zerogui.ui.present.awake import screen_kept_on


class Lecturer:
    def __init__(self, window, qtbot):
        self.window, self._qtbot = window, qtbot

    @property
    def slides(self):
        return self.window.presenter.presentation and self.window.presenter.presentation.slides

    @property
    def show(self):
        return self.window.presenter.presentation.projection.show

    @property
    def texts(self):
        return [cell.text for cell in self.slides.slide.picture.cells if cell.text]

    def press(self, *keys):
        for key in keys:
            front = self.slides or self.window
            self._qtbot.waitUntil(front.isActiveWindow)
            press(front, key)
        settle(self.window)

    def open_the_lecture(self):
        self.window.lectures.open(resource(READY_LECTURE))
        settle(self.window)


@pytest.fixture
def lecturer(window, qtbot):
    yield Lecturer(window, qtbot)
    window.presenter.end()


def test_every_key_of_a_clicker(lecturer):
    lecturer.press("F11")
    first = lecturer.texts
    assert first[0] == "Compare the lengths"
    assert lecturer.slides.isFullScreen()
    assert not lecturer.slides.bar.isVisible()
    lecturer.press("PgDown", "Right", "Down", "Space")
    assert lecturer.show.step == "t1/S2.2/S3"
    lecturer.press("PgUp", "Left", "Up", "Up", "Up")
    assert lecturer.texts == first
    for key in (".", "b"):
        lecturer.press(key)
        assert lecturer.slides.grab().toImage().pixelColor(400, 300).name() == "#000000"
        lecturer.press("PgDown")
        assert (lecturer.slides.slide.blank, lecturer.texts) == (False, first)


def test_f5_and_esc_in_turn_come_back_to_the_same_slide_and_play_nothing(lecturer):
    session = lecturer.window.bench.session
    lecturer.press("F5")
    assert session.stepper.playing
    lecturer.press("Esc")
    assert not session.stepper.playing
    lecturer.press("F11", "PgDown", "e")
    shown = lecturer.texts
    lecturer.press("F5", "Esc")
    assert not lecturer.slides
    assert not session.document.modified
    assert session.view.title == shown[0]
    lecturer.press("F5")
    assert (lecturer.texts, session.stepper.playing) == (shown, False)


def test_one_key_shows_every_page_of_the_ready_lecture(lecturer):
    lecturer.open_the_lecture()
    builder = lecturer.window.lectures.lecture
    assert (builder.path, builder.unsaved_work) == (None, None)
    lecturer.press("F5")
    room = lecturer.window.presenter.presentation.projection.room
    assert room[:2] == lecturer.slides.size().toTuple()
    for picture in pictures_of(Slideshow(lecture()), room):
        assert lecturer.slides.slide.picture == picture
        lecturer.press("PgDown")
    assert lecturer.show.closing
    lecturer.press("PgUp", "Esc")
    assert (builder.index, builder.unsaved_work) == (len(lecture().stops) - 1, None)


def test_a_lesson_ends_on_a_closing_slide(lecturer):
    lecturer.window.files.open(COURSE["sum"])
    settle(lecturer.window)
    lecturer.press("F5", "End", "PgDown")
    player = lecturer.window.bench.session.player
    assert lecturer.texts[0] == player.lesson.outline.title
    lecturer.press("Esc")
    assert player.index == len(player.lesson.stops) - 1


def test_clicks_and_buttons_ask_what_if(lecturer):
    def click_on(target, across=0.5):
        cell = next(each for each in lecturer.slides.slide.picture.cells if each.target == target)
        click(lecturer.slides.slide, QPoint(int(cell.x + across * cell.width), int(cell.middle)))
        settle(lecturer.window)
        return lecturer.show.view.run.received[:8]

    lecturer.press("F11")
    assert click_on(("column", 0)) == "10001010"
    assert click_on(("column", 1), 0.95) == "10000101"
    assert click_on(("bucket", 1)) == "01000010"
    lecturer.slides.show_bar()
    bar = lecturer.slides.bar
    assert bar.verdict.text() == "! Will detect, not correct"
    assert lecturer.slides.rect().contains(bar.geometry())
    assert all(each.toolTip().endswith(")") for each in bar.buttons.values())
    click(bar.buttons["Reset"])
    lecturer.press("Space")
    assert (lecturer.show.edited, lecturer.show.step) == (None, "t2/S2.1")
    lecturer.press("f", "+")
    assert "needs the sent word" in bar.refusal.text()


@pytest.mark.parametrize("page", ["Channel", "Designs", "Metric", "Lessons"])
def test_the_page_on_show_is_presented(lecturer, page):
    lecturer.window.show_page(page)
    settle(lecturer.window)
    lecturer.press("F11")
    assert (lecturer.show.view is None) == (page != "Lessons")
    assert len(lecturer.texts) > 8
    lecturer.press(*["PgDown"] * 17)
    assert lecturer.show.closing


def test_the_bar_keeps_its_buttons_still_and_covers_no_text(lecturer):
    lecturer.press("F11", "PgDown")
    lecturer.slides.show_bar()
    bar = lecturer.slides.bar
    places = [each.geometry() for each in bar.buttons.values()]
    lecturer.press("-")
    lecturer.slides.show_bar()
    assert bar.verdict.isVisible()
    assert [each.geometry() for each in bar.buttons.values()] == places
    cells = lecturer.slides.slide.picture.cells
    assert max(cell.y + cell.height for cell in cells if cell.text) <= bar.y() + 1
    lecturer.press("B")
    assert not bar.isVisible()


def test_a_stress_test_is_run_once_and_long_before_its_slide(lecturer, monkeypatch):
    runs, lecture = [], lecturer.window.lectures.lecture
    monkeypatch.setattr(slide, "exhibit_of", lambda stop: runs.append(stop) or exhibit_of(stop))
    lecturer.window.bench.session.set_design(5, 1)
    for page in (None, None, None, {"look": "stress", "values": {"seed": 77}}):
        lecture.add_view(page)
    lecturer.window.bench.session.player.start(lecture.lesson)
    lecturer.press("F11")
    assert len(runs) == 1
    lecturer.press("PgDown", "PgDown", "PgDown")
    assert (len(runs), "Decode every nearby word" in lecturer.texts) == (1, True)


def test_the_slide_follows_the_size_of_its_window(lecturer):
    lecturer.press("F11")
    lecturer.slides.resize(1920, 1080)
    settle(lecturer.window)
    picture = lecturer.slides.slide.picture
    assert (picture[:2], min(c.size for c in picture.cells if c.text)) == ((1920, 1080), 27)


def test_leaving_full_screen_ends_it(lecturer):
    lecturer.press("F11")
    lecturer.slides.setWindowState(Qt.WindowState.WindowNoState)
    assert lecturer.window.presenter.presentation is None


TWO_SCREENS = """
import json, sys
from pathlib import Path
from PySide6.QtWidgets import QApplication
application = QApplication(["zerogui", "-platform", "offscreen:configfile=screens.json"])
from tests.ui.hands import click, press, settle
from zerogui.assets import resource
from zerogui.ui.shell.window import Window

window = Window(Path("state"))
window.show()
window.presenter.start_after(window.lectures.saver.opened)
window.lectures.open(resource("lecture.lesson"))

def report():
    settle(window)
    shown = window.presenter.presentation
    titles = [view.picture.cells[0].text for view in (shown.slides.slide, shown.speaker.following)]
    screens = [each.screen().name() for each in (shown.slides, shown.speaker)]
    size, notes = shown.slides.slide.picture[:2], shown.speaker.notes.toPlainText()
    print(json.dumps([*screens, size, *titles, notes[:9]]))
    return shown.speaker

stops = report().stops
click(stops.viewport(), stops.visualItemRect(stops.item(5)).center())
press(report(), "s")
report()
window.close()
"""


def test_two_screens(tmp_path, pytestconfig):
    screens = [
        {"name": "laptop", "x": 0, "y": 0, "width": 1366, "height": 768},
        {"name": "projector", "x": 1366, "y": 0, "width": 1024, "height": 768},
    ]
    usual = {"logicalDpi": 96, "logicalBaseDpi": 96, "dpr": 1}
    (tmp_path / "screens.json").write_text(json.dumps({"screens": [s | usual for s in screens]}))
    environment = os.environ | {"PYTHONPATH": str(pytestconfig.rootpath)}
    done = subprocess.run(
        [sys.executable, "-c", TWO_SCREENS],
        cwd=tmp_path,
        env=environment,
        capture_output=True,
        text=True,
        check=False,
    )
    titles = [stop.title for stop in lecture().stops]
    assert [json.loads(line) for line in done.stdout.splitlines()] == [
        ["projector", "laptop", [1024, 768], *titles[:2], "Minute 0:"],
        ["projector", "laptop", [1024, 768], *titles[5:7], "Minute 9:"],
        ["laptop", "projector", [1366, 768], *titles[5:7], "Minute 9:"],
    ], done.stderr


def test_the_file_menu_saves_the_lecture_as_slides(lecturer, tmp_path, monkeypatch):
    monkeypatch.setattr(exporter, "ask_where_to_save", lambda *_, **__: tmp_path / "a.pdf")
    lecturer.open_the_lecture()
    lecturer.window.lectures.lecture.choose(5)
    next(a for a in lecturer.window.file_menu.actions() if "lides" in a.text()).trigger()
    settle(lecturer.window)
    pages = (tmp_path / "a.pdf").read_bytes().count(b"/Type /Page\n")
    assert pages == len(list(pictures_of(Slideshow(lecture()), screen(1920, 1080))))


@pytest.mark.parametrize("name", ["a.lesson", "a.zerogui"])
def test_the_command_names_a_fault_before_any_window_opens(tmp_path, capsys, name):
    (tmp_path / name).write_text("{")
    assert main(["present", str(tmp_path / name)]) == 2
    assert name in capsys.readouterr().err


@pytest.mark.skipif(
    sys.platform != "linux" or not shutil.which("dbus-daemon"), reason="needs D-Bus"
)
def test_the_screen_saver_is_asked_to_stay_off_until_the_end(qtbot, tmp_path, monkeypatch):
    from PySide6.QtDBus import QDBusConnection

    @ClassInfo({"D-Bus Interface": "org.freedesktop.ScreenSaver"})
    class ScreenSaver(QObject):
        @Slot(str, str)
        def Inhibit(self, program, _):  # noqa: N802 - its name on the bus
            asked.append(program)

    def clients():
        return sum(name[0] == ":" for name in bus.interface().registeredServiceNames().value())

    asked, saver = [], ScreenSaver()
    command = ["dbus-daemon", "--session", "--print-address", f"--address=unix:tmpdir={tmp_path}"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as daemon:
        try:
            address = daemon.stdout.readline().strip()
            monkeypatch.setenv("DBUS_SESSION_BUS_ADDRESS", address)
            bus = QDBusConnection.connectToBus(address, "desktop")
            slots = QDBusConnection.RegisterOption.ExportAllSlots
            bus.registerObject("/org/freedesktop/ScreenSaver", saver, slots)
            bus.registerService("org.freedesktop.ScreenSaver")
            with screen_kept_on():
                qtbot.waitUntil(lambda: asked == ["zerogui"])
                assert clients() == 2
            qtbot.waitUntil(lambda: clients() == 1)
        finally:
            QDBusConnection.disconnectFromBus("desktop")
            daemon.terminate()
