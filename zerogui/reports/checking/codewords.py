"""Explains wrong codewords: the first part that differs, and how ours comes about."""

from collections.abc import Iterator
from itertools import zip_longest

from zerogui.codes.code import code_for
from zerogui.codes.design import Plan
from zerogui.codes.lengths import Level
from zerogui.codes.sigma_code import check_field, unpacked
from zerogui.explain.layout import Layout
from zerogui.explain.narration import narrate
from zerogui.explain.notation import bits, counted, polynomial, sub
from zerogui.lab.alignment import Alignment
from zerogui.lab.checking.codeword import Codeword
from zerogui.lab.checking.conventions import Arithmetic, Change, Fit
from zerogui.lab.checking.encoder_faults import (
    EncoderFault,
    PartKind,
    WrongCodeword,
    check_is_encoded,
)
from zerogui.reports.checking.finding import Explanation, Finding, different
from zerogui.scenario.scenario import Scenario
from zerogui.trace.address import address_of
from zerogui.trace.cursor import Cursor

_LONGEST_NUMBER = 64  # bits; a longer check says nothing as a number
_CHANGES = {
    Change.DIGITS_REVERSED: "σ's digits stand in the other order (ours has σ₁ as the lowest)",
    Change.BITS_REVERSED: "the bits stand in the other order (ours has the highest first)",
    Change.OTHER_SIGN: "the factors have the other sign, 1 + i·z (ours are 1 − i·z)",
    Change.FROM_ZERO: "the buckets are counted from 0 (ours from 1)",
    Change.PARITY_INCLUDED: "the last bucket is included (ours leaves it out)",
    Change.SEPARATE_BITS: "each coefficient has its own bits (ours make one number in base q)",
    Change.POWERS_OF_ALPHA: "bucket i belongs to the element α^i (in ours, to the integer i)",
}


def encoder_finding(fault: EncoderFault) -> Finding:
    """The words for one group."""
    first, wrong = fault.cases[0], len(fault.cases)
    plan, name = first.answer.plan, _part_name(first)
    where = (
        f"is in {name}" if first.part is not PartKind.END else "is that they go on after ours ends"
    )
    cases, lines = different(fault.cases)
    subject = f"the first difference {where}"
    if fault.fit and fault.fit.sure:
        changes = _changes(fault.fit, plan.levels[first.depth])
        subject = ", and ".join(change.partition(" (")[0] for change in changes)
        if first.depth:  # the levels above it are right
            subject = f"at level {plan.t - first.depth}, {subject}"
    return Finding(
        plan,
        "Encoder",
        subject,
        f"In {wrong:,} of {counted(fault.out_of, 'codeword')}, the first difference {where}.",
        _causes(fault),
        lines,
        lambda index: _explanation(cases[index], fault.fit),
    )


def _part_name(case: WrongCodeword) -> str:
    plan = case.answer.plan
    t, base = plan.t - case.depth, f"base {plan.base.letter}"
    return {
        PartKind.INFORMATION: f"the bits X{sub(t)}" if case.depth else "the information bits",
        PartKind.MARKER: f"the marker μ{sub(t)}",
        PartKind.CHECK: f"the check X{sub(t - 1)}",
        PartKind.BLOCK: f"a block of {base}",
        PartKind.BLOCK_MARKER: f"a marker between blocks of {base}",
        PartKind.BYTE_SYMBOL: f"the word of a byte in {base}",
        PartKind.CHECK_SYMBOL: f"the word of a Reed-Solomon check in {base}",
        PartKind.CLOSING_ONE: f"the closing 1 of a symbol in {base}",
        PartKind.PADDING: f"the padding of {base}",
        PartKind.END: "the end",
    }[case.part]


def _causes(fault: EncoderFault) -> tuple[str, ...]:
    case = fault.cases[0]
    plan, base = case.answer.plan, case.answer.plan.base
    if fault.fit:
        return (_convention(fault.fit, plan, case.depth),)
    if case.part is not PartKind.CHECK:
        return ()
    if plan.levels[case.depth].copies:
        causes = ["At this level σ would be no shorter than the bits, so the check is their copy."]
    else:
        causes = ["None of the usual other conventions fits all their checks at this level."]
    if check_is_encoded(plan, case.depth):
        shape = f" --byte-bits {base.shape.byte_bits} --tau {base.shape.tau}" if base.shape else ""
        causes.append(
            f"The checks were read through base {base.letter}, so that may be at fault instead. "
            f"Test it alone: zerogui vectors -k {base.k} -t {base.t} --base {base.letter} "
            f"--base-t {base.t}{shape}"
        )
    return tuple(causes)


def _changes(fit: Fit, level: Level) -> list[str]:
    ours = f"GF({level.order})" if level.t > 1 else f"mod {level.order}"
    changes = ["σ is written although it is no shorter (ours is a copy)"] if level.copies else []
    changes += [_CHANGES[change] for change in fit.convention.changes]
    return changes + _arithmetic(fit.convention.arithmetic, ours)


def _convention(fit: Fit, plan: Plan, depth: int) -> str:
    changes = _changes(fit, plan.levels[depth])
    evidence = "The one check" if fit.samples == 1 else f"Each of {fit.samples:,} different checks"
    doubt = "" if fit.sure else " With so few checks, that may be chance."
    return f"{evidence} at this level fits another convention: {', and '.join(changes)}.{doubt}"


def _arithmetic(arithmetic: Arithmetic, ours: str) -> list[str]:
    field = arithmetic.field
    if arithmetic.modulus:
        theirs, conway = (
            polynomial(field, modulus, most=len(modulus)).replace("z", "x")
            for modulus in (arithmetic.modulus, arithmetic.conway)
        )
        return [f"{ours} has the field polynomial {theirs} (ours is {conway})"]
    return [] if field.name == ours else [f"the arithmetic is {field.name} (ours is {ours})"]


def _explanation(case: WrongCodeword, fit: Fit | None) -> Explanation:
    answer = case.answer
    ours = Codeword(code_for(answer.plan.design), answer.bits)
    cursors = [Cursor(ours.steps, index) for index in case.working]
    step = address_of(cursors[-1] if cursors else Cursor(ours.steps, 0).end())
    return Explanation(
        f"Line {answer.line:,}: encode {bits(answer.bits)}",
        Alignment(ours.word, answer.codeword, None),
        ("Ours", "Theirs"),
        Layout(ours.steps),
        case.span,
        tuple(_facts(case, fit)),
        "How ours is made",
        tuple(narrate(cursor).text for cursor in cursors),
        Scenario(answer.plan.design, answer.bits, encoder=True, step=step),
    )


def _facts(case: WrongCodeword, fit: Fit | None) -> Iterator[str]:
    """Their check is read as ours would be only if it follows no other convention."""
    plan, word, span = case.answer.plan, case.answer.codeword, case.span
    if len(word) != plan.n:
        how, size = "shorter" if len(word) < plan.n else "longer", counted(len(word), "bit")
        yield f"Their codeword is {how}: it has {size}, and this design has n = {plan.n:,}."
    if case.part is PartKind.END:
        return
    is_check = case.part is PartKind.CHECK
    place = f"bit {span.stop:,}" if span.size == 1 else f"bits {span.start + 1:,} to {span.stop:,}"
    inside = "encoded in" if is_check and span.size != len(case.ours) else "at"
    ours = f"For {_part_name(case)}, {inside} {place}, ours is {bits(case.ours)}"
    if is_check and not fit and len(word) != plan.n and not check_is_encoded(plan, case.depth):
        yield f"{ours}. {_unmeasured(case)}"
        return
    yield f"{ours}, and theirs is {bits(case.theirs)}."
    if is_check and not fit and not plan.levels[case.depth].copies:
        yield _as_sigma(plan.levels[case.depth], case.ours, case.theirs)


def _unmeasured(case: WrongCodeword) -> str:
    """In a word of another length, the bits at our check's place may run into the next part."""
    plan, rest = case.answer.plan, case.answer.codeword[case.span.start :]
    unpadded = case.ours.lstrip("0") or "0"
    below = plan.levels[case.depth + 1 :]
    ends = rest.startswith(unpadded + "0" * below[0].t + "1") if below else rest == unpadded
    if ends and unpadded != case.ours:
        return f"Theirs seems to be {bits(unpadded)}: the same number without its leading zeros."
    return f"Their length is wrong, so this part cannot be cut out. It starts {bits(rest)}."


def _as_sigma(level: Level, ours: str, theirs: str) -> str:
    field = check_field(level.k, level.t)
    numbers = int(ours, 2), int(theirs, 2)
    text = ""
    if level.check_bits <= _LONGEST_NUMBER:
        text = f"As numbers, ours is {numbers[0]} and theirs is {numbers[1]}. "
    our, their = (unpacked(field, number) for number in numbers)
    if len(their) > level.t + 1:
        most = counted(level.t, "digit")
        return f"{text}Theirs is no σ: it has more than {most} in base {field.order}."
    pairs = enumerate(zip_longest(our, their, fillvalue=0))
    power, (a, b) = next((power, pair) for power, pair in pairs if pair[0] != pair[1])
    return (
        f"{text}Read as σ, ours is {polynomial(field, our)} and theirs is "
        f"{polynomial(field, their)}. The first coefficient that differs is σ{sub(power)}: ours is "
        f"{a} and theirs is {b}."
    )
