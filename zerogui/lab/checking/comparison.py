"""Compares another program's answers with ours, and holds them against the questions."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cache, partial

from zerogui.codes.code import code_for
from zerogui.codes.design import Plan
from zerogui.lab.checking.answers import Answers, BadLine, CaseFile, CaseLine, DecodeAnswer, Encoded
from zerogui.lab.checking.decoder_faults import DecoderFault, DecoderJudge
from zerogui.lab.checking.encoder_faults import EncoderFault, EncoderJudge
from zerogui.lab.receiver import Report, unwatched


@dataclass(frozen=True, slots=True)
class Comparison:
    """The differences in groups, design by design. Each wrong answer is in one group."""

    answers: Answers
    encoder: tuple[EncoderFault, ...]
    decoder: tuple[DecoderFault, ...]


class Judge:
    """It remembers our answers, so that one judge is quick on many files."""

    def __init__(self) -> None:
        self._encoder, self._decoder = cache(EncoderJudge), cache(DecoderJudge)

    def compare(self, answers: Answers, report: Report = unwatched) -> Comparison:
        """A file may mix designs."""
        plans: dict[Plan, tuple[list[Encoded], list[DecodeAnswer]]] = defaultdict(lambda: ([], []))
        for codeword in answers.encoded:
            plans[codeword.plan][0].append(codeword)
        for decode in answers.decoded:
            plans[decode.plan][1].append(decode)
        encoder: list[EncoderFault] = []
        decoder: list[DecoderFault] = []
        for done, (plan, (encoded, decoded)) in enumerate(plans.items()):
            pause = partial(report, done / len(plans), None)
            encoder += self._encoder(plan).faults(encoded, pause)
            decoder += self._decoder(plan).faults(decoded, pause)
        return Comparison(answers, tuple(encoder), tuple(decoder))


@dataclass(frozen=True, slots=True)
class Marking:
    """One file held against the questions. The pairs are for the encoder and for the decoder."""

    comparison: Comparison  # of the answers that count
    asked: tuple[int, int]
    unanswered: tuple[list[CaseLine], list[CaseLine]]  # questions
    bad_lines: tuple[BadLine, ...]
    altered: list[int]  # the lines whose question was not asked
    conflicts: list[tuple[int, int]]  # two lines that give one question different answers
    stops_after: int | None  # the last line, if only later questions lack their answers


class Questions:
    """A line asks for the codeword of its `bits`, and for the decode of its `received`."""

    def __init__(self, file: CaseFile) -> None:
        self.lines = list({line[1:4]: line for line in file.cases}.values())
        self._judge = Judge()
        # An answer may copy the whole question, or only the half that it answers.
        self._asking: dict[tuple[object, ...], list[int]] = defaultdict(list)
        for number, (_, plan, bits, received, *_) in enumerate(self.lines):
            for key in {(plan, bits, received), (plan, bits, None), (plan, None, received)}:
                self._asking[key].append(number)

    @property
    def give_answers_away(self) -> bool:
        """Whether some received word decodes to the `bits` of a line."""
        return any(
            (line.plan, data, None) in self._asking
            for line in self.lines
            if line.received and (data := code_for(line.plan.design).decode(line.received).data)
        )

    def mark(self, file: CaseFile, report: Report = unwatched) -> Marking:
        """The order of the lines does not matter. A repeated answer counts once."""
        given: list[list[CaseLine]] = [[] for _ in self.lines]
        altered = []
        for line in file.cases:
            numbers = self._asking.get(line[1:4], ())
            for number in numbers:
                given[number].append(line)
            if not numbers:
                altered.append(line.line)

        # Many JSON libraries leave out a null. So where some line has `decoded`, a line without
        # it says "detected".
        speaks = any(line.has_decoded for line in file.cases)
        bad = {line.line for line in file.bad_lines}
        encoded, decoded, conflicts = [], [], []
        unanswered: tuple[list[CaseLine], list[CaseLine]] = [], []
        for question, lines in zip(self.lines, given, strict=True):
            _, plan, bits, received, *_ = question
            codewords = {a.codeword: a.line for a in lines if a.codeword is not None}
            decodes = {a.decoded: a.line for a in lines if a.has_decoded}
            if speaks and not decodes and bad.isdisjoint(a.line for a in lines):
                decodes = {a.decoded: a.line for a in lines if a.received is not None}
            if bits is not None and len(codewords) == 1:
                encoded += [Encoded(at, plan, bits, word) for word, at in codewords.items()]
            elif bits is not None:
                unanswered[0].append(question)
            if received is not None and len(decodes) == 1:
                decoded += [
                    DecodeAnswer(at, plan, None, received, data) for data, at in decodes.items()
                ]
            elif received is not None:
                unanswered[1].append(question)
            for numbered in codewords.values(), decodes.values():
                if len(numbered) > 1:
                    conflicts.append((min(numbered), max(numbered)))

        done = sum(map(bool, given))
        is_cut_short = 0 < done < len(given) and all(given[:done]) and not altered
        answers = Answers(len(self.lines), tuple(encoded), tuple(decoded), file.ignored_keys)
        return Marking(
            self._judge.compare(answers, report),
            (len(encoded) + len(unanswered[0]), len(decoded) + len(unanswered[1])),
            unanswered,
            file.bad_lines,
            altered,
            sorted(set(conflicts)),
            file.cases[-1].line if is_cut_short else None,
        )
