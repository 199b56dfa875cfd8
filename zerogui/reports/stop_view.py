"""What a stop of a lesson shows, as plain values."""

from dataclasses import dataclass

from zerogui.explain.diagrams.catalogue import draw
from zerogui.explain.layout import Layout
from zerogui.explain.narration import narrate
from zerogui.explain.scenes.scene import Scene, scene_of
from zerogui.explain.verdict import Verdict, verdict_of
from zerogui.explain.word_picture import WordPicture, reduced, word_at
from zerogui.lab.transmission import Transmission, transmit
from zerogui.lessons.lesson import Stop
from zerogui.lessons.panels import Panel
from zerogui.scenario.run import run_of
from zerogui.scenario.scenario import Channel


@dataclass(frozen=True, slots=True)
class StopView:
    """None, or an empty text, stands for whatever the stop does not show."""

    word: WordPicture | None = None
    title: str = ""  # of the scene
    scene: Scene | None = None
    narration: str = ""
    verdict: Verdict | None = None
    transmission: Transmission | None = None  # on the Channel page


def view_of(stop: Stop, answered: bool = False) -> StopView:
    """The stop as it starts, or with its answer. A stop on any other page has an empty view."""
    if stop.sending:
        return StopView(transmission=transmit(stop.sending))
    if not stop.sight.on_decode_page:
        return StopView()
    scenario = stop.task.answer if stop.task and answered else stop.scenario
    run, diagram = run_of(scenario), stop.diagram_when(answered)
    cursor = run.cursor(scenario)
    told, truth = narrate(cursor), None if cursor.trace is run.encoding else run.truth
    layout = Layout(run.encoding) if run.encoding else None
    word = word_at(cursor, run, layout, sticky=scenario.channel is Channel.STICKY)
    scene = draw(diagram, run) if diagram else scene_of(cursor, run.plan, truth)
    return StopView(
        reduced(word, stop.panels) if stop.shows(Panel.WORD) else None,
        "" if diagram or not stop.shows(Panel.STAGE) else told.title,
        scene if stop.shows(Panel.STAGE) else None,
        told.text if stop.shows(Panel.NARRATION) else "",
        verdict_of(run) if stop.shows(Panel.VERDICT) else None,
    )
