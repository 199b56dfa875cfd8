"""`zerogui assignment`: a programming assignment, to be marked by `zerogui mark`."""

import argparse
import sys
from pathlib import Path

from zerogui.cli.options import add_design_options, design_from
from zerogui.cli.progress import progress_bar
from zerogui.export.assignment import LEAST_K, MOST_K, MOST_N, MOST_T, assignment
from zerogui.ui.export.headless import rendered
from zerogui.words.writing import write_files

_EXAMPLES = f"""It writes sheet.pdf with the rules, examples.jsonl with answers, and
questions.jsonl without them.

limits: {LEAST_K} ≤ k ≤ {MOST_K}, t ≤ {MOST_T}, n ≤ {MOST_N}

example:
  zerogui assignment -k 16 -t 2 --base I --seed 7 -o week5"""


def configure(parser: argparse.ArgumentParser) -> None:
    """Add the command's options."""
    parser.epilog = _EXAMPLES
    add = parser.add_argument
    add("-k", type=int, required=True, help="the number of information bits")
    add_design_options(parser)
    add("--seed", type=int, default=0, help="another seed gives other cases (default: 0)")
    add("-o", "--output", type=Path, required=True, metavar="DIR", help="the folder to write to")


def run(arguments: argparse.Namespace) -> int:
    """Write the three files."""
    folder = arguments.output
    with progress_bar("Choosing") as report:
        made = assignment(design_from(arguments, arguments.k), arguments.seed, report)
    write_files(made.files(folder, rendered(made.sheet, ".pdf")), folder)
    print(f"Wrote {made.contents} to {folder}.")
    if made.warning:
        print(f"zerogui: {made.warning}", file=sys.stderr)
    return 0
