"""`zerogui vectors`: test cases for another implementation."""

import argparse
import sys
from pathlib import Path

from zerogui.cli.options import add_design_options, design_from
from zerogui.cli.progress import progress_bar
from zerogui.errors import whole_number
from zerogui.lab.checking.vectors import choose_vectors
from zerogui.lab.receiver import MAX_SEED
from zerogui.scenario.cases_file import case_lines
from zerogui.words.writing import write_file

_EXAMPLES = """Each line is a JSON object with the keys design, bits, codeword, received and
decoded (null when only detected). `zerogui compare` checks a program's answers.

examples:
  zerogui vectors -k 16 -t 2 --base I
  zerogui vectors -k 64 -t 4 --seed 7 --blank -o questions.jsonl"""
_CUT_SHORT = (
    "zerogui: This design is too large for the whole search, so the cases may miss some lines of "
    "the decoder. Test a smaller design with the same base as well."
)


def configure(parser: argparse.ArgumentParser) -> None:
    """Add the command's options."""
    parser.epilog = _EXAMPLES
    add = parser.add_argument
    add("-k", type=int, required=True, help="the number of information bits")
    add_design_options(parser)
    add("--seed", type=int, default=0, help="another seed gives other cases (default: 0)")
    add("--blank", action="store_true", help="leave out the answers, codeword and decoded")
    add("-o", "--output", type=Path, metavar="FILE", help="write to a file")


def run(arguments: argparse.Namespace) -> int:
    """Print the cases, or write them to a file."""
    seed = whole_number("The seed", arguments.seed, 0, MAX_SEED)
    with progress_bar("Choosing") as report:
        vectors = choose_vectors(design_from(arguments, arguments.k), seed, report)
    text = "".join(f"{line}\n" for line in case_lines(vectors, arguments.blank))
    if arguments.output:
        write_file(arguments.output, text.encode())
        print(f"Wrote {len(vectors.cases)} cases to {arguments.output}.", file=sys.stderr)
    else:
        print(text, end="")
    if vectors.cut_short:
        print(_CUT_SHORT, file=sys.stderr)
    return 0
