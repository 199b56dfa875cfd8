"""Whole transcripts of chosen decodes, kept in tests/data/transcripts.

After a change of wording, run `python -m tests.explain.transcripts` and read the difference.
"""

from dataclasses import dataclass

from tests.reference import DATA, EXAMPLE_DATA, EXAMPLE_RECEIVED
from zerogui.codes.design import Design
from zerogui.explain import diagnosis, working
from zerogui.explain.buckets import buckets_at
from zerogui.explain.layout import Layout
from zerogui.explain.listing import listing, names_of
from zerogui.explain.marks import marks_at
from zerogui.explain.narration import narrate
from zerogui.explain.notation import Form
from zerogui.explain.variables import variable_table
from zerogui.explain.verdict import summary, verdict_of
from zerogui.scenario.run import run_of
from zerogui.scenario.scenario import Scenario
from zerogui.session.transcript import command_for, narrated, why_lines
from zerogui.trace.cursor import Cursor

FOLDER = DATA / "transcripts"


@dataclass(frozen=True)
class Case:
    design: tuple
    data: str | None
    received: str
    radius: int | None = None
    panels: Form | None = None  # also keep the encoder, and all that the window shows

    @property
    def scenario(self):
        return Scenario(Design(*self.design), self.data, self.received, radius=self.radius)


TWO_BLOCKS = "0" * 43 + "1000011"
CASES = {
    "worked-example": Case((16, 2, "I"), EXAMPLE_DATA, EXAMPLE_RECEIVED, panels=Form.INTEGER),
    "level-check-too-large": Case((4, 1, "I"), None, "011101101", 0),
    "level-copied-check": Case((1, 1, "I"), None, "1010", 0),
    "level-empty-head": Case((1, 1, "I"), "1", "101", 0),
    "level-false-check": Case((4, 1, "I"), "0111", "011101001"),
    "level-inner-marker-missed": Case((7, 2, "I"), "0111011", "01111101100101010000"),
    "level-length-refused": Case((1, 1, "I"), "1", "10001001"),
    "level-lost-zero": Case((6, 1, "I"), "010011", "0101101010", panels=Form.INTEGER),
    "level-miscorrected": Case((6, 1, "I"), "101110", "0111101101"),
    "level-no-marker": Case((1, 1, "I"), "0", "0100", panels=Form.INTEGER),
    "level-no-such-bucket": Case((4, 1, "I"), "1001", "101001001"),
    "level-other-ones": Case((7, 2, "I"), "1100011", "11000011000011011110100"),
    "level-too-many-ones": Case((1, 1, "I"), "1", "1110"),
    "level-wrong-cut": Case((2, 4, "M", 1), "01", "0100001101001000101"),
    "level-wrong-cut-intact-check": Case((4, 2, "I"), "1111", "11110010101111000"),
    "identity-empty": Case((2, 0), "00", ""),
    "repetition-blind": Case((2, 2, "R", 2), None, "000000"),
    "repetition-refused": Case((2, 2, "R", 2), "10", "01110", panels=Form.INTEGER),
    "repetition-too-many-ones": Case((2, 2, "R", 2), "01", "1111111"),
    "repetition-wrong-multiple": Case((2, 2, "R", 2), "01", "1101"),
    "blocks-length-refused": Case((2, 1, "M", 1), "01", "000001"),
    "blocks-no-marker": Case((33, 1, "M", 1), None, "1" * 46 + "00"),
    "blocks-radius": Case((4, 1, "M", 1), "0111", "0011110", 0),
    "blocks-two": Case((33, 1, "M", 1), "0" * 30 + "111", TWO_BLOCKS, panels=Form.INTEGER),
    "weight-any-errors": Case((2, 1, "W", 1), "10", "100001", panels=Form.INTEGER),
    "weight-no-errors": Case((2, 1, "W", 1), "00", "000"),
    "weight-radius": Case((2, 1, "W", 1), "00", "00000", 0),
    "weight-too-many-ones": Case((2, 1, "W", 1), None, "1111001"),
    "symbols-double-error": Case((3, 3, "S", 3, 3, 3), "011", "0110110011011000110011"),
    "symbols-length-refused": Case((2, 2, "S", 2, 2, 1), "01", "010010110010101101"),
    "symbols-no-byte": Case((5, 2, "S", 2, 3, 1), "10101", "1000110100111000101001011"),
    "symbols-no-locators": Case((3, 3, "S", 3, 3, 3), "101", "10001101001110011010101"),
    "symbols-no-such-bucket": Case((3, 3, "S", 3, 3, 3), "100", "0101100010110010110010101"),
    "symbols-refused-in-round-1": Case((2, 2, "S", 2), "11", "1100011110"),
    "symbols-refused-in-round-2": Case((3, 3, "S", 3, 2, 2), "111", "1100011001010110"),
    "symbols-too-many-erasures": Case((2, 2, "S", 2, 2, 1), "11", "1010101110111"),
    "symbols-wrong-symbol": Case(
        (2, 2, "S", 2, 2, 1), "10", "001110101110011", panels=Form.POLYNOMIAL
    ),
    "symbols-wrong-weight": Case((2, 2, "S", 2, 2, 1), None, "111010010000010", 1),
}  # fmt: skip


def cursors(steps):
    return [Cursor(steps, index) for index in range(len(steps))]


def transcript(case):
    run = run_of(case.scenario)
    verdict = verdict_of(run)
    lines = [command_for(case.scenario, run.received), summary(run.plan, run.radius), ""]
    lines += [*narrated(run), "", f"{verdict.headline}. {verdict.promise}"]
    lines += why_lines(run)
    lines += ["", "Values: " + " | ".join(narrate(at).value for at in cursors(run.trace.tree))]
    if case.panels:
        layout = Layout(run.encoding)
        lines += ["", "== The encoder", *narrated(run, encoder=True), "", "== The parts"]
        lines += [_part(part, layout) for part in [*layout.parts, *layout.pieces]]
        lines += _table(diagnosis.error_table(layout, run.truth, run.plan.t))
        lines += ["", "== The decoder's panels", *_panels(run.trace.tree, run.truth, case.panels)]
        lines += ["", "== The encoder's panels", *_panels(run.encoding, None, case.panels)]
    return "".join(f"{line.rstrip()}\n" for line in lines)


def _span(span):
    return f"[{span.start}:{span.stop}]" if span else "-"


def _part(part, layout):
    sentences = layout.describe(part).split("\n")[1:]
    origin = " / ".join(f"{sentence[:30]}…" for sentence in sentences)
    return f"{_span(part.span)} {part.role.name} {' | '.join(part.names)}: {origin}"


def _table(table):
    rows = [
        f"      {'>' if index == table.current else ' '} {' | '.join(row)}"
        for index, row in enumerate(table.rows)
    ]
    return [f"      {table.title}: {' | '.join(table.headers)}", *rows]


def _panels(steps, truth, form):
    """Marks and buckets where they change; the tables at the end of each kind of call."""
    shown, told = {}, set()
    for at in cursors(steps):
        yield f"{at.index + 1} {at.step.line} = {narrate(at, form).value}"
        for name, text in (("marks", _marks(at)), ("buckets", _buckets(at, truth, form))):
            if shown.get(name) != text:
                shown[name] = text
                yield f"    {name}: {text}"
        if at.index == at.frame.own[-1] and type(at.frame.call) not in told:
            told.add(type(at.frame.call))
            yield from _tables(at, form)


def _tables(at, form):
    yield f"      {' | '.join(names_of(at.frame.call))}"
    yield from (f"        {n.number:6} {n.text} = {n.value}" for n in listing(at, form))
    rows = variable_table(at, form).rows
    yield "      " + "; ".join(f"{f'({frame}) ' if frame else ''}{n} = {v}" for frame, n, v in rows)
    for table in filter(None, (working.working_table(at, form), working.symbol_table(at, form))):
        yield from _table(table)


def _marks(at):
    marks = marks_at(at)
    key = f" key {marks.key}, search {_span(marks.search)}, cut {marks.cut},"
    return f"{_span(marks.focus)};{'' if marks.key is None else key} at {_span(marks.centre)}"


def _buckets(at, truth, form):
    buckets = buckets_at(at, truth)
    text = buckets.description
    if bucket := buckets.current:
        text += f" Bucket {bucket} is at {_span(buckets.closed(bucket))}."
    return " ".join([text, *(buckets.describe(b, form) for b in buckets.named | buckets.undone)])


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    for name, case in CASES.items():
        (FOLDER / f"{name}.txt").write_text(transcript(case), encoding="utf-8", newline="\n")
