"""Every step of every kind of decode can be told, and the worked example is told rightly."""

import random
import re

import pytest

from tests.reference import random_bits
from zerogui.codes.code import code_for
from zerogui.codes.design import Design
from zerogui.explain import diagnosis, working
from zerogui.explain.buckets import buckets_at
from zerogui.explain.layout import Layout
from zerogui.explain.listing import listing
from zerogui.explain.marks import marks_at
from zerogui.explain.narration import narrate
from zerogui.explain.notation import Form
from zerogui.explain.variables import variable_table
from zerogui.explain.verdict import verdict_of
from zerogui.lab.random_errors import random_damage
from zerogui.scenario.run import run_of
from zerogui.scenario.scenario import Scenario, worked_example
from zerogui.trace.address import find
from zerogui.trace.cursor import Cursor

DESIGNS = [
    (3, 0),
    (6, 1),
    (24, 3, "I"),
    (3, 2, "R", 2),
    (8, 2, "W", 1),
    (3, 1, "W", 1),
    (40, 2, "M", 2),
    (9, 4, "S", 4, 3, 1),
    (6, 4, "S", 3, 3, 2),
    (7, 6, "S", 6, 4, 3),
]
RAW = re.compile(r"None|True|False|Span|_|\(\)|-\d|\b1 (bits|zeros|errors|ones)|  [a-z]")


def runs(design, count):
    rng, code = random.Random(str(design)), code_for(Design(*design))
    for errors in range(count):
        data = random_bits(code.k, rng)
        damage = random_damage(code.encode(data), errors % (code.t + 4), rng)
        yield run_of(Scenario(Design(*design), data, damage))
    for word in ("", "1" * code.n, "0" * code.n, random_bits(code.n, rng)):
        yield run_of(Scenario(Design(*design), None, word))


def example(address):
    run = run_of(worked_example())
    return run, find(run.trace.tree, address)


@pytest.mark.parametrize("design", DESIGNS, ids=str)
def test_every_step_is_told_in_words(design):
    for number, run in enumerate(runs(design, 10)):
        form = list(Form)[number % 3]
        texts = [verdict_of(run).promise]
        texts += [diagnosis.explain_slip(run, s) for s in run.truth.slips] if run.truth else []
        for trace in filter(None, (run.trace.tree, run.encoding if number == 0 else None)):
            for cursor in (Cursor(trace, index) for index in range(len(trace))):
                told = narrate(cursor, form)
                texts += [told.title, told.text]
                assert cursor.index in [line.index for line in listing(cursor, form)]
                assert 0 <= marks_at(cursor).focus.start <= len(trace.word)
                buckets = buckets_at(cursor, run.truth if trace is run.trace.tree else None)
                assert buckets.now.min() >= 0
                tables = [working.working_table(cursor, form), working.symbol_table(cursor, form)]
                tables += [variable_table(cursor, form)] * (cursor.index % 3 == 0)
                for table in filter(None, tables):
                    assert {len(row) for row in table.rows} <= {len(table.headers)}
                    texts += [cell for row in table.rows for cell in row]
        assert [text for text in texts if RAW.search(text)] == []


@pytest.mark.parametrize(
    ("address", "phrases"),
    [
        ("t2/S2.2", ["i = 16 + 1 + 1 = 18"]),
        ("t2/S2.2/S3", ["0100010100101110", "011010101010111"]),
        ("t1/S2.1", ["no deletions (τ₋) and no insertions", "τ₊ = 1"]),
        ("t2/S4.2", ["213", "1 + 9z + 12z²"]),
        ("t2/S4.2/S3.2.sigma", ["1 + 11z + 4z²"]),
        ("t2/S4.2/S3.2.divide", ["1 + 2z + 8z²"]),
        ("t2/S4.2/S3.2.euclid", ["remainder 8 + z", "cofactor 8 + 2z (mod z³)"]),
        ("t2/S4.2/S3.2.bucket", ["1 − 2z", "bucket 2 of Z₂ to have 1 zero too many"]),
        ("t2/S4.2/S3.2.bucket#2", ["1 − 4z", "bucket 4 of Z₂ to have 1 zero too few"]),
    ],
)
def test_the_worked_example_is_told_with_its_numbers(address, phrases):
    text = narrate(example(address)[1]).text
    assert [phrase for phrase in phrases if phrase not in text] == []


def test_a_correction_is_seen_in_the_buckets():
    run, named = example("t2/S4.2/S3.2.bucket#2")
    before, after = (buckets_at(cursor, run.truth) for cursor in (named, named.forward()))
    assert (before.now.tolist(), before.distance) == ([1, 3, 1, 2, 1, 0, 0, 1], 2)
    assert (after.now.tolist(), after.distance) == ([1, 2, 1, 3, 1, 0, 0, 1], 0)
    assert buckets_at(named.end()).now.tolist() == after.now.tolist()
    assert buckets_at(named).sent is None


def test_the_layout_names_each_part_and_its_origin():
    layout = Layout(run_of(worked_example()).encoding)
    assert [part.span.size for part in layout.parts] == [16, 3, 9, 2, 4]
    assert layout.parts[2].names[0] == "check X₁ · 9"
    assert "213" in layout.describe(layout.part_at(20))
