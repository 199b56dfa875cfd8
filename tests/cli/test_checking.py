import io
import json

import pytest

from tests import mistakes
from tests.marking import EXAMPLE, answers_of, text_of
from tests.student import Student

LINE = {"design": {"k": 6, "t": 1}, "bits": "100111", "received": "1011101011"}
RIGHT = LINE | {"codeword": "10011101011", "decoded": "100111"}


@pytest.fixture
def compare(call, tmp_path):
    def compare(lines, encoding="utf-8"):
        path = tmp_path / "answers.jsonl"
        path.write_bytes((lines if isinstance(lines, str) else text_of(lines)).encode(encoding))
        return call("compare", path)

    return compare


def test_our_own_cases_agree_through_a_pipe(call, monkeypatch):
    status, cases, remarks = call("vectors -k 6 -t 1")
    assert (status, remarks) == (0, "")
    keys = {tuple(json.loads(line)) for line in cases.splitlines()}
    assert keys == {("design", "bits", "codeword", "received", "decoded")}
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(cases.encode())))
    n = cases.count("\n")
    assert call("compare -") == (0, f"Encoder: {n} of {n} right. Decoder: {n} of {n} right.\n", "")


def test_blank_cases_do_not_pass_for_answers(call, tmp_path):
    assert call("vectors -k 6 -t 1 --blank -o", tmp_path / "q.jsonl")[0] == 0
    status, _, message = call("compare", tmp_path / "q.jsonl")
    assert (status, "nothing to compare" in message) == (2, True)


def test_a_search_that_is_cut_short_says_so(call, monkeypatch):
    monkeypatch.setattr("zerogui.lab.checking.vectors._MICROSECONDS", 1)
    status, cases, remarks = call("vectors -k 16 -t 2")
    assert (status, bool(cases), "may miss some lines" in remarks) == (0, True, True)


def test_a_wrong_codeword_is_lined_up_with_ours(compare):
    status, output, _ = compare([RIGHT, RIGHT | {"codeword": "10011101010"}])
    assert status == 1
    assert output.startswith("Encoder: 1 of 2 right. Decoder: 2 of 2 right.\n")
    assert "   Ours     10011101011\n   Theirs   10011101010\n                      ^\n" in output
    assert "the check X₀, at bits 9 to 11, ours is 011, and theirs is 010." in output


def test_a_wrong_decode_is_set_against_the_right_one(compare):
    status, output, _ = compare([LINE | {"decoded": "101110"}])
    assert status == 1
    assert "   Nearest  10011101011\n   Received 10·11101011\n              ^\n" in output
    assert "The right answer is 100111, whose codeword is 1 error away." in output


def test_a_long_word_is_shown_around_its_first_difference(compare, call):
    word = call("encode -t 1", "1" * 500)[1].strip()
    wrong = word[:300] + "0" + word[301:]
    output = compare([{"design": {"k": 500, "t": 1}, "bits": "1" * 500, "codeword": wrong}])[1]
    _, theirs, marks = output[output.index("   Ours") :].splitlines()[:3]
    assert (theirs[marks.index("^")], marks.count("^"), theirs.count("…")) == ("0", 1, 2)


@pytest.mark.parametrize(("key", "other"), [("codeword", "Decoder"), ("decoded", "Encoder")])
def test_either_answer_may_be_absent(compare, key, other):
    status, output, _ = compare(answers_of(Student, EXAMPLE, key))
    assert (status, f"{other}: not tested" in output) == (0, True)


def test_what_was_not_compared_is_named(compare):
    status, output, _ = compare([RIGHT, LINE | {"codeword": "10011101011", "decode": "0"}])
    assert status == 0
    assert "“decoded” is missing in 1 of 2 lines.\nNot compared: 'decode'." in output


def test_designs_may_be_mixed(compare):
    lines = [*answers_of(mistakes.NoFinalTest), LINE | {"decoded": None}]
    output = compare(lines)[1]
    assert "With k = 16, t = 2" in output
    assert f"Line {len(lines)}: decode 1011101011" in output[output.index("With k = 6, t = 1") :]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
@pytest.mark.parametrize("end", ["\r\n", "\r", " \n\n"])
def test_the_file_may_come_from_any_system(compare, encoding, end):
    lists = RIGHT | {"decoded": [1, 0, 0, 1, 1, 1]}
    detected = RIGHT | {"received": "", "decoded": "detected"}
    text = text_of([RIGHT, lists, detected]).replace("\n", end)
    assert compare(text, encoding)[:2] == (0, "Encoder: 3 of 3 right. Decoder: 3 of 3 right.\n")


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("debug: starting", "one whole JSON object"),
        (json.dumps(RIGHT, indent=1), "one whole JSON object"),
        (json.dumps(RIGHT)[:-9], "not valid JSON"),
        (str(RIGHT), "json.dumps"),
        ({"bits": "1", "codeword": "1"}, "no “design”"),
        (RIGHT | {"design": {"k": 6, "t": 999}}, "t must be from 0 to 256"),
        (RIGHT | {"bits": "10011"}, "has 5 bits, and the design has k = 6"),
        (RIGHT | {"bits": None}, "not the “bits”"),
        (RIGHT | {"received": None}, "not the word that was “received”"),
        (RIGHT | {"codeword": 10011101011}, "bits in quotes"),
        (RIGHT | {"codeword": "1021"}, "In “codeword”"),
        (RIGHT | {"decoded": False}, "Write null"),
        (RIGHT | {"decoded": "None"}, "Write null"),
        (LINE | {"Decoded": "000000"}, "as “decoded”"),
    ],
)
def test_a_bad_line_is_named(compare, line, cause):
    text = text_of([RIGHT]) + "\n" + (line if isinstance(line, str) else json.dumps(line))
    status, output, message = compare(text)
    assert (status, output) == (2, "")
    assert message.startswith("zerogui: Line 3 of ")
    assert cause in message


def test_an_empty_file_does_not_pass(compare):
    assert compare("\n")[0] == 2
