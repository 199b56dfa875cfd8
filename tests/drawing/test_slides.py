"""Every slide fits a whole screen, and can be read from the back row."""

from dataclasses import replace

import pytest

from tests.drawing.subjects import diagrams, moments, scenarios
from tests.lessons.claims import COURSE
from tests.lessons.test_ready_lecture import lecture
from tests.picture.faults import faults_of
from zerogui.drawing.projection import Projection, pictures_of
from zerogui.drawing.slide import slide_pictures
from zerogui.lessons import file
from zerogui.lessons.diagrams import Diagram
from zerogui.lessons.lesson import Sight
from zerogui.lessons.panels import Panel
from zerogui.lessons.tasks import Choice, Question, Topic
from zerogui.picture.room import screen
from zerogui.scenario.scenario import worked_example
from zerogui.session.slide import slide_of, step_slide
from zerogui.session.slideshow import Slideshow, lesson_of

SCREENS = screen(1024, 768), screen(1920, 1080)
STOP = lesson_of(worked_example()).stops[0]


def faults_in(*slides):
    return {
        f"{room.width}, {slide.title}: {fault}"
        for slide in slides
        for room in SCREENS
        for picture in slide_pictures(slide, room)
        for fault in faults_of(picture, room)
    }


def texts_of(*pictures):
    return [cell.text for picture in pictures for cell in picture.cells if cell.text]


def test_the_smallest_text_is_a_fortieth_of_the_height():
    assert [room.text for room in SCREENS] == [19, 27]


@pytest.mark.parametrize("name", scenarios())
def test_every_kind_of_step_fits(name):
    slides = (step_slide(view, [], view.cursor.at_end) for view in moments(name))
    assert faults_in(*slides) == set()


def test_every_diagram_fits():
    views = (view for diagram in Diagram for view in diagrams(diagram))
    assert faults_in(*(step_slide(view, [], False) for view in views)) == set()


@pytest.mark.parametrize("name", ["lecture", *COURSE])
def test_every_press_of_a_lesson_fits(name):
    show = Slideshow(lecture() if name == "lecture" else file.load(COURSE[name]))
    pictures = [(each, room) for room in SCREENS for each in pictures_of(show, room)]
    assert [fault for each, room in pictures for fault in faults_of(each, room)] == []


@pytest.mark.parametrize("sight", [sight for sight in Sight if not sight.on_decode_page])
def test_every_other_page_is_a_slide(sight):
    slide = slide_of(replace(STOP, sight=sight, panels=frozenset(Panel)))
    assert faults_in(slide, replace(slide, alone=True)) == set()
    assert len(texts_of(slide_pictures(slide, SCREENS[1])[0])) > 8


def test_each_picture_of_a_page_has_its_own_title_and_words():
    stop = replace(STOP, sight=Sight.DISTANCES, title="Mine", caption="My words")
    first, second = (texts_of(each) for each in slide_pictures(slide_of(stop), SCREENS[1]))
    assert {"Mine", "My words"} <= set(first) - set(second)
    assert second[0] == "Sticky signal"


def test_an_exercise_is_followed_at_once_by_its_working():
    scenario = replace(STOP.scenario, step="t2/S4.2/S3.2.sigma")
    stop = replace(STOP, scenario=scenario, exercise=Topic.STEP, text="Work it out", until="")
    for room in SCREENS:
        (answer,) = slide_pictures(slide_of(stop, answered=True), room)
        assert {"Your turn", "11", "4"} <= set(texts_of(answer))


def test_any_choice_of_panels_fits():
    view = moments("neighbouring errors")[5]
    choices = frozenset(Panel), {Panel.WORD}, {Panel.WORD, Panel.LADDER, Panel.DECODED}
    slides = [step_slide(replace(view, panels=frozenset(each)), [], False) for each in choices]
    assert faults_in(*slides, *(replace(slide, alone=True) for slide in slides)) == set()
    assert any(text.startswith("▶ ") for text in texts_of(*slide_pictures(slides[0], SCREENS[1])))


def test_the_longest_words_take_more_slides_and_none_is_lost():
    words = [f"w{number}" for number in range(400)]
    choices = tuple(Choice(" ".join(f"c{at}x{n}" for n in range(40)), "") for at in range(6))
    stop = replace(STOP, title="Long " * 60, text=" ".join(words), question=Question(choices, 0))
    assert faults_in(slide_of(stop)) == set()
    shown = " ".join(texts_of(*slide_pictures(slide_of(stop), SCREENS[0]))).split()
    assert {*words, "c5x39", "δ"} <= set(shown)


def test_back_retraces_the_parts_of_a_slide_too():
    lesson = lesson_of(worked_example())
    long = replace(STOP, text="Many words. " * 160, until="")
    seen = [Projection(Slideshow(replace(lesson, stops=(long, long))), SCREENS[0])]
    while seen[-1].following:
        seen.append(seen[-1].forward())
    assert len(seen) > 4
    assert [each.back() for each in seen] == [seen[0], *seen[:-1]]


def test_the_stage_alone_has_no_word_and_no_caption():
    show = Slideshow(lesson_of(worked_example()), step="t2/S4.2/S3.2.divide")
    whole, alone = (Projection(replace(show, alone=a), SCREENS[1]).picture for a in (False, True))
    kinds = [{cell.target.kind for cell in each.targets if cell.target} for each in (whole, alone)]
    assert kinds[0] - kinds[1] == {"column", "step"}
    assert not any("cancels" in text for text in texts_of(alone))


def test_buckets_keep_their_place_and_marks_are_owned_up_to():
    pictures = list(pictures_of(Slideshow(lesson_of(worked_example())), SCREENS[1]))[6:15]
    boxes = {cell[:4] for each in pictures for cell in each.cells if cell.target == ("bucket", 2)}
    assert len(boxes) == 1
    assert all("known only from the sent word" in texts_of(each) for each in pictures)
    assert not any("outlined" in text or "lick" in text for text in texts_of(*pictures))
