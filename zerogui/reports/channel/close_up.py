"""One row of a transmission, bit by bit."""

from dataclasses import dataclass

from zerogui.explain.notation import counted
from zerogui.lab.messages import PIXEL_BYTES
from zerogui.lab.noise import Noise
from zerogui.lab.outcome import Outcome
from zerogui.lab.transmission import Transmission
from zerogui.reports.channel.panels import OUTCOME_NAMES, error_name, scheme_names
from zerogui.words.buckets import buckets_of
from zerogui.words.channels import one_positions


@dataclass(frozen=True, slots=True)
class CloseUp:
    """The row as it was sent and as it arrived, with no code. Positions count from 0."""

    title: str
    schemes: tuple[str, ...]
    verdicts: tuple[tuple[Outcome, str, str], ...]  # for each scheme: in words, and what it met
    noise: Noise
    is_text: bool
    sent: str
    arrived: str
    first_error: int  # 0 if there is none
    lost: frozenset[int]  # zeros of `sent`
    added: frozenset[int]  # zeros of `arrived`
    flipped: frozenset[int]
    links: tuple[tuple[int, int], ...]  # where a 1 was sent, and where it arrived

    @property
    def cell_bits(self) -> int:
        """The bits of one letter or pixel."""
        return 8 if self.is_text else 8 * PIXEL_BYTES

    @property
    def description(self) -> str:
        """The picture in words."""
        pairs = zip(self.schemes, self.verdicts, strict=True)
        verdicts = "; ".join(f"{scheme}: {cause}, {name}" for scheme, (_, name, cause) in pairs)
        first = f" The first wrong bit is bit {self.first_error + 1:,}."
        return f"{self.title}: {verdicts}.{'' if self.arrived.startswith(self.sent) else first}"


def close_up(result: Transmission, number: int) -> CloseUp:
    """Of the row with that number, from 0."""
    noise = result.setup.noise
    plain, by_bytes, ours = (delivery.rows[number] for delivery in result.deliveries)
    sent, arrived, name = plain.sent, plain.arrival.word, error_name(noise)
    causes = (
        (plain.outcome, counted(plain.arrival.errors, name)),
        (by_bytes.outcome, counted(by_bytes.wrong_bytes, "bad byte")),
        (ours.outcome, counted(ours.arrival.errors, name)),
    )
    if noise is Noise.FLIP:
        flipped = frozenset(at for at, bit in enumerate(sent) if bit != arrived[at])
        lost = added = frozenset[int]()
        links = [(at, at) for at in one_positions(sent).tolist() if at not in flipped]
    else:
        flipped = frozenset()
        lost, added = _spare_zeros(sent, arrived), _spare_zeros(arrived, sent)
        ones = one_positions(sent).tolist(), one_positions(arrived).tolist()
        links = list(zip(*ones, strict=True))
    return CloseUp(
        title=f"Row {number + 1}",
        schemes=scheme_names(result.setup),
        verdicts=tuple((outcome, OUTCOME_NAMES[outcome], cause) for outcome, cause in causes),
        noise=noise,
        is_text=result.setup.message.is_text,
        sent=sent,
        arrived=arrived,
        first_error=next((at for at, bit in enumerate(sent) if bit != arrived[at : at + 1]), 0),
        lost=lost,
        added=added,
        flipped=flipped,
        links=tuple(links),
    )


def clearest_row(result: Transmission) -> int:
    """A row with as few errors as can be, but some; of those, the nearest to the upper third."""
    errors = [row.arrival.errors for row in result.uncoded.rows]
    rows = range(len(errors))
    return min(rows, key=lambda at: (errors[at] == 0, errors[at], abs(at - len(rows) // 3)))


def _spare_zeros(word: str, other: str) -> frozenset[int]:
    """The zeros that `word` has more than `other`, each at the end of its run."""
    spare = (buckets_of(word) - buckets_of(other)).tolist()
    ends = [*one_positions(word).tolist(), len(word)]
    return frozenset(
        at for end, zeros in zip(ends, spare, strict=True) for at in range(end - zeros, end)
    )
