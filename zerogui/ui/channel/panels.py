"""The sent message beside the three that arrive."""

from collections.abc import Sequence

from PySide6.QtCore import Qt

from zerogui.drawing.channel import panels_picture
from zerogui.explain.spoken import Spoken
from zerogui.explain.table import Table
from zerogui.lab.messages import Message
from zerogui.picture.room import Room
from zerogui.picture.shapes import Picture, Target
from zerogui.reports.channel.panels import MessagePanel, spoken_panels
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.picture_view import PictureView


class Panels(PictureView):
    """One row is current in all four. The pointer and the arrow keys choose it."""

    def __init__(self, look: Look, message: Message) -> None:
        super().__init__(look, "The four panels", (54, 17))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.panels: Sequence[MessagePanel] = ()
        self._message = message

    def set_panels(
        self, message: Message, panels: Sequence[MessagePanel], table: Table | None
    ) -> None:
        """`table` holds their counts, for export."""
        self._message, self.panels, self.table = message, panels, table
        self.refresh()

    def set_current(self, row: int) -> None:
        self.current = Target("row", row)
        self.refresh()

    def picture(self, room: Room) -> Picture:
        row = self.current.value if self.current and room.verb else None
        return panels_picture(self._message, self.panels, room, row, cards=bool(room.verb))

    def neighbour(self, right: int, down: int) -> Target | None:
        """A long text turns its page, so the next row need not be on show."""
        if not (self.current and down):
            return None
        return Target("row", min(max(self.current.value + down, 0), len(self._message.rows) - 1))

    def spoken(self) -> Spoken:
        return spoken_panels(self._message, self.panels, self.current and self.current.value)
