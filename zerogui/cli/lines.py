"""`--lines`: a result for each word of the input, printed as the words arrive."""

import argparse
import io
import json
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import closing
from typing import Any, NamedTuple

from zerogui.cli.inputs import advised, content_from, form_from, name_of_input, remark
from zerogui.cli.progress import StatusLine, bar
from zerogui.errors import InputError
from zerogui.explain.notation import counted
from zerogui.words.files import reading
from zerogui.words.reading import Entry, WordForm, at_line, read_each


class Answer(NamedTuple):
    """What a command prints for one word."""

    output: str | dict[str, Any]  # text, or the JSON object
    remark: str = ""


def add_lines_option(parser: argparse.ArgumentParser) -> None:
    """Add --lines."""
    parser.add_argument(
        "--lines", action="store_true", help="take each line, row or argument as a word"
    )


def answer_each(arguments: argparse.Namespace, answer: Callable[[Entry], Answer]) -> None:
    """A bad line is named and keeps its place in the output. Bad input is raised at the end."""
    if form_from(arguments) is WordForm.BYTES:
        raise InputError("Raw bytes have no lines. Leave out --lines or --form bytes.")
    count = bad = 0
    with content_from(arguments, "\n") as content, closing(StatusLine()) as status:
        # On the same terminal, the results themselves show the progress.
        status.is_seen &= not (sys.stdout and sys.stdout.isatty())
        # A program at the other end of a pipe may wait for each answer before it sends more.
        is_waited_for = not (isinstance(content, str) or content.seekable())
        for count, entry in enumerate(_entries(content, arguments), start=1):
            try:
                if entry.error:
                    raise entry.error
                output, text = answer(entry)
            except InputError as error:
                bad += 1
                named = error if entry.error else at_line(entry.line, error)
                text = str(advised(named, arguments) if count == 1 else named)
                output = {"error": text} if arguments.json else "invalid"
            if isinstance(output, dict):
                output = json.dumps({"input_line": entry.line} | output)
            print(output, flush=is_waited_for)
            if text:
                status.close()
                remark(text)
            if status.is_due:
                status.show(f"{_share_read(content)}{counted(count, 'word')}")
    if not count:
        raise InputError("The input is empty: no line holds a word.")
    if bad:
        raise InputError(f"{counted(bad, 'line')} could not be used.")


def _entries(content: str | io.BufferedReader, arguments: argparse.Namespace) -> Iterator[Entry]:
    try:
        with reading(name_of_input(arguments)):
            yield from read_each(content, form_from(arguments))
    except InputError as error:
        raise advised(error, arguments) from None


def _share_read(content: str | io.BufferedReader) -> str:
    """A pipe does not say how much is still to come."""
    if isinstance(content, str) or not content.seekable():
        return ""
    size = os.fstat(content.fileno()).st_size
    return f"{bar(min(content.tell() / size, 1))}  " if size else ""
