"""Replies to half an answer, to a rounded one, and to a model with units."""

import pytest

from tests.support import played, words

PROBLEM = "max 2x1 + 3x2; 2x1 + x2 <= 8; x1 + 2x2 <= 7"


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("not optimal, since Δ2 = 3 > 0", "True, the tableau is not optimal. Which variable"),
        ("non, pas optimale car Δ2 = 3 > 0", "True, the tableau is not optimal. Which variable"),
        ("not optimal, since Δ2 = 4 > 0", "“Δ2 = 4 > 0”, which is not true"),
        ("not optimal, since Δ9 = 3", "has not checked “Δ9 = 3”"),
    ],
)
def test_not_optimal_is_checked_and_the_question_stays_open(typed, said):
    attempt = played(PROBLEM)
    assert said in words(attempt.answer(typed).sentences)
    assert not attempt.steps


def test_not_optimal_is_denied_at_the_optimum():
    verdict = played("max -x1; x1 <= 4").answer("not optimal")
    assert "no reduced cost would improve" in words(verdict.sentences)


@pytest.mark.parametrize("objective", ["x1", "-x1"])
def test_an_exam_does_not_tell_whether_not_optimal_is_true(objective):
    verdict = played(f"max {objective}; x1 <= 4", exam=True).answer("not optimal")
    assert "does not answer the question" in words(verdict.sentences)


def test_a_reason_that_names_the_variable_still_chooses_it():
    assert played(PROBLEM).answer("not optimal because x2 has a positive reduced cost").is_accepted


@pytest.mark.parametrize(
    ("unit", "grade"), [("kg", "wrong"), ("kg d'argile", "wrong"), ("each", "unreadable")]
)
def test_a_unit_does_not_hide_the_fault_of_a_model(unit, grade):
    model = f"max 6x1 + 10x2; x1 + 2x2 <= 60 {unit}; x1 + x2 <= 30; x2 <= 18"
    verdict = played("pottery").answer(model)
    assert verdict.grade == grade
    assert ("clay" in words(verdict.sentences)) == (grade == "wrong")


@pytest.mark.parametrize(("decimals", "advice"), [(None, "--decimals 2"), (3, "to 3 decimal")])
def test_rounded_prices_are_told_which_decimals_would_do(decimals, advice):
    # 2 y1 + y2 = 2 and y1 + 2 y2 = 3 give y = (1/3, 4/3).
    attempt = played(PROBLEM, task="sensitivity", decimals=decimals)
    while attempt.question.kind != "prices":
        attempt.show()
    verdict = attempt.answer("0.33, 1.33")
    assert verdict.mistake == "rounded"
    assert "right, but rounded" in words(verdict.sentences)
    assert advice in words(verdict.sentences)
