"""The mistakes of the graphical method, on a region with the vertices (0, 4), (3, 1) and (3, 0)."""

import pytest

from tests.support import played, words

PROBLEM = "max 2x + y; x + y <= 4; x <= 3 | task: graphical"
SIDES = ["below", "left"]
EMPTY = "max x + y; x + y <= 1; x + y >= 2 | task: graphical"
THIRDS = "max x + y; 3x + 3y <= 10 | task: graphical"


@pytest.mark.parametrize(
    ("problem", "before", "answer", "mistake", "said"),
    [
        (PROBLEM, ["below"], "right", "wrong-side", "(4, 0)"),
        (PROBLEM, SIDES, "8", "level-outside", "z = 8"),
        (PROBLEM, SIDES, "unbounded", "false-unbounded", "does leave the region"),
        (PROBLEM, SIDES, "infeasible", "false-infeasible", "(3, 1)"),
        (PROBLEM, [*SIDES, "7"], "(4, -1)", "feasibility-misjudged", "x ≤ 3"),
        (PROBLEM, [*SIDES, "7"], "(3, 0)", "stopped-early", "z = 6, not 7"),
        (EMPTY, ["below", "above"], "unbounded", "false-unbounded", "No level line"),
        (THIRDS, ["below"], "3.33", "rounded", "give a fraction"),
    ],
)
def test_a_mistake_is_named(problem, before, answer, mistake, said):
    verdict = played(problem, *before).answer(answer)
    assert verdict.mistake == mistake
    assert said in words(verdict.sentences)


def test_a_vertical_line_has_no_side_above_it():
    verdict = played(PROBLEM, "below").answer("above")
    assert verdict.grade == "unreadable"
    assert "no such side" in words(verdict.sentences)
