"""An exercise on the stage: open, with its blanks as targets, or solved as an example."""

from collections.abc import Callable, Iterator, Sequence
from itertools import takewhile

from zerogui.explain.exercises.attempt import Attempt
from zerogui.explain.exercises.exercise import Blank, Exercise, Statement
from zerogui.explain.scenes.parts import BIT_WIDTH, Working, working
from zerogui.explain.scenes.scene import Scene
from zerogui.picture import styles
from zerogui.picture.layout import CHIP_HEIGHT, LEFT, Figure, above, beside, chip, line, text
from zerogui.picture.shapes import NOTHING, Picture, Target
from zerogui.picture.styles import Style

_DIGIT = 0.64  # ems
_STYLES = {
    None: Style(edge="accent"),
    True: styles.GOOD,
    False: styles.WARNING._replace(dashed=True),
}
_BREAK: Working = ("", Picture(0.1, 0.1))
_Box = Callable[[Blank], Picture]


def attempt_scene(attempt: Attempt) -> Scene:
    """The blanks hold what has been typed. Each is a target of the kind "blank", from 0."""
    exercise = attempt.exercise
    marks = attempt.marks.right if attempt.marks else [None] * len(attempt.typed)
    places = {id(blank): place for place, blank in enumerate(exercise.blanks)}

    def box(blank: Blank) -> Picture:
        place, width = places[id(blank)], _DIGIT * blank.size + 0.7
        shown = attempt.typed[place][: blank.size]
        return chip(shown, _STYLES[marks[place]], width, target=Target("blank", place))

    lines = [_stated(each, box) for each in exercise.lines]
    if attempt.working_shown:
        outcome = text(exercise.outcome, styles.RESULT)
        lines += [_BREAK, *_worked(exercise.working), ("the answer", outcome)]
    return _scene(exercise, lines, attempt.working_shown)


def example_scene(exercise: Exercise) -> Scene:
    """What is given, then the working, and then the answers."""

    def box(blank: Blank) -> Picture:
        return chip(blank.answer, styles.CURRENT)

    lines = [_stated(each, box) for each in exercise.lines]
    given = len([*takewhile(_is_given, exercise.lines)])
    return _scene(
        exercise, [*lines[:given], _BREAK, *_worked(exercise.working), _BREAK, *lines[given:]]
    )


def _scene(exercise: Exercise, lines: Sequence[Working], worked: bool = True) -> Scene:
    prompt = text(exercise.prompt, styles.STRONG)
    hint = "a line for its arithmetic" * (worked and any(each.tip for each in exercise.working))
    return Scene(above(prompt, working(*lines), gap=1.0, align=LEFT), note=exercise.note, hint=hint)


def _is_given(statement: Statement) -> bool:
    return all(isinstance(part, str) for part in statement.parts)


def _stated(statement: Statement, box: _Box) -> Working:
    if not statement.heads:
        parts = (text(part) if isinstance(part, str) else box(part) for part in statement.parts)
        return statement.label, beside(*parts, gap=0.35, across=LEFT)
    are_bits = statement.are_bits

    def column(head: str, part: str | Blank) -> Figure:
        if isinstance(part, Blank):
            return above(line(head, styles.MUTED), box(part), gap=0)
        style = styles.DATA._replace(bold=part == "1") if are_bits else styles.ZERO
        width = max(BIT_WIDTH, _DIGIT * len(statement.heads[-1]) + 0.2) if are_bits else CHIP_HEIGHT
        return above(line(head, styles.MUTED), chip(part, style, width), gap=0)

    columns = map(column, statement.heads, statement.parts)
    return statement.label, beside(*columns, gap=0.12 if are_bits else 0.3, across=LEFT)


def _worked(statements: Sequence[Statement]) -> Iterator[Working]:
    """A second part is a reason, and is set more faintly."""
    for each in statements:
        value, *reasons = map(str, each.parts)
        why = text(reasons[0], styles.MUTED, tip=each.tip) if reasons else NOTHING
        found = beside(text(value, Style("accent"), tip=each.tip), why, gap=1.2, across=LEFT)
        yield each.label, found
