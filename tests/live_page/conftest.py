"""These tests use the built page. packaging/try_page.py installs the browsers and runs them."""

from pathlib import Path

import pytest

from tests import browser
from zerogui.version import __version__


@pytest.fixture(scope="session")
def page():
    path = Path(__file__).parents[2] / "dist" / f"zerogui-{__version__}.html"
    assert path.exists(), "Run packaging/build --page first."
    return path


@pytest.fixture(scope="module", params=["chromium", "firefox", "webkit"])
def each_browser(request, page):
    """With the page started."""
    with getattr(browser, request.param)() as driver:
        driver.set_script_timeout(4 * browser.PATIENCE)
        browser.visit(driver, page)
        yield driver


@pytest.fixture(scope="module")
def chromium():
    with browser.chromium() as driver:
        yield driver
