"""`zerogui present`."""

import argparse
from pathlib import Path

from zerogui.assets import resource
from zerogui.codes.code import buildable_plan
from zerogui.lessons import file as lesson_file
from zerogui.limits import MAX_WINDOW_K
from zerogui.scenario import file
from zerogui.session.lecture import READY_LECTURE
from zerogui.ui.launch import present_file

_EPILOG = """Page Down goes on, Page Up goes back, and Esc leaves for the window.

examples:
  zerogui present                 the ready lecture, of about 45 minutes
  zerogui present week5.lesson
  zerogui present example.zerogui"""


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = _EPILOG
    parser.add_argument(
        "file", nargs="?", type=Path, metavar="FILE", help="a .lesson file, or a .zerogui file"
    )


def run(arguments: argparse.Namespace) -> int:
    """The file is read here first, so that a fault in it is told before any window opens."""
    path = arguments.file or resource(READY_LECTURE)
    is_lesson = path.suffix.lower() == lesson_file.SUFFIX
    if not is_lesson:
        buildable_plan(file.load(path).design, MAX_WINDOW_K)
    elif arguments.file:
        lesson_file.load(path)
    return present_file(path, is_lesson)
