"""Finds the command, runs it, and turns every refusal into a message and an exit code.

Each command is the module of its name, with `configure(parser)` and `run(arguments) -> int`.
Only the chosen one is imported, so that none pays for another's start-up.
"""

import argparse
import errno
import importlib
import io
import os
import signal
import sys
from collections.abc import Sequence
from contextlib import redirect_stderr, redirect_stdout, suppress
from pathlib import Path

from zerogui.errors import InputError
from zerogui.version import __version__
from zerogui.words.files import cause_of

BAD_INPUT = 2
_INTERRUPTED = 130
_PIPE_CLOSED = 141

_COMMANDS = {
    "encode": "print the codeword for some information bits",
    "decode": "print the information in a received word",
    "design": "show the code that Table III picks for k and t, and the runners-up",
    "table": "compute the paper's Table III, as CSV",
    "verify": "decode every word within e errors of a codeword",
    "simulate": "measure how often random errors are corrected",
    "vectors": "print test cases for another implementation",
    "compare": "show where another implementation's answers differ",
    "assignment": "write a programming assignment: a sheet, examples and questions",
    "mark": "mark a class's answers to an assignment",
    "present": "show a lecture, a lesson or a scenario as slides",
    "export": "write a web page, SVG, PNG, PDF or LaTeX from a saved file",
    "worksheet": "make exercises to do by hand, with an answer key",
}
_EXAMPLES = """examples:
  zerogui                       open the window
  zerogui lecture.zerogui       open a saved scenario
  zerogui encode -t 1 100111
  zerogui decode -k 6 -t 1 1011101011
  zerogui decode --help         each command has its own help

exit status: 0 done or corrected, 1 only detected, 2 bad input"""


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command and return its exit status. With no `argv`, this is the program itself."""
    _prefer_utf8()
    with (
        Path(os.devnull).open("w", encoding="utf-8") as nowhere,
        redirect_stdout(sys.stdout or nowhere),  # a windowed program has neither
        redirect_stderr(sys.stderr or nowhere),
    ):
        status = _status_of(list(sys.argv[1:] if argv is None else argv))
        if status == _INTERRUPTED and argv is None:
            _die_by_interrupt()
    return status


def _status_of(words: list[str]) -> int:
    try:
        status = _dispatch(words)
        sys.stdout.flush()
    except InputError as error:
        print(f"zerogui: {error}", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        return _INTERRUPTED
    except OSError as error:
        _drop_output()
        if _is_closed_pipe(error):
            return _PIPE_CLOSED
        print(f"zerogui: Cannot write the output: {cause_of(error)}.", file=sys.stderr)
        return BAD_INPUT
    return status


def _dispatch(words: list[str]) -> int:
    if not words or (len(words) == 1 and _names_a_file(words[0])):
        from zerogui.ui.launch import open_file

        return open_file(Path(words[0]) if words else None)

    parser = argparse.ArgumentParser(
        prog="zerogui",
        usage="zerogui [FILE.zerogui]\n       zerogui COMMAND [options]",
        description="See and debug the codes of Tallini, Alqwaifly and Bose for 0-errors.",
        epilog=_EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"zerogui {__version__}")
    commands = parser.add_subparsers(
        title="commands", metavar="COMMAND", prog="zerogui", required=True
    )
    for name, summary in _COMMANDS.items():
        command = commands.add_parser(
            name,
            help=summary,
            description=summary[0].upper() + summary[1:] + ".",
            formatter_class=argparse.RawDescriptionHelpFormatter,
            allow_abbrev=False,  # a later option could make a released abbreviation ambiguous
        )
        if name == words[0]:
            module = importlib.import_module(f"zerogui.cli.{name}")
            module.configure(command)
            command.set_defaults(run=module.run)
    arguments = parser.parse_args(words)
    status: int = arguments.run(arguments)
    return status


def _names_a_file(word: str) -> bool:
    if word in _COMMANDS or word.startswith("-"):
        return False
    return "." in word or os.sep in word or os.path.lexists(word)


def _prefer_utf8() -> None:
    """σ must survive a pipe on Windows, whose default encoding lacks it."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")


def _die_by_interrupt() -> None:
    """A shell stops its loop only if the command died by the signal. It then reports 130."""
    if os.name == "posix":
        signal.signal(signal.SIGINT, signal.SIG_DFL)
        with suppress(OSError):
            sys.stdout.flush()
        signal.raise_signal(signal.SIGINT)


def _is_closed_pipe(error: OSError) -> bool:
    on_windows = sys.platform == "win32" and error.errno == errno.EINVAL
    return on_windows or isinstance(error, BrokenPipeError)


def _drop_output() -> None:
    """Otherwise Python tries the failed write again on its way out, and prints a traceback."""
    with suppress(OSError, ValueError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
