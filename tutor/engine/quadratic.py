"""A quadratic objective under linear constraints. Here the objective f is always minimised."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from tutor.engine.duality import MULTIPLIER_SIGNS
from tutor.engine.matrices import (
    Matrix,
    any_solution,
    independent_rows,
    linear_combination,
    matrix_times_vector,
    null_space,
)
from tutor.engine.region import Region
from tutor.model.numbers import ONE, ZERO, Number, floor
from tutor.model.problem import Bounds, Linear, Point, Problem, Relation, Row, Sense
from tutor.model.vectors import Vector, add_multiple, dot

_LONG, _PLACES = 10**6, (4, 6, 9, 12, 18)


@dataclass(frozen=True)
class QuadraticProgram:
    """Constraints go by their number, from 1: the rows, and then the bounds."""

    problem: Problem

    @cached_property
    def rows(self) -> dict[int, Row]:
        return dict(enumerate(self.problem.constraints, start=1))

    @cached_property
    def normals(self) -> dict[int, Vector]:
        return {n: self.vector(row.terms) for n, row in self.rows.items()}

    @cached_property
    def hessian(self) -> tuple[Vector, ...]:
        terms, names, sign = (
            self.problem.quadratic,
            self.problem.variables,
            -self.problem.sense.sign,
        )
        return tuple(
            tuple(sign * (terms.get((x, y), ZERO) + terms.get((y, x), ZERO)) for y in names)
            for x in names
        )

    @cached_property
    def is_convex(self) -> bool:
        """Wherever the equations hold."""
        return (
            negative_curvature_direction(self.reduced_hessian(self.tangent_basis(self.equations)))
            is None
        )

    @property
    def equations(self) -> list[int]:
        return [n for n, row in self.rows.items() if row.relation is Relation.EQUAL]

    def vector(self, point: Point) -> Vector:
        return tuple(point.get(x, ZERO) for x in self.problem.variables)

    def point(self, vector: Iterable[Number]) -> Point:
        return dict(zip(self.problem.variables, vector, strict=True))

    def f(self, x: Vector) -> Number:
        return -self.problem.sense.sign * self.problem.value(self.point(x))

    def gradient(self, x: Vector) -> Vector:
        linear = self.vector(self.problem.objective.times(-self.problem.sense.sign).terms)
        return add_multiple(matrix_times_vector(self.hessian, x), linear, ONE)

    def active_constraints(self, x: Vector) -> list[int]:
        return [n for n, row in self.rows.items() if dot(self.normals[n], x) == row.rhs]

    def independent_constraints(self, numbers: Iterable[int]) -> list[int]:
        """The equations are kept first."""
        order = sorted(numbers, key=lambda n: n not in self.equations)
        return sorted(order[k] for k in independent_rows([self.normals[n] for n in order]))

    def tangent_basis(self, numbers: Iterable[int]) -> list[Vector]:
        return null_space([self.normals[n] for n in numbers], len(self.problem.variables))

    def reduced_hessian(self, basis: Matrix) -> list[Vector]:
        return [matrix_times_vector(basis, matrix_times_vector(self.hessian, z)) for z in basis]

    def step_in_subspace(self, basis: Matrix, x: Vector) -> tuple[Vector, bool]:
        """The way to the minimum over x plus the span of a basis; or, with False, a way down
        where there is no minimum."""
        weights, is_whole = newton_step(
            self.reduced_hessian(basis), matrix_times_vector(basis, self.gradient(x))
        )
        return linear_combination(basis, weights, len(x)), is_whole

    def steps_to_constraints(self, x: Vector, d: Vector) -> dict[int, Number]:
        """The step at which each constraint would be met."""
        found = {}
        for n, row in self.rows.items():
            rate = dot(self.normals[n], d)
            if rate * (-1 if row.relation is Relation.AT_LEAST else 1) > 0:
                found[n] = (row.rhs - dot(self.normals[n], x)) / rate
        return found

    def minimising_step(self, x: Vector, d: Vector) -> Number | None:
        """The step at which f stops falling along a way down, if it does."""
        curvature = dot(d, matrix_times_vector(self.hessian, d))
        return -dot(self.gradient(x), d) / curvature if curvature > 0 else None

    def multipliers(self, x: Vector, numbers: Sequence[int]) -> dict[int, Number] | None:
        """Some λ with ∇f + λA = 0."""
        system = [
            [*(self.normals[n][j] for n in numbers), -g] for j, g in enumerate(self.gradient(x))
        ]
        found = any_solution(system)
        return None if found is None else dict(zip(numbers, found, strict=True))

    def constraints_with_wrong_sign(self, multipliers: dict[int, Number]) -> list[int]:
        signs = {n: MULTIPLIER_SIGNS[self.rows[n].relation] for n in multipliers}
        return [n for n, v in multipliers.items() if signs[n].intersect(Bounds(v, v)).is_empty]

    def kkt_multipliers(self, x: Vector) -> dict[int, Number] | None:
        """Of the right signs, which a degenerate point may take some finding."""
        numbers = self.active_constraints(x)
        rows = tuple(
            Row({f"l{n}": self.normals[n][j] for n in numbers}, Relation.EQUAL, -g)
            for j, g in enumerate(self.gradient(x))
        )
        signs = {f"l{n}": MULTIPLIER_SIGNS[self.rows[n].relation] for n in numbers}
        found = Region(Problem(Sense.MAX, Linear({}), rows, signs)).any_point
        return None if found is None else dict(zip(numbers, found.values(), strict=True))

    def projection(self, target: Vector, start: Vector) -> Vector:
        """The nearest feasible point, by the active-set method from a feasible one."""
        squares = {(x, x): ONE / 2 for x in self.problem.variables}
        pull = self.problem.with_objective(Linear(self.point(target)).times(-1), Sense.MIN)
        distance, x = QuadraticProgram(replace(pull, quadratic=squares)), start
        working = distance.independent_constraints(distance.active_constraints(x))
        while True:
            d, _ = distance.step_in_subspace(distance.tangent_basis(working), x)
            if any(d):
                step, n = min(
                    [(ONE, 0), *((s, n) for n, s in distance.steps_to_constraints(x, d).items())]
                )
                x, working = add_multiple(x, d, step), [*working, *[n] * bool(n)]
            elif wrong := distance.constraints_with_wrong_sign(
                distance.multipliers(x, sorted(working)) or {}
            ):
                working.remove(wrong[0])
            else:
                return x

    def with_short_fractions(self, x: Vector, before: Vector) -> Vector:
        """A feasible point near x with short fractions, on the same constraints, and still better
        than the last one. It is x itself if that is short already."""
        basis = self.tangent_basis(self.active_constraints(x))
        free = [max(j for j, a in enumerate(z) if a) for z in basis]
        for places in _PLACES if any(v.denominator > _LONG for v in x) else ():
            nudges = [floor(x[j] * 10**places + ONE / 2) / 10**places - x[j] for j in free]
            trial = add_multiple(x, linear_combination(basis, nudges, len(x)), ONE)
            keeps_gain = 2 * self.f(trial) < self.f(x) + self.f(before)
            if keeps_gain and not self.problem.violated_at(self.point(trial)):
                return trial
        return x


def negative_curvature_direction(matrix: Matrix) -> Vector | None:
    """A d with dHd < 0, if the symmetric H has one. Each step makes the rest conjugate to one."""
    left = list(null_space([], len(matrix))) if matrix else []
    while left:
        u = left.pop()
        image = matrix_times_vector(matrix, u)
        if (own := dot(u, image)) < 0:
            return u
        if own:
            left = [add_multiple(v, u, -dot(v, image) / own) for v in left]
        elif v := next((v for v in left if dot(v, image)), None):
            return add_multiple(
                v, u, -(abs(dot(v, matrix_times_vector(matrix, v))) + 1) / dot(v, image)
            )
    return None


def newton_step(matrix: Matrix, gradient: Vector) -> tuple[Vector, bool]:
    """Newton's step, with True; or, where the quadratic has no minimum, a way down for ever."""
    way = negative_curvature_direction(matrix)
    if way is None:
        system = [[*row, -g] for row, g in zip(matrix, gradient, strict=True)]
        if (step := any_solution(system) if system else []) is not None:
            return tuple(step), True
        way = next(z for z in null_space(matrix, len(gradient)) if dot(z, gradient))
    return tuple(-a if dot(way, gradient) > 0 else a for a in way), False
