"""What every installation must do. Each step needs a part that packaging could leave out."""

import json
import subprocess
from typing import Any

from environment import ROOT
from release.project import VERSION

from trial.checks import passed, require, wait_for
from trial.screen import Screen
from trial.user import User

SCENARIO = "σ case.zerogui"
_BITS = "010010100010111"  # 15 bits, so the check is over GF(16), which needs galois's tables
_DESIGN = ("-t", "2", "--base", "I")
_PROGRESS = ".config/zerogui/lessons.json"
_ICON_BLUE = 0xFF0067A5


def demonstrate(user: User) -> None:
    for step in (_decode, _verify, _export):
        step(user)
    with user.running(user.program, SCENARIO):
        window = await_window(user.screen)
        require(_ICON_BLUE in user.screen.icon_of(window), "The window lacks its icon.")
        passed("the window opens the scenario, and has its icon")
        for step in (_step_through, _visit_pages, _play_lesson, _read_about):
            step(user)
            require(len(user.screen.windows()) == 1, "A dialog has opened unasked.")
        user.screen.focus(window)
        user.screen.press("ctrl+q")
    passed("it quits, with nothing on standard error")


def await_window(screen: Screen) -> str:
    def titled() -> str | None:
        return next((each for each, title in screen.windows().items() if SCENARIO in title), None)

    window = wait_for(f"a window titled {SCENARIO}", titled)
    screen.focus(window)
    return window


def _decode(user: User) -> None:
    require(user.run("--version").split() == ["zerogui", VERSION], "The version is wrong.")
    received = "0" + user.run("encode", *_DESIGN, _BITS).strip().replace("0101", "011", 1)
    design = ("-k", str(len(_BITS)), *_DESIGN)
    require(user.run("decode", *design, received).split() == [_BITS], "The decode is wrong.")
    trace = user.run("decode", *design, "--sent", _BITS, "--trace", "--save", SCENARIO, received)
    require("GF(16)" in trace and "σ" in trace, "The trace lacks GF(16) or σ.")
    passed("decode corrects two errors over GF(16)")


def _verify(user: User) -> None:
    require("Promise kept" in user.run("verify", *_DESIGN, "--errors", "2", _BITS), "No verdict.")
    passed("verify decodes every word within two errors")


def _export(user: User) -> None:
    user.run("export", SCENARIO, "-o", "export.pdf")
    user.run("worksheet", "-k", "10", "-t", "1", "-o", "worksheet.pdf")
    for name, word in (("export.pdf", "received"), ("worksheet-key.pdf", "answer")):
        text = subprocess.check_output(["pdftotext", user.home / name, "-"], encoding="utf-8")
        require(word in text.lower(), f"{name} lacks the word “{word}”.")
    passed("export and worksheet write PDFs")


def _step_through(user: User) -> None:
    before = _stored(user, SCENARIO)["step"]
    user.screen.read("Received", "start")
    user.screen.press("ctrl+End", "ctrl+s")
    wait_for("the last step to be saved", lambda: _stored(user, SCENARIO)["step"] != before)
    user.screen.read("Corrected", "decode")
    passed("the window decodes to the end, and saves")


def _visit_pages(user: User) -> None:
    for number, name, phrase in (
        (2, "channel", "rows right"),
        (3, "stress", "Promise kept"),
        (4, "designs", "Candidates"),
        (5, "metric", "distance"),
    ):
        user.screen.press(f"ctrl+{number}")
        user.screen.read(phrase, name)
    passed("a picture is sent, the stress test runs, and Designs and Metric appear")


def _play_lesson(user: User) -> None:
    screen, first = user.screen, min((ROOT / "resources" / "lessons").glob("*.lesson"))
    lesson = json.loads(first.read_text(encoding="utf-8"))
    screen.press("ctrl+6")
    screen.click(lesson["summary"].partition(",")[0], "lessons")
    screen.read("Return to this stop", "lesson")
    screen.press(*["alt+Right"] * len(lesson["stops"]))
    seen = {number for number, stop in enumerate(lesson["stops"]) if "task" not in stop}
    wait_for("each stop", lambda: seen <= set(_stored(user, _PROGRESS).get(first.name, ())))
    passed(f"the lesson “{lesson['title']}” plays to its end")


def _read_about(user: User) -> None:
    user.screen.press("alt+h", "a")
    user.screen.read("Tallini", "about")
    user.screen.read(f"zerogui {VERSION}, Python", "about")
    user.screen.press("Escape")
    wait_for("About to close", lambda: len(user.screen.windows()) == 1)
    passed("About cites the paper and gives the versions")


def _stored(user: User, name: str) -> dict[str, Any]:
    path = user.home / name
    return dict(json.loads(path.read_text(encoding="utf-8"))) if path.exists() else {}
