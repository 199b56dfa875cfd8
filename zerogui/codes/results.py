"""What a decode returns."""

from dataclasses import dataclass, field

from zerogui.trace.records.common import Step
from zerogui.trace.tree import Steps


@dataclass(frozen=True, slots=True)
class Result:
    """The verdict. When errors were only detected, every field but `corrected` is None."""

    corrected: bool
    data: str | None = None
    codeword: str | None = None
    errors: int | None = None  # the 0-error distance from `codeword` to the received word


@dataclass(frozen=True, slots=True)
class Trace:
    """A decode with its steps."""

    result: Result
    tree: Steps = field(repr=False, compare=False)

    @property
    def corrected(self) -> bool:
        return self.result.corrected

    @property
    def data(self) -> str | None:
        return self.result.data

    @property
    def steps(self) -> tuple[Step, ...]:
        return self.tree.steps
