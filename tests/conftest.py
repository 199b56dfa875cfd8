import os
import signal

import pytest
from hypothesis import settings

from zerogui.assets import resource

collect_ignore = ["benchmarks", "live_page"]  # they need their peers installed, or a build

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
if os.name == "nt":  # there the offscreen platform knows no fonts, and warns
    os.environ.setdefault("QT_QPA_FONTDIR", str(resource("fonts")))

# A shell's background job ignores Ctrl+C, and so would the programs that the tests interrupt.
signal.signal(signal.SIGINT, signal.default_int_handler)

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def _own_settings(monkeypatch, tmp_path):
    """No test may read or change the settings of whoever runs it."""
    monkeypatch.setenv("ZEROGUI_SETTINGS", str(tmp_path / "config"))


def pytest_addoption(parser):
    parser.addoption("--walk", type=int, default=400, help="actions in the window's random walk")
