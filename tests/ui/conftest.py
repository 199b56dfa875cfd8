import pytest

from zerogui.session.session import Session
from zerogui.ui.jobs import Workers
from zerogui.ui.page import Workbench
from zerogui.ui.shell.window import Window
from zerogui.ui.theme.look import Look
from zerogui.ui.theme.style import dress


@pytest.fixture
def bench(qapp):
    """A workbench with no window: a scenario that a page opens lands in `bench.document`."""
    workers = Workers()
    session = Session(runner=workers.job())
    yield Workbench(Look("Light", workers), workers, session, session.document.edit, None, None)
    workers.close(30)


@pytest.fixture
def window(qtbot, tmp_path):
    """The whole window at 1024×768. It closes without asking to save."""
    window = Window(tmp_path / "state")
    qtbot.addWidget(window, before_close_func=_leave_quietly)
    window.bench.look.motion = False
    window.resize(1024, 768)
    window.show()
    window.activateWindow()
    qtbot.waitUntil(window.isActiveWindow)
    return window


def _leave_quietly(window):
    window.bench.workers.close(30)
    window.files.may_leave = lambda: True


@pytest.fixture
def settle(qtbot, bench):
    return lambda: qtbot.waitUntil(lambda: not bench.workers.busy, timeout=60_000)


@pytest.fixture
def show_page(qtbot, bench, settle):
    """Shows a page by itself, as large as it is in a window of 1024×768."""

    def show(kind):
        page = kind(bench)
        qtbot.addWidget(page)
        dress(page, bench.look)
        page.resize(1024, 700)
        page.show()
        qtbot.waitExposed(page)
        settle()
        return page

    return show
