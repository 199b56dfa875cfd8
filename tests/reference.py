"""Slow and plain stand-ins for the product's own mathematics, to check it against."""

import csv
import json
from itertools import product
from pathlib import Path

DATA = Path(__file__).parent / "data"
VECTORS = [json.loads(line) for line in (DATA / "vectors.jsonl").read_text().splitlines()]
TABLE_III = list(csv.DictReader((DATA / "table3.csv").read_text().splitlines()))

EXAMPLE_DATA = "0100101000101110"
EXAMPLE_SENT = "0100101000101110" + "001" + "011010101" + "01" + "0111"
EXAMPLE_RECEIVED = "0100010100101110" + "001" + "011010101" + "01" + "0111"


def all_words(length):
    return ["".join(bits) for bits in product("01", repeat=length)]


def runs(word):
    return [len(run) for run in word.split("1")]


def distance(x, y):
    if x.count("1") != y.count("1"):
        return float("inf")
    return sum(abs(a - b) for a, b in zip(runs(x), runs(y), strict=True))


def neighbours(word):
    inserted = {word[:i] + "0" + word[i:] for i in range(len(word) + 1)}
    return inserted | {word[:i] + word[i + 1 :] for i, bit in enumerate(word) if bit == "0"}


def spheres(word, radius):
    """The words at each distance from 0 to `radius`, by single edits."""
    found, seen = [{word}], {word}
    for _ in range(radius):
        found.append({near for far in found[-1] for near in neighbours(far)} - seen)
        seen |= found[-1]
    return found


def damaged(word, errors, rng, kinds="+-"):
    """`word` after that many edits, which may cancel."""
    for _ in range(errors):
        at = rng.randint(0, len(word))
        zero = max(word.find("0", at), word.rfind("0", 0, at))
        if rng.choice(kinds) == "+":
            word = word[:at] + "0" + word[at:]
        elif zero >= 0:
            word = word[:zero] + word[zero + 1 :]
    return word


def random_bits(length, rng):
    return format(rng.getrandbits(length), f"0{length}b")


def galois_field(order):
    """galois's own field, without its JIT compiler."""
    import galois

    galois.GF(galois.factors(order)[0][0], compile="python-calculate")
    return galois.GF(order, compile="python-calculate")
