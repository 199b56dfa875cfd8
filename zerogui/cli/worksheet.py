"""`zerogui worksheet`."""

import argparse
import os
from pathlib import Path

from zerogui.cli import options
from zerogui.errors import InputError
from zerogui.explain.notation import counted
from zerogui.export.destination import key_beside, suffix_of
from zerogui.export.worksheet import COUNT, HAND_K, HAND_N, HAND_T, TITLES, worksheet
from zerogui.ui.export.headless import rendered
from zerogui.words.writing import write_files

_SUFFIXES = (".pdf", ".tex")
_EPILOG = f"""limits: k ≤ {HAND_K}, t ≤ {HAND_T}, n ≤ {HAND_N}, and any base but S

examples:
  zerogui worksheet -k 10 -t 1 -o week3.pdf
  zerogui worksheet -k 16 -t 2 --base I -n 4 --seed 7 --title "Week 4" -o week4.tex
  zerogui worksheet -k 6 -t 1 --ask both --words 010011 010001101010 --short-key -o quiz.pdf"""


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = _EPILOG
    add = parser.add_argument
    add("-k", type=int, required=True, help="the number of information bits")
    options.add_design_options(parser)
    add("-n", "--count", type=int, metavar="N", help=f"random exercises (default: {COUNT})")
    add("--ask", choices=TITLES, default="decode", help="what students do (default: decode)")
    add("--words", nargs="+", default=(), metavar="WORD", help="your own words; -n adds to them")
    add("--seed", type=int, default=1, help="the same seed gives the same exercises (default: 1)")
    add("--title", default="", help="the heading of the sheet")
    add("-o", "--output", type=Path, required=True, metavar="OUT", help="a .pdf or .tex file")
    add("--key", type=Path, metavar="FILE", help="the answer key (default: OUT with -key added)")
    add("--short-key", action="store_true", help="a key of one page, without the working")


def run(arguments: argparse.Namespace) -> int:
    sheet, sheet_suffix = arguments.output, suffix_of(arguments.output, _SUFFIXES)
    key = arguments.key or key_beside(sheet)
    key_suffix = suffix_of(key, _SUFFIXES)
    if os.path.realpath(key) == os.path.realpath(sheet):
        raise InputError(f"The answer key needs a file of its own, not {sheet}.")
    design = options.design_from(arguments, arguments.k)
    words = arguments.words
    count = (0 if words else COUNT) if arguments.count is None else arguments.count
    made = worksheet(
        design,
        count,
        arguments.seed,
        arguments.title,
        ask=arguments.ask,
        words=words,
        short_key=arguments.short_key,
    )
    write_files(
        {sheet: rendered(made.exercises, sheet_suffix), key: rendered(made.key, key_suffix)}
    )
    print(f"Wrote {sheet}: {counted(len(words) + count, 'exercise')}.")
    print(f"Wrote {key}: the answer key.")
    return 0
