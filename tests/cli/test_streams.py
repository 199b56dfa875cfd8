import errno
import io
import sys

import pytest

from zerogui.cli import main

DECODE = "decode -k 6 -t 1 1011101011"


@pytest.mark.parametrize("line", [DECODE, f"{DECODE} --trace", "table", "encode -t 1 0101"])
def test_a_windowed_program_needs_no_output(monkeypatch, line):
    monkeypatch.setattr(sys, "stdout", None)
    monkeypatch.setattr(sys, "stderr", None)
    assert (main(line.split()), sys.stdout) == (0, None)


def test_a_message_does_not_become_output(call, monkeypatch):
    monkeypatch.setattr(sys, "stderr", None)
    assert call("encode -t 1 012")[:2] == (2, "")


@pytest.mark.parametrize(
    ("platform", "number", "status"),
    [("linux", errno.EPIPE, 141), ("win32", errno.EINVAL, 141), ("linux", errno.EINVAL, 2)],
)
def test_a_closed_pipe_is_no_fault(monkeypatch, platform, number, status):
    class Closed(io.StringIO):
        def write(self, text):
            raise OSError(number, "Closed")

    monkeypatch.setattr(sys, "stdout", Closed())
    monkeypatch.setattr(sys, "platform", platform)
    assert main(DECODE.split()) == status
