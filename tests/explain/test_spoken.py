"""A listener must be able to rebuild what is drawn from what is said."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.explain.transcripts import CASES, cursors
from tests.reference import EXAMPLE_DATA, EXAMPLE_RECEIVED
from zerogui.drawing.stage import scene_picture
from zerogui.drawing.word import word_picture
from zerogui.explain.listing import ListingLine
from zerogui.explain.scenes.scene import scene_of
from zerogui.explain.shown_word import ShownWord, word_at
from zerogui.explain.spoken import column_text, listing_texts, picture_text, word_text
from zerogui.lab.alignment import Alignment
from zerogui.lab.damage import damage_between
from zerogui.picture import styles
from zerogui.picture.layout import above, beside, chip, text
from zerogui.picture.room import Room
from zerogui.scenario.run import run_of
from zerogui.scenario.scenario import worked_example
from zerogui.trace.cursor import Cursor

RUN = run_of(worked_example())


@given(st.lists(st.tuples(st.integers(0, 3), st.integers(0, 3)), min_size=1, max_size=6))
def test_both_words_can_be_written_down_from_the_columns(buckets):
    sent, received = ("1".join("0" * pair[side] for pair in buckets) for side in (0, 1))
    picture = ShownWord(Alignment(sent, received, damage_between(sent, received)))
    upper = lower = ""
    column = 0
    while (said := column_text(picture, column)) != "End of the word":
        kind, bit, number = re.match(r"(Inserted |Deleted )?([01]), \D+(\d*)", said).groups()
        upper += bit * (kind != "Inserted ")
        lower += bit * (kind != "Deleted ")
        assert int(number or 0) == len(lower)
        column += 1
    assert (upper, lower) == (sent, received)


def test_the_word_at_the_end_of_the_worked_example():
    said = word_text(word_at(Cursor(RUN.trace.tree, 0).end(), RUN, None))
    assert said.startswith("1 insertion and 1 deletion. Inserted at bit 5. Deleted before bit 11.")
    assert f"2 errors mended here: {' '.join(EXAMPLE_DATA)}." in said
    assert f"Received, 34 bits: {' '.join(EXAMPLE_RECEIVED)}." in said
    assert re.findall(r"(Current level|Level) t = (\d)", said) == [
        ("Current level", "2"),
        ("Level", "1"),
        ("Level", "0"),
    ]


def test_a_long_word_is_not_read_out():
    word = "01" * 30_000
    said = word_text(ShownWord(Alignment(word, "0" + word, damage_between(word, "0" + word))))
    assert said.endswith("Received, 60,001 bits. Sent, 60,000 bits.")


def test_words_that_no_0_errors_join_are_compared_by_position():
    picture = ShownWord(Alignment("0110", "010", None), aligned=False, names=("X", "Y"))
    assert word_text(picture).startswith("The words first differ at bit 3.")
    assert [column_text(picture, column) for column in (1, 2, 3)] == [
        "1, bit 2 of 3",
        "0, bit 3 of 3, X has 1",
        "Nothing, after bit 3, X has 0",
    ]


def test_the_encoder_tells_only_what_it_has_written():
    picture = ShownWord(Alignment("0110", "", None), names=("Codeword", ""), written=2)
    assert word_text(picture) == "2 of 4 bits written. Codeword, 2 bits: 0 1."
    assert column_text(picture, 1) == "1, bit 2 of 4"
    assert column_text(picture, 2) == "Not yet written, bit 3 of 4"


def test_what_only_a_colour_or_a_stroke_shows_is_said():
    bits = chip("1", styles.DATA), chip("1", styles.DATA), chip("0", styles.INSERTED)
    picture = above(
        beside(text("received"), *bits, chip("−", styles.DELETED)),
        chip("1 − z", styles.IDLE, struck=True),
    )
    said = "received, 1 1, 0 (inserted), (a deleted 0). 1 − z (crossed out)."
    assert picture_text(picture.fit()) == said


def test_a_line_tells_its_marks():
    lines = [ListingLine("a", "S1", "count", "3", 0), ListingLine("b", "S2", "cut", "", None)]
    assert listing_texts(lines, "a", {"b": False}, [False]) == [
        "S1 count. 3. Current line. Disagrees with the sent word.",
        "S2 cut. Breakpoint at this level.",
    ]


@pytest.mark.parametrize("name", CASES)
def test_no_text_of_any_scene_or_rung_is_left_out(name):
    run = run_of(CASES[name].scenario)
    for at in cursors(run.trace.tree):
        scene, picture = scene_of(at, run.plan, run.truth), word_at(at, run, None)
        texts = [cell.text.strip() for cell in scene.picture.cells if len(cell.text) > 1]
        texts += [name for rung in picture.rungs for s in rung.segments for name in s.names[:1]]
        said = scene_picture(scene, Room(2000)).spoken + word_picture(picture, Room(2000)).spoken
        assert [words for words in texts if words not in said] == []


def test_a_check_on_the_ladder_is_said_with_its_working():
    picture = word_at(cursors(RUN.trace.tree)[-1], RUN, None)
    assert "its check: 213 = 9 + 12·17, so σ̃ = 1 + 9z + 12z²" in word_text(picture)
