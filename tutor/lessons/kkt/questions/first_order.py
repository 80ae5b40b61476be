"""The questions on the Karush-Kuhn-Tucker conditions at a point.

The point must be feasible, and multipliers of the right signs must give ∇f + Σ λₙ aₙ = 0 over the
constraints that are active there.
"""

from collections.abc import Iterable
from dataclasses import replace

from tutor.lessons.core.answers.choice import ChoiceAnswer, meaning, yes_or_no
from tutor.lessons.core.answers.rows import Rows, RowsAnswer
from tutor.lessons.core.answers.with_words import AnswerOrWord
from tutor.lessons.core.names import Mistake, Quantity, Role, Word
from tutor.lessons.core.numbers_question import KnownSlip, NamedNumbers, NumbersQuestion, negated
from tutor.lessons.core.question import Question, YesNoQuestion
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.descent.facts import gradient_subject
from tutor.lessons.descent.multipliers import (
    MULTIPLIERS,
    constraint_aliases,
    multiplier_blanks,
    multiplier_name,
    named_multipliers,
    whole_multiplier_vectors,
    wrong_sign_sentence,
)
from tutor.lessons.descent.names import DescentKind, DescentMistake, DescentWord
from tutor.lessons.kkt.names import KKTKind, KKTProperty
from tutor.lessons.kkt.state import KKTState
from tutor.model.message import Message, say
from tutor.model.numbers import Number
from tutor.parsing.answers.scalars import Subject
from tutor.typesetting.terms import Coordinates


class KKTFeasibleQuestion(KKTState, YesNoQuestion):
    """This asks whether the point satisfies every constraint."""

    kind = KKTKind.FEASIBLE
    own_words = (Word.FEASIBLE,)
    mistake = Mistake.FEASIBILITY_MISJUDGED

    @property
    def is_true(self) -> bool:
        return not self.test.violated

    @property
    def reason(self) -> Message:
        if self.is_true:
            return say("slackness-feasible.yes")
        return self.says("no", point=Coordinates(self.test.x), row=self.test.violated[0])


class KKTActiveQuestion(KKTState, Question[Rows]):
    """This asks which constraints hold with equality at the point."""

    kind = KKTKind.ACTIVE

    @property
    def answer_type(self) -> RowsAnswer:
        rows = self.program.rows
        aliases = constraint_aliases(self.program)
        return RowsAnswer(
            list(rows), aliases, roles=[Role.ACTIVE], constraints=rows, denied_roles=[Role.SLACK]
        )

    def preferred_answer(self) -> Rows:
        return frozenset(self.test.active)

    def likely_answers(self) -> Iterable[Rows]:
        return self.answer_type.one_row_off(self.preferred_answer())

    def judge(self, answer: Rows) -> Verdict:
        misjudged = answer ^ self.preferred_answer()
        if not misjudged:
            return accept(answer, self.says("accepted"))
        first = min(misjudged)
        sentence = self.says("wrong", row=self.program.rows[first], left=self.test.left_side(first))
        return refuse(Mistake.ACTIVE_MISJUDGED, sentence)


class KKTGradientQuestion(KKTState, NumbersQuestion):
    """This asks for the gradient of f at the point."""

    kind = DescentKind.GRADIENT

    @property
    def called(self) -> Subject:
        return gradient_subject(self.test.x)

    def preferred_answer(self) -> NamedNumbers:
        return self.program.point(self.test.gradient)


class KKTMultipliersQuestion(KKTState, NumbersQuestion):
    """This asks for multipliers of the active constraints that cancel the gradient, or "none"."""

    kind = DescentKind.MULTIPLIERS
    is_arithmetic = False
    called = MULTIPLIERS

    @property
    def answer_type(self) -> AnswerOrWord:
        active = self.test.active
        whole_vectors = whole_multiplier_vectors(self.program, active)
        return AnswerOrWord(
            self.vector_answer(multiplier_blanks(active), *whole_vectors),
            offered=(Word.NONE,),
            meanings={Word.NONE: {}},
            # The equations for the multipliers have "no solution", or are "inconsistent".
            equivalents=meaning(Word.NONE, Word.INFEASIBLE),
        )

    @property
    def has_numbers(self) -> bool:
        return bool(self.test.active)

    def preferred_answer(self) -> NamedNumbers:
        return named_multipliers(self.test.multipliers or {})

    @property
    def acceptance(self) -> Message:
        return self.says("accepted" if self.preferred_answer() else "none")

    def by_constraint(self, numbers: NamedNumbers) -> dict[int, Number]:
        """Return an answer's multipliers under the numbers of their constraints."""
        return {n: numbers[multiplier_name(n)] for n in self.test.active}

    def known_slips(self) -> Iterable[KnownSlip]:
        opposite = negated(self.preferred_answer())
        yield KnownSlip(DescentMistake.MULTIPLIER_SIGN, opposite, self.says("multiplier-sign"))

    def judge_other_answer(self, numbers: NamedNumbers) -> Verdict | None:
        if not numbers:
            return None
        multipliers = self.by_constraint(numbers)
        residual = self.test.residual(multipliers)
        if any(residual):
            if numbers == negated(self.preferred_answer()):
                return None  # The known slip explains this better.
            return refuse(Mistake.ARITHMETIC, self.says("rest", rest=Coordinates(residual)))
        if self.test.kkt_multipliers and self.program.constraints_with_wrong_sign(multipliers):
            return refuse(Mistake.TOO_FEW_EQUATIONS, self.says("again"))
        return accept(numbers, self.says("accepted"))


class MultiplierSignsQuestion(KKTState, YesNoQuestion):
    """This asks whether the multipliers that were found have the signs of a minimum."""

    kind = KKTKind.SIGNS
    mistake = DescentMistake.MULTIPLIER_SIGN

    @property
    def answer_type(self) -> ChoiceAnswer:
        choice = yes_or_no(KKTProperty.RIGHT_SIGNS, Word.STATIONARY)
        wrong_sign = meaning(Word.NO, DescentWord.WRONG_SIGN)
        return replace(
            choice, equivalents=[*choice.equivalents, *wrong_sign], topics=[Quantity.PRICE]
        )

    @property
    def constraints_with_wrong_sign(self) -> list[int]:
        return self.program.constraints_with_wrong_sign(self.work.multipliers)

    @property
    def is_true(self) -> bool:
        return not self.constraints_with_wrong_sign

    @property
    def reason(self) -> Message:
        if self.is_true:
            return self.says("yes")
        first = self.constraints_with_wrong_sign[0]
        return wrong_sign_sentence(self.program, first, self.work.multipliers[first])
