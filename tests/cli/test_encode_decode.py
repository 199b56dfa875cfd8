import json
import os
import subprocess
import sys

import pytest

from tests.reference import DATA, EXAMPLE_DATA, EXAMPLE_RECEIVED, EXAMPLE_SENT
from zerogui import __version__

DESIGN = "-k 16 -t 2 --base I"


def python(*arguments, **options):
    return subprocess.run([sys.executable, *arguments], capture_output=True, check=False, **options)


def test_the_word_stands_alone(call):
    assert call("encode -t 2 --base I", EXAMPLE_DATA) == (0, EXAMPLE_SENT + "\n", "")
    assert call(f"decode {DESIGN}", EXAMPLE_RECEIVED) == (0, EXAMPLE_DATA + "\n", "")
    assert call(f"decode {DESIGN}", EXAMPLE_RECEIVED + "0")[:2] == (1, "")
    assert call(f"decode {DESIGN} --radius 1", EXAMPLE_RECEIVED)[:2] == (1, "")
    assert call(f"decode {DESIGN}", "")[:2] == (1, "")


def test_json(call):
    assert json.loads(call(f"decode {DESIGN} --json", EXAMPLE_RECEIVED)[1]) == {
        "k": 16,
        "t": 2,
        "n": 34,
        "corrected": True,
        "data": EXAMPLE_DATA,
        "codeword": EXAMPLE_SENT,
        "errors": 2,
    }
    assert json.loads(call("encode -t 1 --json --text A")[1])["data"] == "01000001"


def test_step_records(call):
    command = f"decode {DESIGN} --json --trace --sent {EXAMPLE_DATA}"
    report = json.loads(call(command, EXAMPLE_RECEIVED)[1])
    steps = {step["address"]: step for step in report["steps"]}
    assert (report["outcome"], report["distance"], report["slips"]) == ("corrected", 2, [])
    assert steps["t2/S3"]["values"] == {"head": [0, 16], "rest": [19, 34]}
    assert steps["t2/S4.2/S1"]["arguments"]["sigma"] == [1, 9, 12]
    assert steps["t2/S4.2/S3.2.euclid"]["values"]["cofactor"] == [8, 2]


def test_the_truth_goes_to_standard_error(call):
    status, out, err = call(f"decode {DESIGN} --sent {EXAMPLE_DATA}", "000" + EXAMPLE_SENT)
    assert (status, out) == (1, "")
    assert "Step 2: The received word has 3 insertions" in err


def test_the_sticky_channel(call):
    line = call("encode -t 1 --channel sticky 100111")[1].strip()
    assert line == "011101001101"
    assert call("decode -k 6 -t 1 --channel sticky", line + "1")[1] == "100111\n"


def test_scenarios(call, tmp_path):
    path = tmp_path / "é ü.zerogui"
    call(f"decode {DESIGN} --radius 1 --save", path, EXAMPLE_RECEIVED)
    assert call("decode --scenario", path)[0] == 1
    assert call("decode --radius 2 --scenario", path)[:2] == (0, EXAMPLE_DATA + "\n")
    assert call("decode --scenario", DATA / "format-1.zerogui")[:2] == (0, EXAMPLE_DATA + "\n")


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("encode -t 1 0120", "column 3"),
        ("encode -t 1", "as an argument or with -i"),
        ("encode -t 257 01", "from 0 to 256"),
        ("encode -t 1 -i no-such-file", "no such file"),
        ("encode -t 1 --base W --base-t 1 " + "1" * 60, "4194304"),
        ("decode -t 1 0101", "-k and -t"),
        ("decode -k 6 -t 1 --sent 01 0101", "k = 6"),
        ("decode -k 6 -t 1 --radius 2 0101", "from 0 to 1"),
        ("decode -k 6 -t 1 --channel sticky 1101", "start symbol"),
        ("decode -k 70000 -t 1 --open 0101", "65536"),
        ("decode -k 6 --scenario a.zerogui", "leave those out"),
    ],
)
def test_bad_input_is_named(call, command, cause):
    status, out, err = call(command)
    assert (status, out) == (2, "")
    assert cause in err


def test_pipes_in_any_encoding():
    words = ["-m", "zerogui", "decode", *DESIGN.split(), "--trace", "-i", "-"]
    ascii_only = os.environ | {"PYTHONIOENCODING": "ascii"}
    done = python(*words, input="\r\n".join(EXAMPLE_RECEIVED).encode("utf-16"), env=ascii_only)
    assert "σ̃ = 1 + 9z + 12z²" in done.stdout.decode()
    assert done.stdout.split()[-1] == EXAMPLE_DATA.encode()


def test_version():
    assert python("-m", "zerogui", "--version", text=True).stdout == f"zerogui {__version__}\n"


def test_the_library_and_the_commands_load_neither_qt_nor_galois():
    script = (
        "import sys, zerogui.cli; zerogui.cli.main('decode -k 6 -t 1 --trace 01'.split());"
        "sys.exit(bool({'PySide6', 'galois'} & set(sys.modules)) * 7)"
    )
    assert python("-c", script).returncode == 0


@pytest.mark.skipif(sys.platform != "linux", reason="only X11 needs the check")
def test_no_display_is_named():
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    bare = {name: value for name, value in os.environ.items() if name not in hidden}
    done = python("-m", "zerogui", env=bare, text=True, timeout=120)
    assert (done.returncode, "DISPLAY is not set" in done.stderr) == (2, True)


MISCORRECTED = "decode -t 2 --base I --sent 00101001 01010010010001001001010"


def test_why_prints_the_chain_before_the_answer(call):
    status, out, err = call(MISCORRECTED, "--why")
    first, *_, distances, _, answer = out.splitlines()
    assert (status, answer, "Step" in err) == (0, "01010001", False)
    assert first.startswith("✗ Step 26, t = 1: 3 of the 4 errors")
    assert "4 errors from the sent codeword, and 2 errors from the decoded" in distances


def test_why_as_data_adds_one_key_and_works_blind(call):
    plain, full = (json.loads(call(MISCORRECTED, "--json", *more)[1]) for more in ([], ["--why"]))
    why = full.pop("why")
    assert (full, why["distances"]) == (plain, {"sent": 4, "decoded": 2})
    assert [link["address"] for link in why["links"]][::3] == ["t1/S4.2/S3.2.difference", "t2/S6"]
    blind = json.loads(call("decode -k 6 -t 1 --json --why 01010001010")[1])["why"]
    assert [link["decisive"] for link in blind["links"]] == [True, False]


def test_the_line_signal_is_seen_to_become_the_received_word(call):
    err = call("decode -t 2 --base I --sent 10010000 --channel sticky 0111000000111001001101")[2]
    assert "has 22 symbols" in err
    assert "100100000100101101011, of 21 bits" in err


def test_another_design_must_give_the_sent_information(call):
    assert "base R" in call("decode -k 6 -t 1 01111111100")[2]
    assert "base R" not in call("decode -t 1 --sent 011111 01111111100")[2]


def test_another_design_of_base_s_is_named_in_full(call):
    word = "000111101010011101011"
    err = call("decode -k 6 -t 3 --base S --base-t 3 --byte-bits 3 --tau 2", word)[2]
    assert "b = " in err
    design = err.partition("That design is")[2].rstrip()[:-1]
    assert ("--byte-bits" in design, call(f"decode {design}", word)[0]) == (True, 0)
