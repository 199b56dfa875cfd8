"""The scenes of Algorithm 1 that every code shares: the count of zeros, and the repair."""

from zerogui.explain.algorithms.common.scene import budget_picture
from zerogui.explain.algorithms.constant_weight import rounding_scene, sigma_scene
from zerogui.explain.notation import counted, minus, signed
from zerogui.explain.scenes.parts import Working, lined_up, result, scale, shortened, working
from zerogui.explain.scenes.scene import Scene, SceneContext, Zeros, failure, show
from zerogui.picture import styles
from zerogui.picture.layout import Figure, above, beside, chip
from zerogui.trace.records import constant_weight as steps
from zerogui.words.buckets import word_of


@show.register
def _(step: steps.WeightCompared, at: SceneContext) -> Scene:
    return Scene(working(*_count(at)), at.buckets, Zeros.BITS)


@show.register
def _(step: steps.WeightAccepted | steps.WeightRefused, at: SceneContext) -> Scene:
    t = at.cursor.call(steps.Decode).t
    picture = working(*_count(at), ("errors, at least", scale(abs(step.delta), t)))
    return Scene(picture, at.buckets, Zeros.BITS)


@show.register
def _(step: steps.BudgetSplit, at: SceneContext) -> Scene:
    return Scene(budget_picture(step, "Δ"), at.buckets)


@show.register
def _(step: steps.BucketNamed, at: SceneContext) -> Scene:
    if at.cursor.call(steps.Decode).field is None:
        return rounding_scene.named_buckets(at)
    return sigma_scene.named_buckets(at)


@show.register
def _(step: steps.ErrorsUndone, at: SceneContext) -> Scene:
    return Scene(_repair(at), at.buckets)


@show.register
def _(step: steps.NegativeBucket, at: SceneContext) -> Scene:
    buckets = at.buckets
    holds = int(buckets.received[step.bucket - 1])
    taken = f"{holds:,} − {holds - step.zeros:,} = {minus(step.zeros)}"
    evidence = working((f"zeros left in bucket {step.bucket}", taken))
    return Scene(failure("a bucket would hold fewer than 0 zeros", evidence), buckets)


@show.register
def _(step: steps.ParityRestored, at: SceneContext) -> Scene:
    buckets = at.buckets
    change = step.parity - int(buckets.received[-1])
    done = chip(signed(change), styles.GOOD) if change else chip("as it is", styles.IDLE)
    parity = working(("the parity bucket takes the rest", beside(_rest(at, step.parity), done)))
    return Scene(above(_repair(at), parity, gap=0.9), buckets)


@show.register
def _(step: steps.NegativeParity, at: SceneContext) -> Scene:
    evidence = working(("the parity bucket takes the rest", _rest(at, step.zeros)))
    return Scene(failure("a bucket would hold fewer than 0 zeros", evidence), at.buckets)


@show.register
def _(step: steps.NotACodeword, at: SceneContext) -> Scene:
    return Scene(failure("the encoder never writes that word", _repair(at)), at.buckets)


@show.register
def _(step: steps.Judged, at: SceneContext) -> Scene:
    assert step.distance is not None
    assert step.limit is not None
    moved = result(f"{counted(step.distance, 'zero')} moved")
    verdict = beside(moved, scale(step.distance, step.limit), gap=2)
    return Scene(above(_repair(at), verdict, gap=0.9), at.buckets)


def _count(at: SceneContext) -> list[Working]:
    weights, n = at.cursor.known(steps.WeightCompared), at.cursor.call(steps.Decode).n
    zeros, expected = weights.zeros, weights.expected
    terms = [str(each) for each in at.buckets.received.tolist()]
    total = f"{shortened(terms, ' + ', 12)} = {zeros:,}" if len(terms) > 1 else f"{zeros:,}"
    wanted = f"{counted(n, 'bit')} − {counted(n - expected, 'one')} = {minus(expected)}"
    return [
        ("zeros in the buckets", total),
        ("zeros in a codeword", wanted),
        ("the difference", result(f"Δ = {minus(zeros - expected)}")),
    ]


def _rest(at: SceneContext, parity: int) -> Figure:
    total = at.cursor.known(steps.WeightCompared).expected
    return result(f"{minus(total)} − {total - parity:,} = {minus(parity)}")


def _repair(at: SceneContext) -> Figure:
    """The buckets as they are now, read back as a word."""
    received = at.cursor.frame.call.span.of(at.cursor.trace.word)
    mended = word_of(at.buckets.now)
    return working(*lined_up(("result", mended), ("received", received), mended=True))
