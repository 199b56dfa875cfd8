"""A table of finished text, which the window, the terminal and the exports each lay out."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Table:
    """Rows are made when asked for, since a field or a word may have very many."""

    title: str
    headers: tuple[str, ...]
    size: int
    row: Callable[[int], Sequence[str]]
    current: int | None = None  # the row that the present step is about

    @property
    def rows(self) -> list[tuple[str, ...]]:
        return [tuple(self.row(index)) for index in range(self.size)]


def table_of(
    title: str, headers: Sequence[str], rows: Sequence[Sequence[str]], current: int | None = None
) -> Table:
    return Table(title, tuple(headers), len(rows), rows.__getitem__, current)
