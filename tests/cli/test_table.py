import pytest

from tests import reference
from zerogui.cli import main

PAPER = (reference.DATA / "table3.csv").read_text().splitlines()


def table(capsys, *words):
    status = main(["table", *words])
    output = capsys.readouterr()
    return status, output.out.splitlines(), output.err


def test_the_default_is_table_iii(capsys):
    assert table(capsys) == (0, PAPER, "")


@pytest.mark.parametrize(
    "words",
    [
        "-k 10 1048576 -t 1 16",
        "-k 10,2^20 -t 1,2**4",
        "-k 10, 2^20 -t 1 -t 16",
    ],
)
def test_chosen_cells(capsys, words):
    starts = ("k,", "10,1,", "10,16,", "1048576,1,", "1048576,16,")
    assert table(capsys, *words.split())[1] == [line for line in PAPER if line.startswith(starts)]


def test_a_cell_beyond_the_paper(capsys):
    # One error: the marker 01, then a number mod 2³² + 1 in 33 bits.
    assert table(capsys, "-k", "2^32", "-t", "1")[1][1:] == ["4294967296,1,35,0,I,33,33,,"]


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("-k 8 0", "k must be from 1"),
        ("-k 2^33", "k must be from 1"),
        ("-k 999^999", "k must be from 1"),
        ("-t 257", "t must be from 0 to 256"),
        ("-k ten", "'ten'"),
        ("-k ,", "whole number"),
        ("-k 1,024", "Commas separate"),
    ],
)
def test_bad_values_are_refused_before_any_output(capsys, words, cause):
    status, lines, error = table(capsys, *words.split())
    assert (status, lines) == (2, [])
    assert cause in error
