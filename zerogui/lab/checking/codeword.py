"""A codeword together with the places of its levels and parts."""

from zerogui.codes.code import Code, code_for, encode_with
from zerogui.codes.design import Plan
from zerogui.trace.recorder import StepRecorder
from zerogui.trace.records.common import Encode, Written
from zerogui.words.span import Span


class Codeword:
    """`calls` has the encoder's call for each level, outermost first, and last for the base."""

    def __init__(self, code: Code, data: str) -> None:
        recorder = StepRecorder()
        self.data, self.word = data, encode_with(code, data, recorder)
        self.steps = recorder.finish(self.word)
        self.calls = [frame.call for frame in self.steps.frames if isinstance(frame.call, Encode)]

    def parts(self, depth: int) -> list[Span]:
        """What that call wrote itself: a level's bits and marker, or the base code's pieces."""
        written = self.steps.each(Written, self.steps.frames[depth].own)
        return [step.span for step in written if step.span.size]


def code_from(plan: Plan, depth: int) -> Code:
    """The code that is left when the first `depth` levels are taken away."""
    return code_for(Plan(plan.levels[depth:], plan.base).design)


def common_start(one: str, other: str) -> int:
    """How many bits the two words share before they differ, or one ends."""
    pairs = enumerate(zip(one, other, strict=False))
    return next((at for at, (a, b) in pairs if a != b), min(len(one), len(other)))
