"""The task `bases`, on a problem whose first basis is worked by hand.

The basis (x, y) has B = [[1, 2], [3, 1]], det B = −5, 5B⁻¹ = [[−1, 2], [3, −1]] and x_B = (2, 1).
"""

import pytest

from tests.support import played, words
from tutor.model.options import Level

PROBLEM = "max x + y; x + 2y <= 4; 3x + y <= 7 | task: bases"
UP_TO_INVERSE = ["C(4, 2)", "1 2; 3 1", "-5"]
INVERSE = "-1/5 2/5; 3/5 -1/5"


@pytest.mark.parametrize(
    ("before", "answer", "mistake", "said"),
    [
        ([], "4", "basis-count", "2 of the 4 columns"),
        (["6"], "1 3; 2 1", "not-transposed", "transpose"),
        (["6"], "1 2; 4 1", "arithmetic", "Row 2, column 1"),
        (UP_TO_INVERSE, "-1/5 2/5; 3/5 1/5", "arithmetic", "your column 2"),
        ([*UP_TO_INVERSE, INVERSE], "2; 2", "arithmetic", "check value 2"),
        ([*UP_TO_INVERSE, INVERSE, "2; 1"], "singular", "singular-misjudged", "det B = -5"),
    ],
)
def test_a_mistake_is_named(before, answer, mistake, said):
    verdict = played(PROBLEM, *before, level="compute").answer(answer)
    assert verdict.mistake == mistake
    assert said in words(verdict.sentences)


def test_saying_optimal_answers_both_questions_on_a_basis():
    attempt = played(PROBLEM, "6", "optimal")
    assert attempt.question.kind == "basis-kind"
    assert [x.name for x in attempt.question.candidate.basis] == ["x", "s1"]


def test_a_higher_level_asks_for_the_arithmetic_that_was_passed_over():
    attempt = played(PROBLEM, "6")
    assert attempt.task.lesson.at_level(Level.COMPUTE).adapt(attempt.state).kind == "basis-matrix"


def test_the_side_trip_goes_on_in_the_simplex_questions():
    attempt = played(PROBLEM, "6", "optimal")
    lesson = attempt.task.lesson
    assert lesson.side_trip(attempt.state, "2") is None
    ending = lesson.tutors_ending(lesson.side_trip(attempt.state, "1").first_state)
    assert ending.solution.objective == 3
