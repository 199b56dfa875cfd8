"""The live page: it takes the browser's intents to a session, and answers with frames."""

import json
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any
from urllib.parse import parse_qsl, urlencode

from zerogui.errors import InputError
from zerogui.export.web import opening
from zerogui.export.web.controls import LiveFrame
from zerogui.export.web.frame import STORED, Screen
from zerogui.export.web.host import Host
from zerogui.export.web.markup import Html, folded, tag
from zerogui.export.web.page import document, page_file
from zerogui.lessons import file as lesson_file
from zerogui.lessons.lesson import Lesson
from zerogui.lessons.progress import FILE_NAME, Progress
from zerogui.scenario import file as scenario_file
from zerogui.scenario.scenario import Scenario
from zerogui.session.player import Position, scenario_at
from zerogui.version import __version__

# The script shows one of these, by the state of the body.
_STATES = {
    "starting": "Starting. This takes a few seconds…",
    "unable": (
        "This browser cannot run zerogui: it needs WebAssembly and scripts. Open this file in a "
        "recent Chrome, Edge, Firefox or Safari, and not in a viewer of attachments."
    ),
    "failed": "zerogui could not do that. Your work is still here.",
}
_ABOUT = (
    f"zerogui {__version__} runs here in your browser, and uses no network. This page takes "
    f"{opening.LIMITS}. The Channel, Stress test, Designs and Metric pages are only in the desktop "
    "program."
)
_COURSE = "lessons"


class LivePage:
    """`folder` is where files are put to be read. In a browser it is in memory."""

    def __init__(self, folder: Path) -> None:
        self.host, self._folder = Host(Progress(folder)), folder
        self._opening = ""  # the address at which a saved page opens
        self._packed = ""  # the host's own lesson, as an address holds it
        self._file: dict[str, object] | None = None  # for the browser to save

    def answer(self, intent: Mapping[str, Any]) -> str:
        """The reply to an intent, as JSON. resources/page/page.js describes both."""
        self._file = None
        self._take_progress(intent.get("stored", ""))
        name, given = intent["do"], [*intent.get("with", ())]
        given += [intent["value"]] if "value" in intent else []
        try:
            if name in ("start", "navigate"):
                self._opening = intent.get("opening", "")
                self._follow(intent.get("address", ""))
            elif name == "open":
                self._open({name: bytes(content) for name, content in intent["files"]})
            elif name in ("start_lesson", "save", "save_page"):
                getattr(self, f"_{name}")(*given)
            else:
                self.host.send(name, *given)
        except InputError as error:
            self.host.problem = str(error)
        verb = "Tap" if intent.get("touch") else "Click"
        screen = Screen(intent["width"], intent["height"], verb)
        reply = {"html": self._frame((screen,)), "address": self.address, "file": self._file}
        with suppress(OSError):
            reply["stored"] = (self._folder / FILE_NAME).read_text(encoding="utf-8")
        return json.dumps(reply)

    @property
    def address(self) -> str:
        """What is open, for a link. It is short where the page itself holds that."""
        whole = self._address()
        own = dict(parse_qsl(self._opening)).get("lesson")
        return whole.removeprefix(f"lesson={own}&") if own else whole

    def copy(self) -> Html:
        """A page that opens where this one is now, but for its runtime."""
        title = self.host.title
        states = (tag(f"p.state.{state}", text, role="alert") for state, text in _STATES.items())
        return document(
            title,
            states,
            tag("div", self._frame(STORED), id="page"),
            tag("footer", _ABOUT),
            live=True,
            data_state="starting",
            data_opening=self._address(),
            data_most_bytes=opening.MOST_BYTES,
        )

    def _frame(self, screens: tuple[Screen, ...]) -> Html:
        return LiveFrame(self.host, screens).html()

    def _take_progress(self, stored: str) -> None:
        """Another tab may have added to it."""
        if stored:
            (self._folder / FILE_NAME).write_text(stored, encoding="utf-8", errors="replace")
            self.host.progress.refresh()

    def _address(self) -> str:
        session = self.host.session
        player, now = session.player, session.document.scenario
        parts: dict[str, object] = {}
        if self.host.in_course:
            return _COURSE
        if player.lesson:
            name = (
                self._packed if player.lesson is self.host.own else player.lesson.outline.path.stem
            )
            parts = {"lesson": name, "stop": player.index + 1}
        if not player.lesson or replace(scenario_at(player.stop), step=now.step) != now:
            parts["case"] = opening.packed_case(now, session.document.run.received)
        elif player.position.step:
            parts["step"] = now.step
        if player.lesson and player.helped:
            parts["answered"] = 1
        if session.stepper.every_step:
            parts["every"] = 1
        return urlencode(parts, safe="/")

    def _follow(self, address: str) -> None:
        """The open work stays unless all of the address can be read."""
        address = address or self._opening
        if address in ("", _COURSE):
            self.host.send("show_course", bool(address))
            return
        parts = dict(parse_qsl(address))
        if "stop" in parts:
            parts.setdefault("lesson", dict(parse_qsl(self._opening)).get("lesson", ""))
        case = self._linked(parts["case"], scenario_file.SUFFIX) if "case" in parts else None
        assert not isinstance(case, Lesson)
        if "lesson" in parts:
            lesson, stop = self._named(parts["lesson"]), parts.get("stop", "1")
            if stop not in map(str, range(1, len(lesson.stops) + 1)):
                raise InputError(opening.DAMAGED_LINK)
            position = Position(int(stop) - 1, parts.get("step", ""), "answered" in parts)
            self.host.send("play", lesson, position, case)
        elif case:
            self.host.send("show_case", case)
        else:
            raise InputError(opening.DAMAGED_LINK)
        self.host.session.stepper.set_pace("every" in parts)

    def _named(self, name: str) -> Lesson:
        """A lesson of the course, or one that the address holds whole."""
        if ours := lesson_file.in_course(name):
            return lesson_file.load(ours)
        lesson = self._linked(name, lesson_file.SUFFIX)
        assert isinstance(lesson, Lesson)
        self.host.own, self._packed = lesson, name
        return lesson

    def _linked(self, packed: str, suffix: str) -> Scenario | Lesson:
        try:
            return opening.opened({f"link{suffix}": opening.unpacked(packed)}, self._folder / "in")
        except InputError as error:
            raise InputError(str(error).replace(f"link{suffix}", "this link", 1)) from None

    def _open(self, files: dict[str, bytes]) -> None:
        found = opening.opened(files, self._folder / "in")
        if isinstance(found, Lesson):
            self.host.own, self._packed = found, opening.packed(lesson_file.text_of(found))
            self.host.send("play", found)
        else:
            self.host.send("show_case", found)

    def _start_lesson(self, name: str) -> None:
        self.host.send("play", self._named(name) if name else self.host.own)

    def _save(self) -> None:
        now, name = self.host.session.document, f"{self.host.title[:60]}{scenario_file.SUFFIX}"
        text = scenario_file.text_of(now.scenario, now.run.received)
        self._file = {"name": name, "text": text, "isPage": False}

    def _save_page(self) -> None:
        self._file = {"name": f"{self.host.title[:60]}.html", "text": self.copy(), "isPage": True}


def runtime(packed: str, licences: str) -> Html:
    """What follows `LivePage.copy` in the file. It comes last, so the first picture shows first."""
    return tag(
        "div",
        folded("licences", "Licences", tag("pre", licences)),
        tag("script", page_file("python.js"), type="text/plain", id="worker"),
        tag("script", packed, type="text/plain", id="python"),
        id="runtime",
    )
