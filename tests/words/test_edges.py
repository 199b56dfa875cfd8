"""Each refusal points at the right character, and each limit is where the manual puts it."""

import io
import re

import numpy as np
import pytest

from zerogui.errors import InputError
from zerogui.words import files
from zerogui.words.reading import Remedy, WordForm, as_word, read_each, read_whole
from zerogui.words.reading import source as source_module
from zerogui.words.span import Span

BITS, BUCKETS = WordForm.BITS, WordForm.BUCKETS
MATLAB = "ans =\n Columns 1 through 2\n 1 0\n 0 1\n"


def npy(array, **options):
    stream = io.BytesIO()
    np.lib.format.write_array(stream, np.asarray(array), **options)
    return stream.getvalue()


def refusal(content, form=BITS):
    with pytest.raises(InputError) as raised:
        read_whole(content, form)
    return str(raised.value), getattr(raised.value, "remedy", None)


# ^ stands before the character that the refusal must point at.
@pytest.mark.parametrize(
    ("marked", "cause"),
    [
        ("4'b01^x1", "“x” is not a bit."),
        ("8'hA^G", "“G” is not a hexadecimal digit."),
        ("1 ^3'hF", "this Verilog number has width 3, but its digits give 4 bits."),
        ("^4'h0F", "this Verilog number has width 4, but its digits give 8 bits."),
        ("01 0b1^2", "“2” is not a bit."),
        ("01 ^0b", "no digits follow 0b."),
        ("0x4 ^01 10", "this group may be bits or hexadecimal digits. Begin each group with"),
        ("01 ^1. 0. 11", "a real number stands beside groups of bits. Is it a list's numbering?"),
        ("0 ^0." + "5" * 40, f"the number 0.{'5' * 28} is not 0 or 1."),
        ("0 1^…", "the dots show that the word was shortened for printing."),
        ("[0, ^None]", "“None” marks a value that is missing."),
        ("[^10, 11]", "item 1 of this list is 10, not a bit."),
        ("[^101, 110]", "item 1 of this list is 101, not a bit."),
        ("[^1011, 0, 1]", "item 1 of this list is 1011, not a bit."),
        ("[1, ^" + "1" * 30 + "]", f"item 2 of this list is {'1' * 20}, not a bit."),
        ("[0, 1^)", "this “)” closes no bracket."),
        ("[[0, 1], ^[1", "this bracket is never closed. Is the word cut short?"),
        ("[0], [0], ^[1", "this bracket is never closed."),
        ("[" * 8 + "^[0" + "]" * 9, "these brackets are nested too deeply."),
        ("[1] 0 1\n[3] 1\n^0 1", "a part is missing before this line."),
        (
            "[1] ^00 01\n[3] 01",
            "R prints raw bits as two digits each, so this could be 3 bits or 6",
        ),
        (MATLAB + "^ Column 4\n 1\n 1", "a part is missing before this line."),
        (MATLAB + " Column 3\n 1\n^ Column 4\n 1", "a part is missing before this line."),
        (MATLAB + " Column 3\n^ 1 0", "this line does not fit its heading, columns 3 to 3."),
        (MATLAB + " Column 3\n 1\n 1\n^ 1", "this line does not fit its heading, columns 3 to 3."),
        (MATLAB + " Column 3\n 1^\n", "the matrix is cut short."),
        ("^Columns 2 and 3\n 1 0", "a part is missing before this line."),
        ("1\t^\t0", "this cell is empty. Is a bit missing?"),
        ("1;0;^;1", "this cell is empty. Is a bit missing?"),
        ("\n^,0,1,1\n1,0,0,1", "this cell is empty. Is a bit missing?"),
        ("\n^,0\n0,101\n1,110", "this line is a table's header, above an index column. Save"),
        ("\n^0,1,2\n1,0,1", "this line is a table's header, which numbers the columns. Save"),
        ("\n^0,101\n1,110\n2,011", "the first column is an index, which numbers the rows. Save"),
        ("\n^1 101\n2 110\n3 011", "the first column is an index, which numbers the rows. Save"),
        ("Trial\n^a,b,c\n1,0,1", "this line is a table's header. Keep only the cells that hold"),
        ("1^,0;0,0", "this comma may be a decimal comma or may separate two bits. Write 1"),
        ("0\r\n1\r\n ^#NUM!", "a spreadsheet left the error #NUM! for a bit."),
        ("\n ^ACGT", "these are the letters of DNA"),
        ("\n ^GF([1, 2], order=2^2)", "these are elements of GF(2^2), not bits."),
        ("\n ^3 0 999", "this is a list of numbers, not of bits."),
        ("^3 0 1000", "“3” is not a bit."),
        ("^2", "“2” is not a bit."),
        ("^4A 7F", "“4” is not a bit. If the word is hexadecimal, begin it with 0x."),
        ("^Two\nlines\n0110", "“T” is not a bit. If this line is a title, begin it with #."),
    ],
)
def test_a_refusal_points_at_its_cause(marked, cause):
    before, _, after = marked.partition("^")
    lines = re.split(r"\r?\n", before)
    place = f"Line {len(lines)}, column {len(lines[-1]) + 1}"
    assert refusal(before + after)[0].startswith(f"{place}: {cause}")


@pytest.mark.parametrize(
    ("text", "word"),
    [
        ("[1100 1010]", "11001010"),
        ("[1100, 0]", "11000"),
        ("[10 01]", "1001"),
        ("[10]", "10"),
        ("[1_10, 1]", "1101"),
        ("['10', '1']", "101"),
        ("(10 11)", "1011"),
        ("[" * 8 + "0, 1" + "]" * 8, "01"),
        ("[1; 0; 1]", "101"),
        ("[1 0; 1]", "101"),
        ("[0] 1 0", "010"),
        ("5'h1F 1'b0", "111110"),
        ("0x_4 A", "01001010"),
        ("0x4 10 A", "0100000100001010"),
        ("0x4_10", "010000010000"),
        ("0X4 0B1", "01001"),
        ("1. 0. 1", "101"),
        ("[np.float64(1.0), np.False_]", "10"),
        ("     [,1] [,2]\n[1,]    1    0\n     [,3]\n[1,]    1", "101"),
        (",1,0\n1,0", "1010"),
        ("0,1\n1,0\n1,1", "011011"),
    ],
)
def test_what_is_close_to_a_refusal_is_read(text, word):
    assert read_whole(text, BITS).word == word


@pytest.mark.parametrize(
    ("content", "form", "cause", "remedy"),
    [
        (MATLAB, BITS, "This is 2 rows of 2, not", Remedy.LINES),
        ("[[1, 0, 1], [1, 0]]", BITS, "This is 2 rows of 2 to 3, not", Remedy.LINES),
        ("[1] 1 0\n[1] 0 1", BITS, "This is 2 rows of 2, not", Remedy.LINES),
        (npy([[1, 0, 1], [0, 0, 1]]), BITS, "This is 2 rows of 3, not", Remedy.LINES),
        (npy([1, 2]), BITS, "Item 2 of the word is 2, not", Remedy.BUCKETS),
        (npy([0, -1]), BITS, "Item 2 of the word is -1, not", None),
        (npy([0, 0.5]), BUCKETS, "Item 2 is 0.5, not a number", None),
        (npy([0, np.inf]), BUCKETS, "Item 2 is inf, not a number", None),
        (npy(np.zeros((2, 2, 2))), BITS, "shape (2, 2, 2)", None),
        (npy(np.zeros((0, 2))), BITS, "shape (0, 2)", None),
        (npy(1), BITS, "shape ()", None),
        (npy([1j]), BITS, "not numbers", None),
        (npy([1, 0])[:-1], BITS, "cut short", None),
        ("1 2.5", BUCKETS, "column 3: 2.5 is not a number of zeros", None),
        ("1 02", BUCKETS, "column 3: 02 is not a number of zeros", None),
        ("NaN,2,3\n1,2,0", BUCKETS, "“NaN” marks a value that is missing", None),
        ("Runs\n1 2", BUCKETS, "If this line is a title", None),
        ("Hello", BITS, "“H” is not a bit", Remedy.TEXT),
        ("a1", BITS, "“a” is not a bit", None),
        ("ab 1010", BITS, "“a” is not a bit", None),
        (b"\1\0\0\1\1\1", BITS, "binary file of zeros and ones", None),
        (b"\xe4\xff\x80", BITS, "binary file, not digits", Remedy.BYTES),
        (b"\xe4\xff1", BITS, "is not a bit", Remedy.TEXT),
        (b"\xff\xfe0\0\0", BITS, "binary file", Remedy.BYTES),
    ],
    ids=lambda value: None if isinstance(value, str) else "",
)
def test_a_refusal_advises_only_what_fits(content, form, cause, remedy):
    message, advised = refusal(content, form)
    assert (cause in message, advised) == (True, remedy), message


@pytest.mark.parametrize(
    ("text", "form", "lines", "parts"),
    [
        ("0110", BITS, 1, ()),
        ("# two\n01\n\n10", BITS, 2, ("01", "10")),
        ("0\n1\n1", BITS, 3, ()),
        ("0\n11", BITS, 2, ("0", "11")),
        ("['01', '10']", BITS, 1, ("01", "10")),
        ("[0, 1] [1, 0]", BITS, 1, ("01", "10")),
        ("[0, 1]", BITS, 1, ()),
        ("1\n2", BUCKETS, 2, ()),
        ("1 0\n2", BUCKETS, 2, ("01", "00")),
        ("01\n" * 101, BITS, 101, ("01",) * 100),
    ],
)
def test_a_reading_tells_of_the_lines_that_it_joined(text, form, lines, parts):
    reading = read_whole(text, form)
    assert (reading.lines, reading.parts, reading.is_guessed_text) == (lines, parts, False)


def test_text_is_called_guessed_only_if_nothing_tells_its_encoding():
    encodings = ("utf-8", "utf-16", "cp1252", "utf-16-le")
    readings = [read_whole("reçu".encode(name), WordForm.TEXT) for name in encodings]
    assert len({reading.word for reading in readings}) == 1
    assert [reading.is_guessed_text for reading in readings] == [False, False, True, True]


@pytest.mark.parametrize(
    ("content", "rows"),
    [
        (MATLAB + " Column 3\n 1\n 0\nb =\n 1 1\n", [(3, "101"), (4, "010"), (9, "11")]),
        ("x =\n 1 0\n 0 1\n2×2 logical array\n 1 1", [(2, "10"), (3, "01"), (5, "11")]),
        ("[1] 1 0\n[3] 1\n[1] 0 0\n11", [(1, "101"), (3, "00"), (4, "11")]),
        ("[[1, 0,\n # [\n 1],\n [0, 0]]\n \n11", [(1, "101"), (4, "00"), (6, "11")]),
        ("[1 0; 0 1]", [(1, "10"), (1, "01")]),
        (npy(np.asfortranarray([[1, 0, 1], [0, 0, 1]])), [(1, "101"), (2, "001")]),
        (npy([[[1, 0], [0, 1]]], version=(2, 0)), [(1, "10"), (2, "01")]),
        (npy([[1], [0]]), [(1, "10")]),
    ],
    ids=lambda value: "",
)
def test_each_row_has_its_line(content, rows):
    assert [(entry.line, entry.word) for entry in read_each(content, BITS)] == rows


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "utf-32"])
@pytest.mark.parametrize("shift", range(4))
def test_the_start_of_a_long_text_may_end_inside_a_character(encoding, shift):
    content = ("a" * shift + "語\n" + "語語語語\n" * 3000).encode(encoding)
    assert len({entry.word for entry in read_each(content, WordForm.TEXT)}) == 2


def test_each_limit_is_reached_but_not_passed(monkeypatch):
    monkeypatch.setattr(source_module, "MAX_WORD_BITS", 8)
    longest = [("0xFF", BITS), ("8'hFF", BITS), ("[0,1,1,0,1,1,1,1]", BITS), ("3 0 3", BUCKETS)]
    longest += [(npy([3, 0, 3]), BUCKETS), (b"a", WordForm.BYTES), ("a", WordForm.TEXT)]
    assert {len(read_whole(*each).word) for each in longest} == {8}
    for each in [("0xFF 0b1", BITS), ("3 1 3", BUCKETS), (npy([3, 1, 3]), BUCKETS)]:
        assert "longer than the limit" in refusal(*each)[0]
    with pytest.raises(InputError, match="longer than the limit"):
        as_word([0] * 9)
    monkeypatch.setattr(files, "MAX_INPUT_BYTES", 1 << 20)
    assert len(files.read_stream(io.BytesIO(bytes(1 << 20)))) == 1 << 20
    with pytest.raises(InputError, match="limit of 1 MiB"):
        files.read_stream(io.BytesIO(bytes((1 << 20) + 1)))
    with pytest.raises(InputError, match="A line is larger"):
        list(read_each(b"0" * ((1 << 20) + 1), BITS))


def test_a_file_that_cannot_be_read_is_named_with_the_cause(tmp_path):
    path = tmp_path / "word.txt"
    with pytest.raises(InputError, match=r"word\.txt: no such file or directory\."):
        files.read_file(path)
    assert files.read_start(path) is None
    path.write_bytes(b"\xff\xfe0\0\0")
    with pytest.raises(InputError, match="starts as UTF-16, but byte 5 is not"):
        files.read_file(path)
    assert files.read_start(path).startswith("0")


def test_a_span_holds_its_start_but_not_its_stop():
    assert [position for position in range(6) if position in Span(2, 4)] == [2, 3]
