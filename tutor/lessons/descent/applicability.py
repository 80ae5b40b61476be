"""The condition that the methods of descent and the task `kkt` put on an exercise."""

from tutor.lessons.core.applicability import needs_worksheet_size
from tutor.model.exercise import Exercise
from tutor.model.message import Message, say


def needs_small_continuous_problem(exercise: Exercise) -> Message | None:
    """Return why the problem is too large or has integer variables, or None if it is suitable."""
    if reason := needs_worksheet_size(exercise):
        return reason
    return say("method.integer") if exercise.problem.integer else None
