"""Diagrams of words and their buckets."""

from functools import partial
from itertools import zip_longest

from zerogui.explain.diagrams.parts import (
    chips,
    digits,
    in_columns,
    listed,
    sent_word,
    whole_buckets,
)
from zerogui.explain.notation import counted, signed
from zerogui.explain.scenes.parts import (
    MOST_BITS,
    bit,
    bits,
    bits_across,
    error_style,
    excerpt,
    gap_mark,
    lined_up,
    table,
    working,
)
from zerogui.explain.scenes.scene import Scene, Zeros
from zerogui.picture import styles
from zerogui.picture.layout import (
    LEFT,
    TIGHT,
    TOP,
    Figure,
    Flexible,
    above,
    beside,
    blank,
    caption,
    chip,
    optional,
    text,
)
from zerogui.picture.shapes import NOTHING, Picture, Space
from zerogui.scenario.run import Run
from zerogui.words.buckets import bits_of, buckets_of
from zerogui.words.distances import differing_bits, zero_distance

_TABLE_BITS = 4
_GAP = optional(blank(height=1), blank(height=0.01), TIGHT)


def shift(run: Run) -> Scene:
    """The two words bit against bit, and then lined up on their ones."""
    sent, received = sent_word(run), run.received
    pairs = list(zip_longest(sent, received, fillvalue=""))
    first = next((at for at, (meant, got) in enumerate(pairs) if got != meant), 0)

    def compared(which: int, space: Space) -> Picture:
        def cell(meant: str, got: str) -> Picture:
            if which:
                return bit(got or "−", styles.DATA if got == meant else styles.BAD)
            return bit(meant, styles.DATA if meant else styles.TEXT)

        places = excerpt(len(pairs), [first], bits_across(space, MOST_BITS))
        return bits(gap_mark() if at is None else cell(*pairs[at]) for at in places)

    wrong = counted(differing_bits(sent, received), "place")
    distance = zero_distance(sent, received) or 0
    errors = counted(distance, "error")
    made = run.damage if run.damage and run.damage.errors == distance else None  # if none cancel
    return Scene(
        working(
            ("", text("Bit against bit", styles.STRONG)),
            ("sent", Flexible(partial(compared, 0))),
            ("received", Flexible(partial(compared, 1))),
            ("", text(f"{wrong} wrong", styles.TEXT if sent == received else styles.BAD)),
            ("", _GAP),
            ("", text("With the ones lined up", styles.STRONG)),
            *lined_up(("sent", sent), ("received", received), damage=made),
            ("", text(errors, styles.GOOD)),
        )
    )


def buckets(run: Run) -> Scene:
    """The zeros in each bucket, and how far that is from what was sent."""
    sent, received = (buckets_of(word).tolist() for word in (sent_word(run), run.received))
    numbers = ("bucket", chips(range(1, len(sent) + 1), styles.MUTED))
    if sent == received:
        picture = in_columns(numbers, ("zeros in it", chips(sent, styles.ZERO)))
        return Scene(picture, whole_buckets(run), Zeros.BITS)
    changes = [got - meant for meant, got in zip(sent, received, strict=True)]
    marks = (
        chip(signed(change), error_style(-change), 2.6) if change else chip("·", styles.MUTED, 2.6)
        for change in changes
    )
    sizes = [abs(change) for change in changes if change]
    total = f"{' + '.join(map(str, sizes))} = " if len(sizes) > 1 else ""
    columns = in_columns(
        numbers,
        ("zeros sent", chips(sent, styles.IDLE)),
        ("zeros received", chips(received, styles.ZERO)),
        ("change", list(marks)),
    )
    distance = beside(caption("distance"), text(f"{total}{sum(sizes)}", styles.RESULT, 1.25))
    picture = above(columns, distance)
    return Scene(picture, whole_buckets(run), Zeros.BITS)


def bucket_table(_: Run) -> Scene:
    """The paper's Table I: every word of four bits, with its buckets."""
    words = [bits_of(value, _TABLE_BITS) for value in range(1 << _TABLE_BITS)]

    def group(ones: int) -> Figure:
        rows = (
            [digits(word, styles.DATA), text(listed(buckets_of(word)))]
            for word in words
            if word.count("1") == ones
        )
        heading = text(counted(ones, "one") if ones else "no ones", styles.STRONG)
        return above(heading, table(("word", "buckets"), rows, [LEFT], 0.9), align=LEFT)

    groups = [group(ones) for ones in range(_TABLE_BITS + 1)]
    ends = above(groups[0], NOTHING, groups[-1], gap=1.5, align=LEFT)
    return Scene(beside(ends, *groups[1:-1], gap=2.6, align=TOP), note="the paper's Table I")
