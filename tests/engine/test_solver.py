"""The solver that tasks start from agrees with HiGHS, and ends where the lesson does."""

from random import Random

import pytest

from tests.oracle import highs, random_case
from tests.support import exercise
from tutor.engine.solver import solve_problem
from tutor.session.attempt import Attempt


@pytest.mark.parametrize("rule", ["any", "bland", "steepest-edge"])
def test_the_solver_ends_on_the_tableau_of_the_two_phase_lesson(rule):
    random = Random(rule)
    for _ in range(40):
        case = random_case(random)
        loaded = exercise(case.yaml, method="two-phase", rule=rule)
        solved = solve_problem(loaded.problem, loaded.options)
        assert solved.solution.status == highs(case)[0]
        attempt = Attempt(loaded)
        while attempt.question:
            attempt.show()
        assert attempt.state.solution == solved.solution
        assert attempt.state.tableau.basis == solved.tableau.basis
