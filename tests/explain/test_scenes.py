"""The scenes of random decodes show true numbers, by the reference code and by galois."""

import re
from collections import Counter

from tests import reference
from tests.explain import reading
from tests.explain.reading import after, right_of, scene_at, texts
from tests.explain.test_claims import (
    DIGITS,
    Series,
    changes,
    each_design,
    encoder_at,
    pair_at,
    runs,
    steps_of,
)
from tests.explain.transcripts import cursors
from zerogui.explain.notation import Form
from zerogui.explain.scenes.scene import zero_label
from zerogui.picture import styles
from zerogui.scenario.run import blinded
from zerogui.trace.records import (
    blocks,
    common,
    constant_weight,
    distinct_weight,
    extract,
    recursive,
    reed_solomon,
)


def scenes_of(kind, count=60):
    return [(run, at, scene_at(run, at)) for run, at in steps_of(kind, count)]


def numbers(text):
    return [
        int(each.replace("−", "-").replace(",", "")) for each in re.findall(r"−?\d[\d,]*", text)
    ]


def containing(scene, words):
    return next(cell.text for cell in texts(scene) if words in cell.text)


def styled(cells, style):
    return [cell for cell in cells if cell.style.ink == style.ink]


def is_excerpt(shown, word):
    return re.fullmatch(shown.replace("−", "").replace("…", ".+"), word) is not None


def weighted_sum(word):
    return sum(bucket * zeros for bucket, zeros in enumerate(reference.runs(word)[:-1], 1))


def test_every_kind_of_scene_reads_as_it_did():
    assert reading.album() == reading.ALBUM.read_text(encoding="utf-8")


def test_lengths_and_budgets():
    for run, at, scene in scenes_of(common.LengthCompared):
        n, size = encoder_at(run, at).call.span.size, at.frame.call.span.size
        assert numbers(containing(scene, "δ =").replace(" − ", " ")) == [size, n, size - n]
        row = right_of(scene, "bits received")
        marked = len(styled(row, styles.INSERTED)), len(styled(row, styles.DELETED))
        assert marked == (max(size - n, 0), max(n - size, 0))
    for _, at, scene in scenes_of(common.BudgetSplit):
        call = at.frame.call
        delta = call.span.size - call.n
        lost = max(d for d in range(call.t + 1) if d + (d + delta) <= call.t)
        signs = Counter(cell.text for cell in texts(scene))
        assert (signs["−"], signs["+"]) == (lost, call.t - lost)
        assert numbers(containing(scene, "τ₋")) == [call.t, delta, 2, lost]


def test_the_key_index_lies_in_the_marker_wherever_that_has_moved():
    for run, at, scene in scenes_of(extract.Returned):
        call, (band, *_) = at.frame.call, scene.picture.cells
        key = numbers(containing(scene, "key index"))[-1]
        markers = [cell for cell in scene.picture.cells if cell.style.fill == "marker_fill"]
        rows = sorted({cell.y for cell in markers})[:3]
        assert [sum(band.x < c.centre < band.right for c in markers if c.y == y) for y in rows] == [
            1
        ] * 3
        received = right_of(scene, "received")
        place = next(i for i, cell in enumerate(received) if band.x < cell.centre < band.right)
        shown = "".join(cell.text for cell in received)
        assert run.received[key - 1 - place :].startswith(shown.partition("…")[0])
        first_one = run.received.index("1", key - 1) + 1
        assert numbers(containing(scene, "the first 1")) == [1, first_one]
        rest = [cell.text for cell in texts(scene) if cell.style == styles.OUTLINE][3:]
        assert [numbers(text) for text in rest if "bit" in text] in (
            [],
            [[call.span.stop - first_one]],
        )


def test_the_clock():
    for run, at, scene in scenes_of(constant_weight.DifferenceTaken):
        (sent, received), modulus = pair_at(run, at), at.frame.call.field.order
        total = weighted_sum(received)
        assert numbers(right_of(scene, "add up")[0].text)[-1] == total
        found, wanted = (int(right_of(scene, label)[0].text) for label in ("on the", "the c"))
        assert found == total % modulus
        assert not run.truth.agrees[at.index] or wanted == weighted_sum(sent) % modulus
        turn = sum(numbers(cell.text)[0] for cell in texts(scene) if cell.name == "turn")
        assert (wanted + turn) % modulus == found
        labels = [
            zero_label(scene.buckets, b, scene.zeros, Form.INTEGER)
            for b in range(1, len(scene.buckets) + 1)
        ]
        assert labels == [*map(str, range(1, received.count("1") + 1)), "left out"]


def test_the_factors_multiply_to_the_fingerprint_and_cancel_to_the_errors():
    for run, at, scene in scenes_of(constant_weight.SigmasDivided, 14):
        series, (sent, received) = Series(at), pair_at(run, at)
        before = scene_at(run, at.back())
        product = after(before, "multiply")
        assert series.read(after(before, "keep up")[4:]) == series.sigma(received)
        assert "…" in product or series.read(product) == series.sigma(received)
        ratio = series.read(re.search("≡ (.*?)   ", containing(scene, "S ="))[1])
        explains = any("only from the sent word" in cell.text for cell in texts(scene))
        assert not any(cell.struck for cell in texts(scene_at(blinded(run), at)))
        if not explains:
            assert not run.truth.agrees[at.index]
            continue
        assert series.product(ratio, series.sigma(sent)) == series.sigma(received)
        top, bottom = (
            series.product(*(series.read(cell.text) for cell in styled(texts(scene), style)))
            for style in (styles.INSERTED, styles.DELETED)
        )
        assert "…" in reading.lines(scene)[0] or top == series.product(bottom, ratio)


def test_each_row_of_euclid_obeys_the_key_equation():
    for run, at, scene in scenes_of(constant_weight.EuclidRow, 20):
        series, (_, received) = Series(at), pair_at(run, at)
        wanted = [series.field(c) for c in at.frame.call.sigma]
        remainder, cofactor = (
            series.read(scene.picture.cell(n).text) for n in ("remainder", "cofactor")
        )
        assert series.product(remainder, wanted) == series.product(cofactor, series.sigma(received))
        assert containing(scene, "(mod z").translate(DIGITS).endswith(f"z{series.terms})")
        is_last = not isinstance(at.forward().step, constant_weight.EuclidRow)
        assert any("stop" in cell.text for cell in texts(scene)) == is_last


def test_each_factor_points_at_its_bucket():
    pointed = 0
    for run, at, scene in scenes_of(constant_weight.BucketNamed):
        sent, received = pair_at(run, at)
        for name, bucket, ink in scene.pointers if run.truth.agrees[at.index] else ():
            series = Series(at)
            gained = reference.runs(received)[bucket - 1] - reference.runs(sent)[bucket - 1]
            alone = "1" * (bucket - 1) + "0" * abs(gained) + "1"
            assert series.read(scene.picture.cell(name).text) == series.sigma(alone)
            assert ink == ("inserted" if gained > 0 else "deleted")
            pointed += 1
    assert pointed > 20


def test_a_bucket_of_base_r_or_m_moves_to_the_one_multiple_in_its_band():
    named = [
        each for each in scenes_of(constant_weight.BucketNamed) if not each[1].frame.call.field
    ]
    assert len(named) > 20
    for run, at, scene in named:
        stride, (_, received) = at.frame.call.t + 1, pair_at(run, at)
        band = [cell for cell in scene.picture.cells if cell.style.fill == styles.BAND.fill][-1]
        within = [
            c for c in texts(scene) if band.x < c.centre < band.right and band.y < c.y < band.bottom
        ]
        assert len(within) == stride
        [target] = styled(within, styles.GOOD)
        assert [c for c in within if numbers(c.text)[0] % stride == 0] == [target]
        [start] = styled(within, styles.INSERTED) + styled(within, styles.DELETED)
        assert int(start.text) == reference.runs(received)[at.step.bucket - 1]


def test_base_m_lists_its_words_in_order():
    for _, at, scene in scenes_of(blocks.BlockRead):
        call, size = at.frame.call, len(at.step.bits)
        if call.letter == "M" and size < 4:
            number, word, bits = (cell.text for cell in texts(scene) if cell.style.bold)
            fitting = (
                w
                for w in reference.all_words(len(word))
                if not any(z % (call.t + 1) for z in reference.runs(w)[:-1])
            )
            assert list(fitting).index(word) == int(number) == int(bits, 2)
            assert bits == at.step.bits


def test_base_w_counts_the_ones():
    for run, at, scene in scenes_of(distinct_weight.OnesCounted):
        assert int(after(scene, "there are")) == at.frame.call.span.of(run.received).count("1")


def test_the_repair_and_the_last_test_show_the_real_words():
    for run, at, scene in scenes_of(constant_weight.Judged):
        sent, received = pair_at(run, at)
        assert is_excerpt(after(scene, "received"), received)
        assert not run.truth.agrees[at.index] or is_excerpt(after(scene, "result"), sent)
    for run, at, scene in scenes_of(recursive.Judged | blocks.Judged | reed_solomon.Judged):
        code = at.call(common.CodeCall)
        received, sent = code.span.of(run.received), encoder_at(run, at).call.span.of(run.sent)
        assert is_excerpt(after(scene, "received"), received)
        if run.truth.agrees[at.index - 1] and sent.count("1") == received.count("1"):
            row, apart = right_of(scene, "received"), scene.picture.cell("distance")
            assert is_excerpt(after(scene, "its codeword"), sent)
            marked = len(styled(row, styles.INSERTED)), len(styled(row, styles.DELETED))
            assert marked == changes(sent, received)
            assert int(apart.text) == reference.distance(sent, received)
            assert (apart.style == styles.BAD) == at.step.failed


def test_the_board_shows_each_symbol_and_what_it_costs():
    for run, at, scene in scenes_of(reed_solomon.SymbolsCorrected):
        call, written = (
            at.call(reed_solomon.Decode),
            map(run.encoding.steps.__getitem__, encoder_at(run, at).own),
        )
        sent = [str(step.value) for step in written if isinstance(step, reed_solomon.SymbolWritten)]
        read = right_of(scene, f"round {at.call(reed_solomon.Round).number}")
        mended = right_of(scene, "result")
        assert not run.truth.agrees[at.index] or [cell.text for cell in mended] == sent
        erased = sum(cell.text == "?" for cell in read)
        wrong = [a for a, b in zip(read, mended, strict=True) if a.text not in ("?", b.text)]
        assert wrong == [cell for cell in read if cell.style == styles.BAD]
        assert all(cell.text != sent[i] for i, cell in enumerate(read) if cell.style.dashed)
        assert all(cell.text == sent[i] for i, cell in enumerate(read) if cell.style == styles.GOOD)
        assert numbers(containing(scene, "costs"))[:2] == [erased + 2 * len(wrong), call.checks]
        for position, cell in enumerate(mended):
            assert at.to(cell.target.value).caller().step.position == position


@each_design
def test_the_encoder_shows_no_error_and_a_blind_decode_no_sent_word(design):
    run = runs(design)[2]
    for at in cursors(run.encoding):
        scene = scene_at(run, at)
        assert not styled(texts(scene), styles.INSERTED) + styled(texts(scene), styles.DELETED)
        assert scene.buckets is None or scene.buckets.sent is None
    for at in cursors(run.trace.tree):
        buckets = scene_at(blinded(run), at).buckets
        assert buckets is None or buckets.sent is None
