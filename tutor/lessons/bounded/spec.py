"""The method `bounded` as the registry holds it: its flow, boards and drills."""

from tutor.lessons.bounded.board import VIEWS
from tutor.lessons.bounded.flow import FLOW
from tutor.lessons.bounded.names import BoundedKind
from tutor.lessons.core.spec import DrillPattern, LessonSpec

_DRILL = DrillPattern("method: bounded\nvariables: {x1: [0, 2], x2: [0, 3]}", variables=2)

BOUNDED = LessonSpec(
    flow=FLOW,
    views=VIEWS,
    drills={BoundedKind.ENTERING: [_DRILL], BoundedKind.LEAVING: [_DRILL]},
)
