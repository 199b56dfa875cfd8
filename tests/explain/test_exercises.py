"""Exercises are solved here from their visible lines alone, in plain integers."""

import re
from itertools import combinations_with_replacement
from math import prod
from pathlib import Path
from random import Random

import galois
import pytest

from tests import reference
from tests.explain.transcripts import CASES
from zerogui.algebra.fields import finite_field
from zerogui.codes.code import code_for
from zerogui.codes.design import Design
from zerogui.errors import InputError
from zerogui.explain import arithmetic
from zerogui.explain.exercises.attempt import Attempt
from zerogui.explain.exercises.exercise import BlankKind
from zerogui.explain.exercises.topics import exercise_at, exercise_for, prediction_at
from zerogui.explain.narration import field_at
from zerogui.lab.damage import Damage
from zerogui.lab.random_errors import some_damage
from zerogui.lessons.stop_reader import StopReader
from zerogui.lessons.tasks import Topic
from zerogui.scenario.run import run_of
from zerogui.scenario.scenario import Scenario
from zerogui.session.moment import view_of
from zerogui.trace.address import find
from zerogui.trace.cursor import Cursor

Q, DESIGN, DATA = 11, Design(10, 2, "I"), "0100101100"
MOVED = Damage((5,), (2,))  # a zero goes from bucket 2 to bucket 3


def attempt(step, damage=MOVED, topic=Topic.STEP, design=DESIGN, data=DATA):
    run = run_of(Scenario(design, data, damage))
    return Attempt(topic, run, find(run.trace.tree, step))


def answers(exercise):
    return [blank.answer for blank in exercise.blanks]


def numbers(exercise):
    return [int(answer.replace("−", "-")) for answer in answers(exercise)]


def polynomial(text):
    terms = [0] * 4
    for number, z, power in re.findall(r"(\d*)(z?)([²³]?)", text):
        if number or z:
            terms[" ²³".index(power) + 1 if power else len(z)] = int(number or 1)
    return terms


def times(a, b):
    return [sum(a[i] * b[j - i] for i in range(j + 1)) % Q for j in range(4)]


def product(buckets):
    result = [1, 0, 0, 0]
    for bucket in buckets:
        result = times(result, [1, -bucket, 0, 0])
    return result


def others(first, count=12):
    for _ in range(count):
        yield first.exercise, [str(line) for line in first.exercise.lines]
        before = first.exercise
        first.another()
        assert first.exercise.lines != before.lines


def test_buckets():
    for exercise, (word, _) in others(attempt("t2/S4.2/S1")):
        assert numbers(exercise) == reference.runs(word.removeprefix("Z = "))


def test_fingerprints():
    for exercise, (zeros, _) in others(attempt("t2/S4.2/S3.2.sigma")):
        counts = enumerate(map(int, zeros.split()[:-1]), start=1)
        assert numbers(exercise) == product(a for a, v in counts for _ in range(v))[1:3]


def test_weighted_sums_and_the_bucket_that_they_name():
    def one_error(step):
        return others(attempt(f"t1/S4.2/S3.2.{step}", Damage((2,)), design=Design(10, 1, "I")))

    for exercise, (zeros, _) in one_error("sigma"):
        counts = enumerate(map(int, zeros.split()[:-1]), start=1)
        assert numbers(exercise) == [sum(a * v for a, v in counts) % Q]
    for exercise, (length, found, wanted, _) in one_error("difference"):
        (bucket,), last = numbers(exercise), int(length.split()[-2])
        change = 0 if bucket == last else bucket if "gained" in length else -bucket
        assert (int(wanted) + change) % Q == int(found)


def test_reading_a_check():
    for exercise, (bits, *_) in others(attempt("t2/S4.2")):
        value, first, second = numbers(exercise)
        assert int(bits, 2) == value == first + Q * second
        assert first < Q


def test_ratios():
    for _, lines in others(attempt("t2/S4.2/S3.2.divide")):
        sigma, sent, series = (polynomial(line.replace(" z", "z")) for line in lines)
        assert times(sent, series)[:3] == sigma[:3]


def test_rows_of_euclid():
    for _, (a, b, _, *found) in others(attempt("t2/S4.2/S3.2.euclid")):
        quotient, *new = (polynomial(line.replace(" z", "z")) for line in found)
        for older, newer, side in zip(a.split(","), b.split(","), new, strict=True):
            taken = times(quotient, polynomial(newer))
            assert [(x - y) % Q for x, y in zip(polynomial(older), taken, strict=True)] == side


def test_locators_name_their_buckets():
    for exercise, lines in others(attempt("t2/S4.2/S3.2.bucket", Damage((2, 5)))):
        for locator, named in zip(lines, answers(exercise), strict=False):
            assert product(map(int, named.replace("none", "").split())) == polynomial(locator)


def test_cuts():
    for exercise, (known, bits, *_) in others(attempt("t2/S2.2")):
        word, key = bits.replace(" ", ""), 10 + int(known[-1]) + 1
        cut = word.index("1", key - 1) + 1
        assert answers(exercise) == [str(key), str(cut), re.sub("0{0,2}1$", "", word[:cut])]


def test_whole_decodes():
    codewords = {code_for(DESIGN).encode(data): data for data in reference.all_words(10)}
    for damage in (MOVED, Damage((0, 5), (2,))):
        for exercise, (_, _, _, bits, *_) in others(attempt("", damage, Topic.DECODE), 5):
            word = bits.replace(" ", "")
            near = [data for sent, data in codewords.items() if reference.distance(sent, word) <= 2]
            assert answers(exercise)[-1:] == (near or ["none"])


def test_a_ball_lists_the_words_that_it_counts():
    exercise = attempt("", topic=Topic.BALL, design=Design(6, 2), data="010010").exercise
    ball = {word for word in reference.spheres("010010", 2)[2] if len(word) == 8}
    assert {str(line) for line in exercise.working[:-2]} == ball
    assert numbers(exercise) == [6, 28 // 6]


@pytest.mark.parametrize(
    ("step", "typed", "reply"),
    [
        ("t2/S4.2/S3.2.sigma", ["9", ""], "σ₁: The sign is wrong"),
        ("t2/S4.2/S3.2.sigma", ["−9", ""], "not reduced mod 11"),
        ("t2/S4.2/S3.2.sigma", ["3", ""], "counted the last bucket"),  # −9 − 5 − 5
        ("t2/S4.2/S3.2.sigma", ["6", ""], "from 1, not from 0"),  # −1 − 2 − 2
        ("t2/S4.2/S3.2.sigma", ["2", ""], "Right so far. Now fill in σ₂"),
        ("t2/S4.2/S3.2.sigma", ["2", "<b>"], "σ₂: Type a whole number"),
        ("t2/S4.2/S3.2.sigma", ["9" * 5000, ""], "Type a whole number"),
        ("t2/S4.2/S3.2.divide", ["1", "9"], "That is σ̃ over σ"),
        ("t2/S4.2/S3.2.euclid", ["3", "5", "8", "9", "3", "5"], "cofactor's constant: The sign"),
        ("t2/S4.2/S3.2.bucket", ["8", "9"], "Mind the sign"),
        ("t2/S4.2/S3.2.bucket", ["2", "3"], "other line"),
        ("t2/S4.2/S3.2.bucket", ["3 5", "2"], "The last bucket, 5, has no such error"),
        ("t2/S4.2/S1", ["1", "1", "2", "2", ""], "bucket 4: An empty bucket counts"),
        ("t2/S2.2", ["11", "", ""], "Start one bit later"),
        ("t2/S2.2", ["12", "8", ""], "before the key index"),
        ("t2/S2.2", ["12", "13", "01010011"], "Only up to t = 2 zeros"),
        ("t2/S1", ["0", "2", "0"], "With 2 deletions, that length needs 2 insertions"),
        ("t2/S6", ["0", "y"], "do not cancel"),
    ],
)
def test_a_typical_slip_gets_its_own_reply(step, typed, reply):
    marks = attempt(step).exercise.marks(typed)
    assert reply in marks.reply
    assert not marks.solved


def test_the_parity_bucket_is_a_right_answer_when_the_error_is_there():
    exercise = attempt("t2/S4.2/S3.2.bucket", Damage((5,), (9,))).exercise
    assert [exercise.marks(["3", lost]).solved for lost in ("5", "none", "4")] == [1, 1, 0]
    alone = attempt("t1/S4.2/S3.2.difference", Damage((9,)), design=Design(10, 1, "I")).exercise
    assert alone.marks(["5"]).solved
    assert "no bucket 0" in alone.marks(["0"]).reply


def test_only_an_exercise_solved_without_its_working_is_earned():
    tried = attempt("t2/S4.2/S3.2.sigma")
    tried.show_working()
    tried.check(answers(tried.exercise))
    assert (tried.solved, tried.earned) == (True, False)
    tried.another()
    assert (tried.typed, tried.solved, tried.working_shown) == (["", ""], False, False)
    tried.check(answers(tried.exercise))
    tried.fill(0, "99")
    assert (tried.solved, tried.earned, tried.marks.right) == (False, True, (None, True))


@pytest.mark.parametrize("name", CASES)
def test_every_step_has_an_exercise_that_takes_its_own_answers(name):
    run = run_of(CASES[name].scenario)
    for steps in filter(None, (run.encoding, run.trace.tree)):
        for cursor in (Cursor(steps, index) for index in range(len(steps))):
            exercise = exercise_at(cursor, run.plan)
            assert prediction_at(cursor, run.plan) in (None, exercise)
            if exercise:
                assert exercise.marks(answers(exercise)).solved
                assert not exercise.marks(["77"] * len(exercise.blanks)).solved
                assert exercise.working
        Attempt(Topic.STEP, run, Cursor(steps, len(steps) // 2)).another()
    for topic in Topic:
        exercise = exercise_for(topic, run, cursor)
        assert exercise.marks(answers(exercise)).solved


def test_what_may_be_typed():
    assert BlankKind.BITS.read(" 01 10 ") == "0110"
    assert [BlankKind.NUMBERS.read(text) for text in ("3 and 2", "None", "2;2")] == [
        "2 3",
        "none",
        "2 2",
    ]
    assert [BlankKind.YES_NO.read(text) for text in ("Y", "no", "1")] == ["yes", "no", None]


@pytest.mark.parametrize("order", [9, 16])
def test_the_working_of_a_field_agrees_with_galois(order):
    field, peer = finite_field(order), galois.GF(order, compile="python-calculate")

    def written(poly):
        return re.sub(r"\^(\d)", lambda power: "⁰¹²³⁴⁵⁶"[int(power[1])], str(poly))

    pairs = list(combinations_with_replacement(range(2, order), 2))
    for a, b in Random(0).sample(pairs, 20):
        left, right = (galois.Poly.Int(each, peer.prime_subfield) for each in (a, b))
        for lines, value, whole in (
            (arithmetic.product_working(field, a, b), peer(a) * peer(b), left * right),
            (arithmetic.sum_working(field, a, b), peer(a) + peer(b), left + right),
            (arithmetic.sum_working(field, a, b, -1), peer(a) - peer(b), left - right),
        ):
            found = [line.partition(": ")[2] for line in lines[1:]]
            reduced = written(whole % peer.irreducible_poly)
            assert found[:3] == [written(left), written(right), written(whole)]
            assert found[-2:] == [reduced, str(value)]


@pytest.mark.parametrize(
    "design", [Design(8, 2), Design(15, 3, "I"), Design(10, 2), Design(9, 4, "S", 4, 3, 1)]
)
def test_every_calculation_in_a_scenes_tips_is_true(design):
    rng, checked = Random(1), set()
    for _ in range(6):
        data = reference.random_bits(design.k, rng)
        damage = some_damage(code_for(design).encode(data), design.t, rng)
        first = view_of(Scenario(design, data, damage))
        for view in map(first.at, range(len(first.cursor.trace))):
            tips = "\n".join(cell.tip for cell in view.scene.picture.cells)
            for left, right in re.findall(
                r"^ *([\d ·+−]+) = (?:.*[=≡] )?(\d+)(?: [(i].*)?$", tips, re.M
            ):
                peer = reference.galois_field(field_at(view.cursor).order)
                terms = re.findall(r"(−?)([\d·]+)", left.replace(" ", ""))
                values = [
                    (sign, prod(map(peer, map(int, term.split("·"))), start=peer(1)))
                    for sign, term in terms
                ]
                assert sum((-v if sign else v for sign, v in values), peer(0)) == int(right), tips
                checked.add(view.cursor.step.line)
    wanted = (
        {"RS1", "RS2", "RS5", "RS6"}
        if design.base == "S"
        else {"S3.2.sigma", "S3.2.divide", "S3.2.euclid"}
    )
    assert checked >= wanted


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"exercise": "sums"}, "exercise"),
        ({"exercise": "step", "diagram": "buckets"}, "both “diagram” and “exercise”"),
        ({"exercise": "step", "show": ["word"]}, "needs the Decode page, and its stage"),
        ({"example": "decode"}, "length of a word to decode"),
    ],
)
def test_a_stop_whose_exercise_cannot_be_set_says_why(keys, cause):
    scenario = {"format": 1, "design": {"k": 64, "t": 1}, "bits": "01" * 32}
    with pytest.raises(InputError, match=cause):
        StopReader(Path(), None).stop({"scenario": scenario, "text": "Try.", **keys}, None)
