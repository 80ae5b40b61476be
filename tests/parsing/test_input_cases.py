"""The problem texts of tests/data/inputs*.json: each is read rightly, or the user is told."""

import json
from fractions import Fraction

import pytest

from tests.support import DATA, exercise, words
from tutor import api
from tutor.model.errors import InputError
from tutor.model.source import Source
from tutor.parsing.files import normalize_text
from tutor.parsing.problems.exercise import read_exercise

CASES = [
    pytest.param(case, id=f"{path.stem}/{case['id']}")
    for path in sorted(DATA.glob("inputs*.json"))
    for case in json.loads(path.read_text(encoding="utf-8"))
]


def is_read_rightly(exercise, case):
    """Return whether the exercise has the optimum, and as many variables, as the case says."""
    result = api.solve(exercise)
    if case["objective"] is None or result["objective"] is None:
        return False
    error = abs(Fraction(result["objective"]) - Fraction(case["objective"]))
    count = len(result["values"])
    return error < Fraction(1, 10**6) and count == case.get("variables", count)


def read_or_refuse(text):
    try:
        return read_exercise(Source("problem", "problem.txt", "problem", normalize_text(text)))
    except InputError as error:
        return error


@pytest.mark.parametrize("case", CASES)
def test_a_text_is_read_rightly_or_the_user_is_told(case):
    outcome = read_or_refuse(case["text"])
    if isinstance(outcome, InputError):
        report = words([outcome.report])
        assert "refusal" in case["or"], report
        assert outcome.place is not None
        assert "“”" not in report
    elif not ("notice" in case["or"] and outcome.origin.notices):
        assert is_read_rightly(outcome, case), outcome.problem


@pytest.mark.parametrize(
    ("objective", "rows", "coefficients"),
    [
        ("x", ["(2) x <= 3"], [2]),
        ("(3) x", ["(1) x <= 6", "(2) x <= 4"], [1, 2]),
        ("x", ["(2) x <= 6", "(3) x <= 4"], [2, 3]),
        ("x", ["(1) x <= 6", "(2) x <= 4"], [1, 1]),
    ],
)
def test_a_bracketed_number_in_a_yaml_list_is_a_coefficient_unless_it_counts_the_rows(
    objective, rows, coefficients
):
    problem = exercise("; ".join([f"max {objective}", *rows])).problem
    assert [row.terms["x"] for row in problem.rows] == coefficients
