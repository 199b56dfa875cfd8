"""The live page in Chromium. Run `packaging/build --page` first."""

import statistics
import sys
import tempfile
from functools import partial
from pathlib import Path

from tests import browser
from tests.benchmarks.measure import medians, seconds, within
from tests.benchmarks.window import actions, showing
from zerogui.export.web.live import LivePage, runtime
from zerogui.export.web.opening import packed_case

sys.path.append(str(Path(__file__).parents[2] / "packaging"))

# Python and nothing else, which gives the page an empty frame.
BARE = b"""class page:
    def answer(intent):
        return '{"html": "<p></p>", "address": ""}'
"""
EDIT = """const done = arguments[1], page = document.getElementById("page");
const start = performance.now(), watcher = new MutationObserver(() => {
  if (page.hasAttribute("aria-busy")) return;
  watcher.disconnect();
  const painted = () => done((performance.now() - start) / 1000);
  requestAnimationFrame(() => setTimeout(painted));
});
watcher.observe(page, {attributeFilter: ["aria-busy"]});
document.body.dispatchEvent(new KeyboardEvent("keydown", {key: arguments[0], bubbles: true}));"""


def bare_page(folder):
    from release.page import PYODIDE, PYODIDE_FILES, packed

    files = {name: (PYODIDE / name).read_bytes() for name in (*PYODIDE_FILES, "python_stdlib.zip")}
    path = Path(folder, "bare.html")
    path.write_text(
        LivePage(path.parent).copy() + runtime(packed(files | {"start.py": BARE}), ""), "utf-8"
    )
    return path


def live_page():
    from release.page import PAGE

    with tempfile.TemporaryDirectory() as folder, browser.chromium() as driver:
        starts = (partial(browser.visit, driver, path) for path in (PAGE, bare_page(folder)))
        yield within("Start of the live page / of Pyodide alone", *medians(*starts, rounds=5), 2)
        with showing(64, 4) as window:
            document, edit = window.bench.document, actions(window)["edit"]
            link = f"#case={packed_case(document.scenario, document.run.received)}"
            browser.visit(driver, PAGE, (1366, 768), link)
            turns = [(driver.execute_async_script(EDIT, key), seconds(edit)) for key in "+-" * 30]
    times = map(statistics.median, zip(*turns, strict=True))
    yield within("One edit in the live page, k = 64, t = 4 / in the window", *times, 3)


GROUPS = (live_page,)
