"""Words as other programs print them, many words at once, and the remarks on a failed decode."""

import io
import json
import subprocess
import sys
import tracemalloc
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.reference import DATA, EXAMPLE_DATA, EXAMPLE_RECEIVED, EXAMPLE_SENT
from zerogui import build_code
from zerogui.cli import main

INPUTS = DATA / "inputs"
CODEWORD = "10011101011"  # of 100111, at k = 6 and t = 1


def information(call, name, options=""):
    status, out, err = call(f"encode -t 1 --json {options} -i", INPUTS / name)
    assert status == 0
    return [json.loads(line)["data"] for line in out.splitlines()], err


@pytest.mark.parametrize(
    "name",
    [
        *("r-index.txt", "word.npy", "bitarray-repr.txt", "bool-repr.txt"),
        *("numpy2-list.txt", "matlab-columns.txt", "verilog.txt", "full-width-digits.txt"),
    ],
)
@pytest.mark.parametrize("options", ["", "--lines"])
def test_one_word(call, name, options):
    assert information(call, name, options) == (["100111"], "")


def test_each_group_may_have_its_own_prefix(call):
    assert information(call, "bitstring-hex-and-bit.txt")[0] == [f"{0x9D73AE75A:036b}1"]


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("words-one-per-line.txt", ["100111", "010011", "111000"]),
        ("batch-savetxt.txt", ["100111", "010011"]),
    ],
)
def test_lines_are_joined_with_a_remark(call, name, words):
    read, remark = information(call, name)
    assert read == ["".join(words)]
    assert f"{6 * len(words)} bits in {len(words)} lines" in remark
    assert "--lines" in remark
    assert information(call, name, "--lines") == (words, "")


@pytest.mark.parametrize(
    ("name", "options", "cause", "advice", "words"),
    [
        ("batch-2d-repr.txt", "", "2 rows of 6", "--lines", ["100111", "010011"]),
        ("run-lengths.txt", "", "list of numbers", "--form buckets", ["010010001010"]),
        ("binary-with-text-flag.bin", "--text", "not text", "--form bytes", [f"{0xE4FF80:b}"]),
    ],
)
def test_the_advice_in_a_refusal_works(call, name, options, cause, advice, words):
    status, _, err = call(f"encode -t 1 {options} -i", INPUTS / name)
    assert (status, cause in err, advice in err) == (2, True, True)
    assert information(call, name, advice)[0] == words


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("r-raw-bits.txt", "could be 4 bits or 8"),
        ("decimal-symbols.txt", "item 2 of this list is 10"),
        ("pandas-index-and-header.csv", "header"),
        ("one-bit-per-byte.bin", "binary file"),
        ("excel-exponent.txt", "rounded"),
        ("xxd-dump.txt", "offset column"),
        ("decimal-commas.txt", "decimal comma"),
        ("decimal-commas-column.txt", "decimal comma"),
        ("dna.txt", "these codes are binary"),
    ],
)
@pytest.mark.parametrize("command", ["encode -t 1", "decode -k 6 -t 1", "decode -k 6 -t 1 --lines"])
def test_a_refusal_names_the_cause(call, command, name, cause):
    status, _, err = call(f"{command} -i", INPUTS / name)
    assert (status, cause in err, "#" in err) == (2, True, False)


def test_only_an_option_that_the_command_has_is_advised(call):
    assert "--text" in call("encode -t 1 Hello")[2]
    assert "--text" not in call("decode -k 6 -t 1 Hello")[2]
    assert "--lines" not in call("verify -t 1 -i", INPUTS / "batch-2d-repr.txt")[2]


@pytest.mark.parametrize(
    ("name", "status", "remark"),
    [
        ("two-clean-codewords.txt", 1, "each line is a word by itself. Add --lines"),
        ("pandas-clean-codeword.csv", 0, "12 bits in 12 lines as one word; a codeword has n = 11"),
        ("empty.txt", 1, "The input is empty"),
        ("word.npy", 1, "has 6 bits and a codeword has n = 11"),
    ],
)
def test_remarks_on_a_decode(call, name, status, remark):
    done = call("decode -k 6 -t 1 -i", INPUTS / name)
    assert (done[0], remark in done[2]) == (status, True)


def test_buckets_as_a_received_word(call):
    assert call("decode -k 6 -t 1 --form buckets 0 1 0 0 1 1 0 0") == (0, "100111\n", "")


def test_another_design_is_named(call):
    status, _, err = call("decode -k 16 -t 2", EXAMPLE_RECEIVED)
    assert (status, "34 bits and a codeword has n = 32" in err) == (1, True)
    assert err.endswith("-k 16 -t 2 --base I.\n")


@pytest.mark.parametrize(("base", "level"), [("R", 1), ("R", 3), ("M", 1), ("S", 2), ("W", 1)])
def test_the_named_design_decodes_the_word(call, base, level):
    word = "0" + build_code(16, 3, base, level).encode(EXAMPLE_DATA)
    design = call("decode -k 16 -t 3 --base I", word)[2].partition("That design is")[2]
    assert call(f"decode {design.rstrip()[:-1]}", word)[:2] == (0, EXAMPLE_DATA + "\n")


def test_no_design_is_named_for_a_word_that_none_is_near(call):
    assert "design" not in call("decode -k 6 -t 1", "000" + CODEWORD)[2]


def test_one_result_for_each_line(call):
    words = [CODEWORD, "00" + CODEWORD, CODEWORD + "0"]
    status, out, err = call("decode -k 6 -t 1 --lines", *words)
    assert (status, out.split()) == (1, ["100111", "detected", "100111"])
    assert "1 word, first in line 2" in err
    assert call("decode -k 6 -t 1 --lines", CODEWORD, CODEWORD) == (0, "100111\n" * 2, "")

    out = call("decode -k 6 -t 1 --lines --json --sent 100111", *words)[1]
    for number, (line, word) in enumerate(zip(out.splitlines(), words, strict=True), start=1):
        alone = json.loads(call("decode -k 6 -t 1 --json --sent 100111", word)[1])
        assert json.loads(line) == alone | {"input_line": number}


def test_a_bad_line_keeps_its_place(call):
    status, out, err = call("decode -k 6 -t 1 --lines --channel sticky 01x 1 011101001101")
    assert (status, out.split()) == (2, ["invalid", "invalid", "100111"])
    assert "Line 1, column 3" in err
    assert "Line 2: A line signal" in err


def test_a_change_of_k_is_remarked_on_once(call):
    status, out, err = call("encode -t 1 --lines 100111 01 011")
    assert (status, out.split()[0], len(out.split())) == (0, CODEWORD, 3)
    assert (err.count("\n"), "Line 2 has k = 2" in err) == (1, True)


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("encode -t 999 --lines 01 10", "t must be"),
        ("decode -k 6 -t 1 --radius 2 --lines 01 10", "radius must be"),
        ("decode -k 6 -t 1 --lines --open 01", "for one word"),
        ("encode -t 1 --lines #", "empty"),
        ("encode -t 1 --lines --form bytes -i -", "no lines"),
        ("encode -t 1 --form bytes 01", "reads a file"),
        ("encode -t 1 --form buckets --text 01", "not both"),
        ("encode -t 1 --form buckets 1 2.5", "not a number of zeros"),
        ("encode -t 1 --form buckets 99999999999", "2^22"),
    ],
)
def test_a_fault_of_the_command_is_named_once(call, command, cause):
    status, out, err = call(command)
    assert (status, out, err.count("\n"), cause in err) == (2, "", 1, True)


class Discarded(io.TextIOBase):
    def write(self, text):
        return len(text)


def test_memory_does_not_grow_with_the_lines(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "stdout", Discarded())
    path, peaks = tmp_path / "words.txt", []
    for lines in (1, 1000, 4000):
        path.write_text(f"00{CODEWORD}{' ' * 100}\n" * lines)
        tracemalloc.start()
        assert main(["decode", "-k", "6", "-t", "1", "--lines", "-i", str(path)]) == 1
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[2] - peaks[1] < 3000 * 30  # far less than one object a line


def test_a_terminal_sees_progress(call, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    _, out, err = call("decode -k 6 -t 1 --lines -i", INPUTS / "two-clean-codewords.txt")
    assert (out, "100%  1 word" in err, err[-2:]) == ("100111\n" * 2, True, " \r")


def test_the_encoder_prints_its_steps(call):
    lines = call("encode -t 2 --base I --trace", EXAMPLE_DATA)[1].splitlines()
    assert lines[-1] == EXAMPLE_SENT
    assert any("1 + 9z + 12z²" in line for line in lines)


@pytest.mark.parametrize("base", "IRWMS")
def test_the_encoders_step_records(call, base):
    report = json.loads(call(f"encode -t 2 --base {base} --trace --json", EXAMPLE_DATA)[1])
    decode = json.loads(call(f"decode -k 16 -t 2 --base {base} --trace --json", "0")[1])
    steps = report["steps"]
    assert {tuple(step) for step in steps} == {tuple(decode["steps"][0])}
    assert steps[0]["arguments"]["data"] == EXAMPLE_DATA
    assert [1, 9, 12] in [step["values"].get("sigma") for step in steps]


def test_a_bad_line_does_not_hide_the_count_of_detected_words(call):
    status, out, err = call("decode -k 6 -t 1 --lines", CODEWORD, "1", "01x", "11")
    assert (status, out.split()) == (2, ["100111", "detected", "invalid", "detected"])
    assert "Errors detected in 2 words, first in line 2." in err


@pytest.mark.parametrize("gap", ["", " ", ", "])
def test_each_line_from_a_pipe_is_answered_before_the_next_is_sent(gap):
    line = [sys.executable, "-m", "zerogui", "decode", "-k", "6", "-t", "1", "--lines", "-i", "-"]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with ThreadPoolExecutor() as reader, subprocess.Popen(line, **pipes) as child:
        for word, answer in ((CODEWORD, "100111\n"), ("1" * 11, "detected\n")):
            print(gap.join(word), file=child.stdin, flush=True)
            try:
                assert reader.submit(child.stdout.readline).result(60) == answer
            except TimeoutError:
                child.kill()
                raise


@pytest.mark.parametrize("name", ["title-in-cp1250.zerogui", "text-in-cp1251.lesson"])
def test_text_that_would_be_garbled_is_refused(call, name, tmp_path):
    status, _, err = call("export -o", tmp_path / "page.html", INPUTS / name)
    assert (status, "Save it as UTF-8" in err) == (2, True)


def test_a_guessed_encoding_is_named_and_not_written_over(call, tmp_path):
    path = tmp_path / "case.zerogui"
    text = '{"format": 1, "title": "Zéro", "design": {"k": 6, "t": 1}, "bits": "100111"}'
    path.write_text(text, "cp1252")
    status, _, err = call("decode --scenario", path)
    assert (status, "Windows-1252" in err) == (0, True)
    assert call("decode --scenario", path, "--save", path)[0] == 2
    assert path.read_text("cp1252") == text


@pytest.mark.parametrize(
    "errors", [{"errors": {"inserted": [1] * 70_000}}, {"received": "0" * 70_000}]
)
def test_a_scenario_with_very_many_errors_is_drawn(call, tmp_path, errors):
    path = tmp_path / "case.zerogui"
    path.write_text(
        json.dumps({"format": 1, "design": {"k": 6, "t": 1}, "bits": "100111"} | errors)
    )
    status, _, err = call("export -o", tmp_path / "case.svg", path)
    assert (status, err) == (0, "")
    assert (tmp_path / "case.svg").stat().st_size < 500_000
