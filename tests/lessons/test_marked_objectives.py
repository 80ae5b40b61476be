"""An objective may be called z' or z'', and a minimum may be worked as a maximum of −z."""

import pytest

from tests.support import yaml_of
from tutor import api

DUAL = "min 1000y1 + 500y2 + 1500y3 + 6750y4; y1 + 3y4 >= 4; y2 + 6y4 >= 12; y3 + 2y4 >= 3"
EQUATIONS = "y1 = 4 - 3y4 + y5; y2 = 12 - 6y4 + y6; y3 = 3 - 2y4 + y7"
NUMBERS = "1 0 0 3 -1 0 0 4; 0 1 0 6 0 -1 0 12; 0 0 1 2 0 0 -1 3; 0 0 0 2250 -1000 -500 -1500"
Z = "14500 - 2250y4 + 1000y5 + 500y6 + 1500y7"
MINUS_Z = "-14500 + 2250y4 - 1000y5 - 500y6 - 1500y7"
MINUS_COSTS = "-1000y1 - 500y2 - 1500y3 - 6750y4"
FROM_BASIS = "start: {basis: [y1, y2, y3]}"


def verdict_on(keys, kind, answer):
    exercise = api.load(text=yaml_of(f"{DUAL} | {keys} | level: full"))
    attempt = api.play(exercise, notation="cj-zj,sense=max,slacks=x")
    while attempt.question["kind"] != kind:
        attempt.answer(":show")
    return attempt.answer(answer)["verdict"]


@pytest.mark.parametrize(
    ("answer", "verdict"),
    [
        (f"{EQUATIONS}; z' = {Z}", "correct"),
        (f"{EQUATIONS}; z″ = {MINUS_Z}", "correct"),
        (f"{EQUATIONS}; z'' = -z' = {MINUS_Z}", "correct"),
        (f"{EQUATIONS}; z′ = −z = {MINUS_Z}", "correct"),
        (f"{NUMBERS} z'' = -14500", "correct"),
        (f"{NUMBERS} z' = 14500", "correct"),
        (f"{EQUATIONS}; z'' = -z' = {Z}", "wrong"),
        (f"{EQUATIONS}; z'' = {Z}", "unreadable"),
        (f"{EQUATIONS}; z' = {MINUS_Z}", "unreadable"),
        (f"{NUMBERS} z'' = 14500", "unreadable"),
    ],
)
def test_a_marked_objective_is_accepted_only_with_its_own_signs(answer, verdict):
    assert verdict_on(FROM_BASIS, "first-tableau", answer) == verdict


@pytest.mark.parametrize("formula", [Z, MINUS_Z], ids=["z", "minus z"])
@pytest.mark.parametrize(("name", "verdict"), [("z''", "unreadable"), ("z'' = -z", "recorded")])
def test_an_exam_asks_what_a_name_means_whatever_follows_it(formula, name, verdict):
    answer = f"{EQUATIONS}; {name} = {formula}"
    assert verdict_on(f"{FROM_BASIS} | exam: true", "first-tableau", answer) == verdict


@pytest.mark.parametrize(
    ("answer", "verdict"),
    [
        ("-M in -z", "allowed"),
        ("-M dans z''", "allowed"),
        ("z'' = -z' : -M", "allowed"),
        (f"z'' = -z' = {MINUS_COSTS} - My8 - My10", "allowed"),
        (f"z' = {MINUS_COSTS} - M a1 - M a2 - M a3", "allowed"),
        ("+M in z'", "correct"),
        ("Min Z = 1000y1 + 500y2 + 1500y3 + 6750y4 + M a1 + M a2 + M a3", "correct"),
        ("minimiser z = 1000y1 + 500y2 + 1500y3 + 6750y4 - M a1", "wrong"),
        ("max z = 1000y1 + 500y2 + 1500y3 + 6750y4 + M a1", "unreadable"),
        (f"Max z' = {MINUS_COSTS} - M a1 - M a2 - M a3", "allowed"),
        ("-M", "wrong"),
        ("+M in -z", "wrong"),
        (f"z'' = {MINUS_COSTS} + M a1", "wrong"),
        ("z'' = 1000y1 + 500y2 + 1500y3 + 6750y4 - M a1", "wrong"),
        ("z =", "unreadable"),
        ("in", "unreadable"),
        ("+M and not +M", "unreadable"),
        ("+M, not -M", "allowed"),
        ("-M in z'", "allowed"),
        (f"z = {MINUS_COSTS} - M a1", "unreadable"),
    ],
)
def test_a_penalty_may_be_given_for_the_opposite_objective(answer, verdict):
    assert verdict_on("method: big-m", "penalty", answer) == verdict


@pytest.mark.parametrize(
    ("answer", "verdict"),
    [
        ("z' = 11500", "correct"),
        ("z'' = -11500", "correct"),
        ("z'' = -z' = 11500", "wrong"),
        ("z' = -11500", "unreadable"),
        ("z''", "unreadable"),
    ],
)
def test_the_optimal_value_may_have_a_marked_name(answer, verdict):
    assert verdict_on(FROM_BASIS, "optimal-value", answer) == verdict
