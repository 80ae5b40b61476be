"""This module traces the level curves of a curved objective, for the picture of a region."""

from collections.abc import Sequence
from dataclasses import field
from functools import lru_cache
from itertools import combinations, product
from typing import NamedTuple

from tutor.engine import geometry
from tutor.engine.geometry import Box
from tutor.model.approximate import rational
from tutor.model.formula_values import UndefinedValue
from tutor.model.frozen import frozen
from tutor.model.numbers import Number
from tutor.model.pictures import ShapeRole, Shapes, Stroke
from tutor.model.problem import Problem
from tutor.model.vectors import Vector

_MESH_SIZE = 24  # squares along each axis


@frozen
class _Surface:
    """A problem's objective over a frame. It can be the key of a cache, as a problem cannot."""

    problem: Problem = field(hash=False)
    axes: tuple[str, ...]  # Equal problems may have their variables in different orders.
    box: Box


class _MeshTriangle(NamedTuple):
    """A triangle of the mesh, with the objective's values at its corners."""

    corners: list[Vector]
    values: list[Number]
    lowest: Number
    highest: Number


def level_curves(problem: Problem, points: Sequence[Vector], box: Box) -> Shapes:
    """Return the objective's level curves that pass through these points."""
    values = {_value_at(problem, point) for point in points}
    levels = sorted(value for value in values if value is not None)
    surface = _Surface(problem, tuple(problem.variables), box)
    return tuple(stroke for level in levels for stroke in _trace(surface, level))


def _value_at(problem: Problem, point: Vector) -> Number | None:
    """Return the objective's value as a fraction, or None outside a smooth one's domain."""
    try:
        return rational(problem.value(dict(zip(problem.variables, point, strict=True))))
    except UndefinedValue:
        return None


@lru_cache(maxsize=12)  # A curve is shown at several points of a path.
def _trace(surface: _Surface, level: Number) -> Shapes:
    """Trace the curve on which the objective f has the value v, over a mesh of triangles.

    If f(p) < v ≤ f(q) on a side pq, the curve is taken to cross that side at p + t (q - p), where
    t = (v - f(p)) / (f(q) - f(p)). A triangle has two such sides or none, and a stroke joins them.
    """
    strokes = []
    for corners, values, lowest, highest in _mesh(surface):
        if not lowest < level <= highest:
            continue
        crossings = [
            geometry.point_between(p, q, (level - at_p) / (at_q - at_p))
            for (p, at_p), (q, at_q) in combinations(zip(corners, values, strict=True), 2)
            if min(at_p, at_q) < level <= max(at_p, at_q)
        ]
        if not _spans_a_pole(surface.problem, values, crossings):
            strokes.append(Stroke(crossings[0], crossings[1], ShapeRole.LEVEL))
    return tuple(strokes)


@lru_cache(maxsize=4)  # The frame seldom changes along a path.
def _mesh(surface: _Surface) -> Sequence[_MeshTriangle]:
    """Return the triangles that cover the frame, except where the objective is undefined."""
    xs, ys = (_mesh_coordinates(low, high) for low, high in surface.box)
    # A node of the mesh is known by its indices, which are far quicker to look up than fractions.
    points = {(i, j): (x, y) for (i, x), (j, y) in product(enumerate(xs), enumerate(ys))}
    at_nodes = {node: _value_at(surface.problem, point) for node, point in points.items()}
    f = {node: value for node, value in at_nodes.items() if value is not None}
    triangles = []
    for i, j in product(range(_MESH_SIZE), repeat=2):
        for third in ((i, j + 1), (i + 1, j)):
            nodes = [(i, j), (i + 1, j + 1), third]
            values = [f[node] for node in nodes if node in f]
            if len(values) == len(nodes):
                corners: list[Vector] = [points[node] for node in nodes]
                triangles.append(_MeshTriangle(corners, values, min(values), max(values)))
    return triangles


def _spans_a_pole(problem: Problem, at_corners: list[Number], crossings: list[Vector]) -> bool:
    """Tell whether a smooth f leaps across a level in a triangle, as 1/x does at 0.

    Between two corners it then goes beyond the values at both.
    """
    if problem.smooth is None:
        return False
    values = (_value_at(problem, point) for point in crossings)
    return any(v is None or not min(at_corners) <= v <= max(at_corners) for v in values)


def _mesh_coordinates(low: Number, high: Number) -> list[Number]:
    return [low + (high - low) * k / _MESH_SIZE for k in range(_MESH_SIZE + 1)]
