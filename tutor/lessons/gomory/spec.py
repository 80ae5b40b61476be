"""Gomory's method as the registry holds it: its flow and boards, and how it is practised."""

from dataclasses import replace

from tutor.lessons.core.spec import DrillPattern, LessonSpec
from tutor.lessons.gomory.board import VIEWS
from tutor.lessons.gomory.flow import FLOW
from tutor.lessons.gomory.names import GomoryKind
from tutor.lessons.integer.applicability import INTEGER_GENERATION, needs_integer

_DRILL = DrillPattern("method: gomory\ninteger: all", variables=2)

GOMORY = LessonSpec(
    flow=FLOW,
    views=VIEWS,
    why_not_applicable=needs_integer,
    generation=replace(INTEGER_GENERATION, extra_pivots=1),
    drills={kind: [_DRILL] for kind in GomoryKind},
)
