"""Sent and received words in shared columns, so that an error stands where it happened."""

from bisect import bisect_left, bisect_right

from zerogui.lab.damage import Damage
from zerogui.words.span import Span


class Alignment:
    """There is a column for each sent bit and each inserted zero.

    With no damage known, the two words simply start together.
    """

    def __init__(self, sent: str, received: str, damage: Damage | None) -> None:
        self.sent, self.received = sent, received
        damage = damage or Damage()
        self._gaps = damage.inserted
        self.inserted = [gap + earlier for earlier, gap in enumerate(damage.inserted)]
        self.deleted = [self.column_of_sent(position) for position in damage.deleted]
        self._holes = [column - earlier for earlier, column in enumerate(self.deleted)]
        self.columns = max(len(sent) + len(self.inserted), len(received))

    def column_of_sent(self, position: int) -> int:
        return position + bisect_right(self._gaps, position)

    def column_of_received(self, position: int) -> int:
        return position + bisect_right(self._holes, position)

    def sent_before(self, column: int) -> int:
        """How many sent bits stand to the left of `column`."""
        return min(column - bisect_left(self.inserted, column), len(self.sent))

    def received_before(self, column: int) -> int:
        return min(column - bisect_left(self.deleted, column), len(self.received))

    def sent_bit(self, column: int) -> str:
        """The bit in that column, or an empty string where the sent word has none."""
        return self.sent[self.sent_before(column) : self.sent_before(column + 1)]

    def received_bit(self, column: int) -> str:
        return self.received[self.received_before(column) : self.received_before(column + 1)]

    def sent_columns(self, span: Span) -> Span:
        """An inserted zero goes with the bit after it; the last part takes those at the end."""
        start, stop = (at + bisect_left(self._gaps, at) for at in (span.start, span.stop))
        return Span(start, self.column_of_sent(span.stop) if span.stop == len(self.sent) else stop)

    def received_columns(self, span: Span) -> Span:
        """A deleted zero goes with the bit after it, in the same way."""
        start, stop = (at + bisect_left(self._holes, at) for at in (span.start, span.stop))
        at_end = span.stop == len(self.received)
        return Span(start, self.column_of_received(span.stop) if at_end else stop)
