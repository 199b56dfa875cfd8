"""Finds the numbers in a lesson's text that nothing bears out.

A number counts as checked only inside a phrase that is worked out here or in `stated`.
"""

import re
from dataclasses import replace
from functools import cache

import zerogui
from tests import reference
from tests.lessons.arithmetic import factor
from zerogui.lab.damage import Damage
from zerogui.lab.transmission import transmit
from zerogui.lessons import file
from zerogui.reports.channel.panels import panels_of
from zerogui.scenario.run import run_of
from zerogui.session.player import stop_view

COURSE = {outline.path.stem: outline.path for outline in file.course()}

# Names, rules and formulas, which state no value.
_VOCABULARY = re.compile(
    r"0-error|L1|F2|cor = [01]|[Rr]ound [12]"
    r"|(Algorithm|Example) 1|byte is 8 bits|(2?t|k|τ₊) [−+] [12]"
    r"|Theorem [13]|from 1|number but 0|than 2t|p = q = 0|1 \+ (pz|\(p|S₁z)|t numbers"
    r"|\b(the|that|its|second|later|lost|last) 1\b(?! [+−])|Take off the 1"
    r"|1 − (az|bz|\(a \+ b\))|starts? with 1|gives 1"
    r"|\b([Aa]|another|that|its|first|third|Which|marker's|closing) [01]\b(?! [+−])"
    r"|(S|It) is 1\b|(down to|level for) t = 0|(come to|still be|counted as) 0|1 \+ 1 = 0|x \+ 1"
)


@cache
def stops_of(name):
    return file.load(COURSE[name]).stops


def all_text(stop):
    choices = stop.question.choices if stop.question else ()
    texts = [stop.title, stop.text, stop.hint, stop.task.moral if stop.task else ""]
    return " ".join([*texts, *(f"{choice.text} {choice.reply}" for choice in choices)]).replace(
        "\n", " "
    )


def unchecked_numbers(text, phrases):
    for phrase in sorted(phrases, key=len, reverse=True):
        text = re.sub(rf"(?<![\w+] \+ )(?<!\w){re.escape(phrase)}(?!\w| \+ \d)", "…", text)
    return re.findall(r".{0,20}\d.{0,20}", _VOCABULARY.sub("…", text))


class Case:
    """The words of a stop. Those of a task are its answer's."""

    def __init__(self, stop):
        self.stop, scenario = stop, stop.task.answer if stop.task else stop.scenario
        self.run = run_of(scenario)
        self.design, self.data, self.t = scenario.design, scenario.data, scenario.design.t
        self.sent, self.received = self.run.sent, self.run.received
        self.k, self.n = len(self.data), len(self.sent)
        self.delta = len(self.received) - self.n
        self.errors = reference.distance(self.sent, self.received)
        pairs = zip(reference.runs(self.sent), reference.runs(self.received), strict=False)
        changes = {bucket: b - a for bucket, (a, b) in enumerate(pairs, start=1)}
        self.gained = [bucket for bucket in changes for _ in range(changes[bucket])]
        self.lost = [bucket for bucket in changes for _ in range(-changes[bucket])]

    @property
    def facts(self):
        """What any stop may say."""
        wrong = self.gained + self.lost
        return {
            *(f"k = {self.k}", f"t = {self.t}", f"{self.k} bits", self.data),
            f"{self.errors} error{'s' * (self.errors != 1)}",
            f"δ = {self.delta}".replace("-", "−"),
            *(f"bucket {bucket}" for bucket in wrong),
            *map(factor, wrong),
        }

    @property
    def code(self):
        return zerogui.build_code(self.k, self.t, self.design.base, base_t=self.design.base_t)

    def encoded(self, data):
        return run_of(replace(self.stop.scenario, data=data, received=Damage())).sent

    def outcomes(self, errors):
        """How many of the words at that distance are detected, and how many are miscorrected."""
        found = [self.code.decode(word).data for word in reference.spheres(self.sent, errors)[-1]]
        return found.count(None), len(found) - found.count(None) - found.count(self.data)

    @property
    def nearest(self):
        """The distance to the nearest other codeword."""
        others = {self.code.encode(data) for data in reference.all_words(self.k)} - {self.sent}
        return min(reference.distance(self.sent, other) for other in others)


def on_screen(stop, answered=False):
    """The texts of the stop's pictures."""
    if stop.sending:
        return " ".join(str(p) for p in panels_of(transmit(stop.sending)))
    view = stop_view(stop, answered=answered)
    return " ".join(cell.text for cell in view.scene.picture.cells) if view.scene else ""
