"""The steps of a build, in order."""

import argparse
import shutil
import sys
from pathlib import Path

import environment
from environment import run

from release import bundle, debian, windows
from release.project import DIST, WORK, built


def main() -> None:
    parser = argparse.ArgumentParser(description="Make the packages for this system, in dist/.")
    parser.add_argument("--page", action="store_true", help="make only the live page")
    if parser.parse_args().page:
        environment.prepare()
        _make_page(environment.PYTHON)
        return
    _prepare_system()
    for folder in (WORK, DIST):
        shutil.rmtree(folder, ignore_errors=True)

    # An environment of its own, so that nothing of a developer's can reach the bundle.
    _announce("Installing the build tools")
    python = environment.environment_in(WORK / "tools")
    environment.install(python, "build", "pyinstaller")

    _announce("Making the sdist and the wheel")
    run(python, "-m", "build", "--quiet", "--outdir", DIST)
    # No trial runs on Windows itself, so its package must hold what was tried under Wine.
    environment.install(python, built("*.whl"), exactly=sys.platform == "win32")

    if sys.platform == "linux":  # it is the same on every system, and a release needs only one
        _make_page(python)

    _announce("Making the bundle")
    folder = bundle.freeze(python)
    if sys.platform == "win32":
        _announce("Making the zip and the installer")
        windows.package(folder)
    else:
        bundle.archive(folder)

    if shutil.which("dpkg-shlibdeps"):
        _announce("Making the .deb")
        debian.package(folder)
    for path in sorted(DIST.iterdir()):
        print(f"{path.stat().st_size / 1e6:7.1f} MB  dist/{path.name}")


def _make_page(python: Path) -> None:
    _announce("Making the live page")
    environment.prepare_node()
    run(python, "-m", "release.page", folder=environment.ROOT / "packaging")


def _prepare_system() -> None:
    if sys.platform == "win32":
        windows.makensis()  # so that its absence is told at once
    wanted = environment.debian_packages("build-packages.txt")
    if sys.base_prefix == "/usr":  # Debian's Python leaves out the library that a bundle needs
        wanted.append(f"libpython3.{sys.version_info.minor}")
    environment.prepare_system(*wanted)


def _announce(step: str) -> None:
    print(f"{step}...", flush=True)
