import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QFileDialog, QMessageBox

from tests import mistakes
from tests.marking import answers_of, text_of
from tests.student import Student
from tests.ui.hands import LEFT, PLAIN, click, settle
from tests.ui.legibility import faults_in
from zerogui.cli import main
from zerogui.codes.design import Design
from zerogui.scenario.scenario import Scenario
from zerogui.trace.address import address_of
from zerogui.ui.checking.dialogs import AssignmentDialog
from zerogui.ui.shell.file_kinds import FileKind, kind_of
from zerogui.words.span import Span


@pytest.fixture
def drop(window, tmp_path):
    def drop(text, name="answers.jsonl"):
        (tmp_path / name).write_text(text, "utf-8")
        data = QMimeData()
        data.setUrls([QUrl.fromLocalFile(str(tmp_path / name))])
        window.dropEvent(QDropEvent(QPointF(), Qt.DropAction.CopyAction, data, LEFT, PLAIN))
        settle(window)
        return window.cases

    yield drop
    window.cases.close()


def click_case(window, group, index):
    window.cases.groups.setCurrentRow(group)
    lines = window.cases.lines
    item = lines.item(index)
    click(lines.viewport(), lines.visualItemRect(item).center())
    settle(window)
    return int(item.text().split()[1]) - 1


def test_a_click_lines_the_codewords_up_and_opens_our_encoder(window, drop):
    lines, right = answers_of(mistakes.PlusSign), answers_of(Student)
    cases, before = drop(text_of(lines)), window.bench.document.scenario
    assert (cases.isVisible(), cases.isModal()) == (True, False)
    assert "the other sign" in cases.card.causes.text()
    assert list(faults_in(cases)) == []

    line = click_case(window, 0, 2)
    picture, document = cases.card.words.picture, window.bench.document
    ours, theirs = right[line]["codeword"], lines[line]["codeword"]
    assert (picture.alignment.sent, picture.alignment.received) == (ours, theirs)
    assert (picture.compared, cases.card.words.lit) == (True, Span(19, 28))
    assert (document.run.sent, address_of(document.cursor)) == (ours, "t2/E5")
    document.undo()
    assert document.scenario.data == before.data


def test_a_repeated_case_is_listed_once_and_counted_each_time(drop):
    one, other = (
        {"design": {"k": 6, "t": 1}, "bits": bits, "codeword": f"{bits}10000"}
        for bits in ("100111", "100011")
    )
    cases = drop(text_of([one, other, one, one]))
    listed = [cases.lines.item(row).text() for row in range(cases.lines.count())]
    assert listed == ["Line 1 and 2 repeats", "Line 2"]
    assert cases.groups.item(0).text().startswith("Encoder, 4 cases")


def test_a_wrong_decode_opens_at_its_step(window, drop):
    lines = answers_of(mistakes.ParityNotRestored)
    drop(text_of(lines), "answers.txt")
    line, document = click_case(window, 0, 1), window.bench.document
    assert (document.run.received, document.cursor.step.line) == (lines[line]["received"], "S3.3")


def test_the_next_file_replaces_the_groups_unless_it_is_refused(window, drop):
    cases = drop(text_of(answers_of(mistakes.NoRepeatedRoots)))
    drop('{"design": 1}')
    assert "Line 1 of" in window.findChild(QMessageBox).text()
    assert cases.groups.count() == 1
    drop(text_of(answers_of(Student)))
    assert not cases.groups.isVisible()
    assert [score.text()[0] for score in cases.scores] == ["✓", "✓"]


def test_a_design_too_large_for_the_decode_page_is_still_explained(window, drop):
    k = 70_000
    cases = drop(text_of([{"design": {"k": k, "t": 0}, "bits": "1" * k, "codeword": "1" * 9}]))
    click(cases.card.opener)
    assert "70,000" in cases.card.text.toPlainText()
    assert "cannot show this case" in cases.findChild(QMessageBox).text()


def test_open_shows_the_cases(window, tmp_path, monkeypatch):
    (tmp_path / "a.jsonl").write_text(text_of(answers_of(mistakes.LongMarker)), "utf-8")
    monkeypatch.setattr("zerogui.ui.preflight.check_display", lambda: None)
    monkeypatch.setattr("zerogui.ui.shell.application.run_window", lambda show, **_: show(window))
    assert main(["compare", str(tmp_path / "a.jsonl"), "--open"]) == 1
    settle(window)
    assert "the marker μ₂" in window.cases.card.title.text()
    window.cases.close()


def choose(window, start):
    next(entry for entry in window.file_menu.actions() if entry.text().startswith(start)).trigger()
    settle(window)


def test_a_class_is_marked_and_a_click_opens_the_first_wrong_case(window, tmp_path, monkeypatch):
    right, wrong = answers_of(Student), answers_of(mistakes.ParityNotRestored)
    for name, lines in ("q", right), ("s1", right), ("s2", wrong), ("s3", right[:12]):
        (tmp_path / name).write_text(text_of(lines))
    answers = list(map(str, sorted(tmp_path.glob("s?"))))
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(tmp_path / "q"), ""))
    monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *_: (answers, ""))
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(tmp_path))
    monkeypatch.setattr("zerogui.ui.widgets.dialogs._typed_name", lambda *_: tmp_path / "m.csv")
    choose(window, "&Mark")
    card, document = window.cases.marks, window.bench.document
    findings = ["all right", "every level does not mend the parity bucket", "stops after line 12"]
    assert [row[3] for row in card.table.table.rows] == findings
    assert list(faults_in(window.cases)) == []

    def click_row(number):
        view = card.table
        click(view.viewport(), view.visualRect(view.model().index(number, 1)).center())
        settle(window)
        return document.run.received

    assert click_row(2) == right[12]["received"]
    failed = [a["received"] for a, b in zip(right, wrong, strict=True) if a != b]
    assert (click_row(1) in failed, document.cursor.step.line) == (True, "S3.3")
    click(card.csv)
    click(card.reports)
    settle(window)
    assert "s3,12," in (tmp_path / "m.csv").read_text("utf-8")
    assert findings[1] in (tmp_path / "s2-report.txt").read_text("utf-8")
    window.cases.close()


def test_an_assignment_is_made_for_the_open_design(window, tmp_path, monkeypatch):
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(tmp_path))
    window.bench.open_scenario(Scenario(Design(6, 1), "100111"))
    choose(window, "&Programming")
    dialog = window.findChild(AssignmentDialog)
    dialog.seed.setValue(7)
    click(dialog.save)
    settle(window)
    assert "give full marks to a decoder in which" in dialog.remark.text()
    assert main(["assignment", "-k6", "-t1", "--seed=7", f"-o{tmp_path / 'cli'}"]) == 0
    for name in "examples.jsonl", "questions.jsonl":
        assert (tmp_path / name).read_bytes() == (tmp_path / "cli" / name).read_bytes()
    dialog.reject()


def test_a_scenario_on_one_line_is_not_taken_for_answers(tmp_path):
    (tmp_path / "a.json").write_text('{"design": {"k": 1, "t": 0}, "bits": "1", "format": 1}')
    assert kind_of(tmp_path / "a.json") is FileKind.SCENARIO
