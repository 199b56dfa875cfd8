"""The names of exported files."""

from collections.abc import Sequence
from pathlib import Path

from zerogui.errors import InputError

WEB_PAGES = (".html", ".htm")


def suffix_of(path: Path, known: Sequence[str]) -> str:
    """The format, which must be one of `known`."""
    if path.suffix.lower() not in known:
        raise InputError(
            f"Cannot tell the format of {path}: the name must end in {', '.join(known[:-1])} or "
            f"{known[-1]}."
        )
    return path.suffix.lower()


def key_beside(path: Path) -> Path:
    """
    >>> key_beside(Path("week3.pdf")).name
    'week3-key.pdf'
    """
    return path.with_name(f"{path.stem}-key{path.suffix}")
