"""The task `sensitivity` as the registry holds it: its flow, boards, drills and what it shows."""

from tutor.lessons.core.spec import Disclosure, DrillPattern, LessonSpec, Result
from tutor.lessons.sensitivity.board import VIEWS
from tutor.lessons.sensitivity.flow import FLOW
from tutor.lessons.sensitivity.names import SensitivityKind

SENSITIVITY = LessonSpec(
    flow=FLOW,
    views=VIEWS,
    disclosure=Disclosure(shows=lambda exercise: [Result.STANDARD_FORM, Result.OPTIMUM]),
    drills={kind: [DrillPattern("task: sensitivity", variables=2)] for kind in SensitivityKind},
)
