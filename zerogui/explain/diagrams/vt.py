"""The sum of Varshamov and Tenengolts, beside the weighted sum."""

from zerogui.algebra.sigma import weighted_sum
from zerogui.explain.diagrams.parts import in_columns, sent_word
from zerogui.explain.notation import counted, signed
from zerogui.explain.scenes.parts import bit, result, table, working
from zerogui.explain.scenes.scene import Scene
from zerogui.picture import styles
from zerogui.picture.layout import LEFT, Figure, above, line, text
from zerogui.scenario.run import Run
from zerogui.words.buckets import buckets_of


def both_sums(run: Run) -> Scene:
    """How each sum changes under the run's errors."""
    sent, received = sent_word(run), run.received

    def sums(name: str, before: int, after: int) -> list[Figure]:
        return [text(name), line(str(before)), line(str(after)), result(signed(after - before))]

    ours = (weighted_sum(buckets_of(word)[:-1]) for word in (sent, received))
    rows = (
        sums("VT: the places of the ones", sum(_places(sent)), sum(_places(received))),
        sums("ours: the buckets of the zeros", *ours),
    )
    changes = table(("the sum", "sent", "received", "change"), rows, [LEFT, 0.5])
    return Scene(above(_words(sent, received), changes, gap=1.6, align=LEFT))


def lost_one(run: Run) -> Scene:
    """The word loses its second 1, and the VT sum finds the place."""
    sent = sent_word(run)
    place = _places(sent)[1]
    received = sent[: place - 1] + sent[place:]
    before, after, ones = sum(_places(sent)), sum(_places(received)), received.count("1")
    fall = before - after
    lines = working(
        ("the VT sum has fallen by", f"{before} − {after} = {fall}"),
        ("a lost zero costs at most", f"{ones}, the number of ones"),
        ("a lost 1 costs", f"{ones} + 1, and one more for each zero before it"),
        ("so", result(f"put a 1 back after {counted(fall - ones - 1, 'zero')}")),
    )
    return Scene(above(_words(sent, received), lines, gap=1.6, align=LEFT))


def _places(word: str) -> list[int]:
    return [place for place, each in enumerate(word, start=1) if each == "1"]


def _words(sent: str, received: str) -> Figure:
    places = range(1, max(len(sent), len(received)) + 1)
    rows = (
        (name, [bit(each, styles.CURRENT if each == "1" else styles.DATA) for each in word])
        for name, word in (("sent", sent), ("received", received))
    )
    return in_columns(("place", [line(str(place), styles.MUTED) for place in places]), *rows)
