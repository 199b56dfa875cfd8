"""`zerogui table`: the paper's Table III, computed."""

import argparse
import csv
import sys
from collections.abc import Sequence

from zerogui.codes.bases.limited_magnitude import BLOCK_BITS
from zerogui.codes.choice import checked, plan_for
from zerogui.codes.design import Design, Plan
from zerogui.codes.survey import TABLE_K, TABLE_T
from zerogui.words.whole_numbers import read_numbers

_COLUMNS = ("k", "t", "r", "t_base", "base", "k_base", "n_base", "b", "tau")
_EPILOG = """columns:
  r                 the least redundancy for k bits and t errors, by the paper's rule
  base, t_base      its base code, and the level at which that takes over
  k_base, n_base    the bits that go into the base code, and that come out
  b, tau            base S: byte length and inner strength; base M: k_base div and mod 32

examples:
  zerogui table > table3.csv
  zerogui table -k 10 20 -t 1 2
  zerogui table -k 1000,2^32"""


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = _EPILOG
    for name, meaning in (("-k", "information bits, up to 2^32"), ("-t", "errors, up to 256")):
        parser.add_argument(
            name, nargs="+", action="extend", help=f"numbers of {meaning} (default: the paper's)"
        )


def run(arguments: argparse.Namespace) -> int:
    ks, ts = _values("k", arguments.k) or TABLE_K, _values("t", arguments.t) or TABLE_T
    designs = [checked(Design(k, t)) for k in ks for t in ts]  # refuse before any output
    writer = csv.writer(sys.stdout, lineterminator="\n")
    writer.writerow(_COLUMNS)
    writer.writerows(_row(plan_for(design)) for design in designs)
    return 0


def _values(name: str, words: Sequence[str] | None) -> list[int]:
    return [number for word in words or () for number in read_numbers(name, word)]


def _row(plan: Plan) -> tuple[object, ...]:
    base = plan.base
    cells = (plan.k, plan.t, plan.r, base.t, base.letter, base.k, base.n)
    if base.shape:
        return *cells, base.shape.byte_bits, base.shape.tau
    return *cells, *(divmod(base.k, BLOCK_BITS) if base.letter == "M" else ("", ""))
