"""Runs the manual's examples, each page's in order and in an empty folder."""

import doctest
import re
import shlex
from contextlib import redirect_stderr, redirect_stdout
from io import StringIO
from pathlib import Path

import pytest

from zerogui.cli import main
from zerogui.lessons import file

ROOT = Path(__file__).parent.parent
PAGES = {path: path.read_text("utf-8") for path in [ROOT / "README.md", *ROOT.glob("docs/*.md")]}
BLOCK = re.compile(r"^```(console|pycon|json) ?(.*)\n((?s:.*?))^```", re.MULTILINE)


def run_session(session):
    for command, expected in re.findall(r"^\$ zerogui (.*)\n((?:[^$\n].*\n|\n)*)", session, re.M):
        output = StringIO()
        with redirect_stdout(output), redirect_stderr(output):
            main(shlex.split(command))
        pattern = ".*".join(map(re.escape, expected.split("...")))
        assert re.fullmatch(pattern, output.getvalue().replace("\r", ""), re.DOTALL), command


@pytest.mark.parametrize("page", [p for p in PAGES if BLOCK.search(PAGES[p])], ids=lambda p: p.name)
def test_the_examples_print_what_they_show(page, qapp, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for kind, name, body in BLOCK.findall(PAGES[page]):
        if kind == "console":
            assert body.count("$ ") == body.count("$ zerogui ")
            run_session(body)
        elif kind == "pycon":
            example = doctest.DocTestParser().get_doctest(body, {}, page.name, None, 0)
            assert doctest.DocTestRunner().run(example).failed == 0
        else:
            Path(name).write_text(body, encoding="utf-8")
            assert not name.endswith(file.SUFFIX) or file.load(Path(name)).stops


def test_every_link_leads_somewhere():
    for page, source in PAGES.items():
        for target, section in re.findall(r"\]\(([^)#]+)#?([^)]*)\)", source):
            assert (page.parent / target).exists(), (page.name, target)
            if section:
                heading = f"# {section.replace('-', ' ')}\n"
                text = PAGES[page.parent / target].lower().replace("?\n", "\n")
                assert heading in text, (page.name, section)
