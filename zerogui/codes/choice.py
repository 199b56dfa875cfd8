"""From a Design to its Plan: Table III's rule, applied to whatever the design leaves open."""

from collections.abc import Iterator
from functools import lru_cache

from zerogui.codes.bases.base_code import BaseCode
from zerogui.codes.bases.registry import BASES, base_code
from zerogui.codes.bases.symbol_shape import best_shape
from zerogui.codes.design import Base, Design, Plan
from zerogui.codes.lengths import Level, level_of
from zerogui.errors import InputError, whole_number, with_power
from zerogui.limits import MAX_BYTE_BITS, MAX_DESIGN_K, MAX_T, MAX_WORD_BITS

# Table III's rule decides stored codewords, so a base code added later never joins these.
_TIE_ORDER = "IMSRW"
_ALONE_TIE_ORDER = "WR"  # M and S alone are not systematic, so the rule leaves them out


def plan_for(design: Design) -> Plan:
    """The plan that Table III's rule chooses for the design, for k up to 2³².

    >>> plan_for(Design(k=16, t=2, base="I")).n
    34
    """
    return _plan_for(checked(design))


def candidates(k: int, t: int) -> list[Plan]:
    """What the rule compares, the winner first: W and R alone, and each base at its best level."""
    designs = [Design(k, t), Design(k, t, "W", t), Design(k, t, "R", t)]
    designs += [Design(k, t, letter) for letter in (_TIE_ORDER if t > 1 else "I")]
    plans = [plan_for(designs[0])]
    for design in designs[1:]:
        try:
            plans.append(plan_for(design))
        except InputError:
            continue  # too long to count, or no level for it
    return sorted(dict.fromkeys(plans), key=lambda plan: plan.n)


def rule_bases() -> list[BaseCode]:
    """The base codes among which Table III's rule chooses."""
    return [base for base in BASES.values() if base.letter in _TIE_ORDER]


def checked(design: Design, max_k: int = MAX_DESIGN_K) -> Design:
    """The design with plain ints and a canonical base name, or an InputError that says why not."""
    k = whole_number("k", design.k, 1, max_k)
    t = whole_number("t", design.t, 0, MAX_T)
    base = _base_name(design.base)
    base_t, byte_bits, tau = design.base_t, design.byte_bits, design.tau
    if base_t is not None:
        base_t = whole_number("The base code's level (base_t)", base_t, 0, t)
    if base == "I" and base_t:
        raise InputError(f"Base I corrects nothing, so it takes over at level 0, not {base_t}.")
    if base not in ("I", "auto") and 0 in (t, base_t):
        raise InputError(f"Base {base} takes over at level 1 or above. At level 0 use base I.")
    if base != "S" and (byte_bits, tau) != (None, None):
        raise InputError("The byte length b (byte_bits) and τ (tau) belong to base S only.")
    if byte_bits is not None:
        byte_bits = whole_number("The byte length b (byte_bits)", byte_bits, 1, MAX_BYTE_BITS)
    if tau is not None:
        tau = whole_number("τ (tau)", tau, 1, MAX_T)
        level = base_t or max(t - 1, 1)
        if tau > level:
            advice = f" For τ = {t}, use base S alone (base_t = {t})." if tau == t else ""
            raise InputError(f"τ = {tau} is more than the base code's level, {level}.{advice}")
    return Design(k, t, base, base_t, byte_bits, tau)


def _base_name(base: object) -> str:
    return "auto" if isinstance(base, str) and base.lower() == "auto" else base_code(base).letter


@lru_cache(maxsize=4096)
def _plan_for(design: Design) -> Plan:
    best: Plan | None = None
    for levels, k, t in _takeover_places(design.k, design.t):
        above = sum(level.size for level in levels)
        if best and above >= best.n:
            break
        bases = [_base(letter, k, t, design) for letter in _letters_at(t, design)]
        base = min(filter(None, bases), key=lambda base: base.n, default=None)
        if base is None:
            continue
        # On a tie a base code alone beats recursion, and recursing again beats a base code.
        n = above + base.n
        if best is None or n < best.n or (n == best.n and best.levels):
            best = Plan(levels, base)
        if t == design.base_t:
            break
    if best is None:
        bits = next(k for _, k, t in _takeover_places(design.k, design.t) if _letters_at(t, design))
        size = f"2^{bits} − 1 bits" if design.base == "W" else "too many bits"
        raise InputError(
            f"Base {design.base} needs {size} for {bits} bits of information. "
            f"The limit for a word is {with_power(MAX_WORD_BITS)} bits."
        )
    return best


def _takeover_places(k: int, t: int) -> Iterator[tuple[tuple[Level, ...], int, int]]:
    """Every place where a base code could take over: the levels above it, its k and its t."""
    levels: tuple[Level, ...] = ()
    for level_t in range(t, 0, -1):
        yield levels, k, level_t
        levels += (level_of(k, level_t),)
        k = levels[-1].check_bits
    yield levels, k, 0


def _letters_at(t: int, design: Design) -> str:
    """The bases that the design allows at level t, in the order that breaks ties."""
    if design.base_t not in (None, t):
        return ""
    if design.base == "auto":
        alone = t == design.t and design.base_t is None
        return "I" if t == 0 else _ALONE_TIE_ORDER if alone else _TIE_ORDER[1:]
    if design.base == "I":
        return "I" if t == 0 else ""
    allowed = design.base_t is not None or 1 <= t <= max(design.t - 1, 1)
    return design.base if allowed else ""


def _base(letter: str, k: int, t: int, design: Design) -> Base | None:
    options = (design.byte_bits, design.tau) if letter == "S" else ()
    n = BASES[letter].length(k, t, *options)
    if n is None:
        return None
    return Base(letter, k, t, n, best_shape(k, t, *options) if options else None)
