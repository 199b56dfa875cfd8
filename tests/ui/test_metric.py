import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from tests.ui.hands import bucket, cell, choose, click, press, scroll, settle, type_into
from zerogui.picture.shapes import Line, Target


@pytest.fixture
def page(window):
    press(window, "Ctrl+5")
    settle(window)
    return window.pages.page("Metric")


def turn_to(page, name):
    names = [page.tabs.tabText(index) for index in range(page.tabs.count())]
    click(page.tabs, page.tabs.tabRect(names.index(name)).center())
    settle(page)


def values(topic):
    return [row[1] for row in topic.table.table.rows]


def test_typing_clicking_and_scrolling_all_change_the_distances(page):
    topic = page.distances
    type_into(topic.x_field, "0100 1")
    type_into(topic.y_field, "01001")
    assert values(topic) == ["0", "0", "0", "0"]
    click(topic.words.strip, cell(topic.words.strip, 0))
    scroll(topic.plot.viewport(), bucket(topic.plot, 2), -2)
    assert topic.y_field.text() == "0011"
    assert values(topic) == ["3", "3", "2", "2"]
    type_into(topic.y_field, "111")
    assert values(topic) == ["∞"] * 4


def test_a_word_that_cannot_be_read_stays_and_says_why(page):
    topic = page.distances
    for text, cause in (("01x", "column 3"), ("0" * 65, "at most 64")):
        type_into(topic.x_field, text)
        assert topic.x_field.text() == text
        assert cause in topic.words.hint.text


def test_the_channels_and_the_seam_follow_the_example(page):
    topic = page.distances
    choose(topic.examples, "Errors that cancel")
    assert topic.joined.table.rows == [("3", "2", "3", "5")]
    (_, y) = (s.points for s in topic.channel_view.shown.shapes if isinstance(s, Line))
    assert [int(height < y[0][1]) for _, height in y[::2]] == [0, 0, 0, 0, 1]
    click(topic.channel, topic.channel.tabRect(1).center())
    type_into(topic.d, 2)
    assert topic.channel_view.spoken().content == "X reads (−1), and Y reads (1)."


def test_one_insertion_too_many_makes_extract_cut_in_the_data(page):
    turn_to(page, "Markers")
    topic = page.markers
    assert topic.verdict.text() == "✓ Cut at the marker"
    click(topic.words.strip, cell(topic.words.strip, 0))
    assert topic.verdict.text() == "✗ Missed the marker"
    assert "a 1 of X" in topic.story.toPlainText()
    type_into(topic.index, 14)
    assert (topic.kind.currentIndex(), topic.verdict.text()) == (-1, "✓ Cut at the marker")


def test_the_map_makes_the_errors_of_its_cell(page):
    turn_to(page, "Markers")
    topic = page.markers
    choose(topic.kind, "Totally asymmetric: 2 deletions")
    assert (topic.zeros.value(), topic.index.value()) == (2, 11)
    click(topic.map, topic.map.box_of(Target("errors", 2 * 7)).center().toPoint())
    assert topic.words.pair.y == "01001001011101001"
    QTest.keyClick(topic.map, Qt.Key.Key_Down)
    assert "cuts at a later 1" in topic.story.toPlainText()


def test_a_codeword_goes_from_the_table_through_algorithm_1(window, page):
    turn_to(page, "σ-codes")
    codes, stepping = page.codes, page.algorithm
    type_into(codes.n, 12)
    settle(page)
    for view, row in ((codes.weights, 5), (codes.codewords, 1)):
        view.scrollTo(view.model().index(row, 1))
        click(view.viewport(), view.visualRect(view.model().index(row, 1)).center())
    word = codes.codewords.table.row(1)[1]
    click(codes.decode)
    assert (len(word), word.count("1"), stepping.words.pair.x) == (12, 5, word)
    assert stepping.verdict.text() == "2 errors corrected"
    press(window, *["PgDown"] * 20)
    assert stepping.plot.buckets.now.tolist() == [len(run) for run in word.split("1")]
    click(stepping.reset)
    scroll(stepping.plot.viewport(), bucket(stepping.plot, 1), 3)
    assert stepping.verdict.text() == "3 errors detected"
    assert stepping.place.step.failed


@pytest.mark.parametrize(("n", "t"), [(1, 1), (18, 4), (3, 3)])
def test_every_weight_can_be_shown_and_stepped(page, n, t):
    turn_to(page, "σ-codes")
    type_into(page.codes.n, n)
    type_into(page.codes.t, t)
    settle(page)
    for ones in range(n + 1):
        page.codes.weights.selectRow(ones)
        assert page.algorithm.words.pair.x.count("1") == ones
        while page.algorithm.forward.isEnabled():
            page.algorithm.forward.click()
        assert not page.algorithm.place.step.failed
