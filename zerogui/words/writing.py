"""Writing a file without harm to what was there before."""

import ctypes
import errno
import os
import re
import secrets
import shutil
import sys
from contextlib import suppress
from pathlib import Path

from zerogui.errors import InputError
from zerogui.words.files import cause_of

_DESCRIPTOR = re.compile(r"(?:/dev|/proc/(\d+)(?:/task/\d+)?)/fd/(\d{1,9})")
_MOST_LINKS = 40


def write_file(path: Path, content: bytes) -> None:
    """All or nothing: after a fault, an earlier file of that name is still whole.

    The file keeps its owner, permissions, extended attributes and other names.
    """
    try:
        if (descriptor := _descriptor_of(path)) is not None:
            _continue_stream(descriptor, content)
        elif path.exists() and not path.is_file():
            path.write_bytes(content)  # a device or pipe must not be replaced; a folder refuses
        else:
            _replace(Path(os.path.realpath(path)), content)
    except OSError as error:
        raise InputError(f"Cannot write {path}: {cause_of(error)}.") from error


def _descriptor_of(path: Path) -> int | None:
    """The stream that a name such as /dev/stdout stands for. The shell may have opened a log."""
    for _ in range(_MOST_LINKS):
        path = Path(os.path.realpath(path.parent), path.name)
        found = _DESCRIPTOR.fullmatch(str(path))
        if found and found[1] in (None, str(os.getpid())):
            return int(found[2])
        if not path.is_symlink():
            break
        path = path.parent / path.readlink()
    return None


def _continue_stream(descriptor: int, content: bytes) -> None:
    if sys.stdout:
        sys.stdout.flush()  # what was printed before comes first
    with open(descriptor, "wb", closefd=False) as stream:
        stream.write(content)


def _replace(path: Path, content: bytes) -> None:
    """A whole draft is on the disk before the earlier file is touched."""
    existed = path.exists()
    if existed and not os.access(path, os.W_OK):
        raise PermissionError(errno.EACCES, "The file is read-only")
    draft = path.with_name(f".zerogui-{secrets.token_hex(6)}.tmp")
    try:
        with draft.open("xb") as stream:
            can_swap = not existed or _make_alike(draft, path)
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
        if can_swap:
            _swap(draft, path)
        else:
            _overwrite(path, content)
    finally:
        with suppress(OSError):
            draft.unlink()


def _make_alike(draft: Path, path: Path) -> bool:
    """Whether the draft can now take the file's place with nothing lost."""
    earlier = path.stat()
    try:
        shutil.copymode(path, draft)
        if sys.platform != "win32":
            os.chown(draft, earlier.st_uid, earlier.st_gid)
        if sys.platform == "linux":
            for name, value in _attributes(path).items() - _attributes(draft).items():
                os.setxattr(draft, name, value)
        return earlier.st_nlink <= 1 and _attributes(draft) == _attributes(path)
    except OSError:
        return False


def _attributes(path: Path) -> dict[str, bytes]:
    """Extended attributes, which include access lists. Python reads them only on Linux."""
    if sys.platform != "linux":
        return {}
    names = []
    with suppress(OSError):  # some file systems have none
        names = os.listxattr(path)
    return {name: os.getxattr(path, name) for name in names}


def _swap(draft: Path, path: Path) -> None:
    if sys.platform == "win32":
        # Unlike a rename, this keeps the access list and the other streams. It needs a file there.
        replace_file = ctypes.windll.kernel32.ReplaceFileW
        if replace_file(str(path), str(draft), None, 0, None, None):
            return
    draft.replace(path)


def _overwrite(path: Path, content: bytes) -> None:
    """In place, so that it stays the same file. A fault puts the earlier content back."""

    def put(data: bytes) -> None:
        with path.open("r+b") as stream:
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
            stream.truncate()

    earlier = path.read_bytes()
    try:
        put(content)
    except BaseException:
        put(earlier)
        raise
