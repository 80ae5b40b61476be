"""The questions that only the primal adaptive method asks: whether to stop, and how to move."""

from collections.abc import Iterable, Mapping
from functools import cached_property

from tutor.engine.adaptive import AdaptiveStep
from tutor.engine.support_plans import Values
from tutor.lessons.adaptive.names import AdaptiveKind, AdaptiveQuantity, AdaptiveWord
from tutor.lessons.adaptive.state import AdaptiveState
from tutor.lessons.core.answers.blocking import BlockingAnswer
from tutor.lessons.core.answers.choice import Choice, ChoiceAnswer, meaning, stop_or_continue
from tutor.lessons.core.answers.numbers import NumbersAnswer
from tutor.lessons.core.facts import Facts
from tutor.lessons.core.names import Mistake, Quantity, Role, Word
from tutor.lessons.core.numbers_question import (
    KnownSlip,
    NamedNumbers,
    NumbersQuestion,
    VariableValuesQuestion,
    negated,
)
from tutor.lessons.core.question import Question
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.support_plans.facts import BOUND_ROLES, plan_values, step_facts
from tutor.lessons.support_plans.questions import PlanFoundQuestion
from tutor.model.message import Message
from tutor.model.notation import Notation
from tutor.model.numbers import ONE, Number
from tutor.model.variable import Variable
from tutor.parsing.answers.scalars import Subject
from tutor.typesetting.terms import Equals, assignments


class SuboptimalityQuestion(AdaptiveState, NumbersQuestion):
    """This asks for β, the most by which any solution can beat the plan."""

    kind = AdaptiveKind.SUBOPTIMALITY
    called = Subject(["β", "β0", "β(x, JB)", "β(x, J)"], [AdaptiveQuantity.SUBOPTIMALITY])

    @property
    def answer_type(self) -> NumbersAnswer:
        return self.number_answer("β")

    def preferred_answer(self) -> NamedNumbers:
        return {"β": self.plan.suboptimality}


class StoppingQuestion(AdaptiveState, Question[Choice]):
    """This asks whether β ≤ ε. Going on is allowed even then, as long as β is not 0."""

    kind = AdaptiveKind.STOPPING
    answer_type = stop_or_continue(AdaptiveWord.EPSILON_OPTIMAL)

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"beta": self.plan.suboptimality, "epsilon": self.epsilon}

    def preferred_answer(self) -> Choice:
        return Word.CONTINUE if self.plan.suboptimality > self.epsilon else Word.STOP

    def judge(self, answer: Choice) -> Verdict:
        if self.plan.suboptimality > self.epsilon:
            if answer is Word.STOP:
                return refuse(Mistake.STOPPED_EARLY, self.says("wide"))
            return accept(answer, self.says("wide"))
        if self.plan.suboptimality == 0:
            if answer is Word.CONTINUE:
                return refuse(Mistake.OPTIMUM_MISSED, self.says("optimal"))
            return accept(answer, self.says("optimal"))
        return accept(answer, self.says("enough"), follows_rule=answer is Word.STOP)


class AdaptiveDirectionQuestion(AdaptiveState, VariableValuesQuestion):
    """This asks for the direction ℓ from the plan to the pseudo-plan."""

    kind = AdaptiveKind.DIRECTION
    called = Subject(["l", "d", "p", "Δx"], [Quantity.DIRECTION])

    @property
    def right_values(self) -> Values:
        return {j: self.plan.adaptive_direction[j] for j in self.plan.variables}

    def known_slips(self) -> Iterable[KnownSlip]:
        opposite = negated(self.preferred_answer())
        return [KnownSlip(Mistake.DIRECTION_SIGN, opposite, self.says("direction-sign"))]


class AdaptiveBlockingQuestion(AdaptiveState, Question[Choice]):
    """This asks which variable of the support stops the step before θ = 1, if any does."""

    kind = AdaptiveKind.BLOCKING

    @cached_property
    def step(self) -> AdaptiveStep:
        return AdaptiveStep(self.run)

    @property
    def answer_type(self) -> ChoiceAnswer:
        return BlockingAnswer(
            self.plan.variables,
            words=(Word.NONE,),
            equivalents=meaning(Word.NONE, Word.NO, Word.FULL_STEP),
            roles=[Role.BLOCKS, Role.LEAVES],
            checked_roles=BOUND_ROLES,
            word_roles=[Role.BLOCKS, Role.LEAVES],
        )

    def facts(self, answer: Choice, notation: Notation) -> Facts:
        """Return the numbers from before the step and from after it."""
        step = self.step
        beta = step.new_plan.suboptimality
        after = Facts(
            [("β", beta), *plan_values(step.stopped_run)],
            words={Word.OPTIMAL: True} if beta == 0 else {},
        )
        moves = step_facts(self.plan, step.direction, step.length)
        return super().facts(answer, notation) | moves | after

    def preferred_answer(self) -> Choice:
        return self.step.blocking[0] if self.step.length < 1 else Word.NONE

    def is_last_step(self, answer: Choice) -> bool:
        """Tell whether the method stops after this right answer, with no change of support."""
        return answer is Word.NONE or self.step.comes_within(self.epsilon)

    def judge(self, answer: Choice) -> Verdict:
        step = self.step
        length = ONE
        if isinstance(answer, Variable):
            if answer not in self.plan.support:
                return refuse(Mistake.LEAVING_NONBASIC, self.says("outside", x=answer))
            if answer not in step.steps:
                return refuse(Mistake.PIVOT_ZERO, self.says("still", x=answer))
            length = step.steps[answer]
        if length > step.length:
            return refuse(Mistake.RATIO_NOT_MINIMUM, self._why_too_long(length))
        beta = step.new_plan.suboptimality
        point = assignments(step.new_plan.point)
        if self.is_last_step(answer):
            return accept(answer, self.says("arrives", step=length, beta=beta, point=point))
        return accept(answer, self.says("accepted", x=answer, step=length, beta=beta, point=point))

    def _why_too_long(self, length: Number) -> Message:
        if not self.step.blocking:
            return self.says("beyond", step=length)
        first = self.step.blocking[0]
        passed = Equals(first, self.step.value_after(first, length))
        return self.says("overshoots", step=length, passed=passed)


class AdaptivePlanFoundQuestion(AdaptiveState, PlanFoundQuestion):
    """This asks, under the last worksheet of phase 1, whether there is a feasible point."""
