"""Slackness, ranges, changes and parameters, on one problem that was worked by hand.

Its optimum is z = 10 at x = (2, 2), with the prices y = (1, 1). The basis is x1 = b2 − b1 and
x2 = 2b1 − b2, and the prices are y1 = 2c2 − c1 and y2 = c1 − c2.
"""

from dataclasses import replace

from tests.support import exercise
from tutor.engine import self_dual, value_function
from tutor.engine.breakpoints import DOWN, UP
from tutor.engine.changed_basis import carry_basis_over
from tutor.engine.duality import dual_pair
from tutor.engine.sensitivity import SensitivityAnalysis
from tutor.engine.simplex_run import SimplexRun
from tutor.engine.slackness import SlacknessTest
from tutor.engine.solver import solve_problem
from tutor.engine.standard_form import standard_form
from tutor.engine.start import slack_start
from tutor.model.numbers import ONE, ZERO, Number
from tutor.model.options import Options
from tutor.model.problem import FREE, Bounds, Linear, Relation, Row
from tutor.model.variation import ChangeKind, Parameter, ProblemChange

PROBLEM = exercise("max 3x1 + 2x2; x1 + x2 <= 4; 2x1 + x2 <= 6").problem
SOLVED = solve_problem(PROBLEM, Options())


def test_slackness_finds_the_prices_at_the_optimum():
    test = SlacknessTest(dual_pair(PROBLEM), {"x1": Number(2), "x2": Number(2)})
    assert test.is_optimal
    assert test.feasible_solution == {"y1": 1, "y2": 1}


def test_slackness_finds_only_an_infeasible_solution_at_another_vertex():
    test = SlacknessTest(dual_pair(PROBLEM), {"x1": Number(3), "x2": ZERO})
    assert test.slack_rows == {1}
    assert test.tight_dual_rows == {1}
    assert test.only_solution == {"y1": 0, "y2": Number(3, 2)}
    assert not test.is_optimal


def test_the_ranges_keep_the_values_and_the_prices_non_negative():
    analysis = SensitivityAnalysis(SOLVED)
    assert analysis.cost_ranges["x1"].range == Bounds(2, 4)
    assert analysis.cost_ranges["x2"].range == Bounds(Number(3, 2), 3)
    assert [ranging.range for ranging in analysis.rhs_ranges] == [Bounds(3, 6), Bounds(4, 8)]


def test_a_price_predicts_too_much_beyond_its_range():
    trial = SensitivityAnalysis(SOLVED).try_price(row=0, value=Number(7))
    assert not trial.is_in_range
    assert trial.predicted == 13
    assert trial.actual == 12


def test_the_slack_of_an_added_row_joins_the_basis():
    added = Row({"x1": ONE, "x2": Number(2)}, Relation.AT_MOST, Number(5))
    change = ProblemChange(ChangeKind.ROW, replace(PROBLEM, rows=(*PROBLEM.rows, added)), row=2)
    tableau = carry_basis_over(SOLVED.run, change, Options()).tableau
    assert {y.name: tableau.values[y] for y in tableau.basis} == {"x1": 2, "x2": 2, "s3": -1}


def test_a_moving_cost_gives_a_piece_and_a_breakpoint_on_each_side():
    parameter = Parameter("t", FREE, costs=Linear({"x1": ONE}), rhs=(ZERO, ZERO))
    run = replace(SOLVED.run, rates=value_function.parameter_rates(SOLVED.run, parameter, at=ZERO))
    function = value_function.ValueFunction(PROBLEM, parameter, run)
    assert function.piece_of(run, Bounds(-1, 1)).objective == Linear({"t": 2}, 10)
    assert function.next_breakpoint(run, DOWN).value == -1
    above = function.next_breakpoint(run, UP)
    assert above.value == 1
    (critical,) = above.critical_variables
    assert critical.name == "s1"
    assert [y.name for y in above.partners(critical)] == ["x2"]


def test_a_falling_right_hand_side_is_searched_only_while_it_is_feasible():
    parameter = Parameter("t", FREE, costs=Linear({}), rhs=(-ONE, ZERO))
    assert value_function.search_range(PROBLEM, parameter) == Bounds(None, 4)


def test_mu_starts_at_the_largest_cost():
    run = SimplexRun.in_natural_basis(slack_start(standard_form(PROBLEM)), Options())
    assert self_dual.least_mu(self_dual.with_mu(run, seed=None)) == 3
