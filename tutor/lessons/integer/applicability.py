"""When the integer methods apply, and what the generator must know of both."""

from tutor.lessons.core.spec import GenerationRules
from tutor.model.exercise import Exercise
from tutor.model.message import Message, say
from tutor.model.recipe import ProblemProperty

INTEGER_GENERATION = GenerationRules(
    is_integer=True,
    impossible=frozenset(
        [ProblemProperty.PHASE_ONE, ProblemProperty.UNBOUNDED, ProblemProperty.MULTIPLE_OPTIMA]
    ),
)


def needs_integer(exercise: Exercise) -> Message | None:
    """Require at least one integer variable."""
    return None if exercise.problem.integer else say("method.continuous")
