"""The Decoded row: the information as far as it has been recovered, and in the end the answer."""

from dataclasses import dataclass, field
from functools import singledispatch

import numpy as np
from numpy.typing import NDArray

from zerogui.explain.notation import counted
from zerogui.lab.damage import Damage, damage_between
from zerogui.scenario.run import Run
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import recursive
from zerogui.trace.records.common import Call, Estimated

UNKNOWN = " "  # in `Decoded.bits`


@dataclass(frozen=True, slots=True)
class Decoded:
    """Positions are those of the k information bits."""

    size: int
    bits: str = ""  # may stop short, and may hold UNKNOWN
    notes: tuple[str, ...] = ()  # from the fullest to the shortest
    ink: str = "muted"
    mended: Damage = field(default_factory=Damage)  # the errors that the decoder took out
    wrong: tuple[int, ...] = ()  # only the sent word tells these
    refused: bool = False  # the decode has ended, and returned nothing


def decoded_at(cursor: Cursor, run: Run, as_text: bool = False) -> Decoded:
    """With `as_text` the notes spell the answer as UTF-8."""
    k, outermost = run.plan.k, cursor.latest_in(cursor.trace.frames[0])
    if cursor.at_end:
        data = run.trace.data
        if data is None:
            notes = ("nothing returned: the errors were detected", "nothing returned")
            return Decoded(k, notes=notes, ink="warning", refused=True)
        return _answer(run, data, _mended(outermost, run, data), as_text)
    estimate = outermost.latest(Estimated)
    bits = estimate.data if estimate else recovered(outermost.frame.call, outermost, cursor)
    if not bits.strip(UNKNOWN):
        return Decoded(k, notes=("fills in as the information is recovered", "not yet"))
    notes = ("an estimate, until the last test accepts it", "an estimate")
    return Decoded(k, bits, notes, mended=_mended(outermost, run, bits))


@singledispatch
def recovered(call: Call, last: Cursor, now: Cursor) -> str:
    """What the outermost call, whose own latest step is `last`, has before it has an estimate."""
    return ""


def _answer(run: Run, data: str, mended: Damage, as_text: bool) -> Decoded:
    wrong = _differences(data, run.data) if run.data is not None else ()
    if wrong:
        mark, ink = "✗", "bad"
        note = f"{counted(len(wrong), 'bit')} wrong, which only the sent word shows"
    else:
        mark, ink = "✓", "good"
        done = mending(mended.errors, is_sure=run.data is not None)
        note = f"{done} here" if mended.errors else "the information"
    notes: tuple[str, ...] = (f"{mark} {note}", f"{mark} {note.partition(',')[0]}", mark)
    if as_text:
        quoted = f"“{text_of(data)}”"
        notes = (f"{quoted}   {notes[0]}", f"{quoted}   {mark}", *notes)
    return Decoded(len(data), data, notes, ink, mended, wrong)


def mending(zeros: int, is_sure: bool) -> str:
    """Only the sent word tells that the zeros which were changed were the errors."""
    return f"{counted(zeros, 'error')} mended" if is_sure else f"{counted(zeros, 'zero')} changed"


def text_of(bits: str) -> str:
    """Bits as UTF-8, with � for whatever is no printable character.

    >>> text_of("0100100001101001"), text_of("0000000011111111")
    ('Hi', '��')
    """
    text = np.packbits(_array(bits) == ord("1")).tobytes().decode(errors="replace")
    return "".join(character if character.isprintable() else "�" for character in text)


def _differences(one: str, other: str) -> tuple[int, ...]:
    return () if one == other else tuple((_array(one) != _array(other)).nonzero()[0].tolist())


def _array(bits: str) -> NDArray[np.uint8]:
    return np.frombuffer(bits.encode("ascii"), dtype=np.uint8)


def _mended(outermost: Cursor, run: Run, data: str) -> Damage:
    """From `data` to Z. A run's zeros are all alike, so the true places are used if they fit."""
    parts = outermost.latest(recursive.RestHandedDown)
    if parts is None:
        return Damage()
    head, k = parts.head.of(run.received), len(data)
    if run.damage:
        inserted, deleted = run.damage.inserted, run.damage.deleted
        true = Damage(tuple(g for g in inserted if g <= k), tuple(p for p in deleted if p < k))
        if data == run.data and true.applied(data) == head:
            return true
    return damage_between(data, head) or Damage()
