"""Base S's inner code: one balanced word of the largest σ-class for each symbol."""

import numpy as np

from zerogui.algebra.fields import Field
from zerogui.codes.bases.symbol_shape import inner_length
from zerogui.codes.sigma_classes import balanced_classes
from zerogui.codes.sigma_code import SigmaCode, unpacked


class InnerCode(SigmaCode):
    """Words for the elements 0 … alphabet − 1 of `outer`, against τ − 1 errors."""

    def __init__(self, outer: Field, alphabet: int, tau: int) -> None:
        classes = self._classes = balanced_classes(inner_length(alphabet, tau), tau - 1)
        sigma = unpacked(classes.field, classes.largest)
        super().__init__(classes.length, classes.t, classes.field, sigma)
        self.alphabet, self.weight = alphabet, classes.weight
        # Symbols take the words in the order 0, α⁰, α¹, …, as in the paper's Example 1.
        self._symbols = np.append(0, outer.powers[outer.powers < alphabet])
        self._ranks = np.empty_like(self._symbols)
        self._ranks[self._symbols] = np.arange(alphabet)

    def rank_of(self, symbol: int) -> int:
        """The place of the symbol's word in its class, from 0."""
        return int(self._ranks[symbol])

    def write(self, symbol: int) -> str:
        """The word for a symbol."""
        return self._classes.word(self._classes.largest, self.rank_of(symbol))

    def read(self, word: str) -> int:
        """The inverse of `write`."""
        return int(self._symbols[self._classes.rank(self._classes.largest, word)])

    def admits(self, word: str) -> bool:
        """The class may have more words than there are symbols. The last ones are not used."""
        return self._classes.rank(self._classes.largest, word) < self.alphabet
