"""`zerogui design`: one code's levels, fields and lengths, and the runners-up."""

import argparse
import json
import textwrap
from collections.abc import Sequence

from zerogui.cli.options import add_design_options, design_from
from zerogui.codes.choice import candidates, plan_for
from zerogui.codes.design import Base, Plan
from zerogui.codes.floor import redundancy_floor
from zerogui.explain.table import Table
from zerogui.reports import designs
from zerogui.words.whole_numbers import read_number

_WIDTH = 80
_EXAMPLES = """examples:
  zerogui design -k 64 -t 8
  zerogui design -k 2^32 -t 4 --json
  zerogui design -k 32 -t 8 --base S --byte-bits 16 --tau 4"""


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = _EXAMPLES
    parser.add_argument("-k", required=True, help="the number of information bits, up to 2^32")
    add_design_options(parser)
    parser.add_argument("--json", action="store_true", help="print one JSON object")


def run(arguments: argparse.Namespace) -> int:
    plan = plan_for(design_from(arguments, read_number("k", arguments.k)))
    ranked = candidates(plan.k, plan.t)
    rivals = [rival for rival in ranked if rival != plan]
    if arguments.json:
        levels = [
            {"t": level.t, "k": level.k, "q": level.order, "check_bits": level.check_bits}
            for level in plan.levels
        ]
        runners_up = [_summary(rival) for rival in rivals]
        record = {"k": plan.k, "t": plan.t, **_summary(plan)}
        record["floor"] = redundancy_floor(plan.k, plan.t)
        print(json.dumps(record | {"levels": levels, "runners_up": runners_up}, indent=2))
        return 0
    blocks = [
        designs.description(plan),
        _aligned(designs.level_table(plan)),
        designs.base_sentence(plan.base),
        _aligned(designs.rival_table(plan, rivals)),
        textwrap.fill(designs.why_it_wins(ranked), _WIDTH) if plan == ranked[0] else "",
    ]
    print(*filter(None, blocks), sep="\n\n")
    return 0


def _summary(plan: Plan) -> dict[str, object]:
    return {"n": plan.n, "r": plan.r, "systematic": plan.systematic, "base": _base(plan.base)}


def _base(base: Base) -> dict[str, object]:
    record: dict[str, object] = {"letter": base.letter, "t": base.t, "k": base.k, "n": base.n}
    if shape := base.shape:
        record.update(byte_bits=shape.byte_bits, tau=shape.tau, q=shape.order)
        record.update(symbols=shape.symbols)
    return record


def _aligned(table: Table) -> str:
    """Nothing for a table with no rows."""
    rows: list[Sequence[str]] = [table.headers, *table.rows]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ["  " + "  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
    return "\n".join([f"{table.title}:", *lines]) if table.size else ""
