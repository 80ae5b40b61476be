"""Determinants, inverses and ranks, by SymPy, which is imported when the first is wanted."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from tutor.model.numbers import ONE, ZERO, Number
from tutor.model.vectors import Vector, dot

if TYPE_CHECKING:
    from sympy.polys.matrices import DomainMatrix

Matrix = Sequence[Sequence[Number]]


def determinant(matrix: Matrix) -> Number:
    return _number(_exact(matrix).det()) if matrix else ONE


def inverse(matrix: Matrix) -> tuple[Vector, ...]:
    return _rows(_exact(matrix).inv()) if matrix else ()


def independent_rows(matrix: Matrix) -> list[int]:
    """The rows that are not combinations of those above them. There are as many as the rank."""
    return list(_exact(matrix).transpose().rref()[1]) if matrix else []


def any_solution(augmented: Matrix) -> list[Number] | None:
    """Of the equations `[A | b]`, with zero for each unknown that they leave free."""
    unknowns = len(augmented[0]) - 1
    reduced, pivots = _exact(augmented).to_sparse().rref()
    if unknowns in pivots:
        return None
    solution = [ZERO] * unknowns
    for row, j in zip(_rows(reduced), pivots, strict=False):
        solution[j] = row[-1]
    return solution


def null_space(matrix: Matrix, width: int) -> list[Vector]:
    """Each vector has a 1 for one of the unknowns that are left free, and 0 for the others."""
    reduced, pivots = _exact(matrix or [[ZERO] * width]).rref()
    rows = dict(zip(pivots, _rows(reduced), strict=False))
    return [
        tuple(-rows[k][j] if k in rows else ONE * (k == j) for k in range(width))
        for j in range(width)
        if j not in rows
    ]


def combined(vectors: Matrix, weights: Sequence[Number], width: int) -> Vector:
    return tuple(dot([vector[j] for vector in vectors], weights) for j in range(width))


def _exact(matrix: Matrix) -> "DomainMatrix":
    from sympy.polys.domains import QQ
    from sympy.polys.matrices import DomainMatrix

    rows = [list(row) for row in matrix]
    if QQ.dtype is not Number:  # SymPy prefers python-flint, where that is installed
        rows = [[QQ(int(a.numerator), int(a.denominator)) for a in row] for row in rows]
    return DomainMatrix(rows, (len(rows), len(rows[0])), QQ)


def _rows(matrix: "DomainMatrix") -> tuple[Vector, ...]:
    return tuple(tuple(map(_number, row)) for row in matrix.to_list())


def _number(value: Any) -> Number:
    is_ours = isinstance(value, Number)
    return value if is_ours else Number(int(value.numerator), int(value.denominator))
