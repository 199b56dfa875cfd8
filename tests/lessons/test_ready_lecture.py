"""The lecture that comes with zerogui. Every number in it is worked out again."""

import re
from functools import cache

import pytest

from tests.lessons import arithmetic as a
from tests.lessons.claims import Case, all_text, unchecked_numbers
from tests.reference import TABLE_III, all_words, distance, runs
from zerogui.assets import resource
from zerogui.codes.floor import redundancy_floor
from zerogui.lab.outcome import Outcome
from zerogui.lab.transmission import transmit
from zerogui.lessons import file
from zerogui.session.lecture import READY_LECTURE

_MINUTE = re.compile(r"Minute (\d+)")


@cache
def lecture():
    return file.load(resource(READY_LECTURE))


def right_choice(c):
    return c.stop.question.choices[c.stop.question.right].text


def _weighed(c):
    total, hours = a.weighted_sum(c.sent), c.k + 1
    return [f"sum is {total}, which is {total % hours} on a clock with {hours} hours"]


def _too_far(c):
    assert c.delta == 1
    return [f"is {a.weighted_sum(c.received) - a.weighted_sum(c.sent)} too far"]


def _receiver(c):
    short = a.weighted_sum(c.sent) - a.weighted_sum(c.received)
    assert (c.lost, right_choice(c)) == ([short], f"Bucket {short}")
    others = (f"Bucket {b} That would turn the clock back by {b}" for b in (2, 4))
    return *others, f"Bucket {short} The sum is {short} short", f"weighs {short}", "has 11 hours"


def _fingerprint(c):
    _, p, q = a.fingerprint(c.sent)
    return f"mod {a.prime_above(c.k)}", f"For t = 2 the check is just two numbers, {p} and {q}"


def _levels(c):
    _, p, q = a.fingerprint(c.data)
    check = f"{p + 17 * q:09b}"
    last = f"{-a.weighted_sum(check) % 10:04b}"
    assert c.sent == f"{c.data}001{check}01{last}"
    return f"has {len(check)} bits", f"with t = {c.t - 1}", f"sum of {len(last)} bits"


def _check_lost(c):
    assert (c.errors, c.received[: c.k + 3]) == (2, c.sent[: c.k + 3])
    assert c.code.decode(c.received).data == c.data
    return ()


def _path(c):
    assert c.nearest == 2 * c.t + 2
    assert c.outcomes(c.t + 1)[1] == 0
    return [f"is {c.nearest} errors away"]


def _flood(c):
    assert not c.lost
    assert not c.code.decode(c.received).corrected
    return f"{c.delta} insertions", f"no {c.t} errors"


def _fooled(c):
    others = {c.code.encode(data) for data in all_words(c.k)} - {c.sent}
    assert min(distance(other, c.received) for other in others) == c.t == 1
    assert c.code.decode(c.received).data not in (None, c.data)
    return ()


def _tested(c):
    (detected, none), (_, fooled) = c.outcomes(2), c.outcomes(3)
    assert (c.outcomes(1), none, fooled > 0) == ((0, 0), 0, True)
    return "come at 3 errors", "with 1 error are corrected", f"all {detected} with 2 errors"


def _ratio(c):
    rows = [row for row in TABLE_III if row["t"] == str(c.t) and int(row["k"]) in (16, 2**8, 2**28)]
    ratios = [int(row["r"]) / redundancy_floor(int(row["k"]), c.t) for row in rows]
    assert ratios[0] > ratios[1] > 2 > ratios[2] > 1
    return ["towards 1"]


def _channel(c):
    result = transmit(c.stop.sending)
    for row in result.this_code.rows:
        is_mended = distance(row.sent, row.arrival.word) <= result.setup.t
        assert row.outcome is (Outcome.CORRECTED if is_mended else Outcome.DETECTED)
    return ()


STATED = {
    "A channel that slips": _channel,
    "What survives?": lambda c: ["The first 1"] * (c.delta == 0),
    "The ones are walls": lambda c: [f"{c.sent.count('1')} ones make {len(runs(c.sent))} buckets"],
    "An error changes one bucket": lambda c: [
        f"Bucket {c.gained[0]} has gained a zero, and bucket {c.lost[0]} has lost one"
    ],
    "Weigh the zeros": _weighed,
    "The sum names the bucket": _too_far,
    "Be the receiver": _receiver,
    "The fingerprint σ": _fingerprint,
    "Your turn to divide": lambda c: [f"mod {a.prime_above(c.k)}"],
    "A marker: t zeros and a 1": lambda c: ["The first 1"] * (c.sent[c.k :][:3] == "001"),
    "The check gets a check": _levels,
    "Both errors hit the check": _check_lost,
    "From one codeword to another": _path,
    "A flood of one kind": _flood,
    "Can it be fooled?": _fooled,
    "A promise can be tested": _tested,
    "For long words, no code does much better": _ratio,
    "Back to the picture": _channel,
}


def faults_in(stop, change=lambda text: text):
    text = change(_MINUTE.sub("", f"{all_text(stop)} {stop.notes}"))
    if stop.scenario.data is None:
        k, t = stop.scenario.design.k, stop.scenario.design.t
        return unchecked_numbers(text, [f"{k} bits against {t} errors"])
    case = Case(stop)
    stated = list(STATED.get(stop.title, lambda _: ())(case))
    missing = [phrase for phrase in stated if phrase not in text]
    return missing + unchecked_numbers(text, {*stated, *case.facts})


def test_every_number_in_its_captions_questions_and_notes_is_true():
    faults = {stop.title: faults_in(stop) for stop in lecture().stops}
    assert {title: found for title, found in faults.items() if found} == {}
    assert STATED.keys() <= faults.keys()


@pytest.mark.parametrize(("true", "false"), [("3 too", "4 too"), ("bucket 3", "bucket 5")])
def test_a_wrong_number_would_be_noticed(true, false):
    stop = next(each for each in lecture().stops if each.title == "The sum names the bucket")
    assert faults_in(stop, lambda text: text.replace(true, false))


def test_it_is_paced_for_45_minutes_and_every_stop_has_its_words():
    stops = lecture().stops
    minutes = [int(found) for stop in stops for found in _MINUTE.findall(stop.notes)]
    assert minutes == sorted(minutes)
    assert (len(minutes), minutes[0]) == (7, 0)
    assert 38 < minutes[-1] < 45
    assert all(stop.title and stop.caption and stop.notes for stop in stops)


def test_it_is_the_file_that_the_builder_saves():
    assert file.text_of(lecture()) == resource(READY_LECTURE).read_text(encoding="utf-8")
