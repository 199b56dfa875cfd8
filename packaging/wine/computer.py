"""A new Windows with one user, as Wine makes it."""

import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path, PureWindowsPath

from environment import ROOT
from trial import chroot
from trial.checks import require

from wine.cache import PYTHON, SYSTEM

# Without these, Wine downloads nothing, adds nothing to Linux's menus, and seeks no Wayland.
DISABLED = "mscoree,mshtml,winemenubuilder.exe,winewayland.drv="

_USER_NAME = "Zoë Roy"  # within Latin-1, because Wine writes no more than that into a shortcut
# Wine counts the processors there. Like that of /proc, the mount ends with the command.
_WITH_SYSFS = 'mount --read-only --types sysfs sysfs /sys && exec "$@"'
_NOT_SOURCES = (".git", ".venv", ".*_cache", ".hypothesis", "__pycache__", "dist")


@dataclass(frozen=True)
class Computer:
    """Every Path here is as Linux sees it, from outside Wine's system."""

    prefix: Path
    display: str

    @property
    def profile(self) -> Path:
        """The user's own folder."""
        return self.prefix / "drive_c" / "users" / _USER_NAME

    def name_of(self, path: Path) -> str:
        """What Windows calls a path."""
        drive_c = self.prefix / "drive_c"
        drive, top = ("C:/", drive_c) if path.is_relative_to(drive_c) else ("Z:/", SYSTEM)
        return str(PureWindowsPath(drive, path.relative_to(top)))

    def command(self, folder: Path, *words: str | Path, **variables: str) -> list[str]:
        """The Linux command that runs a Windows one in `folder`."""
        named = (self.name_of(word) if isinstance(word, Path) else word for word in words)
        return [*self._inside(folder, variables), "wine", *named]

    def python(self, folder: Path, *words: str, **variables: str) -> int:
        """Run Python and show what it prints. It needs pipes: with a file, it dies under Wine."""
        with subprocess.Popen(
            self.command(folder, PYTHON, *words, **variables),
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
        ) as process:
            assert process.stdout
            for line in process.stdout:
                sys.stdout.buffer.write(line)
                sys.stdout.flush()
        return process.returncode

    def copy_sources(self) -> Path:
        """Give the user a copy of this clone."""

        def ignore(folder: str, names: list[str]) -> set[str]:
            ours = {"build"} if Path(folder) == ROOT else set()  # packaging/build is a source
            return ours | shutil.ignore_patterns(*_NOT_SOURCES)(folder, names)

        return Path(shutil.copytree(ROOT, self.profile / "zerogui", ignore=ignore))

    def start(self, *words: str | Path) -> int:
        """Run a Windows program that prints nothing, and return its exit code."""
        return _call(self.command(self.prefix, *words))

    def restart(self) -> None:
        """End every program, and start Windows's own again."""
        self.shut_down()
        self._server("--persistent")
        require(self.start("wineboot") == 0, "Wine does not start.")

    def shut_down(self) -> None:
        """End every program of this computer."""
        self._server("--kill")
        self._server("--wait")

    def _server(self, option: str) -> None:
        _call([*self._inside(self.prefix, {}), "wineserver", option])

    def _inside(self, folder: Path, variables: dict[str, str]) -> list[str]:
        prefix = f"/{self.prefix.relative_to(SYSTEM)}"
        variables = {
            "DISPLAY": self.display,
            "HOME": prefix,
            "LANG": "C.UTF-8",
            "PATH": "/usr/bin:/bin",
            "USER": _USER_NAME,
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": DISABLED,
            "WINEPREFIX": prefix,
        } | variables
        return [
            *chroot.entering(SYSTEM),
            *("sh", "-c", _WITH_SYSFS, "sh"),
            *("env", "--ignore-environment", f"--chdir=/{folder.relative_to(SYSTEM)}"),
            *(f"{name}={value}" for name, value in variables.items()),
        ]


@contextmanager
def new_computer(display: str = "", scale: float = 1.0) -> Iterator[Computer]:
    """When the block ends, its programs are ended and its disk is deleted."""
    with tempfile.TemporaryDirectory(dir=SYSTEM / "home") as prefix:
        computer = Computer(Path(prefix), display)
        try:
            computer.restart()
            dots_per_inch = ("/v", "LogPixels", "/t", "REG_DWORD", "/d", f"{96 * scale:.0f}")
            computer.start("reg", "add", r"HKCU\Control Panel\Desktop", *dots_per_inch, "/f")
            computer.restart()
            yield computer
        finally:
            computer.shut_down()


def _call(command: list[str]) -> int:
    """What the command starts may outlive it, so it gets no pipe."""
    nothing = subprocess.DEVNULL
    return subprocess.call(command, stdin=nothing, stdout=nothing, stderr=nothing)
