"""Reed-Solomon codes of any length up to q, decoded for errors and erasures.

The checks make Σ Rᵢ·xᵢʲ = 0 for j = 0 … checks − 1. At length q the last locator is 0, which the
textbook factor 1 − xᵢ·z cannot name. So locator polynomials here are products of z − xᵢ, and the
syndromes are read as the series Σ Sⱼ/z^(j+1) = Σ eᵢ/(z − xᵢ).
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from zerogui.algebra import polynomials as poly
from zerogui.algebra.euclid import Row, euclid
from zerogui.algebra.fields import Field
from zerogui.algebra.polynomials import Polynomial


@dataclass(frozen=True, slots=True)
class Decoding:
    """A decode with the values of each stage. Positions count from 0."""

    syndromes: tuple[int, ...]
    erasure_locator: Polynomial
    rows: list[Row]
    error_locator: Polynomial
    wrong: tuple[int, ...]
    errors: dict[int, int]  # what to subtract, at wrong and erased positions
    symbols: tuple[int, ...] | None  # None when no codeword is near enough


class ReedSolomon:
    """Words of `length` symbols, of which the last `checks` are check symbols."""

    def __init__(self, field: Field, length: int, checks: int) -> None:
        assert 0 < checks < length <= field.order
        self.field, self.length, self.checks = field, length, checks
        falling = field.powers[:length][::-1]
        self.locators = falling if length < field.order else np.append(falling, 0)

    def encode(self, data: Sequence[int]) -> tuple[int, ...]:
        """The data, then the checks, which are found as if they had been erased."""
        symbols = self.decode([*data, *[None] * self.checks]).symbols
        assert symbols is not None
        return symbols

    def decode(self, received: Sequence[int | None]) -> Decoding:
        """Correct e erasures (None) and f errors whenever e + 2f ≤ checks. Needs e ≤ checks."""
        field = self.field

        # RS1. The syndromes Sⱼ = Σ Rᵢ·xᵢʲ, with 0 for each erased symbol.
        erased = [position for position, symbol in enumerate(received) if symbol is None]
        symbols = [symbol or 0 for symbol in received]
        syndromes = tuple(poly.power_sums(field, np.array(symbols), self.locators, self.checks))

        # RS2. Multiplying by the erasure locator leaves syndromes that only the errors explain.
        erasure_locator = poly.with_roots(field, self.locators[erased].tolist())
        spare = self.checks - len(erased)
        series = poly.trimmed(
            [field.dot(erasure_locator, syndromes[j:]) for j in range(spare)][::-1]
        )

        # RS3. Solve the key equation.
        rows = euclid(field, series, spare, (spare - 1) // 2)
        _, remainder, cofactor = rows[-1]

        # RS4. The roots of the cofactor name the wrong symbols. It must have all its roots.
        error_locator = poly.scaled(field, cofactor, field.inverse(cofactor[-1]))
        roots = (poly.values_at(field, error_locator, self.locators) == 0).nonzero()[0].tolist()
        wrong = tuple(position for position in roots if received[position] is not None)
        if not poly.degree(remainder) < poly.degree(error_locator) == len(wrong):
            return Decoding(syndromes, erasure_locator, rows, error_locator, wrong, {}, None)

        # RS5, RS6. Find the value of each error, and subtract it.
        locator = poly.product(field, error_locator, erasure_locator)
        errors = self._error_values(syndromes, locator, sorted([*wrong, *erased]))
        for position, error in errors.items():
            symbols[position] = field.add(symbols[position], field.negative(error))
        return Decoding(
            syndromes, erasure_locator, rows, error_locator, wrong, errors, tuple(symbols)
        )

    def _error_values(
        self, syndromes: tuple[int, ...], locator: Polynomial, positions: list[int]
    ) -> dict[int, int]:
        """Forney's formula: eᵢ = Ω(xᵢ)/Ψ′(xᵢ), where Ω/Ψ is the series of the syndromes."""
        if not positions:
            return {}
        field, points = self.field, self.locators[positions]
        evaluator = tuple(field.dot(locator[j:], syndromes) for j in range(1, len(locator)))
        above = poly.values_at(field, evaluator, points).tolist()
        below = poly.values_at(field, poly.derivative(field, locator), points).tolist()
        return dict(
            zip(positions, map(field.multiply, above, map(field.inverse, below)), strict=True)
        )
