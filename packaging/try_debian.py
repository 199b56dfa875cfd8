"""Try the .deb in dist/ on a minimal Debian that has no Python. Run this as root.

The screen and the tools that drive it stay outside that system, so that their dependencies
cannot stand in for one that the .deb forgets.
"""

import argparse
import os
import shutil
import subprocess
import tempfile
from dataclasses import replace
from pathlib import Path

import environment
from environment import run
from release.project import WORK, built
from trial import chroot
from trial.checks import passed, require, wait_for
from trial.demonstration import LESSON, SCENARIO, await_window, close_window, demonstrate
from trial.screen import virtual_screen
from trial.user import HOME_NAME, User

_STUDENT = 1000  # user and group


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--suite", default="bookworm", help="Debian's release (default: bookworm)")
    parser.add_argument("--mirror", help="Debian's mirror (default: the one that apt uses here)")
    arguments = parser.parse_args()
    chroot.require_root()
    deb = built("*.deb")
    tools = environment.debian_packages("trial-packages.txt")
    environment.prepare_system(*tools, "weston")
    with (
        tempfile.TemporaryDirectory() as scratch,
        virtual_screen(WORK / "screenshots" / arguments.suite) as screen,
    ):
        root = Path(scratch, "root")
        chroot.bootstrap(root, arguments.suite, arguments.mirror)
        _install(root, deb)
        login = [*chroot.entering(root), f"--setuid={_STUDENT}", f"--setgid={_STUDENT}"]
        student = User(Path("/usr/bin/zerogui"), _add_student(root), screen, root, login)
        demonstrate(student)
        _use_wayland(student)
        _double_click(student)
        _remove(root)


def _install(root: Path, deb: Path) -> None:
    shutil.copy(deb, root / "tmp")
    chroot.apt(root, "install", f"/tmp/{deb.name}")
    require(not list(root.glob("usr/bin/python*")), "The system has a Python of its own.")
    passed("apt installs it on a system with no Python")


def _add_student(root: Path) -> Path:
    home = f"/home/{HOME_NAME}"
    run(
        *chroot.entering(root),
        "useradd",
        f"--uid={_STUDENT}",
        "--create-home",
        "-d",
        home,
        "student",
    )
    return root / "home" / HOME_NAME


def _use_wayland(student: User) -> None:
    """Weston fills the screen, and zerogui is told of no X11 display."""
    sockets = student.root / "run" / "wayland"
    sockets.mkdir()
    weston = ["weston", "--backend=x11-backend.so", "--use-pixman", "--shell=kiosk-shell.so"]
    weston += ["--no-config", "--socket=screen", "--width=2048", "--height=1152"]
    outside = os.environ | {"DISPLAY": student.screen.display, "XDG_RUNTIME_DIR": str(sockets)}
    with subprocess.Popen(weston, env=outside, stderr=subprocess.DEVNULL) as compositor:
        try:
            wait_for("Weston", (sockets / "screen").exists)
            run("chown", "-R", f"{_STUDENT}:{_STUDENT}", sockets)
            sockets.chmod(0o700)
            inside = {"DISPLAY": "", "WAYLAND_DISPLAY": "screen", "XDG_RUNTIME_DIR": "/run/wayland"}
            with replace(student, variables=inside).running(student.program, SCENARIO):
                student.screen.click("Stress test", "wayland")
                student.screen.read("Promise kept", "wayland")
                student.screen.press("ctrl+q")
        finally:
            compositor.terminate()
    passed("it runs on Wayland")


def _double_click(student: User) -> None:
    """`gio open` is what GNOME's file manager does. These packages come with any desktop."""
    chroot.apt(student.root, "install", "desktop-file-utils", "libglib2.0-bin", "shared-mime-info")
    for name, title in ((SCENARIO, SCENARIO), (LESSON, "zerogui")):
        with student.running("gio", "open", name):
            close_window(student.screen, await_window(student.screen, title))
    passed("the desktop opens .zerogui and .lesson files with it")


def _remove(root: Path) -> None:
    chroot.apt(root, "remove", "zerogui")
    left = [path for folder in ("etc", "usr") for path in (root / folder).rglob("*zerogui*")]
    require(not left, f"Removing it leaves {left}.")
    passed("apt removes it, and nothing is left")


if __name__ == "__main__":
    main()
