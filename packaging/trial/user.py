"""Somebody with a home folder, a screen, and none of the builder's environment."""

import subprocess
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from trial.checks import require
from trial.screen import SCALE, Screen

HOME_NAME = "Zoë Σ"  # a space, and letters beyond ASCII and Latin-1


@dataclass(frozen=True)
class User:
    """`login` starts a command as this user, in `root`; `home` is a path from outside it."""

    program: Path
    home: Path
    screen: Screen
    root: Path = Path("/")
    login: Sequence[str] = ()
    variables: dict[str, str] = field(default_factory=dict)

    def run(self, *arguments: str, status: int = 0) -> str:
        """What zerogui prints for a command, which must end with that status, with no display."""
        done = subprocess.run(
            self.command(self.program, *arguments),
            cwd=self.home,
            input="",
            capture_output=True,
            encoding="utf-8",
            timeout=300,
            check=False,
        )
        require(done.returncode == status, f"zerogui {arguments[0]} failed. {done.stderr}")
        return done.stdout

    def opening(self, name: str) -> AbstractContextManager[None]:
        """Open a file in the window, for the length of a block."""
        return self.running(self.program, name)

    @contextmanager
    def running(self, *command: str | Path) -> Iterator[None]:
        """The block must leave it closing: it has to end by itself, without a complaint."""
        desktop = {"DISPLAY": self.screen.display, "QT_SCALE_FACTOR": str(SCALE)}
        line = self.command(*command, **desktop | self.variables)
        with (
            tempfile.TemporaryFile("w+", encoding="utf-8") as errors,
            subprocess.Popen(line, cwd=self.home, stderr=errors) as process,
        ):
            try:
                yield
                process.wait(60)
            finally:
                process.kill()
                errors.seek(0)
                print(complaints := errors.read(), end="")
        require(process.returncode == 0, f"It ended with status {process.returncode}.")
        require(not complaints, "It wrote the lines above to standard error.")

    def command(self, *words: str | Path, **variables: str) -> list[str | Path]:
        """The command line that runs `words` as this user, in their folder."""
        home = Path("/", self.home.relative_to(self.root))
        variables = {"HOME": str(home), "PATH": "/usr/bin:/bin", "LANG": "C.UTF-8"} | variables
        settings = (f"{name}={value}" for name, value in variables.items())
        return [*self.login, "env", "--ignore-environment", f"--chdir={home}", *settings, *words]
