"""Every kind of scene, in small windows, at large zooms and in a presentation."""

from functools import cache
from types import SimpleNamespace

import pytest
from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QFont, QFontMetricsF

from tests.explain.transcripts import CASES
from tests.ui.hands import press, settle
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


def faults_of_stage(window, smallest):
    stage, prose = window.decode.stage.view, window.decode.story.prose
    places = stage.places
    boxes = [places.box_of(cell) for cell in stage.shown.picture.cells if cell.width]
    if not all(map(QRectF(stage.rect()).contains, boxes)):
        yield "the picture is clipped"
    if places.em < smallest:
        yield f"the picture's type is {places.em} px"
    if prose.verticalScrollBar().maximum():
        yield "the narration scrolls"


@pytest.mark.parametrize(
    ("width", "height", "zoom"), [(1366, 745, 1.5), (1920, 1057, 2), (800, 560, 1)]
)
def test_step_the_verdict_the_narration_and_the_stage_stay_in_view(window, width, height, zoom):
    page, faults = window.decode, set()
    window.bench.look.set_zoom(zoom)
    window.resize(width, height)
    needed = page.transport.buttons["forward"], page.design.verdict, page.story.prose, page.stage
    for scene in every_scene(window):
        faults |= {(scene, type(widget).__name__) for widget in needed if not is_in_view(widget)}
        faults |= {(scene, fault) for fault in faults_of_stage(window, 10 if zoom > 1 else 8)}
    assert not faults, str(sorted(faults))
    assert window.size() == QSize(width, height)
    assert window.pages.y() < 45 * zoom


@pytest.mark.parametrize("screen", [QSize(1024, 768), QSize(1366, 768)], ids=str)
def test_a_presentation_is_large(window, monkeypatch, screen):
    monkeypatch.setattr(window, "screen", lambda: SimpleNamespace(size=lambda: screen))
    monkeypatch.setattr(window, "setWindowState", lambda _: window.resize(screen))
    press(window, "F11")
    page, faults = window.decode, set()
    for scene in every_scene(window):
        assert all(map(is_in_view, (page.word.strip, page.stage, page.story.prose)))
        text = page.story.prose.document()
        # On the narrow screen, type shrinks to make room for a diagnosis beside the narration.
        is_crowded = screen.width() == 1024 and text.blockCount() > 1
        assert text.defaultFont().pixelSize() >= (18 if is_crowded else 24)
        faults |= {(scene, fault) for fault in faults_of_stage(window, 11)}
    assert not faults, str(sorted(faults))


def test_scenes_are_laid_out_with_the_widths_of_the_real_font(window):
    font, ratios = QFont(window.bench.look.font()), {}
    font.setPixelSize(100)
    for _ in every_scene(window):
        for cell in window.decode.stage.view.shown.picture.cells:
            if len(cell.text) > 5:
                real = QFontMetricsF(font).horizontalAdvance(cell.text)
                ratios[cell.text] = real / 100 / text_width(cell.text)
    assert {text: ratio for text, ratio in ratios.items() if not 0.88 < ratio < 1.08} == {}
