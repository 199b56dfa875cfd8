"""`zerogui export`."""

import argparse
from pathlib import Path

from zerogui.codes.code import buildable_plan
from zerogui.errors import InputError, whole_number
from zerogui.export.destination import WEB_PAGES, suffix_of
from zerogui.export.handout import handout, one_step
from zerogui.export.steps import MOST_STEPS
from zerogui.limits import MAX_WINDOW_K
from zerogui.scenario import file
from zerogui.scenario.run import Run, run_of
from zerogui.scenario.scenario import Scenario
from zerogui.ui.export.headless import rendered, start_qt
from zerogui.words.writing import write_file

_SUFFIXES = (".svg", ".png", ".pdf", ".tex", *WEB_PAGES)
_EPILOG = """formats:
  .html         one web page to step through; it opens at the first step, or at --step
  .pdf, .tex    the whole decode as a handout; with --step, that step alone
  .svg, .png    one step: that of --step, or else the one at which the file was saved

examples:
  zerogui export lecture.zerogui -o lecture.html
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
    if suffix in WEB_PAGES:
        content, what = _scenario_page(scenario, traced, arguments.step)
    elif arguments.step is None and suffix in (".pdf", ".tex"):
        content, total = rendered(handout(scenario, traced), suffix), len(traced.trace.tree)
        what = _share(min(total, MOST_STEPS), total)
    else:
        cursor = traced.cursor(scenario)
        if arguments.step is not None:
            cursor = cursor.to(whole_number("--step", arguments.step, 1, len(cursor.trace)) - 1)
        content = rendered(one_step(scenario, traced, cursor), suffix, as_picture=suffix != ".tex")
        what = f"step {cursor.index + 1:,} of {len(cursor.trace):,}"
    write_file(arguments.output, content)
    print(f"Wrote {arguments.output}: {what}.")
    return 0


def _scenario_page(scenario: Scenario, traced: Run, step: int | None) -> tuple[bytes, str]:
    total = len(traced.cursor(scenario).trace)
    opening = 0 if step is None else whole_number("--step", step, 1, total) - 1
    start_qt()
    from zerogui.ui.export.web import scenario_page

    page = scenario_page(scenario, traced, opening)
    return page.content, _share(page.slides, total)


def _share(shown: int, total: int) -> str:
    if total == 1:
        return "the only step"
    return f"all {total:,} steps" if shown == total else f"abridged to {shown} of {total:,} steps"
