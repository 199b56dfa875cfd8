import json
import subprocess
import sys

import pytest

from tests import reference
from zerogui.cli import main


def design(capsys, words):
    assert main(["design", *words.split()]) == 0
    return capsys.readouterr().out


def test_the_worked_example_as_json(capsys):
    record = json.loads(design(capsys, "-k 16 -t 2 --base I --json"))
    shortest = record.pop("runners_up")[0]
    assert record == {
        "k": 16,
        "t": 2,
        "n": 34,
        "r": 18,
        "floor": 5,
        "systematic": True,
        "base": {"letter": "I", "t": 0, "k": 4, "n": 4},
        "levels": [
            {"t": 2, "k": 16, "q": 17, "check_bits": 9},
            {"t": 1, "k": 9, "q": 10, "check_bits": 4},
        ],
    }
    assert (shortest["r"], shortest["base"]["letter"]) == (16, "M")


def test_json_agrees_with_table_iii(capsys):
    for row in reference.TABLE_III[::41]:
        record = json.loads(design(capsys, f"-k {row['k']} -t {row['t']} --json"))
        base = record["base"]
        found = [record["r"], base["t"], base["letter"], base["k"], base["n"]]
        if base["letter"] == "S":
            found += [base["byte_bits"], base["tau"]]
        assert list(map(str, found)) == list(row.values())[2 : 2 + len(found)]
        assert all(rival["r"] >= record["r"] for rival in record["runners_up"])


def test_text_names_levels_fields_and_runners_up(capsys):
    text = " ".join(design(capsys, "-k 16 -t 2 --base I").split())
    assert "n = 34, r = 18" in text
    assert "2 16 3 σ over GF(17), in 9 bits 1 9 2 σ mod 10, in 4 bits" in text
    assert "M at level 1 16 −2 limited magnitude" in text
    assert "next best" not in text  # this design is not the winner


def test_a_code_that_is_not_systematic_says_so(capsys):
    assert "not systematic" in design(capsys, "-k 9 -t 4 --base S --base-t 4")


@pytest.mark.parametrize("words", ["-k 2^32+1 -t 1", "-k 0 -t 1", "-k 8 -t 2 --tau 1"])
def test_refusals(capsys, words):
    assert main(["design", *words.split()]) == 2
    output = capsys.readouterr()
    assert output.err.startswith("zerogui: ")
    assert not output.out


def test_the_largest_design_loads_neither_galois_nor_qt():
    script = (
        "import sys; from zerogui.cli import main;"
        "status = main(['design', '-k', '2^32', '-t', '256']) + main(['table', '-k', '2^32']);"
        "sys.exit(status or sorted({'galois', 'PySide6'} & set(sys.modules)) or 0)"
    )
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, check=False)
    assert (done.returncode, done.stderr) == (0, b"")
