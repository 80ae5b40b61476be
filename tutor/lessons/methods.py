"""The methods: which problems each one takes, and its first question."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from tutor.lessons.dialogue import State
from tutor.lessons.simplex import opening
from tutor.model.exercise import Exercise
from tutor.model.fault import Fault
from tutor.model.message import Message, either, say
from tutor.model.options import Method


@dataclass(frozen=True)
class Lesson:
    begin: Callable[[Exercise], State]
    objection: Callable[[Exercise], Message | None]  # why it does not apply, if it does not


# `auto` takes the first that applies.
LESSONS = {
    Method.PRIMAL: Lesson(opening.begin_primal, opening.needs_feasible_start),
    Method.TWO_PHASE: Lesson(opening.begin_with_artificials, opening.needs_continuous),
    Method.BIG_M: Lesson(opening.begin_with_artificials, opening.needs_continuous),
}


def settle_method(exercise: Exercise) -> Exercise:
    """The exercise with `auto` replaced. A method that does not apply is a fault."""
    wanted = exercise.options.method
    objection = None if wanted is Method.AUTO else LESSONS[wanted].objection(exercise)
    if wanted is not Method.AUTO and objection is None:
        return exercise
    usable = (method for method, lesson in LESSONS.items() if not lesson.objection(exercise))
    if (first := next(usable, None)) is None:
        place = exercise.places.get("integer") or exercise.place_of("binary")
        raise Fault(say("method.none-applies"), place)
    if objection:
        others = either([first, *usable])
        message = say("method.does-not-apply", method=wanted, reason=objection, others=others)
        raise Fault(message, exercise.place_of("method"))
    return replace(exercise, options=replace(exercise.options, method=first))


def begin(exercise: Exercise) -> State:
    exercise = settle_method(exercise)
    return LESSONS[exercise.options.method].begin(exercise)
