"""The course that comes with zerogui: its order, its times, and the lessons that it replaced."""

from collections.abc import Iterator, Mapping, Sequence

# The name of each lesson's file, and the stop whose picture stands for it, from 1.
MAIN_PATH = {
    "buckets": 3,
    "sum": 3,
    "product": 3,
    "euclid": 1,
    "markers": 2,
    "recursion": 1,
    "floor": 2,
    "decode": 1,
}
SIDE_TRIPS = (
    *("practice", "limits", "trade", "proof", "fields", "vt"),
    *("sticky", "bases", "reed-solomon", "base-s"),
)

# The lessons of the release before that taught each subject, and how many stops they had.
_EARLIER = {
    "buckets": {"01-why": 4, "02-slips": 4, "03-buckets": 5},
    "sum": {"04-weighted-sum": 6},
    "product": {"05-product": 7, "06-cancel": 5},
    "euclid": {"07-budget": 5, "08-euclid": 11},
    "markers": {"09-markers": 6},
    "recursion": {"10-recursion": 8},
    "decode": {"16-debugger": 8},
    "limits": {"11-limits": 5},
    "bases": {"12-bases": 6},
    "reed-solomon": {"13-reed-solomon": 5},
    "base-s": {"14-base-s": 11},
    "sticky": {"15-sticky": 4},
    "02-slips": {"01-zero-errors": 5},
    "03-buckets": {"02-buckets": 4},
    "04-weighted-sum": {"05-one-error": 6},
    "05-product": {"03-fingerprint": 5},
    "08-euclid": {"06-euclid": 5},
    "09-markers": {"04-markers": 6},
    "10-recursion": {"07-recursion": 5},
    "11-limits": {"09-beyond": 5},
    "12-bases": {"10-base-codes": 6},
    "14-base-s": {"11-example-1": 7},
    "15-sticky": {"12-sticky": 4},
    "16-debugger": {"08-detection": 5},
}
_WORDS_A_MINUTE = 100
_MINUTES = {"question": 0.75, "task": 1.0, "example": 2.0, "exercise": 2.25}
_EUCLID_ROW, _DECODE_PER_ERROR = 2.5, 4.5  # times as long as any other step


def present_name(name: str) -> str:
    """The lesson that now teaches what a released one taught. Any other name stays.

    >>> present_name("05-one-error"), present_name("sum")
    ('sum', 'sum')
    """
    later = next((each for each, earlier in _EARLIER.items() if name in earlier), None)
    return present_name(later) if later else name


def stops_done(record: Mapping[str, set[int]], name: str, length: int) -> set[int]:
    """Those in the record, and the first ones in as large a share as was done of earlier lessons.

    >>> stops_done({"04-weighted-sum.lesson": {0, 3, 4}, "sum.lesson": {3}}, "sum.lesson", 4)
    {0, 1, 3}
    """
    earlier = _EARLIER.get(name.removesuffix(".lesson"), {})
    count = sum(len(stops_done(record, f"{old}.lesson", size)) for old, size in earlier.items())
    carried = max(count * length // sum(earlier.values()), 1) if count else 0
    return {*range(carried), *record.get(name, ())}.intersection(range(length))


def minutes_for(stops: Sequence[object]) -> int:
    """An estimate from the stops as JSON: their words at a slow pace, and their work."""
    entries = [entry for entry in stops if isinstance(entry, dict)]
    words = sum(len(text.split()) for entry in entries for text in _texts_read(entry))
    work = sum(
        minutes * _steps_in(entry)
        for entry in entries
        for key, minutes in _MINUTES.items()
        if entry.get(key)
    )
    return max(round(words / _WORDS_A_MINUTE + work), 1)


def _steps_in(entry: dict[str, object]) -> float:
    """The size of a stop's calculation. The entry has not been checked yet."""
    match entry:
        case {"exercise": "decode", "scenario": {"design": {"t": int(t)}}}:
            return _DECODE_PER_ERROR * min(max(t, 1), 4)
        case {"scenario": {"step": str(step)}} if "euclid" in step:
            return _EUCLID_ROW
    return 1


def _texts_read(entry: dict[str, object]) -> Iterator[str]:
    for key, value in entry.items():
        if isinstance(value, dict):
            yield from _texts_read(value)
        elif isinstance(value, str) and key in ("title", "text", "moral"):
            yield value
