"""`zerogui encode`."""

import argparse
import json

from zerogui.cli import options
from zerogui.codes.code import code_for
from zerogui.words.channels import to_line

_EXAMPLES = """examples:
  zerogui encode -t 2 --base I 0100101000101110
  zerogui encode -t 4 --text Hello
  zerogui encode -t 8 --json -i bits.txt"""


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = _EXAMPLES
    options.add_information_options(parser)
    options.add_design_options(parser)
    parser.add_argument(
        "--channel", choices=("zero", "sticky"), help="sticky: print the line signal instead"
    )
    parser.add_argument("--json", action="store_true", help="print a JSON object")


def run(arguments: argparse.Namespace) -> int:
    data = options.information_from(arguments)
    code = code_for(options.design_from(arguments, len(data)))
    codeword = code.encode(data)
    report = {"k": code.k, "t": code.t, "n": code.n, "data": data, "codeword": codeword}
    if arguments.channel == "sticky":
        report["line"] = to_line(codeword)
    print(json.dumps(report) if arguments.json else report.get("line", codeword))
    return 0
