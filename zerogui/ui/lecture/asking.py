"""The dialog for a stop's text, and for the question or task that it may set."""

from string import ascii_uppercase

from PySide6.QtWidgets import (
    QButtonGroup,
    QFormLayout,
    QLineEdit,
    QPlainTextEdit,
    QRadioButton,
    QWidget,
)

from zerogui.errors import InputError
from zerogui.explain.notation import errors_of
from zerogui.lab.damage import Damage
from zerogui.lessons.lesson import Stop
from zerogui.lessons.panels import Panel
from zerogui.lessons.stop_reader import LONGEST_TEXT
from zerogui.lessons.tasks import MOST_CHOICES, Goal
from zerogui.session.lecture import Entry, Lecture
from zerogui.ui.widgets.controls import button, combo_box, label, named, row
from zerogui.ui.widgets.dialogs import Sheet

_KINDS = (
    ("A choice among answers", "question"),
    ("The numbers of this step, to fill in", "exercise"),
    ("A task: make the errors that are on show", "task"),
    ("Nothing: only the text", ""),
)
_GOALS = {
    frozenset({Goal.WORD}): "The same word",
    frozenset({Goal.KINDS}): "As many insertions, and as many deletions",
    frozenset({Goal.OUTCOME}): "The same verdict",
    frozenset({Goal.OUTCOME, Goal.FEWEST}): "The same verdict, with no more errors",
    frozenset({Goal.STEP}): "The same values at this step",
}


class AskDialog(Sheet):
    """It stays open, with the reason, until what was typed makes a stop."""

    def __init__(self, parent: QWidget, lecture: Lecture) -> None:
        super().__init__(parent, f"Stop {lecture.index + 1}: text and question")
        assert lecture.stop is not None
        self._lecture, self._stop = lecture, lecture.stop
        kinds = _KINDS if self._stop.sight.on_decode_page else _KINDS[::3]
        self.kind = combo_box("What the stop asks", kinds)
        self.text = named(QPlainTextEdit(self._stop.text, tabChangesFocus=True), "The text")
        self.text.setPlaceholderText("The question, or whatever a student is to read here")
        self.right = QButtonGroup(self)
        self.choices = [
            (_field(f"Answer {letter}"), _field("The reply to it"))
            for letter in ascii_uppercase[:MOST_CHOICES]
        ]
        self.goals = combo_box("What an attempt must match", [(n, g) for g, n in _GOALS.items()])
        self.hint, self.moral = _field("Shown on request"), _field("Told once it is solved")
        self.problem = label(role="error", wrap=True)
        self.keep = button("Keep", self._keep, "primary")
        self._form = QFormLayout()
        self._rows: dict[int, tuple[str, ...]] = {}  # the kinds that have each row
        self._lay_out()
        self._fill(self._stop)
        self.kind.currentIndexChanged.connect(self._show_kind)
        self._show_kind()
        self.text.setFocus()

    def _lay_out(self) -> None:
        def add(name: str, field: QWidget, *kinds: str) -> None:
            self._rows[self._form.rowCount()] = kinds
            self._form.addRow(name, field)

        add("Ask for", self.kind)
        add("Text", self.text)
        add(
            "", label("Mark the right answer. Those left empty are not shown.", "muted"), "question"
        )
        for at, (answer, reply) in enumerate(self.choices):
            mark, line = QRadioButton(ascii_uppercase[at]), QWidget()
            self.right.addButton(named(mark, f"{mark.text()} is right"), at)
            line.setLayout(row(mark, answer, reply))
            add("", line, "question")
        add("", label("The decoder checks each number, and explains a slip.", "muted"), "exercise")
        add("Answer", label(_answer_text(self._lecture), wrap=True), "task")
        add("Accept", self.goals, "task")
        add("Hint", self.hint, "question", "task")
        add("Moral", self.moral, "task")
        form = QWidget()
        form.setLayout(self._form)
        self._form.setContentsMargins(0, 0, 0, 0)
        self.arrange([form, self.problem], button("Cancel", self.reject), self.keep)
        self.keep.setDefault(True)
        self.resize(680, 440)

    def _fill(self, stop: Stop) -> None:
        plain = "" if stop.text != stop.caption else "question"
        kind = next((key for _, key in _KINDS if key in stop.entry), plain)
        self.kind.setCurrentIndex(max(self.kind.findData(kind), 0))
        self.hint.setText(stop.hint)
        self.right.button(stop.question.right if stop.question else 0).setChecked(True)
        written = stop.question.choices if stop.question else ()
        for (answer, reply), choice in zip(self.choices, written, strict=False):
            answer.setText(choice.text)
            reply.setText(choice.reply)
        if task := stop.task:
            self.moral.setText(task.moral)
            name = _GOALS.get(task.goals, ", ".join(stop.entry["task"]["match"]))
            if task.goals not in _GOALS:  # written by hand
                self.goals.addItem(name, task.goals)
            self.goals.setCurrentText(name)

    def _show_kind(self) -> None:
        for at, kinds in self._rows.items():
            self._form.setRowVisible(at, not kinds or self.kind.currentData() in kinds)
        self.problem.hide()

    def _keep(self) -> None:
        try:
            self._lecture.change(self._keys())
        except InputError as error:
            self.problem.setText(str(error))
            self.problem.show()
        else:
            self.accept()

    def _keys(self) -> Entry:
        stop, kind, text = self._stop, self.kind.currentData(), self.text.toPlainText().strip()
        if kind in ("question", "task") and not text:
            raise InputError("Write the text that asks it.")
        keys: Entry = dict.fromkeys(("question", "exercise", "task"))
        keys["text"] = None if text == stop.caption and not kind else text
        if kind == "question":
            keys["question"] = self._question()
        elif kind == "task":
            goals = self.goals.currentData()
            keys |= self._lecture.task_keys(goals, self.hint.text(), self.moral.text())
        elif kind == "exercise":  # it stands on the stage, in place of any diagram
            keys |= dict.fromkeys(("diagram", "solution", "example"))
            keys["exercise"] = stop.entry.get("exercise", "step")
            if not stop.shows(Panel.STAGE):
                keys["show"] = [*stop.entry["show"], Panel.STAGE.value]
        return keys

    def _question(self) -> Entry:
        used = [at for at, (answer, _) in enumerate(self.choices) if answer.text().strip()]
        if len(used) < 2:
            raise InputError("Write at least two answers.")
        if self.right.checkedId() not in used:
            raise InputError("The answer that is marked as right is empty.")
        choices = [self.choices[at] for at in used]
        return {
            "choices": [{"text": text.text(), "reply": reply.text()} for text, reply in choices],
            "answer": used.index(self.right.checkedId()) + 1,
            "hint": self.hint.text(),
        }


def _field(name: str) -> QLineEdit:
    return named(QLineEdit(maxLength=LONGEST_TEXT, placeholderText=name), name)


def _answer_text(lecture: Lecture) -> str:
    damage = lecture.answer.received
    if not isinstance(damage, Damage):
        return "The received word that is on show."
    if not damage.errors:
        return "There are no errors on show. Cancel, make some, and ask again."
    errors = errors_of(insertion=len(damage.inserted), deletion=len(damage.deleted))
    return f"{errors}. To change them, cancel and edit the word."
