"""What a decode returns."""

from dataclasses import dataclass, field

from zerogui.trace.records.common import Step
from zerogui.trace.tree import Steps


@dataclass(frozen=True, slots=True)
class Result:
    """What `Code.decode` returns. If errors were only detected, the last three fields are None.

    Attributes:
        corrected: Whether a codeword was found near enough. This is the paper's signal cor.
        data: The k information bits of that codeword.
        codeword: That codeword.
        errors: Its 0-error distance from the word that was received.

    >>> from zerogui import build_code
    >>> build_code(6, 1).decode("1011101011")
    Result(corrected=True, data='100111', codeword='10011101011', errors=1)
    >>> build_code(6, 1).decode("111101011")
    Result(corrected=False, data=None, codeword=None, errors=None)
    """

    corrected: bool
    data: str | None = None
    codeword: str | None = None
    errors: int | None = None


@dataclass(frozen=True, slots=True)
class Trace:
    """What `Code.trace` returns: a decode with its steps. It can be pickled and copied.

    Attributes:
        result: The `Result` that `Code.decode` gives for the same word.
        tree: The steps within their calls. This is internal.

    >>> from zerogui import build_code
    >>> trace = build_code(6, 1).trace("1011101011")
    >>> trace.corrected, trace.data, trace.result.errors
    (True, '100111', 1)
    >>> [step.line for step in trace.steps[:3]]
    ['S1', 'S2.1', 'S2.2']
    """

    result: Result
    tree: Steps = field(repr=False, compare=False)

    @property
    def corrected(self) -> bool:
        """Whether a codeword was found: `result.corrected`.

        >>> from zerogui import build_code
        >>> build_code(6, 1).trace("1").corrected
        False
        """
        return self.result.corrected

    @property
    def data(self) -> str | None:
        """The information bits, or None if errors were only detected: `result.data`.

        >>> from zerogui import build_code
        >>> build_code(6, 1).trace("1011101011").data
        '100111'
        """
        return self.result.data

    @property
    def steps(self) -> tuple[Step, ...]:
        """The steps of all algorithms, in the order in which they ran.

        Each has `line`, its label in the listing, and `failed`, which says whether its algorithm
        gave up there. Printing a step shows its values. The classes of the steps are internal.

        >>> from zerogui import build_code
        >>> [(step.line, step.failed) for step in build_code(6, 1).trace("1").steps]
        [('S1', False), ('S1.1', True)]
        """
        return self.tree.steps
