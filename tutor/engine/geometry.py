"""Regions of two or three variables, exactly. Drawing them is left to the outputs."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from tutor.engine import matrices
from tutor.engine.matrices import matrix_times_vector
from tutor.model.numbers import ONE, ZERO, Number
from tutor.model.problem import Problem, Relation, Row
from tutor.model.vectors import Vector, dot

Box = tuple[tuple[Number, Number], ...]  # the lowest and highest value along each axis
Segment = tuple[Vector, Vector]


class HalfSpace(NamedTuple):
    """normal · x ≤ limit"""

    normal: Vector
    limit: Number

    def excess(self, point: Vector) -> Number:
        return dot(self.normal, point) - self.limit


def half_spaces(rows: Iterable[Row], names: Iterable[str]) -> tuple[HalfSpace, ...]:
    signs = {Relation.AT_MOST: [ONE], Relation.AT_LEAST: [-ONE], Relation.EQUAL: [ONE, -ONE]}
    axes = tuple(names)
    return tuple(
        HalfSpace(tuple(sign * row.terms.get(name, ZERO) for name in axes), sign * row.rhs)
        for row in rows
        for sign in signs[row.relation]
    )


def normalised(spaces: Iterable[HalfSpace]) -> set[HalfSpace]:
    """So that equal ones compare equal. What holds everywhere is left out."""
    scaled = ((s, abs(next(filter(None, s.normal), min(s.limit, ZERO)))) for s in spaces)
    return {HalfSpace(tuple(a / k for a in s.normal), s.limit / k) for s, k in scaled if k}


def unmatched_row(problem: Problem, other: Problem) -> Row | None:
    """A constraint of the first that no single one of the second implies."""
    names = problem.variables
    theirs = normalised(half_spaces(other.constraints, names))

    def is_implied(space: HalfSpace) -> bool:
        return any(s.normal == space.normal and s.limit <= space.limit for s in theirs)

    rows = ((row, normalised(half_spaces([row], names))) for row in problem.constraints)
    return next((row for row, spaces in rows if not all(map(is_implied, spaces))), None)


def half_spaces_of(problem: Problem) -> tuple[HalfSpace, ...]:
    return half_spaces(problem.constraints, problem.variables)


@lru_cache(maxsize=32)
def intersection_points(spaces: tuple[HalfSpace, ...], dimension: int) -> tuple[Vector, ...]:
    """Every point where enough of the boundaries meet to fix it, feasible or not."""
    found = set()
    for chosen in combinations(set(spaces), dimension):
        normals = [space.normal for space in chosen]
        if matrices.determinant(normals):
            found.add(matrix_times_vector(matrices.inverse(normals), [s.limit for s in chosen]))
    return tuple(sorted(found))


def vertices(spaces: tuple[HalfSpace, ...], dimension: int) -> list[Vector]:
    return [
        p for p in intersection_points(spaces, dimension) if all(s.excess(p) <= 0 for s in spaces)
    ]


def box_half_spaces(box: Box) -> tuple[HalfSpace, ...]:
    axes = [tuple(ONE if k == axis else ZERO for k in range(len(box))) for axis in range(len(box))]
    return tuple(
        wall
        for unit, (low, high) in zip(axes, box, strict=True)
        for wall in (HalfSpace(tuple(-a for a in unit), -low), HalfSpace(unit, high))
    )


def box_around(points: Iterable[Vector], dimension: int, margin: Number) -> Box:
    """Each axis gets a scale of its own, and the origin is always in sight."""
    box = []
    for values in zip((ZERO,) * dimension, *points, strict=True):
        low, high = min(values), max(values)
        room = (high - low) * margin or ONE
        box.append((low - (room if low < 0 else room / 3), high + room))
    return tuple(box)


def polygon(spaces: Iterable[HalfSpace], box: Box) -> list[Vector]:
    """The corners, in order, of the part of a plane region that lies in the box.

    Two corners are a segment, one is a point, and none is an empty region.
    """
    (left, right), (bottom, top) = box
    corners: list[Vector] = [(left, bottom), (right, bottom), (right, top), (left, top)]
    for space in spaces:
        kept: list[Vector] = []
        for p, q in zip(corners, corners[1:] + corners[:1], strict=True):
            here, there = space.excess(p), space.excess(q)
            if here <= 0:
                kept.append(p)
            if here * there < 0:
                kept.append(point_between(p, q, here / (here - there)))
        corners = list(dict.fromkeys(kept))
    return corners


def boundary_segment(space: HalfSpace, box: Box) -> Segment | None:
    """The part of a line that lies in the box."""
    opposite = HalfSpace(tuple(-a for a in space.normal), -space.limit)
    ends = polygon([space, opposite], box) if any(space.normal) else []
    return (min(ends), max(ends)) if ends else None


def edges(spaces: tuple[HalfSpace, ...]) -> list[Segment]:
    """Of a bounded solid: two vertices are joined if no third lies on all their common faces."""
    corners = vertices(spaces, 3)
    faces = {p: {space for space in spaces if space.excess(p) == 0} for p in corners}
    return [
        (p, q)
        for p, q in combinations(corners, 2)
        if sum(faces[p] & faces[q] <= faces[other] for other in corners) == 2
    ]


def point_between(p: Sequence[Number], q: Sequence[Number], share: Number) -> Vector:
    return tuple(a + share * (b - a) for a, b in zip(p, q, strict=True))
