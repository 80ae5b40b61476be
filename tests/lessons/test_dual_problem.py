"""The task `dual`, on a problem whose optimum is 18 at (0, 6), with the prices (3, 0)."""

import pytest

from tests.support import played, words

PROBLEM = "max 2x1 + 3x2; x1 + x2 <= 6; 4x1 + x2 <= 8 | task: dual"
DUAL = "min 6a + 8b; a + 4b >= 2; a + b >= 3; a, b >= 0"


@pytest.mark.parametrize(
    ("before", "answer", "mistake", "said"),
    [
        ([], "min 6a; a >= 2; a >= 0", "not-transposed", "so 2; yours has 1"),
        ([], DUAL.replace("8b;", "8b + 5;"), "dual-objective", "no constant"),
        ([], f"{DUAL}; a integer", "dual-variable-sign", "need not be whole"),
        ([DUAL], "both infeasible", "duality-case", "18"),
    ],
)
def test_a_mistake_is_named(before, answer, mistake, said):
    verdict = played(PROBLEM, *before).answer(answer)
    assert verdict.mistake == mistake
    assert said in words(verdict.sentences)


def test_the_dual_of_rescaled_rows_is_allowed():
    doubled_first_row = "min 12a + 8b; 2a + 4b >= 2; 2a + b >= 3; a, b >= 0"
    assert played(PROBLEM).answer(doubled_first_row).grade == "allowed"


def test_the_dual_may_have_its_surplus_variables():
    with_surpluses = "min 6a + 8b; a + 4b - s = 2; a + b - t = 3; a, b, s, t >= 0"
    assert played(PROBLEM).answer(with_surpluses).grade == "correct"
