"""Why this verdict? The chain's links as rows, and a miscorrection's two distances on a line."""

from zerogui.explain.chain import Chain, Link, TwoDistances
from zerogui.explain.notation import bits, some
from zerogui.picture import styles
from zerogui.picture.layout import LEFT, Figure, Flexible, above, caption, line, text
from zerogui.picture.room import Room, fitted
from zerogui.picture.shapes import NOTHING, Cell, Line, Picture, Shape, Space, Target
from zerogui.picture.styles import Style

_WIDEST, _PADDING = 52.0, 0.45  # ems
_BOX, _DOT, _MOST_DOTS = 1.5, 0.5, 24


def chain_picture(chain: Chain, room: Room, current: int | None = None) -> Picture:
    """A link's target is ("link", its step). The link at step `current` is outlined."""
    gutter = max(line(_level(link)).width for link in chain.links) + 2.5 * _PADDING
    rows = [_row(link, gutter, link.index == current, bool(room.verb)) for link in chain.links]
    distances = _distances(chain.distances) if chain.distances else NOTHING
    figure = above(above(*rows, gap=0.25), distances, caption(chain.source), gap=0.7, align=LEFT)
    spoken = [f"{_level(link)}: {link.text}" for link in chain.links]
    spoken += [chain.distances.text] if chain.distances else []
    return fitted(figure, room)._replace(spoken=" ".join([*spoken, chain.source]))


def _level(link: Link) -> str:
    return f"t = {link.level}"


def _row(link: Link, gutter: float, is_current: bool, can_open: bool) -> Figure:
    def lay(space: Space) -> Picture:
        width, end = min(space.width, _WIDEST), line("›", styles.RESULT) if can_open else NOTHING
        ink = Style("bad", bold=True) if link.decisive else styles.TEXT
        words = text(f"✗ {link.text}" if link.decisive else link.text, ink)
        laid = words.fit(Space(width - gutter - end.width - 2 * _PADDING))
        top = _PADDING / (2 if space.brevity else 1)
        height = laid.height + 2 * top
        style = Style(fill="bad_fill" if link.decisive else "idle")
        style = style._replace(edge="accent") if is_current else style
        target = Target("link", link.index)
        box = Cell(0, 0, width, height, style=style, target=target, tip=f"Step {link.index + 1:,}")
        shapes = (
            *line(_level(link), styles.MUTED).at(_PADDING, top),
            *laid.at(gutter, top),
            *end.at(width - end.width - _PADDING, top),
        )
        return Picture(width, height, (box, *shapes))

    return Flexible(lay)


def _distances(apart: TwoDistances) -> Figure:
    """The line has a dot for each word between, so its two stretches can be counted."""

    def lay(space: Space) -> Picture:
        width, first, second = min(space.width, _WIDEST), apart.from_sent, apart.to_decoded
        most = 10 if width < 30 else 16
        sent = _name("sent", bits(apart.sent, most), "good")
        decoded = _name("decoded", bits(apart.decoded, most), "bad")
        received = line("received", styles.RESULT)
        left, right = sent.width / 2, width - decoded.width / 2
        share = 0.75 if first is None else first / (first + second)
        clear = received.width / 2 + 0.5  # of the names on both sides
        middle = left + (right - left) * share
        middle = max(min(middle, width - decoded.width - clear), sent.width + clear)
        y = 1.3 + _BOX / 2
        shapes: list[Shape] = []
        for start, stop, errors in ((left, middle, first), (middle, right, second)):
            shapes.append(Line(((start, y), (stop, y)), dashed=errors is None))
            name = line("no path" if errors is None else some(errors, "error"))
            shapes += name.at((start + stop - name.width) / 2, 0)
            for step in range(1, errors if errors and errors <= _MOST_DOTS else 0):
                x = start + (stop - start) * step / (errors or 1)
                shapes.append(_square(x, y, _DOT, Style(fill="idle", edge="muted")))
        ends = (left, sent, styles.GOOD), (middle, received, styles.CURRENT)
        for x, name, style in (*ends, (right, decoded, styles.BAD)):
            shapes += [_square(x, y, _BOX, style), *name.at(x - name.width / 2, y + _BOX / 2)]
        return Picture(width, y + _BOX / 2 + sent.height, tuple(shapes))

    return Flexible(lay)


def _name(name: str, word: str, ink: str) -> Picture:
    return above(line(name, Style(ink, bold=True)), line(word, Style(ink)), gap=0).fit()


def _square(x: float, y: float, size: float, style: Style) -> Cell:
    return Cell(x - size / 2, y - size / 2, size, size, style=style)
