"""The tables, the buckets and the step records hold true values."""

import pytest

from tests import reference
from tests.explain.reading import scene_at, texts
from tests.explain.test_claims import DIGITS, each_design, encoder_at, pair_at, runs, steps_of
from tests.explain.transcripts import cursors
from zerogui.codes.code import code_for
from zerogui.codes.design import Design
from zerogui.drawing.word import word_line
from zerogui.explain import working
from zerogui.explain.buckets import buckets_at, plain_buckets
from zerogui.explain.glossary import GLOSSARY, meanings
from zerogui.explain.layout import Layout, Tiling
from zerogui.explain.narration import Context
from zerogui.explain.notation import listed
from zerogui.explain.shown_word import word_at
from zerogui.picture.room import Room
from zerogui.scenario.run import blinded, run_of
from zerogui.scenario.scenario import Scenario, worked_example
from zerogui.session.transcript import step_records
from zerogui.trace.records import common, constant_weight, reed_solomon
from zerogui.words.span import Span


def column(table, header):
    return [row[table.headers.index(header)] for row in table.rows]


def test_the_table_of_symbols_fills_in_as_they_are_read():
    for run, at in steps_of(reed_solomon.SymbolTaken | reed_solomon.SymbolRead, 12):
        table, number = working.symbol_table(at), at.call(reed_solomon.Round).number
        whole = at.call(reed_solomon.Decode).span.of(run.received)
        assert whole.startswith("1".join(column(table, "received")))
        assert (table.headers[-1], table.current) == (f"ξ = {number}", at.step.position)
        read = at.step.position + isinstance(at.step, reed_solomon.SymbolRead)
        assert [bool(row[-1]) for row in table.rows] == [i < read for i in range(table.size)]


def test_the_table_of_symbols_ends_with_those_that_were_sent():
    for run, at in steps_of(reed_solomon.SymbolsCorrected):
        table, number = working.symbol_table(at), at.call(reed_solomon.Round).number
        written = run.encoding.each(reed_solomon.SymbolWritten, encoder_at(run, at).own)
        sent = [str(step.value) for step in written]
        assert not run.truth.agrees[at.index] or column(table, "result") == sent
        field = reference.galois_field(at.frame.call.field.order)
        names = (f"ξ = {number}", "off by", "result")
        for read, error, corrected in zip(*(column(table, n) for n in names), strict=True):
            value = 0 if "erased" in read else int(read.split()[0])
            assert field(value) - field(int(error or 0)) == int(corrected)


def test_the_table_of_a_field_is_that_of_galois():
    run = run_of(Scenario(Design(8, 2, "I"), "01001010", "0" + "1" * 20))
    table, field = working.field_table(cursors(run.encoding)[0]), reference.galois_field(9)
    assert (table.title, table.rows[0], table.rows[7][:2]) == ("GF(9)", ("0",) * 3, ("7", "2x + 1"))
    for value, _, power in table.rows[1:]:
        exponent = int(power[1:].translate(DIGITS) or power == "α")
        assert field.primitive_element**exponent == int(value)
    inner = next(at for at in cursors(run.encoding) if at.call(common.CodeCall).t == 1)
    table = working.field_table(inner)
    assert (table.title, table.rows) == ("Integers mod 8", [(str(n),) for n in range(8)])


def test_each_bit_belongs_to_its_bucket():
    for run, at in steps_of(constant_weight.WeightCompared, 4):
        buckets, span = buckets_at(at), at.frame.call.span
        for position in range(span.start - 1, span.stop + 1):
            bucket = run.received.count("1", span.start, position) + 1
            is_inside = span.start <= position < span.stop
            assert buckets.bucket_at(position) == (bucket if is_inside else None)
        closed = [buckets.closed(b).of(run.received) for b in range(1, len(buckets) + 1)]
        assert "".join(closed) == span.of(run.received)


def test_buckets_say_when_they_show_more_than_the_decoder_knows():
    for run, at in steps_of(constant_weight.WeightCompared, 12):
        (sent, received), last = pair_at(run, at), at.to(at.frame.own[-1])
        assert buckets_at(at, run.truth).shows_truth == (sent not in (None, received))
        assert not (run.truth.agrees[last.index] and buckets_at(last, run.truth).shows_truth)
        assert not buckets_at(last).shows_truth
    assert plain_buckets("Y", "0110", "1001").distance == 4
    assert [plain_buckets("Y", "0110", sent).sent for sent in ("01", None)] == [None, None]


@each_design
def test_each_bit_of_a_codeword_is_in_one_part(design):
    run = runs(design)[0]
    layout = Layout(run.encoding)
    assert "".join(part.span.of(run.sent) for part in layout.finest) == run.sent
    for position in range(len(run.sent)):
        part = layout.part_at(position)
        assert part.span.start <= position < part.span.stop
        assert Tiling(layout.parts).describe(part) == layout.describe(part).split("\n")[0]


def test_the_word_has_a_row_for_each_thing_that_it_shows():
    def rows(at, run, layout=None, **options):
        return set(word_line(word_at(at, run, layout, **options), Room(1300)).ruler.rows)

    run, symbols = run_of(worked_example()), runs((3, 3, "S", 3, 2, 2))[0]
    at, writing = cursors(run.trace.tree)[0], cursors(run.encoding)[0]
    assert rows(writing, run) == {"sent", "numbers", "ladder"}
    plain = {"sent", "received", "numbers", "ladder", "decoded"}
    assert rows(at, run) == plain
    assert rows(at, run, Layout(run.encoding), sticky=True) - plain == {"parts", "line"}
    assert "pieces" in rows(cursors(symbols.trace.tree)[0], symbols, Layout(symbols.encoding))
    assert word_at(at, run, None).columns_of(Span(0, 16)) == Span(0, 17)  # one zero was deleted
    assert word_at(writing, run, None).columns_of(Span(0, 16)) == Span(0, 16)
    pictures = [
        word_at(at, r, None, compared=c) for r in (run, blinded(run)) for c in (False, True)
    ]
    assert [(p.aligned, p.compared) for p in pictures[:2]] == [(True, False), (False, True)]
    assert [(p.aligned, p.compared) for p in pictures[2:]] == [(False, False)] * 2


@each_design
def test_step_records_are_as_the_manual_says(design):
    run = runs(design)[5]
    for trace, is_encoder in ((run.trace.tree, False), (run.encoding, True)):
        records, calls = list(step_records(run, encoder=is_encoder)), set()
        assert [record["step"] for record in records] == list(range(1, len(trace) + 1))
        assert records[0]["arguments"]["span"] == [0, len(trace.word)]
        for record, at in zip(records, cursors(trace), strict=True):
            assert (record["arguments"] is None) == (at.frame.start in calls)
            assert record["agrees"] == (None if is_encoder else run.truth.agrees[at.index])
            calls.add(at.frame.start)
    assert next(step_records(run))["agrees"] is not None


@pytest.mark.parametrize(
    ("symbol", "pattern"),
    [
        ("δ", "insertions less deletions"),
        ("Δ", "insertions less deletions"),
        ("τ₋", "most deletions"),
        ("τ₊", "most insertions"),
        ("Z", "before the marker"),
        ("v", "zeros before the 1"),
        ("Ŷ", "without the last"),
        ("key equation", "σ̃ · insertions ≡ σ · deletions"),
    ],
)
def test_the_glossary_has_each_direction_as_the_paper_does(symbol, pattern):
    assert pattern in GLOSSARY[symbol]
    assert meanings(f"Here {symbol}, and {symbol}.") == f"{symbol}: {GLOSSARY[symbol]}"


def test_a_check_that_is_too_large_is_shown_with_its_bound():
    forged = reference.EXAMPLE_DATA + "001" + code_for(Design(9, 1, "I")).encode("1" * 9)
    run = run_of(Scenario(Design(16, 2, "I"), None, forged))
    last = cursors(run.trace.tree)[-1]
    assert [cell.text for cell in texts(scene_at(run, last))][-2:] == [
        "511",
        "✗ too large: a check must be below 17²",
    ]


def test_long_lists_are_cut_and_say_so():
    at = Context(cursors(run_of(worked_example()).trace.tree)[0])
    assert listed(range(16)).endswith("14, 15)")
    assert listed(range(17)).endswith("14, 15, …)")
    for size in range(1, 30):
        shown = at.elements([0] * size).strip("()").split(", ")
        assert shown[-1] == "…" or len(shown) == size
