"""`zerogui decode`."""

import argparse
import json
import sys
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from zerogui.cli import options
from zerogui.codes.choice import checked
from zerogui.codes.code import buildable_plan, code_for
from zerogui.codes.results import Result
from zerogui.errors import InputError
from zerogui.explain import transcript
from zerogui.explain.diagnosis import explain_slip
from zerogui.explain.verdict import verdict_of
from zerogui.limits import MAX_WINDOW_K
from zerogui.scenario import file
from zerogui.scenario.run import Run, received_word, run_of
from zerogui.scenario.scenario import Channel, Scenario
from zerogui.words.channels import from_line
from zerogui.words.reading import read_word

_EXAMPLES = """examples:
  zerogui decode -k 16 -t 2 --base I 0100010100101110001011010101010111
  zerogui decode -k 6 -t 1 --sent 100111 --trace 1011101011
  zerogui decode -k 4096 -t 8 -i word.txt --save case.zerogui
  zerogui decode --scenario case.zerogui --open

exit status: 0 corrected, 1 only detected, 2 bad input"""
_IN_A_SCENARIO = ("k", "t", "base", "base_t", "byte_bits", "tau", "channel", "input")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = _EXAMPLES
    add = parser.add_argument
    options.add_word_options(parser, "WORD", "the received word")
    add("-k", type=int, help="the number of information bits")
    options.add_design_options(parser, t_required=False)
    add("--radius", type=int, metavar="R", help="correct only R ≤ t errors, and detect more")
    add("--channel", choices=("zero", "sticky"), help="sticky: WORD is the line signal")
    add("--sent", metavar="BITS", help="the information bits: compare the decode with the truth")
    add("--trace", action="store_true", help="print every step")
    add("--json", action="store_true", help="print a JSON object")
    add("--scenario", type=Path, metavar="FILE", help="take design and word from a .zerogui file")
    add("--save", type=Path, metavar="FILE", help="save this decode as a .zerogui file")
    add("--open", action="store_true", help="show this decode in the window")


def run(arguments: argparse.Namespace) -> int:
    scenario = _scenario(arguments)
    if arguments.open:
        buildable_plan(scenario.design, MAX_WINDOW_K)
    received = received_word(scenario)
    traced = run_of(scenario) if arguments.trace or scenario.data is not None else None
    code = code_for(scenario.design)
    result = traced.trace.result if traced else code.decode(received, scenario.radius)
    if arguments.save:
        file.save(arguments.save, scenario, received)

    if arguments.json:
        report = {"k": code.k, "t": code.t, "n": code.n} | asdict(result)
        print(json.dumps(report | (_comparison(traced, arguments.trace) if traced else {})))
    else:
        _print(result, traced, arguments.trace)

    if arguments.open:
        from zerogui.ui.launch import open_scenario

        sys.stdout.flush()
        open_scenario(scenario)
    return 0 if result.corrected else 1


def _scenario(arguments: argparse.Namespace) -> Scenario:
    scenario = _saved(arguments) if arguments.scenario else _typed(arguments)
    if arguments.radius is not None:
        scenario = replace(scenario, radius=arguments.radius)
    if arguments.sent is not None:
        scenario = replace(scenario, data=_sent(arguments), received=received_word(scenario))
    return scenario


def _saved(arguments: argparse.Namespace) -> Scenario:
    if arguments.word or any(getattr(arguments, name) is not None for name in _IN_A_SCENARIO):
        raise InputError("--scenario brings its own design, channel and word, so leave those out.")
    return file.load(arguments.scenario)


def _typed(arguments: argparse.Namespace) -> Scenario:
    k = len(_sent(arguments)) if arguments.k is None and arguments.sent else arguments.k
    if k is None or arguments.t is None:
        raise InputError("Give the design with -k and -t, or a saved one with --scenario FILE.")
    design, channel = options.design_from(arguments, k), Channel(arguments.channel or "zero")
    buildable_plan(design)  # before waiting for standard input
    word = options.word_from(arguments)
    word = from_line(word) if channel is Channel.STICKY else word
    return Scenario(checked(design), None, word, channel=channel)


def _sent(arguments: argparse.Namespace) -> str:
    try:
        return read_word(arguments.sent)
    except InputError as error:
        raise InputError(f"In --sent: {error}") from None


def _comparison(traced: Run, with_steps: bool) -> dict[str, Any]:
    report: dict[str, Any] = {}
    if traced.data is not None:
        report["outcome"] = traced.outcome.value
        report["distance"] = traced.damage.errors if traced.damage else None
        report["slips"] = [
            {"step": slip.index + 1, "harmless": slip.harmless, "text": explain_slip(traced, slip)}
            for slip in (traced.truth.slips if traced.truth else ())
        ]
    if with_steps:
        report["steps"] = list(transcript.step_records(traced))
    return report


def _print(result: Result, traced: Run | None, with_steps: bool) -> None:
    """Remarks go to standard error, so that the data stands alone."""
    if traced and with_steps:
        for line in transcript.narrated(traced):
            print(line)
    if result.corrected:
        print(result.data)
    sys.stdout.flush()
    if traced and traced.data is not None:
        verdict = verdict_of(traced)
        print(f"{verdict.headline}. {verdict.promise}", file=sys.stderr)
        if cause := traced.truth and traced.truth.cause:
            print(f"Step {cause.index + 1}: {explain_slip(traced, cause)}", file=sys.stderr)
    elif not result.corrected:
        print("zerogui: Errors detected, not corrected. --trace shows why.", file=sys.stderr)
