"""Writing files without harm to what was there before."""

import ctypes
import errno
import os
import re
import secrets
import shutil
import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from pathlib import Path

from zerogui.errors import InputError
from zerogui.words.files import cause_of

_DESCRIPTOR = re.compile(r"(?:/dev|/proc/(\d+)(?:/task/\d+)?)/fd/(\d{1,9})")
_MOST_LINKS = 40
_DRAFTS = f".zerogui-{'[0-9a-f]' * 12}.tmp"
_LONGEST_WRITE = 600  # seconds; an older draft was left by a process that was killed


def write_file(path: Path, content: bytes) -> None:
    """All or nothing: after a fault, an earlier file of that name is still whole.

    The file keeps its owner, permissions, extended attributes and other names.
    """
    write_files({path: content})


def write_files(files: Mapping[Path, bytes], folder: Path | None = None) -> None:
    """Files that belong together. If one cannot be written, all stay as they were.

    The `folder` is made if it is missing.
    """
    if folder:
        with _writing(folder):
            folder.mkdir(parents=True, exist_ok=True)
    with ExitStack() as drafts, ExitStack() as undo:
        commits = []
        for path, content in files.items():
            with _writing(path):
                commits.append((path, _prepare(path, content, drafts)))
        for path, commit in commits:
            with _writing(path):
                earlier = path.read_bytes() if len(files) > 1 and path.is_file() else None
                is_new = not path.exists()
                commit()
            if is_new or earlier is not None:
                undo.callback(_put_back, path, earlier)
        undo.pop_all()


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(f"Cannot write {path}: {cause_of(error)}.") from error


def _put_back(path: Path, earlier: bytes | None) -> None:
    with suppress(InputError, OSError):  # the first fault is the one to report
        if earlier is None:
            path.resolve().unlink()
        else:
            write_file(path, earlier)


def _prepare(path: Path, content: bytes, drafts: ExitStack) -> Callable[[], object]:
    """Does all that leaves the file untouched, and returns the step that changes it."""
    if (descriptor := _descriptor_of(path)) is not None:
        return partial(_continue_stream, descriptor, content)
    if path.exists() and not path.is_file():  # a device or pipe is kept; a folder refuses
        return partial(path.write_bytes, content)
    path = Path(os.path.realpath(path))
    existed = path.exists()
    if existed and not os.access(path, os.W_OK):
        raise PermissionError(errno.EACCES, "The file is read-only")
    draft = path.with_name(f".zerogui-{secrets.token_hex(6)}.tmp")
    try:
        stream = draft.open("xb")
    except OSError as error:
        if existed and error.errno in (errno.EACCES, errno.EPERM, errno.EROFS):
            return partial(_overwrite, path, content)  # only the folder is read-only
        raise
    drafts.callback(discard, draft)
    with stream:
        can_swap = not existed or _make_alike(draft, path)
        stream.write(content)
        stream.flush()
        os.fsync(stream.fileno())
    _discard_old_drafts(draft)
    return partial(_swap, draft, path) if can_swap else partial(_overwrite, path, content)


def discard(path: Path) -> None:
    """Remove a file, if that is possible."""
    with suppress(OSError):
        path.unlink()


def _discard_old_drafts(draft: Path) -> None:
    """The new draft tells the time, since a file server has a clock of its own."""
    with suppress(OSError):
        now = draft.stat().st_mtime
        for other in draft.parent.glob(_DRAFTS):
            if now - other.lstat().st_mtime > _LONGEST_WRITE:
                discard(other)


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
    if sys.platform == "win32" and path.exists():
        _swap_on_windows(draft, path, ctypes.windll.kernel32.ReplaceFileW)
    else:
        draft.replace(path)


def _swap_on_windows(draft: Path, path: Path, replace_file: Callable[..., int]) -> None:
    """Unlike a rename, ReplaceFileW keeps the access list and the other streams.

    It can fail half way. The earlier file then survives only if a backup was named.
    """
    backup = draft.with_name(f"{draft.stem.lstrip('.')}-earlier{path.suffix}")
    try:
        if not replace_file(str(path), str(draft), str(backup), 0, None, None):
            draft.replace(path)
    except OSError as error:
        if backup.exists() and not path.exists():
            try:
                backup.replace(path)
            except OSError:
                cause = f"{cause_of(error)}. The earlier file is now {backup.name}"
                raise OSError(error.errno, cause) from error
        raise
    discard(backup)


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
