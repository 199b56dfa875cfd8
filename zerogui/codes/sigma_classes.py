"""The σ-classes of the words of one length and weight, counted and ranked without listing them."""

from functools import lru_cache

import numpy as np

from zerogui.algebra.fields import Field
from zerogui.codes.sigma_code import SigmaCode, check_field, unpacked
from zerogui.words.buckets import Integers


class SigmaClasses:
    """A class is named by its check integer, and its words are in lexicographic order.

    `_endings[i][z][c]` counts the ways to put z zeros in bucket i + 1 and those after it, so that
    their factors multiply to the σ whose check integer is c.
    """

    def __init__(self, length: int, weight: int, t: int) -> None:
        self.length, self.weight, self.t = length, weight, t
        self.field = check_field(weight, t)
        self._without = [_without_factor(self.field, i, t) for i in range(1, weight + 1)]
        endings = np.zeros((weight + 1, length - weight + 1, self.field.order**t), dtype=np.uint32)
        endings[weight, :, 0] = endings[:, 0, 0] = 1
        for bucket in reversed(range(weight)):
            for zeros in range(1, length - weight + 1):
                after_a_zero = endings[bucket, zeros - 1].take(self._without[bucket])
                endings[bucket, zeros] = after_a_zero + endings[bucket + 1, zeros]
        self._endings = endings.astype(np.min_scalar_type(endings[0, -1].max())).data
        self.sizes: Integers = endings[0, -1].astype(np.int64)
        self.largest = int(self.sizes.argmax())  # on a tie, the least check integer

    def code(self, check: int) -> SigmaCode:
        """A decoder for the class with that check integer."""
        return SigmaCode(self.length, self.t, self.field, unpacked(self.field, check))

    def check_of(self, word: str) -> int:
        """The class of a word of this length and weight.

        >>> classes = SigmaClasses(8, 4, 2)
        >>> classes.check_of(classes.word(classes.largest, 1)) == classes.largest
        True
        """
        left = np.arange(len(self.sizes))
        for without, zeros in zip(self._without, word.split("1"), strict=False):
            for _ in zeros:
                left = without[left]
        return int(left.argmin())  # only its own σ is divided down to 1

    def word(self, check: int, rank: int) -> str:
        """The word with that rank in the class, chosen from left to right."""
        bucket, zeros, word = 0, self.length - self.weight, ""
        while bucket < self.weight:
            with_zero = self._with_zero(bucket, zeros, check)
            if rank < with_zero:
                word, zeros, check = word + "0", zeros - 1, self._without[bucket].item(check)
            else:
                word, bucket, rank = word + "1", bucket + 1, rank - with_zero
        return word + "0" * zeros

    def rank(self, check: int, word: str) -> int:
        """The inverse of `word`, for a word of that class."""
        bucket, zeros, rank = 0, self.length - self.weight, 0
        for bit in word.rstrip("0"):
            if bit == "0":
                zeros, check = zeros - 1, self._without[bucket].item(check)
            else:
                bucket, rank = bucket + 1, rank + self._with_zero(bucket, zeros, check)
        return rank

    def _with_zero(self, bucket: int, zeros: int, check: int) -> int:
        """How many of the words that are still possible go on with a 0."""
        return self._endings[bucket, zeros, check] - self._endings[bucket + 1, zeros, check]


@lru_cache(maxsize=8)
def balanced_classes(length: int, t: int) -> SigmaClasses:
    """The paper has both ⌊m/2⌋ and ⌈m/2⌉ ones. Only the floor gives Example 1 and Table III."""
    return SigmaClasses(length, length // 2, t)


def _without_factor(field: Field, element: int, t: int) -> Integers:
    """For every check integer, that of σ/(1 − element·z)."""
    checks = np.arange(field.order**t)
    quotients, coefficients = np.zeros_like(checks), np.ones_like(checks)
    for place in (field.order**power for power in range(t)):
        carried = field.multiply_arrays(coefficients, element)
        coefficients = field.add_arrays(checks // place % field.order, carried)
        quotients += coefficients * place
    return quotients
