"""`python -m tests.screenshots` remakes the pictures in docs/images from the real window."""

import os
import tempfile
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtGui import QColor, QImage, QPainter
from PySide6.QtWidgets import QApplication

from tests.ui.hands import click, go, settle
from zerogui.assets import resource
from zerogui.codes.design import Design
from zerogui.drawing.projection import Projection
from zerogui.lessons import file
from zerogui.picture.colours import LIGHT
from zerogui.picture.room import screen
from zerogui.scenario.scenario import Scenario
from zerogui.session.lecture import READY_LECTURE
from zerogui.session.slideshow import Slideshow
from zerogui.ui.shell.window import Window
from zerogui.ui.widgets.painter import PicturePainter

IMAGES = Path(__file__).parent.parent / "docs" / "images"


def decode(window):
    go(window, "t2/S4.2/S3.2.divide")


def debugging(window):
    window.bench.look.set_theme("Dark")
    window.bench.document.open(Scenario(Design(8, 2, "I"), "00101001", "01010010010001001001010"))
    settle(window)
    window.decode.commands.why.trigger()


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
    click(page.tiles[2].start)
    settle(window)
    page.tour.player.go(1)
    window.bench.session.check(["8", "10"])


@contextmanager
def opened(width=1366, height=768):
    with tempfile.TemporaryDirectory() as folder:
        window = Window(Path(folder))
        window.files.may_leave = lambda: True
        window.bench.look.motion = False
        window.bench.look.set_theme("Light")
        window.resize(width, height)
        window.show()
        yield window
        window.close()


def take(scene):
    with opened() as window:
        scene(window)
        settle(window)
        window.grab().save(str(IMAGES / f"{scene.__name__}.png"))


def slide():
    """The ready lecture's slide on dividing the fingerprints."""
    lecture = file.load(resource(READY_LECTURE))
    stop = [each.title for each in lecture.stops].index("Divide the fingerprints")
    picture = Projection(Slideshow(lecture).jump(stop), screen(1920, 1080)).picture.scaled(2 / 3)
    image = QImage(1280, 720, QImage.Format.Format_RGB32)
    image.fill(QColor(LIGHT.card))
    with QPainter(image) as painter:
        PicturePainter(painter, LIGHT).paint(picture)
    image.save(str(IMAGES / "slide.png"))


if __name__ == "__main__":
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QApplication([])
    application.setStyle("Fusion")
    IMAGES.mkdir(exist_ok=True)
    for each in (decode, debugging, channel, stress, designs, metric, lesson):
        take(each)
    slide()
