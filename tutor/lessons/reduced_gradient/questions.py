"""The questions of the reduced-gradient method: r, the direction, and the new basic variable."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from tutor.lessons.core.answers.choice import Choice, ChoiceAnswer
from tutor.lessons.core.answers.numbers import NumbersAnswer
from tutor.lessons.core.facts import Facts, values_of
from tutor.lessons.core.names import Mistake, Quantity, Role
from tutor.lessons.core.numbers_question import (
    KnownSlip,
    VariableValuesQuestion,
    negated,
)
from tutor.lessons.core.question import Question
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.descent.questions import DescendingQuestion, GradientQuestion, LineSearchQuestion
from tutor.lessons.reduced_gradient.names import ReducedGradientKind, ReducedGradientQuantity
from tutor.lessons.reduced_gradient.state import ReducedGradientState, column_label
from tutor.model.message import say
from tutor.model.notation import Notation
from tutor.model.numbers import ZERO, Number
from tutor.model.options import Direction
from tutor.model.variable import Variable
from tutor.parsing.answers.scalars import Subject


class FullGradientQuestion(ReducedGradientState, GradientQuestion):
    """This asks for the gradient before it is reduced, on a board that shows the partition."""


class ColumnValuesQuestion(ReducedGradientState, VariableValuesQuestion):
    """A question that asks for a number for each of some variables, labelled as their columns."""

    @property
    def answer_type(self) -> NumbersAnswer:
        return replace(super().answer_type, labels=[column_label(j) for j in self.right_values])


class ReducedGradientQuestion(ColumnValuesQuestion):
    """This asks for the slope r of f in each variable outside the basis."""

    kind = ReducedGradientKind.REDUCED_GRADIENT
    called = Subject(
        ["r", "rN", "rS"], [ReducedGradientQuantity.REDUCED_GRADIENT, Quantity.REDUCED_COST]
    )

    @property
    def right_values(self) -> Mapping[Variable, Number]:
        return self.iteration.reduced_gradient

    @property
    def known_values(self) -> Mapping[Variable, Number]:
        return dict.fromkeys(self.iteration.basic, ZERO)

    def known_slips(self) -> Iterable[KnownSlip]:
        opposite = negated(self.preferred_answer())
        yield KnownSlip(Mistake.ESTIMATE_SIGN, opposite, self.says("estimate-sign"))


class ReducedDirectionQuestion(ColumnValuesQuestion):
    """This asks for the direction of all the variables.

    Newton's direction is not asked for, since the reduced Hessian may leave a choice.
    """

    kind = ReducedGradientKind.DIRECTION
    called = Subject(["d", "p", "Δx"], [Quantity.DIRECTION])

    @property
    def has_numbers(self) -> bool:
        return self.iteration.direction_rule is Direction.GRADIENT

    @property
    def right_values(self) -> Mapping[Variable, Number]:
        return self.iteration.direction

    def known_slips(self) -> Iterable[KnownSlip]:
        opposite = negated(self.preferred_answer())
        yield KnownSlip(Mistake.DIRECTION_SIGN, opposite, self.says("direction-sign"))


@dataclass(frozen=True)
class ReducedDescendingQuestion(ReducedGradientState, DescendingQuestion):
    """This asks whether the method stops, on a board that shows the partition."""


@dataclass(frozen=True)
class ReducedLineSearchQuestion(ReducedGradientState, LineSearchQuestion):
    """This asks for the step, on a board that shows the partition."""


class RepartitionQuestion(ReducedGradientState, Question[Choice]):
    """This asks which variable replaces a basic one that met its bound. That is its outcome."""

    kind = ReducedGradientKind.REPARTITION

    @property
    def answer_type(self) -> ChoiceAnswer:
        return ChoiceAnswer(list(self.iteration.plan.x), roles=[Role.ENTERS])

    def facts(self, answer: Choice, notation: Notation) -> Facts:
        """Return the values after the step, and the variable that leaves."""
        leaving = self.iteration.leaving
        assert leaving is not None
        values = values_of(self.iteration.after_step.plan.x)
        return Facts(values, roles={Role.LEAVES: [leaving]})

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"y": self.iteration.leaving}

    def preferred_answer(self) -> Choice:
        return self.iteration.best_entering[0]

    def judge(self, answer: Choice) -> Verdict:
        iteration = self.iteration
        if answer in iteration.basic:
            return refuse(Mistake.ENTERING_BASIC, say("new-support.inside", x=answer))
        if answer not in iteration.possible_entering:
            return refuse(Mistake.PIVOT_ZERO, say("drive-out.zero", x=answer, a=iteration.leaving))
        if answer in iteration.best_entering:
            return accept(answer, self.says("accepted", x=answer))
        return accept(answer, self.says("stuck", x=answer), follows_rule=False)
