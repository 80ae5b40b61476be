"""The result of a last tableau, with its proof: duals, a ray, or Farkas multipliers.

A cost row is always the raw costs minus a combination yA of the equations. Both kinds of
multiplier are that y, recovered from the cost row alone, so it does not matter which basis the
work started from or which redundant rows were dropped on the way.
"""

from collections.abc import Sequence

from tutor.engine.artificials import positive_artificials
from tutor.engine.matrices import any_solution
from tutor.engine.standard_form import StandardForm
from tutor.engine.tableau import Tableau
from tutor.model.numbers import ZERO, BigM, Number, split_m
from tutor.model.solution import Solution, Status
from tutor.model.variable import Variable
from tutor.model.vectors import Vector


def optimal(form: StandardForm, tableau: Tableau) -> Solution:
    point = form.point(tableau.values)
    duals = prices(form, tableau)[: len(form.problem.rows)]
    return Solution(Status.OPTIMAL, form.problem.objective.at(point), point, duals=duals)


def prices(form: StandardForm, tableau: Tableau) -> Vector:
    """What a unit more on each equation's right-hand side is worth, in this basis."""
    z, value = form.objective, form.problem.objective.at(form.point(tableau.values))
    gains = _without_m(form, tableau)
    combination = [split_m(c)[1] - z.sense.sign * g for c, g in zip(z.costs, gains, strict=True)]
    return _multipliers(form, combination, value - z.constant)


def unbounded(form: StandardForm, tableau: Tableau, entering: Variable) -> Solution:
    ray = form.direction(tableau.edge(entering))
    return Solution(Status.UNBOUNDED, values=form.point(tableau.values), ray=ray)


def infeasible(form: StandardForm, tableau: Tableau) -> Solution:
    """From the end of phase 1, or from the multiples of M, which are phase 1's costs."""
    part = 0 if isinstance(tableau.score, BigM) else 1
    combination = [-split_m(tableau.gain(column))[part] for column in form.columns]
    farkas = _multipliers(form, combination, split_m(tableau.score)[part])
    return Solution(Status.INFEASIBLE, farkas=farkas[: len(form.problem.rows)])


def infeasible_row(form: StandardForm, tableau: Tableau, basic: Variable) -> Solution:
    """From a row with a negative value and no negative entry."""
    combination = [tableau.entry(basic, column) for column in form.columns]
    farkas = _multipliers(form, combination, tableau.values[basic])
    return Solution(Status.INFEASIBLE, farkas=farkas[: len(form.problem.rows)])


def unfinished(form: StandardForm, tableau: Tableau) -> Solution:
    """The best point so far, if there is one."""
    if positive_artificials(tableau) or not tableau.is_feasible:
        return Solution(Status.LIMIT)
    point = form.point(tableau.values)
    return Solution(Status.LIMIT, form.problem.objective.at(point), point)


def _without_m(form: StandardForm, tableau: Tableau) -> list[Number]:
    """An optimal cost row, with M replaced by the least number that keeps it optimal."""
    gains = [split_m(tableau.gain(column)) for column in form.columns]
    enough = max([ZERO, *(constant / -m for m, constant in gains if m)])
    return [m * enough + constant for m, constant in gains]


def _multipliers(form: StandardForm, combination: Sequence[Number], total: Number) -> Vector:
    """A y with yA = combination and yb = total, for the rows and upper bounds as written."""
    equations = form.equations
    y = {
        i: combination[e.slack.column] / e.coefficients[e.slack.column]
        for i, e in enumerate(equations)
        if e.slack
    }
    if unknown := [i for i in range(len(equations)) if i not in y]:
        rows = [(*equation.coefficients, equation.rhs) for equation in equations]
        system = [
            [*(rows[i][j] for i in unknown), target - sum(y[i] * rows[i][j] for i in y if y[i])]
            for j, target in enumerate([*combination, total])
        ]
        # There is none only for a tableau that a student has miscopied in an exam.
        solution = any_solution(system) or [ZERO] * len(unknown)
        y |= dict(zip(unknown, solution, strict=True))
    return tuple(y[i] * equations[i].sign for i in range(len(equations)))
