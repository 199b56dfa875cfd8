import io
import itertools
import json
import pickle

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from zerogui import InputError
from zerogui.words.reading import WordForm, read_each, read_whole

WORDS = ["100111", "010011", "111000"]
MATRIX = np.array([list(map(int, word)) for word in WORDS])


def words_in(content, form=WordForm.BITS):
    return [str(entry.error or entry.word) for entry in read_each(content, form)]


def saved(array, save=np.save, **options):
    save(stream := io.BytesIO(), array, **options)
    return stream.getvalue()


@pytest.mark.parametrize(
    "content",
    [
        "# three words\n100111\n\n0100 11\r\n111000",
        *("\r\n".join(WORDS).encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be")),
        "# reçu\r100111\r010011\r111000".encode("cp1252"),
        "1,0,0,1,1,1\n,,,,,\n0,1,0,0,1,1\n1,1,1,0,0,0",
        repr(MATRIX),
        repr(MATRIX.astype(bool)),
        json.dumps(MATRIX.tolist()),
        json.dumps(MATRIX.tolist(), indent=1),
        json.dumps(WORDS, indent=1),
        "\n".join(np.array2string(row, max_line_width=8) for row in MATRIX),
        "[1] 1 0 0 1\n[5] 1 1\n[1] 0 1 0 0 1 1\n[1] 1 1 1 0 0 0",
        "A =\n\nColumns 1 through 4\n1 0 0 1\n0 1 0 0\n1 1 1 0\n\nColumns 5 and 6\n1 1\n1 1\n0 0",
        saved(MATRIX, np.savetxt),
        saved(MATRIX),
        *(saved(np.array(WORDS, kind)) for kind in ("<U6", ">U9", "S7")),
        saved(np.asfortranarray(MATRIX.astype(">f4"))),
    ],
    ids=itertools.count(),
)
def test_each_row_is_a_word(content):
    assert words_in(content) == WORDS


def test_a_bad_line_is_named_and_the_others_are_read():
    assert words_in("detected\n100111\n\n01x\n[0, 1\n[1, 1]\n#N/A") == [
        "Line 1, column 1: “d” is not a bit.",
        "100111",
        "Line 4, column 3: “x” is not a bit.",
        "Line 5, column 1: this bracket is never closed. Is the word cut short?",
        "11",
        "Line 7, column 1: a spreadsheet left the error #N/A for a bit.",
    ]
    assert words_in(saved(np.array([[0, 1], [1, 2]])))[1].startswith("Row 2: Item 2")


@pytest.mark.parametrize("table", [",0\n0,100111\n1,010011", "0,1,2\n1,0,1", "0,11\n1,10\n2,01"])
def test_a_header_or_an_index_refuses_the_whole_table(table):
    with pytest.raises(InputError, match="without its header and index"):
        words_in(table)


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("received\n100111\n010011", "begin it with #"),
        ("id,received\n0,100111\n1,010011\n2,111000", "no header, and no other column"),
        ('"id";"b100";"b101"\n0;1;1\n1;0;1\n2;1;1', "no header, and no other column"),
        ("# id,received\n0,100111\n1,010011\n2,111000", "first column is an index"),
        ("10 100111\n11 010011\n12 111000", "first column is an index"),
        ("0,100111\n1,010011", "several columns"),
        ("100111010,100111010\n010011101,010011101", "several columns"),
        ("0 10011101011\n1 10011101011", "several columns"),
        ("100111\t10011101011\n100111\t1011101011", "several columns"),
        ("10011101011,1\n1011101011,0", "several columns"),
    ],
)
def test_no_other_column_is_joined_to_a_word(table, cause):
    with pytest.raises(InputError, match=cause):
        words_in(table)


def test_cells_that_are_groups_of_bits_are_still_joined():
    assert words_in("1001,11\n010;011\nTrue,True,True,False,False,False") == WORDS
    assert words_in("1_000000000\n1,000000000")[1].startswith("Line 2, column 1: this row seems")
    assert read_whole("1,000000000\n1,1", WordForm.BITS).word == "100000000011"


def test_an_array_of_strings_has_a_word_in_each_item():
    assert words_in(saved(np.array(["0110", "", "1", "01x"]))) == [
        *("0110", "", "1"),
        "Row 4: Character 3: “x” is not a bit.",
    ]
    assert words_in(saved(np.array(["1 2 0", "3"])), WordForm.BUCKETS) == ["01001", "000"]
    for one in ("0110", ["0110"], list("0110")):
        assert read_whole(saved(np.array(one)), WordForm.BITS).word == "0110"
    with pytest.raises(InputError, match="3 strings, not one word"):
        read_whole(saved(np.array(WORDS)), WordForm.BITS)
    with pytest.raises(InputError, match="table of strings"):
        words_in(saved(np.array([WORDS, WORDS])))


def test_other_forms():
    assert words_in("1 2 0\n[0, 10]", WordForm.BUCKETS) == ["01001", "1" + "0" * 10]
    assert words_in("A\n#é\n".encode(), WordForm.TEXT) == ["01000001", f"{0x23C3A9:024b}"]


def test_an_endless_stream_is_read_as_it_comes():
    class Endless(io.RawIOBase):
        def readinto(self, buffer):
            buffer[:8] = b"[0, 1]\r\n"
            return 8

        def readable(self):
            return True

    entries = read_each(io.BufferedReader(Endless()), WordForm.BITS)
    assert {entry.word for entry in itertools.islice(entries, 2000)} == {"01"}


def test_a_pickle_is_never_loaded(monkeypatch):
    raw = saved(np.array([1, None]), allow_pickle=True)
    monkeypatch.setattr(pickle, "load", None)
    with pytest.raises(InputError, match="pickled"):
        read_whole(raw, WordForm.BITS)


@pytest.mark.parametrize(("size", "cause"), [(10**12, r"2\^22"), (1000, "cut short")])
def test_the_size_of_an_array_is_checked_first(size, cause):
    header = {"descr": "<i8", "fortran_order": False, "shape": (size,)}
    with pytest.raises(InputError, match=cause):
        read_whole(saved(header, np.lib.format.write_array_header_1_0), WordForm.BITS)


PIECES = [*"0101 \n\n,;[]()'\"#2x.=\r\t\0é", "[1] ", "ans =\n", "Columns 1 and 2\n", "4'b", "0x"]


@given(st.lists(st.sampled_from(PIECES)).map("".join), st.sampled_from(WordForm), st.booleans())
def test_any_input_is_read_or_refused(text, form, as_file):
    content, words = text.encode() if as_file else text, []
    for read in (lambda: [read_whole(content, form)], lambda: list(read_each(content, form))):
        try:
            words += [found.word for found in read()]
        except InputError:
            continue
    assert set("".join(words)) <= {"0", "1"}


def test_a_row_of_bytes_is_one_word():
    assert words_in("10011101,01001110") == ["1001110101001110"]


@pytest.mark.parametrize("separator", ",;\t")
def test_saved_verdicts_are_read_back(separator):
    rows = ["line,outcome,errors,word,information,problem"]
    rows += [f"{n},detected,,0b{word},," for n, word in enumerate(WORDS)] + ['9,invalid,,,,"a, b"']
    saved_again = "\r\n".join(rows).replace(",", separator).encode("utf-8-sig")
    assert words_in(saved_again) == WORDS
    with pytest.raises(InputError, match="list of verdicts"):
        read_whole(saved_again, WordForm.BITS)


def test_words_of_two_bits_are_no_decimal_commas():
    assert words_in("1,0\n0,0\n1,0\n0,1") == ["10", "00", "10", "01"]
