import csv
import json
import sys

import pytest

from tests import reference
from zerogui import build_code
from zerogui.codes.results import Result
from zerogui.lab.receiver import Receiver


def test_verify_counts_every_word(call):
    status, out, err = call("verify -t 1 --errors 3 --json 010011")
    names = ("errors", "corrected", "detected", "miscorrected")
    counts = [(0, 1, 0, 0), (1, 11, 0, 0), (2, 0, 57, 0), (3, 0, 171, 19)]
    rows = [dict(zip(names, row, strict=True)) for row in counts]
    assert (status, json.loads(out), err) == (0, {"rows": rows, "sampled": [], "broken": []}, "")


def test_verify_says_when_it_samples(call):
    assert "uniform sample of 60" in call("verify -t 1 --limit 60 010011")[1]
    answer = json.loads(call("verify -t 1 --limit 60 --json 010011")[1])
    assert answer["sampled"] == [{"errors": 3, "words": 190}]


def test_a_smaller_radius_detects_more(call):
    rows = json.loads(call("verify -t 1 --radius 0 --json 010011")[1])["rows"]
    assert [row["detected"] for row in rows[:4]] == [0, 11, 57, 190]
    assert rows[4]["miscorrected"] > 0


def test_a_broken_promise_exits_1_and_names_a_word(call, monkeypatch):
    monkeypatch.setattr(Receiver, "decode", lambda self, word: Result(False))
    sent = build_code(6, 1).encode("010011")
    status, out, _ = call("verify -t 1 --errors 0 --json 010011")
    assert status == 1
    assert json.loads(out)["broken"] == [{"errors": 0, "outcome": "detected", "received": sent}]
    assert "Promise broken by 12 of 259 words" in call("verify -t 1 010011")[1]


def test_verify_finds_a_miscorrection(call):
    out = call("verify -t 2 --errors 0 --find-miscorrection --json", reference.EXAMPLE_DATA)[1]
    found, code = json.loads(out)["miscorrection"], build_code(16, 2)
    assert code.decode(found["received"]).data == found["data"] != reference.EXAMPLE_DATA
    assert found["errors"] == found["least"] == 4
    assert "No miscorrection exists" in call("verify -t 1 --find-miscorrection 000000")[1]


def test_simulate_writes_the_same_csv_to_a_file(call, tmp_path):
    line = "simulate -k 6 -t 1 --versus t=2,base=I,radius=1 --errors 2 --trials 20 --seed 5"
    status, out, err = call(line)
    columns = ("t", "radius", "errors", "corrected", "detected")
    rows = [",".join(row[name] for name in columns) for row in csv.DictReader(out.splitlines())]
    assert rows == ["1,,0,20,0", "1,,1,20,0", "1,,2,0,20", "2,1,0,20,0", "2,1,1,20,0", "2,1,2,0,20"]
    assert (status, err) == (0, "")
    assert call(line, "-o", tmp_path / "my rates.csv") == (0, "", "")
    assert (tmp_path / "my rates.csv").read_text() == out


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("verify -t 1 --radius 2 0101", "radius must be from 0 to 1"),
        ("verify -t 1 --errors -1 0101", "number of errors"),
        ("verify -t 1 --limit 0 0101", "limit on words"),
        ("simulate -k 6 -t 1 --trials 0", "number of trials"),
        ("simulate -k 6 -t 1 --probability nan", "from 0 to 1"),
        ("simulate -k 6 -t 1 --versus 3", "NAME=VALUE"),
        ("simulate -k 6 -t 1 --versus t=x", "t must be a whole number"),
        ("simulate -k 6 -t 1 -o no/such/folder.csv", "no folder"),
    ],
)
def test_bad_input_names_its_cause(call, line, cause):
    status, out, err = call(line)
    assert (status, out) == (2, "")
    assert cause in err


@pytest.mark.parametrize("line", ["verify -t 1 010011", "simulate -k 6 -t 1"])
def test_a_terminal_shows_progress_and_ctrl_c_wipes_it(call, monkeypatch, line):
    def interrupt(self, word):
        raise KeyboardInterrupt

    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setattr(Receiver, "decode", interrupt)
    status, out, err = call(line)
    _, bar, wipe, rest = err.split("\r")
    assert (status, out, rest) == (130, "", "")
    assert bar.endswith("0%")
    assert wipe.startswith(" " * len(bar))
