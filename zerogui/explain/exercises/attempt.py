"""A student at work on an exercise, and on others like it."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice
from random import Random

from zerogui.codes.code import code_for
from zerogui.errors import InputError
from zerogui.explain.exercises.exercise import CheckedTry, Exercise
from zerogui.explain.exercises.topics import exercise_at, exercise_for
from zerogui.lab.damage import Damage
from zerogui.lab.random_errors import ErrorKind, random_bits, random_damage
from zerogui.lessons.tasks import Topic
from zerogui.scenario.run import Run, run_of
from zerogui.scenario.scenario import Scenario
from zerogui.trace.address import address_of, find
from zerogui.trace.cursor import Cursor
from zerogui.words.span import Span

_TRIES, _TRIED_BITS = 150, 20_000  # to find another exercise: long words get fewer tries


class Attempt:
    """Another exercise changes no document, since an exercise states all that it needs."""

    exercise: Exercise
    typed: list[str]  # a text for each blank
    marks: CheckedTry | None  # of the latest check
    working_shown: bool
    helped: bool  # the working of this exercise has been seen

    def __init__(self, topic: Topic, run: Run, cursor: Cursor) -> None:
        self._topic, self._run, self._cursor = topic, run, cursor
        self._rng = Random(run.received)
        self._first = exercise_for(topic, run, cursor)
        self.earned = False  # one exercise has been solved without its working
        self.closed = False  # that, or some working has been seen
        self._begin(self._first)

    @property
    def solved(self) -> bool:
        """Whether the present exercise has been checked, and found right."""
        return self.marks is not None and self.marks.solved

    def fill(self, blank: int, text: str) -> None:
        """Type into a blank, counted from 0. Its mark goes, until the next check."""
        if text != self.typed[blank]:
            self.typed[blank] = text
            if self.marks:
                right = (None if at == blank else mark for at, mark in enumerate(self.marks.right))
                self.marks = CheckedTry(tuple(right), "" if self.solved else self.marks.reply)

    def check(self, typed: Sequence[str] | None = None) -> None:
        """Mark what has been filled in, or else `typed`, which has a text for each blank."""
        self.typed = list(self.typed if typed is None else typed)
        self.marks = self.exercise.marks(self.typed)
        self.earned |= self.solved and not self.helped
        self.closed |= self.earned

    def show_working(self, shown: bool = True) -> None:
        """An exercise whose working was seen first no longer counts. Another like it does."""
        self.working_shown = shown
        self.helped |= shown
        self.closed |= shown

    def another(self) -> None:
        """The same question about another word. A tiny code may have no other."""
        now = self.exercise
        others = (each for each in self._others() if each.lines != now.lines)
        best = None
        for each in others:
            best = best or each
            if self._is_alike(each):
                best = each
                break
        self._begin(best or now)

    def _begin(self, exercise: Exercise) -> None:
        self.exercise, self.typed = exercise, [""] * len(exercise.blanks)
        self.marks = None
        self.working_shown = self.helped = False

    def _is_alike(self, other: Exercise) -> bool:
        """As much to fill in, and about as much to work out."""
        first = self._first
        same_size = len(other.blanks) == len(first.blanks)
        answers = [[blank.answer for blank in each.blanks] for each in (other, self.exercise)]
        slack = len(first.working) // 4
        return (
            same_size
            and abs(len(other.working) - len(first.working)) <= slack
            and answers[0] != answers[1]
        )

    def _others(self) -> Iterator[Exercise]:
        encoding, place = self._cursor.trace is self._run.encoding, self._cursor
        while self._topic is Topic.STEP and not (
            exercise_at(place, self._run.plan) or place.at_end
        ):
            place = place.forward()
        tries = min(_TRIES, 1 + _TRIED_BITS // self._run.plan.n)
        for run in islice(self._runs(), tries):
            steps = run.encoding if encoding and run.encoding else run.trace.tree
            cursor = find(steps, address_of(place))
            if self._topic is not Topic.STEP:
                yield exercise_for(self._topic, run, cursor)
            elif type(cursor.step) is type(place.step) and (found := exercise_at(cursor, run.plan)):
                yield found

    def _runs(self) -> Iterator[Run]:
        """Other words with as many errors, of any kind. The first falls on the information."""
        plan, rng = self._run.plan, self._rng
        errors = self._run.damage.errors if self._run.damage else plan.t
        while True:
            data, damage = random_bits(plan.k, rng), Damage()
            sent = code_for(plan.design).encode(data)
            with suppress(InputError):  # a very short word may run out of zeros
                for made in range(min(errors, plan.t + 2)):
                    part = Span(0, plan.k) if not made or rng.random() < 0.5 else None
                    damage = random_damage(sent, 1, rng, ErrorKind.BOTH, part, damage)
            yield run_of(Scenario(plan.design, data, damage, self._run.radius))
