"""Paints buckets as stacks of blocks, or as thin bars when there are many."""

import math
from itertools import count

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor

from zerogui.explain.buckets import Buckets
from zerogui.explain.notation import Form
from zerogui.explain.scenes.scene import Zeros, zero_label
from zerogui.picture import styles
from zerogui.picture.styles import Style
from zerogui.ui.widgets.brush import LEFT, RIGHT, SMALL, Brush
from zerogui.ui.widgets.buckets.ruler import BucketRuler
from zerogui.words.buckets import Integers

_THIN_ERRORS = 300
_TALL = 6
_FROM_THE_TRUTH = (
    "outlined: gained; dashed: lost. Only the sent word tells this",
    "marks: from the sent word",
)
_PARITY = Style("muted", "border")
_REMOVED = Style("good", edge="good", dashed=True)


class BucketPainter:
    """`unit` is the height of one zero."""

    def __init__(
        self, brush: Brush, buckets: Buckets, ruler: BucketRuler, form: Form, zeros: Zeros
    ) -> None:
        self._brush, self._buckets, self._ruler = brush.with_em(ruler.em), buckets, ruler
        self._colours, self._em, self._form, self._zeros = brush.colours, ruler.em, form, zeros
        whole = buckets.now, buckets.reference, buckets.received
        self._sunk = _excess(np.minimum.reduce(whole))
        self._now, self._reference, self._received = (heights - self._sunk for heights in whole)
        self._shown = range(max(math.ceil(ruler.first), 1), min(int(ruler.last), len(buckets)) + 1)
        self._window = slice(self._shown.start - 1, self._shown.stop - 1)
        heights = (self._now, self._reference, self._received)
        tallest = max(int(height[self._window].max(initial=3)) for height in heights)
        self._floor, self._ceiling = (
            ruler.area.bottom() - 1.6 * self._em,
            ruler.area.top() + 1.3 * self._em,
        )
        self.unit = min((self._floor - self._ceiling - 1.3 * self._em) / tallest, 2.6 * self._em)
        self._labelled = self._labels_fit()

    def paint(
        self,
        lit: int | None = None,
        picks: frozenset[int] = frozenset(),
        mended: float = 1.0,
        fallen: float = 1.0,
    ) -> None:
        """`mended` runs from 0 to 1 during a correction, and `fallen` while the zeros fall in."""
        for bucket in filter(None, {self._buckets.current, lit, *picks}):
            self._backdrop(bucket, outlined=bucket == lit, picked=bucket in picks)
        if self._ruler.thin:
            self._thin_bars()
        else:
            for bucket in self._shown:
                self._stack(bucket, mended, fallen)
            self._counts(fallen)
        for bucket in (self._sunk.nonzero()[0] + 1).tolist():
            self._break(bucket)
        self._names()
        if self._buckets.title:
            self._legend()

    def _column(self, bucket: int, low: float, high: float, share: float = 0.0) -> QRectF:
        share = share or (0.56 if self._zeros is Zeros.BITS else 0.74)  # leaves room for the ones
        width = max(min(self._ruler.pitch * share, 7.5 * share * self._em), 3)
        left, top = self._ruler.x_of(bucket) - width / 2, self._floor - high * self.unit
        return QRectF(left, top, width, (high - low) * self.unit)

    def _label(self, bucket: int) -> str:
        return zero_label(self._buckets, bucket, self._zeros, self._form)

    def _labels_fit(self) -> bool:
        """Either every zero has its label, or none has."""
        if self._zeros is Zeros.PLAIN or self._ruler.thin or self.unit < 1.15 * self._em:
            return False
        ordinary = (bucket for bucket in self._shown if bucket != self._ruler.parity)
        widths = (self._brush.width(self._label(bucket), SMALL, bold=True) for bucket in ordinary)
        return max(widths, default=0) <= self._column(1, 0, 0).width()

    def _backdrop(self, bucket: int, outlined: bool, picked: bool) -> None:
        box = self._column(bucket, 0, 0, share=0.98)
        box.setTop(self._ceiling)
        box.setBottom(self._ruler.area.bottom() - 1)
        edge = self._brush.look.pen(self._colours.text) if outlined else None
        self._brush.box(box, self._colours.accent_fill if picked else self._colours.idle, edge)
        if picked:
            box.setHeight(1.2 * self._em)
            self._brush.label(box, "●", colour=self._colours.accent, bold=True)

    def _stack(self, bucket: int, mended: float, fallen: float) -> None:
        brush, painter = self._brush, self._brush.painter
        now, reference = int(self._now[bucket - 1]), int(self._reference[bucket - 1])
        received = int(self._received[bucket - 1])
        plain = _PARITY if bucket == self._ruler.parity else styles.ZERO
        label = (self._label(bucket),) if self._labelled else ()
        extra = (*label, "+")
        lost = (*label, "−") if self._zeros is not Zeros.BITS else ("−",)
        self._blocks(bucket, range(min(now, reference, received)), plain, label, fallen)
        if not now == reference == received:
            self._blocks(bucket, range(reference, now), styles.INSERTED, extra, fallen)
            self._blocks(bucket, range(now, reference), styles.DELETED, lost)
            gone, back = range(max(now, reference), received), range(received, min(now, reference))
            self._blocks(bucket, gone, _REMOVED, ("removed", "✓"))
            for zeros, style, wordings, rise in (
                (back, styles.GOOD, ("restored", "✓"), 1 - mended),
                (gone, styles.INSERTED, extra, mended),
            ):
                painter.save()
                painter.translate(0, -rise * 2 * self._em)
                painter.setOpacity(1 - rise)
                self._blocks(bucket, zeros if rise < 1 else range(0), style, wordings)
                painter.restore()
        base = self._column(bucket, 0, 0, share=0.84)
        pen = brush.look.pen(self._colours.muted)
        brush.line(base.left(), base.top() + 2, base.right(), base.top() + 2, pen)
        if self._zeros is Zeros.BITS and bucket < len(self._buckets):
            self._closing_one(bucket, fallen)

    def _closing_one(self, bucket: int, fallen: float) -> None:
        """Read from left to right, the stacks and the ones between them spell the word."""
        room = self._ruler.pitch - self._column(bucket, 0, 0).width()
        if self._labelled and room >= 0.7 * self._em:
            x = (self._ruler.x_of(bucket) + self._ruler.x_of(bucket + 1)) / 2
            box = QRectF(x - room / 2, self._floor - self.unit, room, self.unit)
            position = int(self._buckets.ones[bucket])
            self._brush.text(
                self._falling(box, position, fallen), "1", self._colours.text, bold=True
            )

    def _falling(self, box: QRectF, position: int, fallen: float) -> QRectF:
        """A bit on its way from its place in the word, which lies along the top."""
        if fallen >= 1:
            return box
        ones, area = self._buckets.ones, self._ruler.area
        pitch = area.width() / max(int(ones[-1] - ones[0]) - 1, 1)
        width = min(0.9 * pitch, box.width())
        left = area.left() + (position - int(ones[0]) - 0.5) * pitch - width / 2
        across, down = min(1.6 * fallen, 1), fallen**2
        return QRectF(
            left + (box.left() - left) * across,
            self._ceiling + (box.top() - self._ceiling) * down,
            width + (box.width() - width) * across,
            box.height(),
        )

    def _counts(self, fallen: float) -> None:
        """Over every bucket if the widest fits, and otherwise over none."""
        brush, counts = self._brush, self._buckets.now
        widest = "8" * len(str(counts[self._window].max(initial=0)))
        ems = next(
            (e for e in (1, 0.8) if brush.width(widest, e, True) + 2 <= self._ruler.pitch), 0
        )
        if not ems or fallen < 1 or self._labelled:
            return
        for bucket in self._shown:
            tallest = max(int(h[bucket - 1]) for h in (self._now, self._reference, self._received))
            top = self._column(bucket, 0, tallest, share=1)
            above = QRectF(top.left(), top.top() - 1.25 * self._em, top.width(), 1.25 * self._em)
            brush.text(above, str(counts[bucket - 1]), self._colours.muted, ems=ems, bold=True)

    def _break(self, bucket: int) -> None:
        """Two slashes say that this bucket is taller than it is drawn."""
        box, slant = self._column(bucket, 0, int(self._now[bucket - 1]), share=0.9), 0.2 * self._em
        pen = self._brush.look.pen(self._colours.text, 1.5)
        for y in (box.center().y() - slant, box.center().y() + slant):
            self._brush.line(box.left(), y + slant, box.right(), y - slant, pen)

    def _blocks(
        self, bucket: int, zeros: range, style: Style, wordings: tuple[str, ...], fallen: float = 1
    ) -> None:
        apart, brush = self.unit >= 0.35 * self._em, self._brush
        gap = min(0.1 * self.unit, 0.25 * self._em) if apart else 0
        spans = [(zero, zero + 1) for zero in zeros] if apart else [(zeros.start, zeros.stop)]
        for bottom, top in spans if zeros else ():
            box = self._column(bucket, bottom, top).adjusted(0, gap, 0, 0)
            box = self._falling(box, int(self._buckets.ones[bucket - 1]) + top, fallen)
            brush.styled_box(box, style)
            if box.height() >= SMALL * self._em:
                brush.label(box, *wordings, colour=brush.colour(style.ink), bold=style.bold)

    def _thin_bars(self) -> None:
        """Each bar is the tallest of the buckets that share its few pixels."""
        ruler, shown, painter = self._ruler, self._shown, self._brush.painter
        group = math.ceil(3 / ruler.pitch)
        starts = np.arange(shown.start, shown.stop, group)
        heights = np.maximum.reduceat(self._now[: shown.stop - 1], starts - 1) * self.unit
        lefts = ruler.area.left() + (starts - 0.5 - ruler.first) * ruler.pitch
        width = group * ruler.pitch - 1
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(self._colours.zero_fill))
        bars = zip(lefts.tolist(), heights.tolist(), strict=True)
        painter.drawRects([QRectF(x, self._floor - height, width, height) for x, height in bars])
        now, reference, received = self._now, self._reference, self._received
        marked = ((now != reference) | (now != received))[self._window].nonzero()[0] + shown.start
        taken = -math.inf
        for bucket in marked[:: len(marked) // _THIN_ERRORS + 1].tolist():
            excess = now[bucket - 1] - reference[bucket - 1]
            sign, name = (
                ("+", "inserted") if excess > 0 else ("−", "deleted") if excess else ("✓", "good")
            )
            bar = self._column(bucket, 0, max(int(now[bucket - 1]), int(reference[bucket - 1]), 1))
            painter.fillRect(bar, self._brush.colour(name))
            above = QRectF(
                bar.center().x() - self._em / 2, bar.top() - self._em, self._em, self._em
            )
            if above.left() >= taken:
                taken = above.right()
                self._brush.label(above, sign, colour=self._brush.colour(name), bold=True)

    def _names(self) -> None:
        """Under every bucket if they fit, and otherwise under every 2nd, 5th, 10th, …"""
        ruler, shown, brush = self._ruler, self._shown, self._brush
        if not shown:
            return
        digits = "8" * len(str(shown[-1]))
        full, short = brush.width(f"bucket {digits}", SMALL), brush.width(digits, SMALL)
        strides = (step * 10**power for power in count() for step in (1, 2, 5))
        stride = next(step for step in strides if step * ruler.pitch >= short + 0.3 * self._em)
        stride *= 1 + (stride > 2)
        limit, prefix = ruler.area.right(), "bucket " if full + 6 <= ruler.pitch else ""
        if ruler.parity in shown:
            limit = self._name(len(self._buckets), ("parity", "par.", "p"), limit)
        for bucket in reversed(range(math.ceil(shown.start / stride) * stride, shown.stop, stride)):
            if bucket != ruler.parity:
                limit = self._name(bucket, (f"{prefix}{bucket}",), limit)

    def _name(self, bucket: int, wordings: tuple[str, ...], limit: float) -> float:
        """Write the first wording that ends before `limit`, and return where it begins."""
        x, room = self._ruler.x_of(bucket), max(1.5 * self._ruler.pitch, 1.2 * self._em)
        for text in wordings:
            half = self._brush.width(text, SMALL) / 2
            fits = 2 * half <= room or text == wordings[-1]
            if fits and self._ruler.area.left() <= x - half and x + half <= limit:
                box = QRectF(x - half, self._floor + 0.25 * self._em, 2 * half, 1.3 * self._em)
                self._brush.text(box, text, self._colours.muted, ems=SMALL)
                return x - half - 2
        return limit

    def _legend(self) -> None:
        """Whose buckets these are, and whether their marks are more than the decoder knows."""
        brush, buckets, area = self._brush, self._buckets, self._ruler.area
        line = QRectF(area.left(), area.top(), area.width() - 2, 1.25 * self._em)  # 2 for ink
        title = f"the buckets of {buckets.title}"
        brush.text(line, title, self._colours.muted, LEFT, ems=SMALL)
        room = line.width() - brush.width(title, SMALL) - self._em
        fitting = (text for text in _FROM_THE_TRUTH if brush.width(text, SMALL) <= room)
        if buckets.shows_truth:
            brush.text(line, next(fitting, ""), self._colours.muted, RIGHT, ems=SMALL)


def _excess(heights: Integers) -> Integers:
    """What to leave out of one very tall bucket, such as padding makes, to show the others."""
    second = int(np.partition(heights, -2)[-2]) if len(heights) > 1 else 0
    most = max(2 * second, _TALL)
    return np.where(heights > 2 * most, heights - most, 0)
