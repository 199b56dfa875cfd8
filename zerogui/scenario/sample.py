"""Scenarios that other pages hand to the Decode page."""

from random import Random

from zerogui.codes.code import code_for
from zerogui.codes.design import Design
from zerogui.lab.noise import Noise
from zerogui.lab.random_errors import random_bits, some_damage
from zerogui.lab.transmission import Transmission, bits_in
from zerogui.scenario.scenario import Channel, Scenario


def sample_of(design: Design) -> Scenario:
    """Random bits with exactly t random errors, seeded by k and t. This builds the code."""
    code, rng = code_for(design), Random(f"{design.k} {design.t}")
    data = random_bits(code.k, rng)
    return Scenario(design, data, some_damage(code.encode(data), code.t, rng))


def row_scenario(result: Transmission, row: int) -> Scenario:
    """One row of a transmission, as this code's decoder met it."""
    setup, arrival = result.setup, result.this_code.rows[row].arrival
    channel = Channel.STICKY if setup.noise is Noise.STICKY else Channel.ZERO
    data = bits_in(setup.message.rows[row])
    return Scenario(setup.design, data, arrival.damage or arrival.word, channel=channel)
