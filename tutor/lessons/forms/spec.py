"""The tasks `standard-form` and `canonical-form` as the registry holds them."""

from tutor.lessons.core.spec import MIXED_RELATIONS, Disclosure, DrillPattern, LessonSpec, Result
from tutor.lessons.forms.board import VIEWS
from tutor.lessons.forms.flow import FLOW
from tutor.lessons.forms.names import FormKind

# The two tasks share their kind of question, so its drills are all listed with the first.
_DRILLS = [
    DrillPattern("task: standard-form", MIXED_RELATIONS, variables=2),
    DrillPattern("task: canonical-form", MIXED_RELATIONS, variables=2),
]

STANDARD_FORM = LessonSpec(
    flow=FLOW,
    views=VIEWS,
    disclosure=Disclosure(asks_for=Result.STANDARD_FORM),
    drills={FormKind.FORM: _DRILLS},
)
CANONICAL_FORM = LessonSpec(flow=FLOW, views=VIEWS, disclosure=Disclosure())
