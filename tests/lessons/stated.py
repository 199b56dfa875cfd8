"""What each stop states in numbers, worked out again. Every phrase must be in the stop's text."""

from itertools import combinations

from tests.lessons import arithmetic as a
from tests.reference import EXAMPLE_SENT, all_words, distance, runs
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


def _prices(c):
    (rs_bits, rs_right), (bits, right) = _channel(c)
    return f"adds {rs_bits} bits, and only {rs_right} of 80", f"adds {bits} bits, and gets {right}"


def _places(c):
    same = sum(x == y for x, y in zip(c.sent, c.received, strict=False))
    return [f"so {len(c.received) - same} places are wrong"]


def _spelling(c):
    right = c.stop.question.right
    for index, choice in enumerate(c.stop.question.choices):
        buckets = ", ".join(map(str, runs(choice.text)))
        yield (
            f"word has the buckets {buckets}"
            if index == right
            else f"{choice.text} That has the buckets {buckets}"
        )
        yield choice.text


def _turn(c):
    return a.weighted_sum(c.received) - a.weighted_sum(c.sent)


def _puzzle(c):
    modulus, found = c.k + 1, a.weighted_sum(c.received)
    check = a.weighted_sum(c.sent) % modulus
    yield from (f"mod {modulus}", f"your sum, {found}", f"the check, {check}")
    for index, choice in enumerate(c.stop.question.choices):
        bucket = int(choice.text.split()[1])
        said, total = f"Bucket {bucket} Putting a zero back there", found + bucket
        if index == c.stop.question.right:
            assert [bucket] == c.lost
            yield f"{said} makes the sum {found} + {bucket} = {total}, which is {check}"
        else:
            yield f"{said} would make the sum {total % modulus}, not {check}"


def _product(c):
    (_, x, y, *_), (_, p, q) = a.expanded(c.sent), a.fingerprint(c.sent)
    return f"t = {len((p, q))}", f"mod 17: −{-x} becomes {p}, and {y} becomes {q}", f"{p} and {q}"


def _series(c):
    return [a.written(a.quotient(c.received, c.sent))]


def _limits(c):
    minus, plus = a.limits(c.t, c.delta)
    return f"τ₋ = {minus}", f"τ₊ = {plus}"


def _scaling(c):
    times, top = a.euclid_row(_s(c))
    bottom = [-each % 17 for each in times]
    by = a.inverse(top[0], 17)
    top_z, bottom_z = top[1] * by % 17, bottom[1] * by % 17
    return (
        f"{a.written(top)} over {a.written(bottom)}",
        f"both by {top[0]}. Mod 17, dividing by {bottom[0]} is multiplying by {by}",
        f"1 + {top_z}z, which is {a.factor(17 - top_z)}",
        f"1 + {bottom_z}z, which is {a.factor(17 - bottom_z)}",
    )


def _s(c):
    return a.quotient(c.received[: c.k], c.data)


def _marker(c):
    total = a.weighted_sum(c.data)
    assert c.sent == f"{c.data}01{-total % 7:03b}"
    return "so it is 01", f"−{total} is {-total % 7} mod 7, or {c.sent[-3:]} in bits"


def _key(c):
    end = c.k + a.limits(c.t, c.delta)[1]
    return *_limits(c), f"ends by bit {end}", f"jumps to bit {end + 1}"


def _pulled(c):
    def place(word):
        return [at for at, bit in enumerate(word, start=1) if bit == "1"][c.data.count("1")]

    key = c.k + a.limits(c.t, c.delta)[1] + 1
    return (
        f"is bit {place(c.sent)}",
        f"left, to bit {place(c.received)}",
        f"moves to bit {key}",
        _limits(c)[1],
    )


def _packing(c):
    _, p, q = a.fingerprint(c.data)
    bits = (17**2 - 1).bit_length()
    assert c.sent[19 : 19 + bits] == f"{p + 17 * q:0{bits}b}"
    return f"numbers {p} and {q}", f"{p} + {q}·17 = {p + 17 * q}", f"in {bits} bits"


def _repeated(c):
    repeated = "".join(bit * (c.t + 1) for bit in c.data)
    assert repeated == c.sent
    return f"become {repeated}", f"multiple of {c.t + 1}", "“block 1”"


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
    return "distance 2τ", "takes 2τ − m", "τ = 3"


def _division(c):
    series = _s(c)
    times, rest = a.euclid_row(series)
    _, z, square, _ = (each % 17 for each in a.times([0, times[1]], series))
    return (
        f"ends in {series[2]}z². The inverse of {series[2]} is {a.inverse(series[2], 17)}",
        f"so {times[1]}z · S",
        f"{times[1]} · {series[1]} = {times[1] * series[1]}, which is {square}",
        f"−{square} is {17 - square}, and −{z} is {17 - z}",
        f"Then {times[0]} · S removes {17 - square}z². What is left, {a.written(rest)}",
        f"away ({a.written(times)}) · S",
        f"equal mod {a.prime_above(c.k)}",
    )


def _inner_check(c):
    total, modulus = a.weighted_sum(c.data), c.k + 1
    assert (EXAMPLE_SENT[19:28], EXAMPLE_SENT[-4:]) == (c.data, f"{-total % modulus:04b}")
    return (
        f"is {total}, which is {total % modulus} mod {modulus}",
        f"−{total % modulus} is {-total % modulus} mod {modulus}, or {EXAMPLE_SENT[-4:]} in bits",
    )


def _never_wrong(c):
    assert (c.sent, c.outcomes(2)[1]) == (EXAMPLE_SENT[19:], 0)
    return (
        f"at least {2 * c.t + 1} apart",
        f"even: at least {c.nearest}",
        f"at least {c.nearest - 2} away",
        f"accepts only {c.t}",
    )


def _spheres(c):
    (two, none), (detected, fooled) = c.outcomes(2), c.outcomes(3)
    assert (c.outcomes(1), none) == ((0, 0), 0)
    return (
        "with 1 error are all corrected",
        f"all {two} words with 2 errors are detected",
        f"with 3 errors, {detected} are detected and {fooled} decode",
    )


def _no_inverse(_):
    assert a.inverse(2, 8) is None
    return (
        f"make {2**3} symbols",
        "mod 8 are no field: 2 has no inverse",
        "GF(8)",
        f"011 + 110 = {3 ^ 6:03b}, so 3 + 6 = {3 ^ 6}",
    )


def _inverses(_):
    assert all(a.inverse(x, p) for p in (7, 17) for x in range(1, p))
    assert a.inverse(2, 6) is None
    by = a.inverse(3, 7)
    return (
        f"Mod 7, we have 3 · {by} = 1, so dividing by 3 is multiplying by {by}",
        "Mod 6 some",
        "mod 17 are one, called GF(17)",
    )


STATED = {
    ("01-why", 2): _prices,
    ("01-why", 3): lambda c: [
        "all {} rows right, and our code only {}".format(*(right for _, right in _channel(c)))
    ],
    ("01-why", 4): lambda c: [f"mend {_channel(c)[0][0] // 16} wrong bytes"],
    ("02-slips", 1): _places,
    ("02-slips", 4): lambda c: [f"with {len(c.received)} bits"],
    ("03-buckets", 1): lambda c: [f"{c.sent.count('1')} ones, so it has {len(runs(c.sent))}"],
    ("03-buckets", 2): _spelling,
    ("03-buckets", 4): lambda c: [f"distance {c.errors}"],
    ("04-weighted-sum", 1): lambda c: [f"mod {c.k + 1}", f"sum is {a.weighted_sum(c.sent)}"],
    ("04-weighted-sum", 2): lambda c: [
        f"gets {a.weighted_sum(c.received) % 7}, where the check says {a.weighted_sum(c.sent)}",
        f"is {_turn(c)} too far",
        f"adds {_turn(c)}",
    ],
    ("04-weighted-sum", 3): lambda c: [f"{-_turn(c)} short"],
    ("04-weighted-sum", 4): _puzzle,
    ("05-product", 1): lambda c: [
        f"mod {c.k + 1}",
        "{} + {} = {} too far".format(*c.gained, _turn(c)),
    ],
    ("05-product", 2): lambda c: [f"{_turn(c)} too far", f"add up to {_turn(c)}"],
    ("05-product", 5): _product,
    ("05-product", 7): lambda _: [
        f"below 17 make 17 · 17 = {17**2} pairs, and {(17**2).bit_length()} bits",
        "t = 2, a word of 65,536 bits",
        f"only {(a.prime_above(65536) ** 2).bit_length()} bits",
    ],
    ("06-cancel", 2): lambda c: [f"({a.factor(c.gained[1])})² over {a.factor(c.lost[0])}"],
    ("06-cancel", 5): _inverses,
    ("06-cancel", 3): _series,
    ("06-cancel", 4): lambda c: [f"The same as before: {_series(c)[0]}"],
    ("07-budget", 2): lambda c: [f"{c.delta} bits too long", f"at most {c.t} errors"],
    ("07-budget", 4): lambda c: [*_limits(c), f"{c.t} − δ must be {a.limits(c.t, c.delta)[0]}"],
    ("07-budget", 5): _limits,
    ("08-euclid", 1): lambda c: [*_series(c), f"t = {c.errors}"],
    ("08-euclid", 3): _division,
    ("08-euclid", 4): lambda c: [f"have degree {len(a.euclid_row(_s(c))[1]) - 1}"],
    ("08-euclid", 5): lambda c: [f"t = {c.errors}", f"τ₊ = {len(c.gained)} and τ₋ = {len(c.lost)}"],
    ("08-euclid", 6): lambda c: _limits(c)[1:],
    ("08-euclid", 7): _scaling,
    ("08-euclid", 9): lambda c: [f"has {c.data.count('0') - 1} zeros", f"have {c.data.count('0')}"],
    ("09-markers", 2): _marker,
    ("09-markers", 3): _key,
    ("09-markers", 5): _pulled,
    ("09-markers", 6): lambda c: [f"marker is {c.sent[6:9]}", f"holds {c.data[2:5]} too"],
    ("10-recursion", 1): _packing,
    ("10-recursion", 2): _inner_check,
    ("10-recursion", 4): lambda c: [f"Level t = {c.t - 1}"],
    ("10-recursion", 7): _never_wrong,
    ("10-recursion", 8): lambda c: [f"only {c.t - 1}"],
    ("11-limits", 1): lambda c: [f"takes {c.nearest} errors"],
    ("11-limits", 3): lambda c: [f"{len(c.gained)} insertions"],
    ("11-limits", 4): lambda c: [f"{c.nearest} errors away", f"{c.nearest - c.errors} error away"],
    ("12-bases", 1): lambda c: [f"{c.n} bits long"],
    ("12-bases", 2): _repeated,
    ("12-bases", 4): _listed,
    ("12-bases", 5): lambda c: [f"mean {int(c.data, 2)}", f"has {c.sent.count('1')} ones"],
    ("12-bases", 6): lambda c: [
        f"base {c.code.design.base}",
        f"multiples of {c.code.design.base_t + 1}",
        f"{c.n} bits instead of {16 + 3 + 9 + 2 + 4}",
    ],
    ("13-reed-solomon", 1): lambda _: ["mod 7", "send 3, 5, 2"],
    ("13-reed-solomon", 2): _erasures,
    ("13-reed-solomon", 3): _wrong_symbol,
    ("13-reed-solomon", 5): _no_inverse,
    ("14-base-s", 1): _bytes,
    ("14-base-s", 2): _shape,
    ("14-base-s", 3): _two_erased,
    ("14-base-s", 4): _disguise,
    ("14-base-s", 5): lambda c: [
        f"that symbol as {_disguised(c)[2]}",
        f"off by {3 ^ 5}, because 3 + {3 ^ 5} = {_disguised(c)[0]} in GF(8)",
    ],
    ("14-base-s", 6): _example,
    ("14-base-s", 7): _shared_sum,
    ("14-base-s", 8): _wrong_mend,
    ("14-base-s", 9): _second_round,
    ("14-base-s", 10): _rounds,
    ("14-base-s", 11): _any_rounds,
    ("16-debugger", 1): _limits,
    ("16-debugger", 3): lambda c: [
        f"its {c.data.count('1')} ones",
        f"had {c.data.count('0')} zeros",
    ],
    ("16-debugger", 6): lambda c: [f"any {c.t + 1} will do"],
    ("16-debugger", 7): _spheres,
}
