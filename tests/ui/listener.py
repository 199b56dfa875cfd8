"""The program and the real Orca, on a screen and a session bus of their own."""

import os
import re
import shutil
import signal
import subprocess
import sys
import time
from contextlib import ExitStack, contextmanager, suppress

TOOLS = ("orca", "Xvfb", "xdotool", "dbus-daemon", "pgrep")
_SAID = re.compile(r"SPEECH OUTPUT: '(.*?)' ?(?:voice=\w+)? ?(?:\{.*|None)?$", re.MULTILINE)
_PATIENCE = 60  # seconds

# Orca reads this file from its folder. It then logs what it would say, and needs no voice.
_CUSTOMIZATIONS = """
import orca.debug, orca.settings
orca.debug.debugLevel = orca.debug.LEVEL_INFO
orca.debug.debugFile = open({log!r}, "w", buffering=1, encoding="utf-8")
orca.settings.speechFactoryModules = []
orca.settings.speechServerFactory = "none"
orca.settings.enableKeyEcho = False
"""


def why_not():
    """Why nothing can listen on this machine, if so."""
    if missing := [tool for tool in TOOLS if not shutil.which(tool)]:
        return f"needs {', '.join(missing)}"
    others = subprocess.run(["pgrep", "-u", str(os.getuid()), "-x", "orca"], check=False)
    return "" if others.returncode else "Orca runs only once for a user, and is running"


class Listener:
    def __init__(self, log, environment):
        self._log, self.environment, self._heard = log, environment, 0

    def xdotool(self, *arguments):
        command = ["xdotool", *arguments]
        return subprocess.check_output(command, env=self.environment, text=True, timeout=_PATIENCE)

    def said(self):
        """Everything since the last key."""
        log = self._log.read_text(encoding="utf-8", errors="replace")
        return " ".join(" ".join(_SAID.findall(log, self._heard)).split())

    def wait_for(self, words):
        deadline = time.monotonic() + _PATIENCE
        while words not in self.said():
            assert time.monotonic() < deadline, f"No {words!r} in {self.said()!r}"
            time.sleep(0.05)
        return self.said()

    def press(self, key, until):
        """What Orca says after the key, once it has said `until`."""
        self._heard = len(self._log.read_text(encoding="utf-8", errors="replace"))
        self.xdotool("key", key)
        return self.wait_for(until)


@contextmanager
def listening(folder, *arguments):
    """Runs Python with those arguments, and gives its window the focus."""
    log = folder / "orca.log"
    log.touch()
    (folder / "orca-customizations.py").write_text(_CUSTOMIZATIONS.format(log=str(log)))
    environment = {
        **{name: os.environ[name] for name in ("PATH", "PYTHONPATH") if name in os.environ},
        **dict.fromkeys(("HOME", "XDG_RUNTIME_DIR"), str(folder)),
        "GSETTINGS_BACKEND": "memory",
        "LANG": "C.UTF-8",
    }
    with ExitStack() as stack:

        def start(*command):
            return stack.enter_context(_running(command, environment))

        screen = start(
            "Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1600x1000x24"
        )
        environment["DISPLAY"] = f":{screen.stdout.readline().strip()}"
        bus = start("dbus-daemon", "--session", "--print-address")
        environment["DBUS_SESSION_BUS_ADDRESS"] = bus.stdout.readline().strip()
        start("orca", "--user-prefs", folder, "--disable", "braille")
        listener = Listener(log, environment)
        listener.wait_for("Screen reader on")
        start(sys.executable, *arguments)
        listener.xdotool("search", "--sync", "--onlyvisible", "--name", "zerogui", "windowfocus")
        yield listener


@contextmanager
def _running(command, environment):
    """In a process group of its own, so that all that it starts ends with it."""
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL, "text": True}
    with subprocess.Popen(command, env=environment, start_new_session=True, **pipes) as process:
        try:
            yield process
        finally:
            os.killpg(process.pid, signal.SIGTERM)
            with suppress(subprocess.TimeoutExpired):
                process.wait(3)
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
