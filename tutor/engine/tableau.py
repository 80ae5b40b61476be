"""The simplex tableau, and the pivot."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from tutor.model.numbers import ONE, ZERO, Number, Value
from tutor.model.problem import Sense
from tutor.model.variable import Variable
from tutor.model.vectors import Vector


@dataclass(frozen=True)
class Objective:
    """An objective as it is written: one cost for each column, in its own sense."""

    name: str
    sense: Sense
    costs: tuple[Value, ...]
    constant: Number = ZERO


@dataclass(frozen=True)
class Tableau:
    """Each row reads: its basic variable + Σ entry × non-basic variable = its right-hand side."""

    columns: tuple[Variable, ...]
    basis: tuple[Variable, ...]
    rows: tuple[Vector, ...]
    rhs: Vector
    row_numbers: tuple[int, ...]  # R3 stays R3 when a row above it is dropped
    objective: Objective
    gains: tuple[Value, ...]  # the reduced costs, signed so that positive improves
    score: Value  # the objective's value, signed so that more is better
    nonbasic_order: tuple[
        Variable, ...
    ] = ()  # the non-basic variables, each where the last one was

    @cached_property
    def row_of(self) -> dict[Variable, int]:
        return {basic: i for i, basic in enumerate(self.basis)}

    @cached_property
    def nonbasic(self) -> tuple[Variable, ...]:
        return tuple(column for column in self.columns if column not in self.row_of)

    @cached_property
    def values(self) -> dict[Variable, Number]:
        """The basic solution. Variables that are not in it are zero."""
        return dict(zip(self.basis, self.rhs, strict=True))

    @property
    def objective_value(self) -> Value:
        return self.score * self.objective.sense.sign

    @cached_property
    def is_feasible(self) -> bool:
        return min(self.rhs, default=ZERO) >= ZERO

    @property
    def is_degenerate(self) -> bool:
        return ZERO in self.rhs

    @property
    def negative_values(self) -> dict[Variable, Number]:
        return {} if self.is_feasible else {y: v for y, v in self.values.items() if v < ZERO}

    def gain(self, variable: Variable) -> Value:
        return self.gains[variable.column]

    def entry(self, basic: Variable, variable: Variable) -> Number:
        return self.rows[self.row_of[basic]][variable.column]

    @property
    def numbered(self) -> dict[int, Variable]:
        """Each row's basic variable, under the row's number."""
        return dict(zip(self.row_numbers, self.basis, strict=True))

    def row_number(self, basic: Variable) -> int:
        return self.row_numbers[self.row_of[basic]]

    def column(self, variable: Variable) -> dict[Variable, Number]:
        """The column's entries that are not zero, under each row's basic variable."""
        j = variable.column
        return {basic: row[j] for basic, row in zip(self.basis, self.rows, strict=True) if row[j]}

    def ratios(self, entering: Variable) -> Mapping[Variable, Number]:
        """How far `entering` can grow before each falling basic variable reaches zero."""
        if entering not in self._ratios:
            j, rows = entering.column, zip(self.basis, self.rows, self.rhs, strict=True)
            self._ratios[entering] = {y: b / row[j] for y, row, b in rows if row[j] > ZERO}
        return self._ratios[entering]

    @cached_property
    def _ratios(self) -> dict[Variable, dict[Variable, Number]]:
        """Judging one pivot asks for them many times."""
        return {}

    def step(self, entering: Variable) -> Number | None:
        """How far `entering` can grow; `None` if no row limits it."""
        return min(self.ratios(entering).values(), default=None)

    def edge(self, entering: Variable) -> dict[Variable, Number]:
        """How the variables change for each unit of `entering`."""
        return {entering: ONE} | {basic: -entry for basic, entry in self.column(entering).items()}

    def pivot(self, entering: Variable, leaving: Variable) -> "Tableau":
        r = self.row_of[leaving]
        rows, rhs = eliminate(self.rows, self.rhs, r, entering.column)
        basis = (*self.basis[:r], entering, *self.basis[r + 1 :])
        exchanged = tuple(
            leaving if x == entering else x for x in self.nonbasic_order or self.nonbasic
        )
        pivoted = replace(self, basis=basis, rows=rows, rhs=rhs, nonbasic_order=exchanged)
        return pivoted._price_out(entering)

    def with_objective(self, objective: Objective) -> "Tableau":
        """The same rows under raw costs, which are not reduced costs until priced out."""
        sign = objective.sense.sign
        gains = tuple(cost * sign for cost in objective.costs)
        return replace(self, objective=objective, gains=gains, score=objective.constant * sign)

    @property
    def basics_with_cost(self) -> list[Variable]:
        """The basic variables that still have a cost in the cost row."""
        return [basic for basic in self.basis if self.gain(basic)]

    def priced_out(self) -> "Tableau":
        tableau = self
        for basic in self.basics_with_cost:
            tableau = tableau._price_out(basic)
        return tableau

    def without_row(self, basic: Variable) -> "Tableau":
        kept = [i for i, other in enumerate(self.basis) if other != basic]
        return replace(
            self,
            basis=tuple(self.basis[i] for i in kept),
            rows=tuple(self.rows[i] for i in kept),
            rhs=tuple(self.rhs[i] for i in kept),
            row_numbers=tuple(self.row_numbers[i] for i in kept),
        )

    def in_order(self, first: Sequence[Variable]) -> "Tableau":
        """With the rows of these basic variables at the top. The rows' numbers stay in place."""
        rows = [self.row_of[y] for y in dict.fromkeys((*first, *self.basis)) if y in self.row_of]
        return replace(
            self,
            basis=tuple(self.basis[i] for i in rows),
            rows=tuple(self.rows[i] for i in rows),
            rhs=tuple(self.rhs[i] for i in rows),
        )

    def _price_out(self, basic: Variable) -> "Tableau":
        r, factor = self.basis.index(basic), self.gain(basic)
        pairs = zip(self.gains, self.rows[r], strict=True)
        gains = tuple(gain - factor * entry if entry else gain for gain, entry in pairs)
        return replace(self, gains=gains, score=self.score + factor * self.rhs[r])


def eliminate(
    rows: tuple[Vector, ...], rhs: Vector, r: int, j: int
) -> tuple[tuple[Vector, ...], Vector]:
    """One Gauss-Jordan step: column `j` becomes the unit column of row `r`."""
    pivot = rows[r][j]
    pivot_row = tuple([entry / pivot if entry else entry for entry in rows[r]])
    pivot_rhs = rhs[r] / pivot
    support = [(k, entry) for k, entry in enumerate(pivot_row) if entry and k != j]
    new_rows, new_rhs = list(rows), list(rhs)
    new_rows[r], new_rhs[r] = pivot_row, pivot_rhs
    for i, row in enumerate(rows):
        if i != r and (factor := row[j]):
            changed = list(row)
            changed[j] = ZERO
            for k, entry in support:
                changed[k] -= factor * entry
            new_rows[i], new_rhs[i] = tuple(changed), rhs[i] - factor * pivot_rhs
    return tuple(new_rows), tuple(new_rhs)
