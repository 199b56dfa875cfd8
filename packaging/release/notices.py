"""Gathers the licence notices of all that a bundle includes, into one text."""

import json
import re
import subprocess
import sys
import sysconfig
import zipfile
from collections.abc import Iterable, Iterator
from importlib import metadata
from pathlib import Path

from environment import ROOT

NOTICES = "NOTICES.txt"

_PREFACE = "zerogui includes these works, each under its own terms."
_LICENCES = ROOT / "packaging" / "licences"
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
    return _joined(sections)


def page_notices(pyodide: Path, numpy_wheel: Path) -> str:
    """For the live page."""
    version = json.loads((pyodide / "package.json").read_bytes())["version"]
    texts = [_LICENCES / "Pyodide.txt", _LICENCES / "MPL-2.0.txt"]
    sections = dict([_section(f"Pyodide {version}", texts), ("CPython", _python()[1]), *_fonts()])
    with zipfile.ZipFile(numpy_wheel) as wheel:
        names = sorted(filter(re.compile("dist-info/licenses/.*[^/]$").search, wheel.namelist()))
        title = f"NumPy {numpy_wheel.name.split('-')[1]}"
        sections[title] = "\n\n".join(wheel.read(name).decode() for name in names)
    return _joined(sections)


def _joined(sections: dict[str, str]) -> str:
    contents = "".join(f"  {title}\n" for title in sections)
    texts = (f"{'=' * 79}\n{title}\n{'=' * 79}\n\n{text}" for title, text in sections.items())
    return "\n\n".join([f"{_PREFACE}\n\n{contents}", *texts]) + "\n"


def _python() -> tuple[str, str]:
    folders = (sysconfig.get_path("stdlib"), sys.base_prefix)
    found = [path for folder in folders for path in Path(folder).glob("LICENSE.txt")]
    return _section(f"Python {sys.version.split()[0]}", found[:1])


def _qt() -> Iterator[tuple[str, str]]:
    title = f"Qt, PySide6 and Shiboken {metadata.version('PySide6_Essentials')}"
    yield _section(title, [_LICENCES / f"{name}.txt" for name in ("Qt", "LGPL-3.0", "GPL-3.0")])
    if sys.platform == "linux":
        yield _section("ICU, which Qt brings", [_LICENCES / "ICU.txt"])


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
