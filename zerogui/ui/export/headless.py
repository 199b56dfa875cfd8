"""Exports from the command line. Qt is imported only after the check that it can work."""

import os

from zerogui.export.article import Article
from zerogui.ui import preflight


def rendered(article: Article, suffix: str, as_picture: bool = False) -> bytes:
    preflight.check_qt()
    from PySide6.QtWidgets import QApplication

    from zerogui.ui.export import printing

    if QApplication.instance() is None:
        # Windows needs no display, and there the offscreen platform has none of the system's fonts.
        platform = "windows" if os.name == "nt" else "offscreen"
        QApplication(["zerogui", "-platform", platform])  # PySide keeps it alive
    if as_picture:
        return printing.picture_of(article, suffix)
    return printing.document_of(article, suffix)
