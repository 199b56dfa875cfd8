"""A sheet can be solved from its own rules, and its worked example is true."""

import re
from random import Random

import pytest

from tests import reference
from tests.export.student import Student
from tests.picture.faults import faults_of
from zerogui.codes.code import code_for
from zerogui.codes.design import Design
from zerogui.export.article import Bits, Paragraph
from zerogui.export.typesetting import pages_of
from zerogui.export.worksheet import worksheet
from zerogui.picture.room import Room
from zerogui.picture.shapes import Line

DESIGNS = [
    *(Design(k, t, "I") for k, t in ((3, 1), (10, 1), (16, 2), (15, 2), (8, 2), (22, 3), (24, 3))),
    *(Design(5, 2, "R", 1), Design(6, 2, "R", 2), Design(12, 2, "R", 1)),
    *(Design(15, 2, "M", 1), Design(6, 3, "M", 3), Design(18, 3, "M", 2), Design(9, 1, "M", 1)),
    *(Design(4, 2, "W", 1), Design(3, 3, "W", 3)),
]


@pytest.fixture(
    scope="module", params=DESIGNS, ids=lambda d: f"k{d.k}-t{d.t}-{d.base}{d.base_t or 0}"
)
def made(request):
    return code_for(request.param), worksheet(request.param, 3, seed=5)


def words_on(article):
    return [block.word for block in article.blocks if isinstance(block, Bits)]


def text_on(article):
    return " ".join(f"{b.lead} {b.text}" for b in article.blocks if isinstance(b, Paragraph))


def test_the_rules_give_the_codewords_and_the_method_gives_the_decoder(made):
    (code, sheet), rng = made, Random(1)
    student = Student(sheet.exercises)
    for _ in range(100):
        data = reference.random_bits(code.k, rng)
        assert student.encode(data) == code.encode(data)
        word = reference.damaged(code.encode(data), rng.randint(0, code.t + 3), rng)
        assert student.decode(word) == code.decode(word).data


def test_the_student_agrees_with_the_key(made):
    _, sheet = made
    example, *exercises = words_on(sheet.exercises)
    answers = re.findall(r"The information is (\d+), with|gives up: no code", text_on(sheet.key))
    assert [Student(sheet.exercises).decode(word) or "" for word in exercises] == answers
    assert example not in exercises


def test_the_student_agrees_with_the_key_of_encodings(made):
    sheet = worksheet(made[0].design, 3, seed=5, ask="encode", short_key=True)
    student, answers = (
        Student(made[1].exercises),
        re.findall(r"codeword is (\d+)", text_on(sheet.key)),
    )
    assert [student.encode(word) for word in words_on(sheet.exercises)] == answers


def test_each_question_has_its_lines_under_it_on_the_same_page(made):
    pages = [" ".join(cell.text for cell in page.cells) for page in pages_of(made[1].exercises)]
    for text, page in zip(pages, pages_of(made[1].exercises), strict=True):
        assert text.count("Exercise ") == text.count("Correct the word and give")
        questions = [cell.y for cell in page.cells if re.fullmatch(r"\([a-d]\)", cell.text)]
        rules = [shape.points[0][1] for shape in page.shapes if isinstance(shape, Line)]
        assert all(any(0 < rule - y < 50 for rule in rules) for y in questions)
        assert not list(faults_of(page, Room(794, 1123, 12)))


def test_the_worked_example_is_true(made):
    _, sheet = made
    student, text = Student(sheet.exercises), text_on(sheet.exercises)
    words = re.findall(r"with the word (\d+)", text)
    tests = re.findall(r"codeword of (\d+) is (\d+)\..*? distance is (\d+)", text)[::-1]
    assert len(tests) == len(words) - (student.letter == "I") > 0
    for row, (word, (data, codeword, errors)) in enumerate(zip(words, tests, strict=False)):
        assert (student.decode(word, row), student.encode(data, row)) == (data, codeword)
        assert reference.distance(word, codeword) == int(errors)
    assert int(tests[0][2]) > 0
    for terms, value, q in re.findall(r"σ₁ = −\((.*?)\) = (\d+) mod (\d+)", text):
        products = re.findall(r"(\d+)·(\d+)", terms)
        assert -sum(int(a) * int(zeros) for a, zeros in products) % int(q) == int(value)
    for terms, total in re.findall(r"are worth (.*?) = (\d+)", text):
        assert sum(map(int, terms.split(" + "))) == int(total)
