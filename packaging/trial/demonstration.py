"""What every installation must do. Each step needs a part that packaging could leave out."""

import json
import subprocess

from environment import ROOT
from release.project import VERSION

from trial.checks import passed, require, wait_for
from trial.screen import Screen
from trial.user import User

SCENARIO = "σ case.zerogui"
LESSON = "σ trial.lesson"
_BITS = "010010100010111"  # 15 bits, so the check is over GF(16), which needs galois's tables
_DESIGN = ("-t", "2", "--base", "I")
_STOPS = ("Apples come first.", "Cherries come last.")
_ICON_BLUE = 0xFF0067A5


def demonstrate(user: User) -> None:
    """Use the commands and the window. SCENARIO and LESSON are left in the user's folder."""
    use_commands(user)
    use_window(user)
    play_lesson(user)
    give_lecture(user)


def use_commands(user: User) -> None:
    """None of these needs a display. The first writes SCENARIO."""
    for step in (_decode, _verify, _export, _mark):
        step(user)


def use_window(user: User) -> None:
    """Open SCENARIO, and visit the pages."""
    with user.opening(SCENARIO):
        window = await_window(user.screen)
        require(_ICON_BLUE in user.screen.icon_of(window), "The window lacks its icon.")
        passed("the window opens the scenario, and has its icon")
        for step in (_step_through, _visit_pages, _read_about):
            step(user)
            require(len(user.screen.windows()) == 1, "A dialog has opened unasked.")
        close_window(user.screen, window)
    passed("it quits, with no complaint")


def play_lesson(user: User) -> None:
    """The lesson is the trial's own, so that the course can change freely."""
    scenario = {"format": 1, "design": {"k": 6, "t": 1, "base": "I"}, "bits": "010011"}
    stops = [{"scenario": scenario, "text": text} for text in _STOPS]
    lesson = {"format": 1, "title": "Trial", "summary": "Two stops.", "stops": stops}
    (user.home / LESSON).write_text(json.dumps(lesson), encoding="utf-8")
    with user.opening(LESSON):
        window = await_window(user.screen, "zerogui")
        user.screen.read(_STOPS[0], "lesson")
        user.screen.press("alt+Right")
        user.screen.read(_STOPS[1], "lesson")
        close_window(user.screen, window)
    passed("a lesson opens from its file, and plays to its end")


def give_lecture(user: User) -> None:
    """The ready lecture, by the keys that a clicker sends."""
    lecture = json.loads((ROOT / "resources" / "lecture.lesson").read_text(encoding="utf-8"))
    first, second, *_ = (stop["title"] for stop in lecture["stops"])
    with user.running(user.program, "present"):
        await_window(user.screen, "Slides")
        for key, title in (("Next", first), ("Prior", second), ("End", first)):
            user.screen.read(title, "slide")
            user.screen.press(key)
        user.screen.read(lecture["title"], "slide")
        user.screen.press("Escape")
        wait_for("the slides to close", lambda: len(user.screen.windows()) == 1)
        close_window(user.screen, await_window(user.screen, "zerogui"))
    passed("the ready lecture is presented, from its first slide to its last")


def await_window(screen: Screen, title: str = SCENARIO) -> str:
    """Wait for a window that has `title` in its title, and give it the keyboard."""

    def titled() -> str | None:
        return next((each for each, text in screen.windows().items() if title in text), None)

    window = wait_for(f"a window titled {title}", titled)
    screen.focus(window)
    return window


def close_window(screen: Screen, window: str) -> None:
    """Quit by the keyboard."""
    screen.focus(window)
    screen.press("ctrl+q")
    wait_for("the window to close", lambda: not screen.windows())


def _decode(user: User) -> None:
    require(user.run("--version").split() == ["zerogui", VERSION], "The version is wrong.")
    received = "0" + user.run("encode", *_DESIGN, _BITS).strip().replace("0101", "011", 1)
    design = ("-k", str(len(_BITS)), *_DESIGN)
    require(user.run("decode", *design, received).split() == [_BITS], "The decode is wrong.")
    trace = user.run("decode", *design, "--sent", _BITS, "--trace", "--save", SCENARIO, received)
    require("GF(16)" in trace and "σ" in trace, "The trace lacks GF(16) or σ.")
    passed("decode corrects two errors over GF(16), and σ passes through a pipe")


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


def _mark(user: User) -> None:
    """The examples come with their answers, so here they are asked as the questions."""
    design = ("-k", "10", "-t", "1", "--base", "I")
    user.run("assignment", *design, "--seed", "7", "-o", "week")
    sheet = subprocess.check_output(["pdftotext", user.home / "week" / "sheet.pdf", "-"])
    require(b"questions.jsonl" in sheet, "The assignment's sheet lacks the format.")
    examples = (user.home / "week" / "examples.jsonl").read_text(encoding="utf-8").splitlines()
    cases = [json.loads(line) for line in examples]
    asked = ({key: case[key] for key in ("design", "bits", "received")} for case in cases)
    for name, lines in {"asked": map(json.dumps, asked), "right": examples}.items():
        (user.home / f"{name}.jsonl").write_text("\n".join(lines), encoding="utf-8")
    require("all right" in user.run("mark", "asked.jsonl", "right.jsonl"), "Right is not right.")
    (user.home / "short.jsonl").write_text("\n".join(examples[:2]), encoding="utf-8")
    row = user.run("mark", "asked.jsonl", "short.jsonl", status=1)
    require("stops after line 2" in row, "Answers that stop early are not found out.")
    passed("an assignment is set, and two answers to it are marked")


def _step_through(user: User) -> None:
    before = _saved_step(user)
    user.screen.read("Compare the lengths", "start")
    user.screen.press("Next")  # Page Down
    user.screen.read("2 of", "step")
    user.screen.press("ctrl+End", "ctrl+s")
    wait_for("the last step to be saved", lambda: _saved_step(user) != before)
    user.screen.read("errors mended", "decode")
    passed("the window steps, decodes to the end, and saves")


def _visit_pages(user: User) -> None:
    first_lesson = ROOT / "resources" / "lessons" / "buckets.lesson"
    for tab, phrase in (
        ("Channel", "rows right"),
        ("Stress test", "Promise kept"),
        ("Designs", "Candidates"),
        ("Metric", "distance"),
        ("Lessons", json.loads(first_lesson.read_text(encoding="utf-8"))["title"]),
    ):
        picture = tab.split()[0].lower()
        user.screen.click(tab, picture)
        user.screen.read(phrase, picture)
    passed("a picture is sent, the stress test runs, and the other pages appear")


def _read_about(user: User) -> None:
    user.screen.press("alt+h", "a")
    user.screen.read("Tallini", "about")
    user.screen.read(f"zerogui {VERSION}, Python", "about")
    user.screen.press("Escape")
    wait_for("About to close", lambda: len(user.screen.windows()) == 1)
    passed("About cites the paper and gives the versions")


def _saved_step(user: User) -> object:
    return json.loads((user.home / SCENARIO).read_text(encoding="utf-8"))["step"]
