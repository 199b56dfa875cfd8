"""Installs Wine and Python into a folder that is kept from run to run."""

import os
import shutil
import tomllib
from collections.abc import Callable
from pathlib import Path

import environment
from environment import PINS, ROOT, run
from trial import chroot

from wine import python

CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "zerogui-wine")
SYSTEM = CACHE / "root"
PYTHON = SYSTEM / "opt" / "python" / "python.exe"
TEST_TOOLS = SYSTEM / "opt" / "test-tools"  # apart from Python, so that none can reach a bundle

_SUITE = "trixie"  # for Wine 10; under Debian 12's Wine 8, Qt cannot open a window
_PACKAGES = ("wine", "wine64", "fonts-dejavu-core", "fonts-liberation")
_PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
_ON_WINDOWS = 'sys_platform == "win32"'


def prepare(mirror: str | None) -> None:
    """Install whatever the cache lacks, or holds in another version."""
    chroot.require_root()
    environment.prepare_system(*environment.debian_packages("trial-packages.txt"), "nsis")
    _keep(SYSTEM, [_SUITE, *_PACKAGES], lambda: _install_wine(mirror))
    recipe = [*python.PACKAGES, *_windows_pins(), *_requirements()]
    _keep(PYTHON.parent, recipe, _install_python)
    tools = [*_PROJECT["optional-dependencies"]["test"], "cffi"]  # for Selenium, on Windows only
    _keep(TEST_TOOLS, [*_windows_pins(), *tools], lambda: _install_wheels(TEST_TOOLS, tools))


def pip(*words: str | Path) -> None:
    """Run this system's pip, from an environment in the cache."""
    interpreter = environment.environment_in(CACHE / "tools")
    run(interpreter, "-m", "pip", "--quiet", "--disable-pip-version-check", *words)


def _keep(folder: Path, recipe: list[str], install: Callable[[], None]) -> None:
    """`install` fills the folder afresh, unless it has already finished with this recipe."""
    stamp, text = folder / "recipe.txt", "\n".join(recipe)
    if not (stamp.exists() and stamp.read_text(encoding="utf-8") == text):
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir(parents=True)
        install()
        stamp.write_text(text, encoding="utf-8")


def _install_wine(mirror: str | None) -> None:
    chroot.bootstrap(SYSTEM, _SUITE, mirror)
    chroot.apt(SYSTEM, "install", *_PACKAGES)


def _install_python() -> None:
    print("Installing Python and the libraries for Windows...", flush=True)
    python.install(PYTHON.parent)
    _install_wheels(PYTHON.parent / "Lib" / "site-packages", _requirements())


def _install_wheels(folder: Path, requirements: list[str]) -> None:
    pins = CACHE / "pins.txt"
    pins.write_text("\n".join(_windows_pins()), encoding="utf-8")
    pip(
        *("install", "--target", folder, "--root-user-action", "ignore", "--constraint", pins),
        *("--platform", "win_amd64", "--python-version", "3.11", "--only-binary", ":all:"),
        *requirements,
    )


def _windows_pins() -> list[str]:
    """pip reads markers for the system that it runs on, so they are resolved here."""
    return [pin for pin, marker in _pins() if marker in ("", _ON_WINDOWS)]


def _requirements() -> list[str]:
    """For the same reason, what only Windows needs is asked for by name."""
    only_windows = [pin for pin, marker in _pins() if marker == _ON_WINDOWS]
    return [*_PROJECT["dependencies"], "pyinstaller", *only_windows]


def _pins() -> list[tuple[str, str]]:
    lines = PINS.read_text(encoding="utf-8").splitlines()
    parts = (line.partition(";") for line in lines if not line.startswith("#"))
    return [(pin, marker.strip()) for pin, _, marker in parts]
