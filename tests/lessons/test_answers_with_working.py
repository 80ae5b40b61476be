"""Answers as students write them on paper: with their ratios, their steps, a z' or a test point."""

import pytest

from tests.answer_cases import at_question, verdict_on

RATIOS = "maximize: 3 x1 + 2 x2\nsubject_to:\n  - 2 x1 + x2 <= 8\n  - 3 x1 + 4 x2 <= 15\n"
TIED = RATIOS.replace("15", "12")
EXAM = RATIOS + "exam: true\n"
FIRST_TABLEAU = "s1 = 8 - 2x1 - x2; s2 = 15 - 3x1 - 4x2; z = 3x1 + 2x2"
PIVOT_ROW = "x1 = 4 - x2/2 - s1/2"
NEW_S2 = "3 - 5/2 x2 + 3/2 s1"
NEW_Z = "z = 12 + x2/2 - 3/2 s1"


def case(exercise, kind, before, level="full"):
    return {"exercise": exercise, "options": {"level": level}, "kind": kind, "before": before}


def shown(exercise, kind, steps):
    return case(exercise, kind, [":show"] * steps)


LEAVING = shown(RATIOS, "leaving", 2)
TABLEAU = shown(RATIOS, "tableau", 3)
PHASE_TWO = shown("covering", "price-out", 15)  # z = 20 x1 + 25 x2 = 50 + 5 s2 + 5 s3
BIG_M_ROW = shown("two-printers", "tableau", 4)
OPTIMUM = shown("going-down", "entering", 7)
MINIMUM = shown("going-down", "optimal-value", 9)  # The minimum is 6.
DUAL = "minimize: x + 2 y\nsubject_to: [x + y >= 4]\nmethod: dual-simplex\n"
DUAL_OPTIMUM = shown(DUAL, "leaving", 4)
SIDE = shown("cheapest-corner", "side", 0)  # x + y ≥ 4
LEVEL = shown("cheapest-corner", "level", 7)  # The minimum is 9.
CORNER_VALUES = shown("cheapest-corner", "corner-values", 6)
BEST_CORNER = shown("market-garden", "optimal-vertex", 10)  # C = (2, 3)
FIRST_CORNER = shown("maximize: x + y\nsubject_to: [x + 2 y <= 4]\ntask: graphical", "corner", 1)
# The dual point (1, 1) is feasible and has the value 9 too, so the candidate is optimal.
SLACKNESS = """
minimize: 3 x1 + 2 x2 + 4 x3
subject_to: [x1 + x2 + 2 x3 >= 4, 2 x1 + x2 + x3 >= 5]
task: slackness
candidates: [[1, 3, 0]]
"""
CONCLUSION = shown(SLACKNESS, "slackness", 6)


@pytest.mark.parametrize(
    ("question", "answer", "verdict"),
    [
        (LEAVING, "8/2=4", "allowed"),
        (LEAVING, "8/2=4, 15/3=5", "allowed"),
        (LEAVING, "s1: 8/2=4, s2: 15/3=5 donc s1", "correct"),
        (LEAVING, "s1: 8/2=4, s2: 15/3=5, so s2 leaves", "wrong"),
        (LEAVING, "8/2=5", "unreadable"),
        (LEAVING, "15/3=5", "unreadable"),
        (LEAVING, "8/2=4, 15/3=6", "unreadable"),
        (LEAVING, "max(8/2, 15/3) = 5", "unreadable"),
        (LEAVING, "s1, since s1 = 8 - 2 x1 = 0", "correct"),
        (shown(TIED, "leaving", 2), "8/2=4, 12/3=4", "allowed"),
        (shown("covering-from-outside", "entering", 2), "20/3, 25/3", "allowed"),
        (PHASE_TWO, "0 0 0 5 5 -50", "correct"),
        (PHASE_TWO, "z = 20x1 + 25x2 = 50 + 5s2 + 5s3", "correct"),
        (PHASE_TWO, "Z' = -50 - 5s2 - 5s3", "allowed"),
        (PHASE_TWO, "0 0 0 5 5 50", "unreadable"),
        (PHASE_TWO, "1 2", "wrong"),
        (TABLEAU, f"{PIVOT_ROW}; s2 = 15 - 3 x1 - 4 x2 = {NEW_S2}; {NEW_Z}", "correct"),
        (TABLEAU, f"{PIVOT_ROW}; s2 = 15 - 2 x1 - 4 x2 = {NEW_S2}; {NEW_Z}", "unreadable"),
        (BIG_M_ROW, "z = 2x1 + 3x2 + M a1 = 4M + (2-M)x1 + (3-M)x2 + M s1", "correct"),
        (MINIMUM, "Z' = -6", "allowed"),
        (MINIMUM, "Z = -Z' = 6", "correct"),
        (MINIMUM, "Z' = -Z = 6", "wrong"),
        (MINIMUM, "Z' = -7", "unreadable"),
        (LEVEL, "Z'max = -9", "allowed"),
        (SIDE, "le demi-plan qui ne contient pas O", "correct"),
        (SIDE, "celui qui ne contient pas (0,0)", "correct"),
        (SIDE, "the half-plane not containing O", "correct"),
        (SIDE, "le demi-plan qui contient O", "wrong"),
        (CORNER_VALUES, "z(0,6) = 12, z(1,3) = 9, z(3,1) = 11", "correct"),
        (CORNER_VALUES, "12 en A, 9 en B, 11 en C", "correct"),
        (CORNER_VALUES, "z(0,6) = 12, z(3,1) = 9, z(1,3) = 11", "wrong"),
        (OPTIMUM, "tous les Δj ≥ 0", "correct"),
        (OPTIMUM, "no negative reduced costs", "correct"),
        (OPTIMUM, "no positive reduced costs", "unreadable"),
        (shown(RATIOS, "entering", 1), "all reduced costs are positive", "unreadable"),
        (MINIMUM, "Z' = -Z' = 6", "unreadable"),
        (BEST_CORNER, "C (4,1)", "unreadable"),
        (FIRST_CORNER, "O(0 ; 0)", "correct"),
        (shown(SLACKNESS, "slackness-feasible", 0), "x* est réalisable", "correct"),
        (CONCLUSION, "x* est bien optimale", "correct"),
        (CONCLUSION, "x* is not optimal", "wrong"),
        (CONCLUSION, "y* est optimale", "unreadable"),
        (CONCLUSION, "oui, x* = (1, 3, 0)", "correct"),
        (shown("covering", "artificials", 0), "les 3", "correct"),
        (LEAVING, "celle de s1", "correct"),
        (DUAL_OPTIMUM, "tous les bi sont positifs, on s'arrête", "correct"),
        (shown(DUAL, "leaving", 1), "optimal car tous les bi sont positifs", "wrong"),
    ],
)
def test_an_answer_as_it_is_written_on_paper(question, answer, verdict):
    assert verdict_on(question, answer) == verdict


def test_the_dual_method_stops_because_no_value_is_negative():
    reply = at_question(DUAL_OPTIMUM).answer("optimal")
    assert "No basic variable is negative" in str(reply)


def test_a_cost_row_that_comes_early_is_not_asked_again_and_is_stored_readably():
    play = at_question(PHASE_TWO)
    play.answer("z = 50 + 5s2 + 5s3")
    assert play.question["kind"] == "entering"
    stored = play._session.attempt.events[-1].text
    assert verdict_on(PHASE_TWO, stored) == "correct"


def test_an_exam_does_not_tell_whether_ratios_are_right():
    question = case(EXAM, "leaving", [FIRST_TABLEAU, "x1"])
    right, wrong = (at_question(question).answer(text) for text in ("4, 5", "7, 5"))
    assert right["verdict"] == "unreadable"
    assert right == wrong
