"""A stretch of a word, held by position so that nothing is copied."""

from dataclasses import dataclass
from typing import Final


# A frozen dataclass takes four times as long to make, so `Final` guards the fields instead.
@dataclass(slots=True, unsafe_hash=True)
class Span:
    """Positions `start` to `stop` − 1, counted from 0."""

    start: Final[int]
    stop: Final[int]

    @property
    def size(self) -> int:
        """The number of positions."""
        return self.stop - self.start

    def of(self, word: str) -> str:
        """The bits of `word` at these positions."""
        return word[self.start : self.stop]

    def __contains__(self, position: int) -> bool:
        return self.start <= position < self.stop
