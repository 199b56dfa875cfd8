"""What the window remembers between starts. Nothing here can stop one."""

import os
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from PySide6.QtCore import QStandardPaths

from zerogui.picture.colours import THEMES
from zerogui.scenario.stored import read_stored, store
from zerogui.ui.theme.look import SYSTEM, ZOOMS

_NAME = "settings.json"  # not QSettings, which would unpickle whatever it found in its file
_MOST_RECENT = 8


@dataclass(slots=True)
class Settings:
    """A new setting needs a field here, and a line in `load_settings`."""

    theme: str = SYSTEM
    zoom: float = 1.0
    motion: bool = True
    recent: list[str] = field(default_factory=list)
    every_step: bool = False
    welcomed: bool = False
    # The values when they were last loaded or saved, to tell which this window has changed.
    saved: dict[str, Any] = field(default_factory=dict, compare=False, repr=False)

    def remember(self, path: Path) -> None:
        self.recent = list(dict.fromkeys([str(path.absolute()), *self.recent]))[:_MOST_RECENT]


def state_folder() -> Path:
    """The system's usual folder, unless ZEROGUI_SETTINGS names another."""
    if chosen := os.environ.get("ZEROGUI_SETTINGS"):
        return Path(chosen).absolute()
    location = QStandardPaths.StandardLocation.GenericConfigLocation
    return Path(QStandardPaths.writableLocation(location)) / "zerogui"


def load_settings(folder: Path) -> Settings:
    """Whatever is missing or damaged takes its default."""
    stored = read_stored(folder / _NAME)
    theme, zoom, recent = stored.get("theme"), stored.get("zoom"), stored.get("recent")
    names = recent[:_MOST_RECENT] if isinstance(recent, list) else []
    settings = Settings(
        theme if theme in list(THEMES) else SYSTEM,
        zoom if zoom in ZOOMS else 1.0,
        stored.get("motion") is not False,
        [name for name in names if isinstance(name, str) and name.isprintable()],
        stored.get("every_step") is True,
        stored.get("welcomed") is True,
    )
    settings.saved = _values(settings)
    return settings


def save_settings(folder: Path, settings: Settings) -> None:
    """Write only what this window has changed, since another may have changed the rest."""
    stored = read_stored(folder / _NAME) | _values(load_settings(folder))  # unknown names stay
    ours = _values(settings)
    store(folder / _NAME, _merged(settings.saved, ours, stored))
    settings.saved = ours


def _values(settings: Settings) -> dict[str, Any]:
    return {name: value for name, value in asdict(settings).items() if name != "saved"}


def _merged(before: object, ours: object, theirs: object) -> Any:  # noqa: ANN401 - any JSON
    """`theirs`, with the changes that lead from `before` to `ours`. Lists have the newest first.

    >>> _merged({"a": 1, "b": [1, 2]}, {"a": 1, "b": [3, 1]}, {"a": 5, "b": [4, 1, 2]})
    {'a': 5, 'b': [3, 4, 1]}
    """
    if ours == before:
        return theirs
    if isinstance(before, dict) and isinstance(ours, dict) and isinstance(theirs, dict):
        kept = {key: value for key, value in theirs.items() if key in ours or key not in before}
        changed = [key for key in ours if key not in before or ours[key] != before[key]]
        return kept | {key: _merged(before.get(key), ours[key], kept.get(key)) for key in changed}
    if isinstance(before, list) and isinstance(ours, list) and isinstance(theirs, list):
        raised = [entry for at, entry in enumerate(ours) if entry not in before[: at + 1]]
        removed = [entry for entry in before if entry not in ours]
        return raised + [entry for entry in theirs if entry not in raised + removed]
    return ours
