import pytest

from zerogui.codes.choice import candidates
from zerogui.reports.designs import why_it_wins


@pytest.mark.parametrize(
    ("k", "t", "phrases"),
    [
        # The winners' lengths are those of Table III.
        (64, 8, ["After 1 level", "49 bits", "7 errors", "Base S does that in 130 bits"]),
        (4, 5, ["4 information bits", "Base W alone does that in 15 bits", "base M at level 4"]),
        (64, 2, ["13 bits", "Recursing to base I at level 0 does that in 19 bits"]),
        # 4 bits twice, or 4 bits, the marker 01 and a check mod 5.
        (4, 1, ["Base R alone does that in 8 bits", "needs 9."]),
        (5, 1, ["in 10 bits, and so does recursing", "On a tie, a base code alone wins."]),
        (5, 0, ["sent as it is"]),
    ],
)
def test_why_it_wins(k, t, phrases):
    sentence = why_it_wins(candidates(k, t))
    assert [phrase for phrase in phrases if phrase not in sentence] == []


def test_a_shorter_code_outside_the_rule_is_named():
    assert "leaves out M alone, which has n = 6" in why_it_wins(candidates(4, 1))
    assert "leaves out" not in why_it_wins(candidates(1000, 1))
