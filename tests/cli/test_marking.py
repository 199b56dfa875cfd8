import csv
import json
from random import Random

import pytest

from tests import mistakes
from tests.marking import EXAMPLE, answers_of, assignment_of, text_of
from tests.reference import DATA, distance
from tests.student import Student
from zerogui.codes.design import Design

SAMPLES = DATA / "answers"
RIGHT = [json.loads(line) for line in (SAMPLES / "answers-right.jsonl").read_text().splitlines()]


def row_of(output, number=1):
    return [cell.strip() for cell in output.splitlines()[number].split("  ") if cell][1:]


@pytest.fixture
def mark(call, tmp_path):
    def mark(lines, questions=None):
        path = tmp_path / "s.jsonl"
        path.write_text(lines if isinstance(lines, str) else text_of(lines), "utf-8")
        if questions:
            (tmp_path / "q.jsonl").write_text(text_of(questions))
        asked = tmp_path / "q.jsonl" if questions else SAMPLES / "questions.jsonl"
        status, output, _ = call("mark", asked, path)
        return status, *row_of(output)

    return mark


@pytest.mark.parametrize(
    ("name", "encoder", "decoder", "finding"),
    [
        ("right", 6, 6, "all right"),
        ("cut-short", 2, 2, "stops after line 2"),
        ("encoder-only", 6, 0, "the decoder answered nothing"),
        ("nulls-left-out", 6, 3, "it fails on words that must be corrected"),
        ("questions-altered", 0, 0, "the question was changed in line 1 and 5 others"),
        ("empty-list-for-null", 6, 6, "all right"),
        ("coloured", 6, 6, "all right"),
        ("appended-in-utf16", 6, 6, "all right"),
    ],
)
def test_the_samples(call, name, encoder, decoder, finding):
    path = SAMPLES / f"answers-{name}.jsonl"
    status, output, remark = call("mark", SAMPLES / "questions.jsonl", path)
    assert row_of(output) == [f"{encoder} of 6", f"{decoder} of 6", finding]
    assert (status, "give answers away" in remark) == (finding != "all right", True)
    status, output, _ = call("compare", path)  # it has no questions to hold a file against
    assert status == 0
    assert (output == "Encoder: 6 of 6 right. Decoder: 6 of 6 right.\n") >= (finding == "all right")
    missing = {"encoder-only": 6, "nulls-left-out": 5}.get(name)
    assert (f"“decoded” is missing in {missing} of 6 lines" in output) == bool(missing)


def without(key, lines=RIGHT):
    return [{k: v for k, v in line.items() if k not in key} for line in lines]


@pytest.mark.parametrize(
    ("lines", "row"),
    [
        (RIGHT[::-1] * 2, (0, 6, 6, "all right")),
        (
            [line if line["decoded"] else without(["decoded"], [line])[0] for line in RIGHT],
            (0, 6, 6, "all right"),
        ),
        (without(["decoded"]) + without(["codeword"]), (0, 6, 6, "all right")),
        (without(["decoded", "received"]) + without(["codeword", "bits"]), (0, 6, 6, "all right")),
        ([line | {"design": {"k": 6.0, "t": 1.0}} for line in RIGHT], (0, 6, 6, "all right")),
        (
            json.dumps(RIGHT, indent=1),
            (1, 0, 0, "line 1: each line must be one whole JSON object, and this is '['"),
        ),
        (RIGHT[:1] * 6, (1, 1, 1, "stops after line 6")),
        (RIGHT[1:], (1, 5, 5, "the encoder left 1 question unanswered")),
        ([*RIGHT, RIGHT[0] | {"decoded": None}], (1, 6, 5, "lines 1 and 7 disagree")),
        (
            [*RIGHT[1:], RIGHT[0] | {"design": {"k": 6, "t": 2}}],
            (1, 5, 5, "the question was changed in line 6"),
        ),
        (
            [line | {"decoded": line["decoded"] or "None"} for line in RIGHT],
            (1, 6, 4, "line 2: “decoded” must be bits, not 'None'"),
        ),
        (f"Starting…\n{text_of(RIGHT)}", (0, 6, 6, "all right, but line 1 is not JSON")),
        (text_of(RIGHT)[:-9], (1, 5, 5, "line 6 is not JSON")),
        (without(["codeword", "decoded"]), (1, 0, 0, "the encoder answered nothing")),
    ],
)
def test_each_question_counts_once(mark, lines, row):
    assert mark(lines) == (row[0], f"{row[1]} of 6", f"{row[2]} of 6", row[3])


def test_a_file_that_cannot_be_read_is_a_row_and_stops_nothing(call, tmp_path):
    contents = {"empty": b"", "binary": Random(1).randbytes(5000), "large": b" " * (2**25 + 1)}
    for name, content in contents.items():
        (tmp_path / name).write_bytes(content)
    paths = [*(tmp_path / name for name in (*contents, "absent")), SAMPLES / "answers-right.jsonl"]
    status, output, _ = call("mark", SAMPLES / "questions.jsonl", *paths)
    causes = "is empty", "is binary", "larger than the limit", "no such file", "all right"
    assert status == 1
    assert all(cause in row_of(output, row)[2] for row, cause in enumerate(causes, start=1))


@pytest.mark.parametrize("text", ["", "hello", '{"design": {"k": 6, "t": 1}}'])
def test_bad_questions_are_refused(call, tmp_path, text):
    (tmp_path / "q").write_text(text)
    assert call("mark", tmp_path / "q", SAMPLES / "answers-right.jsonl")[:2] == (2, "")


def test_the_table_and_the_reports_are_written(call, tmp_path):
    for folder, lines in ("=ann", RIGHT), ("bob", [RIGHT[0] | {"decoded": "111111"}, *RIGHT[1:]]):
        (tmp_path / folder).mkdir()
        (tmp_path / folder / "a.jsonl").write_text(text_of(lines))
    files = "--csv", tmp_path / "m.csv", "--reports", tmp_path / "new" / "r"
    assert call("mark", SAMPLES / "questions.jsonl", tmp_path / "*" / "a.jsonl", *files)[0] == 1
    rows = list(csv.reader((tmp_path / "m.csv").read_text("utf-8-sig").splitlines()))
    assert [row[:5] for row in rows[1:]] == [["'=ann/a.jsonl", *"6666"], ["bob/a.jsonl", *"6656"]]
    report = (files[3] / "bob-a-report.txt").read_text("utf-8")
    assert "Decoder: 5 of 6 right" in report
    assert "The right answer is 011000" in report


def test_the_table_never_replaces_answers(call, tmp_path):
    for name in "ab":
        (tmp_path / f"{name}.jsonl").write_text(text_of(RIGHT))
    files = sorted(tmp_path.iterdir())
    assert call("mark", SAMPLES / "questions.jsonl", "--csv", *files)[0] == 2
    assert files[0].read_text() == text_of(RIGHT)


def test_an_assignment_is_set_and_marked(call, qapp, tmp_path):
    folder = tmp_path / "week" / "5"
    assert call("assignment -k 16 -t 2 --base I --seed 7 -o", folder)[0] == 0
    assert (folder / "sheet.pdf").read_bytes().startswith(b"%PDF")
    examples, questions = (
        list(map(json.loads, (folder / f"{name}.jsonl").read_text().splitlines()))
        for name in ("examples", "questions")
    )
    assert {tuple(line) for line in questions} == {("design", "bits", "received")}
    assert answers_of(Student, cases=examples) == examples == assignment_of(EXAMPLE)[0]
    for student in Student, mistakes.PlusSign, mistakes.only_at(1, mistakes.NoFinalTest):
        answers = text_of(answers_of(student, cases=questions))
        (tmp_path / f"{student.__name__}.jsonl").write_text(answers)
    status, output, remark = call("mark", folder / "questions.jsonl", tmp_path / "*.jsonl")
    findings = [
        "level 1 skips the last test, or accepts t + 1 errors",
        "the factors have the other sign, 1 + i·z",
        "all right",
    ]
    assert (status, remark, [row_of(output, row)[2] for row in (1, 2, 3)]) == (1, "", findings)


@pytest.mark.parametrize("design", [EXAMPLE, Design(10, 1), Design(6, 1), Design(3, 2)], ids=str)
def test_nothing_tells_what_a_received_word_came_from(design):
    examples, questions = assignment_of(design)
    answers = [line["decoded"] for line in questions if line["decoded"]]
    shown = {line[key] for line in examples for key in ("bits", "decoded")}
    assert len(set(answers)) == len(answers) > 0  # no twin
    assert not set(answers) & (shown | {line["bits"] for line in questions})
    assert not shown & {line["bits"] for line in questions}


def test_the_order_tells_nothing():
    detected = [line["decoded"] is None for line in assignment_of(EXAMPLE)[1]]
    half = len(detected) // 2
    assert abs(sum(detected[:half]) - sum(detected[half:])) < sum(detected) / 2


def test_a_program_without_a_decoder_scores_badly(mark):
    examples, questions = assignment_of(Design(10, 1))
    known = {line["codeword"]: line["bits"] for line in examples + questions}

    def nearest(line):
        near = (bits for word, bits in known.items() if distance(word, line["received"]) <= 1)
        return next(near, None)

    def own_bits(line):
        return line["bits"] if distance(line["codeword"], line["received"]) <= 1 else None

    for cheat in own_bits, nearest, lambda line: line["received"][:10]:
        row = mark([line | {"decoded": cheat(line)} for line in questions], questions)
        assert (row[0], int(row[2].split()[0]) < len(questions) / 2) == (1, True)


@pytest.mark.parametrize("design", ["-k 2 -t 1", "-k 300 -t 1", "-k 16 -t 9"])
def test_a_design_unfit_for_an_assignment_writes_nothing(call, tmp_path, design):
    status, _, message = call(f"assignment {design} -o", tmp_path / "a")
    assert (status, "An assignment takes" in message, list(tmp_path.iterdir())) == (2, True, [])
