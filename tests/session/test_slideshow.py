"""One key goes through everything, Back retraces it, and a "what if?" leaves no trace."""

from dataclasses import replace
from random import Random

import pytest

from tests.lessons.claims import COURSE
from tests.lessons.test_ready_lecture import lecture
from tests.reference import distance
from zerogui.codes.design import Design
from zerogui.errors import InputError
from zerogui.lab.damage import Damage
from zerogui.lessons import file
from zerogui.scenario.scenario import Scenario, worked_example
from zerogui.session.moment import view_of
from zerogui.session.slideshow import Slideshow, lesson_of
from zerogui.trace.address import address_of


def presses(show):
    shows = [show]
    while not shows[-1].closing:
        shows.append(shows[-1].forward())
    return shows


def at(title):
    return Slideshow(lecture(), [stop.title for stop in lecture().stops].index(title))


def said(show):
    return " ".join([show.slide.title, *(remark.text for remark in show.slide.caption)])


def errors_in(show):
    return distance(show.view.run.sent, show.view.run.received)


@pytest.mark.parametrize("name", ["lecture", "scenario", *COURSE])
def test_back_retraces_every_press(name):
    made = {"lecture": lecture, "scenario": lambda: lesson_of(worked_example())}
    shows = presses(Slideshow(made[name]() if name in made else file.load(COURSE[name])))
    assert [show.back() for show in shows] == [shows[0], *shows[:-1]]
    assert shows[-1].forward() == shows[-1]
    assert {show.stop for show in shows} == set(range(len(shows[0].lesson.stops) + 1))
    done = [show.slide.strip.done for show in shows[:-1]]
    assert done == sorted(set(done))
    assert done[-1] == shows[0].slide.strip.segments


def test_a_scenario_shows_each_key_step_and_its_verdict_once_at_the_end():
    *shows, _ = presses(Slideshow(lesson_of(worked_example())))
    assert [show.view.cursor.index for show in shows] == list(view_of(worked_example()).stops)
    assert [said(show).count("Corrected") for show in shows] == [0] * 15 + [1]
    assert not any(show.verdict for show in shows)
    assert "cor =" not in " ".join(map(said, shows))


def test_a_step_between_two_key_steps_leads_to_both():
    view = view_of(worked_example())
    between = next(index for index in range(view.stops[-1]) if index not in view.stops)
    show = Slideshow(lesson_of(worked_example()), step=address_of(view.cursor.to(between)))
    assert show.view.cursor.index == between
    assert show.back().view.cursor.index == between - 1
    assert show.forward().view.cursor.index == min(i for i in view.stops if i > between)


def test_text_is_still_text_at_the_answer():
    scenario = Scenario(Design(16, 1), "0100100001101001", Damage((3,)), as_text=True)
    assert "“Hi”" in said(presses(Slideshow(lesson_of(scenario)))[-2])


def test_a_question_comes_before_its_answer():
    asked = at("What survives?")
    answer = asked.forward()
    assert (asked.slide.right, answer.slide.right) == (None, 1)
    assert asked.slide.choices == answer.slide.choices
    assert "lined up?" in said(asked)
    assert "Only the zeros between them change" in said(answer)


def test_an_exercise_is_shown_with_blanks_and_then_filled_in():
    asked = at("Your turn to divide")
    cells = [show.view.scene.picture.cells for show in (asked, asked.forward())]
    assert [cell.text for cell in cells[0] if cell.target] == ["", ""]
    assert {"8", "5"} <= {cell.text for cell in cells[1]} - {cell.text for cell in cells[0]}


def test_a_task_that_the_class_solves_tells_its_moral():
    lesson = file.load(COURSE["vt"])
    show = Slideshow(lesson, next(at for at, stop in enumerate(lesson.stops) if stop.task))
    stop = lesson.stops[show.stop]
    assert stop.text in said(show.with_zeros(0, +1))
    assert stop.task.moral in said(show.with_zeros(6, +1))
    assert stop.task.moral in said(show.forward())


def test_what_if_keeps_the_step_until_the_next_stop():
    written = at("Divide the fingerprints")
    three = written.with_zeros(0, +1)
    assert (errors_in(three), three.slide.title) == (3, "Divide the fingerprints")
    assert three.slide.aside.startswith("What if: 3 errors")
    assert "Only the errors are left" not in said(three)
    assert three.verdict.text == "! Will detect, not correct"
    stronger = three.with_t(+1)
    assert address_of(stronger.view.cursor) == "t3/S4.2/S3.2.divide"
    assert stronger.verdict.text == "✓ Will correct 3 errors"
    assert stronger.reset() == written
    assert stronger.forward() == written.forward()
    assert stronger.back() == written.back()


def test_what_if_lasts_through_the_walk_of_its_stop():
    written = at("Euclid finds the fraction").forward()
    shows = [each for each in presses(written.with_t(+1)) if each.stop == written.stop]
    assert {show.view.run.plan.t for show in shows} == {3}
    assert shows[-1].slide.title == "Undo the errors"
    assert shows[0].reset() == written


@pytest.mark.parametrize("seed", range(5))
def test_the_buttons_make_the_errors_that_they_name(seed):
    show, rng = at("Divide the fingerprints"), Random(seed)
    assert errors_in(show.with_random_error(rng)) == 3
    assert errors_in(show.with_t(+2).with_one_too_many(rng)) == 5
    assert errors_in(show.with_t(-1).with_t(-1).with_one_too_many(rng)) == 1
    before, after = show.view.run.received, show.with_flipped_bit(rng).view.run.received
    assert sum(x != y for x, y in zip(before, after, strict=True)) == 1
    assert errors_in(show.with_bucket(2, -1)) == 1


@pytest.mark.parametrize("seed", range(4))
def test_any_run_of_presses_and_changes_gives_a_slide(seed):
    rng, blind = Random(seed), replace(worked_example(), data=None, received="0100")
    lesson = [lecture(), lecture(), lesson_of(worked_example()), lesson_of(blind)][seed]
    show = Slideshow(lesson, 2 * (seed < 2))
    moves = [
        *[Slideshow.forward] * 4,
        *(Slideshow.back, Slideshow.reset),
        lambda s: s.with_t(rng.choice((-1, 1))),
        lambda s: s.with_zeros(rng.randrange(40), rng.choice((-1, 1))),
        lambda s: s.with_bucket(rng.randrange(1, 9), rng.choice((-1, 1))),
        *(lambda s: s.with_random_error(rng), lambda s: s.with_one_too_many(rng)),
        lambda s: s.with_flipped_bit(rng),
    ]
    for _ in range(150):
        try:
            show = rng.choice(moves)(show)
        except InputError:
            continue
        assert show.slide.title or show.slide.view
        assert not show.view or show.view.scene or show.view.word


def test_a_change_that_the_slide_cannot_show_is_refused():
    with pytest.raises(InputError, match="needs t = 0"):
        at("Weigh the zeros").with_t(+1)
    with pytest.raises(InputError, match="no received word"):
        Slideshow(lecture()).with_t(+1)
