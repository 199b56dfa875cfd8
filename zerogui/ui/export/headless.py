"""Exports from the command line. Qt is imported only after the check that it can work."""

import os

from zerogui.export.article import Article
from zerogui.export.typesetting import sheet_of
from zerogui.ui import preflight


def start_qt() -> None:
    """After this, any module of `ui.export` can be imported and used."""
    preflight.check_qt()
    from PySide6.QtWidgets import QApplication

    if QApplication.instance() is None:
        # Windows needs no display, and there the offscreen platform has none of the system's fonts.
        platform = "windows" if os.name == "nt" else "offscreen"
        QApplication(["zerogui", "-platform", platform])  # PySide keeps it alive


def rendered(article: Article, suffix: str, as_picture: bool = False) -> bytes:
    """A handout or a worksheet, or with `as_picture` the article as one picture."""
    start_qt()
    from zerogui.ui.export import files

    if as_picture:
        return files.figure_of(sheet_of(article), suffix, article.title or "A step in zerogui")
    return files.document_of(article, suffix)
