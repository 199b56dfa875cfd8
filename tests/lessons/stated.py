"""What each stop states in numbers, worked out again. Every phrase must be in the stop's text."""

from itertools import combinations
from math import comb

from tests.lessons import arithmetic as a
from tests.reference import (
    EXAMPLE_SENT,
    TABLE_III,
    all_words,
    distance,
    galois_field,
    runs,
    spheres,
)
from zerogui.lab.transmission import transmit


def _channel(c):
    """(bits added, rows that came out right) for Reed-Solomon and for this code."""
    result = transmit(c.stop.sending)
    sent = result.setup.message.rows
    return [
        (len(d.rows[0].sent) - 8 * len(sent[0]), sum(map(_right, d.rows, sent)))
        for d in (result.reed_solomon, result.this_code)
    ]


def _right(row, sent):
    return row.shown == sent and row.outcome.name != "DETECTED"


def _turn(c):
    return a.weighted_sum(c.received) - a.weighted_sum(c.sent)


def _series(c):
    return [a.written(a.quotient(c.received, c.sent))]


def _limits(c):
    minus, plus = a.limits(c.t, c.delta)
    return f"τ₋ = {minus}", f"τ₊ = {plus}"


def _key(c):
    end = c.k + a.limits(c.t, c.delta)[1]
    return *_limits(c), f"ends by bit {end}", f"jumps to bit {end + 1}"


def _repeated(c):
    repeated = "".join(bit * (c.t + 1) for bit in c.data)
    assert repeated == c.sent
    return f"become {repeated}", f"multiple of {c.t + 1}"


def _listed(c):
    words = [w for w in all_words(c.n) if not any(zeros % (c.t + 1) for zeros in runs(w)[:-1])]
    return (
        f"multiples of {c.t + 1}",
        f"{len(words)} of length {c.n}, and these are the first {2**c.k}",
        f"{c.k} bits take {c.n}, where base R took {c.k * (c.t + 1)}",
    )


def _erasures(c):
    (x, y, *_), *others = (w for w in a.reed_solomon_words() if w[2:] == (1, 6, 4))
    assert not others
    assert c.stop.question.choices[c.stop.question.right].text == f"b = {y}"
    total = (x + y) % 7
    return (
        f"b = {total} That is a + b",
        f"b = 2 Then a = {(total - 2) % 7}",
        f"b = {y} And then a = {x}",
    )


def _wrong_symbol(c):
    arrived = (1, 6, 5, 0, 4)
    differing = ([at for at in range(5) if w[at] != arrived[at]] for w in a.reed_solomon_words())
    ((place,),) = (each for each in differing if len(each) == 1)
    size = sum(arrived) % 7
    return (
        *("mod 7", f"Place {size} That is the plain sum", f"Place {place + 1} The two sums gave"),
        f"Place 5 An error of {size} there would make the weighted sum {5 * size},",
        f"which is {5 * size % 7} mod 7",
    )


def _bytes(c):
    values = ", ".join(str(int(c.data[at : at + 3], 2)) for at in range(0, c.k, 3))
    return "of 3 bits each", f"{c.data} becomes {values}", f"adds {c.t} Reed", f"GF({2**3})"


def symbol_words(word):
    """Cut after every third 1; or every fourth, in the code of three longer words."""
    pieces = word.split("1")[:-1]
    ones = 4 if len(pieces) == 3 * 4 else 3
    return ["1".join(pieces[at : at + ones]) + "1" for at in range(0, len(pieces), ones)]


def _damaged_symbols(c):
    """Those that arrive with another length, and those that arrive as another word."""
    pairs = list(enumerate(zip(symbol_words(c.sent), symbol_words(c.received), strict=True), 1))
    erased = [at for at, (x, y) in pairs if len(x) != len(y)]
    return erased, [at for at, (x, y) in pairs if x != y and at not in erased]


def _shape(c):
    ((bits, ones),) = {(len(word) - 1, word.count("1") - 1) for word in symbol_words(c.sent)}
    return [f"has {bits} bits, of which {ones} are ones"]


def _two_erased(c):
    assert _damaged_symbols(c) == ([2, 4], [])
    return "into R₂, and one into R₄", f"2 of the {c.t}", "“round 1”"


def _disguised(c):
    first, second = symbol_words(c.sent)[:2]
    assert symbol_words(c.received)[0] == second
    return int(c.data[:3], 2), first[:-1], int(c.data[3:6], 2), second[:-1]


def _disguise(c):
    sent, word, read, other = _disguised(c)
    return f"R₁ is {sent}, sent as {word}", f"the word for {read}", f"word for {read} is {other}"


def _example(c):
    assert _damaged_symbols(c) == ([2, 3], [1])
    (word,) = set(symbol_words(c.sent))
    return f"is 0, and is sent as {word}", "disguise R₁ and erase R₂ and R₃", f"2 + 1 + 1 = {c.t}"


def _shared_sum(c):
    words = {symbol_words(c.encoded(f"{symbol:03b}000"))[0][:-1] for symbol in range(8)}
    assert {a.weighted_sum(word) % 4 for word in words} == {0}
    apart = min(distance(x, y) for x, y in combinations(words, 2))
    assert {len(runs(word)) for word in words} == {4}
    return "0 mod 4", f"at least {apart} errors apart", f"only {c.n // 8 - 2} check"


def _symbols(c):
    """The symbols that were sent, the one nearest to the first as it came, and all the words."""
    words = [symbol_words(c.encoded(f"{symbol:03b}000"))[0] for symbol in range(8)]
    (read,) = (s for s in range(8) if distance(words[s], symbol_words(c.received)[0]) == 1)
    return [words.index(word) for word in symbol_words(c.sent)], read, words


def _wrong_mend(c):
    (x, y, z), read, words = _symbols(c)
    assert symbol_words(c.sent)[1:] == symbol_words(c.received)[1:]
    return (
        f"as {words[x][:-1]}, the word for {x}, and arrived as {symbol_words(c.received)[0][:-1]}",
        f"from {words[read][:-1]}, the word for {read}. So it is read as {read}",
        f"add up to {x ^ y ^ z}. In GF(8), {read} + {y} + {z} = {read ^ y ^ z}",
        "Round 1",
    )


def _second_round(c):
    (x, y, z), *_ = _symbols(c)
    assert c.run.trace.data == c.data
    rounds = sum(step.line == "S2.round" for step in c.run.trace.tree.steps)
    return (
        *(f"Round {rounds}", f"In round {rounds}", f"round {rounds} succeeds"),
        f"fills in {x}, because {x} + {y} + {z} = {x ^ y ^ z}",
    )


def symbol_cost(errors, radius, tau):
    """Every place of a received symbol between its own word, at 0, and another, at 2τ."""
    readings = {word for word in (0, 2 * tau) if abs(word - errors) <= radius}
    return 1 if not readings else 0 if readings == {0} else 2


def _rounds(c):
    tau = c.design.tau
    assert len(symbol_words(c.sent)) - c.k // 3 == c.t // tau
    sums = [
        " + ".join(str(sum(symbol_cost(e, radius, tau) for e in row)) for radius in (1, 0))
        for row in ((1, 1, 1), (2, 1), (3,))
    ]
    return f"which {c.t} errors", f"are {2 * tau} apart", "{}, {} and {}".format(*sums)


def _any_rounds(_):
    for tau in range(1, 7):
        for errors in range(2 * tau + 1):
            assert sum(symbol_cost(errors, radius, tau) for radius in range(tau)) == errors
    return ["These are 6 apart"]


def _spheres(c):
    (two, none), (detected, fooled) = c.outcomes(2), c.outcomes(3)
    assert (c.outcomes(1), none) == ((0, 0), 0)
    return (
        "with 1 error are all corrected",
        f"all {two} words with 2 errors are detected",
        f"with 3 errors, {detected} are detected and {fooled} decode",
    )


def _first_channel(c):
    (rs_bits, rs_right), (bits, right) = _channel(c)
    result = transmit(c.stop.sending)
    bare = sum(map(_right, result.uncoded.rows, result.setup.message.rows))
    assert bits < rs_bits
    assert rs_right <= bare < 0.95 * len(result.setup.message.rows) < right
    return ()


def _first_row(c):
    return a.euclid_row(a.quotient(c.received[: c.k], c.data, 11), 11)


def _inverse_used(c):
    lead = a.quotient(c.received[: c.k], c.data, 11)[2]
    by = a.inverse(lead, 11)
    return [f"{lead}·{by} = {lead * by} ≡ 1, so start with {_first_row(c)[0][1]}z·S"]


def _swapped(c):
    head = c.received[: c.k + c.delta]
    (_, p, q), (_, r, s) = a.fingerprint(c.data, 11), a.fingerprint(head, 11)
    _, first, second = locator = a.quotient(c.data, head, 11)
    assert locator == a.cut(a.times(*([1, -bucket] for bucket in c.lost)), 11)
    return (
        *(f"Δ = −{-c.delta}", f"numbers {p} and {q}, and σ has {r} and {s}", "mod 11"),
        f"{p} − {r} ≡ {first} {q} − {s} − {r}·{first} ≡ {second}",
    )


def _locators(c):
    times, top = _first_row(c)
    by = a.inverse(top[0], 11)
    gained, lost = top[1] * by % 11, -times[1] * by % 11
    assert (c.gained, c.lost) == ([11 - gained], [11 - lost])
    return f"1 + {gained}z is {a.factor(11 - gained)}", f"1 + {lost}z is {a.factor(11 - lost)}"


def _marker(c):
    total = a.weighted_sum(c.data)
    assert c.sent == f"{c.data}01{-total % 11:04b}"
    return [f"−{total} ≡ {-total % 11}, or {c.sent[-4:]} in binary"]


def _short_marker(c):
    assert c.lost == [c.data.count("1") + 1]
    assert c.received[c.k : c.k + 3] == "101"  # the information's last 1, and what is left
    return ()


def _levels(c):
    _, p, q = sigma = a.fingerprint(c.data, 11)
    check = f"{p + 11 * q:07b}"
    total = a.weighted_sum(check)
    assert c.sent == f"{c.data}001{check}01{-total % 8:03b}"
    assert (11**2 - 1).bit_length() == len(check)
    return (
        *(f"σ = {a.written(sigma)}", f"σ₁ + 11·σ₂ = {p + 11 * q}, and written in 7 bits"),
        "t = 1 and k = 7. It adds the marker 01",
        f"mod 8: −{total} ≡ {-total % 8}, or {c.sent[-3:]}",
        "have t = 0",
    )


def _never_wrong(c):
    assert c.outcomes(2)[1] == 0
    return f"at least {2 * c.t + 1} apart", f"even: at least {c.nearest}"


def _table_iii(k, t):
    return next(int(row["r"]) for row in TABLE_III if (row["k"], row["t"]) == (str(k), str(t)))


def _floor(c):
    def room(n):
        return sum(min(comb(n, w), comb(n + c.t, w) // comb(w + c.t, c.t)) for w in range(n + 1))

    least = next(r for r in range(99) if room(16 + r) >= 2**16)
    return (
        f"k = 16 the floor is {least}",
        f"the code that you know adds {len(EXAMPLE_SENT) - 16} bits",
        f"it adds {_table_iii(16, c.t)}",
        *(f"adds only {least}?", "needs 2ᵏ"),
    )


def _ratio(c):
    def floor(power):
        return next(r for r in range(99) if comb(2**power + r + 4, 2) <= 2 ** (r + 4))

    ours, least = _table_iii(2**28, c.t), floor(28)
    assert least - floor(12) == 16 * c.t
    assert 16 * c.t <= ours - _table_iii(2**12, c.t) <= 16 * c.t + 3
    assert ours < 2 * least
    return "near 2", "passed 2", "towards 1", "below 1"


def _with_euclid(c):
    assert "S3.2.euclid" in (step.line for step in c.run.trace.tree.steps)
    pairs = [f"{x}·{y}" for x in range(2, 11) if x <= (y := a.inverse(x, 11))]
    return [f"mod 11 are {', '.join(pairs[:-1])} and {pairs[-1]}"]


def _lost_check(c):
    start = c.k + c.t + 1
    assert (c.received[:start], c.delta) == (c.sent[:start], 0)
    assert a.weighted_sum(c.received[start:][:7]) % 8 != -int(c.received[-3:], 2) % 8
    return ()


def _one_too_many(c):
    assert c.errors == c.t + 1
    assert len(runs(c.data)) in c.gained
    assert [step.line for step in c.run.trace.tree.steps if step.failed] == ["S6"]
    return ()


def _clocks(_):
    assert all(a.inverse(x, 7) for x in range(1, 7))
    assert a.inverse(2, 6) is None
    return (
        *("mod 7 are one, called GF(7)", "Mod 6, some rows have none. Why has 2 no"),
        "for t = 1 any clock",
        f"Mod 7 it has one: 2·{a.inverse(2, 7)} ≡ 1",
    )


def _sixteen(_):
    assert str(galois_field(16).irreducible_poly) == "x^4 + x + 1"
    return "GF(16)", f"So 6, which is {6:04b}, names x² + x"


def _eight(_):
    field = galois_field(8)
    assert str(field.irreducible_poly) == "x^3 + x + 1"
    return (
        *("GF(8)", "What is 5 + 5?", f"{10 % 8} That is 10 mod 8", f"{5 ^ 5} Every number"),
        f"{field(5) * field(5)} That is 5·5",
    )


def _radius(c):
    def safe_up_to(radius):
        words = spheres(c.sent, c.nearest)
        fooled = (
            any(c.code.decode(w, radius).data not in (None, c.data) for w in s) for s in words
        )
        return next(errors for errors, found in enumerate(fooled) if found) - 1

    safe = safe_up_to(1)
    assert c.stop.question.choices[c.stop.question.right].text == str(safe)
    assert safe == 2 * c.t - 1 + 1
    return (
        *(f"are {c.nearest} errors apart", "With ρ = 1", f"{safe_up_to(2)} That is so for ρ = 2"),
        *(f"{safe} Each error", f"{safe + 1} After {safe + 1} errors", "2t − ρ + 1"),
    )


def _traded(c):
    assert c.code.decode(c.received).data not in (None, c.data)
    assert not c.code.decode(c.received, 1).corrected
    return [f"{c.t} errors"]


def _shared_word(c):
    others = {c.code.encode(data) for data in all_words(c.k)} - {c.sent}
    assert any(distance(other, c.received) == abs(c.delta) == 2 for other in others)
    return [f"are {c.nearest} apart"] * (c.delta > 0)


def _vt(c):
    def places(word):
        return sum(at for at, bit in enumerate(word, start=1) if bit == "1")

    ones = c.sent.count("1")
    for word in (c.sent[:at] + "0" + c.sent[at:] for at in range(c.sent.rindex("1") + 1)):
        ours = a.weighted_sum(word) - a.weighted_sum(c.sent)
        assert places(word) - places(c.sent) + ours == ones + 1
    rise = places(c.received) - places(c.sent)
    return f"rises by {rise}", f"With {ones} ones, the two changes always add up to {ones + 1}"


def _lost_one(c):
    assert c.received == c.sent[:4] + c.sent[5:]
    assert c.sent[:5].count("1") == 2
    assert c.code.decode(c.received).data not in (None, c.data)
    return ()


STATED = {
    ("buckets", 1): _first_channel,
    ("buckets", 3): lambda c: [
        f"{c.sent.count('1')} ones, so it has {len(runs(c.sent))}",
        f"distance is {c.errors}",
        f"Bucket {runs(c.sent).index(0) + 1}",
    ],
    ("sum", 1): lambda c: [f"with {c.k + 1} hours", f"sum is {a.weighted_sum(c.sent)}"],
    ("sum", 3): lambda c: [
        f"gets {a.weighted_sum(c.received) % 11}, where the sum should be {a.weighted_sum(c.sent)}",
        f"is {_turn(c)} too far",
    ],
    ("product", 1): lambda c: [f"1 + {_turn(c) - 1} is the same as {c.gained[0]} + {c.gained[1]}"],
    ("product", 2): lambda c: [f"mod {a.prime_above(c.k)}"],
    ("product", 3): lambda c: [f"Bucket {c.gained[0]} has gained", f"bucket {c.lost[0]} has lost"],
    ("euclid", 1): lambda c: [f"Δ = {c.delta}, so τ₊ = {a.limits(c.errors, c.delta)[1]}"],
    ("euclid", 2): _inverse_used,
    ("euclid", 3): _locators,
    ("euclid", 4): lambda _: ["The locator 1 names none"],
    ("euclid", 5): _swapped,
    ("markers", 1): _marker,
    ("markers", 2): lambda c: [*_key(c), f"marker is {c.sent[10:13]}", f"holds {c.data[2:5]} too"],
    ("markers", 3): _short_marker,
    ("recursion", 1): _levels,
    ("recursion", 2): lambda c: [f"by {a.prime_above(c.k)}"],
    ("recursion", 3): _never_wrong,
    ("floor", 2): _floor,
    ("floor", 3): _ratio,
    ("decode", 2): lambda c: [f"with t = {c.t - 1}"],
    ("practice", 1): _with_euclid,
    ("practice", 2): _lost_check,
    ("practice", 4): _one_too_many,
    ("fields", 1): _clocks,
    ("fields", 2): lambda _: [
        "15 bits need 16 numbers",
        "into 4 bits",
        "mod 16",
        "uses 16",
        "GF(16)",
    ],
    ("fields", 3): _sixteen,
    ("fields", 5): lambda c: [f"in GF({c.k + 1})", "GF(9), the digits are in base 3", "t above 1"],
    ("fields", 6): _eight,
    ("proof", 1): lambda c: [*_series(c), f"t = {c.errors}", f"mod {a.prime_above(c.k)}"],
    ("proof", 2): lambda c: [f"clock of {c.k + 1}", _limits(c)[1], "still has degree 1"],
    ("proof", 3): lambda _: ["neither cofactor is 0"],
    ("limits", 6): _spheres,
    ("trade", 1): _radius,
    ("trade", 2): _traded,
    ("trade", 3): _shared_word,
    ("trade", 4): _shared_word,
    ("vt", 2): _vt,
    ("vt", 4): _lost_one,
    ("limits", 1): lambda c: [f"takes {c.nearest} errors"],
    ("limits", 3): lambda c: [f"{len(c.gained)} insertions"],
    ("limits", 4): lambda c: [f"{c.nearest} errors away", f"{c.nearest - c.errors} error away"],
    ("bases", 1): lambda c: [f"{c.n} bits long"],
    ("bases", 2): _repeated,
    ("bases", 4): _listed,
    ("bases", 5): lambda c: [f"mean {int(c.data, 2)}", f"has {c.sent.count('1')} ones"],
    ("bases", 6): lambda c: [
        f"base {c.code.design.base}",
        f"multiples of {c.code.design.base_t + 1}",
        f"{c.n} bits instead of {16 + 3 + 9 + 2 + 4}",
    ],
    ("reed-solomon", 1): lambda _: ["mod 7", "send 3, 5, 2"],
    ("reed-solomon", 2): _erasures,
    ("reed-solomon", 3): _wrong_symbol,
    ("base-s", 1): _bytes,
    ("base-s", 2): _shape,
    ("base-s", 3): _two_erased,
    ("base-s", 4): _disguise,
    ("base-s", 5): lambda c: [
        f"that symbol as {_disguised(c)[2]}",
        f"off by {3 ^ 5}, because 3 + {3 ^ 5} = {_disguised(c)[0]} in GF(8)",
    ],
    ("base-s", 6): _example,
    ("base-s", 7): _shared_sum,
    ("base-s", 8): _wrong_mend,
    ("base-s", 9): _second_round,
    ("base-s", 10): _rounds,
    ("base-s", 11): _any_rounds,
}
