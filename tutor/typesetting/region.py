"""The feasible region of a problem in two or three variables, with a path across it."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import combinations, pairwise, product

from tutor.engine import geometry
from tutor.engine.geometry import Box, HalfSpace
from tutor.model.blocks import Block, Panel, Paragraph, Tone
from tutor.model.numbers import ONE, ZERO, Number, floor
from tutor.model.pictures import Dot, Picture, ShapeRole, Shapes, Stroke
from tutor.model.problem import Problem, Relation, Row
from tutor.model.spans import Line, join, math, name
from tutor.model.vectors import Vector
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.terms import Coordinates, RowName

_MOST_CONSTRAINTS = {2: 40, 3: 16}
_MOST_INTEGERS = 24  # along an axis
_MESH = 24
_MARGIN = Number(1, 4)


def can_be_drawn(problem: Problem) -> bool:
    return len(problem.constraints) <= _MOST_CONSTRAINTS.get(len(problem.variables), -1)


def region_blocks(
    problem: Problem, path: Sequence[Vector], formatter: MessageFormatter
) -> list[Block]:
    """The last point of the path is the current one."""
    is_solid = len(problem.variables) == 3
    picture = solid(problem, path) if is_solid else plane(problem, path, formatter)
    blocks: list[Block] = [picture]
    if path:
        names = math("(") + join(list(picture.axes), math(", ")) + math(") = ")
        blocks.append(
            Paragraph(names + formatter.write(Coordinates(path[-1])), Tone.STRONG, math("◆"))
        )
    key = "picture.turn" if is_solid else "picture.integer" if problem.integer else "picture.key"
    return [*blocks, formatter.paragraph(key, Tone.QUIET)]


def plane(problem: Problem, path: Sequence[Vector], formatter: MessageFormatter) -> Picture:
    # Cuts and branches shrink the region inside a frame that stays as it was.
    whole = replace(problem, rows=tuple(row for row in problem.rows if not row.slack))
    box = frame(whole, path)
    corners = geometry.polygon(geometry.half_spaces_of(problem), box)
    level: Shapes = ()
    if path and problem.is_linear:
        level = level_line(problem, problem.objective.at(_named(problem, path[-1])), box)
    elif path:
        level = _level_curves(
            problem, {problem.value(_named(problem, p)) for p in (path[0], *path[-2:])}, box
        )
    edges = (*lines(problem, box, formatter), *outline(corners, box))
    shapes = (*edges, *_lattice(whole, box), *level, *_walk(path))
    return Picture(axes_of(problem), box, shapes, tuple(corners))


def solid(problem: Problem, path: Sequence[Vector]) -> Picture:
    """An unbounded region is cut off by the frame, where its edges are faint."""
    box, spaces = frame(problem, path), geometry.half_spaces_of(problem)
    closed = (*spaces, *geometry.box_half_spaces(box))
    edges = [Stroke(p, q, _ink(p, q, box)) for p, q in geometry.edges(closed)]
    lone = [Dot(point, ShapeRole.EDGE) for point in geometry.vertices(closed, 3) if not edges]
    return Picture(axes_of(problem), box, (*edges, *lone, *_walk(path)))


def frame(problem: Problem, points: Sequence[Vector] = (), shows_all: bool = False) -> Box:
    """Around the vertices. A line that passes outside is let in if there is little else to see."""
    n, spaces = len(problem.variables), geometry.half_spaces_of(problem)
    seen = [*geometry.vertices(spaces, n), *points]
    is_bare = len(set(seen)) <= n
    for space in spaces if shows_all or is_bare else ():
        intercepts = [
            tuple(space.limit / a if k == axis else ZERO for k in range(n))
            for axis, a in enumerate(space.normal)
            if a
        ]
        intercepts = [point for point in intercepts if min(point) >= 0] or intercepts
        if is_bare:
            seen += intercepts
        elif not geometry.boundary_segment(space, geometry.box_around(seen, n, ZERO)):
            seen += sorted(intercepts, key=lambda point: max(map(abs, point)))[:1]
    return geometry.box_around(seen, n, _MARGIN)


def axes_of(problem: Problem) -> tuple[Line, ...]:
    return tuple(map(name, problem.variables))


def lines(
    problem: Problem, box: Box, formatter: MessageFormatter, count: int | None = None
) -> Shapes:
    """Of the first `count` rows."""
    labels = (
        name(row.slack) if row.slack else formatter.write(RowName(i + 1))
        for i, row in enumerate(problem.rows)
    )
    pairs = zip(problem.rows[:count], labels, strict=False)
    return tuple(
        s for row, label in pairs for s in line_of(problem, row, box, ShapeRole.LINE, label)
    )


def line_of(problem: Problem, row: Row, box: Box, ink: ShapeRole, label: Line = ()) -> Shapes:
    normal = tuple(row.terms.get(variable, ZERO) for variable in problem.variables)
    ends = geometry.boundary_segment(HalfSpace(normal, row.rhs), box)
    return (Stroke(*ends, ink, label),) if ends else ()


def level_line(problem: Problem, value: Number, box: Box, label: Line = ()) -> Shapes:
    z = problem.objective
    return line_of(
        problem, Row(z.terms, Relation.EQUAL, value - z.constant), box, ShapeRole.LEVEL, label
    )


def _level_curves(problem: Problem, values: set[Number], box: Box) -> Shapes:
    """Where the objective crosses each value, in the triangles of a mesh."""
    xs, ys = ([low + (high - low) * k / _MESH for k in range(_MESH + 1)] for low, high in box)
    heights = {p: problem.value(_named(problem, p)) for p in product(xs, ys)}
    strokes = []
    for (left, right), (low, high) in product(pairwise(xs), pairwise(ys)):
        for third, value in product([(left, high), (right, low)], sorted(values)):
            corners = (left, low), (right, high), third
            ends = [
                geometry.point_between(p, q, (value - heights[p]) / (heights[q] - heights[p]))
                for p, q in combinations(corners, 2)
                if (heights[p] < value) != (heights[q] < value)
            ]
            strokes += [Stroke(ends[0], ends[1], ShapeRole.LEVEL)] if ends else []
    return tuple(strokes)


def outline(corners: Sequence[Vector], box: Box) -> Shapes:
    """Where the region runs out of the frame it is left open, and an axis is its own outline."""
    if len(corners) == 1:
        return (Dot(corners[0], ShapeRole.EDGE),)
    sides = zip(corners, [*corners[1:], *corners[:1]], strict=True)
    closed = [(p, q) for p, q in sides if _ink(p, q, box) is ShapeRole.EDGE]
    off_axes = [(p, q) for p, q in closed if all(a or b for a, b in zip(p, q, strict=True))]
    return tuple(
        Stroke(p, q, ShapeRole.EDGE) for p, q in (closed if len(corners) == 2 else off_axes)
    )


def outlined(problem: Problem, box: Box, label: Line) -> Shapes:
    """A part of the region, with its name in the middle."""
    if not (corners := geometry.polygon(geometry.half_spaces_of(problem), box)):
        return ()
    middle = tuple(sum(values, ZERO) / len(corners) for values in zip(*corners, strict=True))
    sides = zip(corners, [*corners[1:], *corners[:1]], strict=True)
    return (*(Stroke(p, q, ShapeRole.FOCUS) for p, q in sides), Dot(middle, ShapeRole.AXIS, label))


def _lattice(problem: Problem, box: Box) -> Shapes:
    """The integer solutions: points, or lines where one variable is continuous."""
    spans = {
        x: range(int(-floor(-low)), int(floor(high)) + 1)
        for x, (low, high) in zip(problem.variables, box, strict=True)
        if x in problem.integer
    }
    if not spans or any(span.stop - span.start > _MOST_INTEGERS for span in spans.values()):
        return ()
    shapes: list[Stroke | Dot] = []
    for values in product(*spans.values()):
        fixed = (
            Row({x: ONE}, Relation.EQUAL, Number(v)) for x, v in zip(spans, values, strict=True)
        )
        if ends := geometry.polygon(geometry.half_spaces_of(problem.with_rows(*fixed)), box):
            shapes.append(
                Stroke(ends[0], ends[1], ShapeRole.LINE)
                if ends[1:]
                else Dot(ends[0], ShapeRole.EDGE)
            )
    return tuple(shapes)


def _ink(p: Vector, q: Vector, box: Box) -> ShapeRole:
    is_on_frame = any(a == b and a in limits for a, b, limits in zip(p, q, box, strict=True))
    return ShapeRole.LINE if is_on_frame else ShapeRole.EDGE


def _walk(path: Sequence[Vector]) -> Shapes:
    steps = (Stroke(p, q, ShapeRole.PATH) for p, q in pairwise(path))
    return (
        *steps,
        *(Dot(p, ShapeRole.PATH) for p in path[:-1]),
        *(Dot(p, ShapeRole.FOCUS) for p in path[-1:]),
    )


def _named(problem: Problem, point: Vector) -> dict[str, Number]:
    return dict(zip(problem.variables, point, strict=True))


def picture_panel(
    formatter: MessageFormatter, draw: Callable[[], Sequence[Block]], is_aside: bool = False
) -> Panel:
    return Panel(formatter.say("panels.picture"), draw, is_optional=is_aside, is_picture=True)
