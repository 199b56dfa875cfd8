"""`python -m tests.screenshots` remakes the pictures in docs/images from the real window."""

import os
import tempfile
from dataclasses import replace
from pathlib import Path

from PySide6.QtWidgets import QApplication

from tests.ui.hands import click, go, settle
from zerogui.codes.design import Design
from zerogui.lab.damage import Damage
from zerogui.scenario.scenario import Scenario, worked_example
from zerogui.ui.shell.window import Window

IMAGES = Path(__file__).parent.parent / "docs" / "images"


def decode(window):
    go(window, "t2/S4.2/S3.2.bucket#2")


def debugging(window):
    window.bench.look.set_theme("Dark")
    window.bench.document.open(replace(worked_example(), received=Damage((30,), (2, 7, 8))))
    settle(window)
    window.decode.commands.where_wrong.trigger()
    window.decode.inspector.show_tab("Errors")


def channel(window):
    window.show_page("Channel")


def stress(window):
    window.bench.document.open(Scenario(Design(6, 1, "I"), "010011"))
    window.show_page("Stress test")


def designs(window):
    window.show_page("Designs")


def metric(window):
    window.show_page("Metric")


def lesson(window):
    page = window.show_page("Lessons")
    click(page.tiles[3].start)
    settle(window)
    page.tour.go(2)


def take(scene):
    with tempfile.TemporaryDirectory() as folder:
        window = Window(Path(folder))
        window.files.may_leave = lambda: True
        window.bench.look.motion = False
        window.bench.look.set_theme("Light")
        window.resize(1366, 768)
        window.show()
        scene(window)
        settle(window)
        window.grab().save(str(IMAGES / f"{scene.__name__}.png"))
        window.close()


if __name__ == "__main__":
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QApplication([])
    application.setStyle("Fusion")
    IMAGES.mkdir(exist_ok=True)
    for each in (decode, debugging, channel, stress, designs, metric, lesson):
        take(each)
