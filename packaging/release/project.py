"""What the packages say about the project, and where they are made."""

import runpy
import sys
from pathlib import Path

from environment import ROOT

VERSION: str = runpy.run_path(str(ROOT / "zerogui" / "version.py"))["__version__"]
ICON = ROOT / "resources" / "icons" / "zerogui.svg"
# The project has no domain, and .invalid is reserved for saying so.
IDENTIFIER = "invalid.zerogui.zerogui"

WORK = ROOT / "build"
DIST = ROOT / "dist"


def limit_size(package: Path, megabytes: int) -> None:
    """Stop the build if a package has grown too large."""
    if package.stat().st_size > megabytes * 10**6:
        sys.exit(f"{package.name} is larger than the limit of {megabytes} MB.")


def built(pattern: str) -> Path:
    for path in DIST.glob(pattern):
        return path
    sys.exit(f"There is no dist/{pattern}. Run packaging/build first.")
