"""The questions that only the dual adaptive method asks: the pseudo-plan, and what it breaks."""

from tutor.engine.adaptive import dual_bound, dual_leaving_by_rule
from tutor.engine.support_plans import Values
from tutor.lessons.adaptive.names import AdaptiveKind
from tutor.lessons.adaptive.state import AdaptiveState
from tutor.lessons.core.answers.choice import Choice, ChoiceAnswer
from tutor.lessons.core.names import Mistake, Word
from tutor.lessons.core.numbers_question import VariableValuesQuestion
from tutor.lessons.core.question import Question
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.model.message import Message
from tutor.model.variable import Variable


class PseudoPlanQuestion(AdaptiveState, VariableValuesQuestion):
    """This asks for the pseudo-plan χ, which satisfies the equations but maybe not the bounds."""

    kind = AdaptiveKind.PSEUDO_PLAN

    @property
    def right_values(self) -> Values:
        return {j: self.plan.x[j] for j in self.plan.variables}


class OutOfBoundsQuestion(AdaptiveState, Question[Choice]):
    """This asks for a variable that is out of its bounds, and so leaves the support."""

    kind = AdaptiveKind.VIOLATED

    @property
    def answer_type(self) -> ChoiceAnswer:
        return ChoiceAnswer(self.plan.variables, words=(Word.OPTIMAL,))

    def preferred_answer(self) -> Choice:
        return dual_leaving_by_rule(self.run) or Word.OPTIMAL

    def judge(self, answer: Choice) -> Verdict:
        plan = self.plan
        if not isinstance(answer, Variable):
            if plan.violations:
                return refuse(Mistake.INFEASIBLE_START, self._is_outside(min(plan.violations)))
            return accept(answer, self.says("optimal"))
        if answer not in plan.violations:
            sentence = self.says(
                "inside", x=answer, value=plan.x[answer], range=plan.bounds[answer]
            )
            return refuse(Mistake.LEAVING_FEASIBLE, sentence)
        return accept(answer, self._is_outside(answer))

    def _is_outside(self, j: Variable) -> Message:
        bound = dual_bound(self.run)
        return self.says(
            "outside", x=j, value=self.plan.x[j], range=self.plan.bounds[j], bound=bound
        )
