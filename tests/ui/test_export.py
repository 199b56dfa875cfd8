import csv
import io
import re
from xml.etree import ElementTree

import numpy as np
import pytest
from PySide6.QtCore import QByteArray
from PySide6.QtGui import QAction, QContextMenuEvent, QGuiApplication, QImage, QPainter
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QApplication, QMenu

from tests.printed import AWKWARD, needs_tools, text_of
from tests.reference import EXAMPLE_DATA, EXAMPLE_SENT, TABLE_III
from tests.ui.hands import click, every_page, go, press, settle, type_into
from zerogui.codes.design import Design
from zerogui.explain.table import table_of
from zerogui.export.csv_table import csv_of
from zerogui.export.tex_table import latex_of_table
from zerogui.lessons.file import course
from zerogui.picture.room import Room
from zerogui.scenario.scenario import Scenario
from zerogui.ui.export import exporter
from zerogui.ui.export.exporter import views_in
from zerogui.ui.export.files import figure_of
from zerogui.ui.export.worksheet_dialog import WorksheetDialog
from zerogui.ui.widgets.table_view import TableView


@pytest.fixture
def folder(monkeypatch, tmp_path):
    """The file dialog accepts the name that it proposes."""
    monkeypatch.setattr(exporter, "ask_where_to_save", lambda *asked: tmp_path / asked[2].name)
    return tmp_path


def right_click(window, view, entry):
    where = view.visibleRegion().boundingRect().center()
    event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, where, view.mapToGlobal(where))
    QApplication.sendEvent(view, event)
    popup = QApplication.activePopupWidget()
    (wanted,) = (each for each in popup.actions() if each.text() == entry)
    click(popup, popup.actionGeometry(wanted).center())
    window.exports.finish()


def greys(image):
    small = image.smoothScaled(200, 100).convertToFormat(QImage.Format.Format_Grayscale8)
    return np.array(small.constBits(), dtype=float)


def test_every_figure_is_the_same_picture_as_svg_and_as_png(window):
    window.bench.document.edit(Scenario(Design(6, 1, "I"), "010011"))
    seen = []
    for page in every_page(window):
        for view in (view for view in views_in(window) if not isinstance(view, TableView)):
            picture = view.exported(Room(858))
            assert not any("click" in cell.text.lower() for cell in picture.cells)
            png, svg = (
                QImage.fromData(figure_of(picture, ".png", "")),
                figure_of(picture, ".svg", ""),
            )
            assert b"<text" not in svg  # so it needs no font
            drawn = QImage(png.size(), png.format())
            with QPainter(drawn) as painter:
                QSvgRenderer(QByteArray(svg)).render(painter)
            likeness = np.corrcoef(greys(png), greys(drawn))[0, 1]
            assert likeness > 0.9, (page, view.accessibleName())
            seen.append(page)
    assert len(set(seen)) == 8


def test_a_right_click_saves_the_buckets_and_copies_a_table(window, folder):
    right_click(window, window.decode.stage.view.viewport(), "Save as SVG…")
    (saved,) = folder.glob("*.svg")
    assert ElementTree.parse(saved).getroot().tag.endswith("svg")
    go(window, "t2/S4.2/S3.2.euclid")
    window.decode.inspector.show_tab("Working")
    right_click(window, window.decode.inspector.table.viewport(), "Copy as CSV")
    assert "1,9 + 15z,8 + z,8 + 2z" in QGuiApplication.clipboard().text().splitlines()
    QGuiApplication.clipboard().clear()


def test_table_iii_is_a_table_as_well_as_a_picture(window, folder):
    page = window.show_page("Designs")
    settle(window)
    right_click(window, page.heat_map, "Save as CSV…")
    rows = csv.DictReader((folder / "table-iii.csv").read_text("utf-8-sig").splitlines())
    saved = {row["k \\ t"]: row for row in rows}
    assert all(saved[cell["k"]][cell["t"]] == cell["r"] for cell in TABLE_III)


@needs_tools
def test_the_menu_makes_a_handout_and_a_worksheet(window, folder):
    press(window, "Ctrl+P")
    window.exports.exporter.ask_for_worksheet()
    dialog = window.findChild(WorksheetDialog)
    type_into(dialog.count, 2)
    window.exports.finish()
    assert "Bucket 4 is named" in text_of(folder / "handout.pdf")
    assert "Exercise 2" in text_of(folder / "worksheet.pdf")
    assert "Answer key" in text_of(folder / "worksheet-key.pdf")


@needs_tools
def test_information_typed_as_a_word_to_decode_is_remarked_on(window):
    dialog = WorksheetDialog(window, window.bench.document.scenario.design)
    dialog.words.setText(f"{'01' * 17} {EXAMPLE_DATA}")
    assert dialog.remark.text().endswith("gives up at once on word 2.")
    assert dialog.save.isEnabled()


def test_the_menu_cuts_a_handout_and_takes_own_words(window, folder):
    (entry,) = (each for each in window.findChildren(QAction) if "Key steps as PDF" in each.text())
    entry.trigger()
    window.exports.exporter.ask_for_worksheet()
    dialog = window.findChild(WorksheetDialog)
    dialog.ask.setCurrentIndex(dialog.ask.findData("encode"))
    dialog.count.setValue(0)
    dialog.words.setText("0101")
    assert (dialog.save.isEnabled(), "needs 16" in dialog.remark.text()) == (False, True)
    dialog.words.setText(EXAMPLE_DATA)
    click(dialog.save)
    window.exports.finish()
    assert "The key steps of the decode" in text_of(folder / "handout.pdf")
    assert f"The codeword is {EXAMPLE_SENT}" in text_of(folder / "worksheet-key.pdf")
    assert "Exercise 2" not in text_of(folder / "worksheet.pdf")


def test_the_menu_makes_a_web_page(window, folder):
    (entry,) = (each for each in window.findChildren(QAction) if "we&b page" in each.text())
    entry.trigger()
    window.exports.finish()
    assert (folder / "decode.html").read_text("utf-8").count("<section") == 46


def test_the_menu_makes_a_web_page_of_a_lesson(window, folder):
    (menu,) = (each for each in window.findChildren(QMenu) if "A lesson as" in each.title())
    menu.aboutToShow.emit()
    menu.actions()[1].trigger()
    window.exports.finish()
    outline = course()[1]
    page = (folder / f"{outline.path.stem}.html").read_text("utf-8")
    assert len(set(re.findall(r"Stop (\d+) of", page))) == outline.length


@needs_tools
def test_a_tables_cells_stay_text(tmp_path):
    table = table_of("", ("a", "b"), [(AWKWARD, '=1+"2"')])
    assert list(csv.reader(io.StringIO(csv_of(table))))[1] == [AWKWARD, '\'=1+"2"']
    preamble = r"\usepackage[T1]{fontenc}\usepackage{lmodern,amssymb,array,booktabs,graphicx}"
    body = f"\\begin{{document}}\\noindent\n{latex_of_table(table)}\\end{{document}}"
    (tmp_path / "a.tex").write_text(rf"\documentclass{{article}}{preamble}{body}")
    assert AWKWARD in text_of(tmp_path / "a.tex")
