"""What a stop on the Channel, Stress test, Designs or Metric page shows outside the window."""

from collections.abc import Callable
from functools import partial
from random import Random
from typing import NamedTuple

from zerogui.codes.choice import candidates
from zerogui.codes.survey import SURVEY_K, sample_at
from zerogui.drawing.channel import close_up_picture, panels_picture
from zerogui.drawing.designs import candidates_picture, curves_chart
from zerogui.drawing.metric import classes_chart, comparison_picture, immunity_picture
from zerogui.drawing.parts import table_figure
from zerogui.drawing.stress import counts_figure
from zerogui.lab.census import census_of
from zerogui.lab.markers import Kind, framing_for
from zerogui.lab.messages import sample_picture
from zerogui.lab.random_errors import random_bits
from zerogui.lab.receiver import Receiver
from zerogui.lab.transmission import Setup, transmit
from zerogui.lab.verification import verification_cost, verify
from zerogui.lessons.lesson import Sight, Stop
from zerogui.lessons.panels import Panel
from zerogui.picture.layout import LEFT, Figure, above, optional, text, then
from zerogui.picture.room import Room, fitted
from zerogui.picture.shapes import Picture
from zerogui.picture.styles import MUTED, STRONG
from zerogui.reports import designs, stress
from zerogui.reports.channel.close_up import clearest_row, close_up
from zerogui.reports.channel.panels import MORALS, panels_of, rate_text
from zerogui.reports.metric import census, channels, distances, markers
from zerogui.scenario.scenario import Scenario

_LIMITS = (10_000, 1000, 100, 10)  # on the words that are decoded at each distance
_SECONDS = 3


class Exhibit(NamedTuple):
    """A page's results, computed once, to be drawn for any room. The first picture says most."""

    title: str
    remark: str  # what the page says of them
    drawings: tuple[Callable[[Room], Picture], ...]

    def pictures(self, room: Room) -> list[Picture]:
        """Each may take the whole room. Outside the window, nothing in them can be clicked."""
        return [draw(room._replace(verb="")) for draw in self.drawings]


def exhibit_of(stop: Stop) -> Exhibit:
    """For a stop that is not on the Decode page. A stress test may take three seconds."""
    x, y, t, n, k = stop.values
    match stop.sight:
        case Sight.CHANNEL_PAGE:
            return _channel(stop.sending or Setup(sample_picture()), stop.shows(Panel.CLOSE_UP))
        case Sight.STRESS_PAGE:
            return _stress(stop.scenario)
        case Sight.DESIGNS_PAGE:
            open_k, open_t = designs.pair_of(stop.scenario.design)
            return _designs(k or open_k, t or open_t)
        case Sight.MARKERS:
            return _markers(t or markers.FIRST_T, markers.FIRST_HEAD if x is None else x)
        case Sight.SIGMA_CODES:
            return _sigma_codes(n or census.FIRST_N, t or census.FIRST_T)
    first_x, first_y, *_ = next(iter(distances.EXAMPLES.values()))
    return _distances(first_x if x is None else x, first_y if y is None else y)


def _channel(setup: Setup, close: bool) -> Exhibit:
    result = transmit(setup)
    row = clearest_row(result)
    panels = partial(
        panels_picture, setup.message, panels_of(result), current=row if close else None
    )
    drawings = (panels, *[partial(close_up_picture, close_up(result, row))] * close)
    return Exhibit(rate_text(setup), MORALS[setup.noise], drawings)


def _stress(scenario: Scenario) -> Exhibit:
    receiver = Receiver(scenario.design, scenario.radius)
    data, errors = scenario.data or random_bits(receiver.plan.k, Random(0)), receiver.telling_errors
    quick = (limit for limit in _LIMITS if verification_cost(receiver, errors, limit) <= _SECONDS)
    result = verify(receiver, data, errors, next(quick, 1))
    figure = _titled(stress.name_of(receiver), counts_figure(result), stress.sampling_note(result))
    remark = f"{stress.promise_text(receiver)} {stress.verdict_beside_counts(result)}"
    return Exhibit("Decode every nearby word", remark, (partial(fitted, figure),))


def _designs(k: int, t: int) -> Exhibit:
    plans = candidates(k, t)

    def curves(room: Room) -> Picture:
        samples = {each: sample_at(each, t) for each in sorted({*SURVEY_K, k})}
        return curves_chart("k", samples, k).picture(room, designs.reading(samples[k]))

    title = f"The candidates for k = {designs.power_or_number(k)} and t = {t}"
    return Exhibit(title, designs.why_it_wins(plans), (partial(candidates_picture, plans), curves))


def _markers(t: int, head: str) -> Exhibit:
    kind = next(iter(Kind))
    framing = framing_for(kind, t, head, markers.FIRST_REST)
    table = table_figure(markers.kind_table(t, head, kind))
    drawings = partial(immunity_picture, framing, None), partial(fitted, table)
    return Exhibit("What a marker withstands", f"{markers.kind_name(kind, t)}.", drawings)


def _sigma_codes(n: int, t: int) -> Exhibit:
    counted = census_of(n, t)
    weight = counted.weights[n // 2]
    chart = classes_chart(weight, 0)._replace(title=f"The words of {n} bits with {n // 2} ones")
    drawing = partial(chart.picture, spoken=census.spoken_classes(weight, 0).content)
    return Exhibit(f"σ-codes for t = {t}", census.size_text(counted), (drawing,))


def _distances(x: str, y: str) -> Exhibit:
    table = _titled(f"X = {x}, Y = {y}", table_figure(distances.distance_table(x, y)))
    drawings = partial(fitted, table), partial(comparison_picture, channels.as_sticky(x, y))
    return Exhibit("Distances", distances.isometry_text(x, y), drawings)


def _titled(title: str, figure: Figure, note: str = "") -> Figure:
    notes = [optional(text(note, MUTED))] * bool(note)
    spoken = f"{title}. {figure.fit().spoken}"
    whole = above(text(title, STRONG), figure, *notes, gap=0.7, align=LEFT)
    return then(whole, lambda picture: picture._replace(spoken=spoken))
