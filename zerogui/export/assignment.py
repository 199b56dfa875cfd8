"""A programming assignment: a sheet with the rules, examples with answers, and questions."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from zerogui.codes.bases.limited_magnitude import BLOCK_BITS
from zerogui.codes.code import buildable_plan
from zerogui.codes.design import Design, Plan
from zerogui.errors import InputError, whole_number
from zerogui.explain.notation import counted
from zerogui.explain.table import table_of
from zerogui.export.article import Article, Bits, Block, Heading, Paragraph
from zerogui.export.handout import working
from zerogui.export.method import method_of
from zerogui.export.rules import rules_of
from zerogui.export.steps import code_sentence
from zerogui.export.worked_example import worked_encoding, worked_example, worth_as_example
from zerogui.lab.checking.vectors import Vectors, choose_assignment, unexposed
from zerogui.lab.receiver import MAX_SEED, Report, unwatched
from zerogui.reports.checking.decodes import mistakes_in_words
from zerogui.scenario.cases_file import case_lines
from zerogui.scenario.run import Run, run_of
from zerogui.scenario.scenario import Scenario
from zerogui.trace.records import recursive

LEAST_K, MOST_K, MOST_T, MOST_N = 3, 256, 8, 1024
_MISTAKES_NAMED = 3
FILES = "sheet.pdf", "examples.jsonl", "questions.jsonl"
_KEYS = (
    ("design", "Names this code. It is the same in every line."),
    ("bits", "k information bits, to be encoded."),
    ("received", "A word to be decoded. It may have any length, and may be empty."),
    ("codeword", "Your answer: the codeword of bits."),
    ("decoded", "Your answer: the information in received, or null if your decoder gives up."),
)


@dataclass(frozen=True, slots=True)
class Assignment:
    """What the class is given."""

    sheet: Article
    examples: Vectors
    questions: Vectors
    warning: str  # names the mistakes that no question exposes

    def files(self, folder: Path, pdf: bytes) -> dict[Path, bytes]:
        """`pdf` is the printed sheet."""
        lines = case_lines(self.examples), case_lines(self.questions, blank=True)
        texts = ("".join(f"{line}\n" for line in each).encode() for each in lines)
        return {folder / name: data for name, data in zip(FILES, (pdf, *texts), strict=True)}

    @property
    def contents(self) -> str:
        examples, questions = len(self.examples.cases), len(self.questions.cases)
        return f"the sheet, {counted(examples, 'example')} and {counted(questions, 'question')}"


def assignment_plan(design: Design) -> Plan:
    """The design's plan, unless it is unfit for an assignment."""
    plan = buildable_plan(design)
    if not LEAST_K <= plan.k <= MOST_K or plan.t > MOST_T or plan.n > MOST_N:
        raise InputError(
            f"This code has k = {plan.k:,}, t = {plan.t} and n = {plan.n:,}. An assignment takes "
            f"k from {LEAST_K} to {MOST_K}, up to t = {MOST_T} and up to n = {MOST_N:,}."
        )
    return plan


def assignment(design: Design, seed: int, report: Report = unwatched) -> Assignment:
    """The sheet does not tell the seed, since that gives the answers."""
    plan = assignment_plan(design)
    rules = [*rules_of(plan), *method_of(plan)]
    examples, questions = choose_assignment(
        design, whole_number("The seed", seed, 0, MAX_SEED), report
    )
    runs = {
        number: run_of(Scenario(design, case.bits, case.received))
        for number, case in enumerate(examples.cases)
    }

    def merit(number: int) -> tuple[bool, int, bool, int]:
        run = runs[number]
        ones = min(map((run.data or "").count, "01"))
        return run.trace.data == run.data, worth_as_example(run), _shows_the_sign(run), ones

    best = max(runs, key=merit)
    line = list(case_lines(examples))[best]
    blocks = (*_task(runs[best], line), *rules, *_example(runs[best]))
    sheet = Article("Write an encoder and a decoder", blocks)
    return Assignment(sheet, examples, questions, _warning(questions))


def _shows_the_sign(run: Run) -> bool:
    """At t = 1 the check is minus a sum, which an example with a sum of 0 would hide."""
    level = run.plan.levels[-1] if run.plan.levels else None
    if not (level and level.t == 1 and run.encoding):
        return True
    checks = [step.check for step in run.encoding.steps if isinstance(step, recursive.CheckMade)]
    return 2 * int(checks[-1], 2) % level.order != 0


def _warning(questions: Vectors) -> str:
    missed = list(dict.fromkeys(m._replace(lean=False) for m in unexposed(questions)))
    if not missed:
        return ""
    named, more = missed[:_MISTAKES_NAMED], len(missed) - _MISTAKES_NAMED
    others = f", or with one of {counted(more, 'more known mistake')}" if more > 0 else ""
    words = mistakes_in_words(named, questions.plan)
    return f"These questions give full marks to a decoder in which {words}{others}."


def _task(run: Run, line: str) -> Iterator[Block]:
    reach = "with as many ones as" if run.plan.corrects_all else "at distance t or less from"
    yield Paragraph(code_sentence(run), "The code.")
    yield Paragraph(
        "A channel deletes and inserts zeros. Write a program, in any language, that encodes and "
        f"decodes this code. If there is a codeword {reach} a received word, the decoder must "
        "return its information. If there is none, the decoder must give up.",
        "The task.",
    )
    yield Heading("The files")
    yield Paragraph(
        f"Each line of {FILES[2]} is a JSON object. Copy each line, add your two answers, and hand "
        "in the file of all those lines, in any order. A word is a string of bits. A question "
        "that is missing or changed counts as wrong. In a question, bits and received have nothing "
        "to do with each other.",
        leads_on=True,
    )
    yield table_of("", ("key", "value"), _KEYS)
    yield Paragraph(
        f"{FILES[1]} has other questions, with their answers. This is one of its lines:",
        leads_on=True,
    )
    yield Paragraph(line, tag=" ", colour="accent")


def _example(run: Run) -> Iterator[Block]:
    yield Heading("A worked example: encoding")
    yield from worked_encoding(run)
    heading, base = Heading("A worked example: decoding"), run.plan.base
    if worth_as_example(run) and not base.shape and (base.letter != "M" or base.k <= BLOCK_BITS):
        yield from (heading, *list(worked_example(run))[1:])
    else:  # the steps that a student writes out do not cover these bases
        yield from (heading, Bits(run.received))
        yield from working(run, figures=0)
