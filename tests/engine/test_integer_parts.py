"""The engine's tree, source rows, rounding and comparison of models, on problems worked by hand."""

from tests.support import exercise
from tutor.engine import cutting_planes, integers
from tutor.engine.branch_and_bound import solve_integer_program
from tutor.engine.model_comparison import ObjectiveComparison, has_solution_worth, solution_outside
from tutor.engine.relaxation import Relaxation
from tutor.engine.solver import solve_problem
from tutor.model.numbers import Number
from tutor.model.options import Options

# The relaxation's optimum is 165/4 at (9/4, 15/4). The integer optimum is 40 at (0, 5).
BOATS = "max 5x + 8y; x + y <= 6; 5x + 9y <= 45 | integer: all"


def problem(text):
    return exercise(text).problem


def test_branch_and_bound_finds_an_optimum_far_from_the_relaxations():
    solution = solve_integer_program(problem(BOATS), Options())
    assert (solution.objective, solution.values) == (40, {"x": 0, "y": 5})


def test_the_source_row_has_the_largest_fractional_part_until_the_cuts_stall():
    run = solve_problem(problem(BOATS), Options()).run
    relaxation = Relaxation.at_optimum(run.form, run.tableau)
    sources = cutting_planes.source_rows(relaxation, is_lexicographic=False)
    assert [source.rhs * 4 for source in sources.values()] == [165, 9, 15]
    textbook = cutting_planes.preferred_source(relaxation, sources, is_lexicographic=False)
    lexicographic = cutting_planes.preferred_source(relaxation, sources, is_lexicographic=True)
    assert textbook.basic.name == "y"
    assert lexicographic.basic is None


def test_a_rounding_is_proved_best_only_within_one_step_of_the_bound():
    optimum = {"x": Number(9, 4), "y": Number(15, 4)}
    assert integers.roundings(problem(BOATS), optimum) == [{"x": 2, "y": 4}, {"x": 2, "y": 3}]
    assert integers.provably_best_rounding(problem(BOATS), optimum) is None
    narrow = problem("max x; 2x <= 3 | integer: all")
    assert integers.provably_best_rounding(narrow, {"x": Number(3, 2)}) == {"x": 1}


def test_only_integer_points_tell_two_integer_programs_apart():
    story = problem("max x; x <= 2 | integer: all")
    assert solution_outside(problem("max x; 2x <= 5 | integer: all"), story) is None
    point, _ = solution_outside(problem("max x; x <= 3 | integer: all"), story)
    assert point == {"x": 3}


def test_no_solution_is_worth_more_than_the_optimum():
    assert has_solution_worth(problem(BOATS), Number(40))
    assert not has_solution_worth(problem(BOATS), Number(41))


def test_the_scale_between_two_objectives():
    story = problem("max 2x + y; x + y <= 4")
    assert ObjectiveComparison(story, problem("min 6x + 3y; x + y <= 4")).scale == -3
    assert ObjectiveComparison(story, problem("max 2x + 2y; x + y <= 4")).scale is None
