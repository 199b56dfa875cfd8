"""`zerogui encode`."""

import argparse
import json
from typing import Any

from zerogui.cli import inputs, options
from zerogui.cli.lines import Answer, add_lines_option, answer_each
from zerogui.codes.choice import checked
from zerogui.codes.code import code_for, encode_with
from zerogui.errors import InputError
from zerogui.trace.recorder import SILENT
from zerogui.words.channels import to_line
from zerogui.words.reading import Entry

_EXAMPLES = """examples:
  zerogui encode -t 2 --base I 0100101000101110
  zerogui encode -t 4 --text Hello
  zerogui encode -t 1 --trace 100111
  zerogui encode -t 8 --json -i bits.txt
  zerogui encode -t 2 --lines -i words.csv
  zerogui encode -t 2 --form bytes -i icon.png"""


def configure(parser: argparse.ArgumentParser) -> None:
    """Add the command's options."""
    parser.epilog = _EXAMPLES
    inputs.add_information_options(parser)
    add_lines_option(parser)
    options.add_design_options(parser)
    parser.add_argument(
        "--channel", choices=("zero", "sticky"), help="sticky: print the line signal instead"
    )
    parser.add_argument("--trace", action="store_true", help="print every step")
    parser.add_argument("--json", action="store_true", help="print a JSON object")


def run(arguments: argparse.Namespace) -> int:
    """Print the codeword, or one for each line."""
    if arguments.lines:
        checked(options.design_from(arguments, k=1))  # or every line would be blamed for it
        answer_each(arguments, _LineEncoder(arguments).answer)
    else:
        output = _output(inputs.information_from(arguments), arguments)
        print(json.dumps(output) if arguments.json else output)
    return 0


class _LineEncoder:
    """Each line has its own k. The first change of k is remarked on, as it is often a mistake."""

    def __init__(self, arguments: argparse.Namespace) -> None:
        self._arguments = arguments
        self._first: Entry | None = None
        self._remarked = False

    def answer(self, entry: Entry) -> Answer:
        if not entry.word:
            raise InputError("The information is empty.")
        output = _output(entry.word, self._arguments)
        first = self._first = self._first or entry
        if self._remarked or len(entry.word) == len(first.word):
            return Answer(output)
        self._remarked = True
        return Answer(
            output,
            f"Line {entry.line} has k = {len(entry.word):,}, and line {first.line} has "
            f"k = {len(first.word):,}. Each k has a code of its own.",
        )


def _output(data: str, arguments: argparse.Namespace) -> str | dict[str, Any]:
    design = options.design_from(arguments, len(data))
    code = code_for(design)
    codeword = encode_with(code, data, SILENT)
    report = {"k": code.k, "t": code.t, "n": code.n, "data": data, "codeword": codeword}
    printed = codeword
    if arguments.channel == "sticky":
        report["line"] = printed = to_line(codeword)
    if not arguments.trace:
        return report if arguments.json else printed

    # These are slow to import, and only --trace needs them.
    from zerogui.scenario.run import run_of
    from zerogui.scenario.scenario import Scenario
    from zerogui.session import transcript

    traced = run_of(Scenario(design, data))
    if arguments.json:
        return report | {"steps": list(transcript.step_records(traced, encoder=True))}
    return "\n".join([*transcript.narrated(traced, encoder=True), printed])
