"""Where a command's word comes from, and what the user is told of how it was read."""

import argparse
import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import cast

from zerogui.errors import InputError
from zerogui.explain.notation import counted
from zerogui.words.files import read_stream, reading, remark_on_encoding
from zerogui.words.reading import ReadError, Reading, Remedy, WordForm, read_whole

_ADVICE = {
    Remedy.LINES: "To take each row as a word, add --lines.",
    Remedy.BUCKETS: "If they are the run lengths of zeros, add --form buckets.",
    Remedy.TEXT: "To encode text, add --text.",
    Remedy.BYTES: "To take its raw bytes as bits, use --form bytes.",
    Remedy.DUMPED_FILE: "Give the file itself, not its dump, with -i FILE --form bytes.",
}


def add_word_options(parser: argparse.ArgumentParser, name: str, meaning: str) -> None:
    """A word as an argument or in a file, and its form."""
    parser.add_argument("word", nargs="*", metavar=name, help=meaning)
    parser.add_argument(
        "-i", "--input", metavar="FILE", help=f"read {name} from a file; - is standard input"
    )
    parser.add_argument(
        "--form",
        choices=[form.value for form in WordForm if form is not WordForm.TEXT],
        help="bits (the default); buckets: the run lengths of zeros, V; bytes: a file's raw bytes",
    )


def add_information_options(parser: argparse.ArgumentParser) -> None:
    """Information may also be text."""
    add_word_options(parser, "BITS", "the information bits; k is their number")
    parser.add_argument("--text", action="store_true", help="take BITS as text: its UTF-8 bytes")


def form_from(arguments: argparse.Namespace) -> WordForm:
    """The form that --form or --text chose."""
    if not getattr(arguments, "text", False):
        return WordForm(arguments.form or "bits")
    if arguments.form:
        raise InputError("Give --text or --form, not both.")
    return WordForm.TEXT


@contextmanager
def content_from(arguments: argparse.Namespace, gap: str) -> Iterator[str | io.BufferedReader]:
    """The arguments with `gap` between them, or the open file."""
    if bool(arguments.word) == (arguments.input is not None):
        fault = "not both" if arguments.word else "or with -i - from standard input"
        raise InputError(f"Give the bits as an argument or with -i FILE, {fault}.")
    if arguments.word:
        text, form = gap.join(arguments.word), form_from(arguments)
        if text.strip("0123456789 ") and form is not WordForm.TEXT and os.path.lexists(text):
            raise InputError(f"{text} is a file. To read the bits in it, write -i before it.")
        if form is WordForm.BYTES:
            raise InputError("--form bytes reads a file: give -i FILE, or -i - for standard input.")
        yield text
    elif arguments.input != "-":
        with reading(arguments.input):
            stream = Path(arguments.input).open("rb")  # noqa: SIM115 - closed below
        with stream:
            yield stream
    elif sys.stdin is None:
        raise InputError("Cannot read standard input: it is closed.")
    else:
        yield cast(io.BufferedReader, sys.stdin.buffer)


def name_of_input(arguments: argparse.Namespace) -> str:
    """The file, for a message."""
    return "standard input" if arguments.input == "-" else str(arguments.input)


def word_from(arguments: argparse.Namespace) -> Reading:
    """The whole input as one word."""
    with content_from(arguments, " ") as content, reading(name_of_input(arguments)):
        whole = content if isinstance(content, str) else read_stream(content)
    try:
        return read_whole(whole, form_from(arguments))
    except ReadError as error:
        raise advised(error, arguments) from None


def information_from(arguments: argparse.Namespace) -> str:
    """The information bits. A remark follows if the input could have meant something else."""
    read = word_from(arguments)
    if not read.word:
        raise InputError("The information is empty. Give at least one bit.")
    if read.parts:
        remark(f"{what_was_read(read)}.{lines_advice(arguments)}")
    if read.is_guessed_text:
        remark(
            f"The input is not UTF-8, so its encoding was guessed: {len(read.word):,} bits. "
            + _ADVICE[Remedy.BYTES]
        )
    return read.word


def what_was_read(read: Reading) -> str:
    """The start of a remark."""
    bits = counted(len(read.word), "bit")
    if read.lines > 1:
        return f"Read {bits} in {read.lines:,} lines as one word"
    return f"Read {bits} in several rows as one word" if read.parts else f"Read {bits}"


def lines_advice(arguments: argparse.Namespace) -> str:
    """A sentence to append, for a command that has --lines."""
    return " If each line or row is a word, add --lines." if "lines" in arguments else ""


def advised(error: InputError, arguments: argparse.Namespace) -> InputError:
    """`error`, with the option that would read the input, if this command has it."""
    remedy = error.remedy if isinstance(error, ReadError) else None
    needs = {Remedy.LINES: "lines", Remedy.TEXT: "text"}
    if remedy is None or needs.get(remedy, "form") not in arguments:
        return error
    advice = _ADVICE[remedy]
    if remedy is Remedy.BYTES and getattr(arguments, "lines", False):
        advice = advice.replace("bytes.", "bytes, without --lines.")
    return InputError(f"{error} {advice}")


def remark_on(path: Path, output: Path | None = None) -> None:
    """Name a guess at the encoding of a file that was read. `output` must not replace that file."""
    if guess := remark_on_encoding(path):
        if output and output.exists() and output.samefile(path):
            raise InputError(f"{guess} Save it under another name, so that the original stays.")
        remark(guess)


def remark(text: str) -> None:
    """Remarks go to standard error, so that the result stands alone."""
    if sys.stdout:
        sys.stdout.flush()
    print(f"zerogui: {text}", file=sys.stderr)
