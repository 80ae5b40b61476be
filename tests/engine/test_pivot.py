"""The pivot loop and the factors of the basis, against SymPy's own matrices."""

from random import Random

import pytest
from sympy import Matrix

from tests.oracle import random_case
from tests.support import exercise
from tutor.engine.factors import BasisFactors
from tutor.engine.standard_form import standard_form
from tutor.engine.start import slack_start


def random_walk(random, pivot_count=6):
    """Return a first tableau with its raw costs, and the tableaux after pivots on any entries."""
    case = random_case(random)
    while not case.rows:
        case = random_case(random)
    start = slack_start(standard_form(exercise(case.yaml).problem))
    first = start.tableau(start.rows_without_start)
    tableaux = [first.priced_out()]
    for _ in range(pivot_count):
        tableau = tableaux[-1]
        pivots = [(x, basic) for x in tableau.nonbasic for basic in tableau.column(x)]
        if pivots:
            entering, leaving = random.choice(pivots)
            tableaux.append(tableau.pivot(entering, leaving))
    return first, tableaux


@pytest.mark.parametrize("seed", range(30))
def test_every_tableau_is_the_inverse_of_its_basis_times_the_first(seed):
    first, tableaux = random_walk(Random(seed))
    a = Matrix(first.rows)
    b = Matrix(first.rhs)
    c = Matrix([first.objective.costs])
    for tableau in tableaux:
        basic = [x.column for x in tableau.basis]
        inverse = a[:, basic].inv()
        prices = c[:, basic] * inverse
        assert Matrix(tableau.rows) == inverse * a
        assert Matrix(tableau.rhs) == inverse * b
        reduced_costs = [gain * first.objective.sense.sign for gain in tableau.gains]
        assert Matrix([reduced_costs]) == c - prices * a
        assert Matrix([tableau.objective_value - first.objective.constant]) == prices * b


@pytest.mark.parametrize("seed", range(15))
def test_the_updated_factors_multiply_to_the_basis(seed):
    first, tableaux = random_walk(Random(seed))
    factors = BasisFactors(first.rows, [tableau.basis for tableau in tableaux]).lu_factors()
    basis_matrix = Matrix(first.rows)[:, [x.column for x in factors.order]]
    assert set(factors.order) == set(tableaux[-1].basis)
    assert Matrix(factors.upper).is_upper
    assert Matrix(factors.lower) * Matrix(factors.upper) == basis_matrix
