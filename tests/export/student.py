"""Follows a worksheet's steps one by one. Its numbers come from the sheet, and no code of ours."""

import re
from functools import reduce

from tests.reference import distance, runs
from zerogui.explain.table import Table
from zerogui.export.article import Paragraph

DIGITS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")


class GaveUpError(Exception):
    pass


def need(condition):
    if not condition:
        raise GaveUpError


def word_of(buckets):
    need(min(buckets) >= 0)
    return "1".join("0" * zeros for zeros in buckets)


def binary(number, bits):
    need(number < 2**bits)
    return format(number, f"0{bits}b")


def budget(delta, t):
    need(abs(delta) <= t)
    return (t - delta) // 2, t - (t - delta) // 2


class Arithmetic:
    """Mod q, or by the sheet's table of powers."""

    def __init__(self, q, table=None):
        self.q, self.p, self.log = q, q, {}
        for row in table.rows if table else ():
            self.p = next(p for p in range(2, q) if q % p == 0)
            for value, _, power in filter(any, (row[:3], row[3:])):
                self.log[int(value)] = int(power[1:].translate(DIGITS) or power == "α")
        self.power = {exponent: value for value, exponent in self.log.items()}

    def less(self, a, b):
        places = (self.p**i for i in range(5) if self.p**i < self.q)
        return sum((a // place - b // place) % self.p * place for place in places)

    def times(self, a, b):
        if self.log and a and b:
            return self.power[(self.log[a] + self.log[b]) % (self.q - 1)]
        return a * b % self.q

    def over(self, a, b):
        return next(c for c in range(self.q) if self.times(b, c) == a)

    def less_shifted(self, a, scale, shift, b):
        """a − scale·z^shift·b, for lists of one length."""
        return [self.less(x, self.times(scale, y)) for x, y in zip(a, [0] * shift + b)]  # noqa: B905

    def product(self, buckets, terms):
        one = [1] + [0] * (terms - 1)
        return reduce(lambda a, bucket: self.less_shifted(a, bucket, 1, a), buckets, one)

    def factors(self, a):
        found = []
        while degree(a) > 0:
            for bucket in range(1, self.q):
                quotient = [1]
                for c in a[1:]:
                    quotient.append(self.less(c, self.less(0, self.times(bucket, quotient[-1]))))
                if degree(quotient) < degree(a):
                    break
            need(degree(quotient) < degree(a))
            a, found = quotient, [*found, bucket]
        return found


def degree(a):
    return max((power for power, c in enumerate(a) if c), default=-1)


class Student:
    def __init__(self, sheet):
        blocks = sheet.blocks
        self.steps = {b.lead for b in blocks if isinstance(b, Paragraph) and b.tag.isdigit()}
        tables = {
            getattr(before, "lead", ""): block
            for before, block in zip(blocks, blocks[1:])  # noqa: B905, RUF007
            if isinstance(block, Table)
        }
        self.levels = []
        for _, t, k, n, where, check in tables["Levels."].rows[:-1] if "Levels." in tables else ():
            q = int(re.search(r"\d+", where or "0")[0])
            bits = None if "copy" in check else int(check.split()[-2])
            field = Arithmetic(q, tables.get(f"{where.removeprefix('in ')}."))
            self.levels.append((int(t), int(k), int(n), field, bits))
        base = next(b for b in blocks if getattr(b, "lead", "").startswith("Base "))
        self.letter = base.lead[5]
        self.k, self.n, self.t = map(int, re.findall(r"[knt] = (\d+)", base.text))
        self.places = [int(x) for x in re.findall(r"\d+", base.text.partition("values are")[2])]

    def follow(self, step):
        assert any(name.startswith(step) for name in self.steps), f"The sheet has no step {step}"

    def sigma(self, word, t, field):
        zeros = [a for a, count in enumerate(runs(word)[:-1], start=1) for _ in range(count)]
        return field.product(zeros, t + 1) if t > 1 else [1, -sum(zeros) % field.q]

    def encode(self, data, row=0):
        if row == len(self.levels):
            return self.encode_base(data)
        t, _, _, field, bits = self.levels[row]
        check = data
        if bits:
            sigma = self.sigma(data, t, field)
            check = binary(sum(c * field.q**i for i, c in enumerate(sigma[1:])), bits)
        return data + "0" * t + "1" + self.encode(check, row + 1)

    def encode_base(self, data):
        number, word = int(data, 2), ""
        if self.letter == "W":
            return data + ("1" * (number - data.count("1"))).rjust(self.n - self.k, "0")
        if self.letter in "IR":
            return "".join(bit * (self.t + 1) for bit in data)
        while len(word) < self.n:
            value = self.places[len(word)]
            word += "1" if value <= number else "0" * (self.t + 1)
            number -= value if value <= number else 0
        return word[: self.n]

    def decode(self, word, row=0):
        try:
            return self.base(word) if row == len(self.levels) else self.level(word, row)
        except GaveUpError:
            return None

    def level(self, word, row):
        t, k, n, field, bits = self.levels[row]
        one = word.find("1", k + budget(len(word) - n, t)[1])
        need(one >= 0)
        data = re.sub(f"0{{0,{t}}}$", "", word[:one], count=1)
        check = self.decode(word[one + 1 :], row + 1)
        if check is None:
            self.follow("Lost check")
            need(len(data) == k)
        else:
            data = self.mended(data, int(check, 2), t, k, field) if bits else check
        self.last_test(self.encode(data, row), word, t)
        return data

    def last_test(self, codeword, word, t):
        need(distance(codeword, word) <= t)

    def mended(self, head, number, t, k, field):
        self.follow("Fingerprints")
        need(number < field.q**t and head.count("1") <= k and abs(len(head) - k) <= t)
        sent = [1] + [number // field.q**i % field.q for i in range(t)]
        found = self.sigma(head, t, field)
        if t > 1:
            extra, lost = self.locate(found, sent, budget(len(head) - k, t)[1], field)
        else:
            self.follow("Difference")
            d = (found[1] - sent[1]) % (k + 1)
            extra, lost = ([], []) if not d else ([], [d]) if len(head) < k else ([k + 1 - d], [])
        *zeros, _ = runs(head)
        need(all(bucket <= len(zeros) for bucket in extra + lost))
        zeros = [y + lost.count(a) - extra.count(a) for a, y in enumerate(zeros, start=1)]
        return word_of([*zeros, k - len(zeros) - sum(zeros)])

    def locate(self, found, sent, plus, field):
        self.follow("Euclid")
        series = [1]
        for i in range(1, len(sent)):
            products = (field.times(sent[i - j], series[j]) for j in range(i))
            series.append(reduce(field.less, products, found[i]))
        zero = [0] * len(sent)
        older, newer = ([*zero, 1], [*zero, 0]), ([*series, 0], [1, *zero])
        while (last := degree(newer[0])) > plus:
            while (top := degree(older[0])) >= last:
                scale = field.over(older[0][top], newer[0][last])
                older = [field.less_shifted(older[i], scale, top - last, newer[i]) for i in (0, 1)]
            older, newer = newer, older
        need(newer[1][0])
        return [field.factors([field.over(c, newer[1][0]) for c in a]) for a in newer]

    def base(self, word):
        k, n, t = self.k, self.n, self.t
        if self.letter == "I":
            need(len(word) == k)
            return word
        if self.letter == "W":
            self.follow("Count")
            return binary(word.count("1"), k)
        self.follow("Round")
        minus, plus = budget(len(word) - n, t)
        reach = (range(y - plus, y + minus + 1) for y in runs(word)[:-1])
        zeros = [next(y for y in near if y % (t + 1) == 0) for near in reach]
        mended = word_of([*zeros, n - len(zeros) - sum(zeros)])
        need(distance(mended, word) <= t)
        if self.letter == "M":
            return binary(sum(v for v, bit in zip(self.places, mended, strict=True) if int(bit)), k)
        need(self.encode_base(mended[:: t + 1]) == mended)
        return mended[:: t + 1]
