"""The diagrams that a stop can put on the stage. `explain.diagrams` draws them."""

from enum import Enum

from zerogui.scenario.run import Run

_MOST_BITS = 48  # of a codeword that a diagram writes out
_MOST_ERRORS = 6
_BARE_LENGTHS = (4, 6, 10, 12, 16)  # one less than a prime, so that mod k + 1 is a field


class Diagram(Enum):
    """Most are worked out from the stop's run, and follow the student's edits."""

    SHIFT = "shift"
    BUCKETS = "buckets"
    BUCKET_TABLE = "bucket-table"  # Table I
    SUM = "sum"
    SUM_PUZZLE = "sum-puzzle"
    SUSPECTS = "suspects"
    SUSPECT_FACTORS = "suspect-factors"
    SUSPECT_FINGERPRINTS = "suspect-fingerprints"
    PRODUCT = "product"
    CHECK_LENGTHS = "check-lengths"
    TIMES_TABLES = "times-tables"
    CANCEL = "cancel"
    SERIES = "series"
    TRIALS = "trials"
    TWO_ROWS = "two-rows"
    DIVISION = "division"
    EUCLID = "euclid"
    DEGREES = "degrees"
    ONE_FRACTION = "one-fraction"
    LENGTHS = "lengths"
    BUDGET = "budget"
    NO_MARKER = "no-marker"
    LEVELS = "levels"
    PATH = "path"
    NEIGHBOUR = "neighbour"
    BUCKET_LIST = "bucket-list"
    WEIGHT_LIST = "weight-list"  # Table II
    RS_CHECKS = "rs-checks"
    RS_ERASED = "rs-erased"
    RS_FILLED = "rs-filled"
    RS_WRONG = "rs-wrong"
    RS_FOUND = "rs-found"
    GF8 = "gf8"
    SYMBOL_WORDS = "symbol-words"
    ROUNDS = "rounds"
    MORE_ROUNDS = "more-rounds"
    CASES = "cases"
    RECIPE = "recipe"
    DEAD_ENDS = "dead-ends"
    FLOOR = "floor"
    RATIO = "ratio"
    NO_CLOCK = "no-clock"
    RADIUS = "radius"
    SPLITS = "splits"
    VT = "vt"
    VT_ONE = "vt-one"


_D = Diagram
_FOR_TWO_ERRORS = {_D.SUSPECTS, _D.SUSPECT_FACTORS, _D.SUSPECT_FINGERPRINTS, _D.TRIALS}
_FOR_TWO_ERRORS |= {_D.TWO_ROWS, _D.DIVISION, _D.EUCLID}
_FOR_BARE_WORDS = {_D.PRODUCT, _D.CANCEL, _D.SERIES, _D.DEGREES, *_FOR_TWO_ERRORS}
_FOR_SUMS = {_D.SUM, _D.SUM_PUZZLE, _D.VT, _D.VT_ONE}  # a sum needs no field
# These try all words.
_MOST_K = dict.fromkeys((_D.PATH, _D.NEIGHBOUR, _D.RADIUS, _D.SPLITS), 9)
_MOST_K |= {_D.BUCKET_LIST: 4, _D.WEIGHT_LIST: 4}
_MOST_T = 6


def misfit(diagram: Diagram, run: Run) -> str:
    """Why the diagram cannot be drawn for that run. Empty if it can."""
    plan, shape = run.plan, run.plan.base.shape
    if run.damage is None:
        return "A diagram needs the sent word, changed only by 0-errors."
    errors, most_k = run.damage.errors, _MOST_K.get(diagram, _MOST_BITS)
    needs = {
        f"a codeword of up to {_MOST_BITS} bits": plan.n <= _MOST_BITS,
        f"at most {_MOST_ERRORS} errors": errors <= _MOST_ERRORS,
        f"k up to {most_k} and t up to {_MOST_T}": plan.k <= most_k and plan.t <= _MOST_T,
        "t = 0, and k = 4, 6, 10, 12 or 16": diagram not in _FOR_BARE_WORDS
        or (plan.t == 0 and plan.k in _BARE_LENGTHS),
        "t = 0, and k up to 16": diagram not in _FOR_SUMS or (plan.t == 0 and plan.k <= 16),
        "t of at least 1": diagram not in (_D.FLOOR, _D.RATIO) or plan.t > 0,
        "at least 2 ones": diagram is not _D.VT_ONE or (run.data or "").count("1") >= 2,
        "exactly 2 errors": diagram not in _FOR_TWO_ERRORS or errors == 2,
        "t = 1 and base I": diagram is not _D.NO_MARKER or (plan.t, plan.base.letter) == (1, "I"),
        "base S alone, with bytes of up to 3 bits": diagram is not _D.SYMBOL_WORDS
        or (shape is not None and not plan.levels and shape.byte_bits <= 3),
    }
    need = next((need for need, met in needs.items() if not met), None)
    return f"The diagram “{diagram.value}” needs {need}." if need else ""
