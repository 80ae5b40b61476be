"""The active-set method as the registry holds it: its flow, its boards, and when it applies."""

from tutor.lessons.active_set.board import VIEWS
from tutor.lessons.active_set.flow import FLOW
from tutor.lessons.core.spec import LessonSpec
from tutor.lessons.descent.applicability import needs_small_continuous_problem

ACTIVE_SET = LessonSpec(flow=FLOW, views=VIEWS, why_not_applicable=needs_small_continuous_problem)
