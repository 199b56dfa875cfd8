"""The folder that runs without Python, and its archive."""

import platform
import sys
import tarfile
from pathlib import Path

from environment import ROOT, run

from release import elf
from release.project import DIST, VERSION, WORK

# PyInstaller starts in packaging/, so that the recipe can import its neighbours.
PYINSTALLER = (
    *("-m", "PyInstaller", "--log-level", "WARN", "release/zerogui.spec"),
    *("--workpath", "../build/analysis", "--distpath", "../build"),
)


def freeze(python: Path) -> Path:
    """Make the bundle for this system, and return its folder."""
    run(python, *PYINSTALLER, folder=ROOT / "packaging")
    if sys.platform == "darwin":
        return WORK / "zerogui.app"
    folder = WORK / "zerogui"
    if sys.platform == "linux":
        elf.strip(folder)
        print(f"It needs glibc {elf.oldest_glibc(folder)} or later.")
    return folder


def archive(folder: Path) -> None:
    """Pack the bundle of Linux or macOS."""
    name = f"zerogui-{VERSION}-{platform.system()}-{platform.machine()}".lower()
    with tarfile.open(DIST / f"{name}.tar.gz", "w:gz", compresslevel=6) as tar:
        tar.add(folder, folder.name, filter=_impersonal)


def _impersonal(entry: tarfile.TarInfo) -> tarfile.TarInfo:
    """Neither the builder's name nor their umask belongs in the archive."""
    entry.uid = entry.gid = 0
    entry.uname = entry.gname = "root"
    entry.mode = 0o755 if entry.mode & 0o100 else 0o644
    return entry
