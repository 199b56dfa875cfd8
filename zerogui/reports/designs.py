"""Designs in words: their names, where their bits go, and why the winner wins."""

from collections.abc import Sequence

from zerogui.codes.bases.registry import BASES
from zerogui.codes.design import Base, Design, Plan
from zerogui.codes.lengths import Level
from zerogui.codes.survey import Role, Sample, Stretch, bits_from, spending_of, yardstick
from zerogui.explain.notation import counted, sub, sup
from zerogui.explain.table import Table, table_of

YARDSTICK, FLOOR = "t·log₂k", "the floor"
_WRITTEN_OUT = 10**10


def pair_of(design: Design) -> tuple[int, int]:
    """The k and t to show for an open design. Table III has no column for t = 0."""
    return design.k, max(design.t, 1)


def power_or_number(number: int) -> str:
    """
    >>> power_or_number(512), power_or_number(1000), power_or_number(1 << 20)
    ('512', '1,000', '2²⁰')
    """
    if number > 512 and number.bit_count() == 1:
        return "2" + sup(number.bit_length() - 1)
    return f"{number:,}"


def amount(number: int) -> str:
    """
    >>> amount(65519), amount(2**64 - 65)
    ('65,519', '1.8·10¹⁹')
    """
    if number < _WRITTEN_OUT:
        return f"{number:,}"
    mantissa, exponent = f"{number:.1e}".split("e")
    return f"{mantissa}·10{sup(int(exponent))}"


def difference(plan: Plan, other: Plan) -> str:
    """How many bits longer `plan` is."""
    more = plan.n - other.n
    return f"{'+' if more > 0 else '−'}{amount(abs(more))}" if more else "tie"


def name_of(plan: Plan) -> str:
    base = plan.base
    return f"{base.letter} at level {base.t}" if plan.levels else f"{base.letter} alone"


def base_detail(base: Base) -> str:
    shape = base.shape
    name = BASES[base.letter].name
    return f"{name}, b = {shape.byte_bits}, τ = {shape.tau}" if shape else name


def lengths_of(plan: Plan) -> str:
    bound = yardstick(plan.k, plan.t)
    return f"n = {plan.n:,}, r = {plan.r:,}, {YARDSTICK} = {bound:,.1f}"


def spending(plan: Plan) -> str:
    if not plan.levels:
        return f"The base code adds {counted(plan.r, 'bit')}, with no marker or check."
    spent = spending_of(plan)
    checks = f", {spent[Role.CHECK]:,} to checks" if spent[Role.CHECK] else ""
    return (
        f"Of the {plan.r:,} redundant bits, {spent[Role.MARKER]:,} go to markers{checks} "
        f"and {spent[Role.BASE]:,} to the base code."
    )


def description(plan: Plan) -> str:
    """A few lines, for a tool tip or a screen reader."""
    lines = [
        f"k = {power_or_number(plan.k)}, t = {plan.t}: {name_of(plan)} ({base_detail(plan.base)})",
        lengths_of(plan),
        spending(plan),
    ]
    if plan.corrects_all:
        lines.append("It corrects any number of 0-errors.")
    if not plan.systematic:
        lines.append("It is not systematic.")
    return "\n".join(lines)


def spoken_candidates(plans: Sequence[Plan]) -> str:
    """The candidates for a screen reader."""
    each = ", ".join(f"{name_of(plan)} with r = {amount(plan.r)}" for plan in plans)
    return f"The candidates: {each}"


def plot_title(variable: str, sample: Sample) -> str:
    fixed = f"t = {sample.t}" if variable == "k" else f"k = {power_or_number(sample.k)}"
    best = min(sample.least.values())
    return f"r against {variable}, for {fixed}: here {best:,}, and {FLOOR} is {sample.floor:,}"


def reading(sample: Sample) -> str:
    """The height of every curve at one place."""
    lines = [f"k = {power_or_number(sample.k)}, t = {sample.t}"]
    lines += [f"{base} ({BASES[base].name}): r = {amount(r)}" for base, r in sample.least.items()]
    return "\n".join([*lines, f"{FLOOR}, below which no code can be: r = {sample.floor:,}"])


def stretch_labels(plan: Plan, stretch: Stretch) -> tuple[str, ...]:
    """Ever shorter labels for a part of a layout."""
    size = (power_or_number if stretch.role is Role.DATA else amount)(stretch.bits)
    level = sub(stretch.t)
    name, symbol = {
        Role.DATA: ("information", "k"),
        Role.MARKER: (f"marker μ{level}", f"μ{level}"),
        Role.CHECK: (f"check X{level}", f"X{level}"),
        Role.BASE: (f"base {plan.base.letter}", plan.base.letter),
    }[stretch.role]
    return f"{name} · {size}", f"{symbol} · {size}", size


def why_it_wins(plans: Sequence[Plan]) -> str:
    """The winner against the runner-up, from the level at which they part."""
    winner, *others = plans
    if not others:
        return "With no errors to correct, the information is sent as it is."
    rival = others[0]
    depth = min(len(winner.levels), len(rival.levels))
    fork = (winner if len(winner.levels) == depth else rival).base
    errors = counted(fork.t, "error")
    task = (
        f"After {counted(depth, 'level')}, a check of {counted(fork.k, 'bit')} must still "
        f"survive {errors}."
        if depth
        else f"{counted(fork.k, 'information bit')} must survive {errors}."
    )
    way, other_way = _way(winner, depth), _way(rival, depth)
    cost = f"{way[0].upper()}{way[1:]} does that in {counted(bits_from(winner, depth), 'bit')}"
    if winner.n == rival.n:
        text = f"{task} {cost}, and so does {other_way}. {_tie_rule(winner, rival)}"
    else:
        text = f"{task} {cost}; the next best, {other_way}, needs {bits_from(rival, depth):,}."
    return text + _left_out(winner)


def level_table(plan: Plan) -> Table:
    rows = [
        (str(level.t), f"{level.k:,}", str(level.size - level.k), _check(level))
        for level in plan.levels
    ]
    return table_of("Levels", ("level", "bits", "marker", "check"), rows)


def base_sentence(base: Base) -> str:
    text = f"Base {base.letter} ({base_detail(base)}) at level {base.t}: "
    text += f"{counted(base.k, 'bit')} in {base.n:,}"
    if shape := base.shape:
        text += f", as {counted(shape.symbols, 'symbol')} over GF({shape.order})"
    return text + "."


def rival_table(plan: Plan, rivals: Sequence[Plan]) -> Table:
    rows = [
        (name_of(rival), amount(rival.r), difference(rival, plan), base_detail(rival.base))
        for rival in rivals
    ]
    return table_of("Runners-up", ("design", "r", "more", "base code"), rows)


def _left_out(winner: Plan) -> str:
    """The winner is the shortest by Table III's rule, which does not try every base code alone."""
    lengths = {letter: base.length(winner.k, winner.t) for letter, base in BASES.items()}
    shorter = [(n, letter) for letter, n in lengths.items() if letter != "I" and n and n < winner.n]
    if not shorter:
        return ""
    n, letter = min(shorter)
    return (
        f" Table III's rule leaves out {letter} alone, which has n = {n:,} but is not systematic."
    )


def _check(level: Level) -> str:
    ring = f"mod {level.order}" if level.t == 1 else f"over GF({level.order})"
    if level.copies:
        return f"a copy, since σ {ring} would take {counted(level.sigma_bits, 'bit')}"
    return f"σ {ring}, in {counted(level.check_bits, 'bit')}"


def _way(plan: Plan, depth: int) -> str:
    base = f"base {plan.base.letter}"
    if len(plan.levels) > depth:
        return f"recursing to {base} at level {plan.base.t}"
    return base if depth else f"{base} alone"


def _tie_rule(winner: Plan, rival: Plan) -> str:
    if len(winner.levels) == len(rival.levels):
        return f"On a tie, {winner.base.letter} goes before {rival.base.letter}."
    return f"On a tie, {'recursing again' if winner.levels else 'a base code alone'} wins."
