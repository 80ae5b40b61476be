"""The simplex tableau and the pivot, on which every linear method is built.

For a basis B, the rows hold B⁻¹A and B⁻¹b, and the cost row holds c − c_B B⁻¹A, where c is the
objective written as a maximum. `tutor.engine.start` builds the first tableau, and
`tutor.engine.rules` chooses the pivots.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from tutor.model.frozen import frozen
from tutor.model.numbers import ONE, ZERO, Number, Value, split_m
from tutor.model.problem import Sense
from tutor.model.variable import Variable
from tutor.model.vectors import Vector


@frozen
class Objective:
    """An objective as it is written: one cost for each column, in its own sense."""

    name: str
    sense: Sense
    costs: tuple[Value, ...]
    constant: Number = ZERO


@frozen
class Tableau:
    """The equations of a problem, solved for a basis, with their cost row.

    Each row reads: its basic variable + Σ entry × non-basic variable = its right-hand side.
    """

    columns: tuple[Variable, ...]
    basis: tuple[Variable, ...]
    rows: tuple[Vector, ...]
    rhs: Vector
    row_numbers: tuple[int, ...]  # R3 stays R3 when a row above it is dropped
    objective: Objective
    gains: tuple[Value, ...]  # the reduced costs, signed so that positive improves
    score: Value  # the objective's value, signed so that more is better
    # The non-basic variables, where each that left the basis has the place of the one that entered.
    nonbasic_order: tuple[Variable, ...] = ()

    @cached_property
    def row_of(self) -> dict[Variable, int]:
        """The index of each basic variable's row."""
        return {basic: i for i, basic in enumerate(self.basis)}

    @cached_property
    def nonbasic(self) -> tuple[Variable, ...]:
        return tuple([column for column in self.columns if column not in self.row_of])

    @property
    def real_nonbasic(self) -> list[Variable]:
        """The non-basic variables that are not artificial, which are those that may enter."""
        return [x for x in self.nonbasic if not x.is_artificial]

    @cached_property
    def values(self) -> dict[Variable, Number]:
        """The value of each basic variable. The other variables are zero."""
        return dict(zip(self.basis, self.rhs, strict=True))

    @property
    def objective_value(self) -> Value:
        """The objective's value in its own sense, a minimum or a maximum."""
        return self.score * self.objective.sense.sign

    @cached_property
    def is_feasible(self) -> bool:
        """True if no basic variable is negative."""
        return min(self.rhs, default=ZERO) >= ZERO

    @property
    def is_degenerate(self) -> bool:
        """True if some basic variable is zero."""
        return ZERO in self.rhs

    @property
    def negative_values(self) -> dict[Variable, Number]:
        """The basic variables that are negative, with their values."""
        if self.is_feasible:
            return {}
        return {basic: value for basic, value in self.values.items() if value < ZERO}

    @property
    def distinct_numbers(self) -> set[Number]:
        """Every number that is written in the tableau. A value with M gives both of its parts."""
        cost_row = [part for value in (*self.gains, self.score) for part in split_m(value)]
        return {*self.rhs, *cost_row}.union(*self.rows)

    def gain(self, variable: Variable) -> Value:
        """Return the variable's reduced cost, signed so that a positive one improves."""
        return self.gains[variable.column]

    def entry(self, basic: Variable, variable: Variable) -> Number:
        """Return the entry in the row of `basic` and the column of `variable`."""
        return self.rows[self.row_of[basic]][variable.column]

    @property
    def numbered(self) -> dict[int, Variable]:
        """The basic variable of each row, under the row's number."""
        return dict(zip(self.row_numbers, self.basis, strict=True))

    def row_number(self, basic: Variable) -> int:
        """Return the number by which the row of `basic` is shown: 3 for R3."""
        return self.row_numbers[self.row_of[basic]]

    def column(self, variable: Variable) -> dict[Variable, Number]:
        """Return the non-zero entries of a column, each under its row's basic variable."""
        j = variable.column
        return {basic: row[j] for basic, row in zip(self.basis, self.rows, strict=True) if row[j]}

    def ratios(self, entering: Variable) -> Mapping[Variable, Number]:
        """Return the ratio bᵢ / aᵢⱼ of each row with aᵢⱼ > 0, under its basic variable.

        The ratio is how far `entering` can grow before that basic variable reaches zero.
        """
        if entering not in self._ratios:
            j = entering.column
            rows = zip(self.basis, self.rows, self.rhs, strict=True)
            self._ratios[entering] = {y: b / row[j] for y, row, b in rows if row[j] > ZERO}
        return self._ratios[entering]

    @cached_property
    def _ratios(self) -> dict[Variable, dict[Variable, Number]]:
        """The ratios found so far. Judging one pivot asks for the same ones many times."""
        return {}

    def step(self, entering: Variable) -> Number | None:
        """Return how far `entering` can grow: the least ratio, or None if no row limits it."""
        return min(self.ratios(entering).values(), default=None)

    def edge(self, entering: Variable) -> dict[Variable, Number]:
        """Return how each variable that moves changes for one unit of `entering`."""
        return {entering: ONE} | {basic: -entry for basic, entry in self.column(entering).items()}

    def pivot(self, entering: Variable, leaving: Variable) -> "Tableau":
        """Return the tableau in which `entering` has taken the row of `leaving`."""
        r = self.row_of[leaving]
        rows, rhs = eliminate(self.rows, self.rhs, r, entering.column)
        basis = (*self.basis[:r], entering, *self.basis[r + 1 :])
        old_order = self.nonbasic_order or self.nonbasic
        new_order = tuple(leaving if x == entering else x for x in old_order)
        pivoted = replace(self, basis=basis, rows=rows, rhs=rhs, nonbasic_order=new_order)
        return pivoted._price_out(entering)

    def with_objective(self, objective: Objective) -> "Tableau":
        """Return the same rows under raw costs, which `priced_out` turns into reduced costs."""
        sign = objective.sense.sign
        gains = tuple(cost * sign for cost in objective.costs)
        return replace(self, objective=objective, gains=gains, score=objective.constant * sign)

    @property
    def basics_with_cost(self) -> list[Variable]:
        """The basic variables that still have a cost in the cost row."""
        return [basic for basic in self.basis if self.gain(basic)]

    def priced_out(self) -> "Tableau":
        """Return the tableau with every basic variable eliminated from the cost row."""
        tableau = self
        for basic in self.basics_with_cost:
            tableau = tableau._price_out(basic)
        return tableau

    def without_row(self, basic: Variable) -> "Tableau":
        """Return the tableau without the row of `basic`. The other rows keep their numbers."""
        kept = [i for i, other in enumerate(self.basis) if other != basic]
        return replace(
            self,
            basis=tuple(self.basis[i] for i in kept),
            rows=tuple(self.rows[i] for i in kept),
            rhs=tuple(self.rhs[i] for i in kept),
            row_numbers=tuple(self.row_numbers[i] for i in kept),
        )

    def in_order(self, first: Sequence[Variable]) -> "Tableau":
        """Return the tableau with the rows of these variables at the top.

        The row numbers do not move with the rows. A variable that is not basic is ignored.
        """
        order = dict.fromkeys((*first, *self.basis))  # without repeats
        rows = [self.row_of[basic] for basic in order if basic in self.row_of]
        return replace(
            self,
            basis=tuple(self.basis[i] for i in rows),
            rows=tuple(self.rows[i] for i in rows),
            rhs=tuple(self.rhs[i] for i in rows),
        )

    def _price_out(self, basic: Variable) -> "Tableau":
        """Subtract from the cost row the multiple of a row that makes its basic cost zero."""
        r = self.basis.index(basic)
        factor = self.gain(basic)
        pairs = zip(self.gains, self.rows[r], strict=True)
        gains = tuple([gain - factor * entry if entry else gain for gain, entry in pairs])
        return replace(self, gains=gains, score=self.score + factor * self.rhs[r])


def eliminate(
    rows: tuple[Vector, ...], rhs: Vector, r: int, j: int
) -> tuple[tuple[Vector, ...], Vector]:
    """Return the rows and right-hand sides after one Gauss-Jordan step on the entry aᵣⱼ.

    Row r becomes Rᵣ / aᵣⱼ, and each other row becomes Rᵢ − (aᵢⱼ / aᵣⱼ) Rᵣ.
    """
    # Most of the time of a solve is spent here, so no arithmetic is done on zeros.
    pivot = rows[r][j]
    pivot_row = tuple([entry / pivot if entry else entry for entry in rows[r]])
    pivot_rhs = rhs[r] / pivot
    nonzeros = [(k, entry) for k, entry in enumerate(pivot_row) if entry and k != j]
    new_rows = list(rows)
    new_rhs = list(rhs)
    new_rows[r] = pivot_row
    new_rhs[r] = pivot_rhs
    for i, row in enumerate(rows):
        if i != r and (factor := row[j]):
            changed = list(row)
            changed[j] = ZERO
            for k, entry in nonzeros:
                changed[k] -= factor * entry
            new_rows[i] = tuple(changed)
            new_rhs[i] = rhs[i] - factor * pivot_rhs
    return tuple(new_rows), tuple(new_rhs)
