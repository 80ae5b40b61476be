"""The continuous relaxation of an integer program, as cuts and branches add rows to it."""

from dataclasses import dataclass, replace
from functools import cached_property

from tutor.engine import dual_rules
from tutor.engine.region import solve_bland
from tutor.engine.standard_form import Equation, StandardForm, standard_form, upper_bound_rows
from tutor.engine.start import without_artificials
from tutor.engine.tableau import Tableau
from tutor.model.numbers import ZERO, Number, split_m
from tutor.model.options import Rule
from tutor.model.problem import Bounds, Point, Problem, Row
from tutor.model.variable import Variable
from tutor.model.vectors import Vector

_PIVOTS_BEFORE_BLAND = 50


def with_upper_bounds_as_rows(problem: Problem) -> Problem:
    """The same tableau, but rows that are added later come last, and renumber nothing."""
    variables = {
        x: bounds if bounds.lower is None else Bounds(bounds.lower, None)
        for x, bounds in problem.variables.items()
    }
    return replace(problem.with_rows(*upper_bound_rows(problem)), variables=variables)


@dataclass(frozen=True)
class Relaxation:
    """Its tableau has no artificial, and no reduced cost that improves."""

    form: StandardForm
    tableau: Tableau

    @staticmethod
    def at_optimum(form: StandardForm, tableau: Tableau) -> "Relaxation":
        tableau, width = without_artificials(tableau, ()), len(form.columns)
        bare = replace(
            tableau,
            columns=form.columns,
            rows=tuple(row[:width] for row in tableau.rows),
            nonbasic_order=tuple(x for x in tableau.nonbasic_order if not x.is_artificial),
        )
        # Without the multiples of M, a few steps of zero may be needed to show the optimum again.
        return Relaxation(form, solve_bland(bare.with_objective(form.objective).priced_out())[0])

    @property
    def problem(self) -> Problem:
        return self.form.problem

    @cached_property
    def point(self) -> Point:
        return self.form.point(self.tableau.values)

    @property
    def score(self) -> Number:
        return split_m(self.tableau.score)[1]

    @property
    def value(self) -> Number:
        return self.score * self.problem.sense.sign

    @property
    def inactive_added_rows(self) -> dict[Variable, Row]:
        """The added rows whose slack is basic. The optimum does not rest on them."""
        added = (e for e in self.form.equations if e.row.slack)
        return {e.slack: e.row for e in added if e.slack and e.slack in self.tableau.row_of}

    def with_rows_changed(self, add: Row | None = None, drop: tuple[Row, ...] = ()) -> "Relaxation":
        """In the same basis, plus the new row's slack. Only idle rows can be dropped."""
        rows = [row for row in self.problem.rows if not (row.slack and row in drop)]
        form = standard_form(replace(self.problem, rows=(*rows, add) if add else tuple(rows)))
        tableau = self._carried_to(form)
        return Relaxation(form, _with_equation(tableau, form.equations[-1]) if add else tableau)

    def branched(self, row: Row) -> "Relaxation":
        """A branch makes an earlier one on the same side of the same variable needless."""
        idle = self.inactive_added_rows.values()
        same = (r for r in idle if (r.terms, r.relation) == (row.terms, row.relation))
        return self.with_rows_changed(row, tuple(same))

    def reoptimised(self) -> "Relaxation | None":
        """By the dual simplex; None if it is infeasible."""
        tableau, pivots = self.tableau, 0
        while not tableau.is_feasible:
            rule = Rule.ANY if pivots < _PIVOTS_BEFORE_BLAND else Rule.BLAND
            leaving = dual_rules.leaving_by_rule(tableau, rule)[0]
            if not (entering := dual_rules.entering_by_rule(tableau, leaving)):
                return None
            tableau, pivots = tableau.pivot(entering[0], leaving), pivots + 1
        return Relaxation(self.form, tableau)

    def _carried_to(self, form: StandardForm) -> Tableau:
        old, columns = self.tableau, {x.name: x for x in form.columns}
        places = {x.name: x.column for x in old.columns}
        sources = [places.get(name) for name in columns]
        kept = [i for i, y in enumerate(old.basis) if y.name in columns]
        return Tableau(
            form.columns,
            tuple(columns[old.basis[i].name] for i in kept),
            tuple(tuple(ZERO if j is None else old.rows[i][j] for j in sources) for i in kept),
            tuple(old.rhs[i] for i in kept),
            tuple(range(1, len(kept) + 1)),
            form.objective,
            tuple(ZERO if j is None else old.gains[j] for j in sources),
            old.score,
            tuple(columns[x.name] for x in old.nonbasic_order),
        )


def _with_equation(tableau: Tableau, equation: Equation) -> Tableau:
    assert equation.slack
    sign = equation.coefficients[equation.slack.column]
    row: Vector = tuple(a * sign for a in equation.coefficients)
    rhs = equation.rhs * sign
    for basic, own, value in zip(tableau.basis, tableau.rows, tableau.rhs, strict=True):
        if factor := row[basic.column]:
            row = tuple(a - factor * b for a, b in zip(row, own, strict=True))
            rhs -= factor * value
    return replace(
        tableau,
        basis=(*tableau.basis, equation.slack),
        rows=(*tableau.rows, row),
        rhs=(*tableau.rhs, rhs),
        row_numbers=(*tableau.row_numbers, len(tableau.basis) + 1),
    )
