"""Chromium, Firefox and WebKitGTK, for the web pages. They open local files only."""

import json
import os
import shutil
import subprocess
import warnings
from contextlib import contextmanager
from pathlib import Path

import pytest
from selenium import webdriver
from selenium.webdriver import ActionChains
from selenium.webdriver.support.wait import WebDriverWait

needs_chromium = pytest.mark.skipif(
    not (shutil.which("chromium") and shutil.which("chromedriver")),
    reason="needs chromium and chromedriver",
)
DESKTOP, PHONE = (1366, 650), (390, 740)
PATIENCE = 180  # seconds; only a failure takes this long
_FLAGS = (
    *("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"),
    *("--disable-background-networking", "--disable-component-update", "--disable-dev-shm-usage"),
    "--host-resolver-rules=MAP * ~NOTFOUND",
)
_FIREFOX_QUIET = {
    "network.dns.disabled": True,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "dom.push.connection.enabled": False,
    "media.gmp-manager.updateEnabled": False,
    "services.settings.server": "data:,",
}
os.environ["SE_OFFLINE"] = "true"  # Selenium must download no driver


def _program(name):
    path = shutil.which(name)
    assert path, f"{name} is not on PATH"
    return path


@contextmanager
def chromium():
    options = webdriver.ChromeOptions()
    options.binary_location = _program("chromium")
    as_root = hasattr(os, "geteuid") and os.geteuid() == 0  # then it starts only with no sandbox
    for flag in (*_FLAGS, *(["--no-sandbox"] if as_root else [])):
        options.add_argument(flag)
    options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
    with webdriver.Chrome(options, webdriver.ChromeService(_program("chromedriver"))) as driver:
        yield driver


@contextmanager
def firefox():
    options = webdriver.FirefoxOptions()
    options.binary_location = _program("firefox-esr")
    options.add_argument("--headless")
    for name, value in _FIREFOX_QUIET.items():
        options.set_preference(name, value)
    with webdriver.Firefox(options, webdriver.FirefoxService(_program("geckodriver"))) as driver:
        yield driver


@contextmanager
def webkit():
    """Its MiniBrowser has no headless mode, so it gets a screen of its own."""
    options = webdriver.WebKitGTKOptions()
    options.binary_location = str(next(Path("/usr/lib").glob("*/webkit2gtk-*/MiniBrowser")))
    options.add_argument("--automation")
    command = ["Xvfb", "-screen", "0", "1400x900x24", "-displayfd", "1"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as screen:
        try:
            settings = {"DISPLAY": f":{int(screen.stdout.readline())}", "NO_AT_BRIDGE": "1"}
            settings |= {"WEBKIT_DISABLE_COMPOSITING_MODE": "1"}  # there is no graphics card
            service = webdriver.WebKitGTKService(
                _program("WebKitWebDriver"), env=os.environ | settings
            )
            with warnings.catch_warnings():  # Selenium calls itself in a way that it deprecates
                warnings.filterwarnings("ignore", "setting remote_server_addr")
                driver = webdriver.WebKitGTK(options, service)
            driver.command_executor.client_config.timeout = 5 * PATIENCE  # it has none
            with driver:
                yield driver
        finally:
            screen.terminate()


def visit(driver, path, size=DESKTOP, address="", theme="light", wait=True):
    """Only Chromium can be made as small as a phone, or be given a theme."""
    if isinstance(driver, webdriver.Chrome):
        screen = {"width": size[0], "height": size[1], "deviceScaleFactor": 1, "mobile": False}
        driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", screen)
        driver.execute_cdp_cmd("Emulation.setTouchEmulationEnabled", {"enabled": size[0] < 500})
        driver.execute_cdp_cmd("Emulation.setScrollbarsHidden", {"hidden": size[0] < 500})
        scheme = {"name": "prefers-color-scheme", "value": theme}
        driver.execute_cdp_cmd("Emulation.setEmulatedMedia", {"features": [scheme]})
        driver.get("about:blank")
        for log in ("browser", "performance"):
            driver.get_log(log)
    else:
        driver.set_window_size(*size)
        driver.get("about:blank")
    driver.get(path.as_uri() + address)
    if wait:
        settle(driver)


def until(condition):
    """What `condition` returns, once that is true."""
    return WebDriverWait(None, PATIENCE, 0.02).until(lambda _: condition())


def settle(driver):
    """Waits until the page has answered all that it was asked."""
    state = """const state = document.body.dataset.state;
    return (state === "unable" || !document.querySelector("[aria-busy]")) && state"""
    assert until(lambda: driver.execute_script(state)) == "ready"


def follow(driver, address):
    """As a link to the open page does."""
    change = """const [address, done] = arguments;
    if (location.hash === address) return done();
    addEventListener("hashchange", () => done(), {once: true});
    location.hash = address;"""
    driver.execute_async_script(change, address)
    settle(driver)


def shown(driver, selector, text=""):
    """The first such element that can be seen, and that holds `text`."""
    visible = """return [...document.querySelectorAll(arguments[0])]
    .find(each => each.checkVisibility() && each.textContent.includes(arguments[1]))"""
    return driver.execute_script(visible, selector, text)


def click(driver, selector, text=""):
    element = shown(driver, selector, text)
    assert element, f"There is no {selector} with “{text}”"
    driver.execute_script("arguments[0].scrollIntoView({block: 'center'})", element)
    ActionChains(driver, duration=0).click(element).perform()
    settle(driver)


def press(driver, *keys):
    for key in keys:
        ActionChains(driver).send_keys(key).perform()
        settle(driver)


def text_in(driver, selector):
    words = "return arguments[0].innerText ?? arguments[0].textContent"
    return " ".join(driver.execute_script(words, shown(driver, selector)).split())


def layout_faults(driver):
    """What a reader would find cut off, too small, or out of reach."""
    return driver.execute_script(
        """const faults = [], root = document.documentElement;
        const page = document.getElementById("page");
        if (root.scrollWidth > root.clientWidth) faults.push("the page scrolls sideways");
        for (const svg of page.querySelectorAll("figure svg")) {
          if (!svg.checkVisibility()) continue;
          const box = svg.getBoundingClientRect(), room = svg.closest("figure").clientWidth;
          if (box.width > room + 1) faults.push(`a picture of ${box.width} px in ${room} px`);
          for (const text of svg.querySelectorAll("text")) {
            const size = parseFloat(getComputedStyle(text).fontSize) * svg.getScreenCTM().a;
            if (size < 11.9) faults.push(`${text.textContent} at ${size} px`);
          }
        }
        const bar = page.querySelector("nav")?.getBoundingClientRect();
        if (bar && bar.bottom > innerHeight + 1) faults.push("the buttons are below the fold");
        return faults;"""
    )


def requests_of(driver):
    """Every address that the page has asked for, but for the data that it holds itself."""
    events = (json.loads(entry["message"])["message"] for entry in driver.get_log("performance"))
    asked = (each["params"] for each in events if each["method"] == "Network.requestWillBeSent")
    return [url for each in asked if not (url := each["request"]["url"]).startswith("data:")]
