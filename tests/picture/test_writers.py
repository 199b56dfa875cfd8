"""The SVG and TikZ writers draw what Qt paints, as other programs render them."""

import io
import subprocess

import numpy as np
import pytest
from PIL import Image

from tests import browser
from tests.printed import AWKWARD, needs_tools, text_of
from zerogui.export.tex_text import tex
from zerogui.picture import styles
from zerogui.picture.colours import LIGHT, tint
from zerogui.picture.shapes import Bars, Cell, Line, Picture, Raster
from zerogui.picture.svg import svg_of
from zerogui.picture.tikz import definitions, tikz_of
from zerogui.ui.export.files import figure_of

pytestmark = pytest.mark.usefixtures("qapp")

RED, BLUE = b"\xff\0\0", b"\0\0\xff"
SHAPES = (
    Cell(0, 0, 300, 30, AWKWARD, styles.CURRENT, 13),
    Cell(0, 40, 60, 40, "σ̃₁", styles.DELETED, 20, struck=True),
    Cell(70, 40, 60, 40, style=styles.Style(fill=tint("accent", 0.4))),
    Line(((140, 80), (170, 40), (200, 80)), "good", 2, fill="good_fill", size=13),
    Bars(((210, 50, 20, 30), (240, 40, 20, 40)), "bad"),
    Raster(0, 90, 300, 30, ((RED + BLUE) * 25, (BLUE + RED) * 25) * 2 + ((RED + BLUE) * 25,)),
)
PICTURE = Picture(300, 120, SHAPES)


def patches(image):
    """The mean colour of each square of 10 by 10."""
    return np.array(image.convert("RGB").resize((30, 12), Image.Resampling.BOX), dtype=float)


def without_margin(image):
    margin = 13 * image.width / 326
    return image.crop((margin, margin, image.width - margin, image.height - margin))


def assert_as_painted(image):
    painted = without_margin(Image.open(io.BytesIO(figure_of(PICTURE, ".png", ""))))
    difference = np.abs(patches(image) - patches(painted))
    assert difference[3:].max() < 45
    assert difference[:3].mean() < 12  # the letters, which in LaTeX have another typeface


@needs_tools
def test_tikz(tmp_path):
    (tmp_path / "a.tex").write_text(
        r"\documentclass{article}\usepackage[T1]{fontenc}\usepackage{lmodern,amssymb,tikz}"
        r"\usepackage[papersize={400bp,200bp},margin=0pt]{geometry}\pagestyle{empty}"
        f"{definitions(LIGHT.by_name)}\\begin{{document}}\\noindent{tikz_of(PICTURE, tex)}"
        r"\end{document}"
    )
    assert AWKWARD in text_of(tmp_path / "a.tex")
    png = subprocess.check_output(["pdftoppm", "-r", "384", "-png", tmp_path / "a.pdf"])
    assert_as_painted(Image.open(io.BytesIO(png)).crop((0, 0, 1200, 480)))


@browser.needs_chromium
def test_svg_with_square_pixels_and_without_our_font(tmp_path):
    (tmp_path / "a.svg").write_bytes(figure_of(PICTURE, ".svg", ""))
    inline = svg_of(PICTURE, LIGHT.by_name)
    (tmp_path / "a.html").write_text(
        f'<meta charset="utf-8"><body style="margin:0"><img src="a.svg"><br>{inline}', "utf-8"
    )
    with browser.chromium() as driver:
        driver.get((tmp_path / "a.html").as_uri())
        saved, shown = (
            Image.open(io.BytesIO(driver.find_element("tag name", tag).screenshot_as_png))
            for tag in ("img", "svg")
        )
    assert_as_painted(without_margin(saved))
    row = [shown.convert("RGB").getpixel((x, 95)) for x in range(2, 302)]
    assert row == ([tuple(RED)] * 6 + [tuple(BLUE)] * 6) * 25
