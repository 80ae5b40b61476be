"""The states of the reduced-gradient method: at an iteration with its partition, or at the end."""

from dataclasses import dataclass

from tutor.engine.reduced_gradient import ReducedGradientIteration
from tutor.lessons.descent.state import DescentEnding, DescentState
from tutor.model.variable import Variable, VariableKind
from tutor.typesetting.terms import VariableName


@dataclass(frozen=True)
class ReducedGradientState(DescentState):
    """The work on one iteration of the reduced-gradient method."""

    iteration: ReducedGradientIteration


@dataclass(frozen=True)
class ReducedGradientEnding(ReducedGradientState, DescentEnding):
    """The state in which the reduced-gradient method has stopped."""


def column_label(j: Variable) -> Variable | VariableName:
    """Return what heads a variable's column. Only a slack's name depends on the notation."""
    return VariableName(j.name) if j.kind is VariableKind.DECISION else j
