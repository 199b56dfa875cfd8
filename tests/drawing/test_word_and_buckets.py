"""The word and the buckets show the real bits and zeros, read from where their cells stand."""

from itertools import groupby

import pytest

from tests import reference
from tests.drawing.subjects import ROOMS, scenarios
from zerogui.drawing.stage import note_of, scene_picture
from zerogui.drawing.word import word_picture
from zerogui.picture import styles
from zerogui.picture.room import Room, phone
from zerogui.scenario.run import blinded, run_of
from zerogui.scenario.scenario import worked_example
from zerogui.session.moment import view_of
from zerogui.trace.records import constant_weight, reed_solomon


@pytest.mark.parametrize("where", ROOMS)
def test_the_received_row_spells_the_word_however_it_is_laid_out(where):
    picture = word_picture(view_of(worked_example()).word_with(2), ROOMS[where][0])
    cells = [cell for cell in picture.cells if cell.target and cell.target.kind == "column"]
    cells.sort(key=lambda cell: (round(cell.y), cell.x))
    assert "".join(cell.text for cell in cells).replace("−", "") == reference.EXAMPLE_RECEIVED
    assert [cell.target.value for cell in cells] == list(range(35))
    assert [cell.style.ink for cell in cells if cell.style.edge] == ["inserted", "deleted"]
    assert len({cell.y for cell in cells}) == (4 if where == "phone" else 1)
    assert where != "phone" or min(min(cell.width, cell.height) for cell in cells) >= 34


def test_a_word_too_long_for_its_page_is_cut_to_its_errors_and_says_so():
    moment = view_of(scenarios()["neighbouring errors"])
    picture = word_picture(moment.word_with(), phone())
    marked = [c for c in picture.cells if c.target and c.target.kind == "column" and c.style.edge]
    said = " ".join(cell.text for cell in picture.cells)
    assert marked
    assert f"An excerpt of {len(moment.run.received):,} bits" in said
    assert f"Errors shown: {len(marked)} of 45." in said


@pytest.mark.parametrize("where", ROOMS)
@pytest.mark.parametrize("blind", [False, True])
def test_through_algorithm_1_a_bucket_keeps_its_place_and_shape(where, blind):
    scenario, room = worked_example(), ROOMS[where][1]
    run = blinded(run_of(scenario)) if blind else run_of(scenario)
    first = view_of(scenario, run)
    frame = [f for f in run.trace.tree.frames if isinstance(f.call, constant_weight.Decode)][-1]
    safe = [min(pair) for pair in zip((1, 2, 1, 3, 1, 0, 0), (1, 3, 1, 2, 1, 0, 0), strict=True)]
    layouts = set()
    for index in range(frame.start, frame.stop):
        cells = scene_picture(first.at(index).scene, room, noted=False).cells
        blocks = [cell for cell in cells if cell.style == styles.ZERO]
        stacks = [list(stack) for _, stack in groupby(blocks, key=lambda cell: cell.x)]
        assert len(stacks) == 5
        layouts.add(tuple(c[:4] for s, many in zip(stacks, safe, strict=False) for c in s[:many]))
    assert [len(each) for each in layouts] == [sum(safe)]


def test_a_hint_is_given_only_where_it_can_be_followed():
    first = view_of(scenarios()["many symbols"])
    steps = first.cursor.trace.steps
    scene = first.at([type(step) for step in steps].index(reed_solomon.RoundBegun)).scene
    notes = [note_of(scene, room) for room in (Room(900, verb="Click"), phone(), Room(900))]
    assert ["Click a symbol" in notes[0], "Tap a symbol" in notes[1]] == [True, True]
    assert notes[2] == scene.note
    assert not any("step into" in cell.text for cell in scene_picture(scene, Room(900)).cells)
