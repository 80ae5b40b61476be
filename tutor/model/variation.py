"""Ways in which an exercise varies its problem: a parameter, or one change."""

from dataclasses import dataclass, replace
from enum import StrEnum

from tutor.model.numbers import Number
from tutor.model.problem import Bounds, Linear, Problem


@dataclass(frozen=True)
class Parameter:
    """The exercise's problem is the one at 0; these are the changes for each unit."""

    name: str
    range: Bounds
    costs: Linear
    rhs: tuple[Number, ...]

    def applied(self, problem: Problem, value: Number) -> Problem:
        pairs = zip(problem.rows, self.rhs, strict=True)
        rows = tuple(replace(row, rhs=row.rhs + value * rate) for row, rate in pairs)
        return replace(
            problem, rows=rows, objective=Linear.sum([problem.objective, self.costs.times(value)])
        )


class ChangeKind(StrEnum):
    """What a change does: set one cost or right-hand side, or add a row or a variable."""

    COST = "cost"
    RHS = "rhs"
    ROW = "row"
    VARIABLE = "variable"


@dataclass(frozen=True)
class ProblemChange:
    kind: ChangeKind
    problem: Problem  # once it is made
    variable: str = ""
    row: int = 0  # from 0
