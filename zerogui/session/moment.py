"""The view of one moment of a decode: for the window, the terminal, the web page and paper."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import NamedTuple

from zerogui.codes.design import Design
from zerogui.explain.chain import Chain, chain_of
from zerogui.explain.decoded import text_of
from zerogui.explain.diagnosis import explain_slip
from zerogui.explain.key_steps import key_steps
from zerogui.explain.layout import Layout
from zerogui.explain.listing import ListingLine, listing, names_of
from zerogui.explain.narration import Narration, narrate
from zerogui.explain.notation import Form, bits
from zerogui.explain.scenes.scene import Scene, scene_of
from zerogui.explain.shown_word import ShownWord, reduced, word_at
from zerogui.explain.verdict import Verdict, conversion, verdict_of
from zerogui.lab.truth import Truth
from zerogui.lessons.diagrams import Diagram
from zerogui.lessons.panels import Panel
from zerogui.scenario.run import Run, blinded, run_of
from zerogui.scenario.scenario import Channel, Scenario
from zerogui.trace.cursor import Cursor
from zerogui.trace.records.common import CodeCall
from zerogui.trace.tree import Steps

_ARRIVED = Narration("", "A word has arrived", "The decoder is about to take its first step.")
# These walk a whole trace, and every step of that trace needs them.
_layout_of = lru_cache(maxsize=1)(Layout)
_key_steps_of = lru_cache(maxsize=1)(key_steps)


class Remark(NamedTuple):
    """A paragraph of plain text."""

    text: str
    tone: str = "text"  # a colour role: also muted, accent, good, warning or bad
    mark: str = ""  # ✓ or ✗, so that colour is not the only signal
    lead: str = ""  # comes first, unless the host shows the verdict elsewhere

    @property
    def marked(self) -> str:
        """The text after its mark."""
        return f"{self.mark} {self.text}" if self.mark else self.text


@dataclass(frozen=True)
class Moment:
    """All that is shown of one step. Each part is worked out when it is first asked for.

    A part that `panels` leaves out is None or empty.
    """

    scenario: Scenario
    run: Run  # blinded while `predicting`
    cursor: Cursor
    form: Form
    every_step: bool
    panels: frozenset[Panel] | None  # None: all of them
    diagram: Diagram | None  # a lesson's, in place of the step's scene
    predicting: bool  # whatever is still to come must stay hidden
    withheld: bool  # this step too, while the question about it is open
    explaining: bool = False  # the chain is open, in the narration's place
    exercise: Scene | None = None  # stands on the stage, in place of the step's scene

    def shows(self, panel: Panel) -> bool:
        """Whether that panel is on show."""
        return self.panels is None or panel in self.panels

    def at(self, index: int) -> "Moment":
        """The same view of another step."""
        return replace(self, cursor=self.cursor.to(index))

    @property
    def encoding(self) -> bool:
        """Whether the step is the encoder's."""
        return self.cursor.trace is self.run.encoding

    @property
    def truth(self) -> Truth | None:
        """The truth about the cursor's trace. The encoder has nothing to be wrong about."""
        return None if self.encoding else self.run.truth

    @cached_property
    def told(self) -> Narration:
        """What the step itself did, whichever panels are on show."""
        return _ARRIVED if self.withheld else narrate(self.cursor, self.form)

    @property
    def title(self) -> str:
        """The title of the scene."""
        return (
            self.told.title
            if self.shows(Panel.STAGE) and not (self.diagram or self.exercise)
            else ""
        )

    @property
    def place(self) -> str:
        """The call in play, inside its level."""
        frames = self.cursor.frame.stack[self.cursor.within(CodeCall).frame.depth :]
        return " › ".join(names_of(frame.call)[0] for frame in frames)

    @cached_property
    def slip(self) -> Remark | None:
        """What went wrong at this very step. Only the sent word tells that."""
        slips = self.truth.slips if self.truth else ()
        slip = next((each for each in slips if each.index == self.cursor.index), None)
        if slip is None:
            return None
        return Remark(explain_slip(self.run, slip), "warning" if slip.harmless else "bad", "✗")

    @cached_property
    def narration(self) -> tuple[Remark, ...]:
        """What the step did, whether that was true, and at the end what came of it."""
        return tuple(self._narrate()) if self.shows(Panel.NARRATION) else ()

    @cached_property
    def verdict(self) -> Verdict | None:
        """How the decode will end. A prediction hides it, and the encoder has none."""
        shown = self.shows(Panel.VERDICT) and not (self.predicting or self.encoding)
        return verdict_of(self.run) if shown else None

    @cached_property
    def chain(self) -> Chain | None:
        """Why the decode ends as it does. A prediction hides it."""
        return None if self.predicting else chain_of(self.run)

    @property
    def is_of_a_step(self) -> bool:
        """Whether the stage shows a step of the decoder or the encoder, and no lesson's picture."""
        return not (self.diagram or self.exercise)

    @property
    def headline(self) -> str:
        """How the decode ends, in a few words. Before its last step, that is a forecast."""
        verdict = verdict_of(self.run)
        return verdict.headline if self.cursor.at_end else verdict.forecast

    @cached_property
    def listing(self) -> tuple[ListingLine, ...]:
        """The algorithm in play. Its current line is `cursor.step.line`."""
        lines = listing(self.cursor, self.form)
        return tuple(replace(line, value="") if self.withheld else line for line in lines)

    @property
    def layout(self) -> Layout | None:
        """The parts of the codeword, if that is known."""
        return _layout_of(self.run.encoding) if self.run.encoding else None

    @cached_property
    def word(self) -> ShownWord | None:
        """The sent and received words, the ladder and the Decoded row."""
        return self.word_with() if self.shows(Panel.WORD) else None

    def word_with(self, slots: int = 4, compared: bool = False) -> ShownWord:
        """The word with at most `slots` rungs, and if `compared` bit against bit."""
        word = word_at(
            *(self.cursor, self.run, self.layout, self.form),
            slots=slots,
            sticky=self.scenario.channel is Channel.STICKY,
            compared=compared,
            as_text=self.scenario.as_text,
        )
        return reduced(word, self.panels)

    @cached_property
    def scene(self) -> Scene | None:
        """What stands on the stage."""
        if not self.shows(Panel.STAGE):
            return None
        if self.exercise:
            return self.exercise
        if self.diagram:
            from zerogui.explain.diagrams.catalogue import draw  # too slow for the start

            return draw(self.diagram, self.run)
        return scene_of(self.cursor, self.run.plan, self.truth, self.form)

    @property
    def stops(self) -> Sequence[int]:
        """The steps at which Step stops."""
        return stops_in(self.cursor.trace, self.every_step)

    @property
    def passed(self) -> int:
        """How many of the stops have been reached."""
        return bisect_right(self.stops, self.cursor.index)

    @property
    def position(self) -> str:
        """Such as "9 of 15", or "9+ of 15" between two stops. A prediction hides the total."""
        beyond = "" if self.stops[self.passed - 1] == self.cursor.index else "+"
        return f"{self.passed:,}{beyond} of {'?' if self.predicting else f'{len(self.stops):,}'}"

    def _narrate(self) -> Iterator[Remark]:
        if self.slip:
            yield self.slip
        index, truth = self.cursor.index, self.truth
        if index == 0 and self.scenario.channel is Channel.STICKY and not self.encoding:
            yield Remark(conversion(self.run.received), "accent")
        yield Remark(self.told.text)
        behind = truth.slip_behind(index) if truth and not self.slip else None
        if truth and behind and not behind.harmless:
            if truth.agrees[index] is False:
                yield Remark("The sent word shows that an earlier slip led to this.", "bad", "✗")
            else:
                yield Remark("The sent word shows that a slip has spoiled its input.", "muted")
        if self.cursor.at_end and not (self.encoding or self.predicting):
            verdict = verdict_of(self.run)
            yield Remark(verdict.promise, "accent", lead=f"{verdict.headline}.")
            if self.scenario.as_text and self.run.trace.data:
                yield Remark(f"As text: “{bits(text_of(self.run.trace.data), 60)}”", "accent")


def view_of(
    scenario: Scenario,
    run: Run | None = None,
    cursor: Cursor | None = None,
    *,
    form: Form = Form.INTEGER,
    every_step: bool = False,
    panels: frozenset[Panel] | None = None,
    diagram: Diagram | None = None,
    predicting: bool = False,
    withheld: bool = False,
    explaining: bool = False,
    exercise: Scene | None = None,
) -> Moment:
    """The view of a scenario: at `cursor`, or else at its own step. With no `run` this decodes."""
    run = run or run_of(scenario)
    cursor, shown = cursor or run.cursor(scenario), blinded(run) if predicting else run
    modes = predicting, withheld, explaining
    return Moment(scenario, shown, cursor, form, every_step, panels, diagram, *modes, exercise)


def first_view(run: Run, encoder: bool = False, form: Form = Form.INTEGER) -> Moment:
    """The view of the first step of a run that comes without its scenario."""
    scenario = Scenario(Design(run.plan.k, run.plan.t), run.data, run.received, encoder=encoder)
    return view_of(scenario, run, form=form)


def stops_in(trace: Steps, every_step: bool = False) -> Sequence[int]:
    """The key steps of a trace, or all its steps."""
    return range(len(trace)) if every_step else _key_steps_of(trace)
