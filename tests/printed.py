"""Reads exported files with programs that are not ours."""

import shutil
import subprocess

import pytest

AWKWARD = r"<b>Été</b> & 50% a_b \input{x} #1 $y^2$ ~"
needs_tools = pytest.mark.skipif(
    not (shutil.which("pdflatex") and shutil.which("pdftotext")),
    reason="needs pdflatex and pdftotext",
)


def text_of(path):
    """The text of a PDF, or of what pdflatex makes of a .tex file."""
    if path.suffix == ".tex":
        command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", path.name]
        done = subprocess.run(command, cwd=path.parent, capture_output=True, check=False)
        assert done.returncode == 0, done.stdout[-2000:]
        assert b"Overfull \\hbox" not in done.stdout
    command = ["pdftotext", "-layout", path.with_suffix(".pdf"), "-"]
    return " ".join(subprocess.check_output(command, encoding="utf-8").split())
