"""The controls above the panels."""

from collections.abc import Collection
from dataclasses import replace

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QSlider, QWidget

from zerogui.lab.transmission import LARGEST_T, Setup
from zerogui.picture.font import text_width
from zerogui.reports.channel.panels import CHANNEL_NAMES, rate_text
from zerogui.reports.channel.parts import ChannelPart
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.controls import (
    STRETCH,
    Card,
    button,
    caption,
    combo_box,
    guarded,
    label,
    named,
    row,
    spin_box,
)

_STEPS = (80, 60, 50, 40, 30, 25, 20, 15, 12, 10)
RATES = (0, 10_000, *(step * scale for scale in (100, 10) for step in _STEPS), 80, 60, 50)


class ControlBar(Card):
    """Shows a setup, and reports each change that the user makes to it."""

    changed = Signal(object)  # the new Setup
    source_chosen = Signal(bool)  # whether it is the text
    own_wanted = Signal()

    def __init__(self, look: Look, setup: Setup) -> None:
        super().__init__()
        self._look, self._setup = look, setup
        self.source = combo_box("What to send", [("Picture", False), ("Text", True)])
        self.own = button("Use my own…", self.own_wanted.emit, tip="Or drop a picture on the page")
        self.channel = combo_box("The channel", [(n, way) for way, n in CHANNEL_NAMES.items()])
        self.rate = label()
        slider = guarded(QSlider(Qt.Orientation.Horizontal))
        self.slider = named(slider, "How often the channel errs")
        self.slider.setRange(0, len(RATES) - 1)
        self.slider.setPageStep(3)
        self.t = spin_box("Slips that this code mends in a row, t", 1, LARGEST_T)
        self.again = button("Send again", self._send_again, tip="With the next seed")
        self._parts: dict[ChannelPart, list[QWidget]] = {
            ChannelPart.SOURCE: [self.source, self.own],
            ChannelPart.CHANNEL: [self.channel],
            ChannelPart.RATE: [self.slider, self.rate],
            ChannelPart.T: [caption("t", self.t), self.t],
            ChannelPart.SEED: [self.again],
        }
        *first, last = (widget for part in self._parts.values() for widget in part)
        line = row(*first, STRETCH, last)
        line.setStretchFactor(self.slider, 4)
        self.body.addLayout(line)

        self.source.currentIndexChanged.connect(self._choose_source)
        self.channel.currentIndexChanged.connect(self._choose_channel)
        self.slider.valueChanged.connect(self._choose_rate)
        self.t.valueChanged.connect(self._choose_t)
        look.changed.connect(self._fit)
        self._fit()

    def show_setup(self, setup: Setup) -> None:
        """A rate between two stops of the slider is kept until the slider is moved."""
        self._setup = setup
        stop = min(range(len(RATES)), key=lambda index: abs(RATES[index] - setup.one_in))
        with QSignalBlocker(self):
            self.source.setCurrentIndex(int(setup.message.is_text))
            self.channel.setCurrentIndex(list(CHANNEL_NAMES).index(setup.noise))
            self.slider.setValue(stop)
            self.t.setValue(setup.t)
        self.rate.setText(rate_text(setup))
        self.slider.setAccessibleDescription(rate_text(setup))

    def show_parts(self, parts: Collection[ChannelPart]) -> None:
        """Hide the other controls, and the whole bar if none is left."""
        for part, widgets in self._parts.items():
            for widget in widgets:
                widget.setVisible(part in parts)
        self.setVisible(any(part in parts for part in self._parts))

    def _choose_source(self) -> None:
        self.source_chosen.emit(self.source.currentData())

    def _choose_channel(self) -> None:
        self.changed.emit(replace(self._setup, noise=self.channel.currentData()))

    def _choose_rate(self, stop: int) -> None:
        self.changed.emit(replace(self._setup, one_in=RATES[stop]))

    def _choose_t(self, t: int) -> None:
        self.changed.emit(replace(self._setup, t=t))

    def _send_again(self) -> None:
        self.changed.emit(replace(self._setup, seed=self._setup.seed + 1))

    def _fit(self) -> None:
        """The label keeps one width, so that nothing moves while the slider does."""
        look = self._look
        self.rate.setFixedWidth(round(look.em * text_width("One slip in 10,000 bits")) + look.em)
        self.slider.setMinimumWidth(look.pixels(5))
        self.slider.setMaximumWidth(look.pixels(26))
