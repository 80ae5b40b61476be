"""Determinants, inverses and ranks, by SymPy."""

from collections.abc import Sequence

from sympy.polys.domains import QQ
from sympy.polys.matrices import DomainMatrix

from tutor.engine.tableau import Vector
from tutor.model.numbers import ONE, ZERO, Number

Matrix = Sequence[Sequence[Number]]


def determinant(matrix: Matrix) -> Number:
    value: Number = _exact(matrix).det() if matrix else ONE
    return value


def inverse(matrix: Matrix) -> tuple[Vector, ...]:
    return tuple(map(tuple, _exact(matrix).inv().to_list())) if matrix else ()


def independent_rows(matrix: Matrix) -> list[int]:
    """The rows that are not combinations of those above them. There are as many as the rank."""
    return list(_exact(matrix).transpose().rref()[1]) if matrix else []


def times(matrix: Matrix, vector: Sequence[Number]) -> Vector:
    return tuple(dot(row, vector) for row in matrix)


def dot(first: Sequence[Number], second: Sequence[Number]) -> Number:
    return sum((a * b for a, b in zip(first, second, strict=True)), ZERO)


def any_solution(augmented: Matrix) -> list[Number] | None:
    """Of the equations `[A | b]`, with zero for each unknown that they leave free."""
    unknowns = len(augmented[0]) - 1
    reduced, pivots = _exact(augmented).to_sparse().rref()
    if unknowns in pivots:
        return None
    solution = [ZERO] * unknowns
    for row, j in zip(reduced.to_list(), pivots, strict=False):
        solution[j] = row[-1]
    return solution


def _exact(matrix: Matrix) -> DomainMatrix:
    return DomainMatrix([list(row) for row in matrix], (len(matrix), len(matrix[0])), QQ)


def null_space(matrix: Matrix, width: int) -> list[Vector]:
    """Each vector has a 1 for one of the unknowns that are left free, and 0 for the others."""
    reduced, pivots = _exact(matrix or [[ZERO] * width]).rref()
    rows = dict(zip(pivots, reduced.to_list(), strict=False))
    return [
        tuple(-rows[k][j] if k in rows else ONE * (k == j) for k in range(width))
        for j in range(width)
        if j not in rows
    ]


def combined(vectors: Matrix, weights: Sequence[Number], width: int) -> Vector:
    return tuple(dot([vector[j] for vector in vectors], weights) for j in range(width))
