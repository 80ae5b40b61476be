"""Sums and products of vectors, for the data and the engine alike."""

from collections.abc import Sequence

from tutor.model.numbers import ZERO, Number

Vector = tuple[Number, ...]


def dot(first: Sequence[Number], second: Sequence[Number]) -> Number:
    return sum((a * b for a, b in zip(first, second, strict=True)), ZERO)


def matrix_times_vector(matrix: Sequence[Sequence[Number]], vector: Sequence[Number]) -> Vector:
    return tuple(dot(row, vector) for row in matrix)


def add_multiple(x: Sequence[Number], d: Sequence[Number], step: Number) -> Vector:
    return tuple(a + step * b for a, b in zip(x, d, strict=True))
