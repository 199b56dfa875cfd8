"""A user's file as the rows of a message."""

import mmap
import re
import struct
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QMimeDatabase, QRect, Qt
from PySide6.QtGui import QImage, QImageReader, QPainter, QTransform

from zerogui.errors import InputError
from zerogui.lab.messages import (
    PICTURE_ROWS,
    PICTURE_WIDTH,
    Message,
    picture_message,
    text_message,
)
from zerogui.words.files import cause_of, read_bytes, text_of

FILE_FILTER = "Pictures (*.png *.jpg *.jpeg *.gif *.bmp *.webp);;All files (*)"
MOST_MEGAPIXELS, MOST_JPEG_MEGAPIXELS = 60, 250  # only a JPEG can be scaled while it is read
_FORMATS = (b"png", b"jpeg", b"gif", b"bmp", b"webp")  # packaging keeps the plugins for these

_ENOUGH_PIXELS = 1000  # along the shorter side
_EXIF = re.compile(rb"(?:eXIf|EXIF....)(?:Exif\0\0)?(?=II\*\0|MM\0\*)", re.DOTALL)  # PNG, WebP
_ORIENTATION_TAG = 0x112
# For each orientation of EXIF: what becomes of the x axis, and of the y axis.
_UPRIGHT = {
    2: (-1, 0, 0, 1), 3: (-1, 0, 0, -1), 4: (1, 0, 0, -1), 5: (0, 1, 1, 0),
    6: (0, 1, -1, 0), 7: (0, -1, -1, 0), 8: (0, -1, 1, 0),
}  # fmt: skip


def read_message(path: Path) -> Message | str:
    """The picture in a file, or else its text, if the page can hold that."""
    try:
        if path.exists() and not path.is_file():
            raise InputError(f"{path.name} is not a file. Choose one picture.")
        path.open("rb").close()  # Qt does not say why a file cannot be opened
    except OSError as error:
        raise InputError(f"Cannot read {path}: {cause_of(error)}.") from error
    reader = QImageReader(str(path))
    reader.setDecideFormatFromContent(True)
    if reader.format().data() in _FORMATS:
        return _message_of(_image_in(reader, path))
    if QMimeDatabase().mimeTypeForFile(str(path)).name().startswith("text/"):
        text = text_of(read_bytes(path), path.name).text
        text_message(text)
        return text
    raise InputError(f"{path.name} is not a PNG, JPEG, GIF, BMP or WebP picture, nor plain text.")


def _message_of(image: QImage) -> Message:
    """Scaled to the width of a row, on white. A tall picture loses its top and bottom."""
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


def _image_in(reader: QImageReader, path: Path) -> QImage:
    size, is_jpeg = reader.size(), reader.format().data() == b"jpeg"
    most = MOST_JPEG_MEGAPIXELS if is_jpeg else MOST_MEGAPIXELS
    if size.width() * size.height() > most * 10**6:
        raise InputError(
            f"{path.name} is too large: {size.width():,} × {size.height():,} pixels. The limit is "
            f"{most} million pixels."
        )
    if is_jpeg and (times := min(size.width(), size.height()) // _ENOUGH_PIXELS) > 1:
        reader.setScaledSize(size / times)
    reader.setAutoTransform(is_jpeg)  # a camera may store a picture on its side
    image = reader.read()
    if image.isNull():
        raise InputError(f"{path.name} cannot be read. It is damaged, or needs too much memory.")
    axes = None if is_jpeg else _UPRIGHT.get(_orientation_in(path))
    return image.transformed(QTransform(*axes, 0, 0)) if axes else image


def _orientation_in(path: Path) -> int:
    """Qt reads it only from a JPEG. EXIF is a TIFF header, and a list of entries of 12 bytes."""
    with (
        suppress(OSError, ValueError, struct.error),
        path.open("rb") as stream,
        mmap.mmap(stream.fileno(), 0, access=mmap.ACCESS_READ) as content,
    ):
        start = next((found.end() for found in _EXIF.finditer(content)), len(content))
        order = "<" if content[start : start + 2] == b"II" else ">"
        start += struct.unpack_from(f"{order}I", content, start + 4)[0]
        for entry in range(struct.unpack_from(f"{order}H", content, start)[0]):
            tag, value = struct.unpack_from(f"{order}H6xH", content, start + 2 + 12 * entry)
            if tag == _ORIENTATION_TAG:
                return int(value)
    return 1
