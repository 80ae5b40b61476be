"""The method `dantzig-wolfe` as the registry holds it: its flow and boards, and when it applies."""

from tutor.lessons.core.applicability import needs_linear
from tutor.lessons.core.spec import LessonSpec
from tutor.lessons.dantzig_wolfe.board import VIEWS
from tutor.lessons.dantzig_wolfe.flow import FLOW
from tutor.model.exercise import Exercise
from tutor.model.message import Message, say


def _needs_blocks(exercise: Exercise) -> Message | None:
    """Require a linear program whose exercise sorts its variables into blocks."""
    if reason := needs_linear(exercise):
        return reason
    return None if exercise.given.blocks else say("method.no-blocks")


DANTZIG_WOLFE = LessonSpec(flow=FLOW, views=VIEWS, why_not_applicable=_needs_blocks)
