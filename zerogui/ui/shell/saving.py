"""Opens, saves and recovers one document, of any kind that has a path and a text form."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from os.path import realpath
from pathlib import Path
from typing import Generic, Protocol, TypeVar

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QMessageBox, QWidget

from zerogui.errors import InputError
from zerogui.session.host import Event
from zerogui.ui.jobs import Workers
from zerogui.ui.shell.recovery import Origin, Recovery
from zerogui.ui.widgets.dialogs import ask_where_to_save, complain, message
from zerogui.words.files import read_bytes, remark_on_encoding
from zerogui.words.writing import write_file

_Work = TypeVar("_Work")  # an immutable value, so that a thread may write it
_Button, _Role = QMessageBox.StandardButton, QMessageBox.ButtonRole


@dataclass(frozen=True)
class FileFormat(Generic[_Work]):
    """A kind of document. `load` and `text` may run on a thread, and raise `InputError`."""

    noun: str  # such as "scenario"
    suffix: str
    load: Callable[[Path], _Work]
    text: Callable[[_Work], str]
    blank: Callable[[], _Work]

    def content(self, work: _Work) -> bytes:
        return self.text(work).encode(errors="replace")


class Editable(Protocol[_Work]):
    """What a `Saver` needs of its document."""

    @property
    def path(self) -> Path | None: ...
    @property
    def unsaved_work(self) -> _Work | None: ...
    def open(self, work: _Work, path: Path | None, /) -> None: ...
    def edit(self, work: _Work, /) -> None: ...
    def mark_saved(self, path: Path, /) -> None: ...


class Saver(QObject, Generic[_Work]):
    """New, Open and Save for one document, with a question before any work would be lost.

    `shown` gives what Save writes. `reveal` brings the unsaved work on show, and each of `changes`
    tells that it may have changed. `Files.keep` joins a saver to its window.
    """

    opened = Signal()
    used = Signal(Path)  # that file was opened or saved

    def __init__(
        self,
        window: QWidget,
        workers: Workers,
        state_folder: Path,
        document: Editable[_Work],
        kind: FileFormat[_Work],
        *,
        shown: Callable[[], _Work],
        changes: Iterable[Event],
        reveal: Callable[[], object] = lambda: None,
    ) -> None:
        super().__init__(window)
        self._window = window
        self.folder = Path()  # where to propose a new file
        self._document, self.kind, self._shown, self._reveal = document, kind, shown, reveal
        self._digests: dict[Path, str] = {}  # of each file, when we last read or wrote it
        self._origin: Origin | None = None
        self._job = workers.job()
        self._job.refused.connect(partial(complain, window))
        self.recovery = Recovery(state_folder / "unsaved", kind.suffix, workers)
        for signal in changes:
            signal.connect(self._note_change)

    def new(self) -> None:
        self.adopt(self.kind.blank())

    def open(self, path: Path) -> None:
        def adopt(loaded: tuple[str, _Work]) -> None:
            digest, work = loaded
            saves = self._digests.copy()
            if not self.may_leave():
                return
            if self._digests != saves:  # the answer was to save, perhaps to this very file
                self.open(path)
            else:
                self._digests[path] = digest
                self._show(work, path)

        # The digest comes first, so that a change during the load is noticed too.
        self._job.start(lambda _: (_digest_of(path), self.kind.load(path)), adopt, 0.1)

    def adopt(self, work: _Work) -> None:
        """Start afresh from `work`, which has no file yet."""
        if self.may_leave():
            self._show(work, None)

    def restore(self, copy: Path, then: Callable[[], object]) -> None:
        """Recovered work comes back as an unsaved edit of the file that it came from."""
        origin = self.recovery.origin_of(copy)

        def load() -> tuple[_Work, _Work]:
            work = self.kind.load(copy)
            try:
                if origin and origin.path.is_file():
                    return self.kind.load(origin.path), work
            except (InputError, OSError):
                pass  # the copy is then all there is
            return self.kind.blank(), work

        def adopt(loaded: tuple[_Work, _Work]) -> None:
            if self.may_leave():
                if origin:
                    self._digests[origin.path] = origin.digest
                self._show(loaded[0], origin.path if origin else None)
                self._document.edit(loaded[1])
                then()

        self._job.start(lambda _: load(), adopt, 0.1)

    def save(self) -> bool:
        path = self._document.path
        return self._write(path) if path else self.save_as()

    def save_as(self) -> bool:
        noun, suffix = self.kind.noun, self.kind.suffix
        proposed = self._document.path or self.folder / f"{noun}{suffix}"
        kinds = f"zerogui {noun}s (*{suffix});;All files (*)"
        path = ask_where_to_save(self._window, f"Save the {noun}", proposed, kinds)
        return path is not None and self._write(path)

    def may_leave(self) -> bool:
        """Whether the user's own work is saved, or they have agreed to lose it."""
        if self._document.unsaved_work is None:
            return True
        box = message(self._window, "zerogui", f"Save this {self.kind.noun} first?")
        box.setStandardButtons(_Button.Save | _Button.Discard | _Button.Cancel)
        answer = box.exec()
        if answer == _Button.Save:
            self._reveal()
            return self.save()
        return answer == _Button.Discard

    def _show(self, work: _Work, path: Path | None) -> None:
        self._document.open(work, path)
        if path:
            self.used.emit(path)
        self.opened.emit()

    def _write(self, path: Path) -> bool:
        if risk := self._risk_in(path):
            box = message(self._window, "zerogui", risk)
            other = box.addButton("Save as…", _Role.AcceptRole)
            box.addButton("Replace it", _Role.DestructiveRole)
            box.addButton(_Button.Cancel)
            box.setDefaultButton(other)
            roles = [_Role.RejectRole]
            box.buttonClicked.connect(lambda button: roles.append(box.buttonRole(button)))
            box.exec()
            if roles[-1] != _Role.DestructiveRole:
                return roles[-1] == _Role.AcceptRole and self.save_as()
        try:
            content = self.kind.content(self._shown())
            write_file(path, content)
        except InputError as error:
            complain(self._window, f"{error} Your work is still open.")
            return False
        self._digests[path] = _digest(content)
        self._document.mark_saved(path)
        self.used.emit(path)
        return True

    def _risk_in(self, path: Path) -> str:
        """What writing over the document's own file would lose. The dialog asks about others."""
        own = self._document.path
        if own is None or realpath(own) != realpath(path) or not (now := _digest_of(path)):
            return ""
        if now != self._digests.get(own):
            return (
                f"Another window or program has changed {path.name} since it was opened here. "
                "If you replace it, those changes are lost."
            )
        remark = remark_on_encoding(path)
        return remark and f"{remark} If you replace the file, the guess cannot be undone."

    def _note_change(self) -> None:
        if (work := self._document.unsaved_work) is None:
            self.recovery.keep_soon(None)
            return
        if work == self._shown():  # during a lesson, the path on show is not that of the work
            path = self._document.path
            self._origin = Origin(path.absolute(), self._digests.get(path, "")) if path else None
        self.recovery.keep_soon(partial(self.kind.content, work), self._origin)


def _digest(content: bytes) -> str:
    from hashlib import sha256  # too slow for the start

    return sha256(content).hexdigest()


def _digest_of(path: Path) -> str:
    """Empty if there is no such file. Times would not do: copying and file servers alter them."""
    try:
        return _digest(read_bytes(path)) if path.is_file() else ""
    except (InputError, OSError):
        return "unreadable"
