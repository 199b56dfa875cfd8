import errno
import os
import subprocess
import sys
from contextlib import nullcontext
from pathlib import Path

import pytest

from zerogui.errors import InputError
from zerogui.words.writing import _swap_on_windows, write_file, write_files

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="Linux's files")


@pytest.fixture
def path(tmp_path):
    (tmp_path / "week3").write_bytes(b"earlier")
    return tmp_path / "week3"


@pytest.mark.parametrize("content", [b"new", b"longer than it was"])
def test_every_name_of_the_file_gets_the_new_content(path, content):
    path.with_name("link").hardlink_to(path)
    write_file(path, content)
    assert [each.read_bytes() for each in path.parent.iterdir()] == [content, content]


@pytest.mark.parametrize(("linked", "fault_at"), [(False, 1), (True, 1), (True, 2)])
def test_a_full_disk_leaves_the_earlier_content(path, monkeypatch, linked, fault_at):
    def fsync(descriptor):
        calls.append(descriptor)
        if len(calls) == fault_at:
            raise OSError(errno.ENOSPC, "No space left")

    calls = []
    if linked:
        path.with_name("link").hardlink_to(path)
    monkeypatch.setattr(os, "fsync", fsync)
    with pytest.raises(InputError, match="no space left"):
        write_file(path, b"longer than it was")
    assert {each.read_bytes() for each in path.parent.iterdir()} == {b"earlier"}


@on_linux
@pytest.mark.parametrize("may_change_owner", [True, False])
def test_owner_mode_and_attributes_stay(path, monkeypatch, may_change_owner):
    def refuse(*_):
        raise PermissionError

    try:
        os.setxattr(path, "user.course", b"coding")
    except OSError:
        pytest.skip("This file system has no extended attributes.")
    if os.geteuid() == 0:
        os.chown(path, 1234, 4321)
    path.chmod(0o640)
    before = path.stat()
    if not may_change_owner:
        monkeypatch.setattr(os, "chown", refuse)
    write_file(path, b"new")
    after = path.stat()
    assert (after.st_uid, after.st_gid, after.st_mode) == (before.st_uid, before.st_gid, 0o100640)
    assert (path.read_bytes(), os.getxattr(path, "user.course")) == (b"new", b"coding")
    assert (after.st_ino != before.st_ino) == may_change_owner  # one rename, where that can be


@on_linux
@pytest.mark.parametrize("name", ["/dev/stdout", "/dev/fd/1", "/proc/self/fd/1"])
def test_saving_to_standard_output_continues_a_log(path, name):
    line = ["decode", "-k", "6", "-t", "1", "1011101011", "--save", name]
    with path.open("ab") as log:
        subprocess.run([sys.executable, "-m", "zerogui", *line], stdout=log, check=True)
    lines = path.read_text().splitlines()
    assert (lines[0], *lines[-2:]) == ("earlier{", "}", "100111")


@pytest.mark.parametrize("had_sheet", [True, False])
@pytest.mark.parametrize("key", ["missing/key", "folder"])  # fails as a draft, and at the last step
def test_files_that_belong_together_are_replaced_together(path, key, had_sheet):
    path.with_name("folder").mkdir()
    sheet = path if had_sheet else path.with_name("week4")
    with pytest.raises(InputError, match=r"Cannot write .*(key|folder)"):
        write_files({sheet: b"new", path.parent / key: b"new"})
    assert sorted(each.name for each in path.parent.iterdir()) == ["folder", "week3"]
    assert path.read_bytes() == b"earlier"


def test_a_draft_that_a_kill_left_goes_with_a_later_write(path):
    names = [".zerogui-0123456789ab.tmp", ".zerogui-mine.tmp", ".zerogui-ba9876543210.tmp"]
    for name in names:
        path.with_name(name).touch()
    for name in names[:2]:
        os.utime(path.with_name(name), (0, 0))
    write_file(path, b"new")
    assert {each.name for each in path.parent.iterdir()} == {"week3", *names[1:]}


def test_a_writable_file_in_a_read_only_folder(path, monkeypatch):
    def open_(self, mode="r", *arguments, **options):  # root may write in any folder
        if "x" in mode:
            raise PermissionError(errno.EACCES, "Permission denied")
        return really_open(self, mode, *arguments, **options)

    really_open = Path.open
    monkeypatch.setattr(Path, "open", open_)
    write_file(path, b"new")
    assert path.read_bytes() == b"new"
    with pytest.raises(InputError, match="permission denied"):
        write_file(path.with_name("other"), b"new")


@pytest.mark.parametrize("error", [1175, 1176, 1177])
@pytest.mark.parametrize("can_rename", [True, False])
def test_no_failure_of_replace_file_loses_the_earlier_file(path, monkeypatch, error, can_rename):
    def replace_file(replaced, _, backup, *__):  # as Microsoft documents each error
        if error == 1177:
            Path(replaced).rename(backup)
        elif error == 1176 and backup is None:
            Path(replaced).unlink()
        return 0

    def refuse(*_):
        raise PermissionError(errno.EACCES, "Access is denied")

    draft = path.with_name(".draft.tmp")
    draft.write_bytes(b"new")
    if not can_rename:
        monkeypatch.setattr(Path, "replace", refuse)
    with nullcontext() if can_rename else pytest.raises(OSError, match="denied") as caught:
        _swap_on_windows(draft, path, replace_file)
    (left,) = set(path.parent.iterdir()) - {draft}
    assert left.read_bytes() == (b"new" if can_rename else b"earlier")
    assert left == path or left.name in str(caught.value)
