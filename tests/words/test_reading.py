import io
import re

import numpy as np
import pytest
from bitarray import bitarray
from hypothesis import given
from hypothesis import strategies as st

from tests.reference import galois_field
from zerogui import InputError
from zerogui.words.files import decode_text, read_file, read_stream
from zerogui.words.reading import as_word, bits_of_text, read_word

GAPS = [" ", "\xa0", "\u202f", "_", ", ", ";", "\t", "\n", "\r", "\r\n", "\u2028", "\\,", "λ"]


@pytest.mark.parametrize(
    "text",
    [
        *(f"0100{gap}1010" for gap in GAPS),
        "\n".join("01001010") + "\n",
        "0b01001010",
        "0b_0100_1010",
        "0b0100 0b1010",
        "0x4A",
        "0x4 0xa",
        "0x4 A",
        "'01001010'",
        "“0100 1010”",
        "[0, 1, 0, 0, 1, 0, 1, 0]",
        "[0 1 0 0\n 1 0 1 0]",
        "[0. 1. 0. 0. 1. 0. 1. 0.]",
        "0.0,1.0,0.0,0.0,1.0,0.0,1.0,0.0",
        "\n".join(f"{int(bit):.18e}" for bit in "01001010"),
        ",".join(f"{int(bit):.0E}" for bit in "01001010"),
        "array([0, 1, 0, 0, 1, 0, 1, 0], dtype=uint8)",
        "GF([0, 1, 0, 0, 1, 0, 1, 0], order=2)",
        "$0\\mathbf{1}00\\lambda 1010$",
        "# run 1, 10 errors\n0100\n  # and 1 more\r\n1010",
        "\ufeff01001010",
    ],
)
def test_a_word_as_people_bring_it(text):
    assert read_word(text) == "01001010"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("0102", "Line 1, column 4: “2” is not a bit"),
        ("01\r\n01\r\n0O1", "Line 3, column 2: “O” is not a bit"),
        ("Word 1\n0101", "Line 1, column 1: “W” is not a bit. If this line is a title"),
        ("0101 # 1", "column 6: “#”"),
        ("0\n#N/A\n1", "Line 2, column 1: a spreadsheet"),
        ("0\r#REF!\r1", "Line 2, column 1: a spreadsheet"),
        ("0.1", "the number 0.1"),
        ("10.0", "the number 10.0"),
        ("1. 0101", "list's numbering"),
        ("1. 0101 1", "list's numbering"),
        ("1. 0101 0b1", "list's numbering"),
        ("-1", "“-”"),
        ("[0 1 ... 1 0]", "column 6: the dots"),
        ("[0, 1, 1", "never closed"),
        ("0, 1]", "closes no bracket"),
        ("0x", "no digits"),
        ("0x4G", "not a hexadecimal digit"),
        ("0x4 0101", "bits or hexadecimal"),
        ("01 0x4", "cannot follow bits"),
        ("1,0;0,0;1,0", "decimal comma"),
        ("0\x001", "U+0000"),
        ("0\u0662", "column 2: “2” is not a bit"),
        ("0²", "superscript two"),
    ],
)
def test_a_refusal_gives_the_place_and_the_cause(text, message):
    with pytest.raises(InputError, match=re.escape(message)):
        read_word(text)


def test_one_stray_byte_does_not_spoil_the_other_accents():
    assert decode_text("Été".encode() + b"\xff") == "Été\ufffd"


def test_a_real_number_is_one_bit():
    assert read_word("1.0") == "1"


@given(st.lists(st.tuples(st.text("01", min_size=2), st.sampled_from(GAPS))))
def test_gaps_never_change_a_word(groups):
    text = "".join(bits + gap for bits, gap in groups)
    assert read_word(text) == "".join(bits for bits, _ in groups)


@given(st.text("01 ", min_size=1), st.sampled_from("23789cOlI-+*/=:!?%&é€\x00"), st.text("01 "))
def test_a_strange_character_is_never_dropped(before, strange, after):
    with pytest.raises(InputError, match="Line 1, column"):
        read_word(before + strange + after)


@given(st.one_of(st.binary(), st.text("01.,;xbe#[]\\ \n").map(str.encode)))
def test_any_bytes_are_read_or_refused(raw):
    try:
        word = read_word(decode_text(raw))
    except InputError:
        word = ""
    assert set(word) <= {"0", "1"}


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings(tmp_path, encoding):
    path = tmp_path / "mot reçu.txt"
    path.write_bytes("# reçu\r\n“0100\xa01010”\r\n".encode(encoding))
    assert read_word(read_file(path)) == "01001010"


def test_endless_and_oversized_input_is_refused():
    class Endless(io.RawIOBase):
        def readinto(self, buffer):
            buffer[:] = b"0" * len(buffer)
            return len(buffer)

        def readable(self):
            return True

    with pytest.raises(InputError, match="32 MiB"):
        read_stream(io.BufferedReader(Endless()))
    with pytest.raises(InputError, match=r"2\^22"):
        read_word("0" * (2**22 + 1))
    assert len(read_word("0" * 2**22)) == 2**22


def test_lists_and_arrays():
    bits = [0, 1, 1]
    forms = [bits, tuple(bits), list("011"), np.array(bits, bool), np.array(bits, float)]
    assert {as_word(form) for form in [*forms, galois_field(2)(bits)]} == {"011"}
    assert as_word([]) == ""


def test_a_single_row_or_column_is_a_word():
    row = np.array([[0, 1, 1]])
    assert {as_word(form) for form in (row, row.T, row.tolist(), row.T.tolist())} == {"011"}
    with pytest.raises(InputError, match="2 rows of 3"):
        as_word(np.vstack([row, row]))


def test_packed_bits_are_read_as_bits():
    for word in ("100111", "0000000100000000"):
        assert as_word(bitarray(word)) == word


@pytest.mark.parametrize(
    "text",
    [
        "[1] 0 1 0 0 1\n[6] 0 1 0",
        "[1] FALSE  TRUE FALSE FALSE  TRUE FALSE  TRUE FALSE",
        '[1] "01001010"',
        "c(0, 1, 0, 0, 1, 0, 1, 0)",
        "8-element Vector{Int64}:\n" + "\n".join("01001010"),
        "x =\n\n  1×8 logical array\n\n   0   1   0   0   1   0   1   0",
        "tensor([0., 1., 0., 0., 1., 0., 1., 0.])",
        "b'01001010'",
        "```text\n01001010\n```",
        "sep=;\r\n0;1;0;0;1;0;1;0",
        "8'h4A",
        "8'b0100_1010",
        "0b010, 0x5, 0b0",
        repr(np.array([[0, 1, 0, 0, 1, 0, 1, 0]])),
        repr(np.array([[0, 1, 0, 0, 1, 0, 1, 0]]).T),
    ],
)
def test_a_word_as_a_program_prints_it(text):
    assert read_word(text) == "01001010"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[1] 0 1 0\n[5] 0 1", "Line 2, column 1: a part is missing"),
        ("5'b100111", "width 5, but its digits give 6 bits"),
        ("7'b100111", "width 7, but its digits give 6 bits"),
        ("0,,1", "column 3: this cell is empty"),
        (",0,1,1\n1,0,0,1", "column 1: this cell is empty"),
        ('""\n0\n1', "Line 1, column 1: this cell is empty"),
        ('0\r\n""\r\n1', "Line 2, column 1: this cell is empty"),
        ('0\n1\n""\n', "Line 3, column 1: this cell is empty"),
        ("[1 0; 0 1]", "2 rows of 2"),
        ("[1, nan, 0]", "missing"),
        ("GF([1, 2, 0], order=3)", "GF(3)"),
        ("a,b,c\n1,0,1", "header"),
    ],
)
def test_what_could_be_misread_is_refused(text, message):
    with pytest.raises(InputError, match=re.escape(message)):
        read_word(text)


@pytest.mark.parametrize(
    "text", ["0100 1x10", "a0101", "0101 e", "n/a\n0\n1", "01\nO1\n01", "Hello"]
)
def test_a_stray_letter_is_not_called_a_comment(text):
    with pytest.raises(InputError, match=r"is not a bit\.$"):
        read_word(text)


@pytest.mark.parametrize(
    "word", [[0, 2], [0.5], [None], [[0, 1], [1, 0]], [[0], 1], ["01"], 5, None, b"0"]
)
def test_what_is_no_word_is_refused(word):
    with pytest.raises(InputError):
        as_word(word)


def test_text_is_its_utf8_bytes():
    assert bits_of_text("é") == "11000011" + "10101001"
