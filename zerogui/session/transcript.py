"""A whole decode for the terminal: as narration, as JSON records, or as a command."""

from collections.abc import Iterator
from dataclasses import fields
from typing import Any

from zerogui.algebra.fields import Field
from zerogui.explain.chain import chain_of
from zerogui.explain.listing import names_of, number_of
from zerogui.scenario.run import Run
from zerogui.scenario.scenario import Channel, Scenario
from zerogui.session.moment import Moment, first_view
from zerogui.trace.address import address_of
from zerogui.trace.cursor import Cursor
from zerogui.trace.records.common import Call, Step
from zerogui.words.channels import to_line
from zerogui.words.span import Span

_DEEPEST_INDENT = 12
_MARKS = {True: "✓ ", False: "✗ ", None: "  "}


def narrated(run: Run, *, encoder: bool = False) -> Iterator[str]:
    """A line for each step of the decoder, or of the encoder."""
    for moment in _moments(run, encoder):
        cursor, told, truth = moment.cursor, moment.told, moment.truth
        indent = "  " * min(cursor.frame.depth, _DEEPEST_INDENT)
        if cursor.index == cursor.frame.start:
            yield f"{indent}{names_of(cursor.frame.call)[0]}"
        mark = _MARKS[truth.agrees[cursor.index]] if truth else ""
        yield f"{indent}  {mark}{number_of(cursor.step.line)}  {told.title}. {told.text}"
        if moment.slip:
            yield f"{indent}    → {moment.slip.text}"


def step_records(run: Run, *, encoder: bool = False) -> Iterator[dict[str, Any]]:
    """The form that docs/commands.md promises."""
    for moment in _moments(run, encoder):
        cursor, frame, truth = moment.cursor, moment.cursor.frame, moment.truth
        yield {
            "step": cursor.index + 1,
            "address": address_of(cursor),
            "depth": frame.depth,
            "algorithm": frame.call.algorithm,
            "line": cursor.step.line,
            "arguments": _values(frame.call) if cursor.index == frame.start else None,
            "values": _values(cursor.step),
            "failed": cursor.step.failed,
            "agrees": truth.agrees[cursor.index] if truth else None,
            "text": moment.told.text,
        }


def why_lines(run: Run) -> Iterator[str]:
    """The chain from the cause to the verdict, with a line for each link."""
    chain = chain_of(run)
    for link in chain.links:
        mark = "✗" if link.decisive else " "
        yield f"{mark} Step {link.index + 1}, t = {link.level}: {link.text}"
    if chain.distances:
        yield chain.distances.text
    yield chain.source


def why_record(run: Run) -> dict[str, Any]:
    """The same in the form that docs/debugging.md promises."""
    chain, start = chain_of(run), Cursor(run.trace.tree, 0)
    links = [
        {
            "step": link.index + 1,
            "address": address_of(start.to(link.index)),
            "level": link.level,
            "decisive": link.decisive,
            "text": link.text,
        }
        for link in chain.links
    ]
    apart = chain.distances
    distances = {"sent": apart.from_sent, "decoded": apart.to_decoded} if apart else None
    return {"links": links, "distances": distances, "source": chain.source}


def command_for(scenario: Scenario, received: str) -> str:
    """Needs no quoting but for the empty word, so it suits every shell."""
    design, sticky = scenario.design, scenario.channel is Channel.STICKY
    options = {
        "-k": design.k,
        "-t": design.t,
        "--base": None if design.base == "auto" else design.base,
        "--base-t": design.base_t,
        "--byte-bits": design.byte_bits,
        "--tau": design.tau,
        "--radius": scenario.radius,
        "--channel": scenario.channel.value if sticky else None,
        "--sent": scenario.data,
    }
    given = [f"{option} {value}" for option, value in options.items() if value is not None]
    return " ".join(["zerogui decode", *given, to_line(received) if sticky else received or '""'])


def _moments(run: Run, encoder: bool) -> Iterator[Moment]:
    first = first_view(run, encoder)
    return map(first.at, range(len(first.cursor.trace)))


def _values(record: Call | Step) -> dict[str, Any]:
    return {field.name: _plain(getattr(record, field.name)) for field in fields(record)}


def _plain(value: object) -> object:
    match value:
        case Span():
            return [value.start, value.stop]
        case Field():
            return value.name
        case tuple():
            return [_plain(item) for item in value]
    return value
