"""How a problem ends, with the proof. Everything speaks of the problem as it was written."""

from dataclasses import dataclass
from enum import StrEnum

from tutor.model.numbers import Number
from tutor.model.problem import Point, Problem


class Status(StrEnum):
    OPTIMAL = "optimal"
    UNBOUNDED = "unbounded"
    INFEASIBLE = "infeasible"
    LIMIT = "limit"
    STATIONARY = "stationary"  # the most that can be said without convexity
    EPSILON_OPTIMAL = "epsilon-optimal"


@dataclass(frozen=True)
class Solution:
    status: Status
    objective: Number | None = None
    values: Point | None = None
    duals: tuple[Number, ...] | None = None
    ray: Point | None = None
    farkas: tuple[Number, ...] | None = None

    def restricted_to(self, problem: Problem) -> "Solution":
        """Without the variables and rows that a rewriting of that problem added."""
        values, ray = (p and {x: p[x] for x in problem.variables} for p in (self.values, self.ray))
        duals, farkas = (y and y[: len(problem.rows)] for y in (self.duals, self.farkas))
        return Solution(self.status, self.objective, values, duals, ray, farkas)
