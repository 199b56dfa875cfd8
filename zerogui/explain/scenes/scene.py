"""The scene for a step. Each algorithm registers its own with `show`."""

from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import singledispatch
from typing import NamedTuple

from zerogui.algebra.polynomials import Polynomial
from zerogui.codes.design import Plan
from zerogui.explain import notation
from zerogui.explain.buckets import Buckets, buckets_at
from zerogui.explain.narration import Context
from zerogui.explain.notation import Form
from zerogui.lab.truth import Truth
from zerogui.picture import styles
from zerogui.picture.font import text_width
from zerogui.picture.layout import Figure, above, banner, caption
from zerogui.picture.shapes import NOTHING, Picture
from zerogui.trace.cursor import Cursor
from zerogui.trace.records.common import Step
from zerogui.words.buckets import buckets_of

_TALL_EMS = 8  # a taller picture has no room for another line


class Zeros(Enum):
    """What is written on each zero in a bucket."""

    PLAIN = auto()
    BITS = auto()  # 0, with the ones standing between the buckets
    WEIGHTS = auto()  # the number of its bucket
    FACTORS = auto()  # 1 − a·z


class Pointer(NamedTuple):
    """An arrow from a named cell of the figure to a bucket."""

    cell: str
    bucket: int
    ink: str


@dataclass(frozen=True, slots=True)
class Scene:
    """A figure, and the buckets that stand above it if the step works on buckets."""

    figure: Figure = NOTHING
    buckets: Buckets | None = None
    zeros: Zeros = Zeros.PLAIN
    pointers: tuple[Pointer, ...] = ()
    note: str = ""  # what holds for all of it, such as the field
    hint: str = ""  # what a pointer can do in it, after the room's "Click" or "Tap"
    form: Form = Form.INTEGER

    @property
    def picture(self) -> Picture:
        """The figure in all the room that it wants, in ems."""
        return self.figure.fit()


@dataclass(frozen=True, slots=True, kw_only=True)
class SceneContext(Context):
    """Unlike narration, a scene may show the truth. It must then say that it does."""

    plan: Plan | None = None  # None when Algorithm 1 runs by itself
    truth: Truth | None = None
    sent: str | None = None  # the truth, when Algorithm 1 runs by itself

    @property
    def buckets(self) -> Buckets:
        """The buckets that the step works on."""
        buckets = buckets_at(self.cursor, self.truth)
        return buckets if self.sent is None else replace(buckets, sent=buckets_of(self.sent))

    def moved_to(self, cursor: Cursor) -> "SceneContext":
        """The same decode at another step."""
        return replace(self, cursor=cursor)

    def fitted(self, a: Polynomial, ems: float = 22) -> str:
        """A polynomial, with as many terms as fit."""
        texts = (notation.polynomial(self.field, a, self.form, most) for most in range(8, 1, -1))
        least = notation.polynomial(self.field, a, self.form, 2)
        return next((each for each in texts if text_width(each) <= ems), least)


def scene_of(
    cursor: Cursor, plan: Plan | None, truth: Truth | None = None, form: Form = Form.INTEGER
) -> Scene:
    """`truth` is for a decode whose sent word is known."""
    return replace(show(cursor.step, SceneContext(cursor, form, plan=plan, truth=truth)), form=form)


def scene_alone(cursor: Cursor, sent: str) -> Scene:
    """A scene of Algorithm 1 when it runs by itself, on a word that was sent as `sent`."""
    return show(cursor.step, SceneContext(cursor, Form.INTEGER, sent=sent))


@singledispatch
def show(step: Step, at: SceneContext) -> Scene:
    """`scene_of`, for one kind of step."""
    raise TypeError(f"{type(step).__qualname__} has no scene")


def zero_label(buckets: Buckets, bucket: int, zeros: Zeros, form: Form) -> str:
    """What is written on each zero of a bucket. The parity bucket has no part in σ."""
    if zeros in (Zeros.PLAIN, Zeros.BITS):
        return "0" if zeros is Zeros.BITS else ""
    if buckets.elements is None or (buckets.parity and bucket == len(buckets)):
        return "left out"
    return (
        str(bucket) if zeros is Zeros.WEIGHTS else notation.factor(buckets.elements, bucket, form)
    )


def failure(reason: str, evidence: Figure = NOTHING) -> Figure:
    """How every dead end is shown: what was found, and why that ends the attempt."""
    return above(evidence, banner(f"✗ {reason}", styles.BAD), gap=0.7)


def passed_up(reason: str, at: SceneContext) -> Scene:
    """A dead end that follows from the step before it, whose scene stays."""
    before = at.moved_to(at.cursor.back())
    scene = show(before.cursor.step, before)
    if scene.picture.height > _TALL_EMS:
        return replace(scene, note=reason)
    return replace(scene, figure=above(scene.figure, caption(reason, styles.BAD), gap=0.3))
