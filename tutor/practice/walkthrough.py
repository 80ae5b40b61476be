"""A way through an exercise, to be read rather than played."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from tutor.lessons.dialogue import State, Step, tutors_steps
from tutor.model.exercise import Exercise, WalkthroughStep
from tutor.model.fault import Fault, Place
from tutor.model.message import Series, say
from tutor.model.notation import DEFAULT_NOTATION
from tutor.model.text import Text
from tutor.practice import store
from tutor.practice.attempt import Attempt, restore, stored_exercise
from tutor.practice.record import Damaged


@dataclass(frozen=True)
class Walkthrough:
    exercise: Exercise
    given: list[Step]  # by the teacher or the student
    reached: State
    notes: dict[int, Text] = field(default_factory=dict)  # by the number of the step, from 0
    is_completed: bool = True  # the tutor goes on to the end
    watch: Callable[[State], object] = id  # is told of each state that the tutor reaches

    def steps(self) -> Iterator[Step]:
        """Made as they are read: a long solve need not keep its tableaux."""
        yield from self.given
        if self.is_completed:
            for step in tutors_steps(self.reached):
                self.watch(step.after)
                yield step


def worked_solution(exercise: Exercise) -> Walkthrough:
    attempt = Attempt(exercise)
    return Walkthrough(attempt.exercise, [], attempt.state)


def teachers_walkthrough(exercise: Exercise) -> Walkthrough:
    """The exercise's own path, as far as it goes."""
    attempt = Attempt(exercise)
    for step in exercise.walkthrough:
        _follow(attempt, step)
    notes = {k: step.note for k, step in enumerate(exercise.walkthrough) if step.note}
    return Walkthrough(attempt.exercise, attempt.steps, attempt.state, notes)


def saved_walkthrough(path: Path) -> Walkthrough:
    try:
        record = store.load(path)
        attempt = restore(record, stored_exercise(record))
    except Damaged as damage:
        raise Fault(say("saving.not-an-attempt", reason=damage.reason), Place(str(path))) from None
    except OSError as error:
        raise Fault(say("fault.unreadable-file", reason=error.strerror), Place(str(path))) from None
    return Walkthrough(attempt.exercise, attempt.steps, attempt.state, is_completed=False)


def _follow(attempt: Attempt, step: WalkthroughStep) -> None:
    if attempt.question is None:
        raise Fault(say("fault.walkthrough-too-long", answer=step.answer), step.place)
    verdict = attempt.answer(step.answer, attempt.exercise.notation or DEFAULT_NOTATION)
    if verdict.after is None:
        reason = Series(verdict.sentences, separator=" ")
        raise Fault(say("fault.walkthrough", answer=step.answer, reason=reason), step.place)
