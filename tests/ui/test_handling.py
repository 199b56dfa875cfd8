"""The ladder, the lens, the pace and the design's controls, with real clicks and keys."""

import sys

import pytest
from PySide6.QtCore import QEvent, QRectF, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QAbstractSlider,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QScrollBar,
    QWidget,
)

from tests.reference import EXAMPLE_DATA, EXAMPLE_RECEIVED, EXAMPLE_SENT
from tests.ui.hands import click, every_page, go, press, scroll, settle, type_into
from tests.ui.legibility import faults_in
from tests.ui.test_decode_page import step
from zerogui.codes.design import Design
from zerogui.lab.damage import Damage
from zerogui.picture import styles
from zerogui.scenario.scenario import Scenario
from zerogui.ui.shell.settings import load_settings


def painted(view, style):
    """The boxes that a view paints in that style."""
    cells = (cell for cell in view.line.picture.cells if cell.style.edge == style.edge)
    return [QRectF(*cell[:4]) for cell in cells if cell.style.ink == style.ink]


def test_a_click_on_a_rung_goes_there(window):
    strip = window.decode.word.strip
    press(window, "End")
    settle(window)
    rung = next(cell for cell in strip.line.picture.cells if cell.text.startswith("✓ Z₁"))
    click(strip, QRectF(*rung[:4]).center().toPoint())
    assert step(window) == "t1/S4.2"


def test_bit_against_bit_marks_the_bits_that_differ(window):
    strip = window.decode.word.strip
    assert painted(strip, styles.BAD) == []
    click(window.decode.word.compare)
    marked = [int(strip.ruler.column_at(box.center().x())) for box in painted(strip, styles.BAD)]
    assert marked == [at for at in range(34) if EXAMPLE_SENT[at] != EXAMPLE_RECEIVED[at]]


@pytest.mark.parametrize("k", [11, 64, 4096])
def test_a_word_fills_the_width_with_every_error_marked(window, k):
    strip, damage = window.decode.word.strip, Damage((1, k // 2, k), (3,))
    window.bench.document.open(Scenario(Design(k, 4, "I"), ("1100" * k)[:k], damage))
    settle(window)
    marks = painted(strip, styles.INSERTED), painted(strip, styles.DELETED)
    assert list(map(len, marks)) == [3, 1]
    assert all(0 < box.left() < box.right() - 6 < strip.width() for box in marks[0] + marks[1])
    assert strip.ruler.x_of(strip.ruler.columns) == pytest.approx(strip.width(), abs=strip.em)


def test_the_pace_is_key_steps_at_first_and_is_remembered(window, tmp_path):
    press(window, "Right")
    press(window, "Right", "Right")
    assert step(window) == "t2/S2.2/S3"
    press(window, "Left", "Ctrl+K", "Right")
    assert step(window) == "t2/S2.2/S1.key"
    window.close()
    assert load_settings(tmp_path / "state").every_step


def test_no_control_without_the_focus_heeds_the_wheel(window):
    def value_of(control):
        return control.currentIndex() if isinstance(control, QComboBox) else control.value()

    tried = 0
    for page in every_page(window):
        for control in window.findChildren(QWidget):
            turns = isinstance(control, QAbstractSpinBox | QComboBox | QAbstractSlider)
            if turns and control.isVisible() and not isinstance(control, QScrollBar):
                control.clearFocus()
                before, tried = value_of(control), tried + 1
                for notches in (-1, 1):
                    scroll(control, control.rect().center(), notches)
                    assert value_of(control) == before, (page, control.accessibleName())
    assert tried > 15


def test_bits_that_were_cut_return_when_k_is_raised(window):
    k, document = window.decode.design.k, window.bench.document
    k.setFocus()
    for notches, data in ((-1, EXAMPLE_DATA[:13]), (1, EXAMPLE_DATA)):
        for _ in range(3):
            scroll(k, k.rect().center(), notches)
        assert document.scenario.data == data


@pytest.mark.parametrize("name", ["k", "t"])
def test_undo_works_while_a_number_has_the_focus(window, name):
    box, before = getattr(window.decode.design, name), window.bench.document.scenario.design
    type_into(box, 3)
    assert window.bench.document.scenario.design != before
    press(window, "Ctrl+Z")
    assert (window.bench.document.scenario.design, box.hasFocus()) == (before, True)


@pytest.mark.parametrize("name", ["k", "t"])
def test_spinning_a_number_undoes_as_one_edit(window, name):
    box, before = getattr(window.decode.design, name), window.bench.document.scenario.design
    box.setFocus()
    for _ in range(3):
        scroll(box, box.rect().center(), 1)
    assert getattr(window.bench.document.scenario.design, name) == getattr(before, name) + 3
    press(window, "Ctrl+Z")
    assert window.bench.document.scenario.design == before


def test_a_cursor_on_the_outermost_level_stays_on_it(window):
    type_into(window.decode.design.t, 3)
    settle(window)
    assert step(window) == "t3/S1"
    go(window, "t2/S1")
    type_into(window.decode.design.t, 4)
    settle(window)
    assert step(window) == "t2/S1"


@pytest.mark.parametrize("width", [800, 1024, 1366])
def test_no_control_moves_when_the_verdict_changes(window, width):
    window.resize(width, 700)
    design, places = window.decode.design, set()
    for received in (Damage(), Damage((1,)), Damage((1, 1)), "001010101010"):
        window.bench.document.open(Scenario(Design(6, 1, "I"), "010011", received))
        settle(window)
        places.add((design.t.x(), design.verdict.geometry().right()))
        assert list(faults_in(window)) == []
    assert design.verdict.text().startswith("✗")
    assert len(places) == 1


def test_a_stray_letter_gets_advice_that_fits(window):
    type_into(window.decode.design.information, "01x1")
    advice = window.decode.design.problem.text()
    assert ("column 3" in advice, "“text”" in advice, "comment" in advice) == (True, True, False)


def test_the_button_that_hides_the_options_shows_when_one_is_set(window):
    design = window.decode.design
    assert design.more.text() == "More"
    click(design.more)
    type_into(design.options.radius, 1)
    design.options.close()
    assert design.more.text() == "ρ = 1"


@pytest.mark.skipif(sys.platform != "linux", reason="the scan code is that of X11")
def test_the_b_key_sets_a_breakpoint_on_a_russian_layout(window):
    window.resize(1366, 768)
    settle(window)
    plain, key = Qt.KeyboardModifier.NoModifier, "\N{CYRILLIC CAPITAL LETTER I}"
    event = QKeyEvent(QEvent.Type.KeyPress, ord(key), plain, 56, 0, 0, key.lower())
    QApplication.sendEvent(window.decode.inspector.listing, event)
    assert len(window.bench.document.scenario.breakpoints) == 1
