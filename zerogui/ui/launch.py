"""Opens the window. Qt is imported only after the check that it can work."""

from pathlib import Path

from zerogui.scenario.scenario import Scenario
from zerogui.ui import preflight


def open_file(path: Path | None) -> int:
    preflight.check_display()
    from zerogui.ui.shell.application import run_window

    run_window(lambda window: window.files.open(path) if path else None, alone=True)
    return 0


def open_scenario(scenario: Scenario) -> None:
    preflight.check_display()
    from zerogui.ui.shell.application import run_window

    run_window(lambda window: window.bench.document.open(scenario))
