import json
import os
import re
import subprocess
import sys
from itertools import pairwise
from xml.etree import ElementTree

import pytest
from PySide6.QtGui import QImage

from tests import reference
from tests.printed import AWKWARD, needs_tools, text_of
from zerogui.assets import resource
from zerogui.codes.design import Design
from zerogui.explain.key_steps import key_steps
from zerogui.explain.scenes.scene import Scene
from zerogui.export.handout import handout
from zerogui.export.worksheet import exercises
from zerogui.lessons.file import course
from zerogui.scenario.run import run_of
from zerogui.scenario.scenario import worked_example

pytestmark = pytest.mark.usefixtures("qapp")


@pytest.fixture
def scenario(tmp_path):
    def write(**changes):
        path = tmp_path / "week 3.zerogui"
        design = {"k": 16, "t": 2, "base": "I"}
        words = {"bits": reference.EXAMPLE_DATA, "received": reference.EXAMPLE_RECEIVED}
        texts = {"title": AWKWARD, "notes": f"Mind {AWKWARD}"}
        path.write_text(json.dumps({"format": 1, "design": design} | words | texts | changes))
        return path

    return write


@needs_tools
@pytest.mark.parametrize("name", ["out.pdf", "out.tex"])
def test_a_handout_has_the_working_and_the_users_text_as_text(call, scenario, tmp_path, name):
    assert call("export", scenario(), "-o", tmp_path / name)[0] == 0
    text = text_of(tmp_path / name)
    assert text.count(AWKWARD) == 2
    assert "remainder 8 + z" in text
    assert f"Decoded information: {reference.EXAMPLE_DATA}" in text
    assert "This is wrong" not in text


@needs_tools
@pytest.mark.parametrize("name", ["out.pdf", "out.tex"])
def test_wrong_information_has_a_warning_beside_it(call, scenario, tmp_path, name):
    path = scenario(bits="0010111100101101", received="0101111000010111001000000010010011")
    call("export", path, "-o", tmp_path / name)
    warning = r"Decoded information: 0101110100001111 This is wrong\..* sent is 0010111100101101"
    assert re.search(warning, text_of(tmp_path / name))


def test_the_text_of_a_step_shares_a_page_with_its_figure():
    blocks = handout(worked_example(), run_of(worked_example())).blocks
    kept = [text.leads_on for text, after in pairwise(blocks) if isinstance(after, Scene)]
    assert set(kept) == {True}


@needs_tools
@pytest.mark.parametrize(
    "design",
    [
        {"k": 12, "t": 4, "base": "S", "base_t": 4, "byte_bits": 3, "tau": 2},
        {"k": 40, "t": 2, "base": "M", "base_t": 2},
        {"k": 3, "t": 2, "base": "W", "base_t": 2},
        {"k": 2000, "t": 8},
    ],
)
def test_the_latex_of_every_base_compiles_in_its_own_fonts(call, scenario, tmp_path, design):
    bits, errors = ("011" * 700)[: design["k"]], {"inserted": [0, 5]}
    path = scenario(design=design, bits=bits, received=None, errors=errors, channel="sticky")
    call("export", path, "-o", tmp_path / "out.tex")
    assert "Corrected: 2 errors" in text_of(tmp_path / "out.tex")
    assert not re.search(r"\\drawn|U\+", (tmp_path / "out.tex").read_text())


def test_a_picture_of_a_step_needs_no_display(scenario, tmp_path):
    bare = {k: v for k, v in os.environ.items() if k not in ("DISPLAY", "QT_QPA_PLATFORM")}
    command = [sys.executable, "-m", "zerogui", "export", scenario(), "--step", "41", "-o"]
    done = subprocess.run([*command, tmp_path / "a.svg"], env=bare, capture_output=True, check=True)
    assert (done.stdout.split(b": ")[-1].strip(), done.stderr) == (b"step 41 of 46.", b"")
    assert ElementTree.parse(tmp_path / "a.svg").find("{*}title").text == AWKWARD


def test_a_web_page_needs_no_display_and_opens_at_the_step(scenario, tmp_path):
    bare = {k: v for k, v in os.environ.items() if k not in ("DISPLAY", "QT_QPA_PLATFORM")}
    command = [sys.executable, "-m", "zerogui", "export", scenario(), "--step", "41", "-o"]
    done = subprocess.run(
        [*command, tmp_path / "a.html"], env=bare, capture_output=True, check=True
    )
    assert (done.stdout.split(b": ")[-1].strip(), done.stderr) == (b"all 46 steps.", b"")
    assert b'data-opening="41"' in (tmp_path / "a.html").read_bytes()


def test_a_lesson_of_the_course_is_found_by_its_name(call, tmp_path):
    outline = course()[1]
    status, said, _ = call("export", outline.path.name, "-o", tmp_path / "a.html")
    assert (status, said.split(": ")[-1].strip()) == (0, f"{outline.length} stops.")
    assert f"Stop {outline.length} of {outline.length}" in (tmp_path / "a.html").read_text("utf-8")
    status, _, said = call("export", outline.path, "-o", tmp_path / "a.tex")
    assert (status, "as a web page or as slides" in said) == (2, True)


@needs_tools
def test_slides_have_a_page_for_each_press_and_real_text(call, scenario, tmp_path):
    def pages(*arguments):
        status, said, _ = call("export", *arguments, "-o", tmp_path / "a.pdf")
        found = subprocess.check_output(["pdftotext", tmp_path / "a.pdf", "-"]).decode()
        assert (status, said.split(": ")[-1]) == (0, f"{found.count(chr(12))} slides.\n")
        assert b"/MediaBox [0 0 1440" in (tmp_path / "a.pdf").read_bytes()
        return found.split("\f")[:-1]

    steps = pages(scenario(), "--slides")
    assert len(steps) == len(key_steps(run_of(worked_example()).trace.tree)) + 1
    assert "Divide the fingerprints" in steps[9]
    lecture = pages(resource("lecture.lesson"))
    assert ["Only the zeros between them" in page for page in lecture[2:4]] == [False, True]
    assert not any("Minute" in page for page in lecture)


@pytest.mark.parametrize("more", ["a.html", "a.pdf --step 2", "a.pdf --key-steps"])
def test_slides_are_one_whole_pdf(call, scenario, tmp_path, monkeypatch, more):
    monkeypatch.chdir(tmp_path)
    status, _, said = call(f"export --slides -o {more}", scenario())
    assert (status, "Slides are written whole" in said) == (2, True)


def test_the_course_is_written_into_a_new_folder(call, tmp_path, monkeypatch):
    lessons = course()[1:3]
    monkeypatch.setattr("zerogui.lessons.file.course", lambda: lessons)
    status, said, _ = call("export --course -o", tmp_path / "site")
    assert (status, said.endswith("index.html and 2 lessons.\n")) == (0, True)
    names = {f"{each.path.stem}.html" for each in lessons}
    assert {path.name for path in (tmp_path / "site").iterdir()} == {"index.html", *names}
    assert call("export --course --step 2 -o", tmp_path / "other")[0] == 2


def test_the_step_decides_the_picture(call, scenario, tmp_path):
    for name, step in (("a", 1), ("b", 41), ("c", 1)):
        call(f"export --step {step}", scenario(), "-o", tmp_path / f"{name}.png")
    first, later, again = (QImage(str(tmp_path / f"{name}.png")) for name in "abc")
    assert later != first == again


@pytest.mark.parametrize(
    ("name", "more", "cause"),
    [("a.doc", "", "must end in"), ("a.png", "--step 47", "46"), ("no/a.png", "", "no such")],
)
def test_an_export_that_cannot_be_made_says_why(call, scenario, tmp_path, name, more, cause):
    status, _, said = call(f"export {more}", scenario(), "-o", tmp_path / name)
    assert (status, cause in said, (tmp_path / name).exists()) == (2, True, False)


@needs_tools
@pytest.mark.parametrize("suffix", [".pdf", ".tex"])
def test_the_key_has_the_answers_and_the_sheet_does_not(call, tmp_path, suffix):
    sheet = tmp_path / f"sheet{suffix}"
    call("worksheet -k 15 -t 2 --base I -n 3 --seed 4", "--title", AWKWARD, "-o", sheet)
    questions, key = text_of(sheet), text_of(tmp_path / f"sheet-key{suffix}")
    assert AWKWARD in questions
    assert re.findall(r"Exercise \d", questions) == ["Exercise 1", "Exercise 2", "Exercise 3"]
    runs = exercises(Design(15, 2, "I"), 3, 4)
    near = [run.data for run in runs if reference.distance(run.sent, run.received) <= 2]
    assert re.findall(r"The information is ([01]+)", key) == near != []
    assert "The information is" not in questions


@needs_tools
def test_latex_shows_what_pdf_shows(call, scenario, tmp_path):
    for name in ("a.pdf", "b.tex"):
        call("export --step 41", scenario(title=""), "-o", tmp_path / name)
        text = text_of(tmp_path / name)
        assert all(part in text for part in ("Decoded", "213 = 9 + 12", "bucket 4: 1 too few"))


@needs_tools
@pytest.mark.parametrize("name", ["out.pdf", "out.tex"])
def test_a_handout_can_be_cut_to_the_key_steps(call, scenario, tmp_path, name):
    call("export --key-steps", scenario(), "-o", tmp_path / name)
    numbers = re.findall(r"\b(\d+) [SI]\d(?:\.\d)? [A-Z]", text_of(tmp_path / name))
    assert numbers == [str(index + 1) for index in key_steps(run_of(worked_example()).trace.tree)]
    status, _, said = call("export --key-steps", scenario(), "-o", tmp_path / "a.png")
    assert (status, "is for a handout" in said) == (2, True)


@needs_tools
@pytest.mark.parametrize("suffix", [".pdf", ".tex"])
@pytest.mark.parametrize("order", ["-n 12", "-n 50 --ask both"])
def test_the_longest_short_key_is_one_page(call, tmp_path, suffix, order):
    call(f"worksheet -k 16 -t 3 --base I --short-key {order} -o", tmp_path / f"a{suffix}")
    answers = re.findall(
        "information is|gives up: no|codeword is 0|codeword is 1",
        text_of(tmp_path / f"a-key{suffix}"),
    )
    assert len(answers) == int(order.split()[1])
    assert subprocess.check_output(["pdftotext", tmp_path / "a-key.pdf", "-"]).count(b"\f") == 1


@needs_tools
def test_a_sheet_takes_the_lecturers_own_words(call, tmp_path):
    words = reference.EXAMPLE_DATA, reference.EXAMPLE_RECEIVED
    command = f"worksheet -k 16 -t 2 --base I --ask both --words {' '.join(words)} -o"
    assert "2 exercises" in call(command, tmp_path / "a.pdf")[1]
    sheet, key = text_of(tmp_path / "a.pdf"), text_of(tmp_path / "a-key.pdf")
    assert re.findall(r"Name|Exercise \d: \w+", sheet) == [
        "Name",
        "Exercise 1: encode",
        "Exercise 2: decode",
    ]
    assert "(b) The check is 011010101." in key
    assert f"The codeword is {reference.EXAMPLE_SENT}." in key
    assert f"The information is {words[0]}, with 2 errors." in key


def test_a_released_seed_gives_the_same_exercises():
    assert [run.received for run in exercises(Design(10, 1), 3, 7)] == [
        "101101101010100",
        "10000101001010101",
        "1010000011011000",
    ]


def test_exercises_differ_and_follow_the_seed():
    def words(seed):
        return [run.received for run in exercises(Design(6, 1), 30, seed)]

    assert len(set(words(1))) == 30
    assert words(1) == words(1) != words(2)


@pytest.mark.parametrize(
    ("design", "cause"),
    [
        ("-k 200 -t 2", "by hand"),
        ("-k 1 -t 1 -n 50", "so small"),
        ("-k 4 -t 1 -n 0", "number of exercises"),
        ("-k 4 -t 1 --words 01 0z1", "Word 2"),
        ("-k 4 -t 1 --ask encode --words 01", "needs 4"),
    ],
)
def test_a_worksheet_that_cannot_be_made_says_why(call, tmp_path, design, cause):
    status, _, said = call(f"worksheet {design}", "-o", tmp_path / "a.pdf")
    assert (status, cause in said) == (2, True)
