"""The released commit, unpacked from git's history, to measure today's code beside it."""

import os
import statistics
import subprocess
import sys
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory

COMMIT = "1594d63"
TODAY = Path(__file__).parents[2]


@contextmanager
def released() -> Iterator[Path]:
    """A temporary folder with the source of that commit."""
    command = ["git", "archive", "--format=zip", COMMIT, "zerogui", "resources"]
    archive = subprocess.run(command, cwd=TODAY, capture_output=True, check=False)
    if archive.returncode:
        sys.exit(f"This benchmark needs a git clone whose history has commit {COMMIT}.")
    with TemporaryDirectory() as folder:
        zipfile.ZipFile(BytesIO(archive.stdout)).extractall(folder)
        yield Path(folder)


def python_in(tree: Path, *arguments: object) -> str:
    """What a new Python prints when it imports zerogui from `tree`: `TODAY`, or `released()`."""
    command = [sys.executable, *map(str, arguments)]
    environment = {**os.environ, "PYTHONPATH": str(tree)}
    return subprocess.check_output(command, cwd=tree, env=environment, encoding="utf-8")


def beside_release(script: str, *arguments: object, rounds: int = 5) -> list[float]:
    """The median seconds today and at the release, which take turns.

    The script prints its seconds on its last line. What it prints before must be the same in both.
    """
    with released() as old:
        turns = [
            [python_in(tree, "-c", script, *arguments).splitlines() for tree in (TODAY, old)]
            for _ in range(rounds)
        ]
    assert all(now[:-1] == then[:-1] for now, then in turns), "The two give different results."
    sides = zip(*turns, strict=True)
    return [statistics.median(float(lines[-1]) for lines in side) for side in sides]
