"""What a stop keeps of a page other than Decode: its settings, and which pictures to show."""

from collections.abc import Mapping
from typing import Any, NamedTuple, TypeAlias

from zerogui.codes.design import Design
from zerogui.errors import InputError, brief, whole_number
from zerogui.lab import census, markers
from zerogui.lab.pair import MAX_BITS, short
from zerogui.lab.random_errors import ErrorKind
from zerogui.lab.receiver import MAX_ERRORS, MAX_SEED, Receiver
from zerogui.lessons.lesson import PageValues, Sight, Stop
from zerogui.lessons.panels import Panel
from zerogui.limits import MAX_DESIGN_K, MAX_T, MAX_WINDOW_K
from zerogui.scenario.fields import Fields
from zerogui.words.reading import read_word

MOST_DESIGNS = 6  # on one plot, where each has a colour and a symbol of its own
MOST_D = 4
TRIALS = (10, 100, 1000, 10_000, 100_000, 1_000_000)
# A number in a range; a word of at most so many bits; one of a list, which is held as its index;
# or, for None, a list of designs.
_Kind: TypeAlias = range | int | tuple[str | int, ...] | None


class PageKeys(NamedTuple):
    """Each of the `pictures` is a slide. A stop that has no “show” has the first `usual` ones."""

    name: str
    pictures: tuple[Panel, ...]
    usual: int
    values: Mapping[str, _Kind]


def _up_to(most: int, least: int = 1) -> range:
    return range(least, most + 1)


PAGE_KEYS = {
    Sight.CHANNEL_PAGE: PageKeys("The channel", (Panel.RATE, Panel.CLOSE_UP), 2, {}),
    Sight.STRESS_PAGE: PageKeys(
        *("Stress test", (Panel.COUNTS, Panel.SIMULATION), 1),
        {
            "errors": _up_to(MAX_ERRORS, 0),
            "by": ("number", "probability"),
            "kind": tuple(kind.value for kind in ErrorKind),
            "trials": TRIALS,
            "seed": _up_to(MAX_SEED, 0),
            "scale": ("linear", "log"),
            "designs": None,
        },
    ),
    Sight.DESIGNS_PAGE: PageKeys(
        *("Designs", (Panel.CANDIDATES, Panel.AGAINST_K, Panel.AGAINST_T, Panel.TABLE), 2),
        {"k": _up_to(MAX_DESIGN_K), "t": _up_to(MAX_T), "shading": ("r", "ratio", "base")},
    ),
    Sight.DISTANCES: PageKeys(
        *("Distances", (Panel.TABLE, Panel.ELSEWHERE, Panel.BUCKETS, Panel.JOINED), 2),
        {
            **dict.fromkeys(("x", "y", "x2", "y2"), MAX_BITS),
            "channel": ("sticky", "rll", "shifts"),
            "d": _up_to(MOST_D, 0),
        },
    ),
    Sight.MARKERS: PageKeys(
        *("Markers", (Panel.MAP, Panel.TABLE, Panel.WORD), 2),
        {
            **dict.fromkeys(("x", "rest"), markers.MAX_HEAD),
            "t": _up_to(markers.MAX_T),
            "kind": tuple(kind.value for kind in markers.Kind),
            "zeros": _up_to(2 * markers.MAX_T + 2, 0),
            "index": _up_to(MAX_BITS),
            "y": 2 * MAX_BITS,
        },
    ),
    Sight.SIGMA_CODES: PageKeys(
        *("σ-codes", (Panel.CLASSES, Panel.TABLE), 1),
        {"n": _up_to(census.MAX_LENGTH), "t": _up_to(census.MAX_T), "x": census.MAX_LENGTH},
    ),
    Sight.ALGORITHM_1: PageKeys(
        *("Algorithm 1", (Panel.STAGE, Panel.WORD), 1),
        {"t": _up_to(census.MAX_T), "x": census.MAX_LENGTH, "y": MAX_BITS, "step": _up_to(1000)},
    ),
}


def pictures_in(stop: Stop) -> tuple[Panel, ...]:
    """Those that a stop on such a page shows: never none."""
    page = PAGE_KEYS[stop.sight]
    if stop.panels is None:
        return page.pictures[: page.usual]
    shown = tuple(filter(stop.shows, page.pictures))
    if stop.sight is Sight.CHANNEL_PAGE:  # its pictures stay, with or without the rate's slider
        return page.pictures[: 1 + stop.shows(Panel.CLOSE_UP)]
    return shown or page.pictures[:1]


def values_from(entry: dict[str, Any], sight: Sight) -> PageValues:
    """Read a stop's “values”."""
    kinds = PAGE_KEYS[sight].values if sight in PAGE_KEYS else {}
    given = Fields(entry, "“values”", kinds)
    values = {key: _value(given, key, kinds[key]) for key in kinds if entry.get(key) is not None}
    if sight in (Sight.SIGMA_CODES, Sight.ALGORITHM_1) and "x" in values:
        length = whole_number("The length of “x”", len(values["x"]), 1, census.MAX_LENGTH)
        if values.get("n", length) != length:
            raise InputError("“x” must have “n” bits.")
    return tuple(values.items())


def values_written(values: Mapping[str, Any], sight: Sight) -> dict[str, Any]:
    """The inverse of `values_from`. An index of −1 stands for no choice."""
    entry = dict[str, Any]()
    for key, value in values.items():
        kind = PAGE_KEYS[sight].values[key]
        if kind is None:
            entry[key] = [{"k": each.k, "t": each.t, "base": each.base} for each in value]
        elif value != -1:
            entry[key] = kind[value] if isinstance(kind, tuple) else value
    return entry


def _value(given: Fields, key: str, kind: _Kind) -> Any:  # noqa: ANN401 - one for each kind
    if isinstance(kind, range):
        return whole_number(f"“{key}”", given.required(key, int), kind[0], kind[-1])
    if isinstance(kind, tuple):
        if (choice := given.required(key, type(kind[0]))) not in kind:
            raise InputError(f"“{key}” must be {' or '.join(map(str, kind))}, not {brief(choice)}.")
        return kind.index(choice)
    if kind is None:
        entries = given.required(key, list)
        whole_number("The number of designs", len(entries), 0, MOST_DESIGNS - 1)
        return tuple(_design(Fields(each, "A design", ("k", "t", "base"))) for each in entries)
    word = given.required(key, str)
    try:
        return short(read_word(word), kind)
    except InputError as error:
        raise InputError(f"In “{key}”: {error}") from None


def _design(given: Fields) -> Design:
    k = whole_number("“k”", given.required("k", int), 1, MAX_WINDOW_K)
    design = Design(k, given.required("t", int), given.optional("base", str) or "auto")
    return Receiver(design).design  # which refuses a code that cannot be built
