"""A program can be written from an assignment's sheet alone, for every base."""

import json
import re
from functools import reduce
from itertools import combinations, product

import pytest

from tests.export import student
from tests.export.student import DIGITS, binary, budget, need, word_of
from tests.marking import EXAMPLE, assignment_of, compared
from tests.reference import distance, runs
from tests.student import Ring
from zerogui.codes.code import buildable_plan
from zerogui.codes.design import Design
from zerogui.export.article import Article, Paragraph
from zerogui.export.assignment import assignment
from zerogui.export.method import method_of
from zerogui.export.rules import rules_of
from zerogui.lab.checking.vectors import choose_vectors
from zerogui.reports.checking.summary import summary_of


def numbers(text):
    return [int(number) for number in re.findall(r"[0-9]+", text)]


class Programmer(student.Student):
    """Also follows what only an assignment has: large fields, several blocks, and base S."""

    def __init__(self, sheet):
        super().__init__(sheet)
        self.blocks = sheet.blocks
        self.said = {b.lead: b.text for b in sheet.blocks if isinstance(b, Paragraph)}
        self.levels = [(t, k, n, self.field(f.q, t), bits) for t, k, n, f, bits in self.levels]
        self.rule = self.said[f"Base {self.letter}."]
        self.pieces = self.block_sizes() if "blocks of" in self.rule else []
        if self.letter == "S":
            self.read_symbol_rules()

    def after(self, lead):
        leads = [getattr(block, "lead", "") for block in self.blocks]
        return self.blocks[leads.index(lead) + 1]

    def field(self, q, t=2):
        text = self.said[f"GF({q})."] if t > 1 and q else ""
        if "in this table" in text:
            return student.Arithmetic(q, self.after(f"GF({q})."))
        field = student.Arithmetic(q)
        if terms := re.findall(
            r"(?:^| \+ )([0-9]*)(x?)([^ .]*)", text.partition("division by ")[2]
        ):
            modulus = {int(e.translate(DIGITS) or bool(x)): int(c or 1) for c, x, e in terms}
            if "division" in text:
                ring = Ring(q, [modulus.get(power, 0) for power in range(max(modulus) + 1)])
                field.less, field.times = lambda a, b: ring.add(a, ring.minus(b)), ring.times
        return field

    # Base M in blocks

    def block_sizes(self):
        whole = numbers(re.search(r"blocks of .*? bits", self.rule)[0])
        last = re.search(r"has only .*? word has \d+", self.rule)
        return [whole] * (self.k // whole[0]) + ([numbers(last[0])] if last else [])

    def block(self, k, n):
        one = student.Student(Article("", self.blocks))
        one.k, one.n, one.places = k, n, self.places[-n:]
        return one

    # Base S

    def read_symbol_rules(self):
        self.b, q, self.checks = (
            int(re.search(pattern, self.rule)[1])
            for pattern in (r"bytes of (\d+)", r"GF\((\d+)", r"Add (\d+)")
        )
        self.outer, self.locators = self.field(q), numbers(self.rule.partition("locators are")[2])
        text = self.said["The word of a symbol."]
        alpha, t = int(re.search(r"α = (\d+)", text)[1]), sum(numbers(text.partition(". Put")[0]))
        order = [0, 1]
        while len(order) < q:
            order.append(self.outer.times(order[-1], alpha))
        self.words = []
        for names, values, length, ones, *sigma, first in self.after("The word of a symbol.").rows:
            places = combinations(range(int(length)), int(ones))
            words = sorted("".join("01"[i in p] for i in range(int(length))) for p in places)
            if sigma:
                field = self.field(numbers(sigma[0])[0], t)
                words = [w for w in words if self.sigma(w, t, field)[1:] == numbers(sigma[1])]
            assert words[0] == first
            symbols = [symbol for symbol in order if symbol <= numbers(values)[1]]
            ends = numbers(names.translate(str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")))
            self.words += [dict(zip(symbols, words, strict=False))] * (ends[-1] - ends[0] + 1)
        self.codewords = {
            "".join(
                binary(s, (len(w) - 1).bit_length())
                for s, w in zip(symbols[: -self.checks], self.words, strict=False)
            ): symbols
            for symbols in filter(self.is_codeword, product(*self.words))
        }

    def is_codeword(self, symbols):
        for _ in range(self.checks):
            if reduce(self.outer.less, symbols, 0):
                return False
            symbols = list(map(self.outer.times, symbols, self.locators))
        return True

    def by_symbols(self, word):
        rest, pieces = runs(word), []
        for words in self.words:
            ones = words[0].count("1") + 1
            need(len(rest) > ones)
            pieces, rest = [*pieces, word_of(rest[:ones])], rest[ones:]
        for r in numbers(self.said["Rounds."]):
            read = [
                next((s for s, w in words.items() if distance(w, piece) <= r), None)
                for words, piece in zip(self.words, pieces, strict=True)
            ]
            for data, symbols in self.codewords.items():
                cost = sum(
                    1 if a is None else 2 * (a != b) for a, b in zip(read, symbols, strict=True)
                )
                if cost <= self.checks and distance(self.encode_base(data), word) <= self.t:
                    return data
        return need(False)

    def encode_base(self, data):
        if self.letter == "S":
            return "".join(
                w[s] + "1" for w, s in zip(self.words, self.codewords[data], strict=True)
            )
        words = (
            self.block(k, n).encode_base(data[32 * i :][:k]) for i, (k, n) in enumerate(self.pieces)
        )
        return ("0" * self.t + "1").join(words) or super().encode_base(data)

    def base(self, word):
        if not self.pieces:
            return self.by_symbols(word) if self.letter == "S" else super().base(word)
        self.follow("Cut")
        plus, rest, data = budget(len(word) - self.n, self.t)[1], word, ""
        for k, n in self.pieces[:-1]:
            one = rest.find("1", n + plus)
            need(one >= 0)
            data += self.block(k, n).base(re.sub(f"0{{0,{self.t}}}$", "", rest[:one], count=1))
            rest = rest[one + 1 :]
        data += self.block(*self.pieces[-1]).base(rest)
        need(distance(self.encode_base(data), word) <= self.t)
        return data


def rules(design):
    plan = buildable_plan(design)
    return Article("", (*rules_of(plan), *method_of(plan)))


@pytest.mark.parametrize(
    "design",
    [
        *(Design(5, 0), Design(40, 2, "I"), Design(63, 2, "R", 1), Design(47, 4, "M", 3)),
        *(Design(4, 3), Design(70, 2, "M", 2), Design(64, 1, "M", 1), Design(4, 2, "S", 2, 1, 1)),
        *(Design(7, 4, "S", 4, 3, 2), Design(6, 3, "S", 3, 3, 3), Design(8, 2, "S", 1, 2, 1)),
    ],
    ids=str,
)
def test_the_rules_are_complete(design, monkeypatch):
    monkeypatch.setattr("zerogui.lab.checking.vectors._MICROSECONDS", 100_000)
    programmer = Programmer(rules(design))
    for case in choose_vectors(design).cases:
        assert programmer.encode(case.bits) == case.codeword
        assert programmer.decode(case.received) == case.decoded


@pytest.mark.parametrize(
    "design",
    [Design(10, 1), Design(5, 2, "S", 2), Design(40, 1, "M", 1), Design(3, 3), Design(3, 0)],
    ids=str,
)
def test_the_sheet_works_out_one_of_the_examples(design):
    made = assignment(design, 12345)
    texts = [block.text for block in made.sheet.blocks if isinstance(block, Paragraph)]
    line, programmer = json.loads(next(t for t in texts if t[:1] == "{")), Programmer(rules(design))
    assert programmer.decode(line["received"]) == line["decoded"] == line["bits"]
    assert f"The codeword is {programmer.encode(line['bits'])}." in texts
    assert line["received"] in {case.received for case in made.examples.cases}
    assert "12345" not in " ".join(texts)
    assert all(
        block.text in texts for block in rules(design).blocks if isinstance(block, Paragraph)
    )


def test_the_worked_example_shows_the_sign_of_the_sum():
    texts = [b.text for b in assignment(EXAMPLE, 7).sheet.blocks if isinstance(b, Paragraph)]
    found, minus = re.search(r"X₁ is (\d+)\. Minus that sum is (\d+)", " ".join(texts)).groups()
    assert found != minus


def test_the_warning_names_a_mistake_that_gets_full_marks():
    made = assignment(Design(4, 1), 7)
    assert made.warning.startswith("These questions give full marks to a decoder in which ")
    assert assignment(Design(12, 1), 7).warning == ""


def test_a_program_that_leaves_out_the_last_test_of_the_sheet_is_named():
    programmer, questions = Programmer(rules(EXAMPLE)), assignment_of(EXAMPLE)[1]
    assert "if its length differs from k by more than t" in programmer.said["Fingerprints."]
    programmer.last_test = lambda *_: None
    lines = [line | {"decoded": programmer.decode(line["received"])} for line in questions]
    subjects = {finding.subject for finding in summary_of(compared(lines)).findings}
    assert subjects == {"every level skips the last test"}


@pytest.mark.parametrize(
    ("slip", "subject"),
    [
        (lambda locate, a, b, plus, f: locate(a, b, 2 - plus, f), "swaps τ₋ and τ₊ in Algorithm 1"),
        (lambda locate, a, b, plus, f: locate(a, b, plus + 1, f), "stops Euclid one degree early"),
        (lambda locate, *given: locate(*given)[::-1], "takes insertions for deletions"),
        (lambda locate, *given: [list(set(r)) for r in locate(*given)], "misses a repeated root"),
    ],
)
def test_a_slip_in_following_the_sheet_is_named(slip, subject):
    programmer, questions = Programmer(rules(EXAMPLE)), assignment_of(EXAMPLE)[1]
    locate = programmer.locate
    programmer.locate = lambda *given: slip(locate, *given)
    lines = [line | {"decoded": programmer.decode(line["received"])} for line in questions]
    assert {f.subject for f in summary_of(compared(lines)).findings} == {f"level 2 {subject}"}
