"""Row operations, forms and duals, as students write them."""

import pytest

from tests.support import played, words

PIVOT = "max 3 x + 2 y; 2 x + y <= 4; x + 3 y <= 9 | level: operate", "x", "2; 9", "s1"
HALF = "max 3 x + 2 y; 1/2 x + y <= 2; x + 3 y <= 9 | level: operate", "x", "4; 9", "s1"
SHIFT = ("max x + 2 y; x + y <= 6; y >= 1 | task: standard-form",)
BELOW = ("max x + 2 y; x + y <= 6; x >= -2 | task: standard-form",)
FREE = ("max x + 2 y; x + y <= 6; y free | task: standard-form",)
MIXED = ("max 3 x + 2 y; x + y <= 4; x + 3 y = 6 | task: dual",)
CONSTANT = ("max 3 x + 2 y + 5; x + y <= 4; x + 3 y <= 6 | task: dual",)
BASIS = "max 3 x + 2 y; x + 2 y <= 4; 3 x + y <= 6 | task: bases | level: operate", "6", "-5"
READ = "left-on-the-board", "4, 3, 0, 0"
ROWS = "a + b >= 3; a + 3b >= 2"


@pytest.mark.parametrize(
    ("before", "answer", "outcome", "said"),
    [
        (PIVOT, "R1 -> R1/2; R2 -> R2 - R1; R0 -> R0 - 3R1", "correct", "right"),
        (PIVOT, "L1/2 → L1; L2 - L1 → L2", "correct", "One more row"),
        (PIVOT, "R1' = R1/2; R2' = R2 - R1'", "correct", "One more row"),
        (PIVOT, "R1' = R1/2; R2' = R2 - 1/2 R1", "correct", "before the division"),
        (PIVOT, "R1' = R1/2; R2' = R2 - 1/2 R1'", "unreadable", "With a prime"),
        (PIVOT, "R1 <- R1/2; R0 <- R2 - R1", "unreadable", "goes back into R2"),
        (PIVOT, "R1 <- R1/2; R1 <- R1/2", "unreadable", "two operations"),
        (HALF, "R1 <- R1 ÷ 1/2", "correct", "right"),
        (SHIFT, "max x + 2y' + 2; x + y' + s = 5", "correct", "y = y' + 1"),
        (SHIFT, "max u + 2v; u + v + s = 5", "correct", "y = v + 1"),
        (SHIFT, "max x + 2y; x + y + s = 6; y - t = 1; all variables >= 0", "correct", "same"),
        (SHIFT, "max x + 2y' + 2; x + y' + s = 4", "not-equivalent", "read with y = y'"),
        (BELOW, "max x + 2y; x + y + s = 6", "not-equivalent", "loses x = -"),
        (FREE, "max x + 2y' + 2y''; x + y' - y'' + s = 6", "substitution-sign", "opposite"),
        (MIXED, f"min 4a + 6b; {ROWS}; b free", "correct", "sign of a"),
        (MIXED, f"min 4a + 6b; {ROWS}; 0 <= a < inf; -∞ < b < +∞", "correct", "the dual"),
        (MIXED, f"min 4a + 6b; {ROWS}", "dual-variable-sign", "b goes with R2"),
        (MIXED, f"min 4a + 6b; {ROWS}; a >= 0; a integer", "dual-variable-sign", "whole"),
        (MIXED, f"min 4a + 6b + 9; {ROWS}; a >= 0", "dual-objective", "no constant"),
        (CONSTANT, f"min 4a + 6b + 5; {ROWS}", "correct", "the dual"),
        (CONSTANT, f"min 4a + 6b; {ROWS}", "allowed", "constant 5"),
        (CONSTANT, f"min 4a + 6b - 5; {ROWS}", "dual-objective", "constant 5"),
        (BASIS, "(1/5)(8,6)", "correct", ""),
        (BASIS, "y = 6/5, x = 8/5", "correct", ""),
        (BASIS, "s1 = 8/5, s2 = 6/5", "unreadable", "Those names"),
        (READ[:1], "x2 = 3, x1 = 4, s1 = s2 = 0", "correct", ""),
        (READ, "-z = -26", "correct", ""),
        (READ, "-z = 26", "objective-sign", ""),
    ],
)
def test_the_verdict(before, answer, outcome, said):
    verdict = played(*before).answer(answer)
    assert (verdict.mistake or verdict.grade) == outcome
    assert said in words(verdict.sentences)


@pytest.mark.parametrize(("typed", "is_suggested"), [("optimla", True), ("not optimal", False)])
def test_only_a_slip_of_the_finger_gets_a_suggestion(typed, is_suggested):
    assert ("Did you mean" in words(played("workshop").answer(typed).sentences)) == is_suggested
