"""Each base code in the registry works in the window, on the command line and in an export."""

from itertools import pairwise

import pytest

from tests.ui.hands import settle
from zerogui.cli import main
from zerogui.codes.bases.registry import BASES
from zerogui.codes.code import code_for
from zerogui.codes.design import Design
from zerogui.lab.damage import Damage
from zerogui.scenario import file
from zerogui.scenario.scenario import Scenario

# Under a level, with a correctable error; and alone, with more errors than it corrects.
CASES = [
    case
    for letter in BASES
    for case in (
        Scenario(Design(3, 2, letter), "101", Damage((7,))),
        Scenario(Design(3, int(letter != "I"), letter, int(letter != "I")), "101", Damage((0, 0))),
    )
]
each_case = pytest.mark.parametrize("scenario", CASES, ids=lambda s: f"{s.design.base}{s.design.t}")


@each_case
def test_the_window_draws_every_step(window, scenario):
    document = window.bench.document
    document.edit(scenario)
    settle(window)
    assert document.run.plan.base.letter == scenario.design.base
    pictures = []
    for index in range(len(document.cursor.trace)):
        document.go(document.cursor.to(index))
        pictures.append(window.grab().toImage())
    assert all(before != after for before, after in pairwise(pictures))


@each_case
def test_a_saved_scenario_becomes_a_handout_that_names_the_base(scenario, qapp, tmp_path):
    saved, handout = tmp_path / "a.zerogui", tmp_path / "a.tex"
    sent = code_for(scenario.design).encode(scenario.data)
    file.save(saved, scenario, scenario.received.applied(sent))
    assert file.load(saved) == scenario
    assert main(["export", str(saved), "-o", str(handout)]) == 0
    assert BASES[scenario.design.base].name in handout.read_text("utf-8")


@pytest.mark.parametrize("letter", BASES)
def test_the_command_line_verifies_its_promise(letter, capsys):
    assert main(["verify", "-t", "2", "--base", letter, "101"]) == 0
    assert "Promise kept" in capsys.readouterr().out
