"""What Orca says when real keys are pressed."""

import pytest

from tests.reference import EXAMPLE_RECEIVED
from tests.ui.listener import listening, why_not

# The program, with a key that goes straight to each view. Other tests show that Tab reaches them.
PROGRAM = """
import sys, zerogui.cli
from PySide6.QtGui import QShortcut
from PySide6.QtWidgets import QWidget
from zerogui.ui.shell.window import Window

def go(window, page, name):
    views = window.show_page(page).findChildren(QWidget)
    next(v for v in views if v.isVisible() and v.accessibleName().startswith(name)).setFocus()

def shown(window, event):
    for letter, place in zip("abcdefghij", sys.argv[1:]):
        QShortcut(f"Ctrl+Alt+{letter}", window, lambda place=place: go(window, *place.split("/")))

Window.showEvent = shown
zerogui.cli.main([])
"""
VIEWS = {
    "The word": "Decode",
    "The stage": "Decode",
    "The listing": "Decode",
    "The narration": "Decode",
    "The timeline": "Decode",
    "Step forward": "Decode",
    "The four panels": "Channel",
    "Table III": "Designs",
    "The two words": "Metric",
}


@pytest.fixture
def orca(tmp_path):
    if reason := why_not():
        pytest.skip(reason)
    places = (f"{page}/{name}" for name, page in VIEWS.items())
    with listening(tmp_path, "-c", PROGRAM, *places) as listener:
        listener.wait_for("Step 1 of 16")
        yield listener


def enter(orca, name, until):
    said = orca.press(f"ctrl+alt+{'abcdefghij'[list(VIEWS).index(name)]}", until)
    assert name in said
    return said


def test_the_worked_example_by_ear(orca):
    said = enter(orca, "The word", "Sent, 34 bits")
    assert "1 insertion and 1 deletion. Inserted at bit 5. Deleted before bit 11." in said
    assert f"Received, 34 bits: {' '.join(EXAMPLE_RECEIVED)}." in said
    assert orca.press("Right", "bit 2") == "1, bit 2 of 34, in information X₂."
    assert "Detected, not corrected" in orca.press("0", "3 errors")
    assert "Corrected: 2 errors" in orca.press("BackSpace", "always corrected")
    for _ in range(2):
        orca.press("1", "Ones cannot be edited")

    enter(orca, "The stage", "δ = 34 − 34 = 0")
    assert orca.press("Right", "Bucket 2") == "Bucket 2 has 3 zeros; it was sent with 2."
    enter(orca, "The listing", "Current line")
    assert orca.press("Down", "S1.1") == "S1.1 give up if |δ| > t."
    orca.press("b", "Breakpoint")
    enter(orca, "The narration", "A codeword has 34 bits")

    assert "<" not in enter(orca, "Step forward", "PgDown")
    assert orca.press("space", "at most 2 errors").count("at most 2 errors") == 1
    enter(orca, "The timeline", "Step 2 of 16")
    orca.press("Right", "key index")
    assert orca.press("Right", "Z₂ = 0 1 0 0 0 1").startswith("Step 4 of 16.")
    orca.press("End", "Corrected: 2 errors")

    enter(orca, "The four panels", "of 80 rows right")
    orca.press("Down", "Reed-Solomon:")
    enter(orca, "Table III", "k = 16, t = 2")
    orca.press("Down", "k = 18, t = 2")
    enter(orca, "The two words", "X, ")
    orca.press("End", "End of the word")
