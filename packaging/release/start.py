"""The script that a bundle starts with."""

import multiprocessing
import sys

from zerogui.cli import main

multiprocessing.freeze_support()  # a worker process starts as this same program
sys.exit(main())
