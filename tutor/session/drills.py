"""Drills: short, fresh questions that are aimed at a student's weak spots.

A drill is a small random exercise that the tutor plays up to one question. Each lesson gives the
patterns of such exercises. Whether a mistake can be made on a question is found by trying its
likely answers.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from random import Random
from typing import Any

from tutor.generating.drill_problems import drill_exercise_text
from tutor.lessons.core.question import Question
from tutor.lessons.registry import all_drills
from tutor.model.source import Source
from tutor.parsing.problems.exercise import read_exercise
from tutor.session.attempt import Attempt
from tutor.session.progress import DRILL, Progress
from tutor.session.saving import Saver
from tutor.session.session import Session

_MOST_EXERCISES_TRIED = 150
_MOST_STEPS_PLAYED = 14
# A student with no weak spot yet is drilled on these kinds of question, which choose a pivot.
_FIRST_KINDS = ("entering", "leaving")


@dataclass(frozen=True)
class Drill:
    """A session that stands at the one question to be answered."""

    session: Session
    mistake: str | None  # The drill is aimed at this mistake, if at any.
    steps_played: int  # The tutor played this many steps to reach the question.

    def is_over(self) -> bool:
        return len(self.session.attempt.accepted) > self.steps_played


def choose_drill(progress: Progress, random: Random) -> Drill:
    """Return a drill on one of the student's weak spots. A weaker spot is likelier."""
    spots = [spot for spot in progress.weakest_first if spot.kind in all_drills()]
    if not spots:
        return drill_on(random.choice(_FIRST_KINDS), None, random)
    (spot,) = random.choices(spots, [spot.weight for spot in spots])
    return drill_on(spot.kind, spot.mistake, random)


def drill_on(kind: str, mistake: str | None, random: Random) -> Drill:
    """Return a drill on a kind of question, where the mistake can be made if one is found."""
    fallback = None
    for attempt, steps in _attempts_at(kind, random):
        assert attempt.question
        if mistake is None or _can_go_wrong(attempt.question, mistake):
            return _replayed(attempt, steps, mistake)
        fallback = fallback or (attempt, steps)
    if fallback is None:
        return drill_on(_FIRST_KINDS[0], None, random)
    attempt, steps = fallback
    return _replayed(attempt, steps, mistake)


def _replayed(found: Attempt, steps: int, mistake: str | None) -> Drill:
    """Play an exercise afresh up to its question, since the search may have gone on past it."""
    attempt = Attempt(found.paper)
    for _ in range(steps):
        attempt.show()
    return Drill(Session(attempt, Saver(attempt)), mistake, steps)


def _can_go_wrong(question: Question[Any], mistake: str) -> bool:
    """Tell whether a likely answer makes the mistake. With none listed, any mistake may be made."""
    mistakes = {question.judge(answer).mistake for answer in question.likely_answers()}
    return not mistakes or mistake in mistakes


def _attempts_at(kind: str, random: Random) -> Iterator[tuple[Attempt, int]]:
    """Yield random attempts as they reach a question of this kind, with the steps played."""
    for _ in range(_MOST_EXERCISES_TRIED):
        text = drill_exercise_text(random.choice(all_drills()[kind]), random)
        attempt = Attempt(read_exercise(Source("drill", DRILL, DRILL, text)))
        to_skip = random.randint(0, 1)  # This keeps it from always being the first tableau.
        for steps in range(_MOST_STEPS_PLAYED):
            if attempt.question and attempt.question.kind == kind:
                if to_skip <= 0:
                    yield attempt, steps
                to_skip -= 1
            attempt.show()
