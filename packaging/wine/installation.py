"""Tries what the installer and the uninstaller do to a computer."""

import shutil
import subprocess
import tempfile
from pathlib import Path

from release import windows
from release.project import VERSION
from trial.checks import passed, require, wait_for
from trial.demonstration import LESSON, SCENARIO, await_window, close_window

from wine.build import BUNDLE
from wine.computer import Computer
from wine.user import WindowsUser

FOLDER = "AppData/Local/Programs/zerogui"  # these three are in the user's profile
_SETTINGS = "AppData/Local/zerogui/settings.json"
_SHORTCUT = "AppData/Roaming/Microsoft/Windows/Start Menu/Programs/zerogui.lnk"
_APPS_ENTRY = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\zerogui"
_CLASSES = r"HKCU\Software\Classes"
_OWN_FILE = "my notes.txt"


def install(computer: Computer) -> None:
    """Install over an earlier version, which is made up here from empty files."""
    folder, setup = computer.profile / FOLDER, _setup_on(computer)
    with tempfile.TemporaryDirectory() as scratch:
        earlier = Path(scratch, "zerogui")
        (earlier / "_internal").mkdir(parents=True)
        for name in ("zerogui.exe", "zerogui-window.exe", "_internal/outdated.dll"):
            (earlier / name).touch()
        shutil.copy(BUNDLE.with_name("zerogui.ico"), scratch)
        windows.make_installer(earlier, "0.0.1", setup)
    require(computer.start(setup, "/S") == 0, "The earlier version's installer failed.")
    require("0.0.1" in _apps_entry(computer), "The earlier version is not among the apps.")
    (folder / _OWN_FILE).touch()

    shutil.copy(windows.INSTALLER, setup)
    require(computer.start(setup, "/S") == 0, "The installer failed.")
    differing = _files_in(folder) ^ {*_files_in(BUNDLE), "uninstall.exe", _OWN_FILE}
    require(not differing, f"The installed folder differs from the bundle in {differing}.")
    require(VERSION in _apps_entry(computer), "The list of apps shows the wrong version.")
    passed("it installs silently, and replaces an earlier version")

    # Wine lets everybody write everywhere, so this looks at what was asked for and written.
    require(b'level="asInvoker"' in setup.read_bytes(), "It asks for an administrator.")
    require(not _registered(computer, "HKLM"), "It writes to the whole computer's registry.")
    passed("it asks for no administrator, and writes only the user's part of the registry")

    # Windows shows the user's file types in HKCR. Wine looks only there, but does not show them.
    status = computer.start("reg", "copy", _CLASSES, "HKCR", "/s", "/f")
    require(status == 0, "Wine does not copy the file types.")


def use_start_menu(user: WindowsUser) -> None:
    """While the window is open, the installer must refuse and change nothing."""
    computer = user.computer
    before = _files_in(computer.profile / FOLDER)
    with user.opening(computer.profile / _SHORTCUT):
        window = await_window(user.screen, "zerogui")
        user.screen.read("Step", "start-menu")
        require(computer.start(_setup_on(computer), "/S") != 0, "It installs over itself.")
        require(_files_in(computer.profile / FOLDER) == before, "It has removed files.")
        close_window(user.screen, window)
    passed("the Start menu opens it, and the installer refuses while it runs")


def uninstall(user: WindowsUser) -> None:
    """Run this last: it looks for the files and settings that the other steps have made."""
    computer = user.computer
    folder = computer.profile / FOLDER
    kept = [computer.profile / _SETTINGS, user.home / SCENARIO, user.home / LESSON]
    before = [path.read_bytes() for path in kept]
    computer.start(folder / "uninstall.exe", "/S")  # it copies itself, and the copy goes on
    wait_for("the uninstaller to finish", lambda: not _apps_entry(computer))
    left = [path.name for path in folder.iterdir()]
    require(left == [_OWN_FILE], f"Its folder holds {left}.")
    require(not (computer.profile / _SHORTCUT).exists(), "The Start menu still has it.")
    entries = _registered(computer, _CLASSES)
    require(not entries, f"The registry still has {entries}.")
    require([path.read_bytes() for path in kept] == before, "It has changed the user's files.")
    passed("it uninstalls, and leaves the user's settings and files")


def _setup_on(computer: Computer) -> Path:
    return computer.profile / "Downloads" / windows.INSTALLER.name


def _files_in(folder: Path) -> set[str]:
    return {path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()}


def _apps_entry(computer: Computer) -> str:
    return _query(computer, _APPS_ENTRY)


def _registered(computer: Computer, key: str) -> list[str]:
    lines = _query(computer, key, "/s").splitlines()
    return [line for line in lines if "zerogui" in line or ".lesson" in line]


def _query(computer: Computer, *words: str) -> str:
    """Nothing, if the registry lacks the key."""
    command = computer.command(computer.profile, "reg", "query", *words)
    done = subprocess.run(command, capture_output=True, timeout=300, check=False)
    return "" if done.returncode else done.stdout.decode(errors="replace")
