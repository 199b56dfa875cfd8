"""Each mistake gets its own explanation, and the numbers in it are true."""

from random import Random

import pytest

from tests import reference
from zerogui.codes.code import code_for
from zerogui.codes.design import Design
from zerogui.explain.feedback import feedback_on
from zerogui.explain.questions import Reply, question_before
from zerogui.scenario.run import run_of
from zerogui.scenario.scenario import Scenario, worked_example
from zerogui.trace.cursor import Cursor
from zerogui.trace.records import constant_weight


def questions_of(scenario):
    trace = run_of(scenario).trace.tree
    return list(filter(None, (question_before(Cursor(trace, at)) for at in range(len(trace)))))


def bucket_questions(design):
    """Each with the runs of zeros that Algorithm 1 was given."""
    rng = Random(1)
    for _ in range(40):
        sent = code_for(design).encode(reference.random_bits(design.k, rng))
        word = reference.damaged(sent, rng.randint(1, design.t + 2), rng)
        for question in questions_of(Scenario(design, None, word)):
            if question.reply is Reply.BUCKETS:
                call = question.cursor.call(constant_weight.Decode)
                yield question, call, reference.runs(call.span.of(word))


def about(question, bucket):
    """What is said when only that bucket is got wrong."""
    return feedback_on(question, tuple(sorted({bucket} ^ set(question.answer)))).reasons[0]


def test_only_the_buckets_that_were_got_wrong_are_explained():
    feedback = feedback_on(questions_of(worked_example())[6], (2, 3))
    assert (feedback.guess, feedback.answer) == ("buckets 2, 3", "buckets 2, 4")
    assert feedback.reasons == (
        "Not bucket 3: its factor 1 − 3z is in neither locator.",
        (
            "You missed bucket 4: its factor 1 − 4z is in the locator of the deletions, so the "
            "decoder adds 1 zero to it."
        ),
    )


@pytest.mark.parametrize(
    ("number", "guess", "words"),
    [
        (0, (2,), "a length of 36, not 34"),
        (1, (2, 2), "add up to 4"),
        (1, (-1, 3), "neither is negative"),
        (1, (2, 0), "2 deletions must come with 2 insertions. That makes 4 errors"),
        (1, (0, 2), "too small. 1 deletion and 1 insertion"),
        (2, (14,), "Bit 15 comes before"),
        (2, (17,), "Bit 18 is a 0"),
        (2, (20,), "Bit 21 is a 1, but not the first"),
        (2, (), "There is a 1"),
        (5, (3,), "Bit 4 is outside"),
        (6, (2, 4, 8), "the parity"),
        (7, (0,), "passes the last test"),
    ],
)
def test_the_mistake_comes_first_and_then_the_reason_for_the_answer(number, guess, words):
    question = questions_of(worked_example())[number]
    wrong, right = feedback_on(question, guess), feedback_on(question, question.answer)
    assert (wrong.right, right.right) == (False, True)
    assert words in wrong.reasons[0]
    assert words not in " ".join(right.reasons)


def test_a_wrong_sign_of_delta_is_named():
    question = questions_of(Scenario(Design(16, 2, "I"), None, reference.EXAMPLE_SENT[1:]))[0]
    assert "shorter than n, so δ is negative" in feedback_on(question, (1,)).reasons[0]


@pytest.mark.parametrize("design", [Design(16, 2, "I"), Design(22, 3, "I")], ids=str)
def test_a_factor_divides_a_locator_just_when_that_is_said(design):
    seen = set()
    for question, call, runs in bucket_questions(design):
        if call.t < design.t:  # the outer level works modulo a prime
            continue
        p, found = call.field.order, question.cursor.back().step
        for bucket in range(1, len(runs)):
            divides = [
                sum(c * pow(bucket, -power, p) for power, c in enumerate(locator)) % p == 0
                for locator in (found.insertions, found.deletions)
            ]
            claims = {
                "neither": not any(divides),
                "is not in": not divides[0],
                "insertions, so": divides[0],
                "deletions, so": divides[1],
            }
            (claim,) = (words for words in claims if words in about(question, bucket))
            assert claims[claim]
            seen.add(claim)
    assert len(seen) >= 3


def test_the_change_of_the_sum_is_what_that_error_would_cause():
    changes = set()
    for question, call, runs in bucket_questions(Design(10, 1, "I")):
        for bucket in range(1, len(runs)):
            text = about(question, bucket)
            extra = 1 if "an extra zero" in text else -1
            found = sum(number * zeros for number, zeros in enumerate(runs[:-1], 1)) % 11
            wanted = -sum(call.sigma[1:]) % 11  # σ₁ = −Σ a·vₐ
            made = (wanted + extra * bucket) % 11
            assert f"is {found}, and the check asks for {wanted} (mod 11)" in question.prompt
            assert f"{wanted} {'+' if extra > 0 else '−'} {bucket} ≡ {made} (mod 11)" in text
            assert text.endswith("as was found." if made == found else f"but it is {found}.")
            changes.add((extra, "missed" in text))
    assert len(changes) == 4


def test_a_bucket_of_base_m_is_wrong_when_it_holds_no_multiple():
    texts = {
        (about(question, bucket), zeros)
        for question, _, runs in bucket_questions(Design(6, 2, "M", 2))
        for bucket, zeros in enumerate(runs[:-1], start=1)
    }
    assert len(texts) > 20
    for text, zeros in texts:
        assert f"holds {zeros}, which is {'not ' if zeros % 3 else ''}a multiple of 3" in text
