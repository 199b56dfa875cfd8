"""Try the archive and the wheel in dist/, and pip's install from git, as a new user."""

import shutil
import tempfile
from pathlib import Path

import environment
from release.project import VERSION, WORK, built
from trial.demonstration import demonstrate
from trial.screen import virtual_screen
from trial.user import HOME_NAME, User


def unpack(folder: Path) -> Path:
    shutil.unpack_archive(built("zerogui-*-linux-*.tar.gz"), folder)
    return folder / "zerogui" / "zerogui"


def install_wheel(folder: Path) -> Path:
    return _pip_install(folder, built("*.whl"))


def install_commit(folder: Path) -> Path:
    """From a repository of the built sources, so that this needs no history beside them."""
    shutil.unpack_archive(built(f"zerogui-{VERSION}.tar.gz"), folder.parent)
    sources = folder.with_name(f"zerogui-{VERSION}")
    git = ("git", "-c", "user.name=trial", "-c", "user.email=trial@zerogui.invalid")
    for words in (("init", "--quiet"), ("add", "--all"), ("commit", "--quiet", "-m", "Trial")):
        environment.run(*git, *words, folder=sources)
    return _pip_install(folder, f"git+{sources.as_uri()}")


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
