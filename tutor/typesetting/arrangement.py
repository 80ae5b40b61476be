"""Where a notation puts each number of a tableau, and with which sign.

Boards are drawn from this and typed tableaux are read by it, so the two cannot disagree.
"""

from dataclasses import dataclass
from typing import TypeAlias

from tutor.engine.tableau import Objective, Tableau
from tutor.model.notation import Notation
from tutor.model.numbers import Value
from tutor.model.problem import Sense
from tutor.model.variable import Variable

# A row goes by its basic variable. None is the cost row, or the right-hand side.
Head: TypeAlias = Variable | None


def number_at(tableau: Tableau, row: Head, column: Head) -> Value:
    """In the engine's orientation, where the cost row is pivoted on like any other."""
    if row is None:
        return -tableau.score if column is None else tableau.gain(column)
    return tableau.values[row] if column is None else tableau.entry(row, column)


def cost_signs(objective: Objective, notation: Notation) -> tuple[int, int]:
    return notation.signs(objective.sense is Sense.MAX)


@dataclass(frozen=True)
class TableauArrangement:
    tableau: Tableau
    notation: Notation
    is_after_phase_one: bool = False

    @property
    def rows(self) -> list[Head]:
        basis = self.tableau.basis
        return [None, *basis] if self.notation.cost_row == "above" else [*basis, None]

    @property
    def variables(self) -> list[Variable]:
        tableau, layout = self.tableau, self.notation.layout
        order = tableau.columns if layout == "tableau" else tableau.nonbasic
        order = tableau.nonbasic_order or order if layout == "condensed" else order
        # Raw costs are partly under basic variables, which these layouts leave out as a rule.
        priced_later = [] if layout == "tableau" else tableau.basics_with_cost
        return [x for x in (*order, *priced_later) if self.shows(x)]

    @property
    def columns(self) -> list[Head]:
        return [None, *self.variables] if self.notation.is_dictionary else [*self.variables, None]

    def shows(self, x: Variable) -> bool:
        if not x.is_artificial or x in self.tableau.row_of:
            return True
        kept = self.notation.artificials
        return kept == "kept" or (kept == "phase-one" and not self.is_after_phase_one)

    def sign(self, row: Head, column: Head) -> int:
        if row is None:
            return cost_signs(self.tableau.objective, self.notation)[column is None]
        return -1 if column and self.notation.is_dictionary else 1

    def shown(self, row: Head, column: Head) -> Value:
        return number_at(self.tableau, row, column) * self.sign(row, column)
