import re
from itertools import pairwise
from random import Random

import pytest

import zerogui
from tests import reference
from tests.lessons import arithmetic as a
from tests.lessons.stated import symbol_cost, symbol_words
from tests.reference import EXAMPLE_DATA, runs
from zerogui.codes.design import Design
from zerogui.explain.diagrams.catalogue import draw
from zerogui.explain.diagrams.codewords import words_on_path
from zerogui.lab.damage import Damage
from zerogui.lessons.diagrams import Diagram
from zerogui.scenario.run import run_of
from zerogui.scenario.scenario import Scenario

BARE = Design(16, 0, "I")
PAIRS = sorted(reference.spheres(EXAMPLE_DATA, 2)[2])


def shown(diagram, design=BARE, data=EXAMPLE_DATA, received=Damage()):  # noqa: B008 - immutable
    """Its texts, with the bits of each word run together."""
    cells = draw(diagram, run_of(Scenario(design, data, received))).picture.cells
    text = "".join(cell.text if len(cell.text) == 1 else f" {cell.text} " for cell in cells)
    return " ".join(text.split())


def test_table_i_has_every_word_with_its_buckets():
    text = shown(Diagram.BUCKET_TABLE)
    assert "0110 1, 0, 1" in text  # as in the paper
    for word in reference.all_words(4)[1:]:
        assert f"{word} {', '.join(map(str, runs(word)))}" in text


def test_table_ii_is_the_papers():
    checks = [0, 0, 1, 1, 3, 3, 4, 4, 7, 7, 8, 8, 10, 10, 11, 11]  # the ones in each
    text = shown(Diagram.WEIGHT_LIST, Design(4, 1, "W", 1), "0101").replace(" ", "")
    for value, ones in enumerate(checks):
        assert f"{value:04b}{value:04b}{'1' * ones:0>11}{value}" in text


def test_the_list_of_base_m_is_in_dictionary_order():
    words = [w for w in reference.all_words(7) if not any(zeros % 3 for zeros in runs(w)[:-1])]
    text = shown(Diagram.BUCKET_LIST, Design(4, 2, "M", 2), "0110")
    for value, word in enumerate(words[:16]):
        *others, last = map(str, runs(word))
        assert f"{value:04b} {word} {', '.join(others)} | {last}".replace("  ", " ") in text


def test_the_sums_and_fingerprints_of_every_pair_of_errors():
    for word in PAIRS:
        turn = a.weighted_sum(word) - a.weighted_sum(EXAMPLE_DATA)
        said = f"{turn} too far" if turn > 0 else f"{-turn} short" if turn else "the same"
        assert f"the sum is {said}" in shown(Diagram.SUM, received=word)
        _, x, y, *_ = a.expanded(word)
        product = f"1 − {-x}z + {y}z² − … up to z², mod 17 σ = {a.written(a.fingerprint(word))}"
        assert shown(Diagram.PRODUCT, received=word).endswith(product)
        series = a.written(a.quotient(word, EXAMPLE_DATA))
        assert shown(Diagram.SERIES, received=word).endswith(f"S = {series}")


def test_the_suspects_are_all_the_words_that_fit_and_one_has_the_fingerprint():
    received = Damage((0, 9)).applied(EXAMPLE_DATA)
    near = reference.spheres(received, 2)[2]
    fitting = {word for word in near if len(word) == 16 and a.weighted_sum(word) % 17 == 8}
    assert set(re.findall("[01]{16}", shown(Diagram.SUSPECTS, received=received))) == fitting
    text = shown(Diagram.SUSPECT_FINGERPRINTS, received=received)
    for word in fitting:
        assert (
            f"{word} {'✓' if word == EXAMPLE_DATA else '✗'} {a.written(a.fingerprint(word))}"
            in text
        )
    text = shown(Diagram.SUSPECT_FACTORS, received=received)
    for x, y in ((1, 4), (2, 3)):
        assert f"({a.factor(x)})({a.factor(y)}) 1 − {x + y}z + {x * y}z²" in text


def test_the_way_from_s_to_the_fraction():
    received = reference.EXAMPLE_RECEIVED[:16]
    assert "S = σ / σ̃ = 1 − 2z 1 − 4z" in shown(Diagram.CANCEL, received=received)
    series, text = a.quotient(received, EXAMPLE_DATA), shown(Diagram.TRIALS, received=received)
    for bucket in range(1, 8):
        assert (
            f"({a.factor(bucket)}) · S {a.written(a.cut(a.times([1, -bucket], series)))} "
            in f"{text} "
        )
    times, rest = a.euclid_row(series, 17)
    row = f"row C {a.written(rest)} ≡ ({a.written([-c % 17 for c in times])}) · S"
    assert row in shown(Diagram.EUCLID, received=received)


def test_the_long_division_ends_with_the_quotient_and_remainder():
    for word in PAIRS:
        series = a.quotient(word, EXAMPLE_DATA)
        if series[2]:
            times, rest = (a.written(each) or "0" for each in a.euclid_row(series, 17))
            text = shown(Diagram.DIVISION, received=word).replace(" ", "")
            assert text.endswith(f"thequotient{times}theremainder{rest}".replace(" ", ""))
    text = shown(Diagram.DIVISION, received=reference.EXAMPLE_RECEIVED[:16])
    assert "15z · S (15 · 8 = 120 ≡ 1) z³ + 13z² + 15z that leaves 4z² + 2z take" in text
    assert "9 · S (9 · 8 = 72 ≡ 4) 4z² + z + 9 that leaves z + 8" in text


def test_the_degrees_add_up_to_t_plus_one_and_the_last_is_within_its_limit():
    rng = Random(0)
    for _ in range(60):
        word = reference.damaged(EXAMPLE_DATA, rng.randint(1, 6), rng)
        t = reference.distance(EXAMPLE_DATA, word)
        minus, text = a.limits(t, len(word) - 16)[0], shown(Diagram.DEGREES, received=word)
        sums = re.findall(r"\d \+ (\d) = (\d)", text.partition("the degree of")[0])
        assert {int(total) for _, total in sums} == {t + 1}
        assert int(sums[-1][0]) <= minus
        assert text.endswith(f"= {minus}, which is τ₋")


@pytest.mark.parametrize("place", [2, 3])
def test_the_zero_that_was_deleted_is_the_one_that_is_marked(place):
    lined_up = shown(Diagram.SHIFT, received=Damage((), (place,))).partition("lined up")[2]
    assert f"received {EXAMPLE_DATA[:place]}−{EXAMPLE_DATA[place + 1 :]}" in lined_up


def test_the_lengths_of_checks():
    text = shown(Diagram.CHECK_LENGTHS).replace(" ", "")
    for k in (16, 256, 4096, 65536):
        assert f"{k:,}{a.prime_above(k):,}{(a.prime_above(k) ** 2 - 1).bit_length()}" in text


@pytest.mark.parametrize("delta", range(-4, 5))
def test_the_limits_are_those_of_every_mix_of_errors(delta):
    damage = Damage((0,) * delta) if delta > 0 else Damage((), (0, 2, 3, 6)[:-delta])
    minus, plus = a.limits(4, delta)
    text = shown(Diagram.BUDGET, Design(6, 4), "010011", damage)
    assert f"τ₋ = {minus} the rest of t τ₊ = 4 − {minus} = {plus}" in text
    assert ("spare" in text) == (plus > minus + delta)
    assert (text.count("✓"), text.count("✗")) == ((4 - abs(delta)) // 2 + 1, 1)


def test_the_levels_spell_the_codeword():
    text = shown(Diagram.LEVELS, Design(16, 2, "I"))
    assert (
        "".join(re.findall("[01]{2,}", text.partition("the codeword")[0])) == reference.EXAMPLE_SENT
    )


@pytest.mark.parametrize("t", [1, 2])
def test_the_path_is_real_and_has_2t_plus_2_errors(t):
    design, code = Design(6, t, "I"), zerogui.build_code(6, t, "I")
    words = words_on_path(run_of(Scenario(design, "010011")))
    other = words[-1][:6]
    assert (words[0], words[-1], len(words)) == (
        code.encode("010011"),
        code.encode(other),
        2 * t + 3,
    )
    assert all(after in reference.neighbours(before) for before, after in pairwise(words))
    answers = ["010011"] * (t + 1) + ["gives up"] + [other] * (t + 1)
    rows = {}
    for cell in draw(Diagram.PATH, run_of(Scenario(design, "010011"))).picture.cells:
        rows.setdefault(round(cell.middle, 2), []).append(cell.text)
    rows = ["".join(cells[1:]) for _, cells in sorted(rows.items())][-len(words) :]
    for row, before, word, answer in zip(rows, [words[0], *words], words, answers, strict=False):
        assert row.replace("+", "").replace("−", "").startswith(word + answer)
        assert row.replace("+0", "").replace("−", "0").startswith(before + answer)


def test_the_primers_against_galois():
    def table(order):
        field = reference.galois_field(order)
        rows = (
            f"{x}{''.join(str(field(x) * field(y)) for y in range(1, order))}"
            for x in range(1, order)
        )
        return "".join(rows)

    assert table(7) in shown(Diagram.TIMES_TABLES)
    text, field = shown(Diagram.GF8), reference.galois_field(8)
    assert table(8) in text
    assert f"3 + 6 = {field(3) + field(6)} " in text
    assert f"3 · 6 = {field(3) * field(6)} " in text
    (word,) = (w for w in a.reed_solomon_words() if w[:3] == (3, 5, 2))
    assert f"{' + '.join(map(str, word))} = {sum(word)} ≡ 0" in shown(Diagram.RS_CHECKS)
    assert "a + b = 3 and a + 2b = 2 b = 6, a = 4" in shown(Diagram.RS_FILLED)
    assert "1 + 6 + 5 + 0 + 4 = 16 ≡ 2" in shown(Diagram.RS_WRONG)
    assert "6 ÷ 2 = 3 it was sent as 5 − 2 = 3" in shown(Diagram.RS_FOUND)


def test_the_words_for_symbols_are_those_that_are_sent():
    design = Design(9, 4, "S", 4, 3, 1)
    text = shown(Diagram.SYMBOL_WORDS, design, "101011110")
    for symbol in range(8):
        sent = run_of(Scenario(design, f"{symbol:03b}000000")).sent
        assert f"{symbol}{symbol_words(sent)[0]}" in text


def test_the_costs_of_a_symbol_add_up_to_its_errors():
    text = shown(Diagram.MORE_ROUNDS)
    for errors in range(7):
        costs = [symbol_cost(errors, radius, 3) for radius in (2, 1, 0)]
        fates = " ".join(("right", "erased", "wrong")[cost] for cost in costs)
        assert f"{errors} {fates} {' + '.join(map(str, costs))} = {errors}" in text


@pytest.mark.parametrize("diagram", Diagram)
def test_a_diagram_draws_any_run_or_says_why_not(diagram):
    rng = Random(diagram.value)
    designs = [Design(k, 0, "I") for k in (1, 4, 6, 8, 16)] + [Design(6, t, "I") for t in (1, 2)]
    designs += [Design(4, 2, base, 2) for base in "RMW"] + [
        Design(2, 2, "S", 2, 3, 1),
        Design(99, 2),
    ]
    for design in designs:
        for data in (
            "0" * design.k,
            "1" * design.k,
            *(reference.random_bits(design.k, rng) for _ in range(3)),
        ):
            sent = run_of(Scenario(design, data)).sent
            for errors in (0, 1, 2, 2, 5, 9):
                assert shown(diagram, design, data, reference.damaged(sent, errors, rng))
    assert "needs the sent word" in shown(diagram, data=None, received="0101")


def test_the_ratio_is_table_iii_over_the_floor_and_falls():
    text = shown(Diagram.RATIO, Design(10, 2, "I"), "0100110100")
    assert "16 16 5 11 3.20 256 27 12 15 2.25" in re.sub(r"(16)(5)(11)", r"\1 \2 \3", text)
    assert text.endswith(f"2³² 77 60 17 {77 / 60:.2f}")
    ratios = [float(each) for each in re.findall(r"\d\.\d\d", text)]
    assert ratios == sorted(ratios, reverse=True)
    assert "the floor: 60" in shown(Diagram.FLOOR, Design(10, 2, "I"), "0100110100")


def test_two_pairs_share_a_fingerprint_mod_16_and_not_in_gf_16():
    text, field = shown(Diagram.NO_CLOCK), reference.galois_field(16)
    rows = re.findall(r"(\d+) and (\d+) 1 − \d+z \+ \d+z² (1 .*?²) (1 .*?²)", text)
    for x, y, clock, true in ((int(x), int(y), *rest) for x, y, *rest in rows):
        assert clock == a.written(a.cut(a.times([1, -x], [1, -y]), 16))
        assert true == a.written([1, x ^ y, int(field(x) * field(y))])
    assert [len({row[column] for row in rows}) for column in (2, 3)] == [1, 2]


def test_each_radius_corrects_and_detects_what_theorem_3_says():
    text = shown(Diagram.RADIUS, Design(6, 2, "I"), "010011")
    for radius in range(3):
        signs = "✓" * (radius + 1) + "!" * (5 - 2 * radius) + "✗" * (radius + 1)
        assert f"ρ = {radius} {signs}" in text


def test_both_codewords_reach_the_word_of_each_split():
    text = shown(Diagram.SPLITS, Design(6, 1, "I"), "010011")
    one, other = re.findall("[01]{11}", text)[:2]
    table = text.split("arrive as ")[1].replace(" ", "")
    rows = re.fullmatch(r"(2)(0)([01]{13})(1)(1)([01]{11})(0)(2)([01]{9})", table).groups()
    rows = [rows[at : at + 3] for at in (0, 3, 6)]
    for gained, lost, word in rows:
        assert reference.distance(one, word) == reference.distance(other, word) == 2
        assert len(word) - len(one) == int(gained) - int(lost)


def test_the_vt_sum_puts_a_lost_one_back():
    for data in (word for word in reference.all_words(6) if word.count("1") > 1):
        zeros = int(re.search(r"back after (\d)", shown(Diagram.VT_ONE, Design(6, 0), data))[1])
        assert zeros == sum(runs(data)[:2])
    assert "ones 21 24 +3" in shown(Diagram.VT, Design(10, 0), "0100110100", Damage((2,)))
