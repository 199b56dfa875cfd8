"""The lessons and the progress that the first release wrote."""

import json
import shutil
from pathlib import Path, PurePosixPath

import pytest

from tests.reference import DATA
from zerogui.lessons import file
from zerogui.lessons.lesson import Outline
from zerogui.lessons.progress import Progress
from zerogui.scenario.run import run_of
from zerogui.session.player import stop_view

RELEASED = DATA / "released-lessons"


@pytest.mark.parametrize("path", sorted(RELEASED.glob("*.lesson")), ids=lambda path: path.stem)
def test_a_lesson_of_format_1_opens_whole(path):
    entries = json.loads(path.read_text(encoding="utf-8"))["stops"]
    for stop, entry in zip(file.load(path).stops, entries, strict=True):
        assert (stop.text, stop.sight.value, stop.panels) == (entry["text"], entry["look"], None)
        assert bool(stop_view(stop).word) == stop.sight.on_decode_page
        if "task" in entry:
            assert stop.task.moral == entry["task"]["moral"]
            assert stop.task.is_done_by(run_of(stop.task.answer))


def test_progress_counts_towards_the_lessons_that_replace_them(tmp_path):
    shutil.copy(RELEASED / "lessons.json", tmp_path)
    progress, course = Progress(tmp_path), {each.path.stem: each for each in file.course()}
    done = {name: len(progress.done(each)) for name, each in course.items()}
    finished = [name[:2] for name, each in course.items() if done[name] == each.length]
    assert finished == ["02", "04", "05", "09", "10", "11", "12", "14", "15", "16"]
    assert (done["01-why"], done["03-buckets"], progress.next_stop(course["08-euclid"])) == (
        0,
        0,
        4,  # two fifths of its eleven stops
    )
    assert progress.done(Outline(PurePosixPath("/course/week1.lesson"), "", "", 3)) == {1}


def test_new_progress_leaves_the_old_record_whole(tmp_path):
    before = json.loads(Path(shutil.copy(RELEASED / "lessons.json", tmp_path)).read_text())
    Progress(tmp_path).mark(file.course()[0], 0)
    assert json.loads((tmp_path / "lessons.json").read_text()) == before | {"01-why.lesson": [0]}
