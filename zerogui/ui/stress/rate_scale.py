"""Where a rate stands in its band of the plot, from 0 at the foot to 1 at the top."""

import math
from dataclasses import dataclass

_CEILINGS = (*(float(f"{digit}e{power}") for power in range(-6, 0) for digit in (1, 2, 5)), 1.0)
_MOST_STEPS = 3  # between the labelled powers of ten


@dataclass(frozen=True, slots=True)
class LinearScale:
    """From 0 to `top`."""

    top: float = 1.0

    @classmethod
    def holding(cls, rate: float) -> "LinearScale":
        """The shortest that has a round top."""
        return cls(next(top for top in _CEILINGS if top >= rate))

    @property
    def ticks(self) -> list[float]:
        """The rates that get a label and a line."""
        return [0, self.top / 2, self.top]

    def height(self, rate: float) -> float:
        """Its place in the band."""
        return rate / self.top


@dataclass(frozen=True, slots=True)
class LogScale:
    """From one case in `trials` to 100%. A rate of 0 has no logarithm, and stands below them.

    >>> LogScale(1000).ticks
    [0, 0.001, 0.01, 0.1, 1.0]
    """

    trials: int

    @property
    def ticks(self) -> list[float]:
        """The rates that get a label and a line."""
        return [0, *(10.0**-power for power in range(0, self._decades + 1, self._step)[::-1])]

    def height(self, rate: float) -> float:
        """Its place in the band. The gap above 0 holds the interval of a single case."""
        return max(1 + math.log10(rate) / (self._decades + self._step), 0) if rate else 0

    @property
    def _decades(self) -> int:
        return max(math.ceil(math.log10(self.trials)), 1)

    @property
    def _step(self) -> int:
        return math.ceil(self._decades / _MOST_STEPS)
