"""The command line: arguments in, text out. Qt loads only to open a window or draw a picture."""

from zerogui.cli.main import main

__all__ = ["main"]
