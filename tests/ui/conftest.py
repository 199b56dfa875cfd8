import pytest

from zerogui.scenario.scenario import worked_example
from zerogui.ui.document import Document
from zerogui.ui.jobs import Workers
from zerogui.ui.page import Workbench
from zerogui.ui.theme.look import Look
from zerogui.ui.theme.style import dress


@pytest.fixture
def bench(qapp):
    """A workbench with no window: a scenario that a page opens lands in `bench.document`."""
    workers = Workers()
    document = Document(worked_example(), workers)
    yield Workbench(Look("Light", workers), workers, document, document.edit)
    workers.close(patience=30)


@pytest.fixture
def show_page(qtbot, bench):
    """Shows a page by itself, as large as it is in a window of 1024×768."""

    def show(kind):
        page = kind(bench)
        qtbot.addWidget(page)
        dress(page, bench.look)
        page.resize(1024, 700)
        page.show()
        qtbot.waitExposed(page)
        qtbot.waitUntil(lambda: not bench.workers.busy, timeout=60_000)
        return page

    return show
