"""The task `model` on stories with no solution, and the solution that it reports."""

from dataclasses import replace
from random import Random

import pytest

from tests.enumeration import random_program
from tests.support import exercise, played, words
from tutor.lessons.modelling.state import solve_story
from tutor.lessons.selection import lesson_for
from tutor.model.options import Reoptimize, Search


def test_two_empty_regions_are_compared_row_by_row():
    verdict = played("max x; x <= 1; x >= 3 | task: model").answer("max x; x <= 2; x >= 3")
    assert verdict.mistake == "not-equivalent"


def test_an_objective_in_other_units_is_allowed():
    verdict = played("max 2x + y; x + y <= 4 | task: model").answer("max 4x + 2y; x + y <= 4")
    assert verdict.grade == "allowed"
    assert "2x + y" in words(verdict.sentences)


@pytest.mark.parametrize("reoptimize", Reoptimize)
@pytest.mark.parametrize("is_relaxed", [False, True], ids=["integer", "continuous"])
def test_the_storys_solution_is_the_one_that_solve_reaches(is_relaxed, reoptimize):
    random = Random(f"{is_relaxed} {reoptimize}")
    for count in range(40):
        case = random_program(random, is_mixed=count % 3 == 0)
        loaded = exercise(
            case.yaml,
            reoptimize=reoptimize,
            search=random.choice(list(Search)),
            max_steps=random.choice([None, None, 2]),
        )
        if is_relaxed:
            loaded = loaded.with_problem(replace(loaded.problem, integer=frozenset()))
        assert solve_story(loaded) == lesson_for(loaded).tutors_ending().solution, case.yaml
