"""Gathers the licence notices of all that a bundle includes, into one text."""

import re
import subprocess
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from importlib import metadata
from pathlib import Path

from environment import ROOT

NOTICES = "NOTICES.txt"

_PREFACE = "zerogui includes these works, each under its own terms."
_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)
_QT_WHEELS = {"PySide6_Essentials", "shiboken6"}  # they ship no licence text


def notices(packages: Iterable[str], system_libraries: Iterable[Path]) -> str:
    """`packages` are the top-level names that the bundle can import."""
    owners = metadata.packages_distributions()
    wheels = {wheel for name in packages for wheel in owners.get(name, ())}
    wheels |= {"pyinstaller"}  # its bootloader is the program that starts
    sections = dict([_python(), *_qt(), *_fonts()])
    sections |= map(_wheel, sorted(wheels - _QT_WHEELS - {"zerogui"}, key=str.lower))
    sections |= map(_system_library, sorted(system_libraries))
    contents = "".join(f"  {title}\n" for title in sections)
    texts = (f"{'=' * 79}\n{title}\n{'=' * 79}\n\n{text}" for title, text in sections.items())
    return "\n\n".join([f"{_PREFACE}\n\n{contents}", *texts]) + "\n"


def _python() -> tuple[str, str]:
    folders = (sysconfig.get_path("stdlib"), sys.base_prefix)
    found = [path for folder in folders for path in Path(folder).glob("LICENSE.txt")]
    return _section(f"Python {sys.version.split()[0]}", found[:1])


def _qt() -> Iterator[tuple[str, str]]:
    folder = ROOT / "packaging" / "licences"
    title = f"Qt, PySide6 and Shiboken {metadata.version('PySide6_Essentials')}"
    yield _section(title, [folder / name for name in ("Qt.txt", "LGPL-3.0.txt", "GPL-3.0.txt")])
    if sys.platform == "linux":
        yield _section("ICU, which Qt brings", [folder / "ICU.txt"])


def _fonts() -> Iterator[tuple[str, str]]:
    yield _section("Typefaces", sorted((ROOT / "resources" / "fonts").glob("*.txt")))


def _wheel(name: str) -> tuple[str, str]:
    wheel = metadata.distribution(name)
    described = (file for file in wheel.files or () if file.parts[0].endswith(".dist-info"))
    found = [Path(file.locate()) for file in described if _LICENCE_FILE.search(str(file))]
    return _section(f"{wheel.name} {wheel.version}", sorted(found, key=lambda p: len(p.parts)))


def _system_library(path: Path) -> tuple[str, str]:
    owner = subprocess.check_output(["dpkg-query", "--search", f"*/{path.name}"], encoding="utf-8")
    return _section(path.name, [Path("/usr/share/doc", owner.partition(":")[0], "copyright")])


def _section(title: str, files: list[Path]) -> tuple[str, str]:
    if not files:
        sys.exit(f"{title} would be bundled without its licence: none was found.")
    return title, "\n\n".join(file.read_text(encoding="utf-8").strip("\n") for file in files)
