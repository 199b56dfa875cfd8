"""An implementation that shares no code with zerogui, written from docs/codes.md.

It has the recursion with bases I, R, M and S, and the encoder of base W.
Each rule is a small method, so that a test can override it with a mistake.
It is slow, and meant for small designs.
"""

from functools import cache
from itertools import combinations, count, product
from math import comb

from tests.reference import distance, runs

CONWAY = {4: (1, 1, 1), 8: (1, 1, 0, 1), 9: (2, 2, 1), 16: (1, 1, 0, 0, 1), 25: (2, 4, 1)}


class Ring:
    """The integers mod q, or GF(q) if a polynomial is given, lowest coefficient first."""

    def __init__(self, q, modulus=None):
        self.q, self.p = q, next(p for p in count(2) if q % p == 0) if modulus else q
        self.modulus = modulus or (0, 1)
        self.add, self.times = cache(self._add), cache(self._times)

    def _digits(self, a):
        return [a // self.p**j % self.p for j in range(len(self.modulus) - 1)]

    def _number(self, digits):
        return sum(digit % self.p * self.p**j for j, digit in enumerate(digits))

    def _add(self, a, b):
        return self._number(map(sum, zip(self._digits(a), self._digits(b), strict=True)))

    def _times(self, a, b):
        total = [0] * (len(self.modulus) - 1)
        for digit in reversed(self._digits(b)):
            terms = zip([0, *total], self.modulus, self._digits(a), strict=False)
            total = [shifted - total[-1] * m + digit * x for shifted, m, x in terms]
        return self._number(total)

    def minus(self, a):
        return self.times(a, self.p - 1)

    def powers(self):
        """Of the least primitive element, which is x in the fields above."""
        for alpha in range(1, self.q):
            powers = [1]
            while len(powers) < self.q - 1:
                powers.append(self.times(powers[-1], alpha))
            if len(set(powers)) == self.q - 1:
                return powers
        raise ValueError(self.q)


def is_prime(number):
    return all(number % d for d in range(2, number))


def word_of(buckets):
    return "1".join("0" * zeros for zeros in buckets)


def binary(value, length):
    return format(value, f"0{length}b")


class Student:
    """A right encoder and decoder, until a subclass changes a rule."""

    polynomials = CONWAY

    def __init__(self, design):
        self.k, self.t, self.base, self.base_t = (
            design[key] for key in ("k", "t", "base", "base_t")
        )
        self.b, self.tau = design.get("byte_bits"), design.get("tau")
        for name in ("ring", "field", "blocks", "inner_words", "outer_words"):
            setattr(self, name, cache(getattr(self, name)))

    # The check of one level

    def field(self, size):
        q = next(q for q in count(size) if is_prime(q) or q in self.polynomials)
        return Ring(q, self.polynomials.get(q))

    def ring(self, k, t):
        return Ring(k + 1) if t <= 1 else self.field(k + 1)

    def elements(self, ring, buckets):
        return [i for i, zeros in enumerate(buckets[:-1], 1) for _ in range(zeros)]

    def factor(self, ring, element):
        return ring.minus(element)

    def sigma(self, ring, word, t):
        sigma = [1] + [0] * t
        for element in self.elements(ring, runs(word)):
            a = self.factor(ring, element)
            sigma[1:] = [ring.add(sigma[j + 1], ring.times(a, sigma[j])) for j in range(t)]
        return sigma[1:]

    def pack(self, digits, q):
        value = sum(digit * q**j for j, digit in enumerate(digits))
        return binary(value, (q ** len(digits) - 1).bit_length())

    def check(self, data, t):
        ring = self.ring(len(data), t)
        check = self.pack(self.sigma(ring, data, t), ring.q)
        return data if self.copies(check, data) else check

    def copies(self, check, data):
        return len(check) >= len(data)

    def marker(self, t):
        return "0" * t + "1"

    # The encoder

    def encode(self, data, t):
        if t > self.base_t:
            return data + self.marker(t) + self.encode(self.check(data, t), t - 1)
        if self.base == "S":
            return self.write_symbols(self.outer_words(len(data), t)[data], len(data), t)
        if self.base == "W":
            return data + self.padding(data)
        return data if self.base == "I" else self.blocks(len(data), t)[int(data, 2)]

    def padding(self, data):
        ones = int(data, 2) - data.count("1")
        return ("1" * ones).rjust(2 ** len(data) - 1 - len(data), "0")

    def blocks(self, k, t):
        if self.base == "R":
            return ["".join(bit * (t + 1) for bit in binary(x, k)) for x in range(2**k)]
        for n in count(k):
            words = (binary(x, n) for x in range(2**n))
            words = [w for w in words if not any(zeros % (t + 1) for zeros in runs(w)[:-1])]
            if len(words) >= 2**k:
                return self.ordered(words)[: 2**k]
        raise AssertionError

    def ordered(self, words):
        return sorted(words)

    def outer_field(self, k, t):
        return self.field(max(2**self.b, k // self.b + t // self.tau))

    def locators(self, field, length):
        return [*field.powers()[:length][::-1], 0][:length]

    def outer_words(self, k, t):
        """Data and Reed-Solomon codeword. b must divide k."""
        field, checks = self.outer_field(k, t), t // self.tau
        points = self.locators(field, k // self.b + checks)

        def is_codeword(symbols):
            for _ in range(checks):
                total = 0
                for symbol in symbols:
                    total = field.add(total, symbol)
                if total:
                    return False
                symbols = list(map(field.times, symbols, points))
            return True

        alphabets = [range(2**self.b)] * (k // self.b) + [range(field.q)] * checks
        return {
            "".join(binary(byte, self.b) for byte in symbols[:-checks]): symbols
            for symbols in filter(is_codeword, product(*alphabets))
        }

    def symbol_order(self, field, size):
        return [0, *(power for power in field.powers() if power < size)]

    def inner_words(self, field, size):
        t = self.tau - 1
        m = next(m for m in count(2) if comb(m, m // 2) > (size - 1) * self.ring(m // 2, t).q ** t)
        classes, ring = {}, self.ring(m // 2, t)
        for ones in combinations(range(m), m // 2):
            word = "".join("01"[i in ones] for i in range(m))
            classes.setdefault(self.pack(self.sigma(ring, word, t), ring.q), []).append(word)
        largest = max(sorted(classes), key=lambda check: len(classes[check]))
        return dict(zip(self.symbol_order(field, size), sorted(classes[largest]), strict=False))

    def inner_codes(self, k, t):
        field = self.outer_field(k, t)
        sizes = [2**self.b] * (k // self.b) + [field.q] * (t // self.tau)
        return [self.inner_words(field, size) for size in sizes]

    def write_symbols(self, symbols, k, t):
        codes = zip(self.inner_codes(k, t), symbols, strict=True)
        return "".join(code[symbol] + "1" for code, symbol in codes)

    # The decoder

    def decode(self, word, k, t):
        delta = len(word) - len(self.encode("0" * k, t))
        if not self.length_fits(delta, t):
            return None
        if t == self.base_t:
            return self.decode_base(word, k, t)
        one = self.find_one(word, k + self.budget(delta, t)[1] + 1)
        if one < 0:
            return None
        head = self.without_marker(word[:one], t)
        check = self.decode(word[one + 1 :], len(self.check("0" * k, t)), t - 1)
        data = self.without_check(head) if check is None else self.correct(head, check, k, t)
        return data if data and len(data) == k and self.accepts(data, word, t) else None

    def length_fits(self, delta, t):
        return abs(delta) <= t

    def budget(self, delta, t):
        return (t - delta) // 2, t - (t - delta) // 2

    def find_one(self, word, index):
        return word.find("1", index - 1)

    def without_marker(self, word, t):
        return word[: max(len(word.rstrip("0")), len(word) - t)]

    def without_check(self, head):
        return head

    def correct(self, head, check, k, t):
        """Algorithm 1, with a search in place of the key equation."""
        buckets = runs(head)
        for errors in range(t + 1):
            for moves in self.moves(len(buckets), errors):
                mended = list(buckets)
                for bucket, change in moves:
                    mended[bucket] += change
                data = word_of(self.with_parity(mended, k))
                is_near = min(mended) >= 0 and len(data) == k and distance(data, head) <= t
                if is_near and self.check(data, t) == check:
                    return data
        return None

    def moves(self, buckets, errors):
        return product(product(range(buckets - 1), (1, -1)), repeat=errors)

    def with_parity(self, buckets, k):
        return [*buckets[:-1], k - sum(buckets[:-1]) - len(buckets) + 1]

    def accepts(self, data, word, t):
        return distance(self.encode(data, t), word) <= t

    def decode_base(self, word, k, t):
        if self.base == "I":
            return word if len(word) == k else None
        if self.base == "S":
            return self.decode_symbols(word, k, t)
        near = (binary(x, k) for x in range(2**k) if self.accepts(binary(x, k), word, t))
        return next(near, None)

    def rounds(self):
        return range(1, self.tau + 1)

    def reach(self, checks, erased):
        return (checks - erased) // 2

    def decode_symbols(self, word, k, t):
        """Algorithm 2, with searches in place of Algorithm 1 and the Reed-Solomon decoder."""
        codes, pieces, rest = self.inner_codes(k, t), [], runs(word)
        for code in codes:
            ones = code[0].count("1") + 1
            pieces, rest = [*pieces, word_of(rest[:ones])], rest[ones:]
        for number in self.rounds():
            read = [
                next((s for s, w in code.items() if distance(w, piece) <= self.tau - number), None)
                for code, piece in zip(codes, pieces, strict=True)
            ]
            for data, symbols in self.outer_words(k, t).items():
                wrong = sum(r not in (None, s) for r, s in zip(read, symbols, strict=True))
                reach = self.reach(t // self.tau, read.count(None))
                if wrong <= reach and self.accepts(data, word, t):
                    return data
        return None
