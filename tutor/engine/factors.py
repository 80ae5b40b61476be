"""The basis matrix, and three ways to keep up with it: its inverse, eta matrices, and LU."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from tutor.engine import matrices
from tutor.engine.matrices import Matrix, matrix_times_vector
from tutor.model.numbers import ONE, ZERO, Number, Value
from tutor.model.variable import Variable
from tutor.model.vectors import Vector


@dataclass(frozen=True)
class LUFactors:
    """B = L U, with B's columns in `order`. L is a product of eliminations and row swaps."""

    order: tuple[Variable, ...]
    lower: Matrix
    upper: Matrix
    spiked: Matrix | None = None  # U before the last update was tidied


@dataclass(frozen=True)
class BasisFactors:
    equations: Sequence[Vector]
    bases: Sequence[Sequence[Variable]]  # each in row order, the current one last

    @cached_property
    def kept(self) -> list[int]:
        """Where a redundant row was dropped, there are more equations than the basis needs."""
        columns = [[row[x.column] for x in self.bases[-1]] for row in self.equations]
        return matrices.independent_rows(columns) if self.bases[-1] else []

    def matrix(self, basis: Sequence[Variable] | None = None) -> Matrix:
        columns = self.bases[-1] if basis is None else basis
        return [[self.equations[i][x.column] for x in columns] for i in self.kept]

    @cached_property
    def inverse(self) -> Matrix:
        return matrices.inverse(self.matrix())

    def prices(self, costs: Sequence[Value]) -> list[Value]:
        """π = c_B B⁻¹"""
        found: list[Value] = [ZERO] * len(self.kept)
        for x, row in zip(self.bases[-1], self.inverse, strict=True):
            found = [price + costs[x.column] * a for price, a in zip(found, row, strict=True)]
        return found

    def etas(self, most: int) -> list[Matrix]:
        """The latest ones, in order. Each turns one inverse into the next."""
        pairs = list(pairwise(self.bases))[-most:]
        return [
            _product(matrices.inverse(self.matrix(new)), self.matrix(old)) for old, new in pairs
        ]

    def lu_factors(self) -> LUFactors:
        """By Bartels and Golub's update: a column goes, the new one comes last, and U is tidied."""
        size = range(len(self.kept))
        identity = [[ONE if i == j else ZERO for j in size] for i in size]
        found = LUFactors(tuple(self.bases[0]), *_eliminate(identity, self.matrix(self.bases[0])))
        for basis in self.bases[1:]:
            order = (
                *(x for x in found.order if x in basis),
                *(x for x in basis if x not in found.order),
            )
            spiked = _product(matrices.inverse(found.lower), self.matrix(order))
            found = LUFactors(order, *_eliminate(found.lower, spiked), spiked)
        return found


def _product(first: Matrix, second: Matrix) -> Matrix:
    return [matrix_times_vector(list(zip(*second, strict=True)), row) for row in first]


def _eliminate(left: Matrix, right: Matrix) -> tuple[Matrix, Matrix]:
    """Make `right` upper triangular, and keep the product of the two."""
    lower: list[list[Number]] = [list(row) for row in left]
    upper = [list(row) for row in right]
    for k in range(len(upper)):
        swap = next(i for i in range(k, len(upper)) if upper[i][k])
        upper[k], upper[swap] = upper[swap], upper[k]
        for row in lower:
            row[k], row[swap] = row[swap], row[k]
        for i in range(k + 1, len(upper)):
            factor = upper[i][k] / upper[k][k]
            upper[i] = [a - factor * b for a, b in zip(upper[i], upper[k], strict=True)]
            for row in lower:
                row[k] += factor * row[i]
    return lower, upper
