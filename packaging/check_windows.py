"""Run the tests under Wine, with the Windows package's libraries. Run this as root.

Other arguments go to pytest.
"""

import argparse
import sys

from release.project import WORK
from trial.screen import virtual_screen
from wine import cache
from wine.computer import new_computer

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False)
    parser.add_argument("--mirror", help="Debian's mirror (default: the one that apt uses here)")
    arguments, others = parser.parse_known_args()
    cache.prepare(arguments.mirror)
    with virtual_screen(WORK) as screen, new_computer(screen.display) as computer:
        sources = computer.copy_sources()
        path = ";".join(computer.name_of(folder) for folder in (sources, cache.TEST_TOOLS))
        sys.exit(computer.python(sources, "-m", "pytest", *others, PYTHONPATH=path))
