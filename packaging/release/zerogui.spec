"""PyInstaller's recipe for Linux, Windows and macOS. The macOS build has never been run."""

import shutil
import sys
from pathlib import Path

from PyInstaller.building.api import COLLECT, EXE, PYZ
from PyInstaller.building.build_main import Analysis
from PyInstaller.building.osx import BUNDLE
from PyInstaller.utils.hooks import collect_data_files, collect_submodules, copy_metadata

from release import macos, trimming
from release.icon import draw_icon
from release.notices import NOTICES, notices
from release.project import IDENTIFIER, VERSION, WORK

found = Analysis(
    ["start.py"],
    hiddenimports=collect_submodules("zerogui"),  # commands are imported by name
    datas=[
        *collect_data_files("zerogui"),
        *collect_data_files("galois"),  # the Conway polynomials
        *copy_metadata("galois"),  # About reads its version
    ],
    excludes=trimming.UNUSED_MODULES,
)
files = [entry for entry in found.binaries + found.datas if trimming.is_used(entry)]
if sys.platform == "linux":
    files = [entry for entry in files if not trimming.is_left_to_linux(entry)]
carried = [Path(entry[1]) for entry in files if trimming.is_carried(entry)]

packages = {name.partition(".")[0] for name, _, _ in found.pure}
(WORK / NOTICES).write_text(notices(packages, carried), encoding="utf-8")
modules = PYZ(found.pure)


def program(name: str, **options: object) -> EXE:
    return EXE(modules, found.scripts, name=name, exclude_binaries=True, **options)


if sys.platform == "win32":
    # A Windows program either always has a console or never has one, so there are two.
    icon = str(draw_icon(WORK / "zerogui.ico"))
    window = program("zerogui-window", console=False, icon=icon)
    COLLECT(program("zerogui", console=True, icon=icon), window, files, name="zerogui", upx=False)
elif sys.platform == "darwin":
    BUNDLE(
        COLLECT(program("zerogui", console=False), files, name="zerogui"),
        [(NOTICES, str(WORK / NOTICES), "DATA")],
        name="zerogui.app",
        icon=str(draw_icon(WORK / "zerogui.icns")),
        bundle_identifier=IDENTIFIER,
        version=VERSION,
        info_plist=macos.INFO,
    )
else:
    COLLECT(program("zerogui"), files, name="zerogui")

if sys.platform != "darwin":
    shutil.copy(WORK / NOTICES, WORK / "zerogui")  # beside the program, not among its libraries
