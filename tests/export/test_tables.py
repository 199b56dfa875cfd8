"""Tables and text that other programs must read: LaTeX and spreadsheets."""

import csv
import re
import shutil
import subprocess

import pytest

from tests.printed import needs_tools, text_of
from tests.reference import TABLE_III
from zerogui.errors import InputError
from zerogui.explain.table import table_of
from zerogui.export.csv_table import csv_of, tabbed
from zerogui.export.tex_table import latex_of_table
from zerogui.export.tex_text import tex
from zerogui.words.reading import read_word

WORDS = ["0010", "1" + "0" * 19 + "1", "101", "0", "01" * 300]


@needs_tools
@pytest.mark.parametrize("columns", ["onecolumn", "twocolumn"])
def test_table_three_fits_a_paper_and_keeps_every_number(tmp_path, columns):
    rows = {}
    for cell in TABLE_III:
        rows.setdefault(cell["k"], [str(cell["k"])]).append(f"{int(cell['k']) + int(cell['r']):,}")
    table = table_of("n", ["k", *"abcdefghijlmn"], list(rows.values()))
    notes = table_of("Notes", ["line", "text"], [(str(n), "many words " * 30) for n in range(20)])
    packages = r"\usepackage[T1]{fontenc}\usepackage{lmodern,amssymb,array,booktabs,graphicx}"
    body = latex_of_table(table) + latex_of_table(notes)
    (tmp_path / "a.tex").write_text(
        rf"\documentclass[{columns}]{{article}}{packages}\begin{{document}}{body}\end{{document}}"
    )
    assert set(text_of(tmp_path / "a.tex").split()) >= {c for row in rows.values() for c in row}
    assert "Overfull" not in (tmp_path / "a.log").read_text("latin-1")


def test_an_empty_table_is_refused():
    with pytest.raises(InputError, match="empty"):
        latex_of_table(table_of("", (), ()))


@pytest.mark.parametrize(
    ("text", "parts"),
    [("你好😀世界", ["你好", "U+1F600", "世界"]), ("אב 😀 גד", ["גד", "U+1F600", "אב"])],
)
def test_only_the_letter_without_a_font_becomes_a_number(text, parts):
    source = tex(text, lambda letters: None if "😀" in letters else f"<{letters}>")
    assert re.findall(r"(?<=<)\w+|U\+\w+", source) == parts


def test_copied_cells_are_guarded_too():
    assert (
        tabbed([["=1+1", "0110", "10"], ["a\tb", "1", "11"]])
        == '\'=1+1\t0b0110\t10\n"a\tb"\t0b1\t11'
    )


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_words_survive_a_spreadsheet(tmp_path):
    table = table_of("", ("line", "word"), [(str(n), word) for n, word in enumerate(WORDS)])
    (tmp_path / "words.csv").write_text(csv_of(table), "utf-8-sig")
    office = ["soffice", f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}", "--headless"]
    for kind, source in (("xlsx", "words.csv"), ("csv", "again/words.xlsx")):
        command = [*office, "--convert-to", kind, "--outdir", "again", source]
        subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    _, *rows = csv.reader((tmp_path / "again" / "words.csv").read_text("utf-8").splitlines())
    assert [read_word(word) for _, word in rows] == WORDS
