"""`python -m zerogui`."""

import sys

from zerogui.cli import main

if __name__ == "__main__":
    sys.exit(main())
