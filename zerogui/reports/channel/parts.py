"""The parts of the Channel page that a lesson may hide."""

from enum import Enum


class ChannelPart(Enum):
    """The four panels are always shown."""

    SOURCE = "source"  # picture or text, and the user's own
    CHANNEL = "channel"
    RATE = "rate"
    T = "t"
    SEED = "seed"
    CLOSE_UP = "close-up"
    MORAL = "moral"  # the sentences at the foot
    DECODE = "decode"  # a click on a row opens it on the Decode page
