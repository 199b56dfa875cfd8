"""The parts of scenes, by themselves: each is drawn to scale, in its place, and when it is long."""

import math
import random
from itertools import pairwise

import numpy as np
import pytest

from zerogui.explain.algorithms.extract.word import cut_rung
from zerogui.explain.algorithms.reed_solomon.board import Symbol, board, budget
from zerogui.explain.scenes import factors, parts
from zerogui.explain.scenes.clock import clock
from zerogui.explain.scenes.scene import SceneContext
from zerogui.picture import shapes as draw
from zerogui.picture import styles
from zerogui.scenario.run import run_of
from zerogui.scenario.scenario import worked_example
from zerogui.trace.address import find

approx = pytest.approx


def words(picture):
    return [cell.text for cell in picture.fit().cells if cell.text]


def strokes(picture):
    return [shape for shape in picture.fit().shapes if isinstance(shape, draw.Line)]


def middle(cell):
    return cell.centre, cell.y + cell.height / 2


@pytest.mark.parametrize("tip", [(9, 2), (-4, 7), (1, -5)])
def test_an_arrow_has_two_equal_barbs_behind_its_tip(tip):
    shaft, head = draw.arrow((8, 8), (1, 2), tip)
    one, point, other = head.points
    assert (point, shaft.dashed) == (tip, False)
    assert math.dist(one, tip) == approx(math.dist(other, tip)) == approx(0.5 * 1.25**0.5)
    assert math.dist(one, (1, 2)) == approx(math.dist(other, (1, 2)))
    assert math.dist(one, (1, 2)) < math.dist(tip, (1, 2))
    assert math.dist(one, other) == approx(0.5)


def test_an_arrow_down_is_in_the_middle_with_its_label_beside_it():
    picture = parts.arrow_down(label="a label", height=3)
    (label,), half = picture.cells, picture.width / 2
    assert strokes(picture)[0].points == ((half, 0), (half, 3))
    assert (label.right, middle(label)[1]) == approx((picture.width, 1.5))


@pytest.mark.parametrize(
    ("modulus", "sent", "turn"),
    [(7, 5, 3), (13, 1, -4), (7, 2, 0), (14, 2, 6), (70, 50, -30), (71, 9, 0), (1000, 400, 450)],
)
def test_each_hour_of_a_clock_is_at_its_angle(modulus, sent, turn):
    received = (sent + turn) % modulus
    face = clock(modulus, sent, received, turn)
    circle, *others = strokes(face)
    x, y = face.width / 2, face.height / 2
    radius = math.dist(circle.points[0], (x, y))

    def place(hour):
        angle = math.tau * hour / modulus
        return x + radius * math.sin(angle), y - radius * math.cos(angle)

    assert [math.dist(p, (x, y)) for p in circle.points] == approx([radius] * len(circle.points))
    assert [*circle.points[0], *circle.points[-1]] == approx([*place(0)] * 2)
    hours = {int(cell.text): cell for cell in face.cells if cell.text.isdecimal()}
    assert set(hours) == (set(range(modulus)) if modulus <= 13 else {sent, received})
    assert all(middle(cell) == approx(place(hour)) for hour, cell in hours.items())
    assert hours[sent].style == styles.GOOD
    assert all(cell.style.fill for cell in hours.values())  # or the circle would show through
    label = next(cell for cell in face.cells if cell.text == f"mod {modulus:,}")
    assert middle(label) == approx((x, y + 1.4 * bool(turn)))
    if turn:
        arc = others.pop(0)
        assert [*arc.points[0], *arc.points[-1]] == approx([*place(sent), *place(received)])
        assert all(math.dist(a, b) < radius / 8 for a, b in pairwise(arc.points))
        assert (arc.ink, arc.dashed) == (("deleted", True) if turn < 0 else ("inserted", False))
        assert middle(face.cell("turn")) == approx((x, y))
    assert len(others) == (0 if modulus <= 13 else modulus if modulus <= 70 else 1)
    for hour, tick in enumerate(others):
        assert np.mean(tick.points, axis=0) == approx(place(hour))


@pytest.mark.parametrize("turn", [1, -1, 20])
def test_two_close_hours_stand_one_over_the_other(turn):
    for sent in range(30, 1000, 40):
        face = clock(1000, sent, sent + turn, turn)
        a, b = (cell for cell in face.cells if cell.text.replace(",", "").isdecimal())
        upper, lower = sorted((a, b), key=lambda cell: cell.y)
        assert middle(lower)[1] - middle(upper)[1] == approx(2)
        assert upper.y >= 0
        assert lower.bottom <= face.height
        is_falling = (sent + turn / 2 < 500) == (turn > 0)
        assert (upper.style == styles.GOOD) == is_falling


def test_two_hours_on_one_level_but_far_apart_keep_their_places():
    face = clock(1000, 250, 750, 500)
    a, b = (cell for cell in face.cells if cell.text.isdecimal())
    assert (a.y, a.centre + b.centre) == approx((b.y, face.width))


def test_an_excerpt_keeps_what_is_wanted_and_marks_each_gap():
    rng = random.Random(1)
    for _ in range(300):
        total, most = rng.randint(1, 40), rng.randint(5, 15)
        wanted = [rng.randint(-1, total) for _ in range(rng.randint(0, 9))]
        places = parts.excerpt(total, wanted, most)
        inside = [at for at in dict.fromkeys(wanted) if 0 <= at < total] or [0]
        assert set(inside[: (most - 1) // 2]) <= set(places)
        assert len(places) <= most
        assert (None in places) == (total > most)
        edged = [-1, *places, total]
        assert all(b == a + 1 for a, b in pairwise(edged) if None not in (a, b))
        assert all(edged[i + 1] - edged[i - 1] > 2 for i, at in enumerate(edged) if at is None)


@pytest.mark.parametrize(("expected", "found"), [(9, 11), (9, 6), (100, 112), (100, 87), (0, 40)])
def test_two_lengths_differ_by_the_zeros_that_are_marked(expected, found):
    picture = parts.bars(("sent", expected, styles.DATA), ("got", found, styles.CHECK)).fit()
    style, sign = (styles.INSERTED, "+") if found > expected else (styles.DELETED, "−")
    marked, excess = [cell for cell in picture.cells if cell.style == style], abs(found - expected)
    assert [cell.text for cell in marked] == ([sign] * excess if excess <= 12 else [str(excess)])
    body = next((cell.width for cell in picture.cells if cell.style == styles.CHECK), 0)
    whole = body + sum(cell.width for cell in marked)
    assert whole == approx(min(30, max(expected, found) * parts.BIT_WIDTH))
    assert excess <= 12 or body / whole == approx(min(expected, found) / max(expected, found))


@pytest.mark.parametrize(("a", "b", "longest"), [(2, 8, 8 * parts.BIT_WIDTH), (50, 200, 30)])
def test_amounts_are_to_scale(a, b, longest):
    picture = parts.amounts(("a", a, styles.DATA), ("b", b, styles.DATA)).fit()
    assert [cell.width for cell in picture.cells if not cell.text] == approx([longest / 4, longest])


def test_many_errors_and_long_words_are_shortened():
    chips = [words(parts.error_chips(count, "+", styles.INSERTED)) for count in (0, 12, 13)]
    assert chips == [["none"], ["+"] * 12, ["+ × 13"]]
    rows = ["".join(words(parts.bit_row(word, styles.DATA, 7))) for word in ("", "1100000001")]
    assert rows == ["the empty word", "110…001"]
    assert [cell.style.bold for cell in parts.bit_row("01", styles.DATA).fit().cells] == [
        False,
        True,
    ]
    assert parts.shortened(list("abcd"), "+", 4) == "a+b+c+d"
    assert factors.sum_text(np.array([9])) == "1 + " * 8 + "1 = 9"
    assert factors.sum_text(np.array([9, 0, 1])) == "1 + " * 6 + "… + 3 = 12"
    assert parts.number("1" * 14_000).endswith(str(pow(2, 14_000, 1000) - 1))
    assert parts.number("1" * 14_001) == "too long to write"


@pytest.mark.parametrize(("distance", "limit"), [(0, 0), (2, 2), (3, 2), (90, 40), (7, 40)])
def test_a_scale_has_the_accepted_numbers_on_one_side(distance, limit):
    picture = parts.scale(distance, limit).fit()
    accepted = strokes(picture)[0].points[-1][0]
    shown = {int(cell.text): cell for cell in picture.cells if cell.text.isdecimal()}
    assert {0, distance, limit, limit + 1} <= set(shown)
    assert max(shown) == max(distance, limit + 1)
    assert all((cell.centre < accepted) == (count <= limit) for count, cell in shown.items())
    inks = ["good", "muted"] if distance <= limit else ["muted", "bad"]
    assert [line.ink for line in strokes(picture)] == inks


@pytest.mark.parametrize("scale", [1, 40])
def test_the_factors_that_do_not_cancel_are_the_errors(scale):
    at = SceneContext(find(run_of(worked_example()).trace.tree, "t2/S4.2/S3.2.divide"))
    received, sent = (
        scale * np.array([1, 1, 0]) + [0, 1, 0],
        scale * np.array([1, 1, 0]) + [0, 0, 1],
    )
    picture = factors.cancelling(at, received, sent).fit()
    bar = strokes(picture)[0].points[0][1]
    upper, lower = ([c for c in picture.cells if (c.y < bar) == is_up] for is_up in (True, False))
    safe = ["1 − z", "1 − 2z"] if scale == 1 else ["80 factors of safe zeros"]
    for row, bucket, style in ((upper, 2, styles.INSERTED), (lower, 3, styles.DELETED)):
        assert [cell.text for cell in row if cell.struck] == safe
        left = [(cell.text, cell.style, cell.name) for cell in row if not cell.struck]
        assert left == [(f"1 − {bucket}z", style, f"error {bucket}")]
    assert factors.product_text(at, np.array([1, 2, 1, 1]), 12) == "(1 − z)(1 − 2z)² … (1 − 4z)"
    assert words(factors.error_factors(at, {1: 1, 2: 1, 3: 1}, True, 9)) == ["1 − z", "1 − 2z", "…"]


def test_a_polynomial_keeps_as_many_terms_as_fit():
    at = SceneContext(find(run_of(worked_example()).trace.tree, "t2/S4.2/S3.2.divide"))
    terms = [at.fitted((1,) * 12, ems).count("+") for ems in range(60)]
    assert (terms == sorted(terms), set(terms)) == (True, set(range(2, 9)))


@pytest.mark.parametrize("size", [5, 30, 400])
def test_a_board_shows_the_special_symbols_and_the_ends(size):
    row = [Symbol(f"v{at}", styles.BAD if at == size // 2 else None) for at in range(size)]
    picture = board({"read": row}, 2, "v400").fit()
    shown = {int(cell.text[1:]): cell.style for cell in picture.cells if cell.text[:1] == "v"}
    assert (shown[0], shown[size // 2], shown[size - 1]) == (styles.BASE, styles.BAD, styles.CHECK)
    assert [at for at, style in shown.items() if style == styles.CHECK] == [size - 2, size - 1]
    assert (words(picture).count("read") > 1) == (size > 5)
    assert (len(shown) < size) == ("all 400 symbols" in words(picture)) == (size == 400)
    if size == 400:
        data, checks, special = (cell for cell in picture.cells if not cell.text)
        places = [data.x, data.right, checks.x, checks.right, special.x]
        assert np.array(places) / picture.width * 400 == approx([0, 398, 398, 400, 200])
        assert data.y == checks.y == special.y


@pytest.mark.parametrize(
    ("checks", "erased", "wrong"), [(4, 1, 1), (2, 3, 0), (2, 1, 2), (16, 2, 0), (40, 10, 5)]
)
def test_a_wrong_symbol_takes_twice_the_room_of_an_erasure(checks, erased, wrong):
    boxes, spent = budget(checks, erased, wrong).fit().cells[1:-1], erased + 2 * wrong
    unit = sum(cell.width for cell in boxes) / max(checks, spent)
    rooms = [sum(cell.width for cell in boxes if cell.text == sign) for sign in ("?", "✗")]
    assert rooms == approx([erased * unit, 2 * wrong * unit])
    assert unit == approx(min(2.6, 21 / max(checks, spent)))
    assert sum(cell.style == styles.WARNING for cell in boxes) == (
        min(erased, checks) if checks <= 16 else 1
    )


def test_the_rung_of_extract_alone_covers_its_word():
    run = run_of(worked_example())
    at = find(run.trace.tree, "t2/S2.2/S3")
    pieces = [each.span.of(run.received) for each in cut_rung(at).segments]
    assert pieces == [run.received[:16], "001", run.received[19:]]
    assert cut_rung(at.back()).segments[0].style == styles.BAD
