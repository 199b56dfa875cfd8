"""Prints the table of docs/performance.md, and exits with 1 if a target is missed."""

import argparse
import importlib
import os
import pkgutil
import re
import sys
import traceback
from pathlib import Path

if not os.environ.get("DISPLAY"):
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

HERE = Path(__file__).parent
PAGE = HERE.parents[1] / "docs" / "performance.md"
HEAD = "| Work / beside | Measured | Result | Target |\n|---|---|---|---|\n"


def all_groups():
    """Each module's `GROUPS` are functions that yield figures. The window's come first."""
    names = sorted((m.name for m in pkgutil.iter_modules([HERE])), key=lambda n: n != "window")
    modules = (importlib.import_module(f"{__package__}.{n}") for n in names if n != "__main__")
    return {group.__name__: group for m in modules for group in getattr(m, "GROUPS", ())}


def write(figures, keep_others):
    text = PAGE.read_text("utf-8")
    table = re.search(re.escape(HEAD) + r"((?:\|.*\n)*)", text)
    rows = {row.split(" | ")[0][2:]: row for row in table[1].splitlines() if keep_others}
    rows |= {figure.work: str(figure) for figure in figures}
    body = "".join(f"{row}\n" for row in rows.values())
    PAGE.write_text(text[: table.start(1)] + body + text[table.end(1) :], "utf-8")


def main():
    groups = all_groups()
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("groups", nargs="*", metavar="GROUP", help=f"among {', '.join(groups)}")
    parser.add_argument("--write", action="store_true", help="put the rows into that page too")
    arguments = parser.parse_args()
    if not set(arguments.groups) <= set(groups):
        parser.error(f"The groups are: {' '.join(groups)}")
    figures, failed = [], False
    print(HEAD, end="")
    for name in arguments.groups or groups:
        try:
            for figure in groups[name]():
                print(figure, flush=True)
                figures.append(figure)
        except Exception:  # noqa: BLE001 - the other groups are still worth their minutes
            traceback.print_exc()
            failed = True
    if arguments.write:
        write(figures, keep_others=bool(arguments.groups) or failed)
    return failed or not all(figure.met for figure in figures)


sys.exit(main())
