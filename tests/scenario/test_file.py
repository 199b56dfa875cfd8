import json
import os
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.reference import DATA, EXAMPLE_DATA, EXAMPLE_RECEIVED
from zerogui import InputError
from zerogui.codes.design import Design
from zerogui.lab.damage import Damage
from zerogui.scenario import file
from zerogui.scenario.run import received_word, run_of
from zerogui.scenario.scenario import Channel, Scenario, worked_example
from zerogui.trace.breakpoints import Breakpoint

KEPT = DATA / "format-1.zerogui"
DOCUMENT = json.loads(KEPT.read_text(encoding="utf-8"))
ANY_JSON = st.recursive(
    st.none()
    | st.booleans()
    | st.integers(-3, 40)
    | st.floats()
    | st.text("01t2/S#.é", max_size=20),
    lambda inner: (
        st.lists(inner, max_size=3)
        | st.dictionaries(st.sampled_from(["k", "t", "inserted", "deleted", "line"]), inner)
    ),
    max_leaves=6,
)


def test_format_1_opens_whole_for_good():
    scenario = file.load(KEPT)
    assert scenario == Scenario(
        Design(16, 2, "I", 0),
        EXAMPLE_DATA,
        Damage((3,), (8,)),
        radius=2,
        channel=Channel.STICKY,
        breakpoints=frozenset(
            {Breakpoint("algorithm1", "S3.4", 2), Breakpoint("extract", "S1.cut")}
        ),
        step="t2/S4.2/S3.2.bucket#2",
        title="Équation (1), <b>two</b> errors",
        notes="Bucket 2 gains a zero.\nBucket 4 loses one.",
    )
    run = run_of(scenario)
    assert (run.received, run.cursor(scenario).step.bucket) == (EXAMPLE_RECEIVED, 4)
    assert file.document_of(scenario, run.received)["breakpoints"] == DOCUMENT["breakpoints"]


def test_a_saved_file_can_be_read_by_eye(tmp_path):
    file.save(tmp_path / "a.zerogui", file.load(KEPT), EXAMPLE_RECEIVED)
    assert '\n  "title": "Équation' in (tmp_path / "a.zerogui").read_text(encoding="utf-8")


@given(st.text(), st.text("01", max_size=40), st.booleans())
def test_a_round_trip(tmp_path_factory, text, word, blind):
    path = tmp_path_factory.getbasetemp() / "round trip é.zerogui"
    scenario = Scenario(Design(6, 2), None if blind else "010011", word, title=text, notes=text)
    file.save(path, scenario, word)
    loaded = file.load(path)
    assert (received_word(loaded), loaded.data) == (word, scenario.data)
    assert (loaded.title, loaded.notes) == (text, text)


@given(st.sampled_from(list(DOCUMENT)), ANY_JSON)
def test_any_value_is_opened_rightly_or_refused(key, value):
    with suppress(InputError):
        scenario = file.scenario_from(DOCUMENT | {key: value})
        run = run_of(scenario)
        assert run.received == (
            value if key == "received" and value is not None else EXAMPLE_RECEIVED
        )
        assert run.cursor(scenario).index < len(run.trace.steps)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('"format": 1', '"format": 3, "novelty": 1', "format 3.*newer zerogui"),
        ('"format": 1,', "", "not a zerogui scenario"),
        ('"format": 1', '"format": 1.0', "“format” must be a whole number.*not 1.0"),
        ('"format": 1', '"format": "1"', '“format” must be a whole number.*not "1"'),
        ('"radius": 2', '"radius": 3', "radius must be from 0 to 2"),
        ('"radius": 2', '"radius": 2, "radius": 1', "given twice"),
        ('"radius": 2', '"radius": ' + "9" * 5000, "too long"),
        ('"radius": 2', '"radius": ' + "[" * 100_000, "too deeply"),
        ('"received"', '"recieved"', "unknown key, 'recieved'"),
        ('"k": 16', '"k": 15', "15 information bits, not 16"),
        ('"k": 16', '"k": true', "whole number"),
        ('"S1.cut"', '"S9"', "no known line"),
        ('"S1.cut"', f'"{"S" * 99}"', f"extract, {'S' * 40}\\."),
        ('"extract"', f'"{"x" * 99}"', f": {'x' * 40}, S1.cut"),
        ('"level": 2', '"level": -1', "level must be from 0 to"),
        ('"radius": 2', '"radius": -1', "radius must be from 0 to 2"),
        ('"format": 1', '"format": 0', "whole number from 1"),
        ('"sticky"', '"wet"', "must be zero or sticky"),
        ("Bucket 2", "\\ud800", "surrogate"),
        ('"sticky",', '"sticky"', "line 10, column 3"),
    ],
    ids=lambda text: text[:20],
)
def test_damage_is_named(tmp_path, old, new, cause):
    path = tmp_path / "a.zerogui"
    path.write_text(KEPT.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    with pytest.raises(InputError, match=cause):
        file.load(path)


def test_a_full_disk_leaves_the_old_file_whole(tmp_path, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    path = tmp_path / "a.zerogui"
    path.write_text("earlier")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError, match="no space left"):
        file.save(path, worked_example(), EXAMPLE_RECEIVED)
    assert [(found, found.read_text()) for found in tmp_path.iterdir()] == [(path, "earlier")]


def test_each_error_keeps_its_place_in_its_run(tmp_path):
    damage, path = Damage((3,), (8,)), tmp_path / "case.zerogui"
    scenario = Scenario(Design(16, 2, "I"), EXAMPLE_DATA, damage)
    file.save(path, scenario, received_word(scenario))
    assert json.loads(path.read_text("utf-8"))["errors"] == {"inserted": [3], "deleted": [8]}
    assert file.load(path).received == damage


def test_errors_that_make_the_word_too_long_are_refused_before_they_are_read():
    document = {"format": 1, "design": {"k": 6, "t": 1}, "bits": "100111"}
    with pytest.raises(InputError, match=r"inserts 4,194,304 zeros.*2\^22"):
        file.scenario_from(document | {"errors": {"inserted": [None] * 2**22}})
