"""The call stack and the listing."""

from dataclasses import replace

from zerogui.explain.listing import listing
from zerogui.scenario import edits
from zerogui.trace.breakpoints import breakpoints_at
from zerogui.ui.decode.call_stack import CallStack
from zerogui.ui.decode.moment import Moment
from zerogui.ui.decode.stepper import Stepper
from zerogui.ui.document import Document
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.controls import Card
from zerogui.ui.widgets.listing_view import ListingPicture, ListingView


class ListingCard(Card):
    def __init__(self, document: Document, stepper: Stepper, look: Look) -> None:
        super().__init__()
        self._document, self._stepper = document, stepper
        self.stack, self.view = CallStack(look), ListingView(look)
        self.body.addWidget(self.stack)
        self.body.addWidget(self.view, 1)
        self.stack.chosen.connect(stepper.go_to)
        self.view.chosen.connect(self._go_to_line)
        self.view.breakpoint_toggled.connect(self.toggle_breakpoint)

    def show_moment(self, moment: Moment) -> None:
        cursor, lines = moment.cursor, listing(moment.cursor, moment.form)
        if moment.withheld:
            lines = [replace(line, value="") for line in lines]
        stops = {
            line.name: stop.level is None
            for line in (lines if moment.scenario.breakpoints else ())
            for stop in reversed(breakpoints_at(cursor, line.name))
            if stop in moment.scenario.breakpoints
        }
        agrees = moment.truth.agrees if moment.truth else None
        self.stack.set_frame(cursor.frame)
        self.view.set_picture(ListingPicture(lines, cursor.step.line, stops, agrees))

    def toggle_breakpoint(self, line: str, everywhere: bool) -> None:
        document = self._document
        document.edit(edits.with_breakpoint(document.scenario, document.cursor, line, everywhere))

    def _go_to_line(self, line: str) -> None:
        if visit := self._document.cursor.visit(line):
            self._stepper.go_to(visit.index)
