"""A stretch of a word, held by position so that nothing is copied."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Span:
    """Positions `start` to `stop` − 1, counted from 0."""

    start: int
    stop: int

    @property
    def size(self) -> int:
        return self.stop - self.start

    def of(self, word: str) -> str:
        return word[self.start : self.stop]

    def __contains__(self, position: int) -> bool:
        return self.start <= position < self.stop
