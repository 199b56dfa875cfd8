"""A virtual X11 screen, with a keyboard, a mouse and a reader of what it shows."""

import os
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from trial.checks import TrialError, wait_for

SCALE = 1.5  # text at its usual size is too small to read reliably
_SIZE = f"{1366 * SCALE:.0f}x{768 * SCALE:.0f}x24"
_NUMBERS = range(82, 90)


@dataclass(frozen=True)
class Screen:
    display: str
    pictures: Path

    def windows(self) -> dict[str, str]:
        """The title of each of zerogui's windows and dialogs, by its X11 identifier."""
        found = self._tool("xdotool", "search", "--onlyvisible", "--class", "zerogui").split()
        return {each: self._tool("xdotool", "getwindowname", each).strip() for each in found}

    def icon_of(self, window: str) -> set[int]:
        """Its colours, as 0xAARRGGBB."""
        numbers = self._tool("xprop", "-id", window, "-notype", "32c", " $0+", "_NET_WM_ICON")
        return {int(word) for word in numbers.replace(",", " ").split() if word.isdigit()}

    def focus(self, window: str) -> None:
        """There is no window manager to do it."""
        self._tool("xdotool", "windowfocus", "--sync", window)

    def press(self, *keys: str) -> None:
        self._tool("xdotool", "key", "--delay", "100", *keys)

    def type(self, text: str) -> None:
        """Type plain text. A new line is the Enter key."""
        self._tool("xdotool", "type", "--delay", "100", text.replace("\n", "\r"))

    def click(self, phrase: str, picture: str) -> None:
        self.read(phrase, picture)  # a new window may still be moving into its place
        x, y = self.read(phrase, picture)
        self._tool("xdotool", "mousemove", str(x), str(y), "click", "1")

    def read(self, phrase: str, picture: str) -> tuple[int, int]:
        """Wait until the screen shows `phrase`, and say where. The screenshot is kept."""
        path = self.pictures / f"{picture}.png"
        return wait_for(f"“{phrase}” in {path}", lambda: self._find(phrase, path))

    def _find(self, phrase: str, picture: Path) -> tuple[int, int] | None:
        self._tool("scrot", "--overwrite", picture)
        return find_phrase(phrase, picture)

    def _tool(self, *command: str | Path) -> str:
        return _output(*command, DISPLAY=self.display)


def find_phrase(phrase: str, picture: Path) -> tuple[int, int] | None:
    """Where a picture shows `phrase`, by OCR."""
    table = _output("tesseract", picture, "-", "--psm", "11", "tsv", OMP_THREAD_LIMIT="1")
    text, places = "", []
    for line in table.splitlines()[1:]:
        *_, left, top, width, height, _, word = line.split("\t")
        letters = _letters(word)
        text += letters
        places += [(int(left) + int(width) // 2, int(top) + int(height) // 2)] * len(letters)
    return places[text.index(_letters(phrase))] if _letters(phrase) in text else None


@contextmanager
def virtual_screen(pictures: Path) -> Iterator[Screen]:
    pictures.mkdir(parents=True, exist_ok=True)
    for number in _NUMBERS:
        command = ["Xvfb", f":{number}", "-screen", "0", _SIZE, "-noreset", "-displayfd", "1"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server:
            try:
                if server.stdout and server.stdout.readline():  # or that number is taken
                    yield Screen(f":{number}", pictures)
                    return
            finally:
                server.terminate()
    raise TrialError(f"Xvfb starts on no display from :{_NUMBERS[0]} to :{_NUMBERS[-1]}.")


def _output(*command: str | Path, **variables: str) -> str:
    return subprocess.run(
        command, env=os.environ | variables, capture_output=True, encoding="utf-8", check=False
    ).stdout


def _letters(text: str) -> str:
    """Spaces and punctuation are often misread, and 0 and 1 taken for letters."""
    return "".join(filter(str.isalnum, text)).lower().translate(str.maketrans("01i", "oll"))
