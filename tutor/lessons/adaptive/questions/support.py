"""The questions that the adaptive method and its dual both ask.

They are about the support: its potentials and estimates, and then how it changes.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from tutor.engine.adaptive import SupportChange
from tutor.engine.support_plans import Values
from tutor.lessons.adaptive.names import AdaptiveKind
from tutor.lessons.adaptive.state import AdaptiveState
from tutor.lessons.core.answers.choice import Choice, ChoiceAnswer
from tutor.lessons.core.names import Mistake, Word
from tutor.lessons.core.numbers_question import (
    KnownSlip,
    NamedNumbers,
    NumbersQuestion,
    VariableValuesQuestion,
    negated,
    numbered,
)
from tutor.lessons.core.question import Question
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.model.message import spaced_list
from tutor.model.variable import Variable
from tutor.typesetting.terms import Equals, Labelled, Symbol


class SlackBoundsQuestion(AdaptiveState, VariableValuesQuestion):
    """This asks for the upper bound that the variables' bounds put on each slack."""

    kind = AdaptiveKind.SLACK_BOUNDS

    @property
    def right_values(self) -> Values:
        return self.plan.slack_upper_bounds


class PotentialsQuestion(AdaptiveState, NumbersQuestion):
    """This asks for the potentials: y for the problem's rows, and λ for its criteria if any."""

    kind = AdaptiveKind.POTENTIALS

    def preferred_answer(self) -> NamedNumbers:
        potentials = self.plan.potentials
        row_count = len(potentials) - len(self.plan.gaps)
        return numbered("y", potentials[:row_count]) | numbered("λ", potentials[row_count:])


class EstimatesQuestion(AdaptiveState, VariableValuesQuestion):
    """This asks for the estimates Δ = yA − c outside the support."""

    kind = AdaptiveKind.ESTIMATES

    @property
    def right_values(self) -> Values:
        return self.plan.estimates

    def known_slips(self) -> Iterable[KnownSlip]:
        opposite = negated(self.preferred_answer())
        return [KnownSlip(Mistake.ESTIMATE_SIGN, opposite, self.says("estimate-sign"))]


@dataclass(frozen=True)
class SupportChangeState(AdaptiveState):
    """A point at which the variable that leaves the support is known."""

    change: SupportChange

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"y": self.change.leaving}


class DualDirectionQuestion(SupportChangeState, VariableValuesQuestion):
    """This asks for the direction t in which the estimates move."""

    kind = AdaptiveKind.DUAL_DIRECTION

    @property
    def right_values(self) -> Values:
        return self.change.direction

    def known_slips(self) -> Iterable[KnownSlip]:
        opposite = negated(self.preferred_answer())
        return [KnownSlip(Mistake.DIRECTION_SIGN, opposite, self.says("direction-sign"))]


class NewSupportQuestion(SupportChangeState, Question[Choice]):
    """This asks which variable enters the support. If none can, the problem is infeasible."""

    kind = AdaptiveKind.NEW_SUPPORT

    @property
    def answer_type(self) -> ChoiceAnswer:
        return ChoiceAnswer(self.plan.variables, words=(Word.INFEASIBLE,))

    def preferred_answer(self) -> Choice:
        return self.change.entering[0] if self.change.entering else Word.INFEASIBLE

    def judge(self, answer: Choice) -> Verdict:
        change = self.change
        if not isinstance(answer, Variable):
            if change.entering:
                return refuse(Mistake.FALSE_INFEASIBLE, self.says("exists", x=change.entering[0]))
            return accept(answer, self.says("infeasible"))
        if answer in self.plan.support:
            return refuse(Mistake.ENTERING_BASIC, self.says("inside", x=answer))
        if answer not in change.steps:
            return refuse(Mistake.DUAL_PIVOT_SIGN, self.says("never", x=answer))
        if answer not in change.entering:
            first = change.entering[0]
            step = change.steps[answer]
            spoilt = Equals(Symbol("Δ"), change.estimate_after(first, step))
            sentence = self.says("overshoots", step=step, other=first, spoilt=spoilt)
            return refuse(Mistake.DUAL_RATIO_NOT_MINIMUM, sentence)
        steps = spaced_list(Labelled(j, step) for j, step in change.steps.items())
        return accept(answer, self.says("accepted", x=answer, steps=steps))
