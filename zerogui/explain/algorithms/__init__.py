"""One package for each algorithm, named as in `codes` and `trace.records`."""

from zerogui.explain.algorithms import (
    blocks,
    common,
    constant_weight,
    distinct_weight,
    extract,
    identity,
    recursive,
    reed_solomon,
)

__all__ = [
    "blocks",
    "common",
    "constant_weight",
    "distinct_weight",
    "extract",
    "identity",
    "recursive",
    "reed_solomon",
]
