"""The window's pictures for a web page: for a wide screen, and where it helps for a phone."""

from collections.abc import Iterable
from dataclasses import replace

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from zerogui.drawing.channel import close_up_picture, panels_picture
from zerogui.explain.spoken import scene_text, word_text
from zerogui.explain.word_picture import WordPicture
from zerogui.export.article import SceneFigure
from zerogui.export.web.slides import Drawing, Svg
from zerogui.lab.messages import Message
from zerogui.picture.room import Room
from zerogui.picture.shapes import Picture
from zerogui.reports.channel.close_up import CloseUp
from zerogui.reports.channel.panels import Panel
from zerogui.ui.export.figures import laid_out
from zerogui.ui.export.inline_svg import inline_svg
from zerogui.ui.export.typesetting import PaperLook
from zerogui.ui.widgets.brush import Brush
from zerogui.ui.widgets.figure import Figure
from zerogui.ui.widgets.painter import PicturePainter
from zerogui.ui.widgets.stage.painting import SceneLayout, lay_out, stacked_layout
from zerogui.ui.widgets.word.painting import WordPainter
from zerogui.ui.widgets.word.ruler import GUTTER_EMS, fitted_ruler

_WORD_EMS, _GUIDED_EMS, _NARROW_EMS = 92, 72, 34  # the widest words
_LADDER_EMS, _SHORTEST_EMS = 64, 28  # the narrowest, with a ladder and without
_BIT_EMS = 2.5
_PANEL_EMS, _CLOSE_UP_EMS = 16, (72, 10.5)
_STAGE_EMS = (64, 26)
_BUCKET_EMS = 4.6  # enough for a factor on each zero
_MOST_BUCKETS = 10  # that a phone gives so much room


class Illustrator:
    """Draws with the window's own painters. No widget is used, so any thread may make one."""

    def __init__(self, beside_a_guide: bool = False) -> None:
        """A lesson's pictures have less room."""
        self._word_ems = _GUIDED_EMS if beside_a_guide else _WORD_EMS
        self.look = PaperLook()
        # A colour is named by its value, and two whites of the light theme differ in the dark.
        self.look.colours = replace(self.look.colours, on_accent="#fffffe")

    def word(self, picture: WordPicture) -> Drawing:
        """A short word is drawn narrower, and so is shown larger."""
        needed = GUTTER_EMS + 1 + _BIT_EMS * picture.alignment.columns
        least = _LADDER_EMS if picture.rungs or picture.decoded else _SHORTEST_EMS
        wide = min(max(needed, least), self._word_ems)
        widths = dict.fromkeys((wide, min(wide, _NARROW_EMS)))
        return Drawing(word_text(picture), *(self._word(picture, ems) for ems in widths))

    def scene(self, picture: SceneFigure) -> Drawing:
        scene, em = picture.scene, self.look.em
        least = scene.picture.width + 0.5
        if scene.buckets is None:
            layout = stacked_layout(scene, least * em, em)
            return Drawing(scene_text(scene), self._scene(picture, layout))
        stage = QRectF(0, 0, _STAGE_EMS[0] * em, _STAGE_EMS[1] * em)  # the same for every step
        buckets = _BUCKET_EMS * len(scene.buckets) if len(scene.buckets) <= _MOST_BUCKETS else 0
        phone = stacked_layout(scene, max(least, buckets, _NARROW_EMS) * em, em)
        return Drawing(
            scene_text(scene),
            self._scene(picture, lay_out(scene, stage, em), stage.height()),
            self._scene(picture, phone),
        )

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

    def _scene(self, picture: SceneFigure, layout: SceneLayout, height: float = 0) -> Svg:
        figure, cells = laid_out(picture, self.look, layout), picture.scene.picture.cells
        links = [(layout.box_of(cell), cell.step + 1) for cell in cells if cell.step is not None]
        return self.svg(replace(figure, height=height or figure.height), links)

    def _word(self, picture: WordPicture, ems: float) -> Svg:
        """As in the window, a long word is seen whole, with a lens on the place in play."""
        look, width = self.look, ems * self.look.em
        capacity = fitted_ruler(picture, width, look.em, 0).capacity
        offset = round(_focus(picture, capacity) - capacity / 2)
        ruler = fitted_ruler(picture, width, look.em, offset)
        height = sum(picture.bands.values()) * look.em
        return self.svg(
            Figure(width, height, lambda to: WordPainter(Brush(to, look), picture, ruler).paint())
        )


def _focus(picture: WordPicture, capacity: float) -> float:
    """The column for the middle of the lens. Of too many in play, an error stands for all."""
    alignment = picture.alignment
    errors = sorted(alignment.inserted + alignment.deleted)
    if picture.marks is None:
        return errors[0] if errors else 0
    columns = picture.columns_of(picture.marks.centre)
    if columns.size <= capacity:
        return columns.start + columns.size / 2
    inside = [column for column in errors if column in columns]
    if not inside:
        return columns.start + capacity / 2
    together = [column for column in inside if column - inside[0] < capacity - 2]
    return (together[0] + together[-1] + 1) / 2
