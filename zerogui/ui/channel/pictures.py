"""Between picture files, the rows of a message, and images to paint."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QImage, QImageReader, QPainter

from zerogui.errors import InputError
from zerogui.lab.messages import (
    PICTURE_ROWS,
    PICTURE_WIDTH,
    PIXEL_BYTES,
    Message,
    picture_message,
)
from zerogui.words.files import cause_of

FILE_FILTER = "Pictures (*.png *.jpg *.jpeg *.gif *.bmp *.webp);;All files (*)"
MOST_MEGAPIXELS = 50
_FORMATS = (b"png", b"jpeg", b"gif", b"bmp", b"webp")  # packaging keeps the plugins for these
_ENLARGED = 8  # times, so that a viewer that smooths an image leaves its pixels square


def read_picture(path: Path) -> Message:
    """Scaled to the width of a row, on white. A tall picture loses its top and bottom."""
    image = _image_in(path)
    height = min(image.height(), max(image.width() * PICTURE_ROWS // PICTURE_WIDTH, 1))
    if height < image.height():
        image = image.copy(QRect(0, (image.height() - height) // 2, image.width(), height))
    rows = max(round(PICTURE_WIDTH * height / image.width()), 1)
    any_shape, smooth = (
        Qt.AspectRatioMode.IgnoreAspectRatio,
        Qt.TransformationMode.SmoothTransformation,
    )
    small = image.scaled(PICTURE_WIDTH, rows, any_shape, smooth)
    small.setDevicePixelRatio(1)  # Qt reads a name like photo@2x.png as half the size
    flat = QImage(small.size(), QImage.Format.Format_RGB888)
    flat.fill(Qt.GlobalColor.white)
    with QPainter(flat) as painter:
        painter.drawImage(0, 0, small)
    return picture_message(bytes(flat.constBits()))


def image_of(rows: Sequence[bytes], enlarged: int = _ENLARGED) -> QImage:
    """The rows of a picture, enlarged."""
    pixels, width = b"".join(rows), len(rows[0]) // PIXEL_BYTES
    image = QImage(pixels, width, len(rows), len(rows[0]), QImage.Format.Format_RGB888)
    return image.convertToFormat(QImage.Format.Format_RGB32).scaled(image.size() * enlarged)


def _image_in(path: Path) -> QImage:
    try:
        if path.exists() and not path.is_file():
            raise InputError(f"{path.name} is not a file. Choose one picture.")
        path.open("rb").close()  # Qt does not say why a file cannot be opened
    except OSError as error:
        raise InputError(f"Cannot read {path}: {cause_of(error)}.") from error

    reader = QImageReader(str(path))
    reader.setDecideFormatFromContent(True)
    reader.setAutoTransform(True)  # a camera may store a picture on its side
    if reader.format().data() not in _FORMATS:
        raise InputError(f"{path.name} is not a PNG, JPEG, GIF, BMP or WebP picture.")
    width, height = reader.size().width(), reader.size().height()
    if width * height > MOST_MEGAPIXELS * 10**6:
        raise InputError(
            f"{path.name} is too large: {width:,} × {height:,} pixels. The limit is "
            f"{MOST_MEGAPIXELS} million pixels."
        )
    image = reader.read()
    if image.isNull():
        raise InputError(f"{path.name} cannot be read. It is damaged, or needs too much memory.")
    return image
