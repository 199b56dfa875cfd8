"""The parts of the window that a stop can show."""

from enum import Enum


class Panel(Enum):
    """What a stop may show of the Decode page, and from RATE on, of the others."""

    WORD = "word"
    PARTS = "parts"  # their names and colours in the word
    LADDER = "ladder"  # with the marks that the step makes in the word
    DECODED = "decoded"
    STAGE = "stage"
    VERDICT = "verdict"
    DESIGN = "design"
    TOOLS = "tools"  # the buttons under the word
    STEPS = "steps"  # the stepping buttons and the timeline
    NARRATION = "narration"
    LISTING = "listing"
    RATE = "rate"
    CLOSE_UP = "close-up"
    COUNTS = "counts"
    SIMULATION = "simulation"
    CANDIDATES = "candidates"
    AGAINST_K = "against k"
    AGAINST_T = "against t"
    MAP = "map"
    CLASSES = "classes"
    TABLE = "table"
    ELSEWHERE = "elsewhere"
    BUCKETS = "buckets"
    JOINED = "joined"
