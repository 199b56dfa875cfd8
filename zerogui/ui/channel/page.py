"""Why these codes exist: one message, one channel, three receivers."""

from collections.abc import Collection
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtGui import QDragEnterEvent, QDragMoveEvent, QDropEvent, QResizeEvent
from PySide6.QtWidgets import QFileDialog, QSizePolicy

from zerogui.drawing.channel import close_up_picture, panels_height
from zerogui.lab.messages import SAMPLE_TEXT, Message, sample_picture, text_message
from zerogui.lab.transmission import (
    USUAL_FOR_PICTURE,
    USUAL_FOR_TEXT,
    Setup,
    Transmission,
    transmit,
)
from zerogui.picture.room import Room
from zerogui.picture.shapes import Target
from zerogui.reports.channel.close_up import clearest_row, close_up
from zerogui.reports.channel.panels import MORALS, panels_before, panels_of, table_of_counts
from zerogui.reports.channel.parts import ChannelPart
from zerogui.scenario.sample import row_scenario
from zerogui.ui.channel.control_bar import ControlBar
from zerogui.ui.channel.panels import Panels
from zerogui.ui.channel.pictures import FILE_FILTER, read_message
from zerogui.ui.channel.text_dialog import TextDialog
from zerogui.ui.page import Page, Workbench
from zerogui.ui.shell.file_kinds import OWN_SUFFIXES
from zerogui.ui.widgets.controls import GAP, column, label
from zerogui.ui.widgets.dialogs import complain
from zerogui.ui.widgets.drops import accept_file
from zerogui.ui.widgets.picture_view import PictureView

_HINT = "Click a row to watch this code decode it."
_ROOMY_EMS = 44  # in a lower page, the close-up gives way to the panels


class ChannelPage(Page):
    """`result` follows `setup`, a moment later."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.setup = Setup(sample_picture())
        self.result: Transmission | None = None
        self._picture, self._text = self.setup.message, SAMPLE_TEXT
        self._parts: Collection[ChannelPart] = tuple(ChannelPart)
        self._row: int | None = None  # the one that the user pointed at
        self._send_job, self._read_job = bench.workers.job(), bench.workers.job()
        self._send_job.refused.connect(partial(complain, self))
        self._read_job.refused.connect(partial(complain, self))

        self.controls = ControlBar(bench.look, self.setup)
        self.panels = Panels(bench.look, self._picture)
        self.close_up = PictureView(bench.look, "One row, close up", (54, 10))
        self.moral = label(wrap=True)
        self.moral.setIndent(GAP)
        rows = column(self.controls, self.panels, self.close_up, self.moral, margin=GAP)
        rows.setStretchFactor(self.panels, 1000)  # the close-up gets what they cannot use
        rows.setStretchFactor(self.close_up, 1)
        self.controls.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        rows.addStretch(0)  # for when a lesson hides the close-up
        self.setLayout(rows)
        self.setAcceptDrops(True)

        self.controls.changed.connect(self._change)
        self.controls.source_chosen.connect(self._choose_source)
        self.controls.own_wanted.connect(self._ask_for_own)
        self.panels.pointed.connect(self._point_at)
        self.panels.chosen.connect(self._open_row)
        bench.look.changed.connect(self._fit)
        self.panels.set_panels(self._picture, panels_before(self.setup), None)
        self._change(self.setup)

    def show_setup(self, setup: Setup, parts: Collection[ChannelPart] = tuple(ChannelPart)) -> None:
        """Go to that state, with only those parts of the page on show."""
        self._parts, self._row = parts, None
        self._read_job.cancel()
        self._send_job.cancel()
        self.controls.show_parts(parts)
        self._change(setup)
        self._fit()

    def start_over(self) -> None:
        self.show_setup(Setup(sample_picture()))

    def open_picture(self, path: Path) -> None:
        """Read the file on a worker, and send it."""
        self._read_job.start(lambda _: read_message(path), self._use_file)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        self._accept_copy(event)

    def dragMoveEvent(self, event: QDragMoveEvent) -> None:
        self._accept_copy(event)

    def dropEvent(self, event: QDropEvent) -> None:
        if path := self._accept_copy(event):
            self.open_picture(path)

    def _accept_copy(self, event: QDropEvent) -> Path | None:
        """zerogui's own files are left to the window."""
        path = accept_file(event)
        if path and path.suffix.lower() not in OWN_SUFFIXES and ChannelPart.SOURCE in self._parts:
            return path
        event.ignore()
        return None

    def _change(self, setup: Setup) -> None:
        """Work under way is left to finish, or a moving slider would never show a result."""
        self.setup = setup
        self.controls.show_setup(setup)
        hint = f" {_HINT}" if ChannelPart.DECODE in self._parts else ""
        self.moral.setText(MORALS[setup.noise] + hint)
        if not self._send_job.busy:
            self._send()

    def _send(self) -> None:
        setup = self.setup
        self._send_job.start(lambda progress: transmit(setup, progress.checkpoint), self._show)

    def _show(self, result: Transmission) -> None:
        if self.result and self.result.setup.message != result.setup.message:
            self._row = None
        self.result = result
        self.panels.set_panels(result.setup.message, panels_of(result), table_of_counts(result))
        self._show_row()
        if result.setup != self.setup:
            self._send()

    def _point_at(self, row: Target) -> None:
        self._row = row.value
        self._show_row()

    def _show_row(self) -> None:
        if self.result:
            row = clearest_row(self.result) if self._row is None else self._row
            self.panels.set_current(row)
            close = close_up(self.result, row)
            self.close_up.set_drawing(lambda room: close_up_picture(close, room, bool(room.verb)))

    def _open_row(self, row: Target) -> None:
        if self.result and ChannelPart.DECODE in self._parts:
            self.bench.open_scenario(row_scenario(self.result, row.value))

    def _choose_source(self, is_text: bool) -> None:
        self._use(text_message(self._text) if is_text else self._picture)

    def _ask_for_own(self) -> None:
        if self.setup.message.is_text:
            dialog = TextDialog(self, self.bench.look, self._text)
            dialog.chosen.connect(self._use_text)
            dialog.open()
        elif name := QFileDialog.getOpenFileName(self, "Send my own picture", "", FILE_FILTER)[0]:
            self.open_picture(Path(name))

    def _use_text(self, text: str) -> None:
        self._text = text
        self._use(text_message(text))

    def _use_file(self, content: Message | str) -> None:
        if isinstance(content, str):
            self._use_text(content)
        else:
            self._picture = content
            self._use(content)

    def _use(self, message: Message) -> None:
        """Rows of text are much shorter, so each kind of message starts at a rate of its own."""
        setup = replace(self.setup, message=message)
        if message.is_text != self.setup.message.is_text:
            setup = replace(setup, one_in=USUAL_FOR_TEXT if message.is_text else USUAL_FOR_PICTURE)
        self._change(setup)

    def _fit(self) -> None:
        close = ChannelPart.CLOSE_UP in self._parts and self.height() >= self.bench.look.pixels(
            _ROOMY_EMS
        )
        self.close_up.setVisible(close)
        self.moral.setVisible(ChannelPart.MORAL in self._parts)
        full = round(panels_height(Room(self.width() - 2 * GAP, text=self.bench.look.em)))
        if not close and ChannelPart.MORAL in self._parts:
            full = self.height()
        self.panels.setMaximumHeight(max(full, self.panels.minimumSizeHint().height()))
