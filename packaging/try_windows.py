"""Build the Windows packages under Wine, and try them as a new user. Run this as root."""

import argparse
import shutil
import sys
from collections.abc import Callable
from dataclasses import replace
from functools import partial

import environment
from release import windows
from release.project import WORK
from trial import demonstration, exports, workers
from trial.checks import TrialError, passed, require
from trial.screen import SCALE, virtual_screen
from wine import build, cache, console, installation
from wine.computer import new_computer
from wine.user import WindowsUser


def main() -> None:
    """Every step is tried, even after one has failed, because a run takes minutes."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--built", action="store_true", help="try the last build again")
    parser.add_argument("--mirror", help="Debian's mirror (default: the one that apt uses here)")
    arguments = parser.parse_args()
    cache.prepare(arguments.mirror)
    environment.install_system_packages(list(exports.PACKAGES))
    if not arguments.built:
        build.build()
    require(windows.INSTALLER.exists() and build.BUNDLE.exists(), "There is no build to try.")

    with (
        virtual_screen(WORK / "screenshots" / "windows") as screen,
        new_computer(screen.display, SCALE) as computer,
    ):
        installation.install(computer)
        folder = computer.profile / "Documents" / "Cours d'été Σ"
        folder.mkdir()
        program = computer.profile / installation.FOLDER / "zerogui.exe"
        user = WindowsUser(program, folder, screen, computer=computer)
        demonstration.use_commands(user)
        failures = sum(_fails(step, user) for step in _STEPS)
    if failures:
        sys.exit(f"Steps that failed: {failures}.")


def _fails(step: Callable[[WindowsUser], None], user: WindowsUser) -> bool:
    try:
        step(user)
    except TrialError as error:
        print(f"  FAILED: {error}", flush=True)
        return True
    return False


def _use_zip(user: WindowsUser) -> None:
    shutil.unpack_archive(windows.PORTABLE, user.home)
    portable = replace(user, program=user.home / "zerogui" / "zerogui.exe")
    portable.run("export", demonstration.SCENARIO, "-o", "portable.png")
    require((user.home / "portable.png").read_bytes().startswith(b"\x89PNG"), "That is no PNG.")
    passed("the zip runs where it is unpacked")


_STEPS: tuple[Callable[[WindowsUser], None], ...] = (
    console.print_on_console,
    console.use_cmd,
    workers.simulate,
    installation.use_start_menu,
    demonstration.use_window,
    demonstration.play_lesson,
    demonstration.give_lecture,
    *(partial(exports.export_by_command, suffix=suffix) for suffix in exports.SUFFIXES),
    *(partial(exports.export_from_window, suffix=suffix) for suffix in exports.SUFFIXES),
    installation.uninstall,
    _use_zip,
)

if __name__ == "__main__":
    main()
