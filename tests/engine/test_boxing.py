"""The bounds that a problem's rows state or imply, on problems worked by hand."""

import pytest

from tests.support import exercise
from tutor.engine.boxing import UnboundedVariable, boxed, with_named_slacks, with_rows_as_bounds


def bounds_of(problem):
    return {x: (bounds.lower, bounds.upper) for x, bounds in problem.variables.items()}


def test_a_row_on_one_variable_becomes_a_bound_and_the_others_keep_their_slacks():
    written = exercise("max x + y; 2x <= 6; x + y <= 4; -y <= -1").problem
    problem = with_rows_as_bounds(with_named_slacks(written))
    assert bounds_of(problem) == {"x": (0, 3), "y": (1, None)}
    assert [row.slack for row in problem.rows] == ["s2"]


def test_a_row_that_contradicts_a_bound_stays_a_row():
    problem = with_rows_as_bounds(exercise("max x; x <= 1; x >= 2").problem)
    assert bounds_of(problem) == {"x": (0, 1)}
    assert [row.rhs for row in problem.rows] == [2]


def test_implied_bounds_are_rounded_outwards():
    # The vertices are (7/2, 0), (-3/2, 0) and (1, 5).
    problem = exercise("max y; 2x + y <= 7; -2x + y <= 3; x free").problem
    assert bounds_of(boxed(problem)) == {"x": (-2, 4), "y": (0, 5)}


def test_an_empty_region_has_no_box():
    assert boxed(exercise("max x; x + y <= 1; x + y >= 2").problem) is None


def test_the_variable_that_no_box_holds_is_named():
    with pytest.raises(UnboundedVariable) as caught:
        boxed(exercise("max x + y; x <= 1; x - y <= 1").problem)
    assert caught.value.name == "y"
