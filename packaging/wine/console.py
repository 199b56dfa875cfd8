"""Tries zerogui.exe on a console, whose code page lacks σ, and with cmd's pipes."""

import os
import subprocess
from contextlib import suppress

from trial.checks import passed, require

from wine.user import WindowsUser

_TRACE = "decode -k 15 -t 2 --base I --trace 001001010001011100100010011010010"


def print_on_console(user: WindowsUser) -> None:
    """Started from a terminal, Wine gives the program a Windows console and shows it there."""
    ours, theirs = os.openpty()
    command, shown = user.command(user.program, *_TRACE.split()), b""
    with subprocess.Popen(command, stdin=theirs, stdout=theirs, stderr=theirs) as process:
        os.close(theirs)
        with suppress(OSError):  # how Linux says that the terminal has closed
            while more := os.read(ours, 4096):
                shown += more
    os.close(ours)
    require(process.returncode == 0 and "σ".encode() in shown, f"The console shows {shown!r}.")
    passed("σ appears on the console")


def use_cmd(user: WindowsUser) -> None:
    """A batch file pipes one command into another, and sends a trace to a file."""
    program = r'"%LOCALAPPDATA%\Programs\zerogui\zerogui.exe"'
    lines = (
        f"{program} encode -t 1 100111 | {program} decode -k 6 -t 1 -i - > bits.txt",
        f"{program} {_TRACE} > trace.txt",
    )
    (user.home / "trial.bat").write_text("\n".join(lines), encoding="ascii", newline="\r\n")
    command = user.command("cmd", "/c", "trial.bat")
    subprocess.run(command, input=b"", capture_output=True, timeout=300, check=False)
    bits, trace = ((user.home / name).read_text("utf-8") for name in ("bits.txt", "trace.txt"))
    require(bits.split() == ["100111"], f"The pipe gave {bits!r}.")
    require("σ" in trace, f"The file holds {trace!r}.")
    passed("cmd pipes encode into decode, and σ reaches a file")
