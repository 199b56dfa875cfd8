"""Which panels of the Decode page are on show, and how they share its room."""

from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QSizePolicy, QSplitter, QWidget

from zerogui.lessons.panels import Panel
from zerogui.ui.decode.design_bar import DesignBar
from zerogui.ui.decode.stage_card import StageCard
from zerogui.ui.decode.story_card import StoryCard
from zerogui.ui.decode.word_card import WordCard
from zerogui.ui.page import Page
from zerogui.ui.widgets.controls import column

_GAP = 6
_WORD_SHARE, _LOW_WORD_SHARE = 0.31, 0.275  # of the page's height
_STAGE_SHARE = 0.64  # of its width
_STAGE_EMS = 44  # of width, which the narration leaves it if it can
_LISTING_EMS = 29
_NARRATION_EMS = (0.85, 1.25)
_INSPECTOR_EMS = (74, 52)  # in a smaller page the inspector gives way
_CHAIN_EMS = 72  # in a lower page the chain takes the place of the narration too


class Cards(NamedTuple):
    """The panels of the Decode page."""

    design: DesignBar
    word: WordCard
    offer: QWidget
    stage: StageCard
    story: StoryCard
    why: QWidget
    inspector: QWidget
    transport: QWidget


class Arrangement:
    """Lays the cards out. A lesson hides all but `panels`."""

    def __init__(self, page: Page, cards: Cards, inspect: QAction) -> None:
        """`inspect` asks for the inspector where it does not fit beside the narration."""
        self._page, self._look, self._cards, self._inspect = page, page.bench.look, cards, inspect
        self.panels = frozenset(Panel)
        self._side, self._column = (
            QWidget(),
            column(cards.story, cards.why, cards.inspector, gap=_GAP),
        )
        for place, share in ((1, 30), (2, 13), (3, 13)):
            self._column.setStretch(place, share)
        self._side.setLayout(self._column)
        self._lower = QSplitter(
            Qt.Orientation.Horizontal, childrenCollapsible=False, handleWidth=_GAP
        )
        for place, (panel, share) in enumerate(((cards.stage, 16), (self._side, 9))):
            self._lower.addWidget(panel)
            self._lower.setStretchFactor(place, share)
            panel.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self._lower.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self._lower.setSizes([round(10_000 * each) for each in (_STAGE_SHARE, 1 - _STAGE_SHARE)])
        rows = cards.design, cards.word, cards.offer, self._lower, cards.transport
        page.setLayout(column(*rows, margin=_GAP, gap=_GAP))
        for card in (cards.design, cards.word, cards.transport):
            card.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def fit(self) -> None:
        """Size the word and the narration for the room that there is."""
        cards, look, (_, height) = self._cards, self._look, self._room
        share = _WORD_SHARE if height >= _INSPECTOR_EMS[1] else _LOW_WORD_SHARE
        cards.word.fit(look.em * height * share)
        cards.story.prose.fit_between(*map(look.pixels, _NARRATION_EMS))
        self._lower.setMinimumHeight(look.pixels(11))
        self._show_panels()

    def arrange_side(self) -> bool:
        """Show those of the narration and the inspector that fit.

        Says whether the inspector has just come into view.
        """
        cards, pixels = self._cards, self._look.pixels
        roomy = all(have >= need for have, need in zip(self._room, _INSPECTOR_EMS, strict=True))
        predicting, was_hidden = (
            self._page.bench.session.stepper.prediction is not None,
            cards.inspector.isHidden(),
        )
        listing = Panel.LISTING in self.panels and not predicting
        explaining = self._page.bench.session.stepper.explaining
        inspecting = listing and (roomy or self._inspect.isChecked()) and not explaining
        self._inspect.setEnabled(listing and not roomy and not explaining)
        cards.stage.inspect.setVisible(self._inspect.isEnabled())
        side = _LISTING_EMS if inspecting or explaining else 0
        self._side.setMinimumWidth(pixels(side or 14))
        left = self._room[0] - (side or 16) - 2
        cards.stage.setMinimumWidth(pixels(max(0, min(_STAGE_EMS, left))))
        self._column.setStretch(0, 14 if cards.story.is_diagnosing else 7)
        is_high = self._room[1] >= _CHAIN_EMS
        cards.story.setVisible(is_high if explaining else roomy or not inspecting)
        cards.why.setVisible(explaining)
        cards.inspector.setVisible(inspecting)
        return was_hidden and inspecting

    @property
    def _room(self) -> tuple[float, float]:
        """The width and height in ems. It is the view's, since a page that is too large scrolls."""
        view, em = self._page.parentWidget() or self._page, self._look.em
        return view.width() / em, view.height() / em

    def _show_panels(self) -> None:
        cards, shown = self._cards, self.panels
        cards.design.setVisible(bool(shown & {Panel.DESIGN, Panel.VERDICT}))
        cards.design.choices.setVisible(Panel.DESIGN in shown)
        cards.word.setVisible(Panel.WORD in shown)
        cards.word.footer.setVisible(Panel.TOOLS in shown)
        cards.transport.setVisible(Panel.STEPS in shown)
        cards.stage.setVisible(Panel.STAGE in shown)
        self._side.setVisible(bool(shown & {Panel.NARRATION, Panel.LISTING}))
