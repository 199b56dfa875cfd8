"""Every kind of scene, in small windows, and at large zooms."""

from functools import cache

import pytest
from PySide6.QtCore import QSize
from PySide6.QtGui import QFont, QFontMetricsF

from tests.explain.transcripts import CASES
from tests.picture.faults import faults_of
from tests.ui.hands import go, press, settle
from zerogui.picture.font import text_width
from zerogui.scenario.run import run_of


@cache
def one_of_each_kind():
    """For each case, the steps of the kinds that no earlier case has."""
    seen, found = set(), []
    for case in CASES.values():
        run = run_of(case.scenario)
        for encoder, trace in enumerate(filter(None, (run.trace.tree, run.encoding))):
            new = {type(step): at for at, step in enumerate(trace.steps) if type(step) not in seen}
            seen |= set(new)
            found += [(case.scenario, bool(encoder), new.values())] if new else []
    return found


def every_scene(window):
    document = window.bench.document
    for scenario, encoder, indices in one_of_each_kind():
        document.open(scenario)
        settle(window)
        window.decode.stepper.step_encoder(encoder)
        for index in indices:
            document.go(document.cursor.to(index))
            settle(window)
            yield type(document.cursor.step).__name__


def is_in_view(widget):
    return widget.isVisible() and widget.visibleRegion().boundingRect() == widget.rect()


def faults_of_pictures(window, smallest):
    stage, word = window.decode.stage.view, window.decode.word.strip
    for picture, room in ((stage.laid_out.picture, stage.room), (word.line.picture, word.room)):
        yield from faults_of(picture, room._replace(text=smallest))
    if window.decode.story.prose.verticalScrollBar().maximum():
        yield "the narration scrolls"


@pytest.mark.parametrize(
    ("width", "height", "zoom", "smallest"),
    [
        (1366, 700, 1, 13),
        (1024, 700, 1, 13),
        (800, 560, 1, 11),
        (1366, 745, 1.5, 17),
        (1920, 1057, 2, 22),
    ],
)
def test_step_the_verdict_the_narration_and_the_stage_stay_in_view(
    window, width, height, zoom, smallest
):
    page, faults = window.decode, set()
    window.bench.look.set_zoom(zoom)
    window.resize(width, height)
    needed = page.transport.buttons["forward"], page.design.verdict, page.story.prose, page.stage
    for scene in every_scene(window):
        faults |= {(scene, type(widget).__name__) for widget in needed if not is_in_view(widget)}
        faults |= {(scene, fault) for fault in faults_of_pictures(window, smallest)}
    assert not faults, str(sorted(faults))
    assert window.size() == QSize(width, height)
    assert window.pages.y() < 45 * zoom


def test_zoom_enlarges_the_text_in_pictures(window):
    window.resize(1366, 745)
    page = window.decode
    for address in ("t2/S2.2/S3", "t2/S4.2/S3.2.divide", "t2/S6"):
        go(window, address)
        sizes = []
        for _ in range(5):
            settle(window)
            pictures = page.stage.view.laid_out.picture, page.word.strip.line.picture
            sizes.append([min(c.size for c in each.cells if c.text) for each in pictures])
            press(window, "Ctrl++")
        press(window, "Ctrl+0")
        for each in zip(*sizes, strict=True):
            assert list(each) == sorted(each), address
            assert each[-1] > each[0]


def test_pictures_are_laid_out_with_the_widths_of_the_real_font(window):
    font, ratios = QFont(window.bench.look.font()), {}
    font.setPixelSize(100)
    for _ in every_scene(window):
        for cell in window.decode.stage.view.laid_out.picture.cells:
            if len(cell.text) > 5:
                real = QFontMetricsF(font).horizontalAdvance(cell.text)
                ratios[cell.text] = real / 100 / text_width(cell.text)
    assert {text: ratio for text, ratio in ratios.items() if not 0.9 < ratio < 1.03} == {}
