"""A decode written out as a student would write it, under the step names of `export.method`."""

from collections.abc import Iterator
from dataclasses import replace

from zerogui.algebra.fields import Field
from zerogui.algebra.polynomials import Polynomial
from zerogui.algebra.sigma import sigma_of
from zerogui.codes.design import Base
from zerogui.codes.sigma_code import packed
from zerogui.explain.narration import narrate
from zerogui.explain.notation import counted, factor, listed, minus, polynomial, sub
from zerogui.explain.table import table_of
from zerogui.explain.working import working_table
from zerogui.export.article import Bits, Block, Heading, Paragraph
from zerogui.export.rules import place_values
from zerogui.scenario.run import Run
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import common, constant_weight, recursive
from zerogui.words.buckets import buckets_of, with_changes

_INDENT = " "  # a tag that prints nothing


def worth_as_example(run: Run) -> int:
    """How much of the method a run shows; 0 if it cannot serve, since some step gives up."""
    trace = run.trace.tree
    if any(step.failed for step in trace.steps) or run.trace.result.data != run.data:
        return 0
    named = [
        (frame, step.change > 0)
        for step, frame in zip(trace.steps, trace.frame_of, strict=True)
        if isinstance(step, constant_weight.BucketNamed)
        if not (frame.parent and getattr(frame.parent.call, "copies", False))  # by hand, not done
    ]
    return 1 + len(set(named)) + len({lost for _, lost in named})


def worked_example(run: Run) -> Iterator[Block]:
    """Of a run that has some `worth_as_example`."""
    yield Heading("A worked example")
    yield Bits(run.received)
    yield from _decode(run, Cursor(run.trace.tree, 0).end())


def worked_encoding(run: Run) -> Iterator[Block]:
    """The encoder's steps, from the information to the codeword."""
    assert run.encoding is not None
    yield Paragraph(f"The information is {run.data}.", leads_on=True)
    for index in range(len(run.encoding)):
        told = narrate(Cursor(run.encoding, index))
        yield _step(told.title, told.text)
    yield Paragraph(f"The codeword is {run.sent}.")


def buckets_text(word: str) -> str:
    """All of a word's buckets, as a list."""
    return listed(buckets_of(word).tolist(), most=len(word) + 1)


def _decode(run: Run, last: Cursor) -> Iterator[Block]:
    """`last` is the last step of a level, or of the base."""
    call = last.call(common.CodeCall)
    word, is_level = call.span.of(run.received), isinstance(call, recursive.Decode)
    name = f"Level t = {call.t}" if is_level else f"Base {run.plan.base.letter}"
    yield Paragraph("", f"{name}, with the word {word}", colour="accent", leads_on=True)
    if is_level:
        yield from _level(run, last, word)
    else:
        yield from _base(run.plan.base, last, word)
    if judged := last.latest(common.Judged):
        data, codeword = last.known(common.Estimated).data, (run.sent or "")[-call.n :]
        result = "result" if last.frame.parent else "information"
        yield _step(
            "Errors" if judged.limit is None else "Last test",
            f"The codeword of {data} is {codeword}. It has the buckets {buckets_text(codeword)}, "
            f"and the word has {buckets_text(word)}. The distance is {judged.distance}, and the "
            f"{result} is {data}.",
        )


def _level(run: Run, last: Cursor, word: str) -> Iterator[Block]:
    call, parts = last.call(recursive.Decode), last.known(recursive.RestHandedDown)
    head, check = parts.head.of(run.received), last.known(recursive.CheckReturned).check or ""
    key, plus = last.known(recursive.KeyIndexChosen).index, last.known(common.BudgetSplit).plus
    yield _length(len(word), call.n, last.known(common.BudgetSplit))
    yield _step(
        "Cut",
        f"The first 1 at or after bit {call.k} + {plus} + 1 = {key} is bit "
        f"{parts.rest.start - call.span.start}. Removing "
        f"{run.received[parts.head.stop : parts.rest.start]} leaves Z = "
        f"{head or 'the empty word'}, with the buckets {buckets_text(head)}.",
    )
    yield from _decode(run, _called(last, common.CodeCall) or last)
    yield Paragraph("", f"Back in level t = {call.t}", colour="accent", leads_on=True)
    if call.copies:
        yield _step("Check", f"The check is a copy, so X = {check}.")
        return
    mending = _algorithm_1(last) or last
    yield from (_by_difference if call.t == 1 else _by_euclid)(mending, call.field, head, check)
    yield _mend(mending, head)


def _by_difference(last: Cursor, field: Field, head: str, check: str) -> Iterator[Block]:
    zeros, q = buckets_of(head)[:-1].tolist(), field.order
    terms = " + ".join(f"{a}·{count}" for a, count in enumerate(zeros, start=1) if count) or "0"
    sent, found = int(check, 2), packed(field, last.known(constant_weight.SigmaComputed).sigma)
    yield _step(
        "Fingerprints",
        f"The check {check} gives σ̃₁ = {sent}. Z has σ₁ = −({terms}) = {found} mod {q}.",
    )
    d, named = (found - sent) % q, last.latest(constant_weight.BucketNamed)
    if named is None:
        meaning = "No bucket is named."
    elif named.change > 0:
        meaning = f"Z is shorter than k bits, so bucket {d} has lost a zero."
    else:
        meaning = f"Z is not shorter than k bits, so bucket {q} − {d} = {q - d} has one too many."
    yield _step("Difference", f"d = {found} − {sent} = {d} mod {q}. {meaning}")


def _by_euclid(last: Cursor, field: Field, head: str, check: str) -> Iterator[Block]:
    call, zeros = last.call(constant_weight.Decode), buckets_of(head)[:-1]
    digits = _terms(call.sigma, call.t)[1:]
    number = " + ".join(f"{field.order**i}·{c}" if i else str(c) for i, c in enumerate(digits))
    text = (
        f"The check {check} is {int(check, 2)} = {number}, so σ̃ = {polynomial(field, call.sigma)}. "
        f"In {field.name}, Z has σ = "
        f"{polynomial(field, last.known(constant_weight.SigmaComputed).sigma)}:"
    )
    yield replace(_step("Fingerprints", text), leads_on=True)
    products = [
        (
            str(a),
            str(count),
            factor(field, a),
            polynomial(field, sigma_of(field, zeros[:a], call.t)),
        )
        for a, count in enumerate(zeros.tolist(), start=1)
        if count
    ]
    yield table_of("", ("bucket", "zeros", "factor of each", "product so far"), products)

    yield _divide(last, field)
    budget = last.known(constant_weight.BudgetSplit)
    text = f"Z alone has δ = {minus(budget.delta)}, so stop at degree τ₊ = {budget.plus} or less."
    yield replace(_step("Euclid", text), leads_on=True)
    yield replace(working_table(last), title="", current=None)
    yield _locators(last, field)


def _divide(last: Cursor, field: Field) -> Paragraph:
    call, series = (
        last.call(constant_weight.Decode),
        last.known(constant_weight.SigmasDivided).series,
    )
    sigma = last.known(constant_weight.SigmaComputed).sigma
    found, sent, s = (_terms(each, call.t) for each in (sigma, call.sigma, series))
    sums = (
        f"S{sub(i)} = {found[i]} − {sent[i]}"
        + "".join(f" − {sent[i - j]}·{s[j]}" for j in range(1, i))
        + f" = {s[i]}"
        for i in range(1, call.t + 1)
    )
    return _step("Divide", f"{', '.join(sums)}. So S = {polynomial(field, series)}.")


def _terms(a: Polynomial, t: int) -> Polynomial:
    """With its zero coefficients, up to z^t."""
    return (*a, *[0] * t)[: t + 1]


def _locators(last: Cursor, field: Field) -> Paragraph:
    found, rows = last.known(constant_weight.LocatorsFound), last.so_far(common.EuclidRow)
    sentences = [f"Divide by {rows[-1].cofactor[0] if rows else 1}."]
    for name, locator, sign, fault in (
        ("remainder", found.insertions, -1, "a zero too many in"),
        ("cofactor", found.deletions, 1, "a lost zero in"),
    ):
        named = last.so_far(constant_weight.BucketNamed)
        buckets = [step.bucket for step in named for _ in range(sign * step.change)]
        factors = "".join(f"({factor(field, bucket)})" for bucket in buckets)
        faults = " and ".join(f"{fault} bucket {bucket}" for bucket in buckets)
        meaning = f" = {factors}: {faults}" if buckets else ", which names no bucket"
        sentences.append(f"The {name} becomes {polynomial(field, locator)}{meaning}.")
    return _step("Locators", " ".join(sentences))


def _base(base: Base, last: Cursor, word: str) -> Iterator[Block]:
    data, mending = last.known(common.Estimated).data, _algorithm_1(last)
    if base.letter == "I":
        yield _step("Read", f"It has k = {counted(base.k, 'bit')}, so the result is {data}.")
    elif mending is None:
        yield _step("Count", f"It has {counted(word.count('1'), 'one')}: in binary, {data}.")
    else:
        yield _length(len(word), base.n, mending.known(common.BudgetSplit))
        zeros = buckets_of(word).tolist()
        changes = "; ".join(
            f"bucket {step.bucket} goes from {(y := zeros[step.bucket - 1])} to {y + step.change}"
            for step in mending.so_far(constant_weight.BucketNamed)
        )
        yield _step("Round", f"The buckets are {buckets_text(word)}: {changes or 'none changes'}.")
        yield _mend(mending, word)
        if base.letter == "M":
            places = zip(place_values(base), _mended(mending, word), strict=True)
            total = " + ".join(str(value) for value, bit in places if bit == "1") or "0"
            yield _step("Read", f"The ones are worth {total} = {int(data, 2)}, which is {data}.")
        else:
            yield _step("Read", f"One bit from each group gives {data}.")


def _length(size: int, n: int, budget: common.BudgetSplit) -> Paragraph:
    delta = f"δ = {size} − {n} = {minus(budget.delta)}"
    return _step("Length", f"{delta}, so τ₋ = {budget.minus} and τ₊ = {budget.plus}.")


def _mend(last: Cursor, word: str) -> Paragraph:
    mended, parity = _mended(last, word), last.known(constant_weight.ParityRestored).parity
    return _step(
        "Mend",
        f"For {counted(len(mended), 'bit')} in all, the parity bucket must hold {parity}. The "
        f"buckets {buckets_text(mended)} make the word {mended}.",
    )


def _mended(last: Cursor, word: str) -> str:
    return with_changes(word, last.known(constant_weight.ParityRestored).moves)


def _algorithm_1(last: Cursor) -> Cursor | None:
    return _called(last, constant_weight.Decode)


def _called(last: Cursor, kind: type[common.Call]) -> Cursor | None:
    """The last step of the call of that kind that this frame makes."""
    calls = (f for f in last.trace.frames if f.parent is last.frame and isinstance(f.call, kind))
    return next((last.to(frame.own[-1]) for frame in calls), None)


def _step(name: str, text: str) -> Paragraph:
    return Paragraph(text, f"{name}.", _INDENT)
