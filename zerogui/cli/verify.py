"""`zerogui verify`: decode every word near a codeword, and check the decoder's promises."""

import argparse
import json

from zerogui.cli.inputs import add_information_options, information_from
from zerogui.cli.options import add_design_options, design_from
from zerogui.cli.progress import progress_bar
from zerogui.lab.miscorrection import Search, find_miscorrection
from zerogui.lab.outcome import Outcome
from zerogui.lab.receiver import Receiver
from zerogui.lab.verification import Verification, verify
from zerogui.reports import stress

_SECONDS = 100  # the most that the default limit should cost, up to t + 2 errors
_EXAMPLES = """examples:
  zerogui verify -t 1 --errors 3 010011
  zerogui verify -t 2 --radius 1 --json 0100101000101110
  zerogui verify -t 3 --errors 0 --find-miscorrection --text zero

exit status: 0 every promise kept, 1 a promise broken, 2 bad input"""


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = _EXAMPLES
    add_information_options(parser)
    add_design_options(parser)
    add = parser.add_argument
    add("--radius", type=int, metavar="R", help="accept only within R ≤ t errors")
    add("--errors", type=int, metavar="E", help="go this far (default: one beyond the promises)")
    add(
        "--limit",
        type=int,
        metavar="N",
        help="sample a distance that has more than N words (default: by the size of the code)",
    )
    add("--seed", type=int, default=0, help="for the samples and the search (default: 0)")
    add(
        "--find-miscorrection",
        action="store_true",
        help="also look for a nearest word that decodes to other data",
    )
    add("--json", action="store_true", help="print JSON")


def run(arguments: argparse.Namespace) -> int:
    data = information_from(arguments)
    receiver = Receiver(design_from(arguments, len(data)), arguments.radius)
    errors = receiver.telling_errors if arguments.errors is None else arguments.errors
    limit = arguments.limit
    if limit is None:
        limit = receiver.affordable(_SECONDS / (receiver.plan.t + 3))
    with progress_bar("Decoding") as report:
        result = verify(receiver, data, errors, limit, arguments.seed, report)
    search = None
    if arguments.find_miscorrection:
        with progress_bar("Searching") as report:
            search = find_miscorrection(receiver, data, limit, arguments.seed, report)
    print(json.dumps(_json(result, search)) if arguments.json else _text(result, search))
    return 0 if result.kept else 1


def _breaches(result: Verification) -> list[tuple[int, str, str]]:
    """The first word of each cell that broke a promise: its errors, outcome and bits."""
    return [
        (row.errors, outcome.value, result.case(row.errors, ranks[0]).damage.applied(result.sent))
        for row in result.rows
        for outcome, ranks in row.broken.items()
        if ranks
    ]


def _json(result: Verification, search: Search | None) -> dict[str, object]:
    answer: dict[str, object] = {
        "rows": [
            {"errors": row.errors} | {outcome.value: row.count(outcome) for outcome in Outcome}
            for row in result.rows
        ],
        "sampled": [
            {"errors": row.errors, "words": row.words} for row in result.rows if row.sampled
        ],
        "broken": [
            {"errors": errors, "outcome": outcome, "received": received}
            for errors, outcome, received in _breaches(result)
        ],
    }
    if search:
        found = search.found
        answer["miscorrection"] = {
            "received": found and found.received,
            "data": found and found.decoded,
            "errors": found and found.case.damage.errors,
            "least": search.least,
            "tried": search.tried,
        }
    return answer


def _text(result: Verification, search: Search | None) -> str:
    table = stress.rows_table(result)
    cells = [table.headers, *table.rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    lines = [stress.name_of(result.receiver), stress.promise_text(result.receiver), ""]
    lines += ["  ".join(map(str.rjust, line, widths)) for line in cells]
    lines += ["", *filter(None, [stress.sampling_note(result), stress.verdict(result)])]
    lines += [f"{outcome} at distance {e}: {word}" for e, outcome, word in _breaches(result)]
    if search:
        lines += ["", stress.search_text(search)]
    if search and search.found:
        lines += [f"sent      {result.sent}", f"received  {search.found.received}"]
        lines += [f"data      {search.found.decoded}"]
    return "\n".join(lines)
