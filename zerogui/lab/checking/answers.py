"""Files of questions and answers, as values. `line` is the line of its file, from 1."""

from dataclasses import dataclass
from typing import NamedTuple

from zerogui.codes.design import Plan


class CaseLine(NamedTuple):
    """One line. None stands for a key that it lacks."""

    line: int
    plan: Plan
    bits: str | None
    received: str | None
    codeword: str | None
    decoded: str | None  # None with `has_decoded`: errors are only detected
    has_decoded: bool


class BadLine(NamedTuple):
    """A line that is not a case, or has an answer that is not a word."""

    line: int
    cause: str
    is_json: bool


@dataclass(frozen=True, slots=True)
class CaseFile:
    """All the lines that are not empty."""

    cases: tuple[CaseLine, ...]
    bad_lines: tuple[BadLine, ...]
    ignored_keys: tuple[str, ...]


class Encoded(NamedTuple):
    """Another program's encoder turned `bits` into `codeword`."""

    line: int
    plan: Plan
    bits: str
    codeword: str


class DecodeAnswer(NamedTuple):
    """Its decoder turned `received` into `decoded`, which is None if it only detected errors."""

    line: int
    plan: Plan
    bits: str | None  # the information that may have been sent
    received: str
    decoded: str | None


@dataclass(frozen=True, slots=True)
class Answers:
    """The answers of one file that are to be judged."""

    lines: int  # how many there should be of each kind
    encoded: tuple[Encoded, ...]
    decoded: tuple[DecodeAnswer, ...]
    ignored_keys: tuple[str, ...] = ()
