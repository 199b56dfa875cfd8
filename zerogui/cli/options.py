"""The options that choose a design."""

import argparse

from zerogui.codes.bases.registry import BASES, one_of
from zerogui.codes.design import Design


def add_design_options(parser: argparse.ArgumentParser, *, t_required: bool = True) -> None:
    """All of a design but k, which some commands take from their information bits."""
    group = parser.add_argument_group("design")
    group.add_argument("-t", type=int, required=t_required, help="the number of errors to correct")
    group.add_argument("--base", help=f"the base code: auto (the default), {one_of(BASES)}")
    group.add_argument("--base-t", type=int, metavar="T", help="the level at which it takes over")
    group.add_argument("--byte-bits", type=int, metavar="B", help="base S: the byte length b")
    group.add_argument("--tau", type=int, help="base S: the inner strength τ")


def design_from(arguments: argparse.Namespace, k: int) -> Design:
    """The design that the options give for k bits."""
    base = "auto" if arguments.base is None else arguments.base
    return Design(k, arguments.t, base, arguments.base_t, arguments.byte_bits, arguments.tau)
