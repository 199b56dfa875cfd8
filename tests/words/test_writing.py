import errno
import os
import subprocess
import sys

import pytest

from zerogui.errors import InputError
from zerogui.words.writing import write_file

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
