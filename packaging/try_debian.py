"""Try the .deb in dist/ on a minimal Debian that has no Python. Run this as root.

The screen and the tools that drive it stay outside that system, so that their dependencies
cannot stand in for one that the .deb forgets.
"""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
from dataclasses import replace
from pathlib import Path

import environment
from environment import run
from release.project import WORK, built
from trial.checks import passed, require, wait_for
from trial.demonstration import SCENARIO, await_window, demonstrate
from trial.screen import virtual_screen
from trial.user import HOME_NAME, User

_STUDENT = 1000  # user and group


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--suite", default="bookworm", help="Debian's release (default: bookworm)")
    parser.add_argument("--mirror", help="Debian's mirror (default: the one that apt uses here)")
    arguments = parser.parse_args()
    if os.geteuid():
        sys.exit("This installs a system into a temporary folder, which only root can do.")
    deb = built("*.deb")
    tools = environment.debian_packages("trial-packages.txt")
    environment.prepare_system(*tools, "debootstrap", "weston")
    with (
        tempfile.TemporaryDirectory() as scratch,
        virtual_screen(WORK / "screenshots" / arguments.suite) as screen,
    ):
        root = Path(scratch, "root")
        _bootstrap(root, arguments.suite, arguments.mirror or _mirror())
        _install(root, deb)
        login = [*_entering(root), f"--setuid={_STUDENT}", f"--setgid={_STUDENT}"]
        student = User(Path("/usr/bin/zerogui"), _add_student(root), screen, root, login)
        demonstrate(student)
        _use_wayland(student)
        _double_click(student)
        _remove(root)


def _mirror() -> str:
    command = ["apt-get", "indextargets", "--format", "$(REPO_URI)", "Label: Debian"]
    mirrors = subprocess.check_output(command, encoding="utf-8").split()
    return mirrors[0] if mirrors else sys.exit("apt knows no Debian mirror here: give --mirror.")


def _bootstrap(root: Path, suite: str, mirror: str) -> None:
    print(f"Installing a minimal Debian {suite}...", flush=True)
    _quietly("unshare", "--mount", "debootstrap", "--variant=minbase", suite, root, mirror)


def _install(root: Path, deb: Path) -> None:
    shutil.copy(deb, root / "tmp")
    _apt(root, "install", f"/tmp/{deb.name}")
    require(not list(root.glob("usr/bin/python*")), "The system has a Python of its own.")
    passed("apt installs it on a system with no Python")


def _add_student(root: Path) -> Path:
    home = f"/home/{HOME_NAME}"
    run(*_entering(root), "useradd", f"--uid={_STUDENT}", "--create-home", "-d", home, "student")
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
    _apt(student.root, "install", "desktop-file-utils", "libglib2.0-bin", "shared-mime-info")
    with student.running("gio", "open", SCENARIO):
        await_window(student.screen)
        student.screen.press("ctrl+q")
        wait_for("the window to close", lambda: not student.screen.windows())
    passed("the desktop opens a .zerogui file with it")


def _remove(root: Path) -> None:
    _apt(root, "remove", "zerogui")
    left = [path for folder in ("etc", "usr") for path in (root / folder).rglob("*zerogui*")]
    require(not left, f"Removing it leaves {left}.")
    passed("apt removes it, and nothing is left")


def _entering(root: Path) -> list[str]:
    """The mount of /proc is private to the command, and ends with it."""
    return ["unshare", "--mount-proc", f"--root={root}"]


def _apt(root: Path, *words: str) -> None:
    apt = ("env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "--yes", "--no-install-recommends")
    _quietly(*_entering(root), *apt, *words)


def _quietly(*command: str | Path) -> None:
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    require(done.returncode == 0, done.stdout + done.stderr)


if __name__ == "__main__":
    main()
