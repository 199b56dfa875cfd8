"""The non-systematic σ-code of Section II-B: the largest σ-class of each weight, all together."""

from collections.abc import Callable
from dataclasses import dataclass
from math import comb

from zerogui.codes.choice import candidates
from zerogui.codes.design import Plan
from zerogui.codes.sigma_classes import SigmaClasses
from zerogui.trace.cursor import Cursor
from zerogui.trace.recorder import StepRecorder
from zerogui.words.span import Span

MAX_LENGTH = 18
MAX_T = 4


@dataclass(frozen=True, slots=True)
class SigmaClass:
    """The words of one length and weight whose check integer is `check`."""

    classes: SigmaClasses
    check: int

    @property
    def size(self) -> int:
        return int(self.classes.sizes[self.check])

    def word(self, rank: int) -> str:
        return self.classes.word(self.check, rank)

    def decode(self, received: str) -> tuple[Cursor, str | None]:
        """Algorithm 1's first step, and the codeword that it finds."""
        recorder, code = StepRecorder(), self.classes.code(self.check)
        found = code.correct(received, Span(0, len(received)), code.t, recorder)
        return Cursor(recorder.finish(received), 0), found.word if found else None


@dataclass(frozen=True, slots=True)
class Weight:
    """The words of one length and weight, sorted into classes."""

    classes: SigmaClasses
    checks: list[int]  # of the classes that are not empty, the largest first

    @property
    def words(self) -> int:
        return comb(self.classes.length, self.classes.weight)

    @property
    def bound(self) -> int:
        """Theorem 5: no largest class is smaller than the average one."""
        return -(-self.words // len(self.classes.sizes))

    @property
    def sizes(self) -> list[int]:
        return list(map(int, self.classes.sizes[self.checks]))

    def class_at(self, place: int = 0) -> SigmaClass:
        return SigmaClass(self.classes, self.checks[place])


@dataclass(frozen=True, slots=True)
class Census:
    n: int
    t: int
    weights: list[Weight]
    systematic: Plan | None  # the one with the most information in at most n bits

    @property
    def size(self) -> int:
        return sum(weight.class_at().size for weight in self.weights)

    @property
    def bound(self) -> int:
        return sum(weight.bound for weight in self.weights)


def class_of(word: str, t: int) -> SigmaClass:
    """The class that the word belongs to."""
    classes = SigmaClasses(len(word), word.count("1"), t)
    return SigmaClass(classes, classes.check_of(word))


def census_of(n: int, t: int, checkpoint: Callable[[], None] = lambda: None) -> Census:
    """
    >>> [weight.class_at().size for weight in census_of(4, 1).weights]
    [1, 2, 2, 1, 1]
    """
    weights = []
    for ones in range(n + 1):
        checkpoint()
        classes = SigmaClasses(n, ones, t)
        by_size = (-classes.sizes).argsort(kind="stable")
        weights.append(Weight(classes, by_size[classes.sizes[by_size] > 0].tolist()))
    plans = (plan for k in range(n, 0, -1) for plan in candidates(k, t) if plan.systematic)
    return Census(n, t, weights, next((plan for plan in plans if plan.n <= n), None))
