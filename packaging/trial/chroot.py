"""A minimal Debian in a folder, and commands inside it. Only root can use these."""

import os
import subprocess
import sys
from pathlib import Path

import environment

from trial.checks import require


def require_root() -> None:
    if os.geteuid():
        sys.exit("This installs a Debian system into a folder, which only root can do.")


def bootstrap(root: Path, suite: str, mirror: str | None) -> None:
    """With no `mirror`, it takes the one that apt uses here."""
    environment.install_system_packages(["debootstrap"])
    print(f"Installing a minimal Debian {suite}...", flush=True)
    command = ("unshare", "--mount", "debootstrap", "--variant=minbase")
    _quietly(*command, suite, root, mirror or _mirror())


def entering(root: Path) -> list[str]:
    """The mount of /proc is private to the command, and ends with it."""
    return ["unshare", "--mount-proc", f"--root={root}"]


def apt(root: Path, *words: str) -> None:
    tool = ("env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "--yes", "--no-install-recommends")
    _quietly(*entering(root), *tool, *words)


def _mirror() -> str:
    command = ["apt-get", "indextargets", "--format", "$(REPO_URI)", "Label: Debian"]
    mirrors = subprocess.check_output(command, encoding="utf-8").split()
    return mirrors[0] if mirrors else sys.exit("apt knows no Debian mirror here: give --mirror.")


def _quietly(*command: str | Path) -> None:
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    require(done.returncode == 0, done.stdout + done.stderr)
