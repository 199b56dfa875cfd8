"""The names of the values that several algorithms share."""

from zerogui.explain.variables import Variable, as_polynomial, declare
from zerogui.trace.records import common as steps

declare(steps.Call, span="word", field="arithmetic")
declare(steps.LengthCompared, steps.LengthRefused, delta="δ")
declare(steps.BudgetSplit, delta="δ", minus="τ₋", plus="τ₊")
declare(
    steps.EuclidRow,
    number="row",
    quotient=Variable("quotient", as_polynomial),
    remainder=Variable("remainder", as_polynomial),
    cofactor=Variable("cofactor", as_polynomial),
    max_degree="degree to reach",
)
declare(steps.Estimated, data="estimate X′")
declare(
    steps.Judged,
    distance=Variable("distance", absent="∞"),
    limit=Variable("distance allowed", absent="any"),
)
declare(steps.Encode, data="X")
declare(steps.Written, span="last written")
