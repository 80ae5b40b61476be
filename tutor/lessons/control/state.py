"""The states of the reduction: at Kalman's matrix, and then at the system's discrete form.

The reduction has no ending of its own, since a method goes on from its last question.
"""

from dataclasses import dataclass

from tutor.engine.control import DiscreteSystem
from tutor.lessons.core.state import State
from tutor.model.control import ControlSystem
from tutor.model.exercise import Exercise
from tutor.model.options import Level


@dataclass(frozen=True)
class ControlState(State):
    """A point in the reduction of the exercise's controlled system."""

    exercise: Exercise
    level: Level  # The student may have changed it from the exercise's.

    @property
    def system(self) -> ControlSystem:
        assert self.exercise.given.control is not None
        return self.exercise.given.control

    @property
    def subject(self) -> object:
        return self.system


@dataclass(frozen=True)
class DiscreteState(ControlState):
    """A point at which the board shows the change over one period, x ← D x + d u."""

    discrete: DiscreteSystem

    @property
    def subject(self) -> DiscreteSystem:
        return self.discrete
