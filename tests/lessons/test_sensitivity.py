"""Each mistake of the task `sensitivity`, on a problem whose optimum is z = 10 at (2, 2).

Its prices are (1, 1). The ranges are c1 in [2, 4], c2 in [3/2, 3], b1 in [3, 6] and b2 in [4, 8].
"""

import pytest

from tests.support import played, words

PROBLEM = "max 3x1 + 2x2; x1 + x2 <= 4; 2x1 + x2 <= 6 | task: sensitivity"
UP_TO_RANGES = ["1, 1", "0, 0"]


@pytest.mark.parametrize(
    ("before", "answer", "mistake", "said"),
    [
        ([], "1, -1", "dual-read-sign", "For R2, -1"),
        (["1, 1"], "0, 2", "misread-solution", "x2"),
        (UP_TO_RANGES, "[2, 5]", "range-end", "upper end"),
        ([*UP_TO_RANGES, "[2, 4]", "[3/2, 3]"], "[0, 6]", "range-end", "x2 = -6 + 2b"),
    ],
)
def test_a_wrong_answer_names_its_mistake(before, answer, mistake, said):
    verdict = played(PROBLEM, *before).answer(answer)
    assert verdict.mistake == mistake
    assert said in words(verdict.sentences)


def test_a_range_of_changes_is_asked_again_unless_it_says_so():
    attempt = played(PROBLEM, *UP_TO_RANGES)
    verdict = attempt.answer("[-1, 1]")
    assert verdict.grade == "unreadable"
    assert "Add 3" in words(verdict.sentences)
    assert attempt.answer("-1 <= Δ <= 1").grade == "correct"


def test_a_problem_with_no_optimum_has_one_question():
    attempt = played("max x1 + x2; x1 - x2 <= 1 | task: sensitivity", "unbounded")
    assert attempt.state.solution.status == "unbounded"
