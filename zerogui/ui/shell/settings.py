"""What the window remembers between starts. Nothing here can stop one."""

from dataclasses import asdict, dataclass, field
from pathlib import Path

from PySide6.QtCore import QStandardPaths

from zerogui.scenario.stored import read_stored, store
from zerogui.ui.theme.colours import THEMES
from zerogui.ui.theme.look import SYSTEM, ZOOMS

_NAME = "settings.json"  # not QSettings, which would unpickle whatever it found in its file
_MOST_RECENT = 8


@dataclass(slots=True)
class Settings:
    theme: str = SYSTEM
    zoom: float = 1.0
    motion: bool = True
    recent: list[str] = field(default_factory=list)

    def remember(self, path: Path) -> None:
        self.recent = list(dict.fromkeys([str(path.absolute()), *self.recent]))[:_MOST_RECENT]


def state_folder() -> Path:
    location = QStandardPaths.StandardLocation.GenericConfigLocation
    return Path(QStandardPaths.writableLocation(location)) / "zerogui"


def load_settings(folder: Path) -> Settings:
    """Whatever is missing or damaged takes its default."""
    stored = read_stored(folder / _NAME)
    theme, zoom, recent = stored.get("theme"), stored.get("zoom"), stored.get("recent")
    names = recent[:_MOST_RECENT] if isinstance(recent, list) else []
    return Settings(
        theme if theme in list(THEMES) else SYSTEM,
        zoom if zoom in ZOOMS else 1.0,
        stored.get("motion") is not False,
        [name for name in names if isinstance(name, str) and name.isprintable()],
    )


def save_settings(folder: Path, settings: Settings) -> None:
    store(folder / _NAME, asdict(settings))
