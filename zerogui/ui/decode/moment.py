"""What every panel of the Decode page draws. No panel keeps any decoding state of its own."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from zerogui.explain.narration import Narration, narrate
from zerogui.explain.notation import Form
from zerogui.lab.truth import Truth
from zerogui.scenario.run import Run
from zerogui.scenario.scenario import Scenario
from zerogui.trace.cursor import Cursor


@dataclass(frozen=True)
class Moment:
    """One step, and how it is looked at."""

    scenario: Scenario
    run: Run  # blinded while `predicting`
    cursor: Cursor
    form: Form
    stops: Sequence[int]  # where Step stops: the key steps, or every step
    predicting: bool  # whatever is still to come must stay hidden
    withheld: bool = False  # the first step too, while the question about it is open

    @property
    def encoding(self) -> bool:
        return self.cursor.trace is self.run.encoding

    @property
    def truth(self) -> Truth | None:
        """The truth about the cursor's trace. The encoder has nothing to be wrong about."""
        return None if self.encoding else self.run.truth

    @cached_property
    def told(self) -> Narration:
        if self.withheld:
            return Narration(
                "", "A word has arrived", "The decoder is about to take its first step."
            )
        return narrate(self.cursor, self.form)

    @property
    def passed(self) -> int:
        """How many of the stops have been reached."""
        return bisect_right(self.stops, self.cursor.index)

    @property
    def position(self) -> str:
        """Such as "9 of 15", or "9+ of 15" between two stops. A prediction hides the total."""
        beyond = "" if self.stops[self.passed - 1] == self.cursor.index else "+"
        return f"{self.passed:,}{beyond} of {'?' if self.predicting else f'{len(self.stops):,}'}"
