"""The distances of two words (Theorem 2), and of words joined together (Theorems 6 and 7)."""

from zerogui.explain.notation import counted
from zerogui.explain.table import Table, table_of
from zerogui.words.buckets import buckets_of
from zerogui.words.distances import difference, zero_distance

# X and Y, then the two words that are joined to them.
EXAMPLES = {
    "Seven errors": ("0100101000101110", "0010011000011100100", "0010", "10"),
    "One zero moved": ("01001010", "01010010", "101", "1001"),
    "Errors that cancel at a seam": ("010", "0001", "010", "001"),
    "Different numbers of ones": ("0100101000101110", "0010010100010100", "1", "111"),
}


def distance_table(x: str, y: str) -> Table:
    change = difference(buckets_of(x), buckets_of(y))
    rows = [("0-error", _written(zero_distance(x, y)), "the fewest errors from X to Y")]
    if change:
        rows += [
            ("symmetric L1", str(change.symmetric), f"{change.gained} gained + {change.lost} lost"),
            ("asymmetric L1", str(change.asymmetric), "the larger of those two"),
            ("Hamming", str(change.hamming), "the buckets that differ"),
        ]
    else:
        names = ("symmetric L1", "asymmetric L1", "Hamming")
        rows += [(name, _written(None), "the buckets do not pair up") for name in names]
    return table_of("Distances", ("distance", "value", "what it counts"), rows)


def isometry_text(x: str, y: str) -> str:
    if zero_distance(x, y) is None:
        return (
            f"X has {counted(x.count('1'), 'one')} and Y has {y.count('1')}. A 0-error never "
            "makes or removes a 1, so no number of them turns X into Y."
        )
    return (
        "Each 0-error adds a zero to one bucket or takes one out, so the first two distances are "
        "always equal: V is an isometry (Theorem 2)."
    )


def joining_table(x: str, y: str, x2: str, y2: str) -> Table:
    pairs = {
        "X to Y": (x, y),
        "X₂ to Y₂": (x2, y2),
        "XX₂ to YY₂": (x + x2, y + y2),
        "X 1 X₂ to Y 1 Y₂": (f"{x}1{x2}", f"{y}1{y2}"),
    }
    values = [_written(zero_distance(*pair)) for pair in pairs.values()]
    return table_of("Distances of joined words", tuple(pairs), [values])


def joining_text(x: str, y: str, x2: str, y2: str) -> str:
    first, second = zero_distance(x, y), zero_distance(x2, y2)
    joined = zero_distance(x + x2, y + y2)
    if first is None or second is None:
        outcome = "joined, they have none either"
        if joined is not None:
            outcome = f"yet joined they are {joined} apart, since the ones even out"
        return (
            f"A pair with different numbers of ones has no finite distance; {outcome}. "
            "Joining never gives more than the sum (Theorem 6)."
        )
    assert joined is not None
    total, rule = first + second, "With a 1 between the words, distances always add (Theorem 7)"
    if joined == total:
        return (
            f"Here they add: {first} + {second} = {total}. They would not if the last bucket of "
            f"one pair gained zeros and the first of the other lost some (Theorem 6). {rule}."
        )
    return (
        f"{first} + {second} = {total}, but joined they are only {joined} apart. Two buckets merge "
        f"at the seam, where a zero gained and a zero lost cancel: Q = {total - joined} in Theorem "
        f"6. {rule}, which is why a marker ends in a 1."
    )


def _written(distance: int | None) -> str:
    return "∞" if distance is None else str(distance)
