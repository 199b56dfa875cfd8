"""The paste dialog, the list of words and the offer of another design."""

import csv

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tests.reference import DATA, EXAMPLE_DATA, EXAMPLE_RECEIVED, EXAMPLE_SENT
from tests.ui.hands import choose, click, settle, type_into
from tests.ui.legibility import faults_in
from zerogui.codes.design import Design
from zerogui.reports import preview
from zerogui.scenario.scenario import Channel, Scenario, worked_example
from zerogui.ui.export import exporter
from zerogui.ui.words.paste_dialog import PasteDialog
from zerogui.words.channels import to_line

INPUTS = DATA / "inputs"
DETECTED = "000" + EXAMPLE_SENT
ZEROS = "0" * 18 + "1" + "0" * 10 + "1" + "0" * 4  # the codeword of sixteen zeros


def dialog_for(window, source):
    (window.words.paste if isinstance(source, str) else window.files.open)(source)
    settle(window)
    return next(dialog for dialog in window.findChildren(PasteDialog) if dialog.isVisible())


def accept(window, source, button="blind"):
    click(getattr(dialog_for(window, source), button))
    settle(window)
    return window.words.list


def verdicts(listed):
    model = listed.table.model()
    return [model.index(row, 1).data() for row in range(model.rowCount())]


def click_row(window, row):
    table = window.words.list.table
    click(table.viewport(), table.visualRect(table.model().index(row, 1)).center())
    settle(window)


@pytest.mark.parametrize(("count", "more"), [(3, []), (4, ["…"])])
def test_the_sample_shows_when_words_are_left_out(window, count, more):
    dialog = dialog_for(window, "\n".join([EXAMPLE_RECEIVED] * count))
    assert dialog.sample.text().split("\n") == [EXAMPLE_RECEIVED] * 3 + more


def test_the_dialog_shows_what_it_read_before_anything_changes(window):
    before = window.bench.document.scenario
    dialog = dialog_for(window, "[1] 1 0 0 1 1 1")
    assert dialog.summary.text() == "One word of 6 bits. A word with no errors has 34."
    assert dialog.sample.text() == "100111"
    QTest.keyClicks(dialog.editor, "01x")
    settle(window)
    assert ("column 3" in dialog.summary.text(), dialog.blind.isEnabled()) == (True, False)
    assert window.bench.document.scenario == before


@pytest.mark.parametrize(
    ("name", "form", "word"),
    [
        ("run-lengths.txt", "Run lengths", "010010001010"),
        ("binary-with-text-flag.bin", "A file's raw bytes", f"{0xE4FF80:b}"),
    ],
)
def test_the_form_that_is_advised_reads_the_file(window, name, form, word):
    dialog = dialog_for(window, INPUTS / name)
    assert f"choose “{form}" in dialog.summary.text()
    choose(dialog.form, form)
    settle(window)
    click(dialog.encode)
    settle(window)
    run = window.bench.document.run
    assert (run.data, run.received) == (word, run.sent)


def test_enter_accepts_what_was_pasted(window):
    QTest.keyClick(dialog_for(window, DETECTED).editor, Qt.Key.Key_Return)
    settle(window)
    assert window.bench.document.run.received == DETECTED


def test_an_array_file_is_opened(window, tmp_path):
    np.save(tmp_path / "word.npy", list(map(int, EXAMPLE_RECEIVED)))
    assert accept(window, tmp_path / "word.npy") is None
    assert window.bench.document.run.trace.data == EXAMPLE_DATA


def test_a_wrapped_word_is_one_word_unless_the_user_says_otherwise(window):
    dialog = dialog_for(window, f"{EXAMPLE_SENT[:20]}\n{EXAMPLE_SENT[20:]}")
    assert dialog.summary.text().startswith("One word of 34 bits, from 2 lines")
    dialog.lines.click()
    settle(window)
    assert dialog.summary.text().startswith("2 words of 14 to 20 bits")


def test_a_paste_too_long_to_show_is_read_whole(window):
    dialog = dialog_for(window, "")
    QApplication.clipboard().setText("01" * 50_000)
    QTest.keyClick(dialog.editor, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    settle(window)
    assert (dialog.editor.toPlainText(), "100,000 bits" in dialog.summary.text()) == ("", True)


def test_several_words_become_a_list(window):
    document, before = window.bench.document, window.bench.document.scenario
    listed = accept(window, "\n".join([EXAMPLE_SENT, DETECTED, "01x", EXAMPLE_RECEIVED]))
    assert (listed.isVisible(), listed.isWindow()) == (True, False)
    assert verdicts(listed) == ["✓ No errors", "! Detected", "? Not read", "✓ 2 errors"]
    assert (
        listed.summary.text()
        == "k = 16, t = 2, base I, blind: 2 decoded, 1 only detected, 1 not read"
    )
    click_row(window, 3)
    assert document.run.received == EXAMPLE_RECEIVED
    click(listed.next)
    settle(window)
    assert document.run.received == DETECTED
    click_row(window, 2)
    assert ("Line 3, column 3" in listed.hint.text(), document.run.received) == (True, DETECTED)
    document.undo()
    document.undo()
    assert document.scenario == before


def test_the_list_follows_the_design_and_the_sent_word(window):
    listed = accept(window, f"{EXAMPLE_RECEIVED}\n{ZEROS}", "compare")
    assert verdicts(listed) == ["✓ 2 errors", "✗ Another codeword"]
    window.bench.document.edit(Scenario(Design(16, 2, "I"), None, "", radius=1))
    settle(window)
    assert verdicts(listed) == ["! Detected", "✓ No errors"]


def test_a_blind_list_stays_blind_when_a_scenario_is_opened(window):
    listed = accept(window, f"{EXAMPLE_RECEIVED}\n{ZEROS}")
    window.bench.open_scenario(worked_example())
    settle(window)
    assert verdicts(listed) == ["✓ 2 errors", "✓ No errors"]
    click_row(window, 1)
    assert (window.bench.document.run.data, window.bench.document.run.received) == (None, ZEROS)


@pytest.mark.parametrize("width", [1024, 1366])
def test_the_list_stands_beside_the_decode_page_until_it_is_closed(window, width):
    window.resize(width, 740)
    listed, page = accept(window, f"{EXAMPLE_RECEIVED}\n{DETECTED}"), window.decode
    click(listed.next)
    settle(window)
    assert page.offer.isVisible()
    area = window.pages.currentWidget()
    assert (area.widget().size(), list(faults_in(window))) == (area.size(), [])
    for name in ("Metric", "Decode"):
        window.show_page(name)
        assert listed.isVisible() == (name == "Decode")
    click(listed.put_away)
    assert not listed.isVisible()


def test_the_list_is_saved_with_whole_words(window, monkeypatch, tmp_path):
    monkeypatch.setattr(exporter, "ask_where_to_save", lambda *asked: tmp_path / asked[2].name)
    click(accept(window, f"{EXAMPLE_RECEIVED}\n{DETECTED}\n{ZEROS}\n01x", "compare").save)
    window.exports.finish()
    assert list(csv.reader((tmp_path / "verdicts.csv").read_text("utf-8-sig").splitlines())) == [
        ["line", "outcome", "errors", "word", "information", "problem"],
        ["1", "corrected", "2", f"0b{EXAMPLE_RECEIVED}", f"0b{EXAMPLE_DATA}", ""],
        ["2", "detected", "", f"0b{DETECTED}", "", ""],
        ["3", "miscorrected", "0", f"0b{ZEROS}", "0b" + "0" * 16, ""],
        ["4", "invalid", "", "", "", "Line 4, column 3: “x” is not a bit."],
    ]


@pytest.mark.parametrize(
    ("first", "label", "cause"),
    [("id,received\n", "{}", "table's header"), ("", "0110", "several columns")],
)
def test_a_table_with_another_column_is_refused(window, first, label, cause):
    rows = "".join(f"{label.format(number)},{EXAMPLE_SENT}\n" for number in range(8))
    dialog = dialog_for(window, first + rows)
    assert (cause in dialog.summary.text(), dialog.blind.isEnabled()) == (True, False)


def test_a_list_of_line_signals(window):
    window.bench.document.edit(Scenario(Design(16, 2, "I"), None, "", channel=Channel.STICKY))
    listed = accept(window, f"1{EXAMPLE_SENT}\n{to_line(EXAMPLE_RECEIVED)}")
    assert verdicts(listed) == ["? Not read", "✓ 2 errors"]
    assert window.bench.document.run.received == EXAMPLE_RECEIVED


def test_a_list_that_is_cut_says_so(window, monkeypatch):
    monkeypatch.setattr(preview, "MOST_LISTED", 3)
    text = dialog_for(window, f"{EXAMPLE_SENT}\n" * 4).summary.text()
    assert (text.startswith("3 words"), "There are more" in text) == (True, True)


def test_another_design_is_offered(window):
    document, offer = window.bench.document, window.decode.offer
    document.edit(Scenario(Design(16, 2), None, EXAMPLE_RECEIVED))
    settle(window)
    assert "34 bits and a codeword has n = 32" in offer.note.text()
    assert offer.use.text() == "Use base I"
    click(offer.use)
    settle(window)
    assert (document.run.trace.data, offer.isVisible()) == (EXAMPLE_DATA, False)

    accept(window, "0101")
    assert (offer.isVisible(), offer.use.isVisible()) == (True, False)


def test_a_stray_letter_in_the_information_gets_fitting_advice(window):
    type_into(window.decode.design.information, "0100 1o10")
    problem = window.decode.design.problem.text()
    assert problem.startswith("In column 7: “o” is not a bit. Type 0 and 1, or choose “text”")
