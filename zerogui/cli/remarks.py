"""What `decode` says on standard error: how the word was read, and why it may have failed."""

import argparse
from collections.abc import Iterator

from zerogui.cli.inputs import lines_advice, what_was_read
from zerogui.codes.code import buildable_plan, code_for
from zerogui.codes.results import Result
from zerogui.errors import InputError
from zerogui.lab.other_designs import other_design
from zerogui.reports.received import failure_note
from zerogui.scenario.scenario import Channel, Scenario
from zerogui.words.reading import Reading


def remarks_on(
    scenario: Scenario, result: Result, read: Reading | None, arguments: argparse.Namespace
) -> Iterator[str]:
    """`read` is None for a saved scenario."""
    n = buildable_plan(scenario.design).n
    if read and not read.word and not read.lines:
        yield f"The input is empty. A codeword has n = {n:,} bits."
        return
    if read and read.parts and not result.corrected and _each_decodes(scenario, read.parts):
        yield f"{what_was_read(read)}, but each line is a word by itself. Add --lines."
        return
    if read and (read.lines > 1 or read.parts or arguments.input not in (None, "-")):
        advice = lines_advice(arguments) if read.parts else ""
        yield f"{what_was_read(read)}; a codeword has n = {n:,}.{advice}"
    if result.corrected:
        return
    causes = causes_of(scenario)
    if scenario.data is None and not arguments.json:
        advice = "" if arguments.why else "--why shows the cause."
        yield f"Errors detected, not corrected. {causes or advice}".rstrip()
    elif causes:
        yield causes


def causes_of(scenario: Scenario) -> str:
    """The word's length if that rules it out, and another design that decodes it. May be empty."""
    plan, word = buildable_plan(scenario.design), scenario.received
    if not isinstance(word, str):  # errors made in a codeword of this very design
        return ""
    match = other_design(plan, word, scenario.radius, scenario.data)
    note = failure_note(plan, len(word), scenario.radius, match)
    if note and scenario.channel is Channel.STICKY:
        note = f"A line signal of {len(word) + 1:,} symbols gives a word of one bit less. {note}"
    if match is None:
        return note
    level = "" if match.design.base_t is None else f" --base-t {match.design.base_t}"
    shape = match.plan.base.shape
    level += f" --byte-bits {shape.byte_bits} --tau {shape.tau}" if shape else ""
    return f"{note} That design is -k {plan.k} -t {plan.t} --base {match.design.base}{level}."


def _each_decodes(scenario: Scenario, parts: tuple[str, ...]) -> bool:
    code = code_for(scenario.design)
    try:
        words = map(scenario.channel.word_in, parts)
        return all(code.decode(word, scenario.radius).corrected for word in words)
    except InputError:
        return False
