"""A controlled linear system, its discrete form, and the max-min problem that it comes to."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import count

from tutor.model.numbers import ONE, ZERO, Number, floor
from tutor.model.problem import Bounds, Linear, Problem, Relation, Row, Sense
from tutor.model.vectors import Vector, add_multiple, dot, matrix_times_vector

Matrix = tuple[Vector, ...]

PLACES = 6  # of exp(Ah) and d, where they are not rational


@dataclass(frozen=True)
class ControlSystem:
    """x' = A x + b u from x0, with H x = g at the end; or x ← A x + b u if there is no step."""

    a: Matrix
    b: Vector
    h: Matrix
    g: Vector
    criteria: Matrix
    constants: Vector
    bounds: Bounds
    x0: Vector
    periods: int
    step: Number | None

    @cached_property
    def powers(self) -> list[Vector]:
        """b, Ab, A²b, …"""
        found = [self.b]
        while len(found) < len(self.b):
            found.append(matrix_times_vector(self.a, found[-1]))
        return found

    @cached_property
    def discrete(self) -> tuple[Matrix, Vector, bool]:
        """D and d, and whether they are exact: exp(Ah) is rational only if the series ends."""
        if self.step is None:
            return self.a, self.b, True
        n = len(self.b)
        # The exponential of [[A, b], [0, 0]]h holds both. It is built by columns.
        whole = [(*row, b) for row, b in zip(self.a, self.b, strict=True)] + [(ZERO,) * (n + 1)]
        total = term = [tuple(ONE * (i == j) for i in range(n + 1)) for j in range(n + 1)]
        reach = self.step * max(sum((abs(x) for x in row), ZERO) for row in whole[:n])
        for k in count(1):
            term = [
                tuple(x * self.step / k for x in matrix_times_vector(whole, column))
                for column in term
            ]
            total = [add_multiple(old, new, ONE) for old, new in zip(total, term, strict=True)]
            size = max(abs(x) for column in term for x in column)
            if not size or (k > n + 1 and k > 2 * reach and size * 10 ** (2 * PLACES) < 1):
                break
        if size:
            scale = 10**PLACES
            total = [tuple(floor(x * scale + ONE / 2) / scale for x in column) for column in total]
        return tuple(zip(*total[:n], strict=True))[:n], total[n][:n], not size

    def trajectory(self, controls: Sequence[Number], start: Vector | None = None) -> list[Vector]:
        matrix, push, _ = self.discrete
        states = [start or self.x0]
        for u in controls:
            states.append(add_multiple(matrix_times_vector(matrix, states[-1]), push, u))
        return states

    @cached_property
    def effects(self) -> dict[str, Vector]:
        """What a unit of each period's control adds to the last state."""
        later = self.trajectory([ZERO] * (self.periods - 1), self.discrete[1])
        return {f"u{k}": effect for k, effect in enumerate(reversed(later))}

    def problem(self) -> Problem:
        drift = self.trajectory([ZERO] * self.periods)[-1]

        def at_end(row: Vector) -> Linear:
            return Linear({u: dot(row, e) for u, e in self.effects.items()}, dot(row, drift))

        ends = zip(map(at_end, self.h), self.g, strict=True)
        rows = tuple(Row.comparing(end, Relation.EQUAL, Linear({}, g)) for end, g in ends)
        pairs = zip(self.criteria, self.constants, strict=True)
        criteria = tuple(Linear.sum([at_end(c), Linear({}, alpha)]) for c, alpha in pairs)
        variables = dict.fromkeys(self.effects, self.bounds)
        return Problem(Sense.MAX, Linear({}), rows, variables, criteria=criteria)
