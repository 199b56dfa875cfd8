"""Opens the window. Qt is imported only after the check that it can work."""

import gc
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from zerogui.scenario.scenario import Scenario
from zerogui.ui import preflight

if TYPE_CHECKING:
    from zerogui.reports.checking.summary import Summary
    from zerogui.ui.shell.window import Window

_WITHOUT_QT = ("session.session", "drawing.word", "drawing.stage", "drawing.steps", "drawing.chain")


def open_file(path: Path | None) -> int:
    """The window as the program itself. Returns its exit status."""
    gc.disable()  # importing makes many objects and little garbage, so this starts sooner
    try:
        # Once PySide6 is loaded, it reads the source of every module that is imported after it.
        for name in _WITHOUT_QT:
            import_module(f"zerogui.{name}")
        preflight.check_display()
        from zerogui.ui.shell.application import run_window
        from zerogui.ui.shell.welcome import welcome

        gc.freeze()
    finally:
        gc.enable()
    run_window(lambda window: window.files.open(path) if path else welcome(window), alone=True)
    return 0


def open_scenario(scenario: Scenario, block: bool | None = None) -> None:
    """The window as a guest in a caller's Python."""
    preflight.check_display()
    from zerogui.ui.shell.application import run_window

    run_window(lambda window: window.bench.document.open(scenario), block)


def present_file(path: Path, is_lesson: bool) -> int:
    """Slides in front of the window, which has the file open. Returns the exit status."""
    preflight.check_display()
    from zerogui.ui.shell.application import run_window

    def prepare(window: "Window") -> None:
        saver = window.lectures.saver if is_lesson else window.files.scenario
        window.presenter.start_after(saver.opened)
        (window.lectures if is_lesson else window.files.scenario).open(path)

    run_window(prepare, alone=True)
    return 0


def open_comparison(summary: "Summary", name: str) -> None:
    """Show the cases of `zerogui compare`, in front of the main window."""
    preflight.check_display()
    from zerogui.ui.shell.application import run_window

    run_window(lambda window: window.cases.show_summary(summary, name), alone=True)
