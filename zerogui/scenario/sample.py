"""A scenario that shows a design at work."""

from random import Random

from zerogui.codes.code import code_for
from zerogui.codes.design import Design
from zerogui.lab.random_errors import random_bits, some_damage
from zerogui.scenario.scenario import Scenario


def sample_of(design: Design) -> Scenario:
    """Random bits with exactly t random errors, seeded by k and t. This builds the code."""
    code, rng = code_for(design), Random(f"{design.k} {design.t}")
    data = random_bits(code.k, rng)
    return Scenario(design, data, some_damage(code.encode(data), code.t, rng))
