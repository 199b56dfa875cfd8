"""For a closer look: the listing, the working, every variable, the field and the errors."""

from PySide6.QtWidgets import QMenu, QPushButton, QStackedLayout, QTabBar

from zerogui.drawing.steps import ShownListing
from zerogui.explain.diagnosis import error_table
from zerogui.explain.listing import names_of
from zerogui.explain.table import Table, table_of
from zerogui.explain.variables import variable_table
from zerogui.explain.working import field_table, symbol_table, working_table
from zerogui.scenario import edits
from zerogui.session.document import Document
from zerogui.session.moment import Moment
from zerogui.session.stepper import Stepper
from zerogui.trace.breakpoints import breakpoints_at
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.controls import Card, guarded, named, row
from zerogui.ui.widgets.line import TextLine
from zerogui.ui.widgets.listing_view import ListingView
from zerogui.ui.widgets.table_view import TableView

_TABS = ("Listing", "Working", "Variables", "Field", "Errors")


class Inspector(Card):
    """Only the tab that is on show is worked out."""

    def __init__(self, document: Document, stepper: Stepper, look: Look, forms: QMenu) -> None:
        super().__init__()
        self._document, self._stepper = document, stepper
        self._shown: Moment | None = None
        self.title, self._subtitle = TextLine(look, bold=True), TextLine(look, bold=True)
        self.listing, self.table = ListingView(look), TableView(look, "The details")
        self.tabs = guarded(QTabBar(usesScrollButtons=False, expanding=False))
        self.tabs.setAccessibleName("Which table")
        for name in _TABS:
            self.tabs.addTab(name)
        self._forms = named(QPushButton("Write as"), "How field elements are written everywhere")
        self._forms.setProperty("role", "link")
        self._forms.setMenu(forms)
        self._views = QStackedLayout()
        self._views.addWidget(self.listing)
        self._views.addWidget(self.table)
        self.body.setSpacing(2)
        self.body.addLayout(row(self.title, self.tabs, gap=0))
        self.body.addLayout(row(self._subtitle, self._forms))
        self.body.addLayout(self._views, 1)
        self.tabs.currentChanged.connect(lambda: self._shown and self.show_moment(self._shown))
        self.listing.chosen.connect(self._go_to_line)
        self.listing.breakpoint_toggled.connect(self._toggle_breakpoint)

    def show_tab(self, name: str) -> None:
        self.tabs.setCurrentIndex(_TABS.index(name))

    def show_moment(self, moment: Moment) -> None:
        self._shown, tab = moment, _TABS[self.tabs.currentIndex()]
        name, *shorter = names_of(moment.cursor.frame.call)
        self.title.set_text(name, "text", *shorter, "")
        self._subtitle.setVisible(tab != "Listing")
        self._forms.setVisible(tab == "Field")
        self._views.setCurrentWidget(self.listing if tab == "Listing" else self.table)
        if tab == "Listing":
            self.listing.set_picture(_listing(moment))
        else:
            self.table.set_table(_table(tab, moment))
            self._subtitle.set_text(self.table.table.title)

    def _toggle_breakpoint(self, line: str, everywhere: bool) -> None:
        document = self._document
        document.edit(edits.with_breakpoint(document.scenario, document.cursor, line, everywhere))

    def _go_to_line(self, line: str) -> None:
        if visit := self._document.cursor.visit(line):
            self._stepper.go_to(visit.index)


def _listing(moment: Moment) -> ShownListing:
    cursor, lines = moment.cursor, list(moment.listing)
    stops = {
        line.name: stop.level is None
        for line in (lines if moment.scenario.breakpoints else ())
        for stop in reversed(breakpoints_at(cursor, line.name))
        if stop in moment.scenario.breakpoints
    }
    agrees = moment.truth.agrees if moment.truth else None
    return ShownListing(lines, cursor.step.line, stops, agrees)


def _table(tab: str, moment: Moment) -> Table:
    if tab == "Working":
        return symbol_table(moment.cursor, moment.form) or working_table(moment.cursor, moment.form)
    if tab == "Variables":
        return variable_table(moment.cursor, moment.form)
    if tab == "Field":
        return field_table(moment.cursor)
    layout = moment.layout
    if layout and moment.run.truth:
        return error_table(layout, moment.run.truth, moment.run.plan.t)
    why = "its ones are not the codeword's" if layout else "the sent word is not known"
    return table_of("Errors", ("",), [(f"They cannot be counted: {why}.",)])
