"""Run every check from a clone, setting it up first if need be. Arguments go to pytest."""

import shutil
import sys

from environment import NODE_PROJECT, PYTHON, node_tool, prepare, prepare_node, run

# The tests compile the exported LaTeX, read the exported PDFs, and use the exported web pages.
EXPORT_TOOLS = (
    "texlive-latex-base",
    "texlive-latex-recommended",
    "texlive-pictures",
    "lmodern",
    "poppler-utils",
    "chromium",
    "chromium-driver",
)
# They also listen to the window through a screen reader, on a screen and a bus of their own.
LISTENING_TOOLS = ("orca", "at-spi2-core", "dbus-daemon", "procps", "xvfb", "xdotool")

if __name__ == "__main__":
    prepare("test", EXPORT_TOOLS + LISTENING_TOOLS)
    run(PYTHON, "-m", "ruff", "check")
    run(PYTHON, "-m", "ruff", "format", "--check")
    if sys.platform == "win32":
        print("Skipping mypy: the NumPy and PySide6 for Windows have poor type stubs.", flush=True)
    else:
        run(PYTHON, "-m", "mypy")
    run(PYTHON.with_name("lint-imports"), "--no-cache")
    if sys.platform == "linux" or shutil.which("npm"):
        prepare_node()
        run(node_tool("npm"), "run", "--silent", "check", folder=NODE_PROJECT)
    else:
        print("Skipping the checks of the web pages' scripts: they need Node.js.", flush=True)
    run(PYTHON, "-m", "pytest", *sys.argv[1:])
