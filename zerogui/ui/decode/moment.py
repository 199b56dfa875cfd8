"""What every panel of the Decode page draws. No panel keeps any decoding state of its own."""

from dataclasses import dataclass

from zerogui.explain.notation import Form
from zerogui.lab.truth import Truth
from zerogui.scenario.run import Run
from zerogui.scenario.scenario import Scenario
from zerogui.trace.cursor import Cursor


@dataclass(frozen=True, slots=True)
class Moment:
    scenario: Scenario
    run: Run  # blinded while `predicting`
    cursor: Cursor
    form: Form
    predicting: bool  # whatever is still to come must stay hidden
    withheld: bool = False  # the first step too, while the question about it is open

    @property
    def encoding(self) -> bool:
        return self.cursor.trace is self.run.encoding

    @property
    def truth(self) -> Truth | None:
        """The truth about the cursor's trace. The encoder has nothing to be wrong about."""
        return None if self.encoding else self.run.truth

    @property
    def total(self) -> str:
        """The number of steps, which would give a prediction away."""
        return "?" if self.predicting else f"{len(self.cursor.trace):,}"
