"""Sets up all that zerogui needs in a clone, using nothing but the standard library."""

import hashlib
import importlib.util
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
_INTERPRETER = "Scripts/python.exe" if os.name == "nt" else "bin/python"
PYTHON = VENV / _INTERPRETER
PINS = ROOT / "packaging" / "constraints.txt"
NODE_PROJECT = ROOT / "packaging" / "page"  # Pyodide, and what checks the pages' scripts


def debian_packages(listing: str) -> list[str]:
    """The package names in one of the lists beside this file."""
    lines = (ROOT / "packaging" / listing).read_text(encoding="utf-8").splitlines()
    return [name for line in lines for name in line.partition("#")[0].split()]


def prepare(extra: str = "", packages: tuple[str, ...] = ()) -> None:
    """Install Qt's system libraries and `packages` on Debian, and the project into .venv."""
    prepare_system(*packages)
    _install_project(extra)


def prepare_system(*packages: str) -> None:
    if sys.version_info[:2] < (3, 11):  # noqa: UP036 - this is what says so
        sys.exit(f"zerogui needs Python 3.11 or later, and this is {sys.version.split()[0]}.")
    wanted = [*debian_packages("debian-packages.txt"), *packages]
    if importlib.util.find_spec("ensurepip") is None:
        wanted.append(f"python3.{sys.version_info.minor}-venv")
    install_system_packages(wanted)


def prepare_node() -> None:
    """Install the npm packages, each of which package-lock.json pins by its hash."""
    if not shutil.which("npm"):
        install_system_packages(["nodejs", "npm"])
    run(node_tool("npm"), "ci", "--silent", "--no-audit", "--ignore-scripts", folder=NODE_PROJECT)


def node_tool(name: str) -> str:
    """The path of node or of npm."""
    return shutil.which(name) or sys.exit(f"This needs {name}. Install Node.js 20 or later.")


def environment_in(folder: Path) -> Path:
    """The Python of the virtual environment in `folder`, which is made if it is missing."""
    python = folder / _INTERPRETER
    if not python.exists():
        run(sys.executable, "-m", "venv", "--without-pip", folder)
    if not list(python.parent.glob("pip*")):
        run(python, "-m", "ensurepip")
    return python


def install(python: Path, *requirements: str | Path, exactly: bool = False) -> None:
    """Install the pinned versions. If they do not install, take the newest, unless `exactly`."""
    pip: list[str | Path] = [python, "-m", "pip", "install", "-q", "--disable-pip-version-check"]
    pip += ["--prefer-binary", *requirements]
    pinned = [*pip, "--only-binary", ":all:", "--constraint", PINS]
    if subprocess.run(pinned, cwd=ROOT, check=False).returncode:
        if exactly:
            sys.exit("The tested versions did not install here. They are known to on Python 3.11.")
        print("The tested versions did not install here; trying the newest.", file=sys.stderr)
        run(*pip)


def run(*command: str | Path, folder: Path = ROOT) -> None:
    """Run a command, and stop with its exit code if it fails."""
    code = subprocess.run(command, cwd=folder, check=False).returncode
    if code:
        sys.exit(code)


def install_system_packages(wanted: list[str]) -> None:
    if not (shutil.which("apt-get") and shutil.which("dpkg-query")):
        return
    fields = "${db:Status-Status} ${Package} ${Provides}\n"
    listing = subprocess.check_output(["dpkg-query", "-W", "-f", fields], text=True)
    installed = [line for line in listing.splitlines() if line.startswith("installed ")]
    present = set(" ".join(installed).replace(",", " ").split())
    missing = [name for name in wanted if name not in present]
    if not missing:
        return
    sudo = [] if os.geteuid() == 0 else ["sudo"]
    if sudo and not _agreed(missing):
        print(f"Going on without them. To install: sudo apt-get install {' '.join(missing)}")
        return
    apt = [*sudo, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
    apt += ["-o", "DPkg::Lock::Timeout=600"]  # an automatic update may be running
    run(*apt, "update")
    run(*apt, "install", "--yes", "--no-install-recommends", *missing)


def _agreed(missing: list[str]) -> bool:
    print(f"These Debian packages are needed and missing: {' '.join(missing)}")
    if not (sys.stdin and sys.stdin.isatty() and shutil.which("sudo")):
        return False
    try:
        return input("Install them with sudo? [y/N] ").strip().lower() in ("y", "yes")
    except EOFError:
        return False


def _install_project(extra: str) -> None:
    recipe = (ROOT / "pyproject.toml").read_bytes() + PINS.read_bytes() + bytes(ROOT)
    stamp = VENV / f"installed-{extra}-{hashlib.sha256(recipe).hexdigest()[:16]}"
    if stamp.exists() and PYTHON.exists():
        return
    print("Setting up .venv. This takes a minute or two, once.", file=sys.stderr, flush=True)
    install(environment_in(VENV), "--editable", f".[{extra}]" if extra else ".")
    stamp.touch()
