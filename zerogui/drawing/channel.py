"""The Channel page's pictures: the four panels, and one row close up."""

from collections.abc import Iterator, Sequence
from math import inf
from typing import NamedTuple

from zerogui.drawing.parts import INKS
from zerogui.lab.messages import PICTURE_ROWS, PICTURE_WIDTH, Message
from zerogui.lab.noise import Noise
from zerogui.lab.outcome import Outcome
from zerogui.lab.transmission import bytes_of
from zerogui.picture.font import shortened, text_width
from zerogui.picture.layout import LEFT, LINE_HEIGHT, above, beside, line, row, text
from zerogui.picture.room import Room
from zerogui.picture.shapes import (
    NOTHING,
    Bars,
    Cell,
    Line,
    Picture,
    Raster,
    Shape,
    Space,
    Target,
    waveform,
)
from zerogui.picture.styles import IDLE, MUTED, OUTLINE, STRONG, TEXT, Style
from zerogui.reports.channel.close_up import CloseUp
from zerogui.reports.channel.panels import MessagePanel, letter_of, spoken_panels, text_runs
from zerogui.words.channels import to_line

_CARD = Style(fill="card", edge="border")
_GAP, _PAD, _GUTTER = 0.6, 0.7, 1.15  # between cards, inside them, and for the marks of the rows
_MARKS = {Outcome.CORRECTED: 0.13, Outcome.DETECTED: 0.5, Outcome.MISCORRECTED: 0.9}  # their widths
_TEXT_ROW, _TEXT_PITCH = 17, 1.2  # the width of a usual row of text, and its least height
_NARROWEST = 11.5  # of a panel
_MOSTLY_RIGHT = 0.9  # the share of rows from which a count is shown as good
_BANDS = (1.15, 1.5, 1.2, 1.5, 1.15)  # of the close-up: cells, bits, links, bits, cells
_NAMES, _BIT, _BYTE_GAP = 4.2, 0.72, 0.7  # the last is in bits


def panels_picture(
    message: Message,
    panels: Sequence[MessagePanel],
    room: Room,
    current: int | None = None,
    cards: bool = False,
) -> Picture:
    """Side by side, or in a narrow room two or one to a line. A pointer marks the `current` row."""
    width, height = room.ems
    least = _TEXT_ROW + _GUTTER if message.is_text else _NARROWEST
    columns = 4 if cards else next((n for n in (4, 2) if width >= n * (least + _GAP)), 1)
    lines, pad = len(panels) // columns, _PAD if cards else 0
    across, down = (width + _GAP) / columns, (height + _GAP) / lines
    inside = Space(across - _GAP - _PAD - pad)
    words = inside.less(0 if cards else -_GAP)
    heads, feet = ([part(panel, words, room.text) for panel in panels] for part in (_head, _foot))
    top, foot = (max(each.height for each in part) + pad / 2 + 0.3 for part in (heads, feet))
    rows = _Rows.within(message, inside.width - _GUTTER, down - _GAP - top - foot, current, room)
    tall = top + rows.height + foot
    if cards and height < inf:
        tall = height
    shapes: list[Shape] = []
    for place, panel in enumerate(panels):
        x, y = place % columns * across, place // columns * (tall + _GAP)
        shapes += [Cell(x, y, across - _GAP, tall, style=_CARD, size=1.2)] * cards
        shapes += heads[place].at(x + _PAD, y + pad / 2)
        spare = 0 if message.is_text else (tall - top - foot - rows.height) / 2
        body = rows.shapes(message, panel, current, bool(room.verb))
        shapes += (shape.moved(x + _PAD, y + top + spare) for shape in body)
        shapes += feet[place].at(x + _PAD, y + tall - foot + 0.3)
    spoken = spoken_panels(message, panels, None).content
    return Picture(width, lines * (tall + _GAP) - _GAP, tuple(shapes), spoken).scaled(room.text)


def _head(panel: MessagePanel, space: Space, em: int) -> Picture:
    lines = text(panel.title, STRONG, round(1.15 * em) / em), text(panel.subtitle or " ", MUTED)
    return above(*lines, gap=-0.1, align=LEFT).fit(space)


def _foot(panel: MessagePanel, space: Space, em: int) -> Picture:
    ink = ("good" if panel.share_right >= _MOSTLY_RIGHT else "bad") if panel.outcomes else "text"
    size = round(1.3 * em) / em if space.width > 13 else 1
    lines = [text(panel.headline, Style(ink, bold=True), size)]
    for outcome, words in panel.notes or [(None, "")] * 2:
        mark = NOTHING
        if outcome:
            mark = Picture(0.9, 0.35, (Bars(((0, 0, _MARKS[outcome], 0.35),), INKS[outcome]),))
        lines.append(row(mark, text(words, MUTED).fit(space.less(1.2 * bool(outcome))), gap=0.3))
    return above(*lines, gap=-0.1, align=LEFT).fit(space)


class _Rows(NamedTuple):
    """The rows of a message that are on show. Of a text, that is as many as can be read."""

    shown: range
    width: float
    pitch: float
    size: float = 1.0  # of the text

    @classmethod
    def within(
        cls, message: Message, width: float, height: float, current: int | None, room: Room
    ) -> "_Rows":
        count, height = len(message.rows), max(height, _TEXT_PITCH)
        if not message.is_text:
            pitch = min(height / count, width / PICTURE_WIDTH)
            return cls(range(count), pitch * PICTURE_WIDTH, pitch)
        widest = 1.5 * width / _TEXT_ROW if height < inf else 1.5
        pitch = max(min(height / count, widest), _TEXT_PITCH)
        most = int(min(height / pitch + 1e-6, count))
        first = min((current or 0) // most * most, count - most)
        size = max(int(pitch / 1.5 * room.text) / room.text, 1)
        return cls(range(first, first + most), width, pitch, size)

    @property
    def height(self) -> float:
        return len(self.shown) * self.pitch

    def shapes(
        self, message: Message, panel: MessagePanel, current: int | None, live: bool
    ) -> Iterator[Shape]:
        tops = {at: (at - self.shown.start) * self.pitch for at in self.shown}
        if not panel.rows:
            yield Cell(0, 0, self.width, self.height, "Sending…", IDLE)
            return
        if message.is_text:
            for at, top in tops.items():
                yield from self._text(text_runs(message.rows[at], panel.rows[at]), top)
        else:
            yield Raster(0, 0, self.width, self.height, panel.rows)
        for outcome, long in _MARKS.items() if panel.outcomes else ():
            ys = (top + self.pitch / 8 for at, top in tops.items() if panel.outcomes[at] is outcome)
            boxes = tuple((self.width + 0.25, y, long, 0.75 * self.pitch) for y in ys)
            yield Bars(boxes, INKS[outcome])
        if current in tops:
            y = tops[current] + self.pitch / 2
            yield Line(((-0.12, y), (-0.6, y - 0.35), (-0.6, y + 0.35)), weight=0, fill="accent")
        for at, top in tops.items() if live else ():
            yield Cell(0, top, self.width, self.pitch, target=Target("row", at))

    def _text(self, runs: list[tuple[str, bool]], top: float) -> Iterator[Cell]:
        """Nonsense is often wider than the text was. What does not fit ends in an ellipsis."""
        left = 0.0
        for whole, wrong in runs:
            words = shortened(
                whole.rstrip() if whole is runs[-1][0] else whole, (self.width - left) / self.size
            )
            width = self.size * text_width(words)
            style = Style("bad", "bad_fill") if wrong else TEXT
            if words:
                yield Cell(left, top + 0.05, width, self.pitch - 0.1, words, style, self.size)
            if words != whole:
                return
            left += width


def panels_height(room: Room) -> float:
    """In pixels: the height at which the tallest picture fills its card."""
    inside = (room.ems[0] + _GAP) / 4 - _GAP - 2 * _PAD - _GUTTER
    return (inside * PICTURE_ROWS / PICTURE_WIDTH + 8.4) * room.text


def close_up_picture(close: CloseUp, room: Room, card: bool = False) -> Picture:
    """Lines join each 1 to itself, so that a slip shows as the place where they begin to lean.

    On a `card` under the four panels, each verdict stands under its own. Elsewhere it is named.
    """
    (width, height), pad = room.ems, _PAD if card else 0
    size = min(max((height - 2.8) / sum(_BANDS), 1), 1.6) if card and height < inf else 1
    bits = _BitRuler.within(close, pad + _NAMES, width - pad, size)
    head = _verdicts(close, bits, width, card)
    top = head.height + 0.5
    unit = bits.size * 1.1
    if card and height < inf:
        unit = min((height - top - pad) / sum(_BANDS), 1.3 * bits.size)
        top += (height - top - pad - unit * sum(_BANDS)) / 2
    bands = [(top + unit * sum(_BANDS[:at]), unit * share) for at, share in enumerate(_BANDS)]
    tall = height if card and height < inf else sum(bands[-1]) + pad
    lost, added = (close.lost, "deleted"), (close.added, "inserted")
    shapes = (
        *[Cell(0, 0, width, tall, style=_CARD, size=1.2)] * card,
        *head.shapes,
        *line("Sent", MUTED).at(pad, bands[1][0] + (bands[1][1] - LINE_HEIGHT) / 2),
        *line("Arrived", MUTED).at(pad, bands[3][0] + (bands[3][1] - LINE_HEIGHT) / 2),
        *bits.cells(close, close.sent, *bands[0]),
        *bits.digits(close, close.sent, *lost, *bands[1]),
        *bits.links(close, *bands[2]),
        *bits.digits(
            close, close.arrived, *((close.flipped, "bad") if close.flipped else added), *bands[3]
        ),
        *bits.cells(close, close.arrived, *bands[4]),
    )
    return Picture(width, tall, shapes, close.description).scaled(room.text)


def _verdicts(close: CloseUp, bits: "_BitRuler", width: float, card: bool) -> Picture:
    place = f"bits {bits.shown.start + 1:,} to {bits.shown.stop:,}"
    pairs = [(line(close.title, STRONG), line(place, MUTED))]
    for scheme, (outcome, name, cause) in zip(close.schemes, close.verdicts, strict=True):
        words = name if card else f"{scheme}: {name}"
        pairs.append((line(words, Style(INKS[outcome], bold=True)), line(cause, MUTED)))
    if not card:
        return beside(*(beside(*pair) for pair in pairs), gap=1.4, across=LEFT).fit(Space(width))
    pitch = (width + _GAP) / 4
    shown = [row(*pair) if row(*pair).width < pitch - 2 * _PAD else pair[0] for pair in pairs]
    shapes = (shape for at, each in enumerate(shown) for shape in each.at(at * pitch + _PAD, 0.4))
    return Picture(width, 0.4 + LINE_HEIGHT, tuple(shapes))


class _BitRuler(NamedTuple):
    """The bits of a row that are on show, and where each stands."""

    shown: range
    left: float
    pitch: float
    size: float

    @classmethod
    def within(cls, close: CloseUp, left: float, right: float, size: float) -> "_BitRuler":
        """Whole pixels or letters, with the first error about a third of the way along."""
        each, total = close.cell_bits, len(close.sent) // close.cell_bits
        cell = each * (1 + _BYTE_GAP / 8)
        count = min(max(int((right - left) / (cell * _BIT * size)), 1), total)
        pitch = (right - left) / (count * cell - _BYTE_GAP)
        first = min(max(close.first_error // each - count // 3, 0), total - count)
        shown = range(first * each, (first + count) * each)
        return cls(shown, left, pitch, max(min(size, pitch / _BIT), 1))

    def x(self, position: int) -> float:
        before = position - self.shown.start
        return self.left + (before + before // 8 * _BYTE_GAP) * self.pitch

    def cells(self, close: CloseUp, word: str, top: float, height: float) -> Iterator[Shape]:
        """The pixel or the letter that each group of bits stands for."""
        each = close.cell_bits
        for at in self.shown[::each]:
            box = self.x(at), top, self.x(at + each - 1) + self.pitch - self.x(at), height
            value = bytes_of(word[at : at + each], each // 8)
            if close.is_text:
                wrong = value != bytes_of(close.sent[at : at + each], 1)
                style = Style(*(("bad", "bad_fill") if wrong else ("text", "idle")), bold=True)
                yield Cell(*box, letter_of(value[0]), style, self.size)
            else:
                yield Raster(box[0] + 0.05, top + 0.05, box[2] - 0.1, height - 0.1, (value,))
                yield Cell(*box, style=OUTLINE)

    def links(self, close: CloseUp, top: float, height: float) -> Iterator[Shape]:
        for sent, arrived in close.links:
            if sent in self.shown and arrived in self.shown:
                start, end = (self.x(at) + self.pitch / 2 for at in (sent, arrived))
                ink = "border" if sent == arrived else "accent"
                yield Line(((start, top), (end, top + height)), ink)

    def digits(
        self, close: CloseUp, word: str, marked: frozenset[int], ink: str, top: float, height: float
    ) -> Iterator[Shape]:
        """On the sticky channel, the signal runs behind the bits that it carries."""
        shown = self.shown[: max(len(word) - self.shown.start, 0)]
        if close.noise is Noise.STICKY and shown:
            edges = [*map(self.x, shown), self.x(shown[-1]) + self.pitch]
            levels = to_line(word)[shown.start + 1 : shown.stop + 1]
            yield Line(waveform(levels, edges, top + 0.15, top + height - 0.15), "zero_fill", 1.6)
        for at in shown:
            plain = TEXT if word[at] == "1" else MUTED
            style = Style("card", ink, bold=True) if at in marked else plain
            yield Cell(self.x(at), top + 0.1, self.pitch, height - 0.2, word[at], style, self.size)
