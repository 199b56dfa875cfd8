"""The demonstration, with real clicks and keys."""

import random
from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tests.reference import EXAMPLE_DATA, EXAMPLE_RECEIVED, EXAMPLE_SENT, distance
from tests.ui import hands
from tests.ui.hands import cell, choose, click, go, press, settle, type_into
from zerogui import build_code
from zerogui.codes.design import Design
from zerogui.lab.damage import Damage
from zerogui.scenario.scenario import Scenario, worked_example
from zerogui.trace.address import address_of
from zerogui.ui.words.paste_dialog import PasteDialog


def received(window):
    settle(window)
    return window.bench.document.run.received


def verdict(window):
    settle(window)
    return window.decode.design.verdict.text()


def step(window):
    return address_of(window.bench.document.cursor)


def test_it_opens_on_the_worked_example(window):
    page = window.decode
    assert (received(window), step(window)) == (EXAMPLE_RECEIVED, "t2/S1")
    assert page.word.hint.text.startswith("n = 34, r = 18 · corrects 2, detects 3")
    assert verdict(window) == "✓ Will correct 2 errors"
    assert "213" in page.word.strip.tip_at(cell(page.word.strip, 22.5, "sent").toPointF())


def test_the_whole_demonstration(window):
    design, strip = window.decode.design, window.decode.word.strip
    type_into(design.information, "010011")
    type_into(design.t, 1)
    click(window.decode.word.reset_button)
    sent = received(window)
    assert (design.k.value(), sent[:8], verdict(window)) == (6, "01001101", "✓ Will find no errors")

    click(strip, cell(strip, 0))
    assert (received(window), verdict(window)) == ("0" + sent, "✓ Will correct 1 error")
    click(strip, cell(strip, len(sent) + 1))
    assert (received(window), verdict(window)) == (f"0{sent}0", "! Will detect, not correct")
    assert "up to 2 are always detected" in design.promise.text
    press(window, "Ctrl+Z")
    assert received(window) == "0" + sent
    press(window, "Ctrl+Y")
    assert received(window) == f"0{sent}0"

    click(window.decode.word.reset_button)
    settle(window)
    click(strip, cell(strip, 2.5))
    assert received(window) == sent[:2] + sent[3:]
    click(strip, cell(strip, 2.5))
    assert received(window) == sent
    click(strip, cell(strip, 1.5))
    assert received(window) == sent
    assert "Ones cannot be edited" in window.decode.word.hint.text


def test_the_verdict_admits_a_miscorrection(window):
    other = build_code(6, 1).encode("001011")
    window.bench.document.edit(Scenario(Design(6, 1), "010011", other))
    assert verdict(window) == "✗ Will end on another codeword"
    press(window, "Ctrl+End")
    assert verdict(window) == "✗ Decoded to another codeword"


def test_editing_by_keyboard(window):
    click(window.decode.word.reset_button)
    window.decode.word.strip.setFocus()
    for key, expected in [
        ("0", "0" + EXAMPLE_SENT),
        ("End", "0" + EXAMPLE_SENT),
        ("0", f"0{EXAMPLE_SENT}0"),
        ("Backspace", "0" + EXAMPLE_SENT),
        ("Backspace", "0" + EXAMPLE_SENT),
        ("Home", "0" + EXAMPLE_SENT),
        ("Del", EXAMPLE_SENT),
        ("Del", EXAMPLE_SENT[1:]),
        ("1", EXAMPLE_SENT[1:]),
    ]:
        press(window, key)
        assert received(window) == expected
    assert "Ones cannot be edited" in window.decode.word.hint.text


def test_dragging_and_scrolling_a_bucket(window):
    go(window, "t2/S4.2/S1")
    plot = window.decode.stage.view
    hands.scroll(plot.viewport(), hands.bucket(plot, 2), -1)
    assert received(window) == "010010100101110" + EXAMPLE_SENT[16:]
    assert step(window) == "t2/S4.2/S1"
    start = hands.bucket(plot, 6)
    QTest.mousePress(plot.viewport(), hands.LEFT, pos=start)
    for rise in (round(zeros * plot._stride) + 2 for zeros in (1, 2)):
        QTest.mouseMove(plot.viewport(), start - QPoint(0, rise))
        settle(window)
    QTest.mouseRelease(plot.viewport(), hands.LEFT, pos=start - QPoint(0, rise))
    assert received(window).startswith("01001010010100110")
    press(window, "Ctrl+Z")
    assert received(window) == "010010100101110" + EXAMPLE_SENT[16:]


def test_bits_buckets_and_sentences_light_each_other(window):
    go(window, "t2/S4.2/S3.2.undo")
    page = window.decode
    QTest.mouseMove(page.word.strip, cell(page.word.strip, 2.5))
    assert page.stage.view.lit == 2
    assert page.story.prose.extraSelections()[0].cursor.selectedText() == "bucket 2"
    QTest.mouseMove(page.stage.view.viewport(), hands.bucket(page.stage.view, 1))
    assert (page.word.strip.lit.start, page.word.strip.lit.stop) == (0, 2)


def test_random_errors_in_a_part(window):
    options = window.decode.word.options
    click(window.decode.word.more)
    type_into(options.count, 3)
    choose(options.kind, "insertions only")
    choose(options.part, "check X₁")
    click(options.make)
    options.close()
    word = received(window)
    assert (len(word), distance(word, EXAMPLE_SENT), word[:19]) == (37, 3, EXAMPLE_SENT[:19])


def test_stepping_keys(window):
    press(window, "Ctrl+K")
    for key, expected in [
        ("Right", "t2/S2.1"),
        ("PgDown", "t2/S2.2"),
        ("F8", "t2/S3"),
        ("F7", "t1/S1"),
        ("Shift+F8", "t2/S4"),
        ("Left", "t1/S6"),
        ("End", "t2/S6"),
        ("Ctrl+E", "t2/E1"),
        ("Ctrl+E", "t2/S1"),
    ]:
        press(window, key)
        assert step(window) == expected


def test_play_stops_at_a_breakpoint(window, qtbot):
    page = window.decode
    click(
        page.inspector.listing, page.inspector.listing.row_box(5).topLeft().toPoint() + QPoint(6, 6)
    )
    page.stepper.set_speed(1000)
    click(page.transport.buttons["play"])
    qtbot.waitUntil(lambda: not page.commands.play.isChecked(), timeout=30_000)
    assert step(window) == "t1/S4"
    press(window, "F9")
    assert step(window) == "t2/S4"
    press(window, "Ctrl+Shift+B", "Home", "F9")
    assert step(window) == "t2/S4"
    press(window, "Shift+F9")
    assert step(window) == "t2/S1"


def test_the_cursor_returns_to_its_step_when_that_exists_again(window):
    go(window, "t2/S4.2/S3.2.euclid")
    strip = window.decode.word.strip
    for _ in range(3):
        click(strip, cell(strip, 0))
        settle(window)
    assert step(window) == "t2/S1.1"
    press(window, "Ctrl+Z", "Ctrl+Z", "Ctrl+Z")
    settle(window)
    assert step(window) == "t2/S4.2/S3.2.euclid"


def test_a_choice_that_cannot_work_says_why_and_keeps_the_entry(window):
    design = window.decode.design
    type_into(design.information, "01x1")
    assert "column 3" in design.problem.text()
    assert design.information.text() == "01x1"
    type_into(design.information, "1" * 60)
    type_into(design.t, 1)
    choose(design.base, "W")
    assert "4194304" in design.problem.text()
    assert design.base.currentData() == "W"
    type_into(design.k, 3)
    assert (design.problem.isVisible(), window.bench.document.scenario.data) == (False, "111")
    type_into(design.k, 5)
    assert design.information.text() == "1111 1"  # the bits that were cut come back


@pytest.mark.parametrize(
    ("pasted", "data"),
    [("# title 1\r\n01\r\n10", "0110"), ("01" * 20_000, "01" * 20_000)],
    ids="ab",
)
def test_pasting_information(window, pasted, data):
    QApplication.clipboard().setText(pasted)
    window.decode.design.information.setFocus()
    press(window, "Ctrl+A", "Ctrl+V")
    assert window.bench.document.scenario.data == data


def test_information_as_text_is_saved_and_opened_as_text(window, tmp_path):
    choose(window.decode.design.entry_kind, "Text")
    type_into(window.decode.design.information, "Hi")
    assert window.bench.document.scenario.data == "0100100001101001"
    window.bench.document.mark_saved(tmp_path / "hi.zerogui")
    window.files.scenario.save()
    window.files.scenario.new()
    assert window.decode.design.entry_kind.currentText() == "Bits"
    window.files.open(tmp_path / "hi.zerogui")
    settle(window)
    press(window, "Esc", "Ctrl+End")
    design = window.decode.design
    assert (design.entry_kind.currentText(), design.information.text()) == ("Text", "Hi")
    assert "As text: “Hi”" in window.decode.story.prose.toPlainText().replace("\xa0", " ")


def test_a_blind_decode_shows_no_truth(window):
    QApplication.clipboard().setText(" ".join(EXAMPLE_RECEIVED))
    press(window, "Ctrl+V")
    click(window.findChild(PasteDialog).blind)
    settle(window)
    assert verdict(window) == "✓ Will find a codeword"
    go(window, "t2/S6")
    assert verdict(window) == "✓ A codeword is 2 errors away"
    page = window.decode
    assert (page.word.strip.picture.alignment.sent, page.stage.view.buckets.sent) == ("", None)
    assert page.inspector.listing.picture.agrees is None
    assert page.design.information.text() == ""
    assert window.bench.document.run.trace.data == EXAMPLE_DATA


def test_a_pasted_word_outlasts_a_change_of_design(window):
    window.decode.word.paste("0" + EXAMPLE_SENT)
    click(window.findChild(PasteDialog).compare)
    settle(window)
    type_into(window.decode.design.t, 3)
    assert received(window) == "0" + EXAMPLE_SENT


def test_a_click_on_the_verdict_shows_why_and_each_link_opens_its_step(window):
    document, why = window.bench.document, window.decode.why
    document.edit(replace(document.scenario, received=Damage((0, 0, 0, 0), (19, 22, 24))))
    settle(window)
    click(window.decode.design.verdict)
    settle(window)
    assert (step(window), why.isVisible()) == ("t2/S2.2/S1.search", True)
    assert "so Extract cut at a data bit" in why.view.spoken().content
    first, second, *_ = (cell.target for cell in why.view.shown.targets)
    click(why.view, why.view.box_of(second).center().toPoint())
    assert (document.cursor.index, why.isVisible()) == (second.value, True)
    press(window, "Shift+F4")
    assert document.cursor.index == first.value
    press(window, "PgDown")
    assert (why.isVisible(), window.decode.story.isVisible()) == (False, True)


def test_a_blind_decode_has_a_chain_too(window):
    window.bench.document.open(replace(worked_example(), data=None, received="1" + EXAMPLE_SENT))
    settle(window)
    click(window.decode.story.why)
    assert "what the decoder can know" in window.decode.why.view.spoken().content


def test_a_diagnosis_is_read_without_scrolling(window):
    window.resize(1366, 745)
    window.bench.document.edit(replace(worked_example(), received=Damage((4, 13, 13), (9,))))
    press(window, "F4")
    click(window.decode.why.dismiss)
    settle(window)
    prose = window.decode.story.prose
    assert prose.toPlainText().startswith("✗")
    assert prose.verticalScrollBar().maximum() == 0
    assert prose.document().defaultFont().pixelSize() > 12


def test_the_radius(window):
    click(window.decode.design.more)
    type_into(window.decode.design.options.radius, 1)
    window.decode.design.options.close()
    assert verdict(window) == "! Will detect, not correct"
    assert "corrects 1, detects 4" in window.decode.word.hint.text
    assert window.decode.design.more.text() == "ρ = 1"


def test_the_sticky_channel(window):
    word = window.decode.word
    click(word.reset_button)
    choose(word.channel, "Sticky")
    settle(window)
    click(word.strip, cell(word.strip, 1.5, "line"))
    assert received(window) == "010" + EXAMPLE_SENT[2:]
    click(word.strip, cell(word.strip, 7.5, "line"), hands.SHIFT)
    assert received(window) == EXAMPLE_RECEIVED
    click(word.strip, cell(word.strip, 13.5, "line"), hands.SHIFT)
    assert "never loses a whole run" in word.hint.text


def test_stepping_into_a_symbol(window):
    window.bench.document.edit(Scenario(Design(9, 4, "S", 4, 3, 1), "101100111", Damage((7,))))
    go(window, "t4/S2.round/S2.2.2/RS6")
    stage = window.decode.stage.view
    (erased,) = (link for link in stage.links if link.text == "?")
    click(stage.viewport(), stage.box_of(erased).center().toPoint())
    assert step(window) == "t4/S2.round/S2.1.decode#2/S1"
    press(window, "PgDown")  # no key step is here, so every step is taken
    assert step(window) == "t4/S2.round/S2.1.decode#2/S2"
    go(window, "t4/S2.round/S2.2.2/RS6")
    stage.setFocus()
    press(window, "Down", "Down", "Down", "Return")
    assert step(window) == "t4/S2.round/S2.1.decode#3/S1"


@pytest.mark.parametrize("design", [None, Design(6, 4, "S", 3, 3, 2)], ids=["I", "S"])
def test_a_step_looks_the_same_however_it_is_reached(window, design):
    document = window.bench.document
    press(window, "Ctrl+K")
    if design:
        document.edit(Scenario(design, "101100", Damage((3, 20, 20))))
    settle(window)
    steps = range(len(document.cursor.trace))
    sampled = set(steps[:: 1 + len(steps) // 16])

    def looks(order, move):
        for index in order:
            move(index)
            assert document.cursor.index == index
            if index in sampled:
                settle(window)
                yield index, window.decode.grab().toImage()

    forwards = dict(looks(steps, lambda index: index and press(window, "Right")))
    backwards = dict(looks(steps[-2::-1], lambda _: press(window, "Left")))
    shuffled = random.Random(1).sample(sorted(sampled), len(sampled))
    jumps = dict(looks(shuffled, window.decode.stepper.go_to))
    assert [i for i, image in backwards.items() if image != forwards[i]] == []
    assert [i for i, image in jumps.items() if image != forwards[i]] == []


def test_the_counter_of_key_steps_gives_the_number_among_all_steps_in_its_tip(window):
    stepper, position = window.decode.stepper, window.decode.transport.position
    stepper.set_pace(every_step=False)
    stepper.go_to(stepper.stops[11])
    number, total = stepper.stops[11] + 1, len(window.bench.document.run.trace.steps)
    assert (position.text, number > 12) == (f"12 of {len(stepper.stops)}", True)
    assert position.tip_at(None).startswith(f"Step {number} of {total}, counting every step")
