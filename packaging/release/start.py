"""The script that a bundle starts with."""

import sys

from zerogui.cli import main

sys.exit(main())
