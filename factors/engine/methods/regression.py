"""Least squares in exact fractions, so that a signed figure recomputes identically on any machine."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from factors.base.errors import InputError
from factors.results.figures import ZERO


@dataclass(frozen=True)
class Fit:
    coefficients: list[Decimal]  # the intercept, then one for each variable
    observed: list[Decimal]
    fitted: list[Decimal]

    @property
    def _residual_squares(self) -> Decimal:
        return sum(((seen - fitted) ** 2 for seen, fitted in zip(self.observed, self.fitted, strict=True)), ZERO)

    @property
    def mean(self) -> Decimal:
        return sum(self.observed, ZERO) / len(self.observed)

    @property
    def r_squared(self) -> Decimal:
        spread = sum(((seen - self.mean) ** 2 for seen in self.observed), ZERO)
        return 1 - self._residual_squares / spread if spread else ZERO

    @property
    def standard_error(self) -> Decimal:
        return (self._residual_squares / (len(self.observed) - len(self.coefficients))).sqrt()


def predict(coefficients: Sequence[Decimal], values: Sequence[Decimal]) -> Decimal:
    return sum((slope * value for slope, value in zip(coefficients[1:], values, strict=True)), coefficients[0])


def _solve(matrix: list[list[Fraction]]) -> list[Fraction]:
    for column, pivot in enumerate(matrix):
        if not pivot[column]:
            raise InputError("A variable never changes, or only moves in step with another. Remove it.", "variables")
        for row in matrix:
            if row is not pivot:
                ratio = row[column] / pivot[column]
                row[:] = [cell - ratio * pivot_cell for cell, pivot_cell in zip(row, pivot, strict=True)]
    return [row[-1] / row[column] for column, row in enumerate(matrix)]


def least_squares(rows: Sequence[Sequence[Decimal]], observed: list[Decimal]) -> Fit:
    table = [[Fraction(1), *map(Fraction, row), Fraction(seen)] for row, seen in zip(rows, observed, strict=True)]
    width = len(table[0])
    normal = [[sum((row[i] * row[j] for row in table), Fraction()) for j in range(width)] for i in range(width - 1)]
    coefficients = [Decimal(value.numerator) / value.denominator for value in _solve(normal)]
    return Fit(coefficients, observed, [predict(coefficients, row) for row in rows])
