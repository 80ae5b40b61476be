"""Each mistake of the task `what-if`, on a problem whose optimum is z = 10 at (2, 2)."""

import pytest

from tests.support import played, solve, words

PROBLEM = "max 3x1 + 2x2; x1 + x2 <= 4; 2x1 + x2 <= 6"
# The old basis has x1 = 6 − b1 = −1. The new optimum is z = 12 at (0, 6).
MORE_OF_ROW_ONE = PROBLEM + " | change: {rhs: {R1: 7}}"
# The task's own change makes the cost of x1 7. Then y1 = −3, and the optimum is z = 21 at (3, 0).
DEARER_X1 = PROBLEM + " | task: what-if"


@pytest.mark.parametrize(
    ("problem", "before", "answer", "mistake", "said"),
    [
        (MORE_OF_ROW_ONE, [], "yes", "survival-misjudged", "x1 = -1"),
        (MORE_OF_ROW_ONE, ["no"], "primal", "infeasible-start", "x1 = -1"),
        (DEARER_X1, ["no"], "dual", "not-dual-feasible", "s1 now has reduced cost 3"),
    ],
)
def test_a_wrong_answer_names_its_mistake(problem, before, answer, mistake, said):
    verdict = played(problem, *before).answer(answer)
    assert verdict.mistake == mistake
    assert said in words(verdict.sentences)


@pytest.mark.parametrize(("problem", "optimum"), [(MORE_OF_ROW_ONE, "12"), (DEARER_X1, "21")])
def test_the_simplex_method_mends_the_basis(problem, optimum):
    assert solve(problem)["objective"] == optimum
