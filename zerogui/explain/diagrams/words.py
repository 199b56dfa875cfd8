"""Diagrams of words and their buckets."""

from itertools import zip_longest

from zerogui.explain.diagrams.parts import chips, digits, listed, sent_word, table, whole_buckets
from zerogui.explain.notation import counted, signed
from zerogui.explain.scenes.parts import BIT_GAP, bit, bit_row, error_style, lined_up, working
from zerogui.explain.scenes.picture import (
    LEFT,
    NOTHING,
    TOP,
    Picture,
    above,
    beside,
    chip,
    text,
)
from zerogui.explain.scenes.scene import Scene, Zeros
from zerogui.picture import styles
from zerogui.scenario.run import Run
from zerogui.words.buckets import bits_of, buckets_of
from zerogui.words.distances import differing_bits, zero_distance

_TABLE_BITS = 4


def shift(run: Run) -> Scene:
    """The two words bit against bit, and then lined up on their ones."""
    sent, received = sent_word(run), run.received
    compared = (
        bit(got or "−", styles.DATA if got == meant else styles.BAD)
        for meant, got in zip_longest(sent, received)
    )
    wrong = counted(differing_bits(sent, received), "place")
    distance = zero_distance(sent, received) or 0
    errors = counted(distance, "error")
    made = run.damage if run.damage and run.damage.errors == distance else None  # if none cancel
    return Scene(
        working(
            ("", text("Bit against bit", styles.STRONG)),
            ("sent", bit_row(sent, styles.DATA)),
            ("received", beside(*compared, gap=BIT_GAP)),
            ("", text(f"{wrong} wrong", styles.TEXT if sent == received else styles.BAD)),
            ("", text("")),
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
        picture = working(numbers, ("zeros in it", chips(sent, styles.ZERO)))
        return Scene(picture, whole_buckets(run), Zeros.BITS)
    changes = [got - meant for meant, got in zip(sent, received, strict=True)]
    marks = (
        chip(signed(change), error_style(-change), 2.6) if change else chips("·", styles.MUTED)
        for change in changes
    )
    sizes = [abs(change) for change in changes if change]
    total = f"{' + '.join(map(str, sizes))} = " if len(sizes) > 1 else ""
    picture = working(
        numbers,
        ("zeros sent", chips(sent, styles.IDLE)),
        ("zeros received", chips(received, styles.ZERO)),
        ("change", beside(*marks, gap=0.2)),
        ("distance", text(f"{total}{sum(sizes)}", styles.RESULT, 1.25)),
    )
    return Scene(picture, whole_buckets(run), Zeros.BITS)


def bucket_table(_: Run) -> Scene:
    """The paper's Table I: every word of four bits, with its buckets."""
    words = [bits_of(value, _TABLE_BITS) for value in range(1 << _TABLE_BITS)]

    def group(ones: int) -> Picture:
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
