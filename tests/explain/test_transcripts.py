"""What is said about whole decodes, word for word."""

import pytest

from tests.explain.test_parts import step_kinds
from tests.explain.transcripts import CASES, FOLDER, transcript
from zerogui.codes.bases.registry import algorithm_modules
from zerogui.scenario.run import run_of


@pytest.mark.parametrize("name", CASES)
def test_the_transcript_is_the_one_that_was_read(name):
    assert transcript(CASES[name]) == (FOLDER / f"{name}.txt").read_text(encoding="utf-8")


def test_the_transcripts_reach_every_kind_of_step():
    reached = set()
    for case in CASES.values():
        run = run_of(case.scenario)
        reached |= set(map(type, run.trace.tree.steps))
        reached |= set(map(type, run.encoding.steps)) if case.panels else set()
    assert {kind for name in algorithm_modules() for kind in step_kinds(name)} - reached == set()
    assert {path.stem for path in FOLDER.iterdir()} == set(CASES)


@pytest.mark.parametrize(
    "words",
    [
        "so Extract cut at a data bit",
        "and Extract missed it",
        "and Algorithm 1 may correct",
        "finds no explanation",
        "is led to a false explanation",
        "The estimate is right, but is refused",
        "Round 1 has 3 erasures",
        "so its length is off",
        "passes for other information",
        "as it was sent, and needs no check",
        "is right in spite of it",
        "This is the cause of the verdict",
        "This adds to the damage",
        "what the decoder can know",
        "its result is right",
        "outside this channel",
        "✗ Decoded to another codeword",
    ],
)
def test_the_transcripts_reach_every_kind_of_diagnosis(words):
    assert any(words in path.read_text(encoding="utf-8") for path in FOLDER.iterdir())
