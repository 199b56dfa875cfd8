"""The algorithms as listings, and the names of their calls."""

from dataclasses import dataclass

from zerogui.codes.bases.registry import base_of
from zerogui.explain.narration import narrate
from zerogui.explain.notation import Form, sub
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import (
    blocks,
    constant_weight,
    distinct_weight,
    extract,
    identity,
    recursive,
    reed_solomon,
)
from zerogui.trace.records.common import Call, CodeCall

# In the order of each call's `lines`. {t} and {u} stand for the subscripts t and t − 1.
_TEXTS: dict[type[Call], tuple[str, ...]] = {
    recursive.Decode: (
        "δ = length of Y{t} − n",
        "give up if |δ| > t",
        "split t into τ₋ and τ₊",
        "Extract Z and Y{u} at i = k + τ₊ + 1",
        "decode Y{u} for t − 1 errors",
        "was the check corrected?",
        "if not, take X′ = Z",
        "if so, run Algorithm 1 on Z with σ̃",
        "encode X′ again",
        "accept if within distance {limit}",
    ),
    extract.Extract: (
        "go to the key index i",
        "find the first 1 from there",
        "cut after it",
        "take off the 1 and up to t zeros",
        "return Z and the rest",
    ),
    constant_weight.Decode: (
        "Δ = |Y| − ω",
        "give up if |Δ| > t",
        "split t into τ₋ and τ₊",
        "compute the σ of Ŷ",
        "subtract: σ₁ − σ̃₁",
        "divide: S = σ/σ̃",
        "Euclid, down to degree τ₊",
        "read off the locators",
        "find non-multiples of t + 1",
        "name the wrong buckets",
        "undo their errors",
        "restore the parity bucket",
        "accept if within distance {limit}",
    ),
    identity.Decode: ("accept the word if it has k bits",),
    distinct_weight.Decode: ("X′ = the number of ones", "accept if its codeword is near enough"),
    blocks.Decode: (
        "δ = length − n; give up if |δ| > t",
        "split t into τ₋ and τ₊",
        "Extract the next block",
        "run Algorithm 1 on the block",
        "read its bits",
        "encode X′ again",
        "accept if its codeword is near enough",
    ),
    reed_solomon.Decode: (
        "δ = length − n",
        "give up if |δ| > t",
        "parse the symbols by counting ones",
        "run round ξ, for ξ = 1 … τ",
        "stop at the first that succeeds",
        "otherwise give up",
    ),
    reed_solomon.Round: (
        "run Algorithm 1 on each symbol",
        "read it, or erase it",
        "count the erasures e",
        "if e ≤ t div τ, decode the symbols",
        "encode X′ again",
        "accept if its codeword is near enough",
    ),
    reed_solomon.ReedSolomon: (
        "compute the syndromes",
        "set the erasures aside",
        "run Euclid on what is left",
        "locate the wrong symbols",
        "find the error values",
        "subtract them",
    ),
    recursive.Encode: (
        "write X{t}",
        "write the marker μ{t}",
        "count the buckets V(X{t})",
        "compute their σ",
        "make the check X{u}",
        "encode X{u} for t − 1 errors",
    ),
    identity.Encode: ("write the bits as they are",),
    distinct_weight.Encode: ("write the bits", "add zeros, then ones up to their value"),
    blocks.Encode: ("write the next block", "write a marker, if more follow"),
    reed_solomon.Encode: (
        "cut the bits into bytes",
        "add the Reed-Solomon checks",
        "write each symbol's word",
        "close it with a 1",
    ),
}


@dataclass(frozen=True, slots=True)
class Line:
    name: str  # as in step addresses and breakpoints
    number: str  # the paper's, or empty under a line with the same one
    text: str
    value: str
    index: int | None  # its latest step, if it has run


def listing(cursor: Cursor, form: Form = Form.INTEGER) -> list[Line]:
    """The cursor's algorithm. Values that a loop left below the current line are not shown."""
    call, steps = cursor.frame.call, cursor.trace.steps
    latest = {steps[index].line: index for index in cursor.history()}
    t, skipped = getattr(call, "t", 0), _skipped(call)
    lines, reached, last_number = [], True, ""
    for name, pattern in zip(call.lines, _TEXTS[type(call)], strict=True):
        if name in skipped:
            continue
        index = latest.get(name) if reached else None
        value = "" if index is None else narrate(cursor.to(index), form).value
        text = pattern.format(t=sub(t), u=sub(t - 1), limit=getattr(call, "limit", ""))
        number = number_of(name)
        lines.append(Line(name, "" if number == last_number else number, text, value, index))
        reached, last_number = reached and index != cursor.index, number
    return lines


def number_of(line: str) -> str:
    """
    >>> number_of("S3.2.euclid"), number_of("S2.2.1")
    ('S3.2', 'S2.2.1')
    """
    number, _, last = line.rpartition(".")
    return number if last.isalpha() else line


def names_of(call: Call) -> tuple[str, ...]:
    """What to call a frame, from the fullest name to the shortest."""
    match call:
        case recursive.Decode():
            return f"Algorithm 4, t = {call.t}", f"t = {call.t}", str(call.t)
        case recursive.Encode():
            return f"Encode, t = {call.t}", f"t = {call.t}", str(call.t)
        case extract.Extract():
            return "Extract", "Ext", "E"
        case constant_weight.Decode():
            return "Algorithm 1", "Alg. 1", "A1"
        case reed_solomon.Round():
            return f"Round ξ = {call.number}", f"ξ = {call.number}", "ξ"
        case reed_solomon.ReedSolomon():
            return "Reed-Solomon", "RS"
        case reed_solomon.Decode():
            return f"Algorithm 2, t = {call.t}", "Algorithm 2", "Alg. 2", "S"
    assert isinstance(call, CodeCall)
    base = base_of(call)
    return f"Base {base.letter}, {base.name}", f"base {base.letter}", base.letter


def _skipped(call: Call) -> set[str]:
    """The lines that these arguments can never reach."""
    if isinstance(call, constant_weight.Decode):
        if call.field is None:
            used = {"round", "bucket", "undo"}
        elif call.t <= 1:
            used = {"sigma", "difference", "bucket", "undo"} if call.t else set()
        else:
            used = {"sigma", "divide", "euclid", "locators", "bucket", "undo"}
        return {name for name in call.lines if name.startswith("S3.2.") and name[5:] not in used}
    if isinstance(call, blocks.Decode | blocks.Encode) and call.blocks == 1:
        return {"B2", "B3"}
    return {"E3", "E4"} if isinstance(call, recursive.Encode) and call.copies else set()
