"""Tables for a closer look: the working, every variable, the field, and the errors by part."""

from PySide6.QtWidgets import QMenu, QPushButton, QTabBar

from zerogui.explain.diagnosis import error_table
from zerogui.explain.layout import Layout
from zerogui.explain.table import Table, table_of
from zerogui.explain.variables import variable_table
from zerogui.explain.working import field_table, working_table
from zerogui.ui.decode.moment import Moment
from zerogui.ui.theme.look import Look
from zerogui.ui.widgets.controls import Card, named, row
from zerogui.ui.widgets.line import TextLine
from zerogui.ui.widgets.table_view import TableView

_TABS = ("Working", "Variables", "Field", "Errors")


class DetailsCard(Card):
    def __init__(self, look: Look, forms: QMenu) -> None:
        super().__init__()
        self._shown: tuple[Moment, Layout | None] | None = None
        self.title, self.view = TextLine(look, bold=True), TableView(look, "The details")
        self.tabs = QTabBar(usesScrollButtons=False, expanding=False)
        self.tabs.setAccessibleName("Which table")
        for name in _TABS:
            self.tabs.addTab(name)
        self._forms = named(QPushButton("Write as"), "How field elements are written everywhere")
        self._forms.setProperty("role", "link")
        self._forms.setMenu(forms)
        self.body.setSpacing(2)
        self.body.addLayout(row(self.title, self._forms, self.tabs))
        self.body.addWidget(self.view, 1)
        self.tabs.currentChanged.connect(lambda: self._shown and self.show_moment(*self._shown))

    def show_moment(self, moment: Moment, layout: Layout | None) -> None:
        self._shown, tab = (moment, layout), _TABS[self.tabs.currentIndex()]
        table = _table(tab, moment, layout)
        self._forms.setVisible(tab == "Field")
        self.title.set_text(table.title)
        self.view.set_table(table)


def _table(tab: str, moment: Moment, layout: Layout | None) -> Table:
    if tab == "Working":
        return working_table(moment.cursor, moment.form)
    if tab == "Variables":
        return variable_table(moment.cursor, moment.form)
    if tab == "Field":
        return field_table(moment.cursor)
    if layout and moment.run.truth:
        return error_table(layout, moment.run.truth, moment.run.plan.t)
    why = "its ones are not the codeword's" if layout else "the sent word is not known"
    return table_of("Errors", ("",), [(f"They cannot be counted: {why}.",)])
