"""Installs conda-forge's Python for Windows, laid out like the official one."""

import json
import shutil
import sys
import tempfile
from pathlib import Path

from environment import run

# Named one by one, to leave out Tk, and the C runtime that Windows and Wine have already.
PACKAGES = (
    *("python=3.11.16", "vc14_runtime"),
    *("bzip2", "libexpat", "libffi", "liblzma", "libsqlite", "libzlib", "openssl"),
)


def install(folder: Path) -> None:
    """`folder` ends up holding python.exe."""
    if not shutil.which("micromamba"):
        sys.exit("This needs micromamba on the PATH, to fetch Python for Windows from conda-forge.")
    with tempfile.TemporaryDirectory() as scratch:
        prefix = Path(scratch, "python")
        run(
            *("micromamba", "create", "--yes", "--quiet", "--root-prefix", scratch),
            *("--prefix", prefix, "--platform", "win-64", "--no-deps"),
            *("--override-channels", "--channel", "conda-forge", *PACKAGES),
        )
        for name in ("DLLs", "Lib"):
            shutil.copytree(prefix / name, folder / name)
        for program in (*prefix.glob("*.exe"), *prefix.glob("*.dll")):
            shutil.copy(program, folder)
        for library in (prefix / "Library" / "bin").glob("*.dll"):
            if not (folder / library.name).exists():
                shutil.copy(library, folder / "DLLs")  # found there with no conda on the PATH
        (folder / "LICENSE.txt").write_text(_licences(prefix), encoding="utf-8")


def _licences(prefix: Path) -> str:
    """One text for Python and its libraries, which the bundle's notices quote."""
    texts = []
    for record in sorted((prefix / "conda-meta").glob("*.json")):
        unpacked = json.loads(record.read_bytes())["extracted_package_dir"]
        for file in sorted(Path(unpacked, "info", "licenses").glob("*")):
            if file.suffix not in (".DOCX", ".RTF"):  # the same terms as the plain text
                texts.append(f"{record.stem}\n\n{file.read_text('utf-8', errors='replace')}")
    return "\n\n".join(texts)
