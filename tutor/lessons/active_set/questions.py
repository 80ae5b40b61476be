"""The questions of the active-set method: the step p, and the constraint to add or to drop."""

from collections.abc import Iterable

from tutor.lessons.active_set.names import ActiveSetKind
from tutor.lessons.active_set.state import ActiveSetState
from tutor.lessons.core.answers.choice import Choice, ChoiceAnswer
from tutor.lessons.core.names import Mistake, Word
from tutor.lessons.core.numbers_question import KnownSlip, NamedNumbers, NumbersQuestion, negated
from tutor.lessons.core.question import Question
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.descent.multipliers import named_multipliers, wrong_sign_sentence
from tutor.lessons.descent.names import DescentKind, DescentMistake
from tutor.lessons.descent.questions import GradientQuestion
from tutor.model.message import Message, say
from tutor.model.numbers import ONE, Number
from tutor.model.variable import Variable
from tutor.typesetting.terms import Coordinates, RowName


class ActiveSetGradientQuestion(ActiveSetState, GradientQuestion):
    """This asks for the gradient, on a board that shows the working set."""


class WorkingStepQuestion(ActiveSetState, NumbersQuestion):
    """This asks for the step p to the minimum of f on the working set.

    It is not asked if the working set leaves no room to move, or if p is not unique.
    """

    kind = ActiveSetKind.WORKING_STEP

    def preferred_answer(self) -> NamedNumbers:
        if self.iteration.tangent_basis and self.iteration.has_unique_minimum:
            return self.program.point(self.iteration.direction)
        return {}

    def known_slips(self) -> Iterable[KnownSlip]:
        opposite = negated(self.preferred_answer())
        yield KnownSlip(Mistake.DIRECTION_SIGN, opposite, self.says("direction-sign"))


class AddedConstraintQuestion(ActiveSetState, Question[Choice]):
    """This asks which constraint blocks the step along p. Its outcome is the answer."""

    kind = ActiveSetKind.ADDED

    @property
    def answer_type(self) -> ChoiceAnswer:
        choices = self.constraint_choices
        return ChoiceAnswer(list(choices.values()), (Word.NONE, Word.UNBOUNDED), rows=choices)

    def preferred_answer(self) -> Choice:
        if self.iteration.step is None:
            return Word.UNBOUNDED
        added = self.iteration.constraint_to_add
        return Word.NONE if added is None else self.constraint_choices[added]

    def judge(self, answer: Choice) -> Verdict:
        iteration = self.iteration
        if isinstance(answer, Variable):
            if answer.column not in iteration.steps_to_constraints:
                sentence = self.says("never", row=RowName(answer.column))
                return refuse(Mistake.ACTIVE_MISJUDGED, sentence)
            return self._judge_step(answer, iteration.steps_to_constraints[answer.column])
        if iteration.step is None:
            return accept(answer, self.says("unbounded"))
        if answer is Word.UNBOUNDED or not iteration.has_minimum:
            return refuse(Mistake.FALSE_UNBOUNDED, say("line-search.bounded"))
        return self._judge_step(answer, ONE)

    def _judge_step(self, answer: Choice, step: Number) -> Verdict:
        """Judge an answer by the step that it implies, which is never shorter than the best."""
        point = Coordinates(self.iteration.point_at(step))
        if step != self.iteration.step:
            if blocking := self.iteration.blocking_constraints:
                row = self.program.rows[blocking[0]]
                sentence = say("line-search.outside", point=point, row=row)
                return refuse(DescentMistake.STEP_INFEASIBLE, sentence)
            return refuse(DescentMistake.STEP_NOT_MINIMUM, self.says("beyond", step=step))
        if isinstance(answer, Variable):
            name = RowName(answer.column)
            return accept(answer, self.says("accepted", row=name, step=step, point=point))
        return accept(answer, self.says("whole", point=point))


class WorkingMultipliersQuestion(ActiveSetState, NumbersQuestion):
    """This asks for the multipliers of the working set, at a point where p = 0."""

    kind = DescentKind.MULTIPLIERS

    def preferred_answer(self) -> NamedNumbers:
        return named_multipliers(self.iteration.multipliers)

    def known_slips(self) -> Iterable[KnownSlip]:
        opposite = negated(self.preferred_answer())
        yield KnownSlip(DescentMistake.MULTIPLIER_SIGN, opposite, self.says("multiplier-sign"))


class DroppedConstraintQuestion(ActiveSetState, Question[Choice]):
    """This asks which constraint leaves the working set, if any. Its outcome is the answer."""

    kind = ActiveSetKind.DROPPED

    @property
    def answer_type(self) -> ChoiceAnswer:
        choices = self.constraint_choices
        return ChoiceAnswer(list(choices.values()), (Word.STOP,), rows=choices)

    def preferred_answer(self) -> Choice:
        dropped = self.iteration.constraint_to_drop
        if dropped is None or self.iteration.is_at_limit(self.exercise.options):
            return Word.STOP
        return self.constraint_choices[dropped]

    def judge(self, answer: Choice) -> Verdict:
        wrong = self.iteration.constraints_with_wrong_sign
        if not isinstance(answer, Variable):
            # At a degenerate point, other multipliers than these may have every sign right.
            if wrong and self.iteration.kkt_multipliers is None:
                return refuse(DescentMistake.MULTIPLIER_SIGN, self._wrong_sign(wrong[0]))
            return accept(answer, self.says("stationary"))
        number = answer.column
        if number in wrong:
            return accept(answer, self._wrong_sign(number))
        if number not in self.iteration.multipliers:
            return refuse(Mistake.ACTIVE_MISJUDGED, self.says("outside", name=RowName(number)))
        value = self.iteration.multipliers[number]
        sentence = self.says(
            "right", name=RowName(number), row=self.program.rows[number], value=value
        )
        return refuse(DescentMistake.MULTIPLIER_SIGN, sentence)

    def _wrong_sign(self, number: int) -> Message:
        return wrong_sign_sentence(self.program, number, self.iteration.multipliers[number])
