"""Start zerogui from a clone, setting it up first if need be. Arguments are passed on."""

import subprocess
import sys

import environment

if __name__ == "__main__":
    environment.prepare()
    try:
        sys.exit(subprocess.call([environment.PYTHON, "-m", "zerogui", *sys.argv[1:]]))
    except KeyboardInterrupt:
        sys.exit(130)
