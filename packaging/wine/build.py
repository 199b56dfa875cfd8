"""Builds the Windows packages by the recipe of packaging/build, with PyInstaller under Wine."""

import shutil

from environment import ROOT
from release import bundle, windows
from release.project import DIST, WORK
from trial.checks import require

from wine import cache
from wine.computer import new_computer

BUNDLE = WORK / "windows" / "zerogui"


def build() -> None:
    """Leave the installer and the zip in dist/, and the folder that they hold in BUNDLE."""
    print("Making the bundle under Wine...", flush=True)
    shutil.rmtree(BUNDLE.parent, ignore_errors=True)
    with new_computer() as computer:
        sources, wheel = computer.copy_sources(), computer.profile / "wheel"
        cache.pip("install", "--no-deps", "--root-user-action", "ignore", "--target", wheel, ROOT)
        found = computer.name_of(wheel)
        status = computer.python(sources / "packaging", *bundle.PYINSTALLER, PYTHONPATH=found)
        require(status == 0, "PyInstaller failed.")
        shutil.copytree(sources / "build", BUNDLE.parent)

    print("Making the zip and the installer...", flush=True)
    DIST.mkdir(exist_ok=True)
    windows.package(BUNDLE)
    for path in (windows.INSTALLER, windows.PORTABLE):
        print(f"{path.stat().st_size / 1e6:7.1f} MB  dist/{path.name}", flush=True)
