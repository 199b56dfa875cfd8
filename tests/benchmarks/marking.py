"""Marking a class, beside reading its files."""

from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from tests import mistakes
from tests.benchmarks.measure import medians, within
from tests.marking import EXAMPLE, answers_of, assignment_of, text_of
from tests.student import Student
from zerogui.reports.checking.marks import marks_of
from zerogui.scenario.cases_file import cases_in, read_questions

FILES = 300
WRONG = (
    *(mistakes.PlusSign, mistakes.FromZero, mistakes.OneFactorForEachBucket, mistakes.NoFinalTest),
    *(mistakes.NoLostCheck, mistakes.NoRepeatedRoots, mistakes.StrictlyToTheRight),
)


def marking():
    """Half of the files have a mistake, each has its own order, and each round starts afresh."""
    questions, rng = assignment_of(EXAMPLE)[1], Random(1)
    right, *wrong = (answers_of(kind, cases=questions) for kind in (Student, *WRONG))
    with TemporaryDirectory() as folder:
        asked, *paths = (Path(folder, f"{number}.jsonl") for number in range(FILES + 1))
        asked.write_text(text_of(questions))
        for number, path in enumerate(paths):
            lines = rng.choice(wrong) if number % 2 else right
            path.write_text(text_of(rng.sample(lines, len(lines))))
        marks = marks_of(read_questions(asked), paths)
        assert sum(mark.summary.all_right for mark in marks) == FILES // 2
        times = medians(
            lambda: marks_of(read_questions(asked), paths),
            lambda: [cases_in(path.read_bytes()) for path in paths],
            rounds=3,
        )
    yield within(f"Mark {FILES} files, half of them wrong / only read them", *times, 2)


GROUPS = (marking,)
