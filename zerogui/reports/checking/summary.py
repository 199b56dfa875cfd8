"""A whole comparison in words: the score, and a finding for each group."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from zerogui.explain.notation import counted
from zerogui.lab.checking.comparison import Comparison
from zerogui.reports.checking.codewords import encoder_finding
from zerogui.reports.checking.decodes import decoder_finding
from zerogui.reports.checking.finding import Finding

_KEYS_NAMED = 5


class Score(NamedTuple):
    """How the encoder or the decoder did."""

    side: str
    right: int
    out_of: int

    @property
    def text(self) -> str:
        share = f"{self.right:,} of {self.out_of:,} right" if self.out_of else "not tested"
        return f"{self.side}: {share}"


@dataclass(frozen=True, slots=True)
class Summary:
    """All that is said about one file."""

    scores: tuple[Score, Score]  # of the encoder and of the decoder
    remarks: tuple[str, ...]
    findings: tuple[Finding, ...]

    @property
    def all_right(self) -> bool:
        return all(score.right == score.out_of for score in self.scores)


def summary_of(
    comparison: Comparison, asked: tuple[int, int] | None = None, remarks: Iterable[str] = ()
) -> Summary:
    """The scores are out of the questions `asked`, or else out of the answers that were given.

    The encoder's findings come first, because a decoder depends on its encoder.
    """
    answers, encoder, decoder = comparison.answers, comparison.encoder, comparison.decoder
    sides = (
        ("Encoder", "codeword", len(answers.encoded), sum(len(f.cases) for f in encoder)),
        ("Decoder", "decoded", len(answers.decoded), sum(len(f.cases) for f in decoder)),
    )
    scores, remarks = [], list(remarks)
    for number, (side, key, given, wrong) in enumerate(sides):
        scores.append(Score(side, given - wrong, asked[number] if asked else given))
        if not asked and given < answers.lines:
            missing = answers.lines - given
            remarks.append(
                f"“{key}” is missing in {missing:,} of {counted(answers.lines, 'line')}."
            )
    if keys := answers.ignored_keys:
        named = ", ".join(repr(key[:40]) for key in keys[:_KEYS_NAMED])
        remarks.append(f"Not compared: {named}{', …' if len(keys) > _KEYS_NAMED else '.'}")
    if encoder and decoder:
        remarks.append("Mend the encoder first: a decoder encodes again, and so shares its faults.")
    findings = (*map(encoder_finding, encoder), *map(decoder_finding, decoder))
    return Summary((scores[0], scores[1]), tuple(remarks), findings)
