"""The options that several commands share."""

import argparse
import os
import sys
from pathlib import Path

from zerogui.codes.bases.registry import BASES, one_of
from zerogui.codes.design import Design
from zerogui.errors import InputError
from zerogui.words.files import cause_of, read_file, read_stream
from zerogui.words.reading import bits_of_text, read_word


def add_design_options(parser: argparse.ArgumentParser, *, t_required: bool = True) -> None:
    """All of a design but k, which some commands take from their information bits."""
    group = parser.add_argument_group("design")
    group.add_argument("-t", type=int, required=t_required, help="the number of errors to correct")
    group.add_argument("--base", help=f"the base code: auto (the default), {one_of(BASES)}")
    group.add_argument("--base-t", type=int, metavar="T", help="the level at which it takes over")
    group.add_argument("--byte-bits", type=int, metavar="B", help="base S: the byte length b")
    group.add_argument("--tau", type=int, help="base S: the inner strength τ")


def design_from(arguments: argparse.Namespace, k: int) -> Design:
    base = "auto" if arguments.base is None else arguments.base
    return Design(k, arguments.t, base, arguments.base_t, arguments.byte_bits, arguments.tau)


def add_word_options(parser: argparse.ArgumentParser, name: str, meaning: str) -> None:
    parser.add_argument("word", nargs="*", metavar=name, help=meaning)
    parser.add_argument(
        "-i", "--input", metavar="FILE", help=f"read {name} from a file; - is standard input"
    )


def add_information_options(parser: argparse.ArgumentParser) -> None:
    add_word_options(parser, "BITS", "the information bits; k is their number")
    parser.add_argument("--text", action="store_true", help="take BITS as text: its UTF-8 bytes")


def word_from(arguments: argparse.Namespace) -> str:
    return read_word(_text_from(arguments))


def information_from(arguments: argparse.Namespace) -> str:
    data = (bits_of_text if arguments.text else read_word)(_text_from(arguments))
    if not data:
        raise InputError("The information is empty. Give at least one bit.")
    return data


def _text_from(arguments: argparse.Namespace) -> str:
    if bool(arguments.word) == (arguments.input is not None):
        fault = "not both" if arguments.word else "or with -i - from standard input"
        raise InputError(f"Give the bits as an argument or with -i FILE, {fault}.")
    if arguments.word:
        text = " ".join(arguments.word)
        if text.strip("01 ") and not getattr(arguments, "text", False) and os.path.lexists(text):
            raise InputError(f"{text} is a file. To read the bits in it, write -i before it.")
        return text
    if arguments.input != "-":
        return read_file(Path(arguments.input))
    if sys.stdin is None:
        raise InputError("Cannot read standard input: it is closed.")
    try:
        return read_stream(sys.stdin.buffer)
    except OSError as error:
        raise InputError(f"Cannot read standard input: {cause_of(error)}.") from error
