"""The questions that the adaptive method and its dual both ask.

They are about the support: its potentials and estimates, and then how it changes.
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from tutor.engine.adaptive import SupportChange
from tutor.engine.support_plans import Values
from tutor.lessons.adaptive.names import AdaptiveKind
from tutor.lessons.adaptive.state import AdaptiveState
from tutor.lessons.core.answers.choice import Choice, ChoiceAnswer, meaning
from tutor.lessons.core.answers.numbers import NamedValues, NumbersAnswer
from tutor.lessons.core.facts import Facts, under_names
from tutor.lessons.core.names import Mistake, Quantity, Role, Word
from tutor.lessons.core.numbers_question import (
    KnownSlip,
    NamedNumbers,
    NumbersQuestion,
    VariableValuesQuestion,
    blanks_in_series,
    negated,
    numbered,
)
from tutor.lessons.core.question import Question
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.support_plans.facts import indexed_values
from tutor.model.message import spaced_list
from tutor.model.notation import Notation
from tutor.model.numbers import ONE, ZERO
from tutor.model.variable import Variable
from tutor.parsing.answers.claims import Comparator
from tutor.parsing.answers.reading import Reading, ReadingContext
from tutor.parsing.answers.scalars import Subject
from tutor.typesetting.terms import Equals, Labelled, Symbol

_ZERO_AT_MOST = re.compile(r"(?<![\w./-])0\s*(?:<=|≤|⩽|\\leq?\b)\s*(?=[^\W\d])")


class _UpperBoundsAnswer(NumbersAnswer):
    """An upper bound for each slack, which may be typed with its lower one: `0 <= s1 <= 5`."""

    def readings(self, text: str, context: ReadingContext) -> Sequence[Reading[NamedValues]]:
        return super().readings(_ZERO_AT_MOST.sub("", text), context)


class SlackBoundsQuestion(AdaptiveState, VariableValuesQuestion):
    """This asks for the upper bound that the variables' bounds put on each slack."""

    kind = AdaptiveKind.SLACK_BOUNDS
    called = Subject(["s", "e", "u", "d+", "ub"], [Quantity.BOUND])

    @property
    def answer_type(self) -> NumbersAnswer:
        usual = super().answer_type
        return _UpperBoundsAnswer(
            usual.blanks,
            labels=usual.labels,
            field_width=usual.field_width,
            subject=usual.subject,
            limit=Comparator.AT_MOST,
        )

    @property
    def right_values(self) -> Values:
        return self.plan.slack_upper_bounds


class PotentialsQuestion(AdaptiveState, NumbersQuestion):
    """This asks for the potentials: y for the problem's rows, and λ for its criteria if any."""

    kind = AdaptiveKind.POTENTIALS
    called = Subject(["y", "y'", "u", "u'", "π"], [Quantity.PRICE])

    @property
    def answer_type(self) -> NumbersAnswer:
        return self.vector_answer(blanks_in_series(self.preferred_answer()))

    def preferred_answer(self) -> NamedNumbers:
        potentials = self.plan.potentials
        row_count = len(potentials) - len(self.plan.gaps)
        return numbered("y", potentials[:row_count]) | numbered("λ", potentials[row_count:])


class EstimatesQuestion(AdaptiveState, VariableValuesQuestion):
    """This asks for the estimates Δ = yA − c outside the support."""

    kind = AdaptiveKind.ESTIMATES
    called = Subject(["Δ", "ΔN", "ΔH", "E", "EN", "EH"], [Quantity.REDUCED_COST])

    @property
    def right_values(self) -> Values:
        return self.plan.estimates

    @property
    def known_values(self) -> Values:
        return {j: ZERO for j in self.plan.variables if j in self.plan.support}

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
    called = Subject(["t", "tN", "tH"], [Quantity.DIRECTION])

    @property
    def right_values(self) -> Values:
        return self.change.direction

    @property
    def known_values(self) -> Values:
        """In the support, t is 0 but for the variable that leaves."""
        zeros = {j: ZERO for j in self.plan.variables if j in self.plan.support}
        return zeros | {self.change.leaving: -ONE if self.change.side > 0 else ONE}

    def known_slips(self) -> Iterable[KnownSlip]:
        opposite = negated(self.preferred_answer())
        return [KnownSlip(Mistake.DIRECTION_SIGN, opposite, self.says("direction-sign"))]


class NewSupportQuestion(SupportChangeState, Question[Choice]):
    """This asks which variable enters the support. If none can, the problem is infeasible."""

    kind = AdaptiveKind.NEW_SUPPORT

    @property
    def answer_type(self) -> ChoiceAnswer:
        return ChoiceAnswer(
            self.plan.variables,
            words=(Word.INFEASIBLE,),
            equivalents=meaning(Word.INFEASIBLE, Word.NONE),
            roles=[Role.ENTERS],
        )

    def facts(self, answer: Choice, notation: Notation) -> Facts:
        change = self.change
        least = min(change.steps.values(), default=None)
        values = [
            *indexed_values(change.direction, "t"),
            *indexed_values(change.steps, "σ"),
            *under_names(least, "σ", "σ0", Quantity.STEP, Quantity.RATIO),
        ]
        return super().facts(answer, notation) | Facts(
            values,
            roles={Role.LEAVES: [change.leaving]},
            series=[
                (Quantity.STEP, change.steps),
                (Quantity.RATIO, change.steps),
                ("σ", change.steps),
            ],
        )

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
