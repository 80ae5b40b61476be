"""The states of the adaptive methods, and their endings."""

from dataclasses import dataclass, field

from tutor.engine.adaptive import AdaptiveStep, dual_bound, primal_bound
from tutor.engine.support_run import SupportRun
from tutor.lessons.support_plans.state import PlanEnding, PlanState
from tutor.model.lesson_names import Method
from tutor.model.numbers import ZERO, Number
from tutor.model.solution import Status


@dataclass(frozen=True)
class AdaptiveState(PlanState):
    """A point within one iteration of the adaptive method or of its dual."""

    # This is the primal method's step, once the student has said what ends it.
    step_taken: AdaptiveStep | None = field(default=None, kw_only=True)

    @property
    def is_dual(self) -> bool:
        return self.exercise.options.method is Method.ADAPTIVE_DUAL

    @property
    def epsilon(self) -> Number:
        """The suboptimality at which the primal method may stop. Phase 1 must be exact."""
        return ZERO if self.run.is_phase_one else self.exercise.given.epsilon

    @property
    def latest_run(self) -> SupportRun:
        return self.step_taken.stopped_run if self.step_taken else self.run


@dataclass(frozen=True)
class AdaptiveEnding(AdaptiveState, PlanEnding):
    """The state in which the adaptive method or its dual has stopped."""

    @property
    def bound(self) -> Number | None:
        if self.status not in (Status.LIMIT, Status.EPSILON_OPTIMAL) or self.run.is_phase_one:
            return None
        return dual_bound(self.run) if self.is_dual else primal_bound(self.latest_run)
