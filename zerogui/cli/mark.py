"""`zerogui mark`: hold a class's answers against the questions."""

import argparse
import glob
import os
import sys
from pathlib import Path

from zerogui.cli.progress import progress_bar
from zerogui.errors import InputError
from zerogui.export.csv_table import csv_of
from zerogui.reports.checking.marks import GIVEN_AWAY, marks_of, marks_table, reports_of
from zerogui.scenario.cases_file import read_questions
from zerogui.words.writing import write_files

_EXAMPLES = """A missing or altered question is wrong. No program is run: each file holds a
program's answers to the questions of `zerogui assignment`.

example:
  zerogui mark questions.jsonl answers/*.jsonl --csv marks.csv --reports reports

exit status: 0 all are right, 1 some are not, 2 bad questions"""


def configure(parser: argparse.ArgumentParser) -> None:
    """Add the command's options."""
    parser.epilog = _EXAMPLES
    add = parser.add_argument
    add("questions", type=Path, metavar="QUESTIONS", help="the file of questions")
    add("answers", nargs="+", metavar="ANSWERS", help="a file for each student")
    add("--csv", type=Path, metavar="FILE", help="write the table for a spreadsheet")
    add("--reports", type=Path, metavar="DIR", help="write a report for each student")


def run(arguments: argparse.Namespace) -> int:
    """Print a row for each file."""
    questions, table_file = read_questions(arguments.questions), arguments.csv
    paths = [path for name in arguments.answers for path in _expanded(name)]
    inputs = map(os.path.realpath, [arguments.questions, *paths])
    if table_file and table_file.suffix != ".csv" and os.path.realpath(table_file) in inputs:
        raise InputError(f"The table needs a file of its own, not {table_file}.")
    if table_file and table_file.suffix == ".jsonl":  # as in --csv answers/*.jsonl
        raise InputError(f"--csv would replace {table_file}. Give it a name such as marks.csv.")
    with progress_bar("Marking") as report:
        marks = marks_of(questions, paths, report)
    table = marks_table(marks)
    rows = [table.headers, *table.rows]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        print("  ".join(map(str.ljust, row, widths)).rstrip())
    if questions.give_answers_away:
        print(f"zerogui: {GIVEN_AWAY}", file=sys.stderr)
    files = reports_of(marks, arguments.reports) if arguments.reports else {}
    if table_file:
        files[table_file] = csv_of(marks_table(marks, for_sums=True)).encode("utf-8-sig")
    write_files(files, arguments.reports)
    return 0 if all(mark.summary.all_right for mark in marks) else 1


def _expanded(name: str) -> list[Path]:
    """Windows leaves a * to the program."""
    found = [] if os.path.lexists(name) else sorted(glob.glob(name))  # noqa: PTH207 - any pattern
    return [Path(each) for each in found or [name]]
