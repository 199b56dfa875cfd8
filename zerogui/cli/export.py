"""`zerogui export`."""

import argparse
from pathlib import Path

from zerogui.codes.code import buildable_plan
from zerogui.errors import InputError, whole_number
from zerogui.export.destination import suffix_of
from zerogui.export.handout import MOST_STEPS, handout, one_step
from zerogui.limits import MAX_WINDOW_K
from zerogui.scenario import file
from zerogui.scenario.run import run_of
from zerogui.ui.export.headless import rendered
from zerogui.words.writing import write_file

_SUFFIXES = (".svg", ".png", ".pdf", ".tex")
_EPILOG = """formats:
  .pdf, .tex    the whole decode as a handout; with --step, that step alone
  .svg, .png    one step: that of --step, or else the one at which the file was saved

examples:
  zerogui export lecture.zerogui -o handout.pdf
  zerogui export lecture.zerogui -o slide.svg --step 12"""


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = _EPILOG
    add = parser.add_argument
    add("scenario", type=Path, metavar="FILE", help="a .zerogui file")
    add("-o", "--output", type=Path, required=True, metavar="OUT", help="the file to write")
    add("--step", type=int, metavar="N", help="the step to draw, from 1, as the window counts")


def run(arguments: argparse.Namespace) -> int:
    suffix = suffix_of(arguments.output, _SUFFIXES)
    scenario = file.load(arguments.scenario)
    try:
        buildable_plan(scenario.design, MAX_WINDOW_K)
    except InputError as error:
        raise InputError(f"{arguments.scenario} is too large to draw. {error}") from None
    traced = run_of(scenario)
    if arguments.step is None and suffix in (".pdf", ".tex"):
        content, total = rendered(handout(scenario, traced), suffix), len(traced.trace.tree)
        what = f"all {total:,}" if total <= MOST_STEPS else f"abridged to {MOST_STEPS} of {total:,}"
        what = f"{what} steps" if total > 1 else "the only step"
    else:
        cursor = traced.cursor(scenario)
        if arguments.step is not None:
            cursor = cursor.to(whole_number("--step", arguments.step, 1, len(cursor.trace)) - 1)
        content = rendered(one_step(scenario, traced, cursor), suffix, as_picture=suffix != ".tex")
        what = f"step {cursor.index + 1:,} of {len(cursor.trace):,}"
    write_file(arguments.output, content)
    print(f"Wrote {arguments.output}: {what}.")
    return 0
