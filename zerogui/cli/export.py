"""`zerogui export`."""

import argparse
from pathlib import Path

from zerogui.cli.inputs import remark_on
from zerogui.codes.code import buildable_plan
from zerogui.errors import InputError, whole_number
from zerogui.explain.notation import counted
from zerogui.export.destination import WEB_PAGES, suffix_of
from zerogui.export.handout import handout, one_step, steps_of
from zerogui.export.steps import MOST_STEPS
from zerogui.export.web.exported import INDEX, course_pages, lesson_page, scenario_page
from zerogui.lessons import file as lesson_file
from zerogui.lessons.lesson import Lesson
from zerogui.limits import MAX_WINDOW_K
from zerogui.scenario import file
from zerogui.scenario.run import Run, run_of
from zerogui.scenario.scenario import Scenario
from zerogui.session.slideshow import Slideshow, lesson_of
from zerogui.ui.export.headless import rendered, start_qt
from zerogui.words.writing import write_file, write_files

_SUFFIXES = (".svg", ".png", ".pdf", ".tex", *WEB_PAGES)
_EPILOG = """formats:
  .html         one web page to step through; it opens at the first step, or at --step
                (for a lesson, --step counts its stops)
  .pdf          of a lesson, or with --slides: 16:9 slides, a page for each press of a clicker
  .pdf, .tex    the whole decode as a handout; with --step, that step alone
  .svg, .png    one step: that of --step, or else the one at which the file was saved

examples:
  zerogui export lecture.zerogui -o lecture.html
  zerogui export week3.lesson -o week3.html
  zerogui export week3.lesson -o week3.pdf
  zerogui export --course -o lessons
  zerogui export lecture.zerogui -o handout.pdf --key-steps
  zerogui export lecture.zerogui -o slide.svg --step 12"""


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = _EPILOG
    add = parser.add_argument
    source = parser.add_mutually_exclusive_group(required=True).add_argument
    source("file", type=Path, nargs="?", metavar="FILE", help="a .zerogui file, or a .lesson file")
    source("--course", action="store_true", help="write every lesson as a web page, in folder OUT")
    add("-o", "--output", type=Path, required=True, metavar="OUT", help="the file to write")
    add("--step", type=int, metavar="N", help="the step to draw, counting every step from 1")
    add("--key-steps", action="store_true", help="cut a handout to the key steps")
    add("--slides", action="store_true", help="write a scenario as slides, and not as a handout")


def run(arguments: argparse.Namespace) -> int:
    if arguments.course:
        return _write_course(arguments)
    suffix = suffix_of(arguments.output, _SUFFIXES)
    is_lesson = arguments.file.suffix.lower() == lesson_file.SUFFIX
    if arguments.key_steps and (is_lesson or arguments.step or suffix not in (".pdf", ".tex")):
        raise InputError("--key-steps is for a handout: a whole scenario, as .pdf or .tex.")
    as_slides = arguments.slides or (is_lesson and suffix == ".pdf")
    if as_slides and (suffix != ".pdf" or arguments.step is not None or arguments.key_steps):
        raise InputError("Slides are written whole, to a .pdf file: no --step or --key-steps.")
    if is_lesson:
        content, what = _of_lesson(arguments, suffix)
    else:
        content, what = _of_scenario(arguments, suffix)
    remark_on(arguments.file)
    write_file(arguments.output, content)
    print(f"Wrote {arguments.output}: {what}.")
    return 0


def _write_course(arguments: argparse.Namespace) -> int:
    if arguments.step is not None or arguments.key_steps or arguments.slides:
        raise InputError("The course is written whole: no --step, --key-steps or --slides.")
    folder = arguments.output
    pages = {folder / name: content for name, content in course_pages()}
    write_files(pages, folder)
    print(f"Wrote {folder / INDEX} and {counted(len(pages) - 1, 'lesson')}.")
    return 0


def _of_lesson(arguments: argparse.Namespace, suffix: str) -> tuple[bytes, str]:
    if suffix not in (*WEB_PAGES, ".pdf"):
        raise InputError(
            "A lesson is exported as a web page or as slides: name an .html or a .pdf."
        )
    lesson = lesson_file.load(_found(arguments.file))
    if suffix == ".pdf":
        return _slides(lesson)
    opening = _index(arguments.step, len(lesson.stops))
    return lesson_page(lesson, opening).content, counted(len(lesson.stops), "stop")


def _slides(lesson: Lesson) -> tuple[bytes, str]:
    start_qt()
    from zerogui.ui.export.files import slides_of

    content, pages = slides_of(Slideshow(lesson))
    return content, counted(pages, "slide")


def _found(path: Path) -> Path:
    """A bare name that is no file here may be that of a lesson of this course or an earlier one."""
    return path if path.exists() else lesson_file.in_course(str(path)) or path


def _of_scenario(arguments: argparse.Namespace, suffix: str) -> tuple[bytes, str]:
    scenario = file.load(arguments.file)
    try:
        buildable_plan(scenario.design, MAX_WINDOW_K)
    except InputError as error:
        raise InputError(f"{arguments.file} is too large to draw. {error}") from None
    if arguments.slides:
        return _slides(lesson_of(scenario))
    traced = run_of(scenario)
    if suffix in WEB_PAGES:
        content, what = _scenario_page(scenario, traced, arguments.step)
    elif arguments.step is None and suffix in (".pdf", ".tex"):
        content = rendered(handout(scenario, traced, arguments.key_steps), suffix)
        shown = min(len(steps_of(traced, arguments.key_steps)), MOST_STEPS)
        what = _share(shown, len(traced.trace.tree))
    else:
        cursor = traced.cursor(scenario)
        if arguments.step is not None:
            cursor = cursor.to(_index(arguments.step, len(cursor.trace)))
        content = rendered(one_step(scenario, traced, cursor), suffix, as_picture=suffix != ".tex")
        what = f"step {cursor.index + 1:,} of {len(cursor.trace):,}"
    return content, what


def _scenario_page(scenario: Scenario, traced: Run, step: int | None) -> tuple[bytes, str]:
    total = len(traced.cursor(scenario).trace)
    opening = _index(step, total)
    page = scenario_page(scenario, traced, opening)
    return page.content, _share(page.length, total)


def _index(step: int | None, total: int) -> int:
    return 0 if step is None else whole_number("--step", step, 1, total) - 1


def _share(shown: int, total: int) -> str:
    if total == 1:
        return "the only step"
    return f"all {total:,} steps" if shown == total else f"abridged to {shown} of {total:,} steps"
