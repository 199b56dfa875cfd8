"""Why this verdict? The few steps that lead from the decisive cause to the end of a decode."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from zerogui.explain.algorithms.common.narration import code_word, gives_up, subject
from zerogui.explain.algorithms.reed_solomon.rounds import outer_decode
from zerogui.explain.diagnosis import what_happened
from zerogui.explain.narration import Context, narrate
from zerogui.explain.notation import counted, errors_of, joined, some, sub, symbol_name, value_of
from zerogui.explain.verdict import verdict_of
from zerogui.lab.outcome import Outcome
from zerogui.lab.truth import Truth
from zerogui.scenario.run import Run
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import common, constant_weight, recursive, reed_solomon
from zerogui.trace.records.common import CodeCall

_MOST_ALIKE = 3  # more links of one kind are folded
_MOST_BUCKETS = 3


@dataclass(frozen=True, slots=True)
class Link:
    """One step on the way to the verdict."""

    index: int  # of the decoder's step
    level: int
    text: str
    decisive: bool = False  # the decode fails because of this step


@dataclass(frozen=True, slots=True)
class TwoDistances:
    """A miscorrection: the received word is nearer to another codeword than to the sent one."""

    sent: str  # the information of each codeword
    decoded: str
    from_sent: int | None  # None: the numbers of ones differ
    to_decoded: int

    @property
    def text(self) -> str:
        """The two distances in a sentence."""
        sent = "no number of 0-errors" if self.from_sent is None else _errors(self.from_sent)
        return (
            f"The received word is {sent} from the sent codeword, and "
            f"{some(self.to_decoded, 'error')} from the decoded one."
        )


@dataclass(frozen=True, slots=True)
class Chain:
    """The links are in the order of their steps, and the last is the decode's last step."""

    links: tuple[Link, ...]
    source: str  # says whether the links use the sent word
    distances: TwoDistances | None

    def next_link(self, index: int | None, direction: int = 1) -> Link:
        """The link after, or before, the one at that step. From any other step, the first."""
        places = [link.index for link in self.links]
        if index not in places:
            return self.links[0]
        return self.links[(places.index(index) + direction) % len(places)]


def chain_of(run: Run) -> Chain:
    """With no slip to blame, the chain holds only what the decoder itself can know."""
    end = Cursor(run.trace.tree, 0).end()
    if run.truth and run.truth.cause:
        links = _from_slip(end.to(run.truth.cause.index), run.truth)
    else:
        links = _as_the_decoder_sees_it(end)
    if run.sent is None:
        source = "The sent word is unknown, so this is what the decoder can know."
    elif run.truth is None:
        source = verdict_of(run).promise
    elif run.truth.cause:
        source = "This uses the sent word, which the decoder never sees."
    else:
        source = "The decoder knows all this, and the sent word shows that its result is right."
    return Chain(tuple(links), source, _distances(run))


def _distances(run: Run) -> TwoDistances | None:
    result = run.trace.result
    if run.outcome is not Outcome.MISCORRECTED:
        return None
    from_sent = run.damage.errors if run.damage else None
    return TwoDistances(run.data or "", result.data or "", from_sent, result.errors or 0)


def _from_slip(slip: Cursor, truth: Truth) -> list[Link]:
    """The slip, how each level from there outwards ends, and the outermost level's work."""
    frames = [frame for frame in slip.frame.stack if isinstance(frame.call, CodeCall)]
    innermost, *outer = (slip.to(frame.stop - 1) for frame in reversed(frames))
    if outer:
        links = [_ending(innermost, truth)]
        if len(outer) > 1 and outer[0].latest(recursive.HeadKept):
            links += _head_kept(outer[0], truth)  # a lost check alone would do no harm
        links += _outwards(outer, truth)
    else:
        links = [*_check(innermost, truth), *_outwards([innermost], truth)]
    later = [link for link in links if link.index > slip.index]
    return [replace(_link(slip, _cause(slip, truth)), decisive=True), *later]


def _as_the_decoder_sees_it(end: Cursor) -> list[Link]:
    """A lost check matters only if the level that needed it gives up too."""
    levels = [end]
    while levels[0].step.failed and levels[0].latest(recursive.HeadKept):
        levels[:0] = _inner_end(levels[0])
    innermost, *outer = levels
    links = [] if isinstance(innermost.step, common.DeadEnd) else _check(innermost, None)
    links += [*_work(innermost, None), _ending(innermost, None), *_outwards(outer, None)]
    decisive = end.step.failed and end.to(links[0].index).step.failed
    return [replace(links[0], decisive=decisive), *links[1:]]


def _outwards(ends: list[Cursor], truth: Truth | None) -> list[Link]:
    """`ends` are the last steps of some levels, out to the outermost."""
    if not ends:
        return []
    between = [_ending(end, truth) for end in ends[:-1]]
    lack = "each with a wrong check or none" if truth else "each without its check"
    folded = _folded(between, f"The next {len(between) - 1} levels fail in turn, {lack}.", 0)
    return [*folded, *_work(ends[-1], truth), _ending(ends[-1], truth)]


def _folded(links: list[Link], text: str, kept: int) -> list[Link]:
    """Many links as the first `kept`, one that stands for the others, and the last."""
    if len(links) < kept + _MOST_ALIKE:
        return links
    return [*links[:kept], replace(links[kept], text=text), links[-1]]


def _cause(slip: Cursor, truth: Truth) -> str:
    """A level that is given the right bits fails only if they hold more errors than its t."""
    level, at = slip.within(CodeCall), Context(slip)
    how, is_last = what_happened(slip, truth), slip.index == level.frame.stop - 1
    if is_last and slip.step.failed:
        how = f"{how} {gives_up(at)}"
    if level.frame.parent is None:
        return how
    if is_last and not slip.step.failed:
        how = _ending(slip, truth).text
    there, total, t = truth.errors_of_level(slip), truth.errors_of_level(slip.start()), at.code.t
    share = f"{there} of the {total}" if there < total else "Both" if total == 2 else f"All {total}"
    return (
        f"{share} errors fell in the check of Z{sub(t + 1)}, which can take "
        f"{f'only {t}' if t else 'none'}. {how}"
    )


def _inner_end(end: Cursor) -> list[Cursor]:
    """The last step of the level below, if there is one and it was called."""
    returned = end.latest(recursive.CheckReturned) and end.visit(recursive.CheckReturned.line)
    return [returned.back()] if returned else []


def _check(end: Cursor, truth: Truth | None) -> list[Link]:
    return [_ending(inner, truth) for inner in _inner_end(end)]


def _ending(end: Cursor, truth: Truth | None) -> Link:
    """How a level ends."""
    step, at = end.step, Context(end)
    if step.failed:
        return _link(end, narrate(end).text)
    data, apart = end.known(common.Estimated).data, getattr(step, "distance", 0)
    near = f"{_errors(apart)} from {code_word(at)}" if apart else f"exactly {code_word(at)}"
    if end.frame.parent is None:
        return _link(end, f"The last test passes: the result's codeword is {near}.")
    check, sent = value_of(data), truth.encoder_of(end).data if truth else data
    if sent == data:
        return _link(
            end, f"Level t = {at.code.t} accepts the check {check}. Its codeword is {near}."
        )
    other = "Another check was sent."
    if value_of(sent) != check:  # long numbers are shortened, and may then look alike
        other = f"The sent one is {value_of(sent)}."
    return _link(end, f"So level t = {at.code.t} accepts the check {check}. {other}")


def _work(end: Cursor, truth: Truth | None) -> list[Link]:
    """What a level or base code does to its own bits, as far as that decides how it ends."""
    if end.latest(recursive.HeadKept):
        return list(_head_kept(end, truth))
    frames = (frame for frame in end.trace.frames if frame.parent is end.frame)
    calls = (end.to(frame.stop - 1) for frame in frames if not isinstance(frame.call, CodeCall))
    is_stuck, links = isinstance(end.step, common.DeadEnd), []
    for last in (call for call in calls if call.step.failed == is_stuck):
        if isinstance(last.frame.call, reed_solomon.Round):
            links.append(_link(last, _round(last)))
        elif is_stuck:
            links.append(_link(last, narrate(last).text))
        elif isinstance(last.step, constant_weight.Judged) and (text := _correction(last)):
            links.append(_link(last, text))
    others = "rounds fail as well" if is_stuck else "blocks are changed as well"
    return _folded(links, f"{len(links) - 2} more {others}.", 1)


def _head_kept(end: Cursor, truth: Truth | None) -> Iterator[Link]:
    kept = end.visit(recursive.HeadKept.line) or end
    text = f"With no check, {subject(Context(kept))} is taken as it is"
    if truth is None:
        if not isinstance(end.step, recursive.WrongSize):  # which says the same
            yield _link(kept, f"{text}.")
    elif (found := truth.errors_of_piece(kept)) is None:
        yield _link(kept, f"{text}, although it was cut wrongly.")
    else:
        has = errors_of(insertion=found[0], deletion=found[1])
        yield _link(kept, f"{text}, but it has {has}." if any(found) else f"{text}.")


def _correction(last: Cursor) -> str:
    """What Algorithm 1 changes. It is nothing to speak of if it leaves a block alone."""
    name, moves = subject(Context(last)), last.known(constant_weight.ParityRestored).moves
    returned = last.caller().latest(recursive.CheckReturned)
    check = f"the check {value_of(returned.check)}" if returned and returned.check else ""
    if not moves:
        return check and f"{name} fits {check} as it is."
    changes = [
        f"{'adds' if zeros > 0 else 'takes'} {counted(abs(zeros), 'zero')} "
        f"{'to' if zeros > 0 else 'from'} bucket {bucket}"
        for bucket, zeros in moves
    ]
    if len(moves) > _MOST_BUCKETS:
        changes = [f"changes {len(moves)} buckets"]
    return f"{check and f'To fit {check}, '}Algorithm 1 {joined(changes)} of {name}."


def _round(last: Cursor) -> str:
    reads, outer = last.so_far(reed_solomon.SymbolRead), outer_decode(last, last)
    located = outer.latest(reed_solomon.ErrorsLocated) if outer else None
    doings = {
        "changes zeros in {}": [read.position for read in reads if read.errors],
        "erases {}": [read.position for read in reads if read.value is None],
        "takes {} to be wrong": located.positions if located else [],
    }
    done = [
        words.format(joined([symbol_name(place) for place in places], 4))
        for words, places in doings.items()
        if places
    ]
    number = last.call(reed_solomon.Round).number
    text = f"Round {number} {', and '.join(done) or 'reads every symbol as it came'}."
    return f"{text} {narrate(last).text}" if last.step.failed else text


def _link(at: Cursor, text: str) -> Link:
    return Link(at.index, at.call(CodeCall).t, text)


def _errors(count: int) -> str:
    return counted(count, "error")
