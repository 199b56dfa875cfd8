"""Sends a message row by row: with no code, with a Reed-Solomon code, and with this code.

All three meet the same strikes of the channel, and every receiver is told where a row ends.
"""

from collections.abc import Callable
from dataclasses import dataclass
from random import Random
from typing import Protocol

from zerogui.algebra.fields import finite_field
from zerogui.algebra.reed_solomon import ReedSolomon
from zerogui.codes.code import code_for
from zerogui.codes.design import Design
from zerogui.errors import whole_number
from zerogui.lab.messages import Message
from zerogui.lab.noise import Arrival, Noise, strikes, through
from zerogui.lab.outcome import Outcome
from zerogui.words.buckets import bits_of

LARGEST_T = 16  # the Reed-Solomon code of a picture's row must stay within 255 bytes
# One error in so many bits is about one and a half in a row.
USUAL_FOR_PICTURE, USUAL_FOR_TEXT = 1000, 200


@dataclass(frozen=True, slots=True)
class Setup:
    """All that decides a transmission."""

    message: Message
    noise: Noise = Noise.ZERO
    one_in: int = USUAL_FOR_PICTURE  # the channel strikes one bit in so many; 0 for never
    t: int = 4
    seed: int = 1

    @property
    def design(self) -> Design:
        """This code, for one row."""
        return Design(8 * self.message.row_bytes, self.t)


@dataclass(frozen=True, slots=True)
class SentRow:
    """One row under one scheme. After a decoder gives up, `shown` is the row as it arrived."""

    sent: str
    arrival: Arrival
    shown: bytes
    outcome: Outcome

    @property
    def wrong_bytes(self) -> int:
        """How many bytes of the sent word arrive changed, before any decoding."""
        size = -(-len(self.sent) // 8)
        pairs = zip(bytes_of(self.sent, size), bytes_of(self.arrival.word, size), strict=True)
        return sum(sent != arrived for sent, arrived in pairs)


@dataclass(frozen=True, slots=True)
class Delivery:
    """The whole message under one scheme."""

    extra_bits: int  # in each row
    mends: int  # wrong bytes for Reed-Solomon, 0-errors for this code
    rows: tuple[SentRow, ...]

    def count(self, outcome: Outcome) -> int:
        """How many rows ended that way."""
        return sum(row.outcome is outcome for row in self.rows)


@dataclass(frozen=True, slots=True, repr=False)
class Transmission:
    """A setup, carried out."""

    setup: Setup
    uncoded: Delivery
    reed_solomon: Delivery
    this_code: Delivery

    @property
    def deliveries(self) -> tuple[Delivery, Delivery, Delivery]:
        """In the order of the panels."""
        return self.uncoded, self.reed_solomon, self.this_code


def transmit(setup: Setup, checkpoint: Callable[[], None] = lambda: None) -> Transmission:
    """Every row is encoded, damaged and decoded. `checkpoint` is called before each."""
    whole_number("t", setup.t, 1, LARGEST_T)
    size, ours = setup.message.row_bytes, _ThisCode(setup.design)
    schemes = _NoCode(size), _ByteCode(size, ours.extra_bits), ours
    return Transmission(setup, *(_deliver(setup, scheme, checkpoint) for scheme in schemes))


def bits_in(row: bytes) -> str:
    """Eight bits for each byte."""
    return bits_of(int.from_bytes(row), 8 * len(row))


def bytes_of(word: str, size: int) -> bytes:
    """The first `size` bytes of a word. A short word is padded with zeros."""
    return int(word[: 8 * size].ljust(8 * size, "0"), 2).to_bytes(size)


class _Scheme(Protocol):
    extra_bits: int
    mends: int

    def encode(self, row: bytes) -> str: ...

    def decode(self, word: str) -> bytes | None:
        """None if the receiver knows that the row is wrong."""


class _NoCode:
    """Even with no code, a receiver notices a row of the wrong length."""

    def __init__(self, size: int) -> None:
        self._size, self.extra_bits, self.mends = size, 0, 0

    def encode(self, row: bytes) -> str:
        return bits_in(row)

    def decode(self, word: str) -> bytes | None:
        return bytes_of(word, self._size) if len(word) == 8 * self._size else None


class _ByteCode:
    """Reed-Solomon over GF(256), with `least_bits` of checks rounded up to pairs of bytes."""

    def __init__(self, size: int, least_bits: int) -> None:
        self._size, self.mends = size, -(-least_bits // 16)
        self.extra_bits = 16 * self.mends
        self._code = ReedSolomon(finite_field(256), size + 2 * self.mends, 2 * self.mends)

    def encode(self, row: bytes) -> str:
        return bits_in(bytes(self._code.encode(row)))

    def decode(self, word: str) -> bytes | None:
        symbols = self._code.decode(bytes_of(word, self._code.length)).symbols
        return None if symbols is None else bytes(symbols[: self._size])


class _ThisCode:
    def __init__(self, design: Design) -> None:
        self._code = code_for(design)
        self.extra_bits, self.mends = self._code.n - design.k, design.t

    def encode(self, row: bytes) -> str:
        return self._code.encode(bits_in(row))

    def decode(self, word: str) -> bytes | None:
        data = self._code.decode(word).data
        return None if data is None else bytes_of(data, len(data) // 8)


def _deliver(setup: Setup, scheme: _Scheme, checkpoint: Callable[[], None]) -> Delivery:
    rows = []
    for number, row in enumerate(setup.message.rows):
        checkpoint()
        sent = scheme.encode(row)
        struck = strikes(len(sent), setup.one_in, Random(f"{setup.seed} {number}"))
        arrival = through(setup.noise, sent, struck)
        decoded = scheme.decode(arrival.word)
        if decoded is None:  # each scheme is systematic, so the row stands at the front
            rows.append(SentRow(sent, arrival, bytes_of(arrival.word, len(row)), Outcome.DETECTED))
        else:
            outcome = Outcome.CORRECTED if decoded == row else Outcome.MISCORRECTED
            rows.append(SentRow(sent, arrival, decoded, outcome))
    return Delivery(scheme.extra_bits, scheme.mends, tuple(rows))
