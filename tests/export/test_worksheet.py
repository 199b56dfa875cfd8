"""A sheet can be solved from its own rules, and its worked example is true."""

import re
from random import Random

import pytest

from tests import reference
from tests.export.student import Student
from zerogui.codes.code import code_for
from zerogui.codes.design import Design
from zerogui.export.article import Bits, Paragraph
from zerogui.export.worksheet import worksheet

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
