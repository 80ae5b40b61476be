"""The ways in which a student's dual may be right: line for line, rewritten, or rescaled.

The task `dual` judges its answer by these. `tutor.engine.dual_differences` compares the lines.
"""

from dataclasses import dataclass, replace
from functools import cached_property

from tutor.engine.dual_differences import DualDifference, dual_differences
from tutor.engine.duality import DualPair
from tutor.engine.rewriting import equivalent_matching
from tutor.engine.substitution_guesses import coefficient_lines
from tutor.engine.target_form import TargetForm
from tutor.model.numbers import ONE, ZERO, Number, common_divisor
from tutor.model.problem import Bounds, Linear, Problem


@dataclass(frozen=True)
class DualComparison:
    """A student's dual beside the true pair. `unsigned` are its variables that have no sign."""

    pair: DualPair
    typed: Problem
    unsigned: tuple[str, ...]

    @cached_property
    def readings(self) -> list[Problem]:
        """The problems that the student may mean.

        A variable with no sign is free. But one who never writes ≥ 0 may leave it out by habit.
        """
        variables = self.typed.variables
        if Bounds() in variables.values():
            return [self.typed]
        nonnegative = dict.fromkeys(self.unsigned, Bounds())
        return [replace(self.typed, variables={**variables, **nonnegative}), self.typed]

    @property
    def has_variable_for_each_row(self) -> bool:
        return len(self.typed.variables) == len(self.pair.dual.variables)

    @cached_property
    def differences(self) -> list[DualDifference]:
        """The fewest differences of any reading. There must be a variable for each row."""
        return min((dual_differences(self.pair, reading) for reading in self.readings), key=len)

    @property
    def is_equivalent(self) -> bool:
        """True if it has the dual's points and objective, perhaps with slacks or split names."""
        if not self.typed.variables:
            return False
        standard = TargetForm.standard(sense=None)
        return any(
            equivalent_matching(self.pair.dual, standard.rewrite(reading))
            for reading in self.readings
        )

    @property
    def is_rescaled(self) -> bool:
        """True if it is the dual of the problem with some rows multiplied by positive numbers."""
        reduced = replace(self.pair, dual=_in_lowest_terms(self.pair.dual))
        return any(
            not dual_differences(reduced, _in_lowest_terms(reading)) for reading in self.readings
        )

    @property
    def typed_constant(self) -> Number:
        """The constant of the student's objective, once that has the true dual's sense."""
        return self.typed.objective.constant * self.typed.sense.sign * self.pair.dual.sense.sign


def _in_lowest_terms(dual: Problem) -> Problem:
    """Return a dual with each column, cost included, divided by its greatest common divisor.

    Multiplying a row of the problem multiplies one column of its dual, so this undoes that.
    """
    lines = coefficient_lines(dual)
    divisors = {
        y: common_divisor([terms.get(y, ZERO) for terms in lines]) or ONE for y in dual.variables
    }
    costs, *row_terms = [{y: a / divisors[y] for y, a in terms.items()} for terms in lines]
    rows = tuple(replace(row, terms=terms) for row, terms in zip(dual.rows, row_terms, strict=True))
    return replace(dual, objective=Linear(costs, dual.objective.constant), rows=rows)
