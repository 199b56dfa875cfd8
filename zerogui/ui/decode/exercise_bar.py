"""The window's side of an exercise: a field over each blank, the reply, and the buttons."""

from functools import partial

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtWidgets import QLineEdit, QSizePolicy, QWidget

from zerogui.explain.exercises.exercise import Exercise
from zerogui.reports.lessons import unbroken
from zerogui.session.questions import reply_to
from zerogui.session.session import Session
from zerogui.ui.widgets import speech
from zerogui.ui.widgets.controls import GAP, button, column, label, row, set_role
from zerogui.ui.widgets.stage_view import Stage

_ROLES = {None: "blank", True: "right", False: "wrong"}
_TONES = {"good": "good", "warning": "warning"}
_LONGEST_ENTRY = 100_000


class ExerciseBar(QWidget):
    """It stands under the stage, in a lesson and in Predict alike."""

    def __init__(self, session: Session, stage: Stage) -> None:
        super().__init__()
        self._session, self._stage = session, stage
        self._shown: Exercise | None = None
        self.fields: list[QLineEdit] = []
        self.reply, self.score = label(wrap=True), label(role="muted")
        self.score.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.score.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.check = button("Check", self._check)
        self.working = button("Show the working", self._toggle_working)
        self.another = button("Another like it", session.another)
        self.go_on = button("Go on", session.stepper.go_on)
        buttons = row(self.check, self.working, self.another, self.score, self.go_on)
        buttons.setStretch(3, 1)
        self.setLayout(column(self.reply, buttons, margin=GAP // 2, gap=GAP // 2))
        stage.viewport().installEventFilter(self)
        stage.scroll_bar.valueChanged.connect(self._place)
        stage.look.changed.connect(self._place)

    def follow(self) -> None:
        """Call this once the stage shows the session's view."""
        attempt, prediction = self._session.attempt, self._session.stepper.prediction
        exercise = attempt.exercise if attempt else None
        self.setVisible(bool(attempt or prediction))
        self._show_buttons()
        is_new, self._shown = exercise is not self._shown, exercise
        if is_new:
            self._make_fields(exercise)
        remarks = reply_to(attempt) if attempt else ()
        said = [each for each in remarks if each.tone != "muted"]
        aside = " ".join(each.text for each in remarks if each.tone == "muted")
        self.score.setText(prediction.score if prediction else aside)
        self.reply.setText(unbroken(" ".join(each.marked for each in said)))
        self.reply.setVisible(bool(said))
        set_role(self.reply, _TONES.get(said[0].tone, "pending") if said else "")
        for place, field in enumerate(self.fields if attempt else ()):
            assert attempt is not None
            set_role(field, _ROLES[attempt.marks.right[place] if attempt.marks else None])
            if field.text() != attempt.typed[place]:
                field.setText(attempt.typed[place])
        self._place()
        if is_new and exercise:
            self.take_focus()
            speech.announce(self.window(), *exercise.read_out())

    def take_focus(self) -> None:
        """The first blank that is not yet right gets it."""
        waiting = (field for field in self.fields if field.property("role") != _ROLES[True])
        if field := next(waiting, None):
            field.setFocus()
            field.selectAll()
            if not self._stage.rect().contains(field.geometry()):
                bar = self._stage.scroll_bar
                bar.setValue(bar.value() + field.y() - self._stage.height() // 2)
        elif self.go_on.isVisible():
            self.go_on.setFocus()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Paint:  # by then the stage has its layout
            self._place()
        return False

    def _show_buttons(self) -> None:
        session = self._session
        attempt, prediction = session.attempt, session.stepper.prediction
        for each in (self.check, self.working, self.another):
            each.setVisible(attempt is not None)
        waiting = bool(attempt and not attempt.solved)
        set_role(self.check, "primary" if waiting else "")
        set_role(self.go_on, "" if waiting else "primary")
        self.working.setText(
            f"{'Hide' if attempt and attempt.working_shown else 'Show'} the working"
        )
        onward = prediction.onward(session.document.cursor) if prediction else ""
        self.go_on.setText(onward)
        self.go_on.setVisible(bool(onward))

    def _make_fields(self, exercise: Exercise | None) -> None:
        for field in self.fields:
            field.hide()
            field.deleteLater()
        self.fields = []
        before: QWidget = self._stage
        for place, blank in enumerate(exercise.blanks if exercise else ()):
            field = QLineEdit(self._stage, maxLength=_LONGEST_ENTRY)
            field.setAlignment(Qt.AlignmentFlag.AlignCenter)
            field.setAccessibleName(blank.name)
            field.setAccessibleDescription(blank.entry.value)
            field.textEdited.connect(partial(self._session.fill, place))
            field.returnPressed.connect(self._check)
            field.show()
            self.setTabOrder(before, field)
            self.fields.append(field)
            before = field

    def _place(self) -> None:
        for cell in self._stage.links if self.fields else ():
            if cell.target and cell.target.kind == "blank" and cell.target.value < len(self.fields):
                field = self.fields[cell.target.value]
                field.setGeometry(self._stage.box_of(cell).toAlignedRect().adjusted(-1, -1, 1, 1))
                if field.styleSheet() != (size := f"font-size: {int(cell.size)}px"):
                    field.setStyleSheet(size)

    def _check(self) -> None:
        self._session.check()
        self.take_focus()
        speech.announce(self.reply, self.reply.text())

    def _toggle_working(self) -> None:
        if attempt := self._session.attempt:
            self._session.show_working(not attempt.working_shown)
            if attempt.working_shown:
                speech.announce(self.reply, *attempt.exercise.read_out(working=True))
                QTimer.singleShot(0, self, self._scroll_to_the_working)

    def _scroll_to_the_working(self) -> None:
        """On a low stage it lies under the exercise, out of sight."""
        self._stage.scroll_bar.setValue(round(self._stage.laid_out.picture.height))
