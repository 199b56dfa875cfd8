"""Compares another program's answers with ours, and holds them against the questions."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cache, partial
from itertools import groupby
from operator import attrgetter

from zerogui.codes.code import code_for
from zerogui.codes.design import Plan
from zerogui.lab.checking.answers import Answers, BadLine, CaseFile, CaseLine, DecodeAnswer, Encoded
from zerogui.lab.checking.decoder_faults import DecoderFault, DecoderJudge
from zerogui.lab.checking.encoder_faults import EncoderFault, EncoderJudge
from zerogui.lab.receiver import Report, unwatched

_PLAN = attrgetter("plan")  # lines are taken in runs of one plan, which is slow to look up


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
        for plan, codewords in groupby(answers.encoded, _PLAN):
            plans[plan][0].extend(codewords)
        for plan, decodes in groupby(answers.decoded, _PLAN):
            plans[plan][1].extend(decodes)
        encoder: list[EncoderFault] = []
        decoder: list[DecoderFault] = []
        for done, (plan, (encoded, decoded)) in enumerate(plans.items()):
            pause = partial(report, done / len(plans), None)
            encoder += (faults := self._encoder(plan).faults(encoded, pause))
            decoder += self._decoder(plan).faults(decoded, pause, encodes_right=not faults)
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
        self._asking: dict[Plan, dict[tuple[object, ...], list[int]]] = defaultdict(dict)
        for number, (_, plan, bits, received, *_) in enumerate(self.lines):
            for key in {(bits, received), (bits, None), (None, received)} - {(None, None)}:
                self._asking[plan].setdefault(key, []).append(number)

    @property
    def give_answers_away(self) -> bool:
        """Whether some received word decodes to the `bits` of a line."""
        return any(
            (data, None) in self._asking[line.plan]
            for line in self.lines
            if line.received and (data := code_for(line.plan.design).decode(line.received).data)
        )

    def mark(self, file: CaseFile, report: Report = unwatched) -> Marking:
        """The order of the lines does not matter. A repeated answer counts once."""
        given: list[list[CaseLine]] = [[] for _ in self.lines]
        altered = []
        for plan, run in groupby(file.cases, _PLAN):
            asking = self._asking[plan]
            for line in run:
                for number in (numbers := asking.get(line[2:4], ())):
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
            plan, bits, received = question[1:4]
            codewords, decodes = {}, {}  # each different answer, with its line
            for at, _, _, _, codeword, data, has_decoded in lines:
                if codeword is not None:
                    codewords[codeword] = at
                if has_decoded:
                    decodes[data] = at
            if speaks and not decodes and bad.isdisjoint(a.line for a in lines):
                decodes = {a.decoded: a.line for a in lines if a.received is not None}
            if len(codewords) > 1 or len(decodes) > 1:
                differing = (codewords if len(codewords) > 1 else decodes).values()
                conflicts.append((min(differing), max(differing)))
            if bits is not None and len(codewords) == 1:
                word, at = codewords.popitem()
                encoded.append(Encoded(at, plan, bits, word))
            elif bits is not None:
                unanswered[0].append(question)
            if received is not None and len(decodes) == 1:
                data, at = decodes.popitem()
                decoded.append(DecodeAnswer(at, plan, None, received, data))
            elif received is not None:
                unanswered[1].append(question)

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
