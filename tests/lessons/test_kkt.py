"""A student's answers in the task `kkt`, on small problems worked by hand."""

import pytest

from tests.support import played, solve, words

BOWL = "min (x1 - 2)^2 + (x2 - 2)^2; x1 + x2 <= 2 | task: kkt"
# Only R1 is active. ∇f = (−2, −2), so λ1 = 2.
ON_EDGE = f"{BOWL} | candidates: [[1, 1]]"
# R1 and x2 ≥ 0 are active. ∇f = (−4, 0), so λ1 = 4 and λ3 = −4.
DOME = "min -x1^2 - x2^2; x1 + x2 <= 2 | task: kkt | candidates: [[2, 0]]"
# Three constraints are active. ∇f = (2, 2), and λ = (0, −2, −2) has every sign right.
DEGENERATE = "min (x1 + 1)^2 + (x2 + 1)^2; x1 - x2 <= 0 | task: kkt | candidates: [[0, 0]]"
FIRST_ORDER = ["yes", "R1", "2", "yes"]


@pytest.mark.parametrize(
    ("problem", "before", "answer", "mistake", "said"),
    [
        (ON_EDGE, [], "no", "feasibility-misjudged", "every constraint"),
        (ON_EDGE, ["yes"], "none", "active-misjudged", "left side is 2"),
        (ON_EDGE, ["yes", "R1"], "-2", "multiplier-sign", "every sign"),
        (ON_EDGE, ["yes", "R1"], "1", "arithmetic", "(-1, -1)"),
        (ON_EDGE, ["yes", "R1", "2"], "no", "multiplier-sign", "No sign is wrong"),
        (ON_EDGE, FIRST_ORDER, "1, 1", "not-tangent", "(1, 1)"),
        (ON_EDGE, FIRST_ORDER, "0, 0", "rank-misjudged", "not independent"),
        (ON_EDGE, [*FIRST_ORDER, "2, -2", "16"], "not-minimum", "kkt-verdict", "global"),
        (DOME, ["yes", "R1 R3", "4, -4", "yes"], "global", "nonconvex-global", "not convex"),
        (DEGENERATE, ["yes", "R1 R2 R3"], "-1, -1, -3", "too-few-equations", "dependent"),
    ],
)
def test_mistakes(problem, before, answer, mistake, said):
    verdict = played(problem, *before, level="choose").answer(answer)
    assert verdict.mistake == mistake
    assert said in words(verdict.sentences)


def test_with_no_point_given_the_minimum_is_tested():
    (finding,) = solve(BOWL)["kkt"]
    assert finding == {"point": {"x1": "1", "x2": "1"}, "verdict": "global", "multipliers": ["2"]}
