"""The one drawing of buckets: stacks of blocks, or thin bars when there are many."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from math import ceil, floor, inf

import numpy as np

from zerogui.drawing.bits import Taken
from zerogui.explain.buckets import Buckets
from zerogui.explain.scenes.scene import Scene, Zeros, zero_label
from zerogui.picture import styles
from zerogui.picture.font import first_fitting, text_width
from zerogui.picture.layout import LINE_HEIGHT
from zerogui.picture.shapes import Bars, Box, Cell, Line, Picture, Shape, Target
from zerogui.picture.styles import Style
from zerogui.words.buckets import Integers

_THIN = 0.6  # ems; narrower buckets become bars
_PARITY_GAP = 0.4  # of a bucket's width
_LABELLED = 1.25  # the least height of a zero that has a label
_MOST_MARKED = 300
_TALL = 6
_FROM_THE_TRUTH = (
    "outlined: gained; dashed: lost. Only the sent word tells this",
    "marks: from the sent word",
)
_PARITY = Style("muted", "border")
_COUNT = Style("muted", bold=True)
_REMOVED = Style("good", edge="good", dashed=True)


@dataclass(frozen=True, slots=True)
class BucketAxis:
    """Where the buckets stand. Bucket i is centred on i, and `first` to `last` is on show."""

    width: float
    first: float
    last: float
    parity: int | None  # the bucket that is set apart

    @property
    def pitch(self) -> float:
        return self.width / (self.last - self.first)

    def x_of(self, bucket: float) -> float:
        return (bucket + _PARITY_GAP * (bucket == self.parity) - self.first) * self.pitch

    def bucket_at(self, x: float) -> int:
        place = self.first + x / self.pitch
        return round(place - _PARITY_GAP * (self.parity is not None and place > self.parity))


def whole_range(buckets: Buckets) -> tuple[float, float]:
    """The stretch of the axis that shows every bucket."""
    margin = max(0.55, len(buckets) * 0.02, (7 - len(buckets)) / 2)
    return 1 - margin, len(buckets) + margin + _PARITY_GAP * buckets.parity


class Stacks:
    """A scene's buckets on an axis, in ems. `unit` is the height of one zero.

    Their places and sizes depend on nothing that changes during Algorithm 1.
    """

    def __init__(self, scene: Scene, buckets: Buckets, axis: BucketAxis, height: float) -> None:
        self._scene, self._buckets, self.axis, self.height = scene, buckets, axis, height
        self.thin = axis.pitch < _THIN
        lowest, highest = buckets.extent
        self._sunk = _excess(lowest)
        self._now, self._reference, self._received = (
            np.maximum(each - self._sunk, 0)
            for each in (buckets.now, buckets.reference, buckets.received)
        )
        first, last = ceil(axis.first + 0.45), floor(axis.last - 0.45)
        last -= axis.parity == last and axis.x_of(last) + 0.45 * axis.pitch > axis.width
        self._shown = range(max(first, 1), min(last, len(buckets)) + 1)
        self._window = slice(self._shown.start - 1, self._shown.stop - 1)
        tallest = int((highest - self._sunk)[self._window].max(initial=3))
        self._floor, self._ceiling = height - 1.55, LINE_HEIGHT * bool(buckets.title)
        room = self._floor - self._ceiling
        self.unit = min((room - LINE_HEIGHT) / tallest, 2.6)  # under a line for the counts
        if self.unit < _LABELLED <= room / tallest:  # labels matter more than counts
            self.unit = _LABELLED
        # A factor needs a wide block. Otherwise there is room for the ones between the blocks.
        share = 0.74 if axis.pitch > 4.6 else 0.9 if buckets.elements and axis.pitch > 3 else 0.62
        self._block = max(min(share * axis.pitch, 5.6), 0.2)
        self._labels = self._fitting_labels()
        widest = max((text_width(each, bold=True) for each in self._labels.values()), default=inf)
        self._label_size = max(min(self.unit / 1.6, self._block / (widest + 0.7), 1.3), 1)

    def picture(self) -> Picture:
        shapes: list[Shape] = []
        if self._buckets.current in self._shown:
            shapes.append(Cell(*self.backdrop(self._buckets.current or 0), style=styles.IDLE))
        if self.thin:
            shapes += self._thin_bars()
        else:
            shapes += (shape for bucket in self._shown for shape in self._stack(bucket))
            shapes += self._counts()
        sunk = (self._sunk.nonzero()[0] + 1).tolist()
        shapes += (line for bucket in sunk if bucket in self._shown for line in self._break(bucket))
        shapes += [*self._names(), *self._legend()]
        return Picture(self.axis.width, self.height, tuple(shapes))

    def in_the_word(self, picture: Picture, em: float) -> Picture:
        """The same zeros and ones in their places in the word, from which they are seen to fall."""
        ones = self._buckets.ones
        pitch = em * self.axis.width / max(int(ones[-1] - ones[0]) - 1, 1)

        def placed(cell: Cell) -> Cell:
            if not cell.name.startswith("bit "):
                return cell
            width, place = min(0.9 * pitch, cell.width), int(cell.name[4:]) - int(ones[0]) - 0.5
            return cell._replace(x=place * pitch - width / 2, y=em * self._ceiling, width=width)

        shapes = (placed(shape) if isinstance(shape, Cell) else shape for shape in picture.shapes)
        return picture._replace(shapes=tuple(shapes))

    def backdrop(self, bucket: int) -> Box:
        """All that belongs to a bucket, down to its name."""
        width = max(min(0.98 * self.axis.pitch, self._block + 1.7), 0.25)
        return self.axis.x_of(bucket) - width / 2, self._ceiling, width, self.height - self._ceiling

    def _box(self, bucket: int, low: float, high: float) -> Box:
        left = self.axis.x_of(bucket) - self._block / 2
        return left, self._floor - high * self.unit, self._block, (high - low) * self.unit

    def _fitting_labels(self) -> dict[int, str]:
        """Either every zero has its label, or none has."""
        scene = self._scene
        if scene.zeros is Zeros.PLAIN or self.thin or self.unit < _LABELLED:
            return {}
        labels = {at: zero_label(self._buckets, at, scene.zeros, scene.form) for at in self._shown}
        for space in (" ", ""):
            short = {at: each.replace(" − ", f"{space}−{space}") for at, each in labels.items()}
            ordinary = (each for at, each in short.items() if at != self.axis.parity)
            if all(text_width(each, bold=True) <= self._block - 0.1 for each in ordinary):
                return short
        return {}

    def _stack(self, bucket: int) -> Iterator[Shape]:
        now, reference, received = (
            int(each[bucket - 1]) for each in (self._now, self._reference, self._received)
        )
        label = [self._labels[bucket]] if self._labels else []
        is_bits, x = self._scene.zeros is Zeros.BITS, self.axis.x_of(bucket)
        plain = _PARITY if bucket == self.axis.parity else styles.ZERO
        yield Cell(*self.backdrop(bucket), target=Target("bucket", bucket))
        for zeros, style, wordings in (
            (range(min(now, reference, received)), plain, label),
            (range(reference, now), styles.INSERTED, [*label, "+"]),
            (range(now, reference), styles.DELETED, ["−"] if is_bits else [*label, "−"]),
            (range(max(now, reference), received), _REMOVED, ["removed", "✓"]),
            (range(received, min(now, reference)), styles.GOOD, ["restored", "✓"]),
        ):
            yield from self._blocks(bucket, zeros, style, wordings) if zeros else ()
        half = min(0.46 * self.axis.pitch, self._block / 2 + 0.3)
        yield Line(((x - half, self._floor + 0.15), (x + half, self._floor + 0.15)), weight=1)
        room = self.axis.pitch - self._block
        if is_bits and self._labels and room >= 0.6 and bucket + 1 in self._shown:
            # Read from left to right, the stacks and the ones between them spell the word.
            left, name = (
                (x + self.axis.x_of(bucket + 1) - room) / 2,
                f"bit {self._buckets.ones[bucket]}",
            )
            yield Cell(
                left, self._floor - self.unit, room, self.unit, "1", styles.STRONG, name=name
            )

    def _blocks(
        self, bucket: int, zeros: range, style: Style, wordings: list[str]
    ) -> Iterator[Cell]:
        apart = self.unit >= 0.35
        gap = min(0.1 * self.unit, 0.25) * apart
        spans = [(zero, zero + 1) for zero in zeros] if apart else [(zeros.start, zeros.stop)]
        words = first_fitting(wordings, self._block - 0.05, style.bold)
        size = self._label_size if words in self._labels.values() else 1
        arrived = style not in (styles.DELETED, styles.GOOD, _REMOVED)
        for bottom, top in spans:
            x, y, width, height = self._box(bucket, bottom, top)
            name = f"bit {self._buckets.ones[bucket - 1] + top}" if arrived else ""
            yield Cell(x, y + gap, width, height - gap, words * (height >= 1.05), style, size, name)

    def _counts(self) -> Iterator[Cell]:
        """Over every bucket if the widest fits, and otherwise over none."""
        counts, pitch = self._buckets.now, self.axis.pitch
        widest = "8" * len(str(counts[self._window].max(initial=0)))
        tops = np.maximum.reduce([self._now, self._reference, self._received])
        highest = self._floor - int(tops[self._window].max(initial=0)) * self.unit
        if self._labels or text_width(widest, True) + 0.1 > pitch or highest - 1.15 < self._ceiling:
            return
        for bucket in self._shown:
            left, top = (
                self.axis.x_of(bucket) - pitch / 2,
                self._floor - tops[bucket - 1] * self.unit,
            )
            yield Cell(left, float(top) - 1.25, pitch, 1.25, str(counts[bucket - 1]), _COUNT)

    def _break(self, bucket: int) -> Iterator[Line]:
        """Two slashes say that this bucket is taller than it is drawn."""
        x, y, width, height = self._box(bucket, 0, int(self._now[bucket - 1]))
        for middle in (y + height / 2 - 0.2, y + height / 2 + 0.2):
            yield Line(((x - 0.1, middle + 0.2), (x + width + 0.1, middle - 0.2)), "text", 1.5)

    def _thin_bars(self) -> Iterator[Shape]:
        """Each bar is the tallest of the buckets that share its few pixels."""
        axis, shown = self.axis, self._shown
        group = ceil(0.25 / axis.pitch)
        starts = np.arange(shown.start, shown.stop, group)
        heights = np.maximum.reduceat(self._now[: shown.stop - 1], starts - 1) * self.unit
        lefts, width = (starts - 0.5 - axis.first) * axis.pitch, group * axis.pitch - 0.08
        bars = zip(lefts.tolist(), heights.tolist(), strict=True)
        yield Bars(tuple((x, self._floor - high, width, high) for x, high in bars), "zero_fill")
        now, reference, received, taken = self._now, self._reference, self._received, Taken()
        marked = ((now != reference) | (now != received))[self._window].nonzero()[0] + shown.start
        for bucket in marked[:: len(marked) // _MOST_MARKED + 1].tolist():
            excess = now[bucket - 1] - reference[bucket - 1]
            sign, ink = (
                ("+", "inserted") if excess > 0 else ("−", "deleted") if excess else ("✓", "good")
            )
            bar = self._box(bucket, 0, max(int(now[bucket - 1]), int(reference[bucket - 1]), 1))
            yield Bars((bar,), ink)
            left = min(max(axis.x_of(bucket) - 0.5, 0), axis.width - 1)
            if bar[1] - 1.1 >= self._ceiling and taken.take(left, left + 1):
                yield Cell(left, bar[1] - 1.1, 1, 1.1, sign, Style(ink, bold=True))

    def _names(self) -> Iterator[Cell]:
        """Under every bucket if they fit, and otherwise under every 2nd, 5th, 10th, …"""
        axis, shown, taken = self.axis, self._shown, Taken()
        digits = "8" * len(str(shown.stop - 1))
        strides = (step * 10**power for power in count() for step in (1, 2, 5))
        stride = next(step for step in strides if step * axis.pitch >= text_width(digits) + 0.3)
        stride *= 1 + (stride > 2)
        prefix = "bucket " * (text_width(f"bucket {digits}") + 0.4 <= axis.pitch)
        numbers = range(ceil(shown.start / stride) * stride, shown.stop, stride)
        names = {at: f"{prefix}{at}" for at in numbers if at != axis.parity}
        if axis.parity and axis.parity in shown:
            room = min(1.5 * axis.pitch, 2 * (axis.width - axis.x_of(axis.parity)))
            names = {axis.parity: first_fitting(["parity", "par."], room) or "p"} | names
        for bucket, name in names.items():
            width = text_width(name)
            left = axis.x_of(bucket) - width / 2
            if 0 <= left <= axis.width - width and taken.take(left - 0.1, left + width + 0.1):
                yield Cell(left, self._floor + 0.25, width, 1.3, name, styles.MUTED)

    def _legend(self) -> Iterator[Cell]:
        """Whose buckets these are, and whether their marks are more than the decoder knows."""
        buckets, width = self._buckets, self.axis.width
        if not buckets.title:
            return
        marks = _FROM_THE_TRUTH if buckets.shows_truth else ("",)
        titles = f"the buckets of {buckets.title}", buckets.title, buckets.title.partition(",")[0]
        title = first_fitting(titles, width - text_width(marks[-1]) - 1)
        mark = first_fitting(marks, width - text_width(title) - 1)
        for x, words in ((0, title), (width - text_width(mark), mark)):
            yield Cell(x, 0, text_width(words), 1.25, words, styles.MUTED)


def _excess(heights: Integers) -> Integers:
    """What to leave out of one very tall bucket, such as padding makes, to show the others."""
    second = int(np.partition(heights, -2)[-2]) if len(heights) > 1 else 0
    most = max(2 * second, _TALL)
    return np.where(heights > 2 * most, heights - most, 0)
