"""Each mistake of the self-dual method, on a problem whose reduced costs are 3 − μ and 2 − μ.

At μ = 3, x1 enters, and the ratios are (4 + 3)/1 = 7 for s1 and (6 + 3)/2 = 9/2 for s2.
"""

import pytest

from tests.support import played, words

PROBLEM = "max 3x1 + 2x2; x1 + x2 <= 4; 2x1 + x2 <= 6 | method: self-dual"


@pytest.mark.parametrize(
    ("before", "answer", "mistake", "said"),
    [
        ([], "4", "range-end", "μ = 4"),
        ([], "2", "range-end", "3 - μ"),
        ([], "optimal", "stopped-early", "3 - μ"),
        (["μ >= 3"], "x2", "not-critical", "2 - μ"),
        (["3", "x1"], "s1", "ratio-not-minimum", "ratio 7 and s2 only 9/2"),
    ],
)
def test_a_wrong_answer_names_its_mistake(before, answer, mistake, said):
    verdict = played(PROBLEM, *before).answer(answer)
    assert verdict.mistake == mistake
    assert said in words(verdict.sentences)


def test_a_ray_from_an_infeasible_point_does_not_prove_the_problem_unbounded():
    # Nothing limits x1, but x2 + x3 <= −1 has no solution.
    attempt = played("max 3x1; x2 + x3 <= -1 | method: self-dual", "3", "x1")
    assert attempt.answer("unbounded").mistake == "false-unbounded"
    assert attempt.answer("none").is_accepted
    assert attempt.question.kind == "entering"
