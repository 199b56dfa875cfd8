"""The lessons and the progress that earlier releases wrote."""

import json
import shutil
from pathlib import Path, PurePosixPath

import pytest

from tests.reference import DATA
from zerogui.cli import main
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
    finished = [name for name, each in course.items() if done[name] == each.length]
    assert finished == [
        *("sum", "markers", "recursion", "decode"),
        *("limits", "sticky", "bases", "base-s"),
    ]
    # Euclid had two of its five stops done. That was 4 of 16 in the second release.
    assert (done["floor"], done["buckets"], progress.next_stop(course["euclid"])) == (0, 1, 1)
    assert progress.done(Outline(PurePosixPath("/course/week1.lesson"), "", "", 3)) == {1}


def test_new_progress_leaves_the_old_record_whole(tmp_path):
    before = json.loads(Path(shutil.copy(RELEASED / "lessons.json", tmp_path)).read_text())
    Progress(tmp_path).mark(file.course()[0], 3)
    assert json.loads((tmp_path / "lessons.json").read_text()) == before | {"buckets.lesson": [3]}


SECOND_RELEASE = {
    "01-why": 4,
    "02-slips": 4,
    "03-buckets": 5,
    "04-weighted-sum": 6,
    "05-product": 7,
    "06-cancel": 5,
    "07-budget": 5,
    "08-euclid": 11,
    "09-markers": 6,
    "10-recursion": 8,
    "11-limits": 5,
    "12-bases": 6,
    "13-reed-solomon": 5,
    "14-base-s": 11,
    "15-sticky": 4,
    "16-debugger": 8,
}


def test_whoever_finished_the_second_release_has_only_the_new_subjects_left(tmp_path):
    record = {f"{name}.lesson": list(range(stops)) for name, stops in SECOND_RELEASE.items()}
    (tmp_path / "lessons.json").write_text(json.dumps(record))
    progress = Progress(tmp_path)
    left = {each.path.stem for each in file.course() if len(progress.done(each)) < each.length}
    assert left == {"floor", "practice", "trade", "proof", "fields", "vt"}


def test_every_released_name_leads_to_a_lesson():
    names = [*SECOND_RELEASE, *(path.stem for path in RELEASED.glob("*.lesson"))]
    assert all(file.in_course(f"{name}.lesson").is_file() for name in names)
    assert file.in_course("06-euclid.lesson") == file.in_course("euclid.lesson")
    assert file.in_course("week1.lesson") is None


def test_a_second_window_does_not_bring_cleared_lessons_back(tmp_path):
    first, second, *_ = file.course()
    one, other = Progress(tmp_path), Progress(tmp_path)
    one.mark(first, 0)
    other.mark(first, 1)
    assert other.done(first) == {0, 1}
    one.clear()
    other.mark(second, 2)
    assert [Progress(tmp_path).done(each) for each in (first, second)] == [set(), {2}]


def test_progress_that_cannot_be_stored_lasts_as_long_as_the_window(tmp_path):
    (tmp_path / "file").touch()
    progress, lesson = Progress(tmp_path / "file"), file.course()[0]
    for stop in (0, 1):
        progress.mark(lesson, stop)
    assert progress.done(lesson) == {0, 1}


def test_export_finds_a_lesson_by_a_released_name(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(["export", "04-weighted-sum.lesson", "-o", "sum.html"]) == 0
    assert "A sum finds one error" in (tmp_path / "sum.html").read_text(encoding="utf-8")
