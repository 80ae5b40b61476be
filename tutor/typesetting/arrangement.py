"""Where a notation puts each number of a tableau, and with which sign.

Boards are drawn from this and typed tableaux are read by it, so the two cannot disagree.
"""

from typing import TypeAlias

from tutor.engine.tableau import Objective, Tableau
from tutor.model.frozen import frozen
from tutor.model.notation import ArtificialColumns, CostRowPosition, Notation, TableauLayout
from tutor.model.numbers import Value
from tutor.model.problem import Sense
from tutor.model.variable import Variable

# The heading of a row or a column. A row is headed by its basic variable. None heads the cost row
# among the rows, and the right-hand side among the columns.
Head: TypeAlias = Variable | None


def number_at(tableau: Tableau, row: Head, column: Head) -> Value:
    """Return a cell's number in the engine's orientation, where the corner holds −z."""
    if row is None:
        return -tableau.score if column is None else tableau.gain(column)
    return tableau.values[row] if column is None else tableau.entry(row, column)


def cell_key(row: Head, column: Head) -> str:
    """Return the name that a cell has in a form and in a verdict, such as `s1/x2`."""
    return f"{head_key(row)}/{head_key(column)}"


def every_cell(tableau: Tableau) -> list[tuple[Head, Head]]:
    """Return the row and the column of each cell, with the cost row and column b last."""
    return [(row, column) for row in (*tableau.basis, None) for column in (*tableau.columns, None)]


def cells_of(tableau: Tableau) -> dict[str, Value]:
    """Return each number of a tableau under the key of its cell."""
    # Each column has the end of its cells' keys, and its index in a row that ends with b.
    columns = {cell_key(None, x): x.column for x in tableau.columns} | {cell_key(None, None): -1}
    rows: dict[str, tuple[Value, ...]] = {
        head_key(basic): (*row, value)
        for basic, row, value in zip(tableau.basis, tableau.rows, tableau.rhs, strict=True)
    }
    rows[head_key(None)] = (*tableau.gains, -tableau.score)
    return {start + end: row[j] for start, row in rows.items() for end, j in columns.items()}


def head_key(head: Head) -> str:
    """Return the name that a row or a column has in a form and in a verdict."""
    return head.name if head else ""


def cost_signs(objective: Objective, notation: Notation) -> tuple[int, int]:
    """Return what the notation multiplies the engine's reduced costs by, and its corner."""
    return notation.signs(objective.sense is Sense.MAX)


@frozen
class TableauArrangement:
    """A tableau as one notation lays it out: its rows and columns in order, and their signs."""

    tableau: Tableau
    notation: Notation
    is_after_phase_one: bool = False

    @property
    def rows(self) -> list[Head]:
        basis = self.tableau.basis
        return [None, *basis] if self.notation.cost_row is CostRowPosition.ABOVE else [*basis, None]

    @property
    def variables(self) -> list[Variable]:
        """The variables that have a column on the board, from left to right."""
        tableau = self.tableau
        if self.notation.layout is TableauLayout.TABLEAU:
            return [x for x in tableau.columns if self.shows(x)]
        nonbasic = tableau.nonbasic
        if self.notation.layout is TableauLayout.CONDENSED and tableau.nonbasic_order:
            nonbasic = tableau.nonbasic_order
        # Raw costs are partly under basic variables, which these layouts otherwise leave out.
        return [x for x in (*nonbasic, *tableau.basics_with_cost) if self.shows(x)]

    @property
    def columns(self) -> list[Head]:
        return [None, *self.variables] if self.notation.is_dictionary else [*self.variables, None]

    def shows(self, x: Variable) -> bool:
        """Tell whether a variable is shown. Courses drop an artificial at different times."""
        if not x.is_artificial or x in self.tableau.row_of:
            return True
        if self._is_yet_to_enter(x):
            return True
        if self.notation.artificials is ArtificialColumns.PHASE_ONE:
            return not self.is_after_phase_one
        return self.notation.artificials is ArtificialColumns.KEPT

    def _is_yet_to_enter(self, x: Variable) -> bool:
        """Tell whether x is the x0 of an auxiliary problem, before the first pivot."""
        tableau = self.tableau
        has_pivoted = bool(tableau.nonbasic_order)
        return not (has_pivoted or tableau.is_feasible) and tableau.objective.costs[x.column] != 0

    def sign(self, row: Head, column: Head) -> int:
        """Return what the engine's number in this cell is multiplied by on the board."""
        if row is None:
            cost_sign, corner_sign = cost_signs(self.tableau.objective, self.notation)
            return corner_sign if column is None else cost_sign
        return -1 if column and self.notation.is_dictionary else 1

    def shown(self, row: Head, column: Head) -> Value:
        """Return the number that the board shows in this cell."""
        return number_at(self.tableau, row, column) * self.sign(row, column)


def every_column(shown: TableauArrangement) -> list[Head]:
    """Return all the columns, also those that the notation leaves out."""
    variables = shown.tableau.columns
    return [None, *variables] if shown.notation.is_dictionary else [*variables, None]
