"""Reads and slims the programs and libraries of a Linux bundle."""

import re
import subprocess
from pathlib import Path

from environment import run

# Only these have symbols to lose. NumPy's libraries were rewritten for their wheel, and strip
# is known to damage such files.
_UNSTRIPPED = ("libpython*", "lib-dynload/*", "libllvmlite.so")


def binaries(folder: Path) -> list[Path]:
    files = (path for path in folder.rglob("*") if path.is_file() and not path.is_symlink())
    return sorted(filter(_is_elf, files))


def strip(folder: Path) -> None:
    chosen = [path for path in binaries(folder) if any(map(path.match, _UNSTRIPPED))]
    run("strip", "--strip-unneeded", *chosen)


def oldest_glibc(folder: Path) -> str:
    """The newest version that any of the binaries asks for."""
    headers = subprocess.check_output(["objdump", "--private-headers", *binaries(folder)])
    versions = re.findall(rb" GLIBC_(\d+)\.(\d+)", headers)
    major, minor = max((int(major), int(minor)) for major, minor in versions)
    return f"{major}.{minor}"


def _is_elf(path: Path) -> bool:
    with path.open("rb") as stream:
        return stream.read(4) == b"\x7fELF"
