"""The one reader of words as people type them and as other programs print them.

Every character is either understood or refused with its line and column. None is skipped.
"""

from zerogui.words.reading.arrays import WordLike, as_word
from zerogui.words.reading.forms import WordForm, bits_of_text
from zerogui.words.reading.inputs import Entry, Reading, at_line, read_each, read_whole
from zerogui.words.reading.source import ReadError, Remedy, StrayLetterError
from zerogui.words.reading.text import read_word

__all__ = [
    "Entry",
    "ReadError",
    "Reading",
    "Remedy",
    "StrayLetterError",
    "WordForm",
    "WordLike",
    "as_word",
    "at_line",
    "bits_of_text",
    "read_each",
    "read_whole",
    "read_word",
]
