"""Exports with and without the window. Other programs draw them, and the pictures are read."""

import subprocess
import tempfile
from pathlib import Path

from trial.checks import passed, require, wait_for
from trial.demonstration import SCENARIO, await_window, close_window
from trial.screen import find_phrase
from trial.user import User

PACKAGES = ("chromium",)

_IN_EVERY_EXPORT = "Received"
# The keys that open a menu, and the entry to click in it.
_MENUS = {
    ".pdf": (("alt+f", "h"), "Every step as PDF"),
    ".svg": (("alt+f", "e", "Right"), "Save as SVG"),
    ".html": (("alt+f",), "Steps as a web page"),
}
SUFFIXES = tuple(_MENUS)


def export_by_command(user: User, suffix: str) -> None:
    """Export SCENARIO with `zerogui export`."""
    path = user.home / f"command{suffix}"
    user.run("export", SCENARIO, "-o", path.name)
    _look_at(path, user.screen.pictures)
    passed(f"export writes a readable {suffix}")


def export_from_window(user: User, suffix: str) -> None:
    """Export SCENARIO through the File menu and the system's dialog."""
    screen, path = user.screen, user.home / f"window{suffix}"
    keys, entry = _MENUS[suffix]
    with user.opening(SCENARIO):
        window = await_window(screen)
        screen.read("Received", "menu")
        screen.press(*keys)
        screen.click(entry, "menu")
        await_window(screen, "Save")
        screen.read("Cancel", "dialog")
        screen.press("Home", "shift+End")  # Wine does not select the name that is proposed
        screen.type(f"{path.stem}\n")  # with no suffix, which the dialog must add
        wait_for(path.name, path.exists)
        close_window(screen, window)
    _look_at(path, screen.pictures)
    passed(f"the window writes a readable {suffix}")


def _look_at(path: Path, pictures: Path) -> None:
    picture = pictures / f"export-{path.stem}-{path.suffix[1:]}.png"
    picture.unlink(missing_ok=True)
    with tempfile.TemporaryDirectory() as profile:
        command: list[str | Path]
        if path.suffix == ".pdf":
            command = ["pdftoppm", "-png", "-singlefile", "-r", "200"]
            command += [path, picture.with_suffix("")]
        else:
            command = ["chromium", "--headless", "--no-sandbox", f"--user-data-dir={profile}"]
            command += ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND"]
            command += ["--window-size=1366,900", "--force-device-scale-factor=2"]
            command += [f"--screenshot={picture}", path.as_uri()]
        subprocess.run(command, capture_output=True, timeout=300, check=True)
    require(find_phrase(_IN_EVERY_EXPORT, picture), f"{picture} lacks “{_IN_EVERY_EXPORT}”.")
