"""The lessons of the second release, which a lecturer may have copied and changed."""

import json

import pytest

from tests.reference import DATA
from zerogui.drawing.stage import scene_picture
from zerogui.lessons import file
from zerogui.picture.room import phone
from zerogui.scenario.run import run_of
from zerogui.session.player import stop_view

LESSONS = sorted((DATA / "released-lessons-2").glob("*.lesson"))


@pytest.mark.parametrize("path", LESSONS, ids=lambda path: path.stem)
def test_a_lesson_of_format_2_opens_whole(path):
    entries = json.loads(path.read_text(encoding="utf-8"))["stops"]
    for stop, entry in zip(file.load(path).stops, entries, strict=True):
        assert (stop.title, stop.text) == (entry["title"], entry["text"])
        assert {panel.value for panel in stop.panels or ()} == set(entry.get("show", ()))
        if "question" in entry:
            choices = [choice["text"] for choice in entry["question"]["choices"]]
            assert [choice.text for choice in stop.question.choices] == choices
        if "task" in entry:
            assert stop.task.is_done_by(run_of(stop.task.answer))
        if "diagram" in entry:
            assert stop.diagram.value == entry["diagram"]
            spoken = scene_picture(stop_view(stop).scene, phone()).spoken
            assert spoken
            assert "The diagram" not in spoken  # which is how a refusal starts
