"""The questions of the reduced-gradient method: r, the direction, and the new basic variable."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from tutor.lessons.core.answers.choice import Choice, ChoiceAnswer
from tutor.lessons.core.answers.numbers import NumbersAnswer
from tutor.lessons.core.names import Mistake
from tutor.lessons.core.numbers_question import (
    KnownSlip,
    NamedNumbers,
    NumbersQuestion,
    by_name,
    negated,
)
from tutor.lessons.core.question import Question
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.descent.questions import DescendingQuestion, GradientQuestion, LineSearchQuestion
from tutor.lessons.reduced_gradient.names import ReducedGradientKind
from tutor.lessons.reduced_gradient.state import ReducedGradientState, column_label
from tutor.model.message import say
from tutor.model.numbers import Number
from tutor.model.options import Direction
from tutor.model.variable import Variable


class FullGradientQuestion(ReducedGradientState, GradientQuestion):
    """This asks for the gradient before it is reduced, on a board that shows the partition."""


class ReducedGradientQuestion(ReducedGradientState, NumbersQuestion):
    """This asks for the slope r of f in each variable outside the basis."""

    kind = ReducedGradientKind.REDUCED_GRADIENT

    @property
    def answer_type(self) -> NumbersAnswer:
        return _vector_answer(self.iteration.reduced_gradient)

    def preferred_answer(self) -> NamedNumbers:
        return by_name(self.iteration.reduced_gradient)

    def known_slips(self) -> Iterable[KnownSlip]:
        opposite = negated(self.preferred_answer())
        yield KnownSlip(Mistake.ESTIMATE_SIGN, opposite, self.says("estimate-sign"))


class ReducedDirectionQuestion(ReducedGradientState, NumbersQuestion):
    """This asks for the direction of all the variables.

    Newton's direction is not asked for, since the reduced Hessian may leave a choice.
    """

    kind = ReducedGradientKind.DIRECTION

    @property
    def answer_type(self) -> NumbersAnswer:
        return _vector_answer(self.iteration.direction)

    @property
    def has_numbers(self) -> bool:
        return self.iteration.direction_rule is Direction.GRADIENT

    def preferred_answer(self) -> NamedNumbers:
        return by_name(self.iteration.direction)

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
        return ChoiceAnswer(list(self.iteration.plan.x))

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


def _vector_answer(values: Mapping[Variable, Number]) -> NumbersAnswer:
    """Return the type of a number for each of these variables, labelled as their columns are."""
    return NumbersAnswer.vector(by_name(values), labels=[column_label(j) for j in values])
