"""Questions about a feasible region, each answered by a small linear program.

The lessons use them to judge answers and to find counter-examples. No student sees these pivots,
so they follow Bland's rule, which always ends.
"""

from collections.abc import Collection
from functools import cached_property

from tutor.engine import artificials, rules
from tutor.engine.standard_form import StandardForm, standard_form
from tutor.engine.start import slack_start, without_artificials
from tutor.engine.tableau import Tableau
from tutor.model.frozen import frozen
from tutor.model.numbers import ONE, ZERO, Number, floor
from tutor.model.problem import Bounds, Linear, Point, Problem, Relation, Row
from tutor.model.variable import Variable


def solve_bland(
    tableau: Tableau, allowed: Collection[Variable] | None = None
) -> tuple[Tableau, Variable | None]:
    """Pivot a feasible tableau by Bland's rule until it is optimal or unbounded.

    Return the last tableau, and the improving column that no row limits if there is one. If
    `allowed` is given, only those columns may enter.
    """
    while True:
        improving = rules.entering_candidates(tableau)
        entering = next((x for x in improving if allowed is None or x in allowed), None)
        if entering is None:
            return tableau, None
        leaving = rules.leaving_candidates(tableau, entering)
        if not leaving:
            return tableau, entering
        tableau = tableau.pivot(entering, min(leaving))


def maximise(
    form: StandardForm,
    tableau: Tableau,
    expression: Linear,
    allowed: Collection[Variable] | None = None,
) -> tuple[Tableau, Variable | None]:
    """Return what `solve_bland` does, with an expression in place of the tableau's objective."""
    objective = form.to_maximise(expression, len(tableau.columns))
    return solve_bland(tableau.with_objective(objective).priced_out(), allowed)


def point_above(
    form: StandardForm,
    tableau: Tableau,
    expression: Linear,
    allowed: Collection[Variable] | None = None,
) -> Point | None:
    """Return a point where the expression is positive, or None if there is none.

    The search starts from a feasible tableau. If `allowed` is given, only those columns may enter.
    """
    tableau, unlimited = maximise(form, tableau, expression, allowed)
    point = form.point(tableau.values)
    if (value := expression.at(point)) > 0:
        return point
    if unlimited is None:
        return None
    ray = form.direction(tableau.edge(unlimited))
    rate = expression.at(ray) - expression.constant
    first_whole_step_past_zero = floor(-value / rate) + 1
    return moved(point, ray, first_whole_step_past_zero)


def moved(point: Point, direction: Point, step: Number) -> Point:
    """Return point + step · direction."""
    return {name: value + step * direction[name] for name, value in point.items()}


@frozen
class Region:
    """The points that satisfy a problem's rows and bounds."""

    problem: Problem

    @cached_property
    def form(self) -> StandardForm:
        return standard_form(self.problem)

    @cached_property
    def tableau(self) -> Tableau | None:
        """A feasible tableau with no artificial in its basis, or None if the region is empty."""
        start = slack_start(self.form)
        tableau = start.tableau(start.rows_without_start)
        w = artificials.phase_one_objective(self.form, tableau)
        tableau, _ = solve_bland(tableau.with_objective(w).priced_out())
        if artificials.positive_artificials(tableau):
            return None
        return without_artificials(tableau, wanted=())

    @property
    def any_point(self) -> Point | None:
        """Some point of the region, or None if it is empty."""
        return self.form.point(self.tableau.values) if self.tableau else None

    def lowest_point(self, expression: Linear) -> Point | None:
        """Return a point where an expression that is bounded below is least, if there is any."""
        if self.tableau is None:
            return None
        last, _ = maximise(self.form, self.tableau, expression.times(-ONE))
        return self.form.point(last.values)

    def greatest(self, expression: Linear) -> Number | None:
        """Return the greatest value of an expression, or None if it has none."""
        if self.tableau is None:
            return None
        last, unlimited = maximise(self.form, self.tableau, expression)
        return None if unlimited else expression.at(self.form.point(last.values))

    def point_above(self, expression: Linear) -> Point | None:
        """Return a point of the region where the expression is positive, if there is one."""
        return point_above(self.form, self.tableau, expression) if self.tableau else None

    def point_breaking(self, row: Row) -> Point | None:
        """Return a point of the region that violates the row, if there is one."""
        if row.relation is not Relation.AT_LEAST:
            point = self.point_above(row.excess)
            if point is not None:
                return point
        if row.relation is not Relation.AT_MOST:
            return self.point_above(row.excess.times(-ONE))
        return None

    def implies(self, row: Row) -> bool:
        """Tell whether the region has points, and all of them satisfy the row."""
        return self.any_point is not None and self.point_breaking(row) is None

    def point_outside(self, other: Problem) -> tuple[Point, Row] | None:
        """Return a point of the region and a constraint of `other` that it violates, if any."""
        for row in other.constraints:
            point = self.point_breaking(row)
            if point is not None:
                return point, row
        return None

    def extent(self, name: str) -> Bounds | None:
        """Return the least and the most that a variable can be, or None if the region is empty."""
        if self.tableau is None:
            return None
        opposite = self.greatest(Linear({name: -ONE}))
        lower = None if opposite is None else -opposite
        return Bounds(lower, upper=self.greatest(Linear({name: ONE})))

    @property
    def is_bounded(self) -> bool:
        """Whether every variable has a least and a greatest value in the region."""
        extents = (self.extent(name) for name in self.problem.variables)
        return all(None not in (extent.lower, extent.upper) for extent in extents if extent)

    def is_constant(self, expression: Linear) -> bool:
        """Return True if the expression has the same value at every point of the region."""
        point = self.any_point
        level = Linear(expression.terms).at(point) if point else ZERO
        return self.point_breaking(Row(expression.terms, Relation.EQUAL, level)) is None
