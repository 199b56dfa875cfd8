"""Which piece is in play: a level's information, a block or a symbol.

A piece is the part of a word that one run of Algorithm 1 corrects. A code that has pieces
registers the steps that work on one with `piece_in`.
"""

from dataclasses import dataclass, replace
from functools import singledispatch

from zerogui.algebra.fields import Field
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import blocks, constant_weight, extract, recursive, reed_solomon
from zerogui.trace.records.common import Call
from zerogui.words.span import Span


@dataclass(frozen=True, slots=True)
class Piece:
    """One piece of a level or base code, as far as it is known at a step."""

    number: int  # from 0 within its code; a level has only one
    span: Span | None  # None until the decoder has cut it out
    field: Field | None = None  # the field of its buckets, if the code itself works with them


def piece_at(cursor: Cursor) -> Piece | None:
    """The piece that the step works on, or None if it is about the code's whole word."""
    return piece_in(cursor.frame.call, cursor)


def correction_at(cursor: Cursor) -> Cursor | None:
    """Where Algorithm 1 stands on the piece in play, or where it ended. None before it starts."""
    if isinstance(cursor.frame.call, constant_weight.Decode):
        return cursor
    piece = piece_at(cursor)
    for index in cursor.history()[-2:] if piece else ():
        before = cursor.to(index - 1)
        call = before.frame.call
        is_ours = before.frame.parent is cursor.frame and piece and call.span == piece.span
        if is_ours and isinstance(call, constant_weight.Decode):
            return before
    return None


@singledispatch
def piece_in(call: Call, cursor: Cursor) -> Piece | None:
    """`piece_at`, for a cursor that stands in `call`."""
    return None


@piece_in.register
def _(call: constant_weight.Decode, cursor: Cursor) -> Piece | None:
    return piece_at(cursor.caller()) if cursor.frame.parent else Piece(0, call.span, call.field)


@piece_in.register
def _(call: extract.Extract, cursor: Cursor) -> Piece | None:
    piece, step = piece_at(cursor.caller()) if cursor.frame.parent else None, cursor.step
    return replace(piece, span=step.head) if piece and isinstance(step, extract.Returned) else piece


@piece_in.register
def _(call: recursive.Decode, cursor: Cursor) -> Piece:
    parts = cursor.latest(recursive.RestHandedDown)
    return Piece(0, parts.head if parts else None, call.field)


@piece_in.register
def _(call: recursive.Encode, cursor: Cursor) -> Piece:
    return Piece(0, cursor.known(recursive.DataWritten).span, call.field)


@piece_in.register
def _(call: blocks.Decode | blocks.Encode, cursor: Cursor) -> Piece | None:
    match step := cursor.step:
        case blocks.KeyIndexChosen() | blocks.NotSplit():
            return Piece(step.block, None)
        case blocks.BlockTaken() | blocks.BlockRead() | blocks.NotCorrected():
            return Piece(step.block, cursor.known(blocks.BlockTaken).span)
        case blocks.BlockWritten():
            return Piece(step.block, step.span)
    return None


@piece_in.register
def _(call: reed_solomon.Round | reed_solomon.Encode, cursor: Cursor) -> Piece | None:
    match step := cursor.step:
        case reed_solomon.SymbolTaken() | reed_solomon.SymbolRead():
            return Piece(step.position, cursor.known(reed_solomon.SymbolTaken).span)
        case reed_solomon.SymbolWritten():
            return Piece(step.position, step.span)
    return None
