"""A paper asks for what is marked, and its short key has what a marker compares."""

import pytest

from tests.output.test_handouts import SMALL, key_of, paper_of, words
from tests.support import exercise
from tutor.lessons.selection import lesson_for

COVERING = "minimize: 3 x1 + 2 x2\nsubject_to: [x1 + x2 >= 4, 2 x1 + x2 >= 5]\n"
SETTINGS = [
    *(f"{SMALL}method: {method}" for method in ["auto", "primal", "revised", "self-dual"]),
    *(f"{COVERING}method: {method}" for method in ["two-phase", "big-m", "auxiliary"]),
    *(f"{COVERING}method: {method}" for method in ["dual-simplex", "revised-dual"]),
    *(f"{SMALL}method: {method}" for method in ["bounded", "adaptive"]),
    *(f"{SMALL}integer: [x1, x2]\nmethod: {method}" for method in ["gomory", "branch-and-bound"]),
    f"{SMALL}change: {{cost: {{x2: 9}}}}",
    f"{SMALL}stop: {{pivots: 1}}",
]


@pytest.mark.parametrize("setting", SETTINGS)
def test_a_paper_asks_about_uniqueness_just_where_it_is_marked(setting):
    text = f"{setting}\nlevel: full"
    kinds = [step.question.kind for step in lesson_for(exercise(text)).tutors_steps()]
    assert ("whether it is unique" in words(paper_of(text))) == ("unique-optimum" in kinds)


@pytest.mark.parametrize("level", ["full", "compute"])
def test_a_teachers_statement_is_followed_by_what_level_full_adds(level):
    text = f"{SMALL}tasks: [{{task: solve, level: {level}, statement: Solve it.}}]"
    assert ("si elle est unique" in words(paper_of(text, "fr"))) == (level == "full")


def test_a_change_may_call_a_row_a_constraint():
    as_row = exercise(f"{SMALL}change: {{row: x1 <= 3}}")
    as_constraint = exercise(f"{SMALL}change: {{constraint: x1 <= 3}}")
    assert as_constraint.given.change == as_row.given.change


def test_the_short_key_of_a_standard_form_has_the_substitutions():
    text = "maximize: x1 + x2\nsubject_to: [x1 + x2 <= 4, x1 <= 0, x2 free]\ntask: standard-form"
    assert "x1 = -x1' and x2 = x2' - x2''" in words(key_of(text))


@pytest.mark.parametrize("level", ["choose", "full"])
def test_the_short_key_of_the_dual_simplex_has_the_ratios(level):
    key = words(key_of(f"{COVERING}method: dual-simplex\nlevel: {level}"))
    assert key.count("Ratios:") == 2
    assert "Ratios: x1: 3/2 x2: 2" in key


def test_nothing_parts_a_stem_from_its_choices():
    text = "statement: A region is\ntask: question\nchoices: [convex, round]\nexpected: convex"
    assert "points) A region is A) convex B) round Choose one" in words(paper_of(text))
