"""The Decode page's commands, with their keys and menus."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtGui import QAction, QGuiApplication
from PySide6.QtWidgets import QMenu, QWidget

from zerogui.scenario import edits
from zerogui.scenario.run import received_word
from zerogui.session.document import Document
from zerogui.session.stepper import PACES, SPEEDS, Stepper
from zerogui.session.transcript import command_for
from zerogui.trace.cursor import Cursor
from zerogui.ui.decode.word_card import WordCard
from zerogui.ui.widgets.actions import action, choice_menu, fill


class Commands:
    def __init__(self, page: QWidget, document: Document, stepper: Stepper, word: WordCard) -> None:
        self._document = document
        command = partial(action, page)

        def move(text: str, to: Callable[[Cursor], Cursor], *keys: str) -> QAction:
            return command(text, lambda: stepper.move(to), *keys)

        self.forward = command("Step &forward", lambda: stepper.step(+1), "PgDown")
        self.back = command("Step &back", lambda: stepper.step(-1), "PgUp")
        self.into = move("Step &into the next call", Cursor.into, "F7")
        self.over = move("Step &over a call", Cursor.over, "F8")
        self.out = move("Step o&ut of this call", Cursor.out, "Shift+F8")
        self.start = move("Go to the &start", Cursor.start, "Ctrl+Home")
        self.end = move("Go to the &end", Cursor.end, "Ctrl+End")
        self.play = command("&Play", stepper.toggle_play, "F5", checkable=True)
        self.encoder: QAction = command(
            "Step the e&ncoder",
            lambda: stepper.step_encoder(self.encoder.isChecked()),
            "Ctrl+E",
            checkable=True,
        )
        self.predict: QAction = command(
            "P&redict the next step",
            lambda: stepper.set_predicting(self.predict.isChecked()),
            "Ctrl+G",
            checkable=True,
        )
        self.why = command("&Why this verdict?", stepper.why, "F4")
        self.why_back = command("The &link before", lambda: stepper.why(-1), "Shift+F4")
        stepper.playing_changed.connect(lambda: self.play.setChecked(stepper.playing))

        speeds = [(f"{speed:g}×", speed) for speed in SPEEDS]
        self.speeds = choice_menu(page, "Spee&d", speeds, lambda: stepper.speed, stepper.set_speed)
        self.every_step: QAction = command(
            "Stop at e&very step",
            lambda: stepper.set_pace(self.every_step.isChecked()),
            "Ctrl+K",
            checkable=True,
        )
        stepper.pace_changed.connect(lambda: self.every_step.setChecked(stepper.every_step))
        paces = [(name, every) for every, name in PACES.items()]
        moves = (self.into, self.over, self.out, None, self.start, self.end, None)
        self.pace_menu = choice_menu(page, "", paces, lambda: stepper.every_step, stepper.set_pace)
        fill(self.pace_menu, None, *moves, self.speeds)
        self.step_menu = fill(
            QMenu("&Step", page),
            *(self.forward, self.back, self.every_step, None, *moves),
            *(self.play, self.speeds, None, self.encoder, self.predict),
        )
        self.debug_menu = fill(
            QMenu("&Debug", page),
            *(self.why, self.why_back, None),
            command("&Run to the next breakpoint", lambda: stepper.run(+1), "F9"),
            command("Run &back to a breakpoint", lambda: stepper.run(-1), "Shift+F9"),
            None,
            command("Breakpoint here, at &every level", lambda: self._toggle(True), "Ctrl+B"),
            command("Breakpoint here, at &this level", lambda: self._toggle(False), "Ctrl+Shift+B"),
            command("&Clear all breakpoints", self._clear_breakpoints),
        )
        self.copy_sent = command("Copy the &codeword", lambda: _copy(document.run.sent or ""))
        self.copy_decoded = command(
            "Copy the &decoded information", lambda: _copy(document.run.trace.data or "")
        )
        self.edit_entries = (
            command("R&andom errors", word.make_errors, "Ctrl+R"),
            command("Random errors: &options…", word.show_options, "Ctrl+Shift+R"),
            command("Re&set the errors", word.reset, "Ctrl+L"),
            command("&Paste a received word…", word.paste, "Ctrl+V"),
            None,
            self.copy_sent,
            command("Copy the received &word", lambda: _copy(document.run.received)),
            self.copy_decoded,
            command("Copy as co&mmand", self._copy_command, "Ctrl+Shift+C"),
        )

    def allow_stepping(self, allowed: bool) -> None:
        """A lesson that shows one step holds the cursor there."""
        moves = (self.forward, self.back, self.into, self.over, self.out, self.start, self.end)
        for command in (*moves, self.play, self.predict):
            command.setEnabled(allowed)

    def _toggle(self, everywhere: bool) -> None:
        document, cursor = self._document, self._document.cursor
        document.edit(
            edits.with_breakpoint(document.scenario, cursor, cursor.step.line, everywhere)
        )

    def _clear_breakpoints(self) -> None:
        self._document.edit(replace(self._document.scenario, breakpoints=frozenset()))

    def _copy_command(self) -> None:
        scenario = self._document.scenario
        _copy(command_for(scenario, received_word(scenario)))


def _copy(text: str) -> None:
    QGuiApplication.clipboard().setText(text)
