"""Designs side by side, from lengths alone: Table III's grid, and where the redundancy goes."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum
from math import log2

from zerogui.codes.choice import candidates
from zerogui.codes.design import Part, Plan
from zerogui.codes.floor import redundancy_floor
from zerogui.limits import MAX_DESIGN_K

TABLE_T = (*range(1, 9), 16, 32, 64, 128, 256)
TABLE_K = (
    *range(1, 17),
    *(18, 20, 22, 24, 26, 28, 30, 31, 32, 36, 40, 44, 48, 52, 56, 60, 63, 64),
    *(127, 128, 255, 256, 511, 512),
    *(1 << power for power in range(10, 29)),
)
# The paper stops at 2²⁸.
SURVEY_K = (*TABLE_K, *(1 << power for power in range(29, MAX_DESIGN_K.bit_length())))


class Role(Enum):
    """What a part of a codeword is for."""

    DATA = "information"
    MARKER = "marker"
    CHECK = "check"
    BASE = "base code"


@dataclass(frozen=True, slots=True)
class Stretch:
    """Consecutive bits of a codeword with one role, at level t."""

    role: Role
    t: int
    bits: int


@dataclass(frozen=True, slots=True)
class Sample:
    """The least r with each base code among the rule's candidates, shortest first."""

    k: int
    t: int
    least: dict[str, int]
    floor: int  # no code has a smaller r


def yardstick(k: int, t: int) -> float:
    """t·log₂k, the leading term of the least possible redundancy when k is far above t."""
    return t * log2(k)


def overhead(plan: Plan) -> float | None:
    """r in units of the yardstick, unless that is 0."""
    unit = yardstick(plan.k, plan.t)
    return plan.r / unit if unit else None


def sample_at(k: int, t: int) -> Sample:
    """Compare the base codes at one k and t."""
    least: dict[str, int] = {}
    for plan in candidates(k, t):
        least.setdefault(plan.base.letter, plan.r)
    return Sample(k, t, least, redundancy_floor(k, t))


def nearest(values: Iterable[int], value: int) -> int:
    """By ratio, as on a logarithmic axis."""
    return min(values, key=lambda other: abs(log2(other / value)))


def parts_of(plan: Plan) -> tuple[Part, ...]:
    """The parts of a codeword, from left to right."""
    parts, at = [], 0
    for level in plan.levels:
        parts.append(Part((Role.CHECK if at else Role.DATA).value, level.t, at, at + level.k))
        parts.append(Part(Role.MARKER.value, level.t, at + level.k, at + level.size))
        at += level.size
    return (*parts, Part(Role.BASE.value, plan.base.t, at, plan.n))


def redundancy_of(plan: Plan) -> list[Stretch]:
    """The r bits beyond the information, in order. A base code alone counts as all it adds.

    >>> from zerogui.codes.choice import Design, plan_for
    >>> [stretch.bits for stretch in redundancy_of(plan_for(Design(16, 2, "I")))]
    [3, 9, 2, 4]
    """
    stretches: list[Stretch] = []
    for level in plan.levels:
        if stretches:
            stretches.append(Stretch(Role.CHECK, level.t, level.k))
        stretches.append(Stretch(Role.MARKER, level.t, level.size - level.k))
    rest = plan.base.n if plan.levels else plan.r
    return [*stretches, Stretch(Role.BASE, plan.base.t, rest)] if rest else stretches


def spending_of(plan: Plan) -> dict[Role, int]:
    """r, split among markers, checks and the base code."""
    spent = dict.fromkeys((Role.MARKER, Role.CHECK, Role.BASE), 0)
    for stretch in redundancy_of(plan):
        spent[stretch.role] += stretch.bits
    return spent


def bits_from(plan: Plan, depth: int) -> int:
    """The length of what follows the first `depth` levels."""
    return plan.n - sum(level.size for level in plan.levels[:depth])
