"""Compares another program's answers with ours."""

from dataclasses import dataclass
from functools import partial

from zerogui.lab.checking.answers import Answers
from zerogui.lab.checking.decoder_faults import DecoderFault, decoder_faults
from zerogui.lab.checking.encoder_faults import EncoderFault, encoder_faults
from zerogui.lab.receiver import Report, unwatched


@dataclass(frozen=True, slots=True)
class Comparison:
    """The differences in groups, design by design. Each wrong answer is in one group."""

    answers: Answers
    encoder: tuple[EncoderFault, ...]
    decoder: tuple[DecoderFault, ...]


def compare(answers: Answers, report: Report = unwatched) -> Comparison:
    """A file may mix designs."""
    plans = dict.fromkeys([a.plan for a in answers.encoded] + [a.plan for a in answers.decoded])
    encoder: list[EncoderFault] = []
    decoder: list[DecoderFault] = []
    for done, plan in enumerate(plans):
        encoded = [answer for answer in answers.encoded if answer.plan == plan]
        decoded = [answer for answer in answers.decoded if answer.plan == plan]
        encoder += encoder_faults(plan, encoded, partial(report, done / len(plans), None))
        decoder += decoder_faults(plan, decoded, partial(report, (done + 0.5) / len(plans), None))
    return Comparison(answers, tuple(encoder), tuple(decoder))
