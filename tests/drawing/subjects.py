"""Every kind of scene and diagram, with short and long words, and the rooms that they must fit."""

from functools import cache
from random import Random

from tests.explain.reading import LONG_CASES
from tests.explain.transcripts import CASES, cursors
from tests.reference import damaged, random_bits
from zerogui.codes.code import code_for
from zerogui.codes.design import Design
from zerogui.lab.damage import Damage
from zerogui.lessons.diagrams import Diagram, misfit
from zerogui.picture.room import Room, phone
from zerogui.scenario.run import run_of
from zerogui.scenario.scenario import Channel, Scenario
from zerogui.session.moment import view_of

# What a window or a whole screen of that size leaves for the word, and for the stage.
ROOMS = {
    "phone": (phone(), phone()),
    "paper": (Room(690, text=11), Room(690, text=11)),
    "1366×768": (Room(1330, 228, 13, "Click", 0.5), Room(838, 315, 13, "Click", 0.5)),
    "800×560": (Room(764, 140, 11, "Click", 0.5), Room(545, 195, 11, "Click", 0.5)),
    "screen 1024×768": (Room(984, 125, 19, growth=1), Room(984, 470, 19, growth=1)),
    "screen 1920×1080": (Room(1820, 180, 27, growth=1), Room(1820, 660, 27, growth=1)),
}


def _long(design, errors, **more):
    rng = Random(1)
    data = random_bits(design[0], rng)
    received = damaged(code_for(Design(*design)).encode(data), errors, rng)
    return Scenario(Design(*design), data, received, **more)


@cache
def scenarios():
    found = {name: case.scenario for name, case in (CASES | LONG_CASES).items()}
    return found | {
        "a factor on a bucket's name": Scenario(
            Design(10, 2, "I"), "1001000110", "100000110001001010001100"
        ),
        "bits on padding": Scenario(Design(1, 2), "0", "000000"),
        "neighbouring errors": _long((300, 45, "I"), 45),
        "many symbols": _long((256, 8, "S", 8), 9),
        "long repetition": _long((40, 3, "R", 3), 3),
        "long weight": _long((7, 1, "W", 1), 5),
        "sticky": _long((16, 2, "I"), 2, channel=Channel.STICKY),
    }


@cache
def moments(name):
    """The last step of each kind at each of three depths, in the decoder and the encoder."""
    scenario = scenarios()[name]
    run = run_of(scenario)
    steps = cursors(run.trace.tree) + (cursors(run.encoding) if run.encoding else [])
    kinds = {(type(at.step), min(at.frame.depth, 2), at.trace is run.encoding): at for at in steps}
    return [view_of(scenario, run, at) for at in kinds.values()]


@cache
def diagrams(diagram):
    """The diagram on each of a few scenarios that it suits."""
    sixteen = "0100101000101110"
    candidates = [
        Scenario(Design(16, 0, "I"), sixteen, Damage((4,), (9,))),
        Scenario(Design(6, 0, "I"), "010010", Damage((1, 3))),
        Scenario(Design(6, 1, "I"), "100111", Damage((1,))),
        Scenario(Design(16, 2, "I"), sixteen, Damage((4,), (9,))),
        Scenario(Design(4, 2, "M", 2), "0110", Damage()),
        Scenario(Design(3, 1, "W", 1), "101", Damage()),
        Scenario(Design(6, 3, "S", 3, 3, 2), "111001", Damage()),
    ]
    suited = [each for each in candidates if not misfit(diagram, run_of(each))]
    assert suited, diagram
    return [view_of(each, diagram=Diagram(diagram)) for each in suited]
