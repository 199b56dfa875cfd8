"""The user of a Windows computer, as the trials need one."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from trial.user import User

from wine.computer import DISABLED, Computer

# A new Windows lacks Visual C++'s libraries. Wine's copies would hide that a package lacks one too.
_OVERRIDES = f"{DISABLED};msvcp140,msvcp140_1,msvcp140_2,vcruntime140,vcruntime140_1=native"


@dataclass(frozen=True, kw_only=True)
class WindowsUser(User):
    """`program` is the console program, and `home` is the folder that the user works in."""

    computer: Computer

    @contextmanager
    def opening(self, name: str | Path) -> Iterator[None]:
        """As by a double click: Windows chooses the program, and gives it no console."""
        path = self.home / name
        options = () if path.suffix == ".lnk" else ("/wait",)  # Wine cannot wait for a shortcut
        try:
            with self.running("start", *options, path):
                yield
        except BaseException:
            self.computer.restart()  # so that no window is left in the way of the next step
            raise

    def command(self, *words: str | Path, **variables: str) -> list[str | Path]:
        """The variables are for a Linux desktop. Windows has its own settings."""
        return [*self.computer.command(self.home, *words, WINEDLLOVERRIDES=_OVERRIDES)]
