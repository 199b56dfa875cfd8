"""The window's pictures for a web page: for a wide screen, and where it helps for a phone."""

from collections.abc import Iterable
from dataclasses import replace

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from zerogui.drawing.channel import close_up_picture, panels_picture
from zerogui.drawing.stage import scene_picture
from zerogui.drawing.word import word_picture
from zerogui.explain.word_picture import WordPicture
from zerogui.export.article import SceneFigure
from zerogui.export.web.slides import Drawing, Svg
from zerogui.lab.messages import Message
from zerogui.picture.room import Room, phone
from zerogui.picture.shapes import Picture
from zerogui.reports.channel.close_up import CloseUp
from zerogui.reports.channel.panels import Panel
from zerogui.ui.export.figures import painted
from zerogui.ui.export.inline_svg import inline_svg
from zerogui.ui.export.typesetting import PaperLook
from zerogui.ui.widgets.figure import Figure
from zerogui.ui.widgets.painter import PicturePainter

_WORD_EMS, _GUIDED_EMS = 92, 72  # the widest words
_PANEL_EMS, _CLOSE_UP_EMS = 16, (72, 10.5)
_STAGE_EMS = 64


class Illustrator:
    """Draws with the window's own painters. No widget is used, so any thread may make one."""

    def __init__(self, beside_a_guide: bool = False) -> None:
        """A lesson's pictures have less room."""
        self._word_ems = _GUIDED_EMS if beside_a_guide else _WORD_EMS
        self.look = PaperLook()
        # A colour is named by its value, and two whites of the light theme differ in the dark.
        self.look.colours = replace(self.look.colours, on_accent="#fffffe")

    def word(self, picture: WordPicture) -> Drawing:
        rooms = Room(self._word_ems * self.look.em), phone()
        return self._drawing([word_picture(picture, room) for room in rooms])

    def scene(self, picture: SceneFigure) -> Drawing:
        rooms = Room(_STAGE_EMS * self.look.em), phone()
        return self._drawing([scene_picture(picture.scene, room, False) for room in rooms])

    def panel(self, message: Message, panel: Panel, row: int | None) -> Drawing:
        """One of the Channel page's four, with a pointer at `row`."""
        return self._drawn(panels_picture(message, [panel], Room(_PANEL_EMS * self.look.em), row))

    def close_up(self, row: CloseUp) -> Drawing:
        return self._drawn(close_up_picture(row, Room(_CLOSE_UP_EMS[0] * self.look.em)))

    def _drawn(self, picture: Picture) -> Drawing:
        def paint(painter: QPainter) -> None:
            PicturePainter(painter, self.look.colours).paint(picture)

        return Drawing(picture.spoken, self.svg(Figure(picture.width, picture.height, paint)))

    def svg(self, figure: Figure, links: Iterable[tuple[QRectF, int]] = ()) -> Svg:
        """`figure` must paint with `look`."""
        return inline_svg(figure, self.look.colours.by_name, links)

    def _drawing(self, pictures: list[Picture]) -> Drawing:
        def svg(picture: Picture) -> Svg:
            steps = ((cell, cell.target) for cell in picture.cells if cell.target)
            links = [(QRectF(*c[:4]), to.value + 1) for c, to in steps if to.kind == "step"]
            return self.svg(painted(picture, self.look), links)

        return Drawing(pictures[0].spoken, *map(svg, pictures))
