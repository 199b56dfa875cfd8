"""The portable zip and the installer, from a Windows bundle. Linux can make them too."""

import os
import shutil
import sys
from pathlib import Path

from environment import ROOT, run

from release.project import DIST, VERSION, limit_size

INSTALLER = DIST / f"zerogui-{VERSION}-setup.exe"
PORTABLE = DIST / f"zerogui-{VERSION}-windows-amd64.zip"

_MOST_MEGABYTES = 100
_SCRIPT = ROOT / "packaging" / "windows" / "installer.nsi"


def package(bundle: Path) -> None:
    """Write both packages to dist/."""
    shutil.make_archive(str(PORTABLE.with_suffix("")), "zip", bundle.parent, bundle.name)
    make_installer(bundle, VERSION, INSTALLER)
    limit_size(INSTALLER, _MOST_MEGABYTES)


def make_installer(bundle: Path, version: str, installer: Path) -> None:
    """The icon is the one that PyInstaller's recipe has left beside the bundle."""
    values = {
        "BUNDLE": bundle,
        "ICON": bundle.with_name("zerogui.ico"),
        "INSTALLER": installer,
        "VERSION": version,
    }
    run(makensis(), "-V2", "-WX", *(f"-D{name}={value}" for name, value in values.items()), _SCRIPT)


def makensis() -> str:
    """NSIS's compiler. On Windows, its setup does not add it to PATH."""
    usual = Path(os.environ.get("PROGRAMFILES(X86)", ""), "NSIS", "makensis.exe")
    found = shutil.which("makensis") or shutil.which(usual)
    return str(found or sys.exit("The installer is made by NSIS 3, which is not installed."))
