"""Chromium, for the exported web pages. It opens local files only."""

import json
import os
import shutil
from contextlib import contextmanager

import pytest
from selenium import webdriver

needs_chromium = pytest.mark.skipif(
    not (shutil.which("chromium") and shutil.which("chromedriver")),
    reason="needs chromium and chromedriver",
)
DESKTOP, PHONE = (1366, 768), (360, 740)
_FLAGS = (
    *("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"),
    *("--disable-background-networking", "--disable-component-update", "--disable-dev-shm-usage"),
    "--host-resolver-rules=MAP * ~NOTFOUND",
)


@contextmanager
def chromium():
    browser, program = shutil.which("chromium"), shutil.which("chromedriver")
    assert browser is not None
    assert program is not None  # Selenium would try to download one
    options = webdriver.ChromeOptions()
    options.binary_location = browser
    as_root = hasattr(os, "geteuid") and os.geteuid() == 0  # then it starts only with no sandbox
    for flag in (*_FLAGS, *(["--no-sandbox"] if as_root else [])):
        options.add_argument(flag)
    options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
    with webdriver.Chrome(options, webdriver.ChromeService(program)) as driver:
        yield driver


def visit(driver, path, size=DESKTOP, address="", theme="light"):
    screen = {"width": size[0], "height": size[1], "deviceScaleFactor": 1, "mobile": False}
    driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", screen)
    scheme = {"name": "prefers-color-scheme", "value": theme}
    driver.execute_cdp_cmd("Emulation.setEmulatedMedia", {"features": [scheme]})
    driver.get("about:blank")
    for log in ("browser", "performance"):
        driver.get_log(log)
    driver.get(path.as_uri() + address)


def shown(driver, selector):
    """The first such element that can be seen."""
    visible = "return [...document.querySelectorAll(arguments[0])].find(e => e.checkVisibility())"
    return driver.execute_script(visible, selector)


def text_in(driver, selector):
    words = "return arguments[0].innerText ?? arguments[0].textContent"
    return " ".join(driver.execute_script(words, shown(driver, selector)).split())


def requests_of(driver):
    """Every address that the page has asked for, but for the data that it holds itself."""
    events = (json.loads(entry["message"])["message"] for entry in driver.get_log("performance"))
    asked = (each["params"] for each in events if each["method"] == "Network.requestWillBeSent")
    return [url for each in asked if not (url := each["request"]["url"]).startswith("data:")]
