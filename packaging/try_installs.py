"""Try the archive and the wheel in dist/, and pip's install of the last commit, as a new user."""

import shutil
import tempfile
from pathlib import Path

import environment
from environment import ROOT
from release.project import WORK, built
from trial.demonstration import demonstrate
from trial.screen import virtual_screen
from trial.user import HOME_NAME, User


def unpack(folder: Path) -> Path:
    shutil.unpack_archive(built("zerogui-*-linux-*.tar.gz"), folder)
    return folder / "zerogui" / "zerogui"


def install_wheel(folder: Path) -> Path:
    return _pip_install(folder, built("*.whl"))


def install_commit(folder: Path) -> Path:
    return _pip_install(folder, f"git+{ROOT.as_uri()}")


def _pip_install(folder: Path, requirement: str | Path) -> Path:
    python = environment.environment_in(folder)
    environment.install(python, requirement)
    return python.with_name("zerogui")


if __name__ == "__main__":
    environment.prepare_system(*environment.debian_packages("trial-packages.txt"))
    for name, install in {"archive": unpack, "wheel": install_wheel, "git": install_commit}.items():
        print(f"Trying the {name} install...", flush=True)
        with (
            tempfile.TemporaryDirectory() as scratch,
            virtual_screen(WORK / "screenshots" / name) as screen,
        ):
            home = Path(scratch, HOME_NAME)
            home.mkdir()
            demonstrate(User(install(home / "program"), home, screen))
