"""The names of a level's values."""

from zerogui.explain.variables import Variable, as_polynomial, declare
from zerogui.trace.records import recursive as steps

declare(steps.Decode, copies="check is a copy", limit="distance allowed")
declare(steps.KeyIndexChosen, index="key index i")
declare(steps.RestHandedDown, head="Z", rest="rest Y′")
declare(steps.CheckRead, sigma=Variable("σ̃", as_polynomial))

declare(steps.Encode, copies="check is a copy", sigma_bits="bits in σ")
declare(steps.SigmaComputed, sigma=Variable("σ", as_polynomial))
declare(steps.CheckHandedDown, rest="rest Y′")
