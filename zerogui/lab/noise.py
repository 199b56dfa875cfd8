"""Channels that strike each bit of a word with the same small chance."""

from dataclasses import dataclass
from enum import Enum
from random import Random

import numpy as np

from zerogui.lab.damage import Damage


class Noise(Enum):
    """What happens where the channel strikes."""

    ZERO = "zero"  # a zero is inserted, or the next zero is lost
    STICKY = "sticky"  # a symbol on the line is read twice, or missed if it repeats the last
    FLIP = "flip"  # the bit is inverted


@dataclass(frozen=True, slots=True)
class Arrival:
    """A word after the channel. Two slips that cancel in one run of zeros count as no error."""

    word: str
    errors: int
    damage: Damage | None  # None for flipped bits, which are not 0-errors


def strikes(length: int, one_in: int, rng: Random) -> list[tuple[int, bool]]:
    """Each position that is struck, with a fair coin. `one_in` = 0 strikes none.

    From equal `rng`, a longer word or a higher rate has all the same strikes, and more.
    """
    draws = np.frombuffer(rng.randbytes(4 * length), dtype="<u4")
    struck = (draws >> 1 < (1 << 31) / one_in).nonzero()[0].tolist() if one_in else []
    return [(position, bool(draws[position] & 1)) for position in struck]


def through(noise: Noise, word: str, struck: list[tuple[int, bool]]) -> Arrival:
    """What arrives of `word`. The coin asks for a deletion; where none can be, a zero is added.

    >>> through(Noise.ZERO, "1101", [(0, True)]).word
    '111'
    """
    if noise is Noise.FLIP:
        bits = list(word)
        for position, _ in struck:
            bits[position] = "1" if word[position] == "0" else "0"
        return Arrival("".join(bits), len(struck), None)

    damage = Damage()
    for position, deletes in struck:
        if noise is Noise.STICKY:  # the symbol that this bit put on the line
            zero, gap = word.find("0", position, position + 1), position + 1
        else:
            zero, gap = word.find("0", position), position
        if deletes and zero >= 0:
            damage = damage.with_deletion(word, zero)
        else:
            damage = damage.with_insertion(word, gap)
    return Arrival(damage.applied(word), damage.errors, damage)
