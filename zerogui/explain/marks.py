"""What a step points at in its word: the bits in play, brackets, the key index and the cut."""

from dataclasses import dataclass, replace

from zerogui.explain.listing import names_of
from zerogui.explain.notation import sub, symbol_name
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import blocks, common, constant_weight, extract, recursive, reed_solomon
from zerogui.words.span import Span


@dataclass(frozen=True, slots=True)
class Bracket:
    span: Span
    names: tuple[str, ...]  # from the fullest to the shortest


@dataclass(frozen=True, slots=True)
class Marks:
    """Positions are those of the trace's word: the received one, or the encoder's codeword."""

    focus: Span
    brackets: tuple[Bracket, ...] = ()
    key: int | None = None
    key_name: str = ""
    search: Span | None = None  # from the key index to the 1 that was found
    cut: int | None = None

    @property
    def centre(self) -> Span:
        """What to scroll to."""
        return self.search or (self.focus if self.key is None else Span(self.key, self.key + 1))


def marks_at(cursor: Cursor) -> Marks:
    call, step = cursor.frame.call, cursor.step
    match call, step:
        case extract.Extract(), _:
            return _extract_marks(cursor, call)
        case constant_weight.Decode(), _ if cursor.frame.parent:
            return replace(marks_at(cursor.caller()), focus=call.span)
        case recursive.Decode(), _:
            return _level_marks(cursor, call)
        case _, common.Written():
            return _alone(step.span, "just written", "new")
        case _, recursive.CheckHandedDown():
            return _alone(step.rest, "the check goes here", "next")
        case recursive.Encode(), _:
            return _alone(cursor.known(recursive.DataWritten).span, f"X{sub(call.t)}")
        case _, blocks.KeyIndexChosen():
            return _keyed(_alone(step.rest, "blocks still to read", "rest"), step.index)
        case _, blocks.BlockTaken() | blocks.BlockRead() | blocks.NotCorrected():
            return _alone(cursor.known(blocks.BlockTaken).span, f"block {step.block + 1}")
        case _, reed_solomon.SymbolTaken() | reed_solomon.SymbolRead():
            return _alone(cursor.known(reed_solomon.SymbolTaken).span, symbol_name(step.position))
    return _alone(call.span, *names_of(call))


def _alone(span: Span, *names: str) -> Marks:
    return Marks(span, (Bracket(span, names),))


def _keyed(marks: Marks, index: int) -> Marks:
    return replace(marks, key=marks.focus.start + index - 1, key_name=f"i = {index}")


def _level_marks(cursor: Cursor, call: recursive.Decode) -> Marks:
    step, parts = cursor.step, cursor.latest(recursive.RestHandedDown)
    if parts is None:
        name = f"Y{sub(call.t)}"
        whole = _alone(call.span, f"{name}, the word of level t = {call.t}", name)
        key = cursor.latest(recursive.KeyIndexChosen)
        return _keyed(whole, key.index) if key else whole

    rest, returned = f"Y{sub(call.t - 1)}", cursor.latest(recursive.CheckReturned)
    cor = int(bool(returned and returned.check))
    told = (f"{rest}, decoded: cor = {cor}", f"{rest}: cor = {cor}") if returned else ()
    brackets = _split(parts.head, parts.rest, f"ν{sub(call.t)}", *told, rest)
    if isinstance(step, recursive.RestHandedDown | recursive.CheckReturned):
        return Marks(parts.rest, brackets)
    return Marks(call.span if isinstance(step, recursive.Judged) else parts.head, brackets)


def _extract_marks(cursor: Cursor, call: extract.Extract) -> Marks:
    brackets = marks_at(cursor.caller()).brackets if cursor.frame.parent else ()
    marks = _keyed(Marks(call.span, brackets), call.index)
    key = call.span.start + call.index - 1
    if cursor.step.failed:
        return replace(marks, search=Span(min(key, call.span.stop), call.span.stop))
    if found := cursor.latest(extract.OneFound):
        marks = replace(marks, search=Span(key, found.position + 1))
    if cut := cursor.latest(extract.Cut):
        head, rest = Span(call.span.start, cut.position), Span(cut.position, call.span.stop)
        halves = Bracket(head, ("Z and the marker", "Z′")), Bracket(rest, ("the rest", "Y′"))
        marks = replace(marks, cut=cut.position, brackets=halves)
        if removed := cursor.latest(extract.MarkerRemoved):
            head = Span(head.start, removed.marker.start)
            marks = replace(marks, brackets=_split(head, rest, "ν", "the rest", "Y′"))
    return marks


def _split(head: Span, rest: Span, marker: str, *rest_names: str) -> tuple[Bracket, ...]:
    return (
        Bracket(head, ("Z",)),
        Bracket(Span(head.stop, rest.start), (marker,)),
        Bracket(rest, rest_names),
    )
