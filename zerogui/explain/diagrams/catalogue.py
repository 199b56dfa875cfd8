"""The scene for each diagram."""

from collections.abc import Callable
from functools import partial

from zerogui.explain.diagrams import (
    codewords,
    euclid,
    fields,
    floor,
    lengths,
    levels,
    products,
    recipe,
    rounds,
    sums,
    vt,
    words,
)
from zerogui.explain.scenes.scene import Scene
from zerogui.lessons.diagrams import Diagram, misfit
from zerogui.picture.layout import text
from zerogui.scenario.run import Run

_SCENES: dict[Diagram, Callable[[Run], Scene]] = {
    Diagram.SHIFT: words.shift,
    Diagram.BUCKETS: words.buckets,
    Diagram.BUCKET_TABLE: words.bucket_table,
    Diagram.SUM: sums.on_the_clock,
    Diagram.SUM_PUZZLE: partial(sums.on_the_clock, solved=False),
    Diagram.SUSPECTS: sums.suspects,
    Diagram.SUSPECT_FACTORS: sums.suspect_factors,
    Diagram.SUSPECT_FINGERPRINTS: sums.suspect_fingerprints,
    Diagram.PRODUCT: products.product,
    Diagram.CHECK_LENGTHS: products.check_lengths,
    Diagram.TIMES_TABLES: fields.times_tables,
    Diagram.CANCEL: products.cancel,
    Diagram.SERIES: products.series,
    Diagram.TRIALS: products.trials,
    Diagram.TWO_ROWS: euclid.two_rows,
    Diagram.DIVISION: euclid.division,
    Diagram.EUCLID: euclid.first_row,
    Diagram.DEGREES: euclid.degrees,
    Diagram.ONE_FRACTION: products.one_fraction,
    Diagram.LENGTHS: lengths.lengths,
    Diagram.BUDGET: lengths.budget,
    Diagram.NO_MARKER: lengths.no_marker,
    Diagram.LEVELS: levels.levels,
    Diagram.PATH: codewords.path,
    Diagram.NEIGHBOUR: codewords.neighbour,
    Diagram.BUCKET_LIST: codewords.bucket_list,
    Diagram.WEIGHT_LIST: codewords.weight_list,
    Diagram.RS_CHECKS: fields.checks,
    Diagram.RS_ERASED: fields.erased,
    Diagram.RS_FILLED: partial(fields.erased, solved=True),
    Diagram.RS_WRONG: fields.wrong,
    Diagram.RS_FOUND: partial(fields.wrong, solved=True),
    Diagram.GF8: fields.eight_elements,
    Diagram.SYMBOL_WORDS: codewords.symbol_words,
    Diagram.ROUNDS: rounds.rounds,
    Diagram.MORE_ROUNDS: rounds.more_rounds,
    Diagram.CASES: recipe.cases,
    Diagram.RECIPE: recipe.recipe,
    Diagram.DEAD_ENDS: recipe.dead_ends,
    Diagram.FLOOR: floor.floor,
    Diagram.RATIO: floor.ratio,
    Diagram.NO_CLOCK: fields.no_clock,
    Diagram.RADIUS: codewords.radii,
    Diagram.SPLITS: codewords.splits,
    Diagram.VT: vt.both_sums,
    Diagram.VT_ONE: vt.lost_one,
}


def draw(diagram: Diagram, run: Run) -> Scene:
    """The diagram for that run, or else the reason why there is none."""
    reason = misfit(diagram, run)
    return Scene(text(reason)) if reason else _SCENES[diagram](run)
