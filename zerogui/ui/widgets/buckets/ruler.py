"""Where the buckets stand on a widget or a page."""

from dataclasses import dataclass

from PySide6.QtCore import QRectF

from zerogui.explain.buckets import Buckets

_THIN_EMS = 0.6  # buckets narrower than this become bars
_PARITY_GAP = 0.4  # of a bucket's width


@dataclass(frozen=True, slots=True)
class BucketRuler:
    """On the plot's x axis, bucket i is centred on i."""

    area: QRectF
    first: float
    last: float
    parity: int | None  # the bucket that is set apart
    em: float

    @property
    def pitch(self) -> float:
        return self.area.width() / (self.last - self.first)

    @property
    def thin(self) -> bool:
        return self.pitch < _THIN_EMS * self.em

    def x_of(self, bucket: float) -> float:
        shift = _PARITY_GAP if bucket == self.parity else 0
        return self.area.left() + (bucket + shift - self.first) * self.pitch

    def bucket_at(self, x: float) -> int:
        place = self.first + (x - self.area.left()) / self.pitch
        return round(place - _PARITY_GAP * (self.parity is not None and place > self.parity))


def whole_range(buckets: Buckets) -> tuple[float, float]:
    """The stretch of the x axis that shows every bucket."""
    margin = max(0.6, len(buckets) * 0.02, (7 - len(buckets)) / 2)
    return 1 - margin, len(buckets) + margin + _PARITY_GAP * buckets.parity
