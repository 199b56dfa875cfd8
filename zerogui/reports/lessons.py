"""What a lesson says of a student's attempt, and of their progress."""

import re
from math import ceil

from zerogui.explain.narration import narrate
from zerogui.explain.notation import counted
from zerogui.explain.variables import step_values
from zerogui.lab.outcome import Outcome
from zerogui.lessons.lesson import Outline
from zerogui.lessons.tasks import Goal, Task, kinds_in, sum_of
from zerogui.scenario.run import Run

_DOES = {
    Outcome.CORRECTED: "returns the information that was sent",
    Outcome.DETECTED: "gives up",
    Outcome.MISCORRECTED: "returns other information",
}


def feedback(task: Task, run: Run) -> str:
    """What is still missing from an attempt that has not done the task."""
    if not task.is_about(run):
        return "This task is about its own code and word, changed only by 0-errors. Return to it."
    errors, wanted = sum(kinds_in(run)), sum(kinds_in(task.model))
    so_far = f"Not yet: with {counted(errors, 'error')}"
    match task.first_miss(run):
        case Goal.OUTCOME:
            return f"{so_far} the decoder {_DOES[run.outcome]}."
        case Goal.STEP:
            return f"{so_far}, {_step_miss(task, run)}."
        case Goal.KINDS:
            return f"Not yet: you have {_kinds(run)}, and need {_kinds(task.model)}."
        case Goal.COUNT:
            return f"Not yet: you have {counted(errors, 'error')}, and need {wanted}."
        case Goal.FEWEST:
            return f"Nearly: {counted(errors, 'error')} will do it, but so will fewer."
        case Goal.SUM:
            return f"Not yet: the sum is {sum_of(run.received)}, not {sum_of(task.model.received)}."
        case Goal.NEW:
            return "That is the word that you have seen already. Find another."
    if kinds_in(run) == kinds_in(task.model):
        return f"Not yet: you have {_kinds(run)}, as it takes. Try another place."
    return f"Not yet: you have {_kinds(run)}. It takes {_kinds(task.model)}, in the right place."


def unbroken(text: str) -> str:
    """The text with no line break inside a formula.

    >>> unbroken("so 1 − 2z names bucket 2").split(" ")
    ['so', '1\\xa0−\\xa02z', 'names', 'bucket', '2']
    >>> unbroken("it is 0 mod 4").split(" ")
    ['it', 'is', '0', 'mod\\xa04']
    """
    return re.sub(" ([+−·/]) ", "\xa0\\1\xa0", re.sub(r"\bmod (?=\d)", "mod\xa0", text))


def progress_text(done: int, lesson: Outline) -> str:
    """How much of a lesson is left."""
    left = lesson.length - done
    if not left:
        return "✓ Done"
    minutes = ceil(lesson.minutes * left / lesson.length)
    return f"{done} of {lesson.length} · {minutes} min more" if done else f"{minutes} min"


def _kinds(run: Run) -> str:
    inserted, deleted = kinds_in(run)
    return f"{counted(inserted, 'insertion')} and {counted(deleted, 'deletion')}"


def _step_miss(task: Task, run: Run) -> str:
    reached = task.key_step_in(run)
    if reached is None:
        return f"the decoder never reaches the step “{narrate(task.key_step).title}”"
    found, wanted = step_values(reached), step_values(task.key_step)
    misses = [f"{n} = {found[n]}, not {wanted[n]}" for n in wanted if found[n] != wanted[n]]
    return "; ".join(misses) or "the step works on another part of the word"
