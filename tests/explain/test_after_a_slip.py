"""Every sentence and label of decodes with t + 1 to t + 3 errors, held against the sent word.

Most texts only report the decoder's own arithmetic, which `test_claims` and `test_scenes` check.
A text with a word of `ABOUT_THE_TRUTH` may say more. It must then be one of `CLAIMS`, and be true
by the reference code, or else say openly that it is a condition or a guess.
"""

import random
import re
from collections import Counter
from functools import cache

from tests import reference
from tests.explain.test_chain import MISCORRECTED
from tests.explain.test_claims import DESIGNS, changes, encoder_at, ones_around, sent_piece
from tests.explain.transcripts import CASES
from zerogui.codes.code import code_for
from zerogui.codes.design import Design
from zerogui.explain.buckets import buckets_at
from zerogui.explain.exercises.topics import prediction_at
from zerogui.explain.working import symbol_table, working_table
from zerogui.scenario.run import blinded, run_of
from zerogui.scenario.scenario import Scenario
from zerogui.session.moment import view_of
from zerogui.trace.records import common, constant_weight, extract, recursive, reed_solomon

ABOUT_THE_TRUTH = re.compile(
    r"\b(sent|should|must|true|real|right|wrong|wrongly|safe|safely|damaged|intact|mended|undone"
    r"|harmless|fell|took|(has|comes after) (\d+|no) (insertion|deletion|error)s?)\b"
)
# Conditions, guesses, aims and rules. None of them says what happened to this word.
OPENLY = re.compile(
    r"^If |: if | is right if |\bnamed\b|to be (wrong|mended)|being mended|should hold the check"
    r"|wrong symbol (2|two|costs)|(room for|finding) .*wrong symbol|([Ll]ocate|name) the wrong"
    r"|^The wrong symbols cannot|wrong length|right form|on the right|must (fill|be a word)"
    r"|zeros can be right|sent word is unknown|only from the sent word|Only the sent word tells"
)
CLAIMS = {}


def claim(pattern):
    return lambda holds: CLAIMS.setdefault(re.compile(pattern), holds)


@cache
def decodes():
    """Six for each design, its first miscorrections, and the rare dead ends of the transcripts."""
    known = (case.scenario for case in CASES.values() if case.data and case.radius is None)
    found = [MISCORRECTED, *(scenario for scenario in known if run_of(scenario).truth)]
    for design in [*DESIGNS, (30, 6, "I"), (9, 4, "S", 4, 3, 1)]:
        rng, code = random.Random(f"slips {design}"), code_for(Design(*design))
        tried = []
        for number in range(300):
            data = reference.random_bits(code.k, rng)
            received = reference.damaged(code.encode(data), code.t + 1 + number % 3, rng)
            tried.append(Scenario(Design(*design), data, received))
        found += tried[:6] + [each for each in tried if code.decode(each.received).corrected][:3]
    return found


def texts_of(view):
    """All that is written at one step, a sentence or a label at a time."""
    word, scene, cursor = view.word, view.scene, view.cursor
    texts = [view.title, view.told.value, *(remark.text for remark in view.narration)]
    texts += [scene.note, *(cell.text for cell in scene.picture.cells)]
    texts += [scene.buckets.title, scene.buckets.caption] if scene.buckets else []
    parts = [part for rung in word.rungs for part in (*rung.segments, rung.arrow) if part]
    texts += [part.names[0] for part in parts if part.names] + [word.decoded.notes[0]]
    table = symbol_table(cursor) or working_table(cursor)
    texts += [*table.headers, *(cell for row in table.rows for cell in row)]
    texts += [text for line in view.listing for text in (line.text, line.value)]
    if exercise := prediction_at(cursor, view.run.plan):
        texts += exercise.read_out() + exercise.read_out(working=True)
    texts += [link.text for link in view.chain.links if link.index == cursor.index]
    return {each.strip() for text in texts for each in re.split(r"(?<=[a-z\d₀-₉)]\.) ", text)}


def level(run, at, t):
    """The latest step of level t."""
    frames = (f for f in run.trace.tree.frames if isinstance(f.call, common.CodeCall))
    return at.latest_in(next(frame for frame in frames if frame.call.t == t))


def levels(run, at):
    frames = (f for f in run.trace.tree.frames if isinstance(f.call, common.CodeCall))
    return [at.latest_in(frame) for frame in frames if frame.start <= at.index]


def pair(run, sent, received):
    """The two stretches, or None if they do not hold the same ones."""
    is_same = ones_around(run.sent, sent) == ones_around(run.received, received)
    return (sent.of(run.sent), received.of(run.received)) if is_same else None


def whole(run, at):
    return pair(run, encoder_at(run, at).call.span, at.call(common.CodeCall).span)


def piece(run, at):
    if isinstance(at.frame.call, constant_weight.Decode):
        return pair(run, sent_piece(run, at.caller()), at.frame.call.span)
    return pair(run, sent_piece(run, at), at.known(recursive.RestHandedDown).head)


def counts(text):
    found = (re.search(rf"(\d+) {kind}", text) for kind in ("insertion", "deletion"))
    return tuple(int(each[1]) if each else 0 for each in found)


def number(digits):
    return int(digits.translate(str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")))


def is_number(text, bits):
    return re.fullmatch(text.replace("…", r"\d+"), str(int(bits, 2))) is not None


def estimate_is_right(run, at):
    return at.known(common.Estimated).data == encoder_at(run, at).call.data


def is_cut_wrongly(run, at):
    one = next(run.trace.tree.each(extract.OneFound, range(at.frame.start, at.frame.stop)), None)
    marker = sent_piece(run, at).stop
    return one and run.received[: one.position].count("1") != run.sent[:marker].count("1")


def misread(run, at):
    """The symbols that base S's latest round has read as another value, and those it erased."""
    frames = (f for f in run.trace.tree.frames if isinstance(f.call, reed_solomon.Round))
    last = at.latest_in([frame for frame in frames if frame.start <= at.index][-1])
    sent = list(run.encoding.each(reed_solomon.SymbolWritten, encoder_at(run, last).own))
    reads = last.so_far(reed_solomon.SymbolRead)
    erased = [read.position for read in reads if read.value is None]
    return [r.position for r in reads if r.value not in (None, sent[r.position].value)], erased


@claim(r"^(\d+ of the|Both|All) ?(\d*) errors fell in the check of Z(\S+), which can take")
def _(run, at, said):
    there = reference.distance(*whole(run, level(run, at, number(said[3]) - 1)))
    total, share = int(said[2] or 2), said[1].split()[0]
    is_all = total == reference.distance(run.sent, run.received)
    return is_all and there == (int(share) if share.isdecimal() else total) >= number(said[3])


@claim(r"^(The received word|Y\S+) has (\d+ (insertion|deletion)[^,.]*)")
def _(run, at, said):
    return counts(said[2]) == changes(*whole(run, at))


@claim(r"(Z\S+|Symbol \S+|lock( \d)?|but it) has (\d+ (insertion|deletion)[^,.]*)")
def _(run, at, said):
    return counts(said[3]) == changes(*piece(run, at))


@claim(r"marker's 1 comes after ([^,]*)")
def _(run, at, said):
    first, last = ones_around(run.sent, sent_piece(run, at.caller()))
    words = ("1".join(word.split("1")[first : last + 1]) for word in (run.sent, run.received))
    return counts(said[1]) == changes(*words)


@claim(r"^Round \d+ has (\w+) erasures? and (\w+) wrong symbols?, at a cost of (\d+)")
def _(run, at, said):
    wrong, erased = map(len, misread(run, at))
    return said.groups() == (str(erased or "no"), str(wrong or "no"), str(erased + 2 * wrong))


@claim(r"^✗ the real cost is (\d+)")
def _(run, at, said):
    wrong, erased = map(len, misread(run, at))
    return int(said[1]) == erased + 2 * wrong


@claim(r"dashed red: read wrongly")
def _(run, at, said):
    reads = at.trace.each(reed_solomon.SymbolRead, range(at.index + 1))
    sent = list(run.encoding.each(reed_solomon.SymbolWritten, encoder_at(run, at).own))
    return any(read.value not in (None, sent[read.position].value) for read in reads)


@claim(r"^✗ R(\S+) is wrong")
def _(run, at, said):
    return number(said[1]) - 1 in misread(run, at)[0]


@claim(r"^✗ (Z\S+( = \S+)?|[\d…]+) is wrong|went wrong")
def _(run, at, said):
    found = (last for last in levels(run, at) if last.latest(common.Estimated))
    return not all(estimate_is_right(run, last) for last in found)


@claim(r"^✓ Z(\S+?)( = \S+)?, (\d+) errors? mended")
def _(run, at, said):
    last = level(run, at, number(said[1]))
    head = last.known(recursive.RestHandedDown).head.of(run.received)
    return reference.distance(encoder_at(run, last).call.data, head) == int(said[3])


@claim(r"^✓ (\d+) errors? mended here")
def _(run, at, said):
    head = at.known(recursive.RestHandedDown).head.of(run.received)
    return reference.distance(run.data, head) == int(said[1])


@claim(r"^✗ (\d+) bits? wrong")
def _(run, at, said):
    return int(said[1]) == sum(a != b for a, b in zip(run.data, run.trace.data, strict=True))


@claim(r"^✗ (\S+ was not sent|the copy differs)")
def _(run, at, said):
    found = ((last, last.latest(recursive.CheckReturned)) for last in levels(run, at))
    return any(
        back.check != next(run.encoding.each(recursive.CheckMade, encoder_at(run, last).own)).check
        for last, back in found
        if back and back.check
    )


@claim(r"^The sent one is (\S+)\.")
def _(run, at, said):
    return is_number(said[1], encoder_at(run, at).call.data) and not estimate_is_right(run, at)


@claim(r"^✗ wrong cut|the cut was wrong|cut wrongly")
def _(run, at, said):
    cutting = (last for last in levels(run, at) if isinstance(last.frame.call, recursive.Decode))
    return any(is_cut_wrongly(run, last) for last in cutting)


@claim(r"^Either a cut was wrong, or the check took at least (\d+)")
def _(run, at, said):
    words = whole(run, at.back())
    return words is None or reference.distance(*words) >= int(said[1])


@claim(r"takes at least (\d+) errors? or a wrong cut")
def _(run, at, said):
    words = whole(run, at)
    return words is None or reference.distance(*words) >= int(said[1])


@claim(r"cannot be the real errors")
def _(run, at, said):
    words, named = piece(run, at), at.so_far(constant_weight.BucketNamed)
    before, after = map(reference.runs, words or ("", ""))
    return not words or any(before[n.bucket - 1] - after[n.bucket - 1] != n.change for n in named)


@claim(r"^The estimate is right")
def _(run, at, said):
    return estimate_is_right(run, at)


@claim(r"^This is harmless")
def _(run, at, said):
    later = (at.to(index) for index in range(at.index, len(at.trace)))
    estimates = (each for each in later if isinstance(each.step, common.Estimated))
    t = at.call(common.CodeCall).t
    return any(estimate_is_right(run, e) and e.call(common.CodeCall).t >= t for e in estimates)


@claim(r"^This .* the whole word has (\d+) errors")
def _(run, at, said):
    return int(said[1]) == reference.distance(run.sent, run.received) > run.plan.t


@claim(r"^The sent word shows that an? (earlier )?slip")
def _(run, at, said):
    return run.truth.agrees.index(False) < at.index


@claim(r"factors? of safe zeros")
def _(run, at, said):
    return piece(run, at) is not None and run.truth.agrees[at.index]


@claim(r"distance to sent: (\d+)")
def _(run, at, said):
    buckets = buckets_at(at, run.truth)
    first = run.received[: buckets.span_of(1).start].count("1")
    sent = reference.runs(run.sent)[first : first + len(buckets)]
    is_inside = buckets.sent.tolist()[:-1] == sent[:-1] and buckets.sent[-1] <= sent[-1]
    return is_inside and int(said[1]) == abs(buckets.now - buckets.sent).sum()


def test_nothing_false_is_said_after_a_slip_with_the_sent_word_or_without():
    used, unknown, false = Counter(), set(), set()
    for place, scenario in enumerate(decodes()):
        run = run_of(scenario)
        firsts = [view_of(scenario, run), view_of(scenario, blinded(run))][: 1 + (place % 4 == 0)]
        for view in (first.at(index) for first in firsts for index in range(len(run.trace.tree))):
            for text in filter(ABOUT_THE_TRUTH.search, texts_of(view)):
                found = {holds: said for c, holds in CLAIMS.items() if (said := c.search(text))}
                used.update(list(found))
                if not (found or OPENLY.search(text)):
                    unknown.add(text)
                if not all(holds(run, view.cursor, said) for holds, said in found.items()):
                    false.add((text, run.data, run.received, view.cursor.index + 1))
    assert not unknown | false, "\n".join(map(str, [*sorted(unknown), *sorted(false)]))
    assert [pattern.pattern for pattern, holds in CLAIMS.items() if not used[holds]] == []


def view_at(design, data, received, step):
    return view_of(Scenario(Design(*design), data, received)).at(step - 1)


def test_the_board_gives_the_real_cost_beside_the_decoders():
    word = "1010101101001101010011010101100011000111"
    texts = " ".join(texts_of(view_at((9, 4, "S", 4, 3, 1), "011010000", word, 52)))
    assert "4 of 4 checks by the decoder's count" in texts
    assert "the real cost is 6" in texts


def test_a_factor_changes_its_sign_only_with_a_reason():
    ratio = view_at((8, 3), "00011101", "0001110100001000100000010", 27)
    locators = ratio.at(ratio.cursor.index + 1)
    assert "≡ 1 + 8z" in ratio.told.text
    assert "not count as integers do: −4 = 8, so 1 + 8z is 1 − 4z" in locators.told.text
    assert -reference.galois_field(9)(4) == 8
    word = "00000110101000110100110001000110011000100110101001000100000111010000"
    for step in (38, 39, 40):
        texts = " ".join(texts_of(view_at((46, 2, "I"), None, word, step)))
        assert ("1 − 34z" in texts, "1 + 13z" in texts) == (True, False)


def test_a_lone_block_has_no_number():
    for design, is_numbered in (((3, 2, "R", 2), False), ((66, 2, "M", 2), True)):
        first = view_of(next(each for each in decodes() if each.design == Design(*design)))
        texts = (text for i in range(len(first.cursor.trace)) for text in texts_of(first.at(i)))
        assert any("block 1" in text.lower() for text in texts) == is_numbered
