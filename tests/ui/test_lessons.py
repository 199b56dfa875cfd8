import pytest

from tests.ui.hands import cell, click, press, settle
from zerogui.lessons import file


@pytest.fixture
def page(window):
    press(window, "Ctrl+6")
    settle(window)
    return window.pages.page("Lessons")


def begin(window, page, index):
    click(page.tiles[index].start)
    settle(window)
    return page.tour.lesson


@pytest.mark.parametrize("index", range(len(file.course())))
def test_every_lesson_plays_on_the_real_pages(window, page, index):
    document, guide = window.bench.document, page.guide
    window.resize(1024, 745)  # less a title bar
    for stop in begin(window, page, index).stops:
        assert guide.prose.toPlainText().replace("\xa0", " ").startswith(stop.text)
        assert not guide.prose.verticalScrollBar().maximum()
        assert document.scenario == stop.scenario
        area = window.pages.currentWidget()
        assert area.widget().size() == area.size(), stop.text
        narration = window.decode.story.prose
        assert not (narration.isVisible() and narration.verticalScrollBar().maximum()), stop.text
        if stop.task:
            click(guide.answer)
            settle(window)
            assert stop.task.moral in guide.prose.toPlainText().replace("\xa0", " ")
        press(window, "Alt+Right")
        settle(window)
    assert page.isVisible()
    assert not guide.isVisible()


def test_a_task_is_solved_by_clicking_and_counts_only_then(window, page):
    begin(window, page, 0)
    press(window, "Alt+Right", "Alt+Right")
    settle(window)
    strip = window.decode.word.strip
    click(strip, cell(strip, 1))
    settle(window)
    assert "you have 1 insertion and 0 deletions" in page.guide.prose.toPlainText()
    assert page.tiles[0].status.text() == "2 of 5 done"
    click(page.guide.restore)
    settle(window)
    click(strip, cell(strip, 0.5))
    settle(window)
    assert "Solved" in page.guide.prose.toPlainText()
    assert page.tiles[0].status.text() == "3 of 5 done"


def test_a_task_has_the_keys_at_once(window, page):
    begin(window, page, 0)
    press(window, "Alt+Right", "Alt+Right")
    settle(window)
    press(window, "Del")
    settle(window)
    assert "Solved" in page.guide.prose.toPlainText()


def test_the_student_can_wander_and_their_own_work_comes_back(window):
    document = window.bench.document
    press(window, "Ctrl+R")
    settle(window)
    own = document.scenario
    press(window, "Ctrl+6")
    page = window.pages.page("Lessons")
    first = begin(window, page, 5).stops[0]
    press(window, "Ctrl+R", "Ctrl+5", "Alt+Home")
    settle(window)
    assert (document.scenario, window.decode.isVisible()) == (first.scenario, True)
    press(window, "Alt+L")
    settle(window)
    assert (document.scenario, document.can_undo) == (own, True)
