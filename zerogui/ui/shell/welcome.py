"""The offer at the first start: what zerogui is, and three ways in."""

from collections.abc import Callable
from functools import partial

from zerogui.assets import resource
from zerogui.session.lecture import READY_LECTURE
from zerogui.ui.shell.header import Banner
from zerogui.ui.shell.settings import load_settings, save_settings
from zerogui.ui.shell.window import Window

_WHAT_IT_IS = "zerogui shows, step by step, how a code corrects zeros that a channel adds or loses."


def welcome(window: Window) -> None:
    """Once any of its buttons has been pressed, the offer does not come again."""
    folder = window.bench.folder
    assert folder is not None
    settings = load_settings(folder)
    if settings.welcomed:
        return

    def take(way: Callable[[], object]) -> None:
        settings.welcomed = True
        save_settings(folder, settings)
        banner.hide()
        banner.deleteLater()
        way()

    def watch() -> None:
        window.show_page("Decode")
        if not window.decode.stepper.playing:
            window.decode.stepper.toggle_play()

    ways: dict[str, Callable[[], object]] = {
        "Watch a decode": watch,
        "Take the course": partial(window.show_page, "Lessons"),
        "Give a lecture": partial(window.lectures.open, resource(READY_LECTURE)),
        "Close": lambda: None,
    }
    banner = Banner(_WHAT_IT_IS, {name: partial(take, way) for name, way in ways.items()})
    banner.setProperty("role", "welcome")
    window.files.announced.emit(banner)
