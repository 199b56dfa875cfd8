from dataclasses import replace

import pytest
from PIL import Image, ImageOps
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QColor, QDropEvent, QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QMessageBox

from tests.ui.hands import LEFT, PLAIN, choose, click, press, settle
from tests.ui.legibility import faults_in
from zerogui.lab.messages import text_message
from zerogui.lab.noise import Noise
from zerogui.lab.outcome import Outcome
from zerogui.lab.transmission import Setup, transmit
from zerogui.picture.shapes import Target
from zerogui.reports.channel.parts import ChannelPart
from zerogui.ui.channel.pictures import read_message
from zerogui.ui.channel.text_dialog import TextDialog


@pytest.fixture
def page(window):
    assert window.decode.isVisible()
    press(window, "Ctrl+2")
    settle(window)
    return window.pages.page("Channel")


def drop(window, page, path):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(path)])
    page.dropEvent(QDropEvent(QPointF(), Qt.CopyAction, data, LEFT, PLAIN))
    settle(window)


def click_row(window, page, row):
    click(page.panels, page.panels.box_of(Target("row", row)).center().toPoint())
    settle(window)


def test_the_tabs_and_the_menus_share_one_row_at_1024_pixels(window):
    tabs, menus = window.header.tabs, window.header.menus
    assert tabs.geometry().right() < menus.geometry().left()
    assert all(bar.width() >= bar.sizeHint().width() for bar in (tabs, menus))


def test_the_result_catches_up_with_the_slider(window, page):
    for _ in range(3):
        QTest.keyClick(page.controls.slider, Qt.Key.Key_Right)
    assert page.controls.rate.text() == "One slip in 500 bits"
    settle(window)
    assert page.result == transmit(Setup(page.setup.message, one_in=500))


@pytest.mark.parametrize("channel", ["0-error", "Sticky", "Bit-flip"])
def test_a_click_opens_the_same_decode(window, page, channel):
    choose(page.controls.source, "Text")
    choose(page.controls.channel, channel)
    QTest.keyClick(page.controls.slider, Qt.Key.Key_PageUp)
    settle(window)
    rows = page.result.this_code.rows
    examples = {row.outcome: number for number, row in enumerate(rows)}
    assert Outcome.DETECTED in examples
    for outcome, number in examples.items():
        window.show_page("Channel")
        click_row(window, page, number)
        run = window.bench.document.run
        assert window.decode.isVisible()
        assert (run.received, run.outcome) == (rows[number].arrival.word, outcome)


def test_a_text_that_is_too_long_stays_in_its_dialog(window, page):
    choose(page.controls.source, "Text")
    click(page.controls.own)
    dialog = window.findChild(TextDialog)
    dialog.field.setPlainText("word " * 999)
    click(dialog.send)
    assert dialog.isVisible()
    assert "too long" in dialog.problem.text()
    dialog.field.setPlainText("<b>Hello</b>")
    click(dialog.send)
    settle(window)
    assert [row.strip() for row in page.panels.panels[0].rows] == [b"<b>Hello</b>"]


@pytest.mark.parametrize(
    ("name", "size", "rows"),
    [("wide.png", (640, 320), 32), ("tall.bmp", (3, 900), 64), ("line@2x.png", (900, 1), 1)],
)
def test_a_dropped_picture_is_sent(window, page, tmp_path, name, size, rows):
    image = QImage(*size, QImage.Format.Format_RGB32)
    image.fill(QColor(10, 20, 30))
    image.save(str(tmp_path / name))
    drop(window, page, tmp_path / name)
    assert page.result.setup.message.rows == (bytes([10, 20, 30]) * 64,) * rows


def test_a_dropped_text_file_is_sent_as_text(window, page, tmp_path):
    (tmp_path / "note.txt").write_text("Grüße\r\nfrom 0101", "utf-16")
    drop(window, page, tmp_path / "note.txt")
    assert page.result.setup.message == text_message("Grüße\nfrom 0101")


def test_a_phones_photograph_is_read(qapp, tmp_path):
    Image.new("L", (8160, 6144), 200).save(tmp_path / "photo.jpg")
    assert read_message(tmp_path / "photo.jpg").rows == (bytes([200]) * 3 * 64,) * 48


@pytest.mark.parametrize("suffix", [".png", ".webp", ".jpg"])
@pytest.mark.parametrize("orientation", range(1, 9))
def test_a_picture_is_turned_as_its_exif_says(qapp, tmp_path, suffix, orientation):
    image, exif, path = Image.new("L", (64, 64)), Image.Exif(), tmp_path / f"photo{suffix}"
    image.paste(255, (0, 0, 32, 16))
    exif[0x112] = orientation
    image.save(path, exif=exif, lossless=True)
    with Image.open(path) as stored:
        upright = ImageOps.exif_transpose(stored).convert("RGB").tobytes()
    assert [v > 127 for v in b"".join(read_message(path).rows)] == [v > 127 for v in upright]


def test_a_bad_picture_is_refused_and_the_old_one_stays(window, page, tmp_path):
    (tmp_path / "words.png").write_text("no picture")
    huge = QImage(8000, 8000, QImage.Format.Format_Mono)
    huge.fill(0)
    huge.save(str(tmp_path / "huge.png"))
    page.grab().save(str(tmp_path / "cut.bmp"), "png")
    (tmp_path / "cut.bmp").write_bytes((tmp_path / "cut.bmp").read_bytes()[:4000])
    before = page.setup
    for name, cause in (
        ("words.png", "is not a PNG"),
        ("huge.png", "8,000 × 8,000"),
        ("cut.bmp", "damaged"),
        ("absent.png", "Cannot read"),
        ("", "not a file"),
    ):
        drop(window, page, tmp_path / name)
        (box,) = (box for box in window.findChildren(QMessageBox) if box.isVisible())
        assert cause in box.text()
        box.accept()
    assert page.setup == before


def test_a_lesson_sets_the_page_and_hides_its_controls(window, page):
    setup = Setup(text_message("One slip shifts everything"), Noise.STICKY, 70, t=2, seed=5)
    page.show_setup(setup, parts=[ChannelPart.RATE])
    settle(window)
    controls = page.controls
    assert page.result == transmit(setup)
    assert controls.slider.isVisible()
    assert not any(w.isVisible() for w in (controls.t, controls.own, page.close_up, page.moral))
    click_row(window, page, 0)
    assert page.isVisible()
    page.show_setup(setup, parts=[])
    assert not controls.isVisible()
    page.show_setup(setup)
    assert (controls.t.value(), controls.channel.currentText()) == (2, "Sticky channel")
    assert controls.t.isVisible()


@pytest.mark.parametrize("noise", Noise)
def test_the_longest_captions_fit(window, page, noise):
    page.show_setup(replace(page.setup, noise=noise, one_in=50, t=16, seed=1000))
    settle(window)
    assert list(faults_in(window)) == []
