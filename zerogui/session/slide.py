"""What one slide says: its title, its view, its question and its caption."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import accumulate
from typing import NamedTuple

from zerogui.explain.notation import bits
from zerogui.explain.verdict import Verdict, verdict_of
from zerogui.lab.outcome import Outcome
from zerogui.lessons.lesson import Lesson, Stop
from zerogui.lessons.panels import Panel
from zerogui.scenario.scenario import text_of_bits
from zerogui.session.moment import Moment, Remark
from zerogui.session.player import stop_view, walk_of

_SHORT = 130  # characters of narration that make a caption
_YOUR_TURN = "Your turn"
_SENTENCE_END = re.compile(r"(?<=[.?!]) (?=\S)")
_TONES = {Outcome.DETECTED: "warning", Outcome.MISCORRECTED: "bad"}


class Strip(NamedTuple):
    """The progress strip: so many segments, of which `done` are filled. One may be half done."""

    segments: int = 0
    done: float = 0.0


@dataclass(frozen=True, slots=True)
class Slide:
    """A slide has a `view` of a decode, or a stop on another `page`, or only words."""

    title: str
    caption: tuple[Remark, ...] = ()
    view: Moment | None = None
    page: Stop | None = None
    choices: tuple[str, ...] = ()
    right: int | None = None  # the index of the right choice, once that is shown
    aside: str = ""  # stands beside the title
    strip: Strip = Strip()  # noqa: RUF009 - immutable
    alone: bool = False  # the stage has all the room


def slide_of(stop: Stop, answered: bool = False, view: Moment | None = None) -> Slide:
    """The slide of a stop at its own step. `view` is its `stop_view`, if that is at hand."""
    question, right = stop.question, None
    caption = [Remark(stop.text if stop.asks else stop.caption or stop.text)]
    if question and answered:
        right = question.right
        caption = [Remark(reply)] if (reply := question.choices[right].reply) else caption
    elif stop.task and answered:
        caption = [Remark(stop.task.moral or "This is one answer.", "good", "✓")]
    caption = [remark for remark in caption if remark.text]
    choices = tuple(choice.text for choice in question.choices) if question else ()
    if not stop.sight.on_decode_page:
        return Slide(stop.title, tuple(caption), None, stop, choices, right)
    view = view or stop_view(stop, answered=answered)
    # A stop that lists the verdict, and does not walk to it, is about the verdict.
    listed = Panel.VERDICT in (stop.panels or ()) and not walk_of(stop, view.run)
    ended = (view.cursor.at_end or listed) and (answered or not stop.asks)
    slide = step_slide(view, caption, ended)
    title = stop.title or (_YOUR_TURN if stop.exercise else slide.title)
    worked = bool(stop.exercise and answered)  # the working needs all the room
    return replace(slide, title=title, choices=choices, right=right, alone=worked)


def title_of(stop: Stop, view: Moment) -> str:
    """Of a stop that has none. The step's own title may give the answer of an exercise away."""
    return _YOUR_TURN if stop.exercise else view.told.title


def step_slide(view: Moment, caption: list[Remark], ended: bool) -> Slide:
    """With no `caption`, the narration gives one. The verdict waits until it has `ended`."""
    plan, verdict = view.run.plan, view.verdict if ended else None
    remarks = list(caption)
    if view.is_of_a_step and Panel.NARRATION in (view.panels or ()):
        remarks += [*filter(None, [view.slip]), Remark(view.told.text)]
    elif view.is_of_a_step and not (caption or verdict):
        remarks.append(view.slip or Remark(_shortened(view.told.text)))
    if verdict:
        remarks[:0] = _outcome(view, verdict, explained=not caption)
    aside = f"k = {plan.k:,}, t = {plan.t}" if plan.t and not view.diagram else ""
    return Slide(view.told.title * view.is_of_a_step, tuple(remarks), view, aside=aside)


def closing_slide(lesson: Lesson) -> Slide:
    """It repeats the lesson's summary."""
    summary = lesson.outline.summary
    return Slide(
        lesson.outline.title, (Remark(summary or "The end", "text" if summary else "muted"),)
    )


def verdict_remark(view: Moment) -> Remark:
    """How the decode ends. A slide of a diagram has no steps to come, so it makes no forecast."""
    words = view.headline if view.is_of_a_step else verdict_of(view.run).headline
    return Remark(words, _TONES.get(view.run.outcome, "good"))


def _outcome(view: Moment, verdict: Verdict, explained: bool) -> Iterator[Remark]:
    headline, data = verdict_remark(view), view.run.trace.data
    if view.scenario.as_text and view.cursor.at_end and data and (text := text_of_bits(data)):
        headline = headline._replace(text=f"{headline.text}: “{bits(text, 60)}”")
    yield headline
    if explained:
        yield Remark(verdict.promise)


def _shortened(text: str) -> str:
    """As many whole sentences as make a caption, and at least one.

    >>> _shortened("One. " + "Long " * 40 + "two. Three.")
    'One.'
    """
    sentences = _SENTENCE_END.split(text)
    fitting = sum(length <= _SHORT for length in accumulate(map(len, sentences)))
    return " ".join(sentences[: max(fitting, 1)])
