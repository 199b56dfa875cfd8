"""A lesson or a scenario as a row of slides, with one for each press of a clicker."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from pathlib import Path
from random import Random

from zerogui.codes.code import buildable_plan
from zerogui.errors import InputError
from zerogui.explain.notation import Form, counted
from zerogui.lessons.diagrams import misfit
from zerogui.lessons.lesson import END, Lesson, Outline, Sight, Stop
from zerogui.limits import MAX_WINDOW_K
from zerogui.scenario import edits
from zerogui.scenario.scenario import Scenario
from zerogui.session.moment import Moment, Remark
from zerogui.session.player import scenario_at, stop_view, walk_of
from zerogui.session.slide import Slide, Strip, closing_slide, slide_of, step_slide, verdict_remark
from zerogui.trace.address import address_of, find
from zerogui.words.span import Span

_MOST_SEGMENTS = 40  # of the progress strip, when it counts steps


@dataclass(frozen=True)
class Slideshow:
    """One place in a presentation. Each move or edit returns another, or raises InputError.

    A stop's presses are its own step, then its answer if it asks something, and then its walk.
    After the last stop comes the closing slide. A "what if?" lasts until its stop is left.
    """

    lesson: Lesson
    stop: int = 0
    step: str = ""  # an address; empty for the stop's own step
    answered: bool = False
    edited: Scenario | None = None  # stands in for the stop's scenario
    alone: bool = False  # the stage has the whole slide
    form: Form = Form.INTEGER

    @property
    def closing(self) -> bool:
        """Whether this is the closing slide."""
        return self.stop == len(self.lesson.stops)

    @property
    def notes(self) -> str:
        """For the speaker alone."""
        if self.closing:
            return ""
        stop = self.lesson.stops[self.stop]
        return stop.notes or (stop.text if stop.caption and stop.text != stop.caption else "")

    @cached_property
    def view(self) -> Moment | None:
        """The decode on show, if there is one."""
        if self.closing or not self._stop.sight.on_decode_page:
            return None
        own = replace(_walk(self._stop, self.answered)[0], form=self.form)
        if not self.step:
            return own
        return replace(own, cursor=find(own.cursor.trace, self.step), diagram=None, exercise=None)

    @property
    def can_edit(self) -> bool:
        """Whether there is a word to ask "what if?" about."""
        return self.view is not None and not self.view.encoding

    @property
    def verdict(self) -> Remark | None:
        """How a "what if?" ends. The lecture as it was written gives nothing away."""
        view = self.view
        return verdict_remark(view) if view and self.edited and view.run.plan.t else None

    @cached_property
    def slide(self) -> Slide:
        """What the class sees."""
        if self.closing:
            return closing_slide(self.lesson)
        stop, view = self._stop, self.view
        if view and view.cursor.index != self._steps[0]:
            slide = step_slide(view, [], view.cursor.at_end)
        elif view and self.edited and stop.task and not self.answered:
            slide = slide_of(stop, stop.task.is_done_by(view.run), view)
        elif view and self.edited:  # the stop's own words may no longer be true
            slide = step_slide(view, [], view.cursor.at_end)
            slide = replace(slide, title=slide.title or stop.title)
        else:
            slide = slide_of(stop, self.answered, view)
        if view and self.edited:
            damage = view.run.damage
            errors = counted(damage.errors, "error") if damage else "a changed word"
            slide = replace(
                slide, aside=" · ".join(filter(None, (f"What if: {errors}", slide.aside)))
            )
        return replace(slide, strip=self._strip, alone=self.alone or slide.alone)

    def forward(self) -> "Slideshow":
        """The next slide. The closing slide stays."""
        if self.closing:
            return self
        if self._stop.asks and not self.answered:
            return self._answering(True)
        at = bisect_right(self._steps, self._index)
        return self._at(at) if at < len(self._steps) else self.jump(self.stop + 1)

    def back(self) -> "Slideshow":
        """The slide before. The first slide stays."""
        if not self.closing:
            if at := bisect_left(self._steps, self._index):
                return self._at(at - 1)
            if self.answered:
                return self._answering(False)
        if self.stop == 0:
            return self
        before = replace(self.jump(self.stop - 1), answered=self.lesson.stops[self.stop - 1].asks)
        return before._at(len(before._steps) - 1)

    def jump(self, stop: int) -> "Slideshow":
        """The first slide of that stop, as it was written."""
        return replace(self, stop=stop, step="", answered=False, edited=None)

    def with_zeros(self, column: int, change: int) -> "Slideshow":
        """Insert zeros before a column of the word, or delete some of the run that is there."""
        run = self._editable.run
        return self._with(
            edits.with_zeros(self._scenario, run, edits.place_of(run, column), change)
        )

    def with_bucket(self, bucket: int, change: int) -> "Slideshow":
        """The same for a bucket on the stage, counted from 1."""
        run, scene = self._editable.run, self._editable.scene
        if not (scene and scene.buckets and bucket <= len(scene.buckets)):
            return self
        place = edits.place_of_run(run, scene.buckets.span_of(bucket))
        return self._with(edits.with_zeros(self._scenario, run, place, change))

    def with_random_error(self, rng: Random) -> "Slideshow":
        """One more error."""
        return self._with_errors(1, rng, keep=True)

    def with_one_too_many(self, rng: Random) -> "Slideshow":
        """One error more than the decoder corrects. Those that are there stay, if they can."""
        run = self._editable.run
        wanted = 1 + (run.plan.t if run.radius is None else run.radius)
        present = run.damage.errors if run.damage else 0
        keep = present < wanted
        return self._with_errors(wanted - present * keep, rng, keep)

    def with_flipped_bit(self, rng: Random) -> "Slideshow":
        """An error that these codes are not made for."""
        run = self._editable.run
        if not (word := run.received):
            raise InputError("No bit has arrived, so none can be flipped.")
        at = rng.randrange(min(run.plan.k, len(word)))
        flipped = f"{word[:at]}{1 - int(word[at])}{word[at + 1 :]}"
        return self._with(edits.with_received(self._scenario, flipped, blind=False))

    def with_t(self, change: int) -> "Slideshow":
        """The same information and errors, in a code for more or fewer errors."""
        run, scenario = self._editable.run, self._scenario
        if run.damage is None:
            raise InputError("Another t needs the sent word, changed only by 0-errors.")
        design = replace(scenario.design, t=max(scenario.design.t + change, 0))
        buildable_plan(design, MAX_WINDOW_K)
        radius = scenario.radius if (scenario.radius or 0) <= design.t else None
        return self._with(edits.with_design(replace(scenario, received=run.damage), design, radius))

    def reset(self) -> "Slideshow":
        """The same step, as it was written."""
        if self.edited is None:
            return self
        written = scenario_at(self.lesson.stops[self.stop], answered=self.answered)
        return replace(self._with(written), edited=None)

    @property
    def _scenario(self) -> Scenario:
        return self.edited or scenario_at(self.lesson.stops[self.stop], answered=self.answered)

    @cached_property
    def _stop(self) -> Stop:
        """The stop, with the scenario that is on show."""
        stop, scenario = self.lesson.stops[self.stop], self._scenario
        task = stop.task and replace(stop.task, answer=scenario)
        until = _in_design(stop.until, stop.scenario, scenario)
        return replace(stop, scenario=scenario, task=task, until=until)

    @property
    def _editable(self) -> Moment:
        if not (self.view and self.can_edit):
            raise InputError("This slide has no received word to change.")
        return self.view

    @property
    def _index(self) -> int:
        return self.view.cursor.index if self.view else 0

    @property
    def _steps(self) -> tuple[int, ...]:
        """The stop's own step, and those of its walk."""
        return _walk(self._stop, self.answered)[1] if self.view else (0,)

    @property
    def _strip(self) -> Strip:
        asks, stops = self._stop.asks, len(self.lesson.stops)
        presses = len(self._steps) + asks
        done = bisect_right(self._steps, self._index) + self.answered
        if stops == 1 and presses <= _MOST_SEGMENTS:
            return Strip(presses, done)
        return Strip(stops, self.stop + done / presses)

    def _at(self, place: int) -> "Slideshow":
        view = self.view
        step = address_of(view.cursor.to(self._steps[place])) if view and place else ""
        return replace(self, step=step)

    def _answering(self, answered: bool) -> "Slideshow":
        """An answer is about the stop as it was written."""
        return replace(self.jump(self.stop), answered=answered)

    def _with(self, scenario: Scenario) -> "Slideshow":
        """A change that the slide's diagram cannot follow is refused."""
        show = replace(self, edited=scenario, step=_in_design(self.step, self._scenario, scenario))
        if (view := show.view) and view.diagram and (reason := misfit(view.diagram, view.run)):
            raise InputError(reason)
        return show

    def _with_errors(self, errors: int, rng: Random, keep: bool) -> "Slideshow":
        """They fall on the information, where most steps show them."""
        run, scenario = self._editable.run, self._scenario
        part = Span(0, run.plan.k) if run.plan.systematic else None
        return self._with(
            edits.with_random_errors(scenario, run, errors, rng, part=part, keep=keep)
        )


def lesson_of(scenario: Scenario) -> Lesson:
    """A lesson of one stop, which walks through the whole decode."""
    stop = Stop(replace(scenario, step=""), Sight.NARRATION, "", notes=scenario.notes, until=END)
    design = scenario.design
    title = " ".join(scenario.title.split()) or f"A code for k = {design.k:,} and t = {design.t}"
    return Lesson(Outline(Path(), title, "", 1), (stop,))


@lru_cache(maxsize=4)
def _walk(stop: Stop, answered: bool) -> tuple[Moment, tuple[int, ...]]:
    """The stop's view, and the steps that it shows. This decodes."""
    view = stop_view(stop, answered=answered)
    later = (find(view.cursor.trace, address).index for address in walk_of(stop, view.run))
    return view, (view.cursor.index, *later)


def _in_design(address: str, before: Scenario, after: Scenario) -> str:
    """The address of the same step, once t has changed."""
    return edits.with_design(replace(before, step=address), after.design, None).step
