"""Getting rid of artificial variables: the objectives of phase 1 and of big M."""

from dataclasses import replace

from tutor.engine.standard_form import StandardForm
from tutor.engine.tableau import Objective, Tableau
from tutor.model.numbers import ONE, ZERO, BigM, M, Number, split_m
from tutor.model.problem import Sense
from tutor.model.variable import Variable


def phase_one_objective(form: StandardForm, tableau: Tableau) -> Objective:
    """Minimise the sum of the artificials."""
    costs = tuple(ONE if column.is_artificial else ZERO for column in tableau.columns)
    return Objective(form.namer().fresh("w", "W", "v"), Sense.MIN, costs)


def penalty(sense: Sense) -> BigM:
    """The cost that makes an artificial variable worse than anything else."""
    return -M if sense is Sense.MAX else M


def big_m_objective(form: StandardForm, tableau: Tableau) -> Objective:
    z, added = form.objective, len(tableau.columns) - len(form.columns)
    return replace(z, costs=z.costs + (penalty(z.sense),) * added)


def phase_two_objective(form: StandardForm, tableau: Tableau) -> Objective:
    z, added = form.objective, len(tableau.columns) - len(form.columns)
    return replace(z, costs=z.costs + (ZERO,) * added)


def basic_artificials(tableau: Tableau) -> list[Variable]:
    return [basic for basic in tableau.basis if basic.is_artificial]


def positive_artificials(tableau: Tableau) -> dict[Variable, Number]:
    """While there is one, the tableau's point breaks a row of the problem."""
    return {v: value for v, value in tableau.values.items() if v.is_artificial and value > 0}


def columns_lowering_artificials(tableau: Tableau) -> list[Variable]:
    """Under big M, the columns that lower the sum of the artificials."""
    real = (column for column in tableau.nonbasic if not column.is_artificial)
    return [column for column in real if split_m(tableau.gain(column))[0] > 0]


def replacements(tableau: Tableau, artificial: Variable) -> list[Variable]:
    """What can take the place of an artificial at zero; nothing if its row is redundant."""
    real = (column for column in tableau.nonbasic if not column.is_artificial)
    return [column for column in real if tableau.entry(artificial, column)]
