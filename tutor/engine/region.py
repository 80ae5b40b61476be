"""Questions about a region that a lesson needs answered, and does not teach."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

from tutor.engine import artificials, rules
from tutor.engine.standard_form import StandardForm, standard_form
from tutor.engine.start import slack_start
from tutor.engine.tableau import Tableau
from tutor.model.numbers import ONE, ZERO, Number
from tutor.model.problem import Bounds, Linear, Point, Problem, Relation, Row
from tutor.model.variable import Variable


def solve_bland(
    tableau: Tableau, allowed: Collection[Variable] | None = None
) -> tuple[Tableau, Variable | None]:
    """Bland's rule to the end: the last tableau, and its unlimited column if it has one."""
    while True:
        improving = rules.entering_candidates(tableau)
        entering = next((x for x in improving if allowed is None or x in allowed), None)
        if entering is None or not (leaving := rules.leaving_candidates(tableau, entering)):
            return tableau, entering
        tableau = tableau.pivot(entering, min(leaving))


def point_above(
    form: StandardForm,
    tableau: Tableau,
    expression: Linear,
    allowed: Collection[Variable] | None = None,
) -> Point | None:
    """A point that can be reached from a feasible tableau, where the expression is positive."""
    objective = form.to_maximise(expression, len(tableau.columns))
    tableau, unlimited = solve_bland(tableau.with_objective(objective).priced_out(), allowed)
    point = form.point(tableau.values)
    if (value := expression.at(point)) > 0:
        return point
    if unlimited is None:
        return None
    ray = form.direction(tableau.edge(unlimited))
    return moved(point, ray, -value // (expression.at(ray) - expression.constant) + ONE)


def moved(point: Point, direction: Point, step: Number) -> Point:
    return {name: value + step * direction[name] for name, value in point.items()}


@dataclass(frozen=True)
class Region:
    """The points that satisfy a problem's rows and bounds."""

    problem: Problem

    @cached_property
    def form(self) -> StandardForm:
        return standard_form(self.problem)

    @cached_property
    def tableau(self) -> Tableau | None:
        """In some feasible basis, if there is one."""
        start = slack_start(self.form)
        tableau = start.tableau(start.rows_without_start)
        w = artificials.phase_one_objective(self.form, tableau)
        tableau, _ = solve_bland(tableau.with_objective(w).priced_out())
        if artificials.positive_artificials(tableau):
            return None
        for a in artificials.basic_artificials(tableau):
            able = artificials.replacements(tableau, a)
            tableau = tableau.pivot(able[0], a) if able else tableau.without_row(a)
        return tableau

    @property
    def any_point(self) -> Point | None:
        return self.form.point(self.tableau.values) if self.tableau else None

    def point_above(self, expression: Linear) -> Point | None:
        return point_above(self.form, self.tableau, expression) if self.tableau else None

    def point_breaking(self, row: Row) -> Point | None:
        excess = Linear(row.terms, -row.rhs)
        over = None if row.relation is Relation.AT_LEAST else self.point_above(excess)
        if over is None and row.relation is not Relation.AT_MOST:
            return self.point_above(excess.times(-ONE))
        return over

    def point_outside(self, other: Problem) -> tuple[Point, Row] | None:
        """One of its points that the other problem forbids, and the constraint that forbids it."""
        found = ((self.point_breaking(row), row) for row in other.constraints)
        return next(((point, row) for point, row in found if point is not None), None)

    def extent(self, name: str) -> Bounds | None:
        """The least and the most that a variable can be; None if the region is empty."""
        if (tableau := self.tableau) is None:
            return None
        ends = []
        for sign in (-ONE, ONE):
            objective = self.form.to_maximise(Linear({name: sign}), len(tableau.columns))
            last, unlimited = solve_bland(tableau.with_objective(objective).priced_out())
            ends.append(None if unlimited else self.form.point(last.values)[name])
        return Bounds(*ends)

    def is_constant(self, expression: Linear) -> bool:
        point = self.any_point
        level = Linear(expression.terms).at(point) if point else ZERO
        return self.point_breaking(Row(expression.terms, Relation.EQUAL, level)) is None
