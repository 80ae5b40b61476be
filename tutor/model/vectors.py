"""The vector type, and the two operations on vectors that need no matrix library.

Every layer uses them. Anything that involves a matrix is in `tutor.engine.matrices`.
"""

from collections.abc import Sequence

from tutor.model.numbers import ZERO, Number

Vector = tuple[Number, ...]


def dot(first: Sequence[Number], second: Sequence[Number]) -> Number:
    """Return the dot product of two vectors of the same length."""
    return sum((a * b for a, b in zip(first, second, strict=True)), ZERO)


def add_multiple(x: Sequence[Number], d: Sequence[Number], step: Number) -> Vector:
    """Return x + step · d."""
    return tuple(a + step * b for a, b in zip(x, d, strict=True))
