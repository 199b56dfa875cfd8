"""A scenario that shows a design at work."""

from random import Random

from zerogui.codes.code import code_for
from zerogui.codes.design import Design
from zerogui.errors import InputError
from zerogui.lab.random_errors import ErrorKind, random_bits, random_damage
from zerogui.scenario.scenario import Scenario


def sample_of(design: Design) -> Scenario:
    """Random bits with exactly t random errors, seeded by k and t. This builds the code."""
    code, rng = code_for(design), Random(f"{design.k} {design.t}")
    data = random_bits(code.k, rng)
    sent = code.encode(data)
    try:
        damage = random_damage(sent, code.t, rng)
    except InputError:  # deletions have emptied every run of a very short word
        damage = random_damage(sent, code.t, rng, ErrorKind.INSERTIONS)
    return Scenario(design, data, damage)
