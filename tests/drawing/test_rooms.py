"""Every picture fits every room, with no text too small and none over other text."""

import pytest

from tests.drawing.subjects import ROOMS, diagrams, moments, scenarios
from tests.picture.faults import faults_of
from zerogui.drawing.stage import scene_picture
from zerogui.drawing.word import rungs_in, word_picture
from zerogui.lessons.diagrams import Diagram

# A lesson gives its diagram the page's height, less a line for the word.
DIAGRAM_HEIGHTS = {"1366×768": 590, "800×560": 400}


@pytest.mark.parametrize("name", scenarios())
def test_every_step_fits_every_room(name):
    faults = set()
    for moment in moments(name):
        for where, (for_word, for_stage) in ROOMS.items():
            word = word_picture(moment.word_with(rungs_in(for_word)), for_word)
            scene = scene_picture(moment.scene, for_stage, noted=for_stage.height > 1e9)
            found = [*faults_of(word, for_word), *faults_of(scene, for_stage)]
            step = f"{type(moment.cursor.step).__name__} {moment.cursor.index}"
            faults |= {f"{where}, {step}: {fault}" for fault in found}
    assert not faults, "\n".join(sorted(faults))


@pytest.mark.parametrize("diagram", Diagram)
def test_every_diagram_fits_every_room(diagram):
    faults = set()
    for number, moment in enumerate(diagrams(diagram)):
        for where, (_, stage) in ROOMS.items():
            room = stage._replace(height=DIAGRAM_HEIGHTS.get(where, stage.height))
            found = faults_of(scene_picture(moment.scene, room, noted=room.height > 1e9), room)
            faults |= {f"{where}, scenario {number}: {fault}" for fault in found}
    assert not faults, "\n".join(sorted(faults))
