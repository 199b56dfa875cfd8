"""What a list of stops says of each, and the steps that its walk can take."""

from bisect import bisect_left
from collections.abc import Sequence
from typing import NamedTuple

from zerogui.lessons.lesson import Stop
from zerogui.lessons.pages import PAGE_KEYS
from zerogui.session.player import stop_view, walk_of
from zerogui.session.slide import title_of
from zerogui.trace.address import address_of, find

_MOST_STEPS = 100  # to choose from, on either side of the stop's own


class StopSummary(NamedTuple):
    """`steps` are (name, address) pairs, of which the stop's own is number `own`."""

    subject: str  # the name of its step or its page
    steps: tuple[tuple[str, str], ...] = ()
    own: int = 0
    last: str = ""  # the address at which its walk ends. Empty if it has none
    walked: int = 0  # how many steps follow its own


def summary_of(stop: Stop) -> StopSummary:
    """This decodes."""
    if not stop.sight.on_decode_page:
        return StopSummary(PAGE_KEYS[stop.sight].name)
    view = stop_view(stop)
    cursor, walk = view.cursor, walk_of(stop, view.run)
    at = bisect_left(view.stops, cursor.index)
    indices = {cursor.index, *view.stops[max(at - _MOST_STEPS, 0) : at + _MOST_STEPS]}
    indices |= {find(cursor.trace, address).index for address in walk[-1:]}
    moments = [view.at(index) for index in sorted(indices)]
    steps = tuple(
        (f"{each.position.partition(' ')[0]}. {each.told.title}", address_of(each.cursor))
        for each in moments
    )
    own = sorted(indices).index(cursor.index)
    return StopSummary(title_of(stop, view), steps, own, walk[-1] if walk else "", len(walk))


def name_of(stop: Stop, summary: StopSummary | None = None) -> str:
    """A stop in a few words."""
    return stop.title or stop.text.partition("\n")[0] or (summary.subject if summary else "…")


def names_of(stops: Sequence[Stop]) -> list[str]:
    """This decodes those that have no words of their own."""
    return [name_of(s, None if s.title or s.text else summary_of(s)) for s in stops]


def detail_of(stop: Stop, summary: StopSummary | None = None) -> str:
    """What a stop asks, and how many steps it has. Empty for one plain view."""
    asked = "task" if stop.task else "question" * bool(stop.asks)
    steps = f"{summary.walked + 1:,} steps" if summary and summary.walked else ""
    return ", ".join(filter(None, (steps, asked)))
