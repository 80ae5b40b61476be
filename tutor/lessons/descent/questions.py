"""The questions that the methods of descent share: the gradient, whether to go on, and how far."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from tutor.lessons.core.answers.choice import Choice, ChoiceAnswer, meaning, stop_or_continue
from tutor.lessons.core.answers.numbers import NamedValues
from tutor.lessons.core.answers.with_words import AnswerOrWord
from tutor.lessons.core.facts import Facts, under_names
from tutor.lessons.core.names import Kind, Mistake, Quantity, Word
from tutor.lessons.core.numbers_question import KnownSlip, NamedNumbers, NumbersQuestion
from tutor.lessons.core.question import Question, YesNoQuestion
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.descent.facts import STEP_SYMBOLS, gradient_subject, values_at
from tutor.lessons.descent.names import DescentKind, DescentMistake, DescentQuantity, DescentWord
from tutor.lessons.descent.state import DescentState, DirectionState, EmptyRegionState
from tutor.model.message import Message
from tutor.model.notation import Notation
from tutor.model.numbers import Number
from tutor.model.vectors import add_multiple
from tutor.parsing.answers.scalars import Subject
from tutor.typesetting.terms import Coordinates

_STEP = "θ"


class EmptyRegionQuestion(EmptyRegionState, YesNoQuestion):
    """This asks whether the problem has a feasible point. It is asked only if there is none."""

    kind = Kind.PLAN_EXISTS
    own_words = (Word.FEASIBLE,)
    mistake = Mistake.FEASIBILITY_MISJUDGED
    is_true = False

    @property
    def reason(self) -> Message:
        return self.says("none")


class GradientQuestion(DescentState, NumbersQuestion):
    """This asks for the gradient of f at the point."""

    kind = DescentKind.GRADIENT

    @property
    def called(self) -> Subject:
        return gradient_subject(self.iteration.x, self.iteration.number)

    def preferred_answer(self) -> NamedNumbers:
        return self.program.point(self.iteration.gradient)

    def known_slips(self) -> Iterable[KnownSlip]:
        from_squares = self.program.gradient_of_squares(self.iteration.x)
        not_doubled = add_multiple(self.iteration.gradient, from_squares, Number(-1, 2))
        sentence = self.says("square-not-doubled")
        yield KnownSlip(
            DescentMistake.SQUARE_NOT_DOUBLED, self.program.point(not_doubled), sentence
        )


class DescendingQuestion(DirectionState, Question[Choice]):
    """This asks whether the method stops. Its direction is flat only if no feasible one falls."""

    kind = DescentKind.DESCENDING

    @property
    def answer_type(self) -> ChoiceAnswer:
        choice = stop_or_continue()
        descent = meaning(Word.CONTINUE, DescentWord.DESCENT)
        return replace(choice, equivalents=[*choice.equivalents, *descent])

    def facts(self, answer: Choice, notation: Notation) -> Facts:
        search = self.search
        values = [
            *under_names(
                search.slope, DescentQuantity.SLOPE, "∇f d", "∇f^T d", "∇f'd", "∇f(x)^T d"
            ),
            *under_names(search.direction, "d", Quantity.DIRECTION),
            *under_names(search.target, "y"),
        ]
        return super().facts(answer, notation) | Facts(
            values, {DescentWord.DESCENT: search.slope < 0}
        )

    def preferred_answer(self) -> Choice:
        return Word.STOP if self.search.slope == 0 else Word.CONTINUE

    def judge(self, answer: Choice) -> Verdict:
        if self.search.slope == 0:
            reason = self.says("no")
            mistake = Mistake.OPTIMUM_MISSED
        else:
            reason = self.says("yes", slope=self.search.slope)
            mistake = Mistake.STOPPED_EARLY
        if answer is self.preferred_answer():
            return accept(answer, reason)
        return refuse(mistake, reason)


class LineSearchQuestion(DirectionState, NumbersQuestion):
    """This asks for the feasible step θ that minimises f along the direction, or "unbounded"."""

    kind = DescentKind.LINE_SEARCH
    called = Subject(
        [symbol + index for symbol in STEP_SYMBOLS for index in ("", "0", "k")], [Quantity.STEP]
    )
    is_arithmetic = False
    accepts_rounding = True
    has_numbers = True

    @property
    def answer_type(self) -> AnswerOrWord:
        step = self.number_answer(_STEP)
        return AnswerOrWord(
            step,
            offered=(Word.UNBOUNDED,),
            meanings={Word.UNBOUNDED: {}},
            topics=["f", Quantity.OBJECTIVE],
        )

    def facts(self, answer: NamedValues, notation: Notation) -> Facts:
        """Return the point that the best step leads to, and its value."""
        if self.search.step is None:
            return Facts()
        return Facts(values_at(self.program, self.search.best_point))

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"step": self.search.step}

    def preferred_answer(self) -> NamedNumbers:
        return {} if self.search.step is None else {_STEP: self.search.step}

    @property
    def acceptance(self) -> Message:
        return self.says("none" if self.search.step is None else "accepted")

    def judge_other_answer(self, numbers: NamedNumbers) -> Verdict:
        if not numbers:
            return refuse(Mistake.FALSE_UNBOUNDED, self.says("bounded"))
        point = self.search.point_at(numbers[_STEP])
        if violated := self.program.violated_constraints(point):
            sentence = self.says("outside", point=Coordinates(point), row=violated[0])
            return refuse(DescentMistake.STEP_INFEASIBLE, sentence)
        slope = self.search.slope_at(numbers[_STEP])
        sentence = self.says("short" if slope <= 0 else "long", slope=slope)
        return refuse(DescentMistake.STEP_NOT_MINIMUM, sentence)
