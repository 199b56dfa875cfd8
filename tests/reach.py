"""Brute force: does any word at all reach a line or dead end, or expose a mistake, that the
default vectors miss?

`python -m tests.reach` tries the larger designs below, which takes some minutes.
"""

from functools import cache
from itertools import chain, combinations

from tests.reference import all_words, spheres
from zerogui.codes.code import code_for, plan_of
from zerogui.codes.design import Design
from zerogui.lab.checking.mistakes import Imitator, mistakes_at
from zerogui.lab.checking.vectors import choose_vectors
from zerogui.trace.records.common import CodeCall

DESIGNS = [
    *(Design(k, 1, "I") for k in (4, 5, 6, 7)),
    Design(2, 2, "I"),
    Design(3, 2, "W", 1),
    Design(3, 2, "M", 1),
    Design(3, 2, "R", 1),
    Design(4, 1, "M", 1),
    Design(4, 2, "M", 2),
    Design(3, 3, "M", 3),
    Design(4, 2, "R", 2),
    Design(3, 2, "S", 2, 2, 1),
    Design(3, 1, "S", 1, 2, 1),
    Design(2, 2, "S", 2, 1, 2),
    Design(4, 2, "S", 2, 2, 2),
]


def reached(code, words):
    """Each (level, kind of step, whether it gave up), and each round that ended a decode."""
    found = set()
    for word in words:
        tree = code.trace(word).tree
        for step, inner in zip(tree.steps, tree.frame_of, strict=True):
            frame = [f for f in inner.stack if isinstance(f.call, CodeCall)][-1]
            kind = f"{type(step).__module__.rpartition('.')[2]}.{type(step).__name__}"
            found.add((frame.call.t, kind, step.failed))
            if kind == "reed_solomon.RoundBegun":
                last_round = step.number
            if kind == "reed_solomon.Accepted":
                found.add((frame.call.t, f"round {last_round}", False))
    return found


def every_word(code):
    """Other lengths are refused at once, as are other numbers of ones by base S alone."""
    plan, lengths = plan_of(code), range(max(code.n - code.t, 0), code.n + code.t + 1)
    refused = ["0" * (lengths.stop), "1" * lengths.stop, "0" * code.n]
    if plan.levels or not plan.base.shape:
        return chain(refused, *map(all_words, lengths))
    weight = code.encode("0" * code.k).count("1")
    places = ((n, ones) for n in lengths for ones in combinations(range(n), weight))
    return chain(refused, ("".join("01"[i in ones] for i in range(n)) for n, ones in places))


def by_vectors(design, seed=0):
    return reached(code_for(design), [c.received for c in choose_vectors(design, seed).cases])


def by_brute_force(design):
    return reached(code_for(design), every_word(code_for(design)))


def missed_mistakes(design, seed=0):
    """Those that no case exposes, although some word does.

    Below the top level, only a word within t errors of a codeword can. The last test stops others.
    """
    code, vectors = code_for(design), choose_vectors(design, seed)
    plan, imitator = vectors.plan, Imitator(vectors.plan)
    right = cache(lambda word: code.decode(word).data)

    def is_exposed(mistake, words):
        return any(imitator.decode(word, mistake) != right(word) for word in words)

    def correctable():
        for data in all_words(code.k):
            yield from chain(*spheres(code.encode(data), code.t))

    return [
        mistake
        for level in range(plan.base.t, plan.t + 1)
        for mistake in mistakes_at(plan, level)
        if not is_exposed(mistake, (case.received for case in vectors.cases))
        if is_exposed(mistake, every_word(code) if level == plan.t else correctable())
    ]


if __name__ == "__main__":
    for design in DESIGNS:
        possible = by_brute_force(design)
        missed = [
            [*sorted(possible - by_vectors(design, seed)), *missed_mistakes(design, seed)]
            for seed in range(3)
        ]
        print(code_for(design), len(possible), "reachable; seeds 0 to 2 miss", missed, flush=True)
