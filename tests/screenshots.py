"""`python -m tests.screenshots` remakes the pictures in docs/images from the real window."""

import os
import tempfile
from contextlib import contextmanager
from pathlib import Path

from PIL import Image
from PySide6.QtWidgets import QApplication

from tests.ui.hands import click, go, settle
from zerogui.codes.design import Design
from zerogui.scenario.scenario import Scenario
from zerogui.ui.shell.window import Window
from zerogui.ui.widgets.motion import Motion

IMAGES = Path(__file__).parent.parent / "docs" / "images"
MOVING_FRAMES, MOVING_MS, STILL_MS = 5, 90, 2400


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
    page.tour.player.go(3)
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


def frames_of_a_step(window):
    """The motions are set by hand, so that the frames do not depend on the machine's speed."""
    motions = [each for each in window.findChildren(Motion) if each.share < 1]
    for motion in motions:
        motion.pause()
    for frame in range(1, MOVING_FRAMES + 1) if motions else [MOVING_FRAMES]:
        for motion in motions:
            motion.setCurrentTime(motion.duration() * frame // MOVING_FRAMES)
        settle(window)
        image = Image.fromqpixmap(window.decode.grab()).convert("RGB")
        yield image, STILL_MS if frame == MOVING_FRAMES else MOVING_MS


def animate():
    """The key steps of the opening decode."""
    with opened(1100, 700) as window:
        settle(window)
        window.bench.look.motion = True
        frames = list(frames_of_a_step(window))
        while not window.bench.document.cursor.at_end:
            window.decode.stepper.step(+1)
            frames += frames_of_a_step(window)
    images, durations = zip(*frames, strict=True)
    path = IMAGES / "opening.webp"
    images[0].save(path, append_images=images[1:], duration=durations, quality=80, save_all=True)


if __name__ == "__main__":
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QApplication([])
    application.setStyle("Fusion")
    IMAGES.mkdir(exist_ok=True)
    for each in (decode, debugging, channel, stress, designs, metric, lesson):
        take(each)
    animate()
