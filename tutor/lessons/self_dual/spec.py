"""The self-dual method as the registry holds it: its flow and board, its problems and drills."""

from tutor.lessons.core.spec import DrillPattern, GenerationRules, LessonSpec
from tutor.lessons.parametric_pivot.board import PARAMETRIC_TABLEAU
from tutor.lessons.parametric_pivot.names import ParametricPivotKind
from tutor.lessons.parametric_pivot.state import ParametricState
from tutor.lessons.self_dual.flow import FLOW
from tutor.lessons.self_dual.names import SelfDualKind
from tutor.model.problem import Relation
from tutor.model.recipe import ProblemProperty

_DRILL = DrillPattern("method: self-dual", relations=("<=", ">="), variables=2)

SELF_DUAL = LessonSpec(
    flow=FLOW,
    views={ParametricState: PARAMETRIC_TABLEAU},
    generation=GenerationRules(
        relations=(Relation.AT_MOST, Relation.AT_LEAST),
        impossible=frozenset([ProblemProperty.PHASE_ONE, ProblemProperty.TIE]),
    ),
    drills={kind: [_DRILL] for kind in (*SelfDualKind, *ParametricPivotKind)},
)
