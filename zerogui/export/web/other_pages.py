"""What a web page shows for a stop on the Channel, Stress test, Designs or Metric page."""

from dataclasses import replace
from random import Random

from zerogui.codes.choice import candidates
from zerogui.export.article import Paragraph
from zerogui.export.web.slides import Artist, Exhibit, View
from zerogui.lab.census import census_of
from zerogui.lab.random_errors import random_bits
from zerogui.lab.receiver import Receiver
from zerogui.lab.transmission import Setup, transmit
from zerogui.lab.verification import verification_cost, verify
from zerogui.lessons.lesson import Sight, Stop
from zerogui.lessons.panels import Panel
from zerogui.reports import designs, stress
from zerogui.reports.channel.close_up import clearest_row, close_up
from zerogui.reports.channel.panels import panels_of, rate_text
from zerogui.reports.metric import census, distances, markers
from zerogui.scenario.scenario import Scenario

_RATES = (10_000, 4000, 2000, 1000, 500, 250, 100)  # one error in so many bits
_LIMITS = (10_000, 1000, 100, 10)  # on the words that are decoded at each distance
_SECONDS = 3


def channel_views(stop: Stop, setup: Setup, artist: Artist) -> tuple[tuple[View, ...], int]:
    """A view for each place of the slider, if the stop has it; and which is the stop's own."""
    rates = {setup.one_in, *(_RATES if stop.shows(Panel.RATE) else ())}
    rising = sorted(rates, key=lambda one_in: 1 / one_in if one_in else 0)
    close = stop.shows(Panel.CLOSE_UP)
    views = tuple(_channel(replace(setup, one_in=one_in), close, artist) for one_in in rising)
    return views, rising.index(setup.one_in)


def page_view(stop: Stop) -> View:
    """The main tables of the stop's page, as that page opens."""
    match stop.sight:
        case Sight.STRESS_PAGE:
            return _stress(stop.scenario)
        case Sight.DESIGNS_PAGE:
            return _designs(stop.scenario)
        case Sight.MARKERS:
            table = markers.kind_table(markers.FIRST_T, markers.FIRST_HEAD, None)
            return View(title=f"Markers for t = {markers.FIRST_T}", stage=(table,))
        case Sight.SIGMA_CODES:
            counted = census_of(census.FIRST_N, census.FIRST_T)
            text = Paragraph(census.size_text(counted))
            return View(title="σ-codes", stage=(census.weight_table(counted),), text=(text,))
    x, y, *_ = next(iter(distances.EXAMPLES.values()))
    table, text = distances.distance_table(x, y), Paragraph(distances.isometry_text(x, y))
    return View(title=f"X = {x} and Y = {y}", stage=(table,), text=(text,))


def _channel(setup: Setup, close: bool, artist: Artist) -> View:
    result = transmit(setup)
    row = clearest_row(result) if close else None
    stage: list[Exhibit] = [
        tuple(artist.panel(setup.message, each, row) for each in panels_of(result))
    ]
    if row is not None:
        stage.append(artist.close_up(close_up(result, row)))
    return View(stage=tuple(stage), label=rate_text(setup))


def _stress(scenario: Scenario) -> View:
    receiver = Receiver(scenario.design, scenario.radius)
    data, errors = scenario.data or random_bits(receiver.plan.k, Random(0)), receiver.telling_errors
    quick = (limit for limit in _LIMITS if verification_cost(receiver, errors, limit) <= _SECONDS)
    result = verify(receiver, data, errors, next(quick, 1))
    texts = stress.promise_text(receiver), stress.verdict(result), stress.sampling_note(result)
    return View(
        title="Decode every nearby word",
        note=stress.name_of(receiver),
        stage=(stress.rows_table(result),),
        text=tuple(map(Paragraph, filter(None, texts))),
    )


def _designs(scenario: Scenario) -> View:
    k, t = designs.pair_of(scenario.design)
    plans = candidates(k, t)
    return View(
        title=f"The candidates for k = {k} and t = {t}",
        stage=(designs.rival_table(plans[0], plans[1:]), designs.level_table(plans[0])),
        text=(Paragraph(designs.why_it_wins(plans)),),
    )
