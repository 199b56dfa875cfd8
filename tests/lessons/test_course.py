import re
from dataclasses import replace
from operator import ne
from random import Random

import pytest

import zerogui
from tests import reference
from tests.lessons import arithmetic
from tests.lessons.claims import COURSE, Case, all_text, on_screen, stops_of, unchecked_numbers
from tests.lessons.stated import STATED, symbol_words
from zerogui.explain.exercises.topics import exercise_for
from zerogui.lessons import file
from zerogui.lessons.course import MAIN_PATH
from zerogui.lessons.panels import Panel
from zerogui.lessons.tasks import Topic
from zerogui.reports.lessons import feedback
from zerogui.scenario.run import run_of
from zerogui.session.player import stop_view
from zerogui.trace.cursor import Cursor

STOPS = [stop for name in COURSE for stop in stops_of(name)]
_POLYNOMIAL = re.compile(r"\d+ [+−] \d*z(?: \+ \d+z²)?")


def faults_in(name, number, text):
    case = Case(stops_of(name)[number - 1])
    stated = list(STATED.get((name, number), lambda _: ())(case))
    missing = [phrase for phrase in stated if phrase not in text]
    return missing + unchecked_numbers(text, {*stated, *case.facts})


@pytest.mark.parametrize("name", COURSE)
def test_every_number_that_a_lesson_states_is_true(name):
    stops = enumerate(stops_of(name), start=1)
    faults = {number: faults_in(name, number, all_text(stop)) for number, stop in stops}
    assert {number: left for number, left in faults.items() if left} == {}


@pytest.mark.parametrize(
    ("true", "false"), [("9z", "7z"), ("1 − 2z", "1 − 5z"), ("bucket 1", "bucket 4")]
)
def test_a_wrong_number_would_be_noticed(true, false):
    assert faults_in("euclid", 3, all_text(stops_of("euclid")[2]).replace(true, false))


def test_the_polynomials_and_quoted_labels_of_a_text_are_on_the_screen():
    elsewhere = {"1 − z", "1 − 2z", "1 − 3z", "1 + 2z + 6z²"}
    for stop in STOPS:
        named = {*_POLYNOMIAL.findall(stop.text), *re.findall("“(.*?)”", all_text(stop))}
        screen = on_screen(stop) + on_screen(stop, answered=True)
        assert {each for each in named - elsewhere if each not in screen} == set(), stop.title


def test_a_text_speaks_only_of_panels_that_it_shows():
    needs = {
        "Received row": Panel.WORD,
        "verdict": Panel.VERDICT,
        "slider": Panel.RATE,
        "enlarged": Panel.CLOSE_UP,
        "ladder under": Panel.LADDER,
        "buttons under the word": Panel.TOOLS,
        "Decoded row": Panel.DECODED,
    }
    for stop in STOPS:
        named = [panel for words, panel in needs.items() if words in all_text(stop)]
        assert all(map(stop.shows, named)), stop.title


@pytest.mark.parametrize(
    ("symbol", "meaning"),
    {
        "σ": "written σ",
        "σ̃": "σ̃ (sigma tilde)",
        "δ": "δ (small delta)",
        "τ": "τ₊ (tau plus)",
        "GF": "called GF",
        "cofactor": "remainder ≡ cofactor · S",
        "locator": "called the locators",
        "Δ": "Δ (delta)",
        "parity": "called the parity",
        "marker": "puts a marker",
        "codeword": "called the codeword",
        "≡": "the sign ≡",
        "x⁴ =": "x⁴ = x + 1",
        "ρ": "ρ (rho)",
        "the floor": "We call it the floor",
    }.items(),
)
def test_nothing_is_used_before_it_is_explained(symbol, meaning):
    def first(found):
        return next(place for place, stop in enumerate(STOPS) if found(stop))

    explained = first(lambda stop: meaning in stop.text)
    used = first(lambda stop: symbol in all_text(stop) + on_screen(stop))
    assert used == explained


@pytest.mark.parametrize("name", COURSE)
def test_every_lesson_asks_something_with_a_hint_and_answers_each_choice(name):
    asking = [stop for stop in stops_of(name) if stop.asks]
    assert asking
    for stop in (each for each in asking if not each.exercise):
        assert stop.hint
        if stop.question:
            assert all(choice.reply for choice in stop.question.choices)
        else:
            assert feedback(stop.task, run_of(stop.scenario)).startswith("Not yet")
            assert stop.task.is_done_by(run_of(stop.task.answer))


def solutions(name, number, errors):
    """The words at that distance that do the stop's task, and all the words at that distance."""
    stop = stops_of(name)[number - 1]
    words = reference.spheres(run_of(stop.scenario).sent, errors)[errors]
    runs = (run_of(replace(stop.scenario, received=word)) for word in words)
    return {run.received for run in runs if stop.task.is_done_by(run)}, words


def test_the_main_path_takes_about_an_hour_and_never_lets_three_stops_ask_nothing():
    stops = [stop for name in MAIN_PATH for stop in stops_of(name)]
    assert "---" not in "".join("?" if stop.asks else "-" for stop in stops)
    assert 60 <= sum(each.minutes for each in file.course()[: len(MAIN_PATH)]) <= 75
    exercises = [stop for stop in stops if stop.exercise]
    lines = {run_of(stop.scenario).cursor(stop.scenario).step.line for stop in exercises}
    assert lines >= {"E3", "E4", "S3.2.divide", "S3.2.euclid", "S3.2.bucket", "S2.2"}
    assert exercises[-1].exercise is Topic.DECODE


def test_the_course_lists_every_lesson_in_its_folder():
    assert set(COURSE.values()) == set(COURSE["sum"].parent.glob("*.lesson"))


def test_the_right_kind_of_error_in_the_wrong_place_is_told_so():
    stop = stops_of("vt")[1]
    run = run_of(replace(stop.scenario, received="0" + stop.scenario.data))
    assert feedback(stop.task, run).endswith("as it takes. Try another place.")


def test_any_two_errors_behind_the_marker_destroy_the_check_and_do_no_harm():
    done, words = solutions("recursion", 4, 2)
    assert done >= {word for word in words if word.startswith("0100110100001")}


def test_the_short_cut_for_the_last_test_and_the_cases_of_euclid():
    scenario = stops_of("practice")[0].scenario
    near = reference.spheres(run_of(scenario).sent, 3)
    for word in [*near[1], *near[2], *Random(0).sample(sorted(near[3]), 100)]:
        run = run_of(replace(scenario, received=word))
        steps = run.trace.tree.steps
        found = {type(step).__name__: step for step in steps}  # the outermost level's come last
        if not (steps[-1].line == "S6" and found["CheckReturned"].check):
            continue
        parts = next(step for step in steps if type(step).__name__ == "RestHandedDown")
        head, sent = parts.head.of(word), found["Reencoded"].data
        lower = next(step.distance for step in steps if step.line == "S6")
        missing = 3 - (parts.rest.start - parts.head.stop)
        mended = reference.distance(head, sent)
        assert steps[-1].distance == mended + missing + lower
        working = exercise_for(Topic.DECODE, run, Cursor(run.trace.tree, 0)).working
        assert f"{mended} in Z₂ + {missing} in the marker + {lower} in" in str(working[-1])

        change, series = len(head) - 10, arithmetic.quotient(head, sent, 11)
        rows = sum(step.line == "S3.2.euclid" for step in steps)
        assert rows in ({0} if change > 0 else {0, 1, 2} if change == -2 else {bool(series[2])})
        if change > 0 or (change == 0 and not series[2]):
            assert series == [*found["LocatorsFound"].insertions, 0, 0][:3]
        if change == -1:
            assert series[1] == arithmetic.weighted_sum(sent) - arithmetic.weighted_sum(head)
            assert found["LocatorsFound"].insertions == (1,)
        if change == -2:
            assert (
                arithmetic.quotient(sent, head, 11) == [*found["LocatorsFound"].deletions, 0, 0][:3]
            )


def test_the_decoder_is_fooled_by_any_three_errors_towards_the_other_codeword_and_by_no_fewer():
    done, words = solutions("limits", 4, 3)
    assert done >= {word for word in words if reference.distance(word, "00110101010") == 1} != set()
    assert not solutions("limits", 4, 2)[0]


def test_t_plus_one_errors_and_floods_are_detected_as_the_lessons_say():
    code = zerogui.build_code(6, 2, "I")
    sent = code.encode("010011")
    spheres = reference.spheres(sent, 4)
    floods = {word for word in spheres[4] if abs(len(word) - len(sent)) == 4}
    assert not any(code.decode(word).corrected for word in spheres[3] | floods)


def test_no_stop_has_a_second_text_or_a_second_way_forward():
    stepped = [stop for stop in STOPS if stop.shows(Panel.NARRATION) or stop.shows(Panel.STEPS)]
    assert ["Predict" in stop.text for stop in stepped] == [True]


def test_round_1_fails_only_when_all_three_errors_are_in_one_symbol():
    stop = stops_of("base-s")[9]
    sent, failed = run_of(stop.scenario).sent, set()
    words = sorted(word for word in reference.spheres(sent, 3)[3] if word.endswith("1"))
    for word in [*Random(0).sample(words, 150), Case(stops_of("base-s")[7]).received]:
        trace = run_of(replace(stop.scenario, received=word)).trace
        assert trace.data == stop.scenario.data
        if sum(step.line == "S2.round" for step in trace.tree.steps) == 2:
            failed.add(sum(map(ne, symbol_words(sent), symbol_words(word))))
    assert failed == {1}
    assert re.findall(r"(.) costs (\d)", on_screen(stop)) == list(
        zip("✓✗✓✗✗✓", "031221", strict=True)
    )


def test_the_wrong_mend_shows_the_symbols_and_the_sum_that_its_text_adds_up():
    screen = " ".join(on_screen(stops_of("base-s")[7]).split())
    assert "round 1 6 1 6" in screen
    assert screen.endswith(f"S₀ syndromes {6 ^ 1 ^ 6}")


def test_a_wrongly_mended_symbol_is_marked_only_where_the_sent_word_is_known():
    stop = stops_of("base-s")[8]
    blind = replace(stop.scenario, data=None, received=Case(stop).received)
    marked = [cell.text for cell in stop_view(stop).scene.picture.cells if cell.style.ink == "bad"]
    assert marked == ["6"]
    assert stop_view(stop).scene.note.endswith("read wrongly. Only the sent word tells this")
    assert "wrongly" not in stop_view(replace(stop, scenario=blind)).scene.note
