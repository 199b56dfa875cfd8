"""A whole comparison in words: the score, and a finding for each group."""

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

    text: str
    right: bool | None  # None: it gave no answers


@dataclass(frozen=True, slots=True)
class Summary:
    """With no findings, every answer is right."""

    scores: tuple[Score, Score]  # of the encoder and of the decoder
    remarks: tuple[str, ...]
    findings: tuple[Finding, ...]


def summary_of(comparison: Comparison) -> Summary:
    """The encoder's findings come first, because a decoder depends on its encoder."""
    answers, encoder, decoder = comparison.answers, comparison.encoder, comparison.decoder
    sides = (
        ("Encoder", "codeword", len(answers.encoded), sum(len(f.cases) for f in encoder)),
        ("Decoder", "decoded", len(answers.decoded), sum(len(f.cases) for f in decoder)),
    )
    scores, remarks = [], []
    for side, key, given, wrong in sides:
        score = f"{given - wrong:,} of {given:,} right" if given else "not tested"
        scores.append(Score(f"{side}: {score}", not wrong if given else None))
        if 0 < given < answers.lines:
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
