"""`zerogui decode`."""

import argparse
import json
import sys
from collections.abc import Iterator
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from zerogui.cli import inputs, options
from zerogui.cli.lines import Answer, add_lines_option, answer_each
from zerogui.cli.remarks import causes_of, remarks_on
from zerogui.codes.choice import checked
from zerogui.codes.code import buildable_plan, code_for, decode_with
from zerogui.codes.results import Result
from zerogui.errors import InputError
from zerogui.explain.diagnosis import explain_slip
from zerogui.explain.notation import counted
from zerogui.explain.verdict import conversion, verdict_of
from zerogui.limits import MAX_WINDOW_K
from zerogui.scenario import file
from zerogui.scenario.run import Run, received_word, run_of
from zerogui.scenario.scenario import Channel, Scenario
from zerogui.session import transcript
from zerogui.trace.recorder import SILENT
from zerogui.words.reading import Entry, read_word

_EXAMPLES = """examples:
  zerogui decode -k 16 -t 2 --base I 0100010100101110001011010101010111
  zerogui decode -k 6 -t 1 --sent 100111 --trace 1011101011
  zerogui decode -t 2 --base I --sent 00101001 --why 01010010010001001001010
  zerogui decode -k 4096 -t 8 -i word.txt --save case.zerogui
  zerogui decode -k 6 -t 1 --lines -i words.txt
  zerogui decode --scenario case.zerogui --open

exit status: 0 corrected, 1 only detected, 2 bad input"""
_IN_A_SCENARIO = ("k", "t", "base", "base_t", "byte_bits", "tau", "channel", "input", "form")


def configure(parser: argparse.ArgumentParser) -> None:
    """Add the command's options."""
    parser.epilog = _EXAMPLES
    add = parser.add_argument
    inputs.add_word_options(parser, "WORD", "the received word")
    add_lines_option(parser)
    add("-k", type=int, help="the number of information bits")
    options.add_design_options(parser, t_required=False)
    add("--radius", type=int, metavar="R", help="correct only R ≤ t errors, and detect more")
    add("--channel", choices=("zero", "sticky"), help="sticky: WORD is the line signal")
    add("--sent", metavar="BITS", help="the information bits: compare the decode with the truth")
    add("--trace", action="store_true", help="print every step")
    add("--why", action="store_true", help="print the steps from the cause to the verdict")
    add("--json", action="store_true", help="print a JSON object")
    add("--scenario", type=Path, metavar="FILE", help="take design and word from a .zerogui file")
    add("--save", type=Path, metavar="FILE", help="save this decode as a .zerogui file")
    add("--open", action="store_true", help="show this decode in the window")


def run(arguments: argparse.Namespace) -> int:
    """Print the information in a word, or in each line."""
    if arguments.lines:
        return _run_lines(arguments)
    if arguments.scenario:
        read, scenario = None, _with_options(_saved(arguments), arguments)
    else:
        blank = _blank(arguments)  # before waiting for standard input
        read = inputs.word_from(arguments)
        scenario = _with_options(_receiving(blank, read.word), arguments)
    if arguments.open:
        buildable_plan(scenario.design, MAX_WINDOW_K)
    result, traced = _decoded(scenario, arguments)
    if arguments.save:
        file.save(arguments.save, scenario, received_word(scenario))

    if arguments.json:
        print(json.dumps(_report(scenario, result, traced, arguments)))
    else:
        if traced and scenario.channel is Channel.STICKY:
            print(conversion(traced.received), file=sys.stderr, flush=True)
        for line in _printed(result, traced, arguments):
            print(line)
        sys.stdout.flush()
        for line in _verdict(traced, arguments.why):
            print(line, file=sys.stderr)
    for text in remarks_on(scenario, result, read, arguments):
        inputs.remark(text)

    if arguments.open:
        from zerogui.ui.launch import open_scenario

        sys.stdout.flush()
        open_scenario(scenario)
    return 0 if result.corrected else 1


def _run_lines(arguments: argparse.Namespace) -> int:
    if arguments.scenario or arguments.save or arguments.open:
        raise InputError("--scenario, --save and --open are for one word, not for --lines.")
    blank = _with_options(_blank(arguments), arguments)
    _decoded(blank, arguments)  # a fault in the options must not be blamed on every line
    detected = 0
    first: tuple[int, Scenario] | None = None

    def answer(entry: Entry) -> Answer:
        nonlocal detected, first
        scenario = _receiving(blank, entry.word)
        result, traced = _decoded(scenario, arguments)
        if not result.corrected:
            detected, first = detected + 1, first or (entry.line, scenario)
        if arguments.json:
            return Answer(_report(scenario, result, traced, arguments))
        lines = list(_printed(result, traced, arguments))
        verdict = " ".join(_verdict(traced, arguments.why))
        return Answer(
            "\n".join(lines if result.corrected else [*lines, "detected"]),
            verdict and f"Line {entry.line}: {verdict}",
        )

    def sum_up() -> None:
        if first:
            where = f"Errors detected in {counted(detected, 'word')}, first in line {first[0]}."
            inputs.remark(f"{where} {causes_of(first[1])}".rstrip())

    try:
        answer_each(arguments, answer)
    except InputError:
        sum_up()  # a bad line must not hide what was found in the others
        raise
    sum_up()
    return 1 if detected else 0


def _saved(arguments: argparse.Namespace) -> Scenario:
    if arguments.word or any(getattr(arguments, name) is not None for name in _IN_A_SCENARIO):
        raise InputError("--scenario brings its own design, channel and word, so leave those out.")
    scenario = file.load(arguments.scenario)
    inputs.remark_on(arguments.scenario, arguments.save)
    return scenario


def _blank(arguments: argparse.Namespace) -> Scenario:
    """The design and the channel, with no word yet."""
    k = len(_sent(arguments)) if arguments.k is None and arguments.sent else arguments.k
    if k is None or arguments.t is None:
        raise InputError("Give the design with -k and -t, or a saved one with --scenario FILE.")
    design = options.design_from(arguments, k)
    buildable_plan(design)
    return Scenario(checked(design), None, "", channel=Channel(arguments.channel or "zero"))


def _receiving(scenario: Scenario, word: str) -> Scenario:
    return replace(scenario, received=scenario.channel.word_in(word))


def _with_options(scenario: Scenario, arguments: argparse.Namespace) -> Scenario:
    if arguments.radius is not None:
        scenario = replace(scenario, radius=arguments.radius)
    if arguments.sent is not None:
        scenario = replace(scenario, data=_sent(arguments), received=received_word(scenario))
    return scenario


def _sent(arguments: argparse.Namespace) -> str:
    try:
        return read_word(arguments.sent)
    except InputError as error:
        raise InputError(f"In --sent: {error}") from None


def _decoded(scenario: Scenario, arguments: argparse.Namespace) -> tuple[Result, Run | None]:
    """The steps are recorded only if they are printed, or compared with the truth."""
    if arguments.trace or arguments.why or scenario.data is not None:
        traced = run_of(scenario)
        return traced.trace.result, traced
    code = code_for(scenario.design)
    return decode_with(code, received_word(scenario), scenario.radius, SILENT), None


def _report(
    scenario: Scenario, result: Result, traced: Run | None, arguments: argparse.Namespace
) -> dict[str, Any]:
    code = code_for(scenario.design)
    report: dict[str, Any] = {"k": code.k, "t": code.t, "n": code.n} | asdict(result)
    if traced and traced.data is not None:
        report["outcome"] = traced.outcome.value
        report["distance"] = traced.damage.errors if traced.damage else None
        report["slips"] = [
            {"step": slip.index + 1, "harmless": slip.harmless, "text": explain_slip(traced, slip)}
            for slip in (traced.truth.slips if traced.truth else ())
        ]
    if traced and arguments.why:
        report["why"] = transcript.why_record(traced)
    if traced and arguments.trace:
        report["steps"] = list(transcript.step_records(traced))
    return report


def _printed(result: Result, traced: Run | None, arguments: argparse.Namespace) -> Iterator[str]:
    if traced and arguments.trace:
        yield from transcript.narrated(traced)
    if traced and arguments.why:
        yield from transcript.why_lines(traced)
    if result.data is not None:
        yield result.data


def _verdict(traced: Run | None, has_chain: bool) -> Iterator[str]:
    """How the decode compares with what was sent, if that is known."""
    if traced and traced.data is not None:
        verdict = verdict_of(traced)
        yield f"{verdict.headline}. {verdict.promise}"
        if cause := not has_chain and traced.truth and traced.truth.cause:
            yield f"Step {cause.index + 1}: {explain_slip(traced, cause)}"
