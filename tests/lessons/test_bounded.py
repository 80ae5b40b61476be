"""The mistakes of the simplex method with bounds, on problems worked by hand."""

import pytest

from tests.support import check_mistake, played

# From 0, x meets its own bound at 3, before s2 does at 4 and s3 at 10. Row 4 does not hold x.
BOX = "max 2x + y + 0u; x <= 3; x + y <= 4; x + 2y <= 10; y + u <= 9; -x + y <= 2"
# At 0 the row lacks 4. Phase 1 can supply 1 + 1 of that in the first, and all of it in the second.
EMPTY = "max x + y; x + y >= 4; x <= 1; y <= 1"
REACHABLE = "max x + y; x + y >= 4; x <= 5; y <= 1"


@pytest.mark.parametrize(
    ("problem", "answers", "mistake", "said"),
    [
        (BOX, ["optimal"], "stopped-early", "reduced cost 2"),
        (BOX, ["s2"], "entering-basic", "s2 is basic"),
        (BOX, ["u"], "entering-no-gain", "u"),
        (BOX, ["x", "unbounded"], "false-unbounded", "bound 3"),
        (BOX, ["x", "y"], "leaving-nonbasic", "y is not basic"),
        (BOX, ["x", "s4"], "pivot-zero", "s4 does not change"),
        (BOX, ["x", "s5"], "pivot-negative", "s5 has no bound"),
        (BOX, ["x", "s2"], "upper-bound-missed", "x = 4"),
        (BOX, ["y", "s2"], "ratio-not-minimum", "s5 = -2"),
        (BOX, ["x", "flip", "x"], "bound-direction", "upper bound 3"),
        (EMPTY, ["x", "flip", "y", "flip", "optimal", "yes"], "artificial-positive", "a1 = 2"),
        (REACHABLE, ["x", "a1", "a1"], "artificial-returns", "a1"),
        (REACHABLE, ["x", "a1", "optimal", "no"], "false-infeasible", "x = 4"),
        ("workshop-in-a-box", ["x2", "s4"], "upper-bound-missed", "x2 = 1125"),
        ("workshop-in-a-box", ["x2", "flip", "x2"], "bound-direction", "upper bound 500"),
    ],
)
def test_mistakes(problem, answers, mistake, said):
    check_mistake(problem, answers, mistake, said, method="bounded")


def test_the_new_point_is_asked_of_the_variables_that_move():
    attempt = played(BOX, "x", "flip", method="bounded", level="operate")
    assert attempt.answer("x = 3, s2 = 1, s3 = 7, s5 = -1").wrong_parts == {"s5"}
    assert attempt.answer("x = 3, s2 = 1, s3 = 7, s5 = 5").is_accepted
