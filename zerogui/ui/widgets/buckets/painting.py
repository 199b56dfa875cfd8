"""Paints buckets as stacks of blocks, or as thin bars when there are many."""

import math
from dataclasses import dataclass
from itertools import count

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPen

from zerogui.explain.buckets import Buckets
from zerogui.explain.notation import Form
from zerogui.ui.widgets.brush import SMALL, Brush
from zerogui.words.buckets import Integers

THIN_EMS = 0.6  # buckets narrower than this become bars
_PARITY_GAP = 0.4  # of a bucket's width
_THIN_ERRORS = 300
_TALL = 6


@dataclass(frozen=True, slots=True)
class Stage:
    """Where the buckets stand. On the plot's x axis, bucket i is centred on i."""

    area: QRectF
    first: float
    last: float
    parity: int | None  # the bucket that is set apart

    @property
    def pitch(self) -> float:
        return self.area.width() / (self.last - self.first)

    def x_of(self, bucket: float) -> float:
        shift = _PARITY_GAP if bucket == self.parity else 0
        return self.area.left() + (bucket + shift - self.first) * self.pitch

    def bucket_at(self, x: float) -> int:
        place = self.first + (x - self.area.left()) / self.pitch
        return round(place - _PARITY_GAP * (self.parity is not None and place > self.parity))


def _excess(heights: Integers) -> Integers:
    """What to leave out of one very tall bucket, such as padding makes, to show the others."""
    second = int(np.partition(heights, -2)[-2]) if len(heights) > 1 else 0
    most = max(2 * second, _TALL)
    return np.where(heights > 2 * most, heights - most, 0)


class BucketPainter:
    def __init__(self, brush: Brush, buckets: Buckets, stage: Stage, form: Form) -> None:
        self._brush, self._buckets, self._stage, self._form = brush, buckets, stage, form
        self._colours, self._em = brush.colours, brush.look.em
        whole = buckets.now, buckets.reference, buckets.received
        self._sunk = _excess(np.minimum.reduce(whole))
        self._now, self._reference, self._received = (heights - self._sunk for heights in whole)
        self._shown = range(max(math.ceil(stage.first), 1), min(int(stage.last), len(buckets)) + 1)
        window = slice(self._shown.start - 1, self._shown.stop - 1)
        heights = (self._now[window], self._reference[window], self._received[window])
        tallest = max(int(height.max(initial=3)) for height in heights)
        self._floor = stage.area.bottom() - 1.7 * self._em
        self.unit = min((self._floor - stage.area.top() - 2.6 * self._em) / tallest, 3 * self._em)

    def paint(self, lit: int | None, picks: frozenset[int], settled: float) -> None:
        """`settled` runs from 0 to 1 while a correction is seen to happen."""
        for bucket in filter(None, {self._buckets.current, lit, *picks}):
            self._backdrop(bucket, outlined=bucket == lit, picked=bucket in picks)
        if self._stage.pitch < THIN_EMS * self._em:
            self._thin_bars()
        else:
            for bucket in self._shown:
                self._stack(bucket, settled)
        for bucket in (self._sunk.nonzero()[0] + 1).tolist():
            self._break(bucket)
        self._names()
        self._callouts()

    def _column(self, bucket: int, low: float, high: float, share: float = 0.72) -> QRectF:
        width = max(min(self._stage.pitch * share, 6 * share * self._em), 3)
        left, top = self._stage.x_of(bucket) - width / 2, self._floor - high * self.unit
        return QRectF(left, top, width, (high - low) * self.unit)

    def _backdrop(self, bucket: int, outlined: bool, picked: bool) -> None:
        box = self._column(bucket, 0, 0, share=0.98)
        box.setTop(self._stage.area.top() + 1)
        box.setBottom(self._stage.area.bottom() - 1)
        edge = self._brush.look.pen(self._colours.text) if outlined else None
        self._brush.box(box, self._colours.accent_fill if picked else self._colours.idle, edge)
        if picked:
            box.setHeight(1.4 * self._em)
            self._brush.label(box, "picked", "●", colour=self._colours.accent, bold=True)

    def _stack(self, bucket: int, settled: float) -> None:
        brush, colours, pen = self._brush, self._colours, self._brush.look.pen
        now, reference = int(self._now[bucket - 1]), int(self._reference[bucket - 1])
        received = int(self._received[bucket - 1])
        plain = colours.border if bucket == self._stage.parity else colours.zero_fill
        self._blocks(bucket, 0, min(now, reference, received), plain)
        if not now == reference == received:
            good, extra = pen(colours.good, 1.5), pen(colours.inserted, 1.6)
            self._blocks(bucket, reference, now, colours.inserted_fill, extra, "+1", "+")
            self._blocks(bucket, now, reference, None, pen(colours.deleted, 1.6, True), "−1", "−")
            gone, back = (max(now, reference), received), (received, min(now, reference))
            self._blocks(bucket, *gone, None, pen(colours.good, 1, True), "removed", "✓")
            brush.painter.save()
            brush.painter.translate(0, (settled - 1) * 2 * self._em)
            brush.painter.setOpacity(settled)
            self._blocks(bucket, *back, colours.good_fill, good, "restored", "✓")
            brush.painter.restore()
            if settled < 1:
                brush.painter.save()
                brush.painter.translate(0, -settled * 2 * self._em)
                brush.painter.setOpacity(1 - settled)
                self._blocks(bucket, *gone, colours.inserted_fill, extra, "+1", "+")
                brush.painter.restore()
        base = self._column(bucket, 0, 0, share=0.86)
        brush.line(base.left(), base.top() + 2, base.right(), base.top() + 2, pen(colours.muted))
        top = self._column(bucket, 0, max(now, reference, received), share=1)
        above = QRectF(top.left(), top.top() - 1.35 * self._em, top.width(), 1.3 * self._em)
        zeros = str(now + self._sunk[bucket - 1])
        if brush.width(zeros, bold=True) + 0.45 * self._em <= self._stage.pitch:
            brush.text(above, zeros, colours.text, bold=True)

    def _break(self, bucket: int) -> None:
        """Two slashes say that this bucket is taller than it is drawn."""
        box, slant = self._column(bucket, 0, int(self._now[bucket - 1]), share=0.9), 0.2 * self._em
        pen = self._brush.look.pen(self._colours.text, 1.5)
        for y in (box.center().y() - slant, box.center().y() + slant):
            self._brush.line(box.left(), y + slant, box.right(), y - slant, pen)

    def _blocks(
        self,
        bucket: int,
        low: int,
        high: int,
        fill: str | None,
        edge: QPen | None = None,
        *wordings: str,
    ) -> None:
        apart = self.unit >= 0.35 * self._em
        gap = min(0.1 * self.unit, 0.25 * self._em) if apart else 0
        spans = [(zero, zero + 1) for zero in range(low, high)] if apart else [(low, high)]
        for bottom, top in spans if high > low else ():
            box = self._column(bucket, bottom, top).adjusted(0, gap, 0, 0)
            self._brush.box(box, fill, edge)
            if edge and box.height() >= SMALL * self._em:
                self._brush.label(box, *wordings, colour=edge.color().name(), bold=True)

    def _thin_bars(self) -> None:
        """Each bar is the tallest of the buckets that share its few pixels."""
        stage, shown, painter = self._stage, self._shown, self._brush.painter
        group = math.ceil(3 / stage.pitch)
        starts = np.arange(shown.start, shown.stop, group)
        heights = np.maximum.reduceat(self._now[: shown.stop - 1], starts - 1) * self.unit
        lefts = stage.area.left() + (starts - 0.5 - stage.first) * stage.pitch
        width = group * stage.pitch - 1
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(self._colours.zero_fill))
        bars = zip(lefts.tolist(), heights.tolist(), strict=True)
        painter.drawRects([QRectF(x, self._floor - height, width, height) for x, height in bars])
        window = slice(shown.start - 1, shown.stop - 1)
        wrong = (self._now[window] != self._reference[window]).nonzero()[0] + shown.start
        for bucket in wrong[:: len(wrong) // _THIN_ERRORS + 1].tolist():
            now, reference = int(self._now[bucket - 1]), int(self._reference[bucket - 1])
            ink = self._colours.inserted if now > reference else self._colours.deleted
            bar = self._column(bucket, 0, max(now, reference))
            painter.fillRect(bar, ink)
            above = QRectF(
                bar.center().x() - self._em, bar.top() - self._em, 2 * self._em, self._em
            )
            self._brush.label(above, "+" if now > reference else "−", colour=ink, bold=True)

    def _names(self) -> None:
        """Under every bucket if they fit, and otherwise under every 2nd, 5th, 10th, …"""
        stage, shown, brush = self._stage, self._shown, self._brush
        if not shown:
            return
        ordinary = [bucket for bucket in shown[-8:] if bucket != stage.parity] or [shown[-1]]
        names = [self._buckets.names_of(bucket, self._form) for bucket in ordinary]
        full, short = (max(brush.width(name[i], SMALL) for name in names) for i in (0, -1))
        strides = (step * 10**power for power in count() for step in (1, 2, 5))
        stride = next(step for step in strides if step * stage.pitch >= short + 0.3 * self._em)
        stride *= 1 + (stride > 2)
        limit = stage.area.right()
        if stage.parity in shown:
            limit = self._name(
                len(self._buckets), self._buckets.names_of(len(self._buckets)), limit
            )
        for bucket in reversed(range(math.ceil(shown.start / stride) * stride, shown.stop, stride)):
            if bucket != stage.parity:
                name = self._buckets.names_of(bucket, self._form)[-(full + 4 > stage.pitch)]
                limit = self._name(bucket, (name,), limit)

    def _name(self, bucket: int, wordings: tuple[str, ...], limit: float) -> float:
        """Write the first wording that ends before `limit`, and return where it begins."""
        x, room = self._stage.x_of(bucket), max(1.8 * self._stage.pitch, 1.2 * self._em)
        for text in wordings:
            half = self._brush.width(text, SMALL) / 2
            fits = 2 * half <= room or text == wordings[-1]
            if fits and self._stage.area.left() <= x - half and x + half <= limit:
                box = QRectF(x - half, self._floor + 0.3 * self._em, 2 * half, 1.4 * self._em)
                self._brush.text(box, text, self._colours.muted, ems=SMALL)
                return x - half - 2
        return limit

    def _callouts(self) -> None:
        """Above each bucket that the decoder has named; the latest has the first claim to room."""
        taken: list[QRectF] = []
        area, em = self._stage.area, self._em
        for bucket, change in list(self._buckets.named.items())[:-25:-1]:
            if bucket not in self._shown:
                continue
            text = self._buckets.callout(bucket, self._form)
            width = self._brush.width(text, SMALL, bold=True) + 4
            left = min(max(self._stage.x_of(bucket) - width / 2, area.left()), area.right() - width)
            heights = (self._now, self._reference, self._received)
            top = self._floor - max(int(h[bucket - 1]) for h in heights) * self.unit - 2.55 * em
            box = QRectF(left, area.top() if width > self._stage.pitch else top, width, 1.2 * em)
            if not any(box.intersects(other) for other in taken):
                taken.append(box)
                ink = self._colours.deleted if change > 0 else self._colours.inserted
                self._brush.text(box, text, ink, ems=SMALL, bold=True)
