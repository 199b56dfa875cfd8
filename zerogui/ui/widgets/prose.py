"""A few sentences in which symbols explain themselves and buckets can be pointed at."""

import html
import re

from PySide6.QtCore import QEvent, QSize, Qt, QUrl, Signal
from PySide6.QtGui import (
    QColor,
    QFocusEvent,
    QFont,
    QKeyEvent,
    QResizeEvent,
    QTextCharFormat,
    QTextDocument,
)
from PySide6.QtWidgets import QTextBrowser, QTextEdit

from zerogui.explain.glossary import GLOSSARY, symbols_in
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets import speech

_BUCKET = re.compile(r"([Bb]ucket \d+)")
_SHORT_SUM = re.compile(r"(?<![+−·] )(?<!\S)\S+( [+−·] \S+){1,2}(?!\S| [+−·])|\(mod \S+")


class Prose(QTextBrowser):
    """Takes plain text only, and escapes all of it."""

    pointed = Signal(int)  # the bucket named under the pointer, or 0

    def __init__(self, look: Look, name: str, ems: float = 1.08) -> None:
        self._look, self._ems = look, ems
        self._sizes: tuple[int, int] | None = None
        self._paragraphs: tuple[tuple[str, str], ...] = ()
        super().__init__(openLinks=False)
        self.setAccessibleName(name)
        self.setTextInteractionFlags(
            Qt.TextInteractionFlag.TextSelectableByMouse
            | Qt.TextInteractionFlag.LinksAccessibleByMouse
        )
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.document().setDocumentMargin(0)
        self.highlighted.connect(self._point)
        look.changed.connect(self._write)

    def set_paragraphs(self, *paragraphs: tuple[str, str]) -> None:
        """Each is a text, and the name of its colour in the theme."""
        if paragraphs != self._paragraphs:
            self._paragraphs = paragraphs
            self._write()

    @property
    def texts(self) -> list[str]:
        return [text for text, _ in self._paragraphs]

    def fit_between(self, smallest: int, largest: int) -> None:
        """From now on use the largest type, in pixels, in which all the text is in view."""
        if (smallest, largest) != self._sizes:
            self._sizes = smallest, largest
            self._write()

    def light(self, bucket: int | None) -> None:
        fill = QTextCharFormat()
        fill.setBackground(QColor(self._look.colours.accent_fill))
        selection = QTextEdit.ExtraSelection()
        selection.format = fill
        whole = QTextDocument.FindFlag.FindWholeWords
        selection.cursor = self.document().find(f"bucket {bucket}", 0, whole)
        self.setExtraSelections([] if selection.cursor.isNull() else [selection])

    def minimumSizeHint(self) -> QSize:
        return QSize(self._look.pixels(12), self._look.pixels(2.8))

    def sizeHint(self) -> QSize:
        return self.minimumSizeHint()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if (
            event.type() == QEvent.Type.FontChange and self._paragraphs
        ):  # Qt has just reset the size
            self._choose_size()

    def focusInEvent(self, event: QFocusEvent) -> None:
        """By itself Orca reads only the name."""
        super().focusInEvent(event)
        speech.announce(self, *self.texts)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._choose_size()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Left, Qt.Key.Key_Right, Qt.Key.Key_Space):
            event.ignore()  # these step
        else:
            super().keyPressEvent(event)

    def _write(self) -> None:
        gap, blocks = self._look.pixels(self._ems) // 3, []
        for text, colour_name in self._paragraphs:
            colour = getattr(self._look.colours, colour_name)
            style = f"color: {colour}; margin: 0 0 {gap}px 0"
            blocks.append(f'<p style="{style}">{_marked_up(text, colour)}</p>')
        self.setHtml("".join(blocks))
        self._choose_size()

    def _choose_size(self) -> None:
        document, font = self.document(), QFont(self._look.font(self._ems))
        smallest, largest = self._sizes or (font.pixelSize(),) * 2
        for size in range(largest, smallest - 1, -1):
            font.setPixelSize(size)
            if document.defaultFont() != font:
                document.setDefaultFont(font)
            if size == smallest or document.size().height() <= self.height():
                break

    def _point(self, link: QUrl) -> None:
        self.pointed.emit(int(link.fragment() or 0))


def _marked_up(text: str, colour: str) -> str:
    unbroken = _SHORT_SUM.sub(lambda found: found[0].replace(" ", "\xa0"), text)
    pieces = _BUCKET.split(unbroken.replace(" = ", "\xa0=\xa0").replace("σ/", "σ/\u2060"))
    pieces[::2] = map(_with_meanings, pieces[::2])
    style = f"color: {colour}; text-decoration: none; font-weight: 600"
    pieces[1::2] = (f'<a href="#{n[7:]}" style="{style}">{n}</a>' for n in pieces[1::2])
    return "".join(pieces).replace("\n", "<br>")


def _with_meanings(text: str) -> str:
    pieces, copied = [], 0
    for symbol in symbols_in(text):
        meaning = html.escape(GLOSSARY[symbol[0]])
        pieces.append(html.escape(text[copied : symbol.start()]))
        pieces.append(f'<span title="{meaning}">{symbol[0]}</span>')
        copied = symbol.end()
    return "".join(pieces) + html.escape(text[copied:])
