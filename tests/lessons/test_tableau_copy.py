"""Copying a tableau in, and the exercise that it gives."""

import pytest

from tests.support import exercise, solve
from tutor.lessons.core.lesson import Lesson
from tutor.lessons.tableau_copy.flow import FLOW
from tutor.session.attempt import Attempt


def copying():
    unused = exercise("max x; x <= 1")
    return Attempt.from_state(Lesson(FLOW, unused), FLOW.first_state(unused))


def test_a_copied_tableau_is_solved_from_there():
    attempt = copying()
    assert attempt.answer("max; x; s").is_accepted
    assert attempt.answer("2, 6; 5, 0").is_accepted  # This is max 5x with 2x + s = 6.
    assert solve(attempt.state.findings()["exercise"])["objective"] == "15"


@pytest.mark.parametrize(
    "shape", ["x; s", "best; x; s", "max; x X; s", "max; x; s s", "max min; x; s"]
)
def test_a_shape_that_no_tableau_has_is_asked_again(shape):
    assert copying().answer(shape).grade == "unreadable"


@pytest.mark.parametrize(
    "shape", ["Maximise z; x, s; s", "basis: s; max; columns: (x, s)", "maximiser ; x et s ; s"]
)
@pytest.mark.parametrize(
    "numbers", ["z: 5 0 | 0; s: 2 1 | 6", "s = 6 - 2x; z = 5x", "2 1 6; 5 0 z"]
)
def test_a_tableau_is_copied_in_any_spelling(shape, numbers):
    attempt = copying()
    assert attempt.answer(shape).is_accepted
    assert attempt.answer(numbers).is_accepted
    assert solve(attempt.state.findings()["exercise"])["objective"] == "15"


def test_a_basic_variable_without_a_unit_column_is_asked_again():
    attempt = copying()
    attempt.answer("max; x; s")
    assert attempt.answer("2 3 6; 5 0 0").grade == "unreadable"


def test_a_tableau_with_m_is_asked_again():
    attempt = copying()
    attempt.answer("max; x; s")
    assert attempt.answer("2, 6; M, 0").grade == "unreadable"
