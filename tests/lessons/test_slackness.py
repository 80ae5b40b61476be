"""Each mistake of the task `slackness`, on a problem whose optimum is x = (2, 2), y = (1, 1)."""

import pytest

from tests.support import played, words

PROBLEM = "max 3x1 + 2x2; x1 + x2 <= 4; 2x1 + x2 <= 6; x1, x2 >= 0 | task: slackness"
# At (3, 0) the equations are y1 = 0 and y1 + 2y2 = 3, whose solution breaks y1 + y2 >= 2.
CORNER = PROBLEM + " | candidates: [[3, 0]]"
OUTSIDE = PROBLEM + " | candidates: [[4, 0]]"
# At (1, 0) both rows are tight. The only equation is y1 + y2 = 2, and feasibility needs y2 >= 1/2.
DEGENERATE = "max 2x1 + 3x2; x1 + x2 <= 1; x1 + 3x2 <= 1 | task: slackness"
DEGENERATE += " | candidates: [[1, 0]]"


@pytest.mark.parametrize(
    ("problem", "before", "answer", "mistake", "said"),
    [
        (OUTSIDE, [], "yes", "feasibility-misjudged", "2x1 + x2 ≤ 6"),
        (CORNER, ["yes"], "none", "slackness-pair", "only 3 on its left"),
        (CORNER, ["yes"], "R1 R2", "slackness-pair", "tight at 6"),
        (CORNER, ["yes", "R1"], "R1 R2", "slackness-pair", "x2 = 0"),
        (CORNER, ["yes", "R1"], "none", "slackness-pair", "x1 = 3"),
        (CORNER, ["yes", "R1", "R1"], "0, 2", "arithmetic", "gives 4"),
        (CORNER, ["yes", "R1", "R1", "0, 3/2"], "yes", "slackness-verdict", "y2 = 3/2"),
        (PROBLEM, ["yes", "none", "R1 R2"], "none", "arithmetic", "do have a solution"),
        (PROBLEM, ["yes", "none", "R1 R2", "1, 1"], "no", "slackness-verdict", "value 10"),
        (DEGENERATE, ["yes", "none", "R1"], "2, 0", "too-few-equations", "y1 + 3y2 ≥ 3"),
        (DEGENERATE, ["yes", "none", "R1"], "none", "too-few-equations", "do have a solution"),
    ],
)
def test_a_wrong_answer_names_its_mistake(problem, before, answer, mistake, said):
    verdict = played(problem, *before).answer(answer)
    assert verdict.mistake == mistake
    assert said in words(verdict.sentences)
