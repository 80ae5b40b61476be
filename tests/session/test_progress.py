from random import Random

import pytest

from tests.support import exercise
from tutor.model.notation import DEFAULT_NOTATION
from tutor.session.drills import PATTERNS, deal, drill_on
from tutor.session.progress import load_progress
from tutor.session.session import Sitting


def play(*answers, sitting=None):
    sitting = sitting or Sitting.open(exercise("workshop"))
    for answer in answers:
        sitting.answer(answer, DEFAULT_NOTATION)
    return sitting


def test_mistakes_are_counted_once_even_across_two_windows():
    play("x2", "s4", "s1", "s4", "s2")
    first, second = play(), play()
    play("x1", sitting=first)
    play("s2", sitting=second)
    progress = load_progress()
    assert {spot.mistake: spot.count for spot in progress.weakest_first} == {
        "ratio-not-minimum": 2,
        "pivot-zero": 1,
        "entering-worsens": 1,
    }
    assert (progress.answered["leaving"], progress.wrong["leaving"]) == (4, 3)


def test_a_drill_aims_at_a_weak_spot_and_wears_it_down():
    sitting = Sitting.open(exercise("tight-start"))
    play("x2", "s1", sitting=sitting)
    before = load_progress().weakest_first[0].weight
    drill = deal(load_progress(), Random(1))
    question = drill.sitting.attempt.question
    assert "skipped-zero-ratio" in {question.judge(a).mistake for a in question.temptations()}
    play(question.spell(question.preferred()), sitting=drill.sitting)
    assert drill.is_over()
    assert load_progress().weakest_first[0].weight < before


@pytest.mark.parametrize("kind", PATTERNS)
def test_there_is_a_drill_for_each_kind_of_question(kind):
    assert drill_on(kind, None, Random(2)).sitting.attempt.question.kind == kind
