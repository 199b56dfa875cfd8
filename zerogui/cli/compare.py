"""`zerogui compare`: check another program's answers to the test cases."""

import argparse
import sys
from pathlib import Path

from zerogui.cli.progress import progress_bar
from zerogui.errors import InputError
from zerogui.lab.checking.comparison import Judge
from zerogui.reports.checking.summary import summary_of
from zerogui.reports.checking.terminal import summary_lines
from zerogui.scenario.cases_file import read_answers
from zerogui.words.files import read_bytes, read_stream, reading

_EXAMPLES = """FILE has the lines of `zerogui vectors`, with another program's "codeword"
and "decoded". Either may be absent.

examples:
  zerogui compare answers.jsonl
  zerogui compare answers.jsonl --open
  zerogui vectors -k 16 -t 2 --blank | python mine.py | zerogui compare -

exit status: 0 all answers agree, 1 some differ, 2 bad input"""


def configure(parser: argparse.ArgumentParser) -> None:
    """Add the command's options."""
    parser.epilog = _EXAMPLES
    parser.add_argument("file", metavar="FILE", help="the answers; - is standard input")
    parser.add_argument("--open", action="store_true", help="show the cases in the window")


def run(arguments: argparse.Namespace) -> int:
    """Print the scores and the groups of differences."""
    name = "standard input" if arguments.file == "-" else arguments.file
    answers = read_answers(_bytes_of(arguments.file), name)
    with progress_bar("Comparing") as report:
        summary = summary_of(Judge().compare(answers, report))
    for line in summary_lines(summary):
        print(line)
    if arguments.open:
        from zerogui.ui.launch import open_comparison

        sys.stdout.flush()
        open_comparison(summary, Path(name).name)
    return 1 if summary.findings else 0


def _bytes_of(file: str) -> bytes:
    if file != "-":
        return read_bytes(Path(file))
    if sys.stdin is None:
        raise InputError("Cannot read standard input: it is closed.")
    with reading("standard input"):
        return read_stream(sys.stdin.buffer)
