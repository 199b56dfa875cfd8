"""What a page is given, and what it gives."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeAlias

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QBoxLayout, QCheckBox, QComboBox, QTabBar, QWidget

from zerogui.scenario.scenario import Scenario
from zerogui.session.document import Document
from zerogui.session.session import Session
from zerogui.ui.jobs import Workers
from zerogui.ui.theme.look import Look

Values: TypeAlias = dict[str, Any]  # a page's settings, by their names in `lessons.pages`


@dataclass(frozen=True, slots=True)
class Workbench:
    """All that the pages of one window share."""

    look: Look
    workers: Workers
    session: Session
    # Shows a scenario on the Decode page, as an edit that can be undone. May raise InputError.
    open_scenario: Callable[[Scenario], None]
    show_page: Callable[[str], "Page"]  # by the name on its tab
    add_guide: Callable[[QWidget], QBoxLayout]  # puts it before the pages, in the box returned
    folder: Path | None = None  # for what a page remembers between starts
    edit_lesson: Callable[[Path], None] | None = None  # opens it in the builder

    @property
    def document(self) -> Document:
        """The session's."""
        return self.session.document


class Page(QWidget):
    """One tab of the window. It is built when first shown."""

    least_ems = 60  # of width: it still fits beside the builder on a screen of 1024 pixels
    roomy_ems = (78, 54)  # what it gets once it has to scroll: its size at 1024×768

    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self.bench = bench
        self.setAttribute(Qt.WidgetAttribute.WA_StyledBackground)

    def start_over(self) -> None:
        """Forget what the user has changed on the page. A lesson asks this at each stop."""

    @property
    def values(self) -> Values:
        """What a stop keeps of the page."""
        return {}

    def show_values(self, values: Values) -> None:
        """Set the page as those values say."""

    def minimumSizeHint(self) -> QSize:
        """In less room the page scrolls, and no text has to give way."""
        return (
            super().minimumSizeHint().expandedTo(QSize(self.bench.look.pixels(self.least_ems), 0))
        )


def values_of(controls: Values) -> Values:
    """What each control holds. A choice is given as its index."""

    def held(control: Any) -> object:  # noqa: ANN401 - any kind of control
        if isinstance(control, QComboBox | QTabBar):
            return control.currentIndex()
        return int(control.isChecked()) if isinstance(control, QCheckBox) else control.value()

    return {key: held(control) for key, control in controls.items()}


def put_values(controls: Values, values: Values) -> None:
    """Set the controls in their order, as a user would."""
    for control, value in ((controls[key], values[key]) for key in controls if key in values):
        if isinstance(control, QComboBox | QTabBar):
            control.setCurrentIndex(value)
            if isinstance(control, QComboBox):
                control.activated.emit(value)
        elif isinstance(control, QCheckBox):
            control.setChecked(bool(value))
        else:
            control.setValue(value)
