"""What a stop on the Channel, Stress test, Designs or Metric page shows outside the window."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from random import Random
from typing import Any, NamedTuple, TypeAlias

from zerogui.codes.choice import candidates
from zerogui.codes.survey import SURVEY_K, TABLE_T, sample_at
from zerogui.drawing.channel import close_up_picture, panels_picture
from zerogui.drawing.designs import Shading, candidates_picture, curves_chart, excerpt_picture
from zerogui.drawing.metric import classes_chart, comparison_picture, immunity_picture
from zerogui.drawing.parts import table_figure
from zerogui.drawing.stage import scene_picture, stage_layout
from zerogui.drawing.stress import counts_figure, rates_picture
from zerogui.drawing.word import word_picture
from zerogui.explain.buckets import plain_buckets
from zerogui.explain.narration import narrate
from zerogui.explain.notation import counted, sup
from zerogui.explain.scenes.scene import Scene, scene_alone
from zerogui.explain.shown_word import ShownWord
from zerogui.lab.census import census_of, class_of
from zerogui.lab.markers import Kind, framing_for
from zerogui.lab.messages import sample_picture
from zerogui.lab.pair import damaged
from zerogui.lab.random_errors import ErrorKind, random_bits
from zerogui.lab.receiver import Receiver
from zerogui.lab.simulation import Experiment, error_counts, probabilities, simulate
from zerogui.lab.transmission import Setup, transmit
from zerogui.lab.verification import verification_cost, verify
from zerogui.lessons.lesson import Sight, Stop
from zerogui.lessons.pages import TRIALS, pictures_in
from zerogui.lessons.panels import Panel
from zerogui.picture.layout import LEFT, Figure, above, optional, text, then
from zerogui.picture.room import Room, fitted
from zerogui.picture.shapes import Picture
from zerogui.picture.styles import MUTED, STRONG
from zerogui.reports import designs, stress
from zerogui.reports.channel.close_up import clearest_row, close_up
from zerogui.reports.channel.panels import MORALS, panels_of, rate_text
from zerogui.reports.metric import census, channels, distances, markers

_LIMITS = (10_000, 1000, 100, 10)  # on the words that are decoded at each distance
_SECONDS = 3
_REACH = 4  # rows of the table of weights, on either side of the chosen one
_Values: TypeAlias = dict[str, Any]
_Parts: TypeAlias = dict[Panel, Callable[[], "ExhibitPart"]]  # each is computed only if it is shown


class ExhibitPart(NamedTuple):
    """One picture of a page, which makes one slide."""

    title: str
    remark: str  # what the page says of it
    draw: Callable[[Room], Picture]


class Exhibit(NamedTuple):
    """A page's results, computed once, to be drawn for any room. The first picture says most."""

    parts: tuple[ExhibitPart, ...]

    def pictures(self, room: Room) -> list[Picture]:
        """Each may take the whole room. Outside the window, nothing in them can be clicked."""
        return [part.draw(room._replace(verb="")) for part in self.parts]


def exhibit_of(stop: Stop) -> Exhibit:
    """For a stop that is not on the Decode page. A stress test may take three seconds."""
    draw = {
        Sight.CHANNEL_PAGE: _channel,
        Sight.STRESS_PAGE: _stress,
        Sight.DESIGNS_PAGE: _designs,
        Sight.DISTANCES: _distances,
        Sight.MARKERS: _markers,
        Sight.SIGMA_CODES: _sigma_codes,
        Sight.ALGORITHM_1: _algorithm,
    }[stop.sight]
    parts = draw(stop, dict(stop.values))
    return Exhibit(tuple(parts[panel]() for panel in pictures_in(stop)))


def _channel(stop: Stop, _: _Values) -> _Parts:
    setup = stop.sending or Setup(sample_picture())
    result, title = transmit(setup), rate_text(setup)
    row = clearest_row(result)
    current = row if stop.shows(Panel.CLOSE_UP) else None
    panels = partial(panels_picture, setup.message, panels_of(result), current=current)
    return {
        Panel.RATE: lambda: ExhibitPart(title, MORALS[setup.noise], panels),
        Panel.CLOSE_UP: lambda: ExhibitPart(
            "One row, bit by bit", "", partial(close_up_picture, close_up(result, row))
        ),
    }


def _stress(stop: Stop, values: _Values) -> _Parts:
    """Unlike the page, a slide cannot wait. So it may take fewer words, and then says how many."""
    receiver = Receiver(stop.scenario.design, stop.scenario.radius)

    def counts() -> ExhibitPart:
        data = stop.scenario.data or random_bits(receiver.plan.k, Random(0))
        errors = values.get("errors", receiver.telling_errors)
        quick = (n for n in _LIMITS if verification_cost(receiver, errors, n) <= _SECONDS)
        result = verify(receiver, data, errors, next(quick, 1))
        note = stress.sampling_note(result)
        figure = _titled(stress.name_of(receiver), counts_figure(result), note)
        remark = f"{stress.promise_text(receiver)} {stress.verdict_beside_counts(result)}"
        return ExhibitPart("Decode every nearby word", remark, partial(fitted, figure))

    def simulation() -> ExhibitPart:
        receivers = tuple(dict.fromkeys([receiver, *map(Receiver, values.get("designs", ()))]))
        by_probability, kind = bool(values.get("by")), list(ErrorKind)[values.get("kind", 0)]
        levels = probabilities(receivers) if by_probability else error_counts(receivers)
        trials, seed = TRIALS[values.get("trials", 2)], values.get("seed", 0)
        experiment = Experiment(receivers, levels, by_probability, kind, trials, seed)
        while experiment.cost > _SECONDS and experiment.trials > 1:
            experiment = replace(experiment, trials=experiment.trials // 10)
        errors = "errors" if kind is ErrorKind.BOTH else kind.value
        title = f"Random {errors}, {counted(experiment.trials, 'trial')} for each point"
        draw = partial(rates_picture, experiment, simulate(experiment), bool(values.get("scale")))
        return ExhibitPart(title, "", draw)

    return {Panel.COUNTS: counts, Panel.SIMULATION: simulation}


def _designs(stop: Stop, values: _Values) -> _Parts:
    open_k, open_t = designs.pair_of(stop.scenario.design)
    k, t = values.get("k", open_k), values.get("t", open_t)
    shading = list(Shading)[values.get("shading", 0)]
    pair = f"k = {designs.power_or_number(k)} and t = {t}"

    def ranked() -> ExhibitPart:
        plans = candidates(k, t)
        title = f"The candidates for {pair}"
        return ExhibitPart(title, designs.why_it_wins(plans), partial(candidates_picture, plans))

    def curves(variable: str, pairs: dict[int, tuple[int, int]], own: int) -> ExhibitPart:
        samples = {each: sample_at(*pairs[each]) for each in sorted(pairs)}
        chart, spoken = curves_chart(variable, samples, own), designs.reading(samples[own])
        draw = partial(chart._replace(title="").picture, spoken=spoken)
        least, floor = min(samples[own].least.values()), samples[own].floor
        remark = f"At {pair} the least r is {least:,}, and {designs.FLOOR} is {floor:,}."
        return ExhibitPart(f"Redundancy r against {variable}, for each base code", remark, draw)

    return {
        Panel.CANDIDATES: ranked,
        Panel.AGAINST_K: lambda: curves("k", {each: (each, t) for each in (*SURVEY_K, k)}, k),
        Panel.AGAINST_T: lambda: curves("t", {each: (k, each) for each in (*TABLE_T, t)}, t),
        Panel.TABLE: lambda: ExhibitPart(
            f"Table III: {shading.value}", "", partial(excerpt_picture, k, t, shading)
        ),
    }


def _distances(_: Stop, values: _Values) -> _Parts:
    first = zip(("x", "y", "x2", "y2"), next(iter(distances.EXAMPLES.values())), strict=True)
    x, y, x2, y2 = (values.get(key, word) for key, word in first)
    pair = f"X = {x}, Y = {y}"
    table = _titled(pair, table_figure(distances.distance_table(x, y)))
    joined = _titled(
        f"{pair}, X₂ = {x2}, Y₂ = {y2}", table_figure(distances.joining_table(x, y, x2, y2))
    )
    name = channels.NAMES[values.get("channel", 0)]
    seen = channels.as_channel(name, x, y, values.get("d", 1))

    def buckets(room: Room) -> Picture:
        return stage_layout(Scene(buckets=plain_buckets("", y, x)), room, alone=True).picture

    return {
        Panel.TABLE: lambda: ExhibitPart(
            "Distances", distances.isometry_text(x, y), partial(fitted, table)
        ),
        Panel.ELSEWHERE: lambda: ExhibitPart(name, seen.text, partial(comparison_picture, seen)),
        Panel.BUCKETS: lambda: ExhibitPart("The buckets of Y, against those of X", pair, buckets),
        Panel.JOINED: lambda: ExhibitPart(
            "Joined words", distances.joining_text(x, y, x2, y2), partial(fitted, joined)
        ),
    }


def _markers(_: Stop, values: _Values) -> _Parts:
    t, head = values.get("t", markers.FIRST_T), values.get("x", markers.FIRST_HEAD)
    kind = list(Kind)[values.get("kind", 0)]
    preset = framing_for(kind, t, head, values.get("rest", markers.FIRST_REST))
    framing = replace(preset, **{key: values[key] for key in ("zeros", "index") if key in values})
    own = f"The marker 0{sup(framing.zeros)}1, with the key index {framing.index}"
    name = markers.kind_name(kind, t) if framing == preset else own
    table = table_figure(markers.kind_table(t, head, kind if framing == preset else None))
    pair = damaged(framing.sent, markers.damage_of(framing, t, values.get("y")))
    word = partial(word_picture, markers.word_of(framing, pair))
    return {
        Panel.MAP: lambda: ExhibitPart(
            "What a marker withstands", f"{name}.", partial(immunity_picture, framing, None)
        ),
        Panel.TABLE: lambda: ExhibitPart("The paper's markers", "", partial(fitted, table)),
        Panel.WORD: lambda: ExhibitPart(
            "Where Extract cuts", markers.verdict_of(framing, pair)[1], word
        ),
    }


def _sigma_codes(_: Stop, values: _Values) -> _Parts:
    word, t = values.get("x", ""), values.get("t", census.FIRST_T)
    n = len(word) or values.get("n", census.FIRST_N)
    sorted_words, ones = census_of(n, t), word.count("1") if word else n // 2
    weight, title = sorted_words.weights[ones], f"σ-codes for t = {t}"
    place = weight.checks.index(weight.classes.check_of(word)) if word else 0
    chart = classes_chart(weight, place)._replace(
        title=f"The words of {counted(n, 'bit')} with {counted(ones, 'one')}"
    )
    classes = partial(chart.picture, spoken=census.spoken_classes(weight, place).content)
    table = replace(census.weight_table(sorted_words), current=ones)
    rows = range(max(ones - _REACH, 0), min(ones + _REACH, n) + 1)
    return {
        Panel.CLASSES: lambda: ExhibitPart(title, census.size_text(sorted_words), classes),
        Panel.TABLE: lambda: ExhibitPart(
            table.title, "", partial(fitted, table_figure(table, rows))
        ),
    }


def _algorithm(_: Stop, values: _Values) -> _Parts:
    t = values.get("t", census.FIRST_T)
    x = values.get("x") or census.first_codeword(t)
    chosen, pair = class_of(x, t), census.first_damaged(x, t, values.get("y"))
    first, _found = chosen.decode(pair.y)
    cursor = first.to(min(values.get("step", 1), len(first.trace)) - 1)
    told, word = narrate(cursor), partial(word_picture, ShownWord(pair.alignment))
    scene = scene_alone(cursor, x)
    return {
        Panel.STAGE: lambda: ExhibitPart(told.title, told.text, partial(scene_picture, scene)),
        Panel.WORD: lambda: ExhibitPart("A word of a σ-code", census.subject_text(chosen), word),
    }


def _titled(title: str, figure: Figure, note: str = "") -> Figure:
    notes = [optional(text(note, MUTED))] * bool(note)
    spoken = f"{title}. {figure.fit().spoken}"
    whole = above(text(title, STRONG), figure, *notes, gap=0.7, align=LEFT)
    return then(whole, lambda picture: picture._replace(spoken=spoken))
