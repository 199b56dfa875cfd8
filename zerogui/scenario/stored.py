"""Small records kept between starts. Losing one costs little, so nothing here raises."""

import json
from contextlib import suppress
from pathlib import Path
from typing import Any

from zerogui.errors import InputError
from zerogui.scenario.fields import parse_json
from zerogui.words.files import read_file
from zerogui.words.writing import write_file


def read_stored(path: Path) -> dict[str, Any]:
    """Empty if the file is missing or damaged."""
    stored: object = None
    with suppress(InputError, OSError):
        stored = parse_json(read_file(path)) if path.is_file() else None
    return stored if isinstance(stored, dict) else {}


def store(path: Path, values: dict[str, Any]) -> None:
    with suppress(InputError, OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        write_file(path, json.dumps(values, indent=2).encode())
