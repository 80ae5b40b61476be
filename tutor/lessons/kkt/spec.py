"""The task `kkt` as the registry holds it: its flow, its boards, and when it applies."""

from tutor.lessons.core.spec import Disclosure, LessonSpec
from tutor.lessons.descent.applicability import needs_small_continuous_problem
from tutor.lessons.kkt.board import VIEWS
from tutor.lessons.kkt.flow import FLOW

KKT = LessonSpec(
    flow=FLOW,
    views=VIEWS,
    why_not_applicable=needs_small_continuous_problem,
    disclosure=Disclosure(),
    suits_generated_problems=False,
)
