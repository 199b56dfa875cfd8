import json
from dataclasses import replace

import pytest

from tests.reference import DATA
from zerogui import InputError
from zerogui.lab.damage import Damage
from zerogui.lessons import file
from zerogui.lessons.progress import Progress
from zerogui.reports.lessons import feedback
from zerogui.scenario import file as scenario_file
from zerogui.scenario.run import run_of

SMALL = {"format": 1, "design": {"k": 6, "t": 1, "base": "I"}, "bits": "010011"}
GIVE_UP = {"match": ["outcome", "fewest"], "answer": {"errors": {"inserted": [0, 0]}}}
STAGED = {"scenario": SMALL, "text": "a", "show": ["stage"]}
QUESTION = {"choices": [{"text": "yes"}, {"text": "no"}], "answer": 2}


@pytest.fixture
def lesson(tmp_path):
    def load(*stops, **more):
        path = tmp_path / "semaine é.lesson"
        path.write_text(json.dumps({"format": 1, "title": "Mine", "stops": stops} | more))
        return file.load(path)

    return load


def test_a_saved_scenario_is_a_stop_and_its_notes_are_the_text(lesson, tmp_path):
    (tmp_path / "saved.zerogui").write_bytes((DATA / "format-1.zerogui").read_bytes())
    saved = scenario_file.load(DATA / "format-1.zerogui")
    first, second = lesson({"scenario": "saved.zerogui"}, {"text": "Again"}).stops
    assert (first.scenario, first.text) == (saved, saved.notes.strip())
    assert second.scenario == replace(saved, notes="")


@pytest.mark.parametrize(
    ("stop", "cause"),
    [
        ({"text": "a"}, "must be a file name"),
        ({"scenario": SMALL}, "no “text”"),
        ({"scenario": "gone.zerogui"}, "no file"),
        ({"scenario": "../other.zerogui"}, "lesson's folder"),
        ({"scenario": SMALL, "text": "a", "look": "up"}, "look"),
        ({"scenario": SMALL | {"step": "t1/S9"}, "text": "a"}, "no step"),
        ({"scenario": SMALL, "text": "a", "task": GIVE_UP | {"match": ["luck"]}}, "match"),
        ({"scenario": SMALL, "text": "a", "task": GIVE_UP | {"answer": {}}}, "nothing to do"),
        (STAGED | {"show": ["stage", "sky"]}, "“show” must list"),
        (STAGED | {"show": ["verdict"]}, "“word” or “stage”"),
        (STAGED | {"show": ["word"], "diagram": "buckets"}, "“stage” in “show”"),
        (STAGED | {"diagram": "rainbow"}, "“diagram” must be"),
        (STAGED | {"diagram": "sum"}, "needs t = 0"),
        (STAGED | {"look": "metric/sigma-codes", "values": {"n": 99}}, "“n” must be from 1 to 18"),
        (STAGED | {"look": "metric/markers", "values": {"y2": "01"}}, "unknown key"),
        (STAGED | {"look": "channel", "send": {"picture": "AAAA"}}, "“picture” must be"),
        (STAGED | {"until": "t1/S9"}, "“until”: There is no step"),
        (STAGED | {"question": QUESTION, "task": GIVE_UP}, "both"),
        (STAGED | {"question": QUESTION | {"answer": 3}}, "“answer”"),
        (STAGED | {"question": QUESTION | {"choices": ["yes", "no"]}}, "A choice must be"),
        (STAGED | {"question": QUESTION | {"choices": []}}, "number of choices"),
        (STAGED | {"look": "channel", "send": {"one_in": 2}}, "one_in"),
    ],
)
def test_a_fault_is_named_with_its_stop(lesson, stop, cause):
    with pytest.raises(InputError, match=f"In stop 1: .*{cause}"):
        lesson(stop)


@pytest.mark.parametrize(
    "path",
    [*(outline.path for outline in file.course()), *sorted(DATA.glob("released*/*.lesson"))],
    ids=lambda path: path.stem,
)
def test_a_lesson_written_by_hand_is_saved_with_nothing_lost(path, tmp_path):
    def plain(stop):  # a run is equal only to itself
        return replace(stop, task=stop.task and replace(stop.task, model=None))

    read = file.load(path)
    file.save(tmp_path / "copy.lesson", read)
    again = file.load(tmp_path / "copy.lesson")
    assert list(map(plain, again.stops)) == list(map(plain, read.stops))
    assert again.outline == replace(read.outline, path=tmp_path / "copy.lesson")
    assert file.text_of(again) == file.text_of(read)


def test_a_saved_lesson_needs_no_file_beside_it(lesson, tmp_path):
    for name, errors in (("start", {}), ("answer", {"inserted": [0, 0]})):
        (tmp_path / f"{name}.zerogui").write_text(json.dumps(SMALL | {"errors": errors}))
    task = GIVE_UP | {"answer": "answer.zerogui"}
    read = lesson({"scenario": "start.zerogui", "caption": "Go", "notes": "Wait", "task": task})
    (mailed := tmp_path / "mail").mkdir()
    file.save(mailed / "a.lesson", read)
    (stop,) = file.load(mailed / "a.lesson").stops
    assert (stop.text, stop.caption, stop.notes) == ("Go", "Go", "Wait")
    assert stop.task.answer.received == Damage((0, 0))


def test_a_newer_format_is_refused(lesson):
    with pytest.raises(InputError, match="newer"):
        lesson({"scenario": SMALL, "text": "a"}, format=4)


@pytest.mark.parametrize(
    ("inserted", "said"), [((0,), "returns the information"), ((0, 0, 0), "so will fewer")]
)
def test_the_real_decoder_judges_an_attempt(lesson, inserted, said):
    (stop,) = lesson({"scenario": SMALL, "text": "a", "task": GIVE_UP}).stops
    assert said in feedback(stop.task, run_of(replace(stop.scenario, received=Damage(inserted))))
    assert stop.task.is_done_by(run_of(replace(stop.scenario, received=Damage((9,), (0,)))))


def test_progress_is_kept_and_damage_to_it_is_harmless(tmp_path):
    outline = file.course()[0]
    Progress(tmp_path).mark(outline, 0)
    assert Progress(tmp_path).next_stop(outline) == 1
    (tmp_path / "lessons.json").write_text("[{")
    assert Progress(tmp_path).next_stop(outline) == 0
