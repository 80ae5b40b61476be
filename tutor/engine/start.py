"""Finding a first basis: slacks, the exercise's own basis, and artificial variables."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from tutor.engine.artificials import basic_artificials, replacements
from tutor.engine.standard_form import StandardForm
from tutor.engine.tableau import Objective, Tableau, eliminate
from tutor.model.numbers import ONE, ZERO
from tutor.model.variable import Variable, VariableKind
from tutor.model.vectors import Vector


class SingularBasis(Exception):
    """The column of `variable` is a combination of those before it in the basis."""

    def __init__(self, variable: Variable) -> None:
        super().__init__(variable.name)
        self.variable = variable


@dataclass(frozen=True)
class StartingSystem:
    """Equations with right-hand sides ≥ 0, and the variable that each would like to start with."""

    form: StandardForm
    rows: tuple[Vector, ...]
    rhs: Vector
    natural_basis: tuple[Variable | None, ...]  # the row's slack, or its member of a given basis
    is_given: bool = False

    @cached_property
    def lone_columns(self) -> dict[int, list[Variable]]:
        """For each row, the variables that appear in it alone, with a positive coefficient."""
        found: dict[int, list[Variable]] = {i: [] for i in range(len(self.rows))}
        for variable in self.form.columns:
            rows = [i for i, row in enumerate(self.rows) if row[variable.column]]
            if len(rows) == 1 and self.rows[rows[0]][variable.column] > 0:
                found[rows[0]].append(variable)
        return found

    def ready_variable(self, i: int) -> Variable | None:
        """What any course would start row `i` with: its slack, or a variable that acts as one."""
        if natural := self.natural_basis[i]:
            return natural if self.rows[i][natural.column] > 0 else None
        costs = self.form.objective.costs
        acting = (v for v in self.lone_columns[i] if not costs[v.column])
        return next((v for v in acting if self.rows[i][v.column] == 1), None)

    def possible_variable(self, i: int) -> Variable | None:
        """Any variable that can start row `i` at a value ≥ 0."""
        return self.ready_variable(i) or next(iter(self.lone_columns[i]), None)

    @cached_property
    def rows_without_start(self) -> tuple[int, ...]:
        return tuple(i for i in range(len(self.rows)) if not self.ready_variable(i))

    @cached_property
    def artificials(self) -> tuple[str, ...]:
        """The name that each row's artificial variable would have."""
        namer = self.form.namer()
        return tuple(namer.fresh(f"a{i + 1}") for i in range(len(self.rows)))

    def natural_tableau(self) -> Tableau:
        """In the basis of the slacks, or the one given, feasible or not. An equation has neither,
        and gets an artificial."""
        return self._tableau(
            [i for i, own in enumerate(self.natural_basis) if not own], self.natural_basis
        )

    def tableau(self, artificial_rows: Collection[int] = ()) -> Tableau:
        """The first feasible tableau, under the problem's raw costs."""
        return self._tableau(
            artificial_rows, list(map(self.possible_variable, range(len(self.rows))))
        )

    def _tableau(self, artificial_rows: Collection[int], own: Sequence[Variable | None]) -> Tableau:
        form, width = self.form, len(self.form.columns)
        added = {
            i: Variable(width + k, self.artificials[i], VariableKind.ARTIFICIAL)
            for k, i in enumerate(sorted(artificial_rows))
        }
        basis, rows, rhs = [], [], []
        for i, row in enumerate(self.rows):
            basic = added.get(i) or own[i]
            assert basic, "a row that nothing can start needs an artificial"
            row = (*row, *(ONE if i == other else ZERO for other in added))
            divisor = row[basic.column]
            basis.append(basic)
            rows.append(row if divisor == 1 else tuple(entry / divisor for entry in row))
            rhs.append(self.rhs[i] / divisor)
        z = form.objective
        objective = Objective(z.name, z.sense, z.costs + (ZERO,) * len(added), z.constant)
        columns, numbers = (*form.columns, *added.values()), tuple(range(1, len(rows) + 1))
        bare = Tableau(columns, tuple(basis), tuple(rows), tuple(rhs), numbers, objective, (), ZERO)
        return bare.with_objective(objective)


def slack_start(form: StandardForm) -> StartingSystem:
    equations = form.equations
    rows = tuple(equation.coefficients for equation in equations)
    return StartingSystem(
        form, rows, tuple(e.rhs for e in equations), tuple(e.slack for e in equations)
    )


def given_start(form: StandardForm, basis: Sequence[Variable]) -> StartingSystem:
    """The equations solved for `basis`, in its order, and turned where a value is negative."""
    rows, rhs = solve_for(form, basis)
    signs = [-ONE if value < 0 else ONE for value in rhs]
    turned = tuple(tuple(sign * a for a in row) for sign, row in zip(signs, rows, strict=True))
    return StartingSystem(
        form, turned, tuple(abs(value) for value in rhs), tuple(basis), is_given=True
    )


def solve_for(form: StandardForm, basis: Sequence[Variable]) -> tuple[tuple[Vector, ...], Vector]:
    """B⁻¹A and B⁻¹b, with a row for each variable of `basis` in turn."""
    start = slack_start(form)
    rows, rhs = start.rows, start.rhs
    unused, order = list(range(len(rows))), []
    for variable in basis:
        r = next((i for i in unused if rows[i][variable.column]), None)
        if r is None:
            raise SingularBasis(variable)
        rows, rhs = eliminate(rows, rhs, r, variable.column)
        unused.remove(r)
        order.append(r)
    return tuple(rows[r] for r in order), tuple(rhs[r] for r in order)


def without_artificials(tableau: Tableau, wanted: Sequence[Variable]) -> Tableau:
    """In a basis that holds the wanted variables, feasible or not.

    A row that reads 0 = 0 is dropped. One that reads 0 = b keeps its artificial, at a negative
    value, which is how a tableau says that a row is impossible.
    """
    for x in wanted:
        rows = (y for y in sorted(tableau.column(x), reverse=True) if y not in wanted)
        if x not in tableau.basis and (y := next(rows, None)):
            tableau = tableau.pivot(x, y)
    for a in basic_artificials(tableau):
        if able := replacements(tableau, a):
            tableau = tableau.pivot(able[0], a)
        elif tableau.values[a]:
            rhs = (-abs(value) if y == a else value for y, value in tableau.values.items())
            tableau = replace(tableau, rhs=tuple(rhs))
        else:
            tableau = tableau.without_row(a)
    return tableau
