import re
from dataclasses import asdict

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QAbstractButton, QApplication, QLabel, QWidget

from tests.ui.hands import every_page, press, settle
from tests.ui.legibility import faults_in
from zerogui.codes.design import Design
from zerogui.lab.damage import Damage
from zerogui.picture.colours import THEMES
from zerogui.scenario.scenario import Scenario, worked_example

SMALL = Scenario(Design(6, 1, "I"), "010011", Damage((2,)))
SYMBOLS = Scenario(Design(6, 3, "S", 3, 3, 2), "111001", "1000011010010110110000111")
LONG = Scenario(Design(4096, 3, "M"), "0010" * 1024, Damage((900, 4100), (12,)))


@pytest.mark.parametrize("zoom", [1, 2])
def test_no_text_is_clipped_or_overlaps_on_any_page(window, zoom):
    window.bench.document.edit(SMALL)
    window.bench.look.set_zoom(zoom)
    assert [(page, fault) for page in every_page(window) for fault in faults_in(window)] == []
    assert (window.width(), window.height()) == (1024, 768)


def test_no_page_needs_scrolling_at_1024_by_768(window):
    window.bench.document.edit(SMALL)
    window.resize(1024, 745)  # less a title bar
    for page in every_page(window):
        area = window.pages.currentWidget()
        assert area.widget().size() == area.size(), page


@pytest.mark.parametrize("scenario", [worked_example(), SYMBOLS, LONG], ids=["I", "S", "long"])
@pytest.mark.parametrize("zoom", [1, 2])
def test_nor_at_any_step(window, scenario, zoom):
    document, faults = window.bench.document, set()
    document.edit(scenario)
    window.bench.look.set_zoom(zoom)
    settle(window)
    steps = document.cursor.trace.steps
    for index in {type(step): index for index, step in enumerate(steps)}.values():
        document.go(document.cursor.to(index))
        settle(window)
        faults |= set(faults_in(window))
        assert not window.decode.story.prose.verticalScrollBar().maximum() or zoom > 1
    # A polynomial can be of any length. It ends in an ellipsis, and its tool tip has the rest.
    assert {fault for fault in faults if not re.search("listing.*z³' is cut", fault)} == set()


def test_the_search_finds_what_it_is_for(window):
    window.decode.design.verdict.setFixedWidth(40)
    window.decode.word.hint.set_text("word " * 200)
    settle(window)
    stray = QLabel("stray", window.decode.word)
    stray.setGeometry(window.decode.word.strip.geometry())
    stray.show()
    found = " ".join(faults_in(window))
    assert all(fault in found for fault in ("is clipped", "is cut short", "overlaps 'stray'"))


def contrast(one, other):
    """By WCAG 2."""

    def luminance(colour):
        channels = (int(colour[at : at + 2], 16) / 255 for at in (1, 3, 5))
        r, g, b = (c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels)
        return 0.2126 * r + 0.7152 * g + 0.0722 * b

    low, high = sorted(map(luminance, (one, other)))
    return (high + 0.05) / (low + 0.05)


@pytest.mark.parametrize("theme", THEMES)
def test_text_has_a_contrast_of_4_5(theme):
    assert contrast("#767676", "#ffffff") == pytest.approx(4.54, abs=0.01)
    colours = asdict(THEMES[theme])
    series, fills = colours.pop("series"), [name for name in colours if name.endswith("_fill")]
    inks = ("accent", "inserted", "deleted", "good", "warning", "bad")
    grounds = ("card", "window", "idle", "accent_fill")
    pairs = [(ink, ground) for ink in (*inks, "muted", "text") for ground in grounds]
    pairs += [(ink, f"{ink}_fill") for ink in inks] + [("text", fill) for fill in fills]
    pairs += [("on_accent", "accent")]
    assert [(a, b) for a, b in pairs if contrast(colours[a], colours[b]) < 4.5] == []
    assert min(contrast(ink, colours["card"]) for ink in series) >= 4.5


def test_tab_reaches_every_control_and_each_has_a_name(window):
    window.bench.document.edit(SMALL)
    for page in every_page(window):
        reached = set()
        for _ in range(80):
            press(window, "Tab")
            reached.add(QApplication.focusWidget())
        controls = {
            widget.focusProxy() or widget
            for widget in window.findChildren(QWidget)
            if widget.isVisible() and widget.isEnabled()
            if (widget.focusProxy() or widget).focusPolicy() & Qt.FocusPolicy.TabFocus
        }
        assert controls - reached == set(), page
        texts = {w: w.text() if isinstance(w, QAbstractButton) else "" for w in reached}
        assert [w for w in reached if not (w.accessibleName() or texts[w])] == [], page
