"""Every way to choose a basis among the columns of the equations."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations
from math import comb

from tutor.engine import matrices, rules
from tutor.engine.matrices import matrix_times_vector
from tutor.engine.standard_form import StandardForm
from tutor.engine.start import given_start
from tutor.engine.tableau import Tableau
from tutor.model.numbers import Number
from tutor.model.variable import Variable
from tutor.model.vectors import Vector


@dataclass(frozen=True)
class EquationSystem:
    """Ax = b with the rows as they were written, less any equation that the others imply."""

    form: StandardForm

    @cached_property
    def kept_row_indices(self) -> list[int]:
        equations = self.form.equations
        return matrices.independent_rows([(*e.coefficients, e.rhs) for e in equations])

    @cached_property
    def rows(self) -> list[Vector]:
        equations = (self.form.equations[i] for i in self.kept_row_indices)
        return [tuple(e.sign * a for a in e.coefficients) for e in equations]

    @cached_property
    def rhs(self) -> Vector:
        return tuple(
            self.form.equations[i].sign * self.form.equations[i].rhs for i in self.kept_row_indices
        )

    @property
    def candidate_count(self) -> int:
        return comb(len(self.form.columns), len(self.rows))

    def candidates(self) -> Iterator["CandidateBasis"]:
        return (
            CandidateBasis(self, basis) for basis in combinations(self.form.columns, len(self.rows))
        )


@dataclass(frozen=True)
class CandidateBasis:
    system: EquationSystem
    basis: tuple[Variable, ...]

    @cached_property
    def matrix(self) -> tuple[Vector, ...]:
        return tuple(tuple(row[x.column] for x in self.basis) for row in self.system.rows)

    @cached_property
    def determinant(self) -> Number:
        return matrices.determinant(self.matrix)

    @cached_property
    def inverse(self) -> tuple[Vector, ...]:
        return matrices.inverse(self.matrix)

    @cached_property
    def values(self) -> dict[Variable, Number]:
        return dict(
            zip(self.basis, matrix_times_vector(self.inverse, self.system.rhs), strict=True)
        )

    @cached_property
    def tableau(self) -> Tableau:
        form = self.system.form
        reduced = replace(
            form, equations=tuple(form.equations[i] for i in self.system.kept_row_indices)
        )
        return given_start(reduced, self.basis).natural_tableau().priced_out()

    @property
    def is_singular(self) -> bool:
        return self.determinant == 0

    @property
    def is_feasible(self) -> bool:
        return not self.is_singular and all(value >= 0 for value in self.values.values())

    @property
    def is_degenerate(self) -> bool:
        return self.is_feasible and not all(self.values.values())

    @property
    def is_optimal(self) -> bool:
        return self.is_feasible and not rules.entering_candidates(self.tableau)
