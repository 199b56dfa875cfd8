"""Where a decode has got to: the listing of its algorithm, and the timeline of its calls."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from zerogui.explain.listing import ListingLine, names_of
from zerogui.explain.spoken import listing_texts, sentences
from zerogui.picture.chart import symbol
from zerogui.picture.font import first_fitting, shortened, text_width
from zerogui.picture.layout import line
from zerogui.picture.room import Room
from zerogui.picture.shapes import Bars, Cell, Picture, Shape
from zerogui.picture.styles import BAD, BAND, GOOD, MUTED, Style
from zerogui.session.moment import Moment
from zerogui.trace.records import constant_weight, extract, recursive
from zerogui.trace.tree import Frame

GUTTER = 1.8  # for a breakpoint, and the arrow at the current line
_TEXT = GUTTER + 3.2  # where a line's text starts, after its number
_TALLEST_LINE, _VALUE = 2.0, 7.5
_SAMPLE_PIXELS = 3  # a long trace is looked at only this finely
_CALL = 1.35  # the height of a call on the timeline


@dataclass(frozen=True, slots=True)
class ShownListing:
    """An algorithm's lines, with the current one, their values and their breakpoints."""

    lines: Sequence[ListingLine] = ()
    current: str = ""
    stops: Mapping[str, bool] = field(default_factory=dict)  # whether at every level, by line
    agrees: Sequence[bool | None] | None = None  # by step, if the truth is known

    @property
    def texts(self) -> list[str]:
        """Each line, for a screen reader."""
        agrees = [mark is not False for mark in self.agrees or ()]
        return listing_texts(self.lines, self.current, self.stops, agrees)

    @property
    def widest(self) -> float:
        """The ems that it needs to keep its lines whole."""
        longest = max((text_width(each.text, bold=True) for each in self.lines), default=0)
        return _TEXT + longest + 2 + _VALUE

    def pitch(self, room: Room) -> float:
        """The height of a line, in ems."""
        return min(room.ems[1] / max(len(self.lines), 1), _TALLEST_LINE)


def listing_picture(listing: ShownListing, room: Room) -> Picture:
    width, pitch = room.ems[0], listing.pitch(room)
    values = min(listing.widest - 0.5, width) - _VALUE
    shapes = tuple(
        shape.moved(0, row * pitch)
        for row, each in enumerate(listing.lines)
        for shape in _listed(listing, each, width, pitch, values)
    )
    spoken = sentences(*listing.texts[1:])
    return Picture(width, pitch * len(listing.lines), shapes, spoken).scaled(room.text)


def _listed(
    listing: ShownListing, each: ListingLine, width: float, height: float, values: float
) -> Iterator[Shape]:
    """Values line up, unless one is long or its text is."""

    def put(words: str, style: Style, left: float, right: float) -> Cell:
        (cell,) = line(shortened(words, right - left, style.bold), style).cells
        return cell._replace(x=left, height=height)

    current, agrees = each.name == listing.current, listing.agrees
    right, text_end = width - (1.4 if agrees else 0.3), _TEXT + text_width(each.text, current) + 0.5
    values = max(min(values, right - text_width(each.value)), min(text_end, right - 2))
    if current:
        yield Cell(0, 0, width, height, style=BAND)
        yield symbol(6, "accent", 1.25, height / 2)
    if each.name in listing.stops:
        yield symbol(0, "bad", 0.5, height / 2, hollow=not listing.stops[each.name])
    yield put(each.number, MUTED, GUTTER, _TEXT)
    style = Style("muted" if each.index is None else "text", bold=current)
    yield put(each.text, style, _TEXT, values if each.value else right)
    yield put(each.value, Style("accent"), values, right)
    if agrees and each.index is not None and agrees[each.index] is not None:
        mark, style = ("✓", GOOD) if agrees[each.index] else ("✗", BAD)
        yield Cell(right, 0, width - right, height, mark, Style(style.ink))


def timeline_picture(moment: Moment, room: Room, cursor: str = "text") -> Picture:
    """The stops from left to right, each call a step lower than its caller. `cursor` is an ink."""
    (width, height), stops, truth = room.ems, moment.stops, moment.truth
    frames, pitch, pixel = moment.cursor.trace.frame_of, width / len(stops), 1 / room.text
    height, stride = min(height, 3), int(_SAMPLE_PIXELS * pixel / pitch) + 1
    samples = range(0, moment.passed if moment.predicting else len(stops), stride)
    drop = (height - _CALL - 0.35) / max(2, *(frames[stops[at]].depth for at in samples))

    def stretch(run: list[int], top: float, tall: float, fill: str) -> Cell:
        long = min(len(run) * stride, len(stops) - run[0]) * pitch - pixel
        return Cell(run[0] * pitch, top, long, tall, style=Style(fill=fill))

    shapes: list[Shape] = []
    for frame, run in groupby(samples, lambda at: frames[stops[at]]):
        cell = stretch(list(run), frame.depth * drop, _CALL, _fill(frame))
        names = names_of(frame.call) if cell.width > 0.7 else ()
        shapes.append(cell._replace(text=first_fitting(names, cell.width - 0.3)))
    for agrees, run in groupby(samples, lambda at: truth.agrees[stops[at]]) if truth else ():
        if agrees is False and truth:
            shapes.append(
                stretch(list(run), height - 0.25, 0.25, "bad" if truth.cause else "warning")
            )
    place = moment.passed - 0.5 * (stops[moment.passed - 1] == moment.cursor.index)
    # The cursor is drawn above and below its call, so that the label can be read.
    x, top = (
        min(max(place * pitch - 0.12, 0), width - 0.24),
        frames[stops[moment.passed - 1]].depth * drop,
    )
    shapes.append(Bars(((x, 0, 0.24, top + 0.2), (x, top + 1.2, 0.24, height - top - 1.2)), cursor))
    return Picture(width, height, tuple(shapes)).scaled(room.text)


def _fill(frame: Frame) -> str:
    match frame.call:
        case recursive.Decode() | recursive.Encode():
            return "data_fill"
        case extract.Extract():
            return "marker_fill"
        case constant_weight.Decode():
            return "check_fill"
    return "base_fill"
