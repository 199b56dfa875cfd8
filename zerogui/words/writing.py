"""Writing a file without harm to what was there before."""

import errno
import os
import secrets
import shutil
from contextlib import suppress
from pathlib import Path

from zerogui.errors import InputError
from zerogui.words.files import cause_of


def write_file(path: Path, content: bytes) -> None:
    """All or nothing: whatever goes wrong, an earlier file of that name stays whole."""
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(content)  # a device or pipe must not be replaced; a folder refuses
        else:
            _replace(Path(os.path.realpath(path)), content)
    except OSError as error:
        raise InputError(f"Cannot write {path}: {cause_of(error)}.") from error


def _replace(path: Path, content: bytes) -> None:
    if path.exists() and not os.access(path, os.W_OK):
        raise PermissionError(errno.EACCES, "The file is read-only")
    draft = path.with_name(f".zerogui-{secrets.token_hex(6)}.tmp")
    try:
        with draft.open("xb") as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
        if path.exists():
            shutil.copymode(path, draft)
        draft.replace(path)
    finally:
        with suppress(OSError):
            draft.unlink()
