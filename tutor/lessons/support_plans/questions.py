"""The question that ends phase 1 of the bounded and of the adaptive method."""

from tutor.lessons.core.names import Kind, Mistake
from tutor.lessons.core.question import YesNoQuestion
from tutor.lessons.support_plans.state import PlanState
from tutor.model.message import Message
from tutor.typesetting.terms import assignments


class PlanFoundQuestion(PlanState, YesNoQuestion):
    """This asks whether the problem has a feasible point, now that phase 1 is optimal."""

    kind = Kind.PLAN_EXISTS

    @property
    def is_true(self) -> bool:
        return not self.latest_run.positive_artificials

    @property
    def reason(self) -> Message:
        if self.is_true:
            return self.says("yes", point=assignments(self.latest_run.plan.point))
        return self.says("no", left=assignments(self.latest_run.positive_artificials))

    @property
    def mistake(self) -> Mistake:
        return Mistake.FALSE_INFEASIBLE if self.is_true else Mistake.ARTIFICIAL_POSITIVE
