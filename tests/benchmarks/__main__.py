"""Prints a Markdown table, and exits with 1 if a target is missed. Arguments name groups."""

import os
import sys

if not os.environ.get("DISPLAY"):
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

from tests.benchmarks import codes, commands, window

groups = {group.__name__: group for group in (*window.GROUPS, *codes.GROUPS, *commands.GROUPS)}
if not set(sys.argv[1:]) <= set(groups):
    sys.exit(f"The groups are: {' '.join(groups)}")

print("| Work / beside | Measured | Result | Target | Met |\n|---|---|---|---|---|")
missed = False
for name in sys.argv[1:] or groups:
    for figure in groups[name]():
        print(figure, flush=True)
        missed |= not figure.met
sys.exit(missed)
