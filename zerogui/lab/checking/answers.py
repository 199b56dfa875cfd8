"""What another program answered. `line` is the line of its file, from 1."""

from dataclasses import dataclass

from zerogui.codes.design import Plan


@dataclass(frozen=True, slots=True)
class Encoded:
    """Its encoder turned `bits` into `codeword`."""

    line: int
    plan: Plan
    bits: str
    codeword: str


@dataclass(frozen=True, slots=True)
class Decoded:
    """Its decoder turned `received` into `decoded`, which is None if it only detected errors."""

    line: int
    plan: Plan
    bits: str | None  # the information that was sent, if the line gives it
    received: str
    decoded: str | None


@dataclass(frozen=True, slots=True)
class Answers:
    """All the answers of one file."""

    lines: int
    encoded: tuple[Encoded, ...]
    decoded: tuple[Decoded, ...]
    ignored_keys: tuple[str, ...] = ()
