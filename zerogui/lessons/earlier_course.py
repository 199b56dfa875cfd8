"""Progress in the twelve lessons of the first release counts towards those that replace them."""

from collections.abc import Mapping

# For each lesson, the earlier one that taught its subject, and how many stops that had.
_EARLIER = {
    "02-slips.lesson": ("01-zero-errors.lesson", 5),
    "03-buckets.lesson": ("02-buckets.lesson", 4),
    "04-weighted-sum.lesson": ("05-one-error.lesson", 6),
    "05-product.lesson": ("03-fingerprint.lesson", 5),
    "08-euclid.lesson": ("06-euclid.lesson", 5),
    "09-markers.lesson": ("04-markers.lesson", 6),
    "10-recursion.lesson": ("07-recursion.lesson", 5),
    "11-limits.lesson": ("09-beyond.lesson", 5),
    "12-bases.lesson": ("10-base-codes.lesson", 6),
    "14-base-s.lesson": ("11-example-1.lesson", 7),
    "15-sticky.lesson": ("12-sticky.lesson", 4),
    "16-debugger.lesson": ("08-detection.lesson", 5),
}


def carried_over(done: Mapping[str, set[int]], name: str, length: int) -> set[int]:
    """The first stops of a lesson: as large a share as was done of the earlier one.

    >>> carried_over({"02-buckets.lesson": {0, 3}}, "03-buckets.lesson", 6)
    {0, 1, 2}
    """
    earlier, stops = _EARLIER.get(name, ("", 0))
    count = len(done.get(earlier, set()).intersection(range(stops)))
    return set(range(max(count * length // stops, 1))) if count else set()
