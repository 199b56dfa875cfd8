"""`zerogui simulate`: the rates of the three outcomes under random errors, as CSV."""

import argparse
import os
from pathlib import Path

from zerogui.cli.options import add_design_options, design_from
from zerogui.cli.progress import progress_bar
from zerogui.codes.design import Design
from zerogui.errors import InputError, brief
from zerogui.lab.random_errors import ErrorKind
from zerogui.lab.receiver import Receiver
from zerogui.lab.simulation import Experiment, error_counts, simulate
from zerogui.reports.simulation_csv import simulation_csv
from zerogui.words.writing import write_file

_SETTINGS = ("k", "t", "base", "base-t", "byte-bits", "tau", "radius")
_EXAMPLES = """examples:
  zerogui simulate -k 16 -t 2
  zerogui simulate -k 16 -t 2 --versus t=3 --versus base=R -o rates.csv
  zerogui simulate -k 64 -t 3 --probability 0.001 0.01 0.1 --trials 5000 --seed 7"""


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = _EXAMPLES
    add = parser.add_argument
    add("-k", type=int, required=True, help="the number of information bits")
    add_design_options(parser)
    add("--radius", type=int, metavar="R", help="accept only within R ≤ t errors")
    add(
        "--versus",
        action="append",
        default=[],
        metavar="DESIGN",
        help="one more design, such as t=3,base=R; k and t default to the first design's",
    )
    levels = parser.add_mutually_exclusive_group()
    levels.add_argument(
        "--errors", type=int, metavar="E", help="0 to E errors (default: 4 beyond the promises)"
    )
    levels.add_argument(
        "--probability",
        type=float,
        nargs="+",
        metavar="P",
        help="instead, each zero is lost and each gap gains a zero with probability P",
    )
    kinds = [kind.value for kind in ErrorKind]
    add("--kind", choices=kinds, default="both", help="the errors to make (default: both)")
    add("--trials", type=int, default=1000, metavar="N", help="for each line (default: 1000)")
    add("--seed", type=int, default=0, help="the same seed gives the same output (default: 0)")
    add("-o", "--output", type=Path, metavar="FILE", help="write the CSV to a file")


def run(arguments: argparse.Namespace) -> int:
    first = Receiver(design_from(arguments, arguments.k), arguments.radius)
    receivers = (first, *(_rival(text, first.design) for text in arguments.versus))
    experiment = Experiment(
        receivers,
        tuple(arguments.probability or error_counts(receivers, arguments.errors)),
        by_probability=bool(arguments.probability),
        kind=ErrorKind(arguments.kind),
        trials=arguments.trials,
        seed=arguments.seed,
    )
    output = arguments.output
    if output and not os.path.isdir(output.parent):  # noqa: PTH112 - Path's own may raise
        raise InputError(f"Cannot write {output}: there is no folder {output.parent}.")
    with progress_bar("Simulating") as report:
        text = simulation_csv(experiment, simulate(experiment, report))
    if output:
        write_file(output, text.encode())
    else:
        print(text, end="")
    return 0


def _rival(text: str, first: Design) -> Receiver:
    base, numbers = "auto", {}
    try:
        for setting in text.split(","):
            name, _, value = (part.strip() for part in setting.partition("="))
            if name == "base":
                base = value
            elif name.replace("_", "-") in _SETTINGS:
                numbers[name.replace("-", "_")] = _number(name, value)
            else:
                raise InputError(f"Write NAME=VALUE, with names among {', '.join(_SETTINGS)}.")
        radius = numbers.pop("radius", None)
        k, t = numbers.pop("k", first.k), numbers.pop("t", first.t)
        return Receiver(Design(k, t, base, **numbers), radius)
    except InputError as error:
        raise InputError(f"--versus {brief(text)}: {error}") from None


def _number(name: str, value: str) -> int:
    try:
        return int(value)
    except ValueError:
        raise InputError(f"{name} must be a whole number, not {brief(value)}.") from None
