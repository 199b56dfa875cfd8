"""What is said and shown of random decodes is true, by the reference code and by galois."""

import random
import re
from collections import Counter
from functools import cache

import pytest

from tests import reference
from tests.explain.transcripts import cursors
from zerogui.codes.code import code_for
from zerogui.codes.design import Design
from zerogui.explain.buckets import buckets_at
from zerogui.explain.diagnosis import explain_slip
from zerogui.explain.glossary import GLOSSARY
from zerogui.explain.narration import narrate
from zerogui.explain.verdict import verdict_of
from zerogui.scenario.run import run_of
from zerogui.scenario.scenario import Scenario
from zerogui.trace.records import blocks, common, constant_weight, extract, recursive, reed_solomon

DESIGNS = [
    (1, 1, "I"), (6, 1, "I"), (7, 2, "I"), (24, 3, "I"), (2, 4, "M", 1), (8, 2, "W", 1),
    (3, 2, "R", 2), (66, 2, "M", 2), (9, 3, "S", 2, 3, 1), (3, 3, "S", 3, 2, 2),
    (3, 3, "S", 3, 3, 3),
]  # fmt: skip
each_design = pytest.mark.parametrize("design", DESIGNS, ids=str)
DIGITS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")
POLY = r"([\dz⁰¹²³⁴-⁹ +−()]*[\dz⁰¹²³⁴-⁹)])"


@cache
def runs(design, count=60):
    rng, code = random.Random(str(design)), code_for(Design(*design))
    found = []
    for number in range(count):
        data = reference.random_bits(code.k, rng)
        received = reference.damaged(code.encode(data), number % (code.t + 5), rng)
        found.append(run_of(Scenario(Design(*design), data, received)))
    return found


def steps_of(kind, count=60):
    """Each step of that kind in the random decodes, of which there must be some."""
    every = (
        (run, at) for d in DESIGNS for run in runs(d)[:count] for at in cursors(run.trace.tree)
    )
    found = [(run, at) for run, at in every if isinstance(at.step, kind)]
    assert len(found) > 20
    return found


def said(pattern, at):
    text = narrate(at).text
    found = re.search(pattern, text)
    assert found, text
    return [int(part) if part.isdecimal() else part for part in found.groups()]


def number_of(noun, text):
    found = re.search(rf"(\d+) (more )?{noun}", text)
    return int(found[1]) if found else 0


def changes(sent, received):
    """(insertions, deletions)."""
    steps = [b - a for a, b in zip(reference.runs(sent), reference.runs(received), strict=True)]
    return sum(max(step, 0) for step in steps), sum(max(-step, 0) for step in steps)


def ones_around(word, span):
    return word[: span.start].count("1"), word[: span.stop].count("1")


def encoder_at(run, at):
    t = at.call(common.CodeCall).t
    return next(frame for frame in run.encoding.frames if frame.call.t == t)


def sent_piece(run, at):
    """Where the encoder wrote what Algorithm 1 or Extract, called from `at`, is working on."""
    kinds = (recursive.DataWritten, blocks.BlockWritten, reed_solomon.SymbolWritten)
    written = [run.encoding.steps[index] for index in encoder_at(run, at).own]
    number = getattr(at.step, "block", getattr(at.step, "position", 0))
    return [step.span for step in written if isinstance(step, kinds)][number]


def pair_at(run, at):
    """Algorithm 1's word as sent and as received. The first is None after a wrong cut."""
    sent, received = sent_piece(run, at.caller()), at.frame.call.span
    is_cut_rightly = ones_around(run.sent, sent) == ones_around(run.received, received)
    return sent.of(run.sent) if is_cut_rightly else None, received.of(run.received)


class Series:
    """Polynomials over a field of galois, mod z^(t+1), as lists."""

    def __init__(self, at):
        self.field, self.terms = (
            reference.galois_field(at.frame.call.field.order),
            at.frame.call.t + 1,
        )

    def product(self, *factors):
        result = [self.field(1)] + [self.field(0)] * (self.terms - 1)
        for b in factors:
            result = [
                sum((result[i] * b[j - i] for i in range(j + 1) if j - i < len(b)), self.field(0))
                for j in range(self.terms)
            ]
        return result

    def sigma(self, word):
        zeros = [a for a, many in enumerate(reference.runs(word)[:-1], 1) for _ in range(many)]
        return self.product(*([self.field(1), -self.field(a)] for a in zeros))

    def read(self, text):
        text = str(text)
        if powers := re.findall(r"\(([^)]*)\)([⁰¹²³⁴-⁹]*)", text):
            times = ((part, int(power.translate(DIGITS) or 1)) for part, power in powers)
            return self.product(*(self.read(part) for part, many in times for _ in range(many)))
        result = [self.field(0)] * self.terms
        for sign, digits, z, power in re.findall(r"(^|[+−] )(\d*)(z?)([²³⁴]?)", text):
            value = self.field(int(digits or 1))
            result[int(power.translate(DIGITS) or len(z))] = -value if "−" in sign else value
        return result


def test_lengths_and_budgets():
    for run, at in steps_of(common.LengthCompared):
        n, size, delta = said(r"has (\d+) bits? and .* has (\d+), .* δ = (−?\d+)", at)
        assert (n, size) == (encoder_at(run, at).call.span.size, at.frame.call.span.size)
        assert str(delta).replace("−", "-") == str(size - n)
        assert number_of("insertion", narrate(at).text) == max(size - n, 0)
        assert number_of("deletion", narrate(at).text) == max(n - size, 0)
    for _, at in steps_of(common.BudgetSplit):
        call, text = at.frame.call, narrate(at).text
        lost = [d for d in range(call.t + 1) if d <= call.t - (call.span.size - call.n + d)]
        assert number_of("deletion", text) == min(max(lost), call.t)
        if call.t:
            gained, spare = number_of("insertion", text), re.search(r"τ₊ = (\d+)", text)
            assert gained == max(lost) + call.span.size - call.n  # all that can really be
            assert max(lost) + (int(spare[1]) if spare else gained) == call.t


def test_extract_counts_bits_from_1_in_the_whole_word():
    for run, at in steps_of(extract.OneFound):
        bits = [int(bit) for bit in re.findall(r"bit (\d+)", narrate(at).text)]
        assert bits[-1] == run.received.index("1", bits[0] - 1) + 1
        assert f"bit {bits[0]}" in narrate(at.caller()).text
        assert said(r"after bit (\d+)", at.forward()) == bits[-1:]
        sent, received = sent_piece(run, at.caller()), at.frame.call.span
        found = (run.received[: received.start].count("1"), run.received[: bits[-1] - 1].count("1"))
        assert (run.truth.agrees[at.index] is True) == (found == ones_around(run.sent, sent))


def test_weighted_sums():
    for run, at in steps_of(constant_weight.DifferenceTaken):
        (sent, received), modulus = pair_at(run, at), at.frame.call.field.order

        def total(word, modulus=modulus):
            before_a_1 = word[: word.rfind("1") + 1]
            zeros = (at for at, bit in enumerate(before_a_1) if bit == "0")
            return sum(word[:at].count("1") + 1 for at in zeros) % modulus

        assert said(r"(\d+) \(mod (\d+)\)", at.back()) == [total(received), modulus]
        if at.step.difference:
            found, wanted, off, way = said(r"is (\d+), and .* for (\d+).* (\d+) too (\w+)", at)
            assert found == total(received) == (wanted + (off if way == "high" else -off)) % modulus
            assert not run.truth.agrees[at.index] or wanted == total(sent)


def test_fingerprints_and_the_key_equation():
    for run, at in steps_of(constant_weight.SigmasDivided, count=14):
        series, (sent, received) = Series(at), pair_at(run, at)
        sigma, wanted = series.sigma(received), [series.field(c) for c in at.frame.call.sigma]
        assert series.read(*said(f"fingerprint σ = {POLY}", at.back())) == sigma
        assert not run.truth.agrees[at.index] or series.product(wanted) == series.sigma(sent)
        ratio = series.read(*said(f"σ/σ̃ ≡ {POLY}", at))
        assert series.product(ratio, wanted) == sigma
        for later in map(at.to, at.frame.own):
            if isinstance(later.step, constant_weight.EuclidRow):
                left, right, terms = said(rf"remainder {POLY},.* cofactor {POLY} \(mod z(.)", later)
                assert int(terms.translate(DIGITS)) == series.terms
            elif isinstance(later.step, constant_weight.LocatorsFound):
                left, right = said(f"insertions is {POLY}, .* deletions is {POLY}", later)
            else:
                continue
            assert series.read(left) == series.product(series.read(right), ratio)


def test_a_named_bucket_is_marked_right_only_if_it_is():
    for run, at in steps_of(constant_weight.BucketNamed):
        bucket, zeros, way = said(r"takes bucket (\d+) .* (\d+) zeros? too (\w+)", at)
        sent, received = pair_at(run, at)
        gained = sent and reference.runs(received)[bucket - 1] - reference.runs(sent)[bucket - 1]
        is_true = gained == (zeros if way == "many" else -zeros)
        assert (run.truth.agrees[at.index] is False) == (not is_true)


def test_algorithm_1_is_marked_and_drawn_against_the_sent_word():
    for run, at in steps_of(constant_weight.WeightCompared):
        (sent, received), last = pair_at(run, at), at.to(at.frame.own[-1])
        first, end = buckets_at(at, run.truth), buckets_at(last, run.truth)
        assert first.now.tolist() == reference.runs(received)
        if sent is None:
            assert first.sent is None
            assert not any(run.truth.agrees[index] for index in at.frame.own)
            continue
        assert first.sent.tolist() == reference.runs(sent)
        assert first.distance == reference.distance(sent, received)
        is_restored = not last.step.failed and end.now.tolist() == reference.runs(sent)
        assert run.truth.agrees[last.index] == is_restored


def test_estimates_and_their_distances():
    for run, at in steps_of(common.Estimated):
        assert run.truth.agrees[at.index] == (at.step.data == encoder_at(run, at).call.data)
        judged = at.forward()
        if run.truth.agrees[at.index] and judged.frame is at.frame and not at.at_end:
            sent, received = encoder_at(run, at).call.span, at.frame.call.span
            apart = reference.distance(sent.of(run.sent), received.of(run.received))
            text = narrate(judged).text
            assert number_of("error", text) == apart or "different numbers of ones" in text


@each_design
def test_the_diagnosis_counts_the_real_errors(design):
    for run in runs(design):
        for slip in run.truth.slips:
            at, text = cursors(run.trace.tree)[slip.index], explain_slip(run, slip)
            if isinstance(at.frame.call, constant_weight.Decode):
                pair = pair_at(run, at)
            elif isinstance(at.frame.call, extract.Extract):
                first, last = ones_around(run.sent, sent_piece(run, at.caller()))
                pair = ["1".join(w.split("1")[first : last + 1]) for w in (run.sent, run.received)]
            elif text.startswith("Round"):
                cost = number_of("erasure", text) + 2 * number_of("wrong symbol", text)
                assert cost == number_of("checks", text) > at.call(reed_solomon.Decode).checks
                continue
            else:
                sent = encoder_at(run, at).call.span
                pair = sent.of(run.sent), at.frame.call.span.of(run.received)
            assert (number_of("insertion", text), number_of("deletion", text)) == changes(*pair)


@each_design
def test_the_blame_falls_on_what_decided_the_verdict(design):
    for run in runs(design):
        truth, steps = run.truth, cursors(run.trace.tree)
        has_failed = run.trace.data != run.data
        assert has_failed == (truth.cause is not None)
        found = [
            at.index
            for at in steps
            if isinstance(at.step, common.Estimated)
            and (at.call(common.CodeCall).t, at.step.data) == (run.plan.t, run.data)
        ]
        if found:
            assert all(slip.harmless for slip in truth.slips if slip.index < found[0])
            assert not has_failed or truth.cause.index == found[0] + 1
        assert not (has_failed and truth.cause.harmless)
        for at in steps:
            slip = truth.slip_behind(at.index)
            assert (slip is None) == (truth.agrees[at.index] is True)
            assert slip is None or slip.index <= at.index


FAULTS = re.compile(
    r"(?<![\d,.−] )(?<![\d,.₀-₉])\b1 (more )?(bit|zero|error|one|check|symbol|bucket|erasure"
    r"|insertion|deletion|gap|digit|byte|syndrome|time)s\b|\b([02-9]|\d\d+) (bit|zero|error)\b"
    r"|\b(above|table)\b|(?<!\()\bcor\b|\bZ\b|ω = −|root|·z|[Tt]here are 1\b|\ball [12]\b"
)


@pytest.mark.parametrize("design", [*DESIGNS, (500, 9, "I"), (200, 12, "S", 12)], ids=str)
def test_each_text_is_short_and_keeps_to_one_notation(design):
    decodes = runs(design) if design in DESIGNS else runs(design, 12)[3::4]
    steps = [at for run in decodes for at in cursors(run.trace.tree)] + cursors(decodes[0].encoding)
    texts = Counter(narrate(at).text for at in steps)
    assert [text for text in texts if len(text) > 280] == []
    texts.update(explain_slip(run, slip) for run in decodes for slip in run.truth.slips)
    texts.update(verdict_of(run).promise for run in decodes)
    assert [text for text in texts if FAULTS.search(text)] == []


def test_the_glossary_states_the_key_equation_as_the_narration_does():
    _, at = steps_of(constant_weight.SigmasDivided)[0]
    assert said("(insertions ≡ deletions · S)", at)[0] in GLOSSARY["key equation"]
