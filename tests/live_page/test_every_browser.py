"""The built page, opened from file:// in Chromium, Firefox and WebKitGTK."""

import json
from dataclasses import replace
from pathlib import Path

from selenium.webdriver import Keys

from tests.browser import click, follow, layout_faults, press, settle, shown, text_in
from zerogui.codes.design import Design
from zerogui.export.web.opening import packed_case
from zerogui.scenario.run import run_of
from zerogui.scenario.scenario import Scenario, worked_example
from zerogui.trace.address import address_of

VECTORS = Path(__file__).parents[1] / "data" / "vectors.jsonl"
# Each call to a driver is slow, and a browser takes only so many changes of address in a minute.
READ_EACH = """const [links, done] = arguments, page = document.getElementById("page");
(async () => {
  const found = [], control = document.body.appendChild(document.createElement("button"));
  page.hidden = true; // to save laying it out
  for (const link of links) {
    await new Promise((answered) => {
      const watcher = new MutationObserver(() => {
        if (!page.hasAttribute("aria-busy")) answered(watcher.disconnect());
      });
      watcher.observe(page, {attributeFilter: ["aria-busy"]});
      control.dataset.do = JSON.stringify({do: "navigate", address: link.slice(1)});
      control.click();
    });
    const texts = [...page.querySelectorAll(".problem, .verdict, .told p")];
    found.push(texts.map((each) => each.textContent).join("|"));
  }
  control.remove();
  page.hidden = false;
  return found;
})().then(done, (error) => done(String(error)));"""


def link_to(scenario):
    """To its last step."""
    run = run_of(scenario)
    last = address_of(run.cursor(scenario).end())
    return f"#case={packed_case(replace(scenario, step=last), run.received)}"


def test_it_encodes_and_decodes_the_vectors(each_browser):
    """A codeword, given with its information, has no errors only if the page encodes alike."""
    links, wanted = [], []
    for vector in map(json.loads, VECTORS.read_text(encoding="utf-8").splitlines()):
        design = Design(**vector["design"])
        links.append(link_to(Scenario(design, vector["data"], vector["codeword"])))
        wanted.append("✓ No errors")
        for case in vector["decodes"]:
            links.append(link_to(Scenario(design, None, case["received"])))
            wanted.append(f"information: {case['decoded']}|" if case["decoded"] else "! Detected")
    found = []
    for start in range(0, len(links), 20):
        found += each_browser.execute_async_script(READ_EACH, links[start : start + 20])
    assert len(found) > 300
    assert [pair for pair in zip(wanted, found, strict=True) if pair[0] not in f"{pair[1]}|"] == []


def test_a_click_and_a_key_edit_the_word(each_browser):
    follow(each_browser, link_to(worked_example()))
    assert "Corrected: 2 errors" in text_in(each_browser, ".verdict")
    click(each_browser, ".word .gap")
    assert "Detected, not corrected" in text_in(each_browser, ".verdict")
    press(each_browser, "-")
    assert "Corrected: 2 errors" in text_in(each_browser, ".verdict")
    assert layout_faults(each_browser) == []


def test_a_task_is_checked_by_the_decoder_and_counted(each_browser):
    follow(each_browser, "#lesson=limits&stop=4")
    assert text_in(each_browser, ".guide h2") == "Fool the decoder"
    click(each_browser, ".large", "+ 0")
    assert text_in(each_browser, ".reply").startswith("Not yet: with 1 error")
    shown(each_browser, ".edit input").send_keys(Keys.UP, Keys.TAB)
    settle(each_browser)
    click(each_browser, ".large", "− 0")
    click(each_browser, ".large", "− 0")
    assert text_in(each_browser, ".reply").startswith("✓ Solved.")
    assert "another codeword" in text_in(each_browser, ".verdict")
    click(each_browser, ".home")
    assert "1 of" in shown(each_browser, ".tile", "Too many errors").text
