"""The stops of the lecture as thumbnails, to choose, move, copy and delete."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import (
    QModelIndex,
    QPersistentModelIndex,
    QPoint,
    QRect,
    QSignalBlocker,
    QSize,
    Qt,
)
from PySide6.QtGui import QAction, QColor, QDropEvent, QPainter
from PySide6.QtWidgets import (
    QLineEdit,
    QListWidget,
    QMenu,
    QPushButton,
    QSizePolicy,
    QStyledItemDelegate,
    QStyleOptionViewItem,
)

from zerogui.explain.notation import counted
from zerogui.session.stop_summary import detail_of, name_of
from zerogui.ui.lecture.previews import SLIDE, Previews
from zerogui.ui.page import Workbench
from zerogui.ui.widgets.actions import action, button_for, keys_of
from zerogui.ui.widgets.controls import Card, button, guarded, label, named, row, tooltip
from zerogui.ui.widgets.painter import PicturePainter

Attempt = Callable[[Callable[[], object]], object]  # makes an edit, or says why it cannot be made
_Index = QModelIndex | QPersistentModelIndex
_WIDTH_EMS = 16
_NUMBER_EMS, _NAME_EMS = 1.7, 2.1  # the width beside a thumbnail, and the height under it
_LONGEST_TITLE = 200
_EMPTY = "Set up any page as you want to show it, and add it. Each view becomes a stop."


class StopStrip(Card):
    """The lecture's title, its stops, and the ways to add more."""

    def __init__(
        self,
        bench: Workbench,
        previews: Previews,
        attempt: Attempt,
        add: QAction,
        borrow: Callable[[], object],
        menu: QMenu,
        close: Callable[[], object],
    ) -> None:
        super().__init__()
        self._look, self._lecture = bench.look, bench.session.lecture
        self.title = guarded(named(QLineEdit(maxLength=_LONGEST_TITLE), "The lecture's title"))
        self.put_away = named(button("✕", close, "quiet"), "Close the lecture")
        self.stops, self._empty = StopList(bench, previews, attempt), label(_EMPTY, "muted", True)
        self.add = button_for(add, f"+ Add this view   {keys_of(add)}", "primary")
        self.borrow = button("From a lesson…", borrow, tip="Borrow stops from another lesson")
        self.more = named(QPushButton("More"), "Present the lecture, try it or export it")
        self.more.setProperty("role", "menu")
        self.more.setMenu(menu)
        self.setProperty("role", "compact")
        self.body.setContentsMargins(6, 6, 6, 6)
        self.body.addLayout(row(self.title, self.put_away, gap=2))
        self.body.addWidget(self._empty)
        self.body.addWidget(self.stops, 1)
        self.body.addWidget(self.add)
        self.body.addLayout(row(self.borrow, self.more, gap=4))
        self.title.textEdited.connect(self._lecture.name)
        self._lecture.edited.connect(self._follow)
        bench.look.changed.connect(self.updateGeometry)
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Preferred)
        self._follow()

    def sizeHint(self) -> QSize:
        return QSize(self._look.pixels(_WIDTH_EMS), 0)

    def _follow(self) -> None:
        lesson = self._lecture.lesson
        if self.title.text() != lesson.outline.title:
            self.title.setText(lesson.outline.title)
            self.title.setCursorPosition(0)
        self._empty.setVisible(not lesson.stops)
        self.more.setEnabled(bool(lesson.stops))
        self.stops.setAccessibleName(f"The lecture's {counted(len(lesson.stops), 'stop')}")


class StopList(QListWidget):
    """Its rows only stand for the lecture's stops: a drop moves the stop, and the rows follow."""

    def __init__(self, bench: Workbench, previews: Previews, attempt: Attempt) -> None:
        super().__init__()
        self._previews, self._attempt = previews, attempt
        self._lecture = lecture = bench.session.lecture
        self.setItemDelegate(_Thumbnail(bench, previews, self))
        self.setDragDropMode(QListWidget.DragDropMode.DragDrop)
        self.setDefaultDropAction(Qt.DropAction.CopyAction)  # after a move, Qt would delete a row
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        commands: list[tuple[str, Callable[[], object], str]] = [
            ("Move &up", lambda: lecture.move(lecture.index - 1), "Ctrl+Up"),
            ("Move &down", lambda: lecture.move(lecture.index + 1), "Ctrl+Down"),
            ("&Copy this stop", lecture.duplicate, "Ctrl+D"),
            ("De&lete this stop", lecture.delete, "Del"),
        ]
        for text, edit, key in commands:
            command = action(self, text, partial(attempt, edit), key)
            command.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self.currentRowChanged.connect(lecture.choose)
        self.clicked.connect(lambda index: lecture.choose(index.row()))  # the chosen one, afresh
        lecture.edited.connect(self._follow)
        previews.arrived.connect(self._name_rows)
        self._follow()

    def dropEvent(self, event: QDropEvent) -> None:
        if event.source() is self:
            y, rows = event.position().y(), map(self.item, range(self.count()))
            gap = sum(self.visualItemRect(each).center().y() < y for each in rows)
            self._attempt(lambda: self._lecture.move(gap - (gap > self._lecture.index)))
        self.stopAutoScroll()
        self.setState(QListWidget.State.NoState)
        self.viewport().update()

    def _follow(self) -> None:
        count = len(self._lecture.lesson.stops)
        with QSignalBlocker(self):
            while self.count() > count:
                self.takeItem(count)
            self.addItems([""] * (count - self.count()))
            self.setCurrentRow(self._lecture.index)
        for command in self.actions():
            command.setEnabled(count > 0)
        self._name_rows()

    def _name_rows(self) -> None:
        """For screen readers, and as the tip of a name that is cut short."""
        for at, stop in enumerate(self._lecture.lesson.stops):
            summary = preview.summary if (preview := self._previews.of(stop)) else None
            name = " · ".join(filter(None, (name_of(stop, summary), detail_of(stop, summary))))
            self.item(at).setText(f"{at + 1}. {name}")
            self.item(at).setToolTip(tooltip(name))
        self.viewport().update()


class _Thumbnail(QStyledItemDelegate):
    """Draws a row: the stop's number, its first slide and its name."""

    def __init__(self, bench: Workbench, previews: Previews, view: QListWidget) -> None:
        super().__init__(view)
        self._look, self._lecture = bench.look, bench.session.lecture
        self._previews, self._view = previews, view

    def sizeHint(self, option: QStyleOptionViewItem, index: _Index) -> QSize:
        return QSize(1, self._slide_size.height() + self._look.pixels(_NAME_EMS))

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: _Index) -> None:
        look, colours, at = self._look, self._look.colours, index.row()
        stop, chosen = self._lecture.lesson.stops[at], at == self._lecture.index
        preview, margin = self._previews.of(stop), look.pixels(_NUMBER_EMS)
        summary = preview.summary if preview else None
        box = QRect(option.rect.topLeft() + QPoint(margin, 3), self._slide_size)
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        if preview:
            PicturePainter(painter, colours).paint_small(preview.picture, box.toRectF())
            painter.setBrush(Qt.BrushStyle.NoBrush)
        ink = colours.accent if self._view.hasFocus() else colours.text
        painter.setPen(look.pen(ink, 2.5) if chosen else look.pen(colours.border))
        painter.drawRoundedRect(box, 3, 3)
        painter.setFont(look.font(bold=True))
        painter.setPen(QColor(colours.accent if chosen else colours.muted))
        number = QRect(option.rect.left(), box.top(), margin - 5, look.pixels(1.4))
        painter.drawText(number, Qt.AlignmentFlag.AlignRight, str(at + 1))
        painter.setFont(look.font(0.93))
        line = QRect(box.left(), box.bottom() + 3, box.width(), look.pixels(1.4))
        painter.setPen(QColor(colours.muted))
        detail = painter.drawText(line, Qt.AlignmentFlag.AlignRight, detail_of(stop, summary))
        room = line.width() - detail.width() - look.pixels(0.3)
        name = painter.fontMetrics().elidedText(
            name_of(stop, summary), Qt.TextElideMode.ElideRight, room
        )
        painter.setPen(QColor(colours.text))
        painter.drawText(line, Qt.AlignmentFlag.AlignLeft, name)
        painter.restore()

    @property
    def _slide_size(self) -> QSize:
        """It leaves room for the scroll bar, so that nothing moves when that appears."""
        bar = self._view.verticalScrollBar().sizeHint().width()
        width = self._view.width() - bar - self._look.pixels(_NUMBER_EMS) - 3
        return QSize(width, round(width * SLIDE.height / SLIDE.width))
