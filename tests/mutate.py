"""Puts one-token faults into the source, one at a time, and counts those that the tests catch.

    python -m tests.mutate --sample 40 --seed 1
    python -m tests.mutate zerogui/explain/scenes --tests tests/explain/test_scenes.py

It works on a copy of the project, needs a system with fork, and is too slow for CI.
"""

import argparse
import ast
import contextlib
import io
import os
import random
import re
import shutil
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
# For each part of the source, the groups of tests that should guard it, the quickest first.
EXPLAIN = "tests/explain/test_"
ALBUM = f"{EXPLAIN}scenes.py::test_every_kind_of_scene_reads_as_it_did"
SENTENCES = [
    f"{EXPLAIN}transcripts.py",
    f"{EXPLAIN}exercises.py {EXPLAIN}parts.py zerogui/explain {ALBUM}",
    f"{EXPLAIN}panels.py {EXPLAIN}claims.py tests/lab/test_truth.py {EXPLAIN}narration.py",
]
SCENES = [f"{ALBUM} {EXPLAIN}shapes.py zerogui/explain", f"{EXPLAIN}scenes.py"]
LADDER = [f"{ALBUM} {EXPLAIN}shapes.py {EXPLAIN}ladder.py {EXPLAIN}panels.py zerogui/explain"]
TESTS = {
    r"zerogui/explain/spoken": [f"{EXPLAIN}spoken.py zerogui/explain/spoken.py"],
    r"zerogui/explain/.*(scene|board)": SCENES,
    r"zerogui/explain/.*(ladder|decoded|key_steps|word|rounds)": LADDER,
    r"zerogui/(explain|lab/truth)": SENTENCES,
    r"zerogui/scenario": ["tests/scenario zerogui/scenario tests/cli/test_checking.py"],
    r"zerogui/words": ["zerogui/words tests/words", "tests/cli/test_inputs.py"],
    r"zerogui/session/document": ["tests/session/test_document.py"],
}
PATHS = [
    "zerogui/explain", "zerogui/lab/truth.py", "zerogui/scenario", "zerogui/words",
    "zerogui/session/document.py",
]  # fmt: skip
LESSON_DIAGRAMS = "zerogui/explain/diagrams"  # they explain no step, and are left out
OPERATORS = {
    ast.Add: ("+", "-"), ast.Sub: ("-", "+"), ast.Mult: ("*", "+"), ast.FloorDiv: ("//", "*"),
    ast.Mod: ("%", "//"), ast.Lt: ("<", "<="), ast.LtE: ("<=", "<"), ast.Gt: (">", ">="),
    ast.GtE: (">=", ">"), ast.Eq: ("==", "!="), ast.NotEq: ("!=", "=="), ast.Is: ("is", "is not"),
    ast.IsNot: ("is not", "is"), ast.In: ("in", "not in"), ast.NotIn: ("not in", "in"),
    ast.And: ("and", "or"), ast.Or: ("or", "and"),
}  # fmt: skip
_PAIRS = (
    "min max, any all, start stop, plus minus, inserted deleted, insertion deletion, "
    "insertions deletions, high low, many few, long short, first last, before after, left right"
)
OPPOSITES = {a: b for pair in _PAIRS.split(", ") for a, b in (pair.split(), pair.split()[::-1])}
_WORD = re.compile(rf"\b({'|'.join(OPPOSITES)})\b".encode())
_MOST_SECONDS = 90  # of processor time, for one group of tests
_MOST_BYTES = 4 << 30


@dataclass(frozen=True, order=True)
class Fault:
    path: Path  # from the root
    start: int  # in bytes
    old: str
    new: str

    def applied(self, source):
        return source[: self.start] + self.new.encode() + source[self.start + len(self.old) :]

    def describe(self, source):
        number = source.count(b"\n", 0, self.start)
        line = source.splitlines()[number].decode().strip()
        return f"{self.path}:{number + 1}: {self.old!r} to {self.new!r} in: {line}"


def faults_in(path):
    source = (ROOT / path).read_bytes()
    starts = [0, *(found.end() for found in re.finditer(b"\n", source))]

    def ends(node):
        return (
            starts[node.lineno - 1] + node.col_offset,
            starts[node.end_lineno - 1] + node.end_col_offset,
        )

    for node in _nodes(ast.parse(source)):
        for start, old, new in _changes(node, source, ends):
            if source.startswith(old.encode(), start):
                yield Fault(path, start, old, new)


def _nodes(node):
    """All that runs, but for docstrings, annotations, decorators and assertions."""
    is_docstring = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
    if is_docstring or isinstance(node, ast.Assert):
        return
    yield node
    for name, value in ast.iter_fields(node):
        if name not in ("annotation", "returns", "decorator_list"):
            for child in value if isinstance(value, list) else [value]:
                if isinstance(child, ast.AST):
                    yield from _nodes(child)


def _changes(node, source, ends):
    """(place, old token, new token) for each fault that this node can take."""
    match node:
        case (
            ast.BinOp(left, op, right)
            | ast.Compare(left, [op, *_], [right, *_])
            | ast.BoolOp(op, [left, right, *_])
        ) if type(op) in OPERATORS:
            old, new = OPERATORS[type(op)]
            place = source.find(old.encode(), ends(left)[1], ends(right)[0])
            if place >= 0:
                yield place, old, new
        case ast.UnaryOp(ast.Not()):
            yield ends(node)[0], "not ", ""
        case ast.Constant(bool(value)):
            yield ends(node)[0], str(value), str(not value)
        case ast.Constant(int(value)):
            yield ends(node)[0], str(value), str(value + 1)
        case ast.Name("min" | "max" | "any" | "all" as name):
            yield ends(node)[0], name, OPPOSITES[name]
        case ast.Attribute(attr=name) if name in OPPOSITES:
            yield ends(node)[1] - len(name), name, OPPOSITES[name]
        case ast.Constant(str()) | ast.JoinedStr():
            for found in _WORD.finditer(source, *ends(node)):
                yield found.start(), found[0].decode(), OPPOSITES[found[0].decode()]


def run_tests(tests):
    with contextlib.redirect_stdout(io.StringIO()):
        return pytest.main(["-xq", "--tb=no", "-p", "no:cacheprovider", *tests])


def forget_the_project():
    for name in [name for name in sys.modules if name.split(".")[0] in ("zerogui", "tests")]:
        del sys.modules[name]


def warm_up():
    """Load the libraries and let galois compile, once for all faults."""
    forget_the_project()
    if run_tests(["tests/explain/test_transcripts.py", "tests/explain/test_claims.py"]):
        sys.exit("The tests of the explanations fail without any fault.")
    forget_the_project()


def passes(tests):
    """Run the tests in a fork. A fault that makes an endless loop meets the limit on time."""
    if not (child := os.fork()):
        try:
            import resource  # not on Windows, where pytest still imports this file

            resource.setrlimit(resource.RLIMIT_CPU, (_MOST_SECONDS, _MOST_SECONDS))
            resource.setrlimit(resource.RLIMIT_DATA, (_MOST_BYTES, _MOST_BYTES))
            os._exit(run_tests(tests))
        finally:
            os._exit(1)
    return os.waitpid(child, 0)[1] == 0


def is_caught(fault, tests):
    source = fault.path.read_bytes()
    fault.path.write_bytes(fault.applied(source))
    try:
        return not all(passes(group.split()) for group in tests)
    finally:
        fault.path.write_bytes(source)


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("paths", nargs="*", type=Path, default=list(map(Path, PATHS)))
    parser.add_argument("--tests", nargs="+", help="the tests to run, in place of each path's own")
    parser.add_argument("--sample", type=int, default=40, help="how many faults to try")
    parser.add_argument("--seed", type=int, default=0)
    arguments = parser.parse_args()

    files = [f for path in arguments.paths for f in [path, *path.rglob("*")] if f.suffix == ".py"]
    files = [file for file in files if not file.is_relative_to(LESSON_DIAGRAMS)]
    faults = sorted({fault for file in files for fault in faults_in(file)})
    sample = random.Random(arguments.seed).sample(faults, min(arguments.sample, len(faults)))
    tests = {}
    for fault in sample:
        own = next((TESTS[part] for part in TESTS if re.match(part, str(fault.path))), None)
        given = [" ".join(arguments.tests)] if arguments.tests else None
        tests[fault] = given or own or parser.error(f"{fault.path} needs --tests")

    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder) / "project"
        shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".*", "__pycache__", "dist"))
        os.chdir(copy)
        sys.path[0] = os.environ["PYTHONPATH"] = str(copy)
        sys.dont_write_bytecode = False
        warm_up()
        groups = sorted({group for chosen in tests.values() for group in chosen})
        if failing := [group for group in groups if not passes(group.split())]:
            sys.exit(f"These tests fail without any fault: {', '.join(failing)}")
        # The bytecode of one fault could be taken for that of the next.
        sys.dont_write_bytecode, os.environ["PYTHONDONTWRITEBYTECODE"] = True, "1"
        caught = 0
        for fault in sample:
            was_caught = is_caught(fault, tests[fault])
            caught += was_caught
            described = fault.describe(fault.path.read_bytes())
            print("caught  " if was_caught else "SURVIVED", described, flush=True)
    print(f"Caught {caught} of {len(sample)} faults, drawn from {len(faults):,}.")


if __name__ == "__main__":
    main()
