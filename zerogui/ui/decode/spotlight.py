"""Bit, bucket, listing line and sentence light up together, whichever is pointed at."""

from PySide6.QtCore import QObject

from zerogui.explain.marks import marks_at
from zerogui.session.document import Document
from zerogui.trace.records import constant_weight
from zerogui.ui.widgets.listing_view import ListingView
from zerogui.ui.widgets.prose import Prose
from zerogui.ui.widgets.stage_view import Stage
from zerogui.ui.widgets.word_strip import WordStrip


class Spotlight(QObject):
    def __init__(
        self,
        document: Document,
        strip: WordStrip,
        plot: Stage,
        listing: ListingView,
        prose: Prose,
    ) -> None:
        super().__init__(strip)
        self._document, self._strip, self._plot = document, strip, plot
        self._listing, self._prose = listing, prose
        strip.pointed.connect(self._point_at_column)
        plot.pointed.connect(self.point_at_bucket)
        prose.pointed.connect(self.point_at_bucket)
        listing.pointed.connect(self._point_at_step)

    def point_at_bucket(self, bucket: int | None) -> None:
        buckets = self._plot.buckets
        bucket = bucket if bucket and self._plot.shown.buckets and bucket <= len(buckets) else None
        self._plot.light(bucket)
        self._prose.light(bucket)
        self._listing.light(constant_weight.BucketNamed.line if bucket in buckets.named else "")
        bucket = bucket or buckets.current  # with nothing pointed at, the step's own stays lit
        columns_of = self._strip.picture.columns_of
        self._strip.light(columns_of(buckets.closed(bucket)) if bucket else None)

    def _point_at_column(self, column: int) -> None:
        picture = self._strip.picture
        before = (
            picture.alignment.sent_before if picture.encoding else picture.alignment.received_before
        )
        self.point_at_bucket(self._plot.buckets.bucket_at(before(column)) if column >= 0 else None)

    def _point_at_step(self, index: int) -> None:
        cursor = self._document.cursor.to(index)
        named = index >= 0 and isinstance(cursor.step, constant_weight.BucketNamed)
        self.point_at_bucket(getattr(cursor.step, "bucket", None) if named else None)
        if index >= 0 and not named:
            self._strip.light(self._strip.picture.columns_of(marks_at(cursor).centre))
