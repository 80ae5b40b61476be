"""The task `dual` as the registry holds it: its flow, boards and drills, and what it asks for."""

from tutor.lessons.core.spec import MIXED_RELATIONS, Disclosure, DrillPattern, LessonSpec, Result
from tutor.lessons.dual_problem.board import VIEWS
from tutor.lessons.dual_problem.flow import FLOW
from tutor.lessons.dual_problem.names import DualProblemKind

_DRILL = DrillPattern("task: dual", MIXED_RELATIONS, variables=2)

DUAL_PROBLEM = LessonSpec(
    flow=FLOW,
    views=VIEWS,
    disclosure=Disclosure(asks_for=Result.DUAL),
    drills={kind: [_DRILL] for kind in DualProblemKind},
)
