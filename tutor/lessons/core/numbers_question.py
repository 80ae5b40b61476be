"""The question that asks for named numbers, and the verdicts on numbers that are wrong.

Most steps of the methods beyond the tableau are of this kind: a gradient, potentials, a direction.
"""

from abc import abstractmethod
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from tutor.lessons.core.answers.base import AnswerType
from tutor.lessons.core.answers.numbers import NamedValues, NumbersAnswer
from tutor.lessons.core.names import Mistake, MistakeId
from tutor.lessons.core.question import Question
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.model.message import Message, say
from tutor.model.numbers import ZERO, BigM, Number
from tutor.model.options import Level
from tutor.model.variable import Variable
from tutor.parsing.answers.arithmetic import is_rounding_of
from tutor.typesetting.terms import ExactNumber, VariableName, assignments

NamedNumbers = Mapping[str, Number]


class KnownSlip(NamedTuple):
    """The numbers that one wrong procedure gives, with its name and what the tutor says."""

    mistake: MistakeId
    numbers: NamedNumbers
    sentence: Message


class NumbersQuestion(Question[NamedValues]):
    """A question whose answer is a vector or a matrix. Its outcome is the numbers to go on with.

    An answer with no numbers stands for a word such as "unbounded", if the answer type has one.
    """

    # The tutor does plain arithmetic itself at the levels where the student only chooses.
    is_arithmetic = True
    # The board may show only decimals of the data, from which the exact answer cannot be had.
    accepts_rounding = False

    @abstractmethod
    def preferred_answer(self) -> NamedNumbers: ...

    @property
    def answer_type(self) -> AnswerType[Any]:
        return NumbersAnswer.vector(self.preferred_answer())

    def is_asked_at(self, level: Level) -> bool:
        if self.is_arithmetic and not level.asks_arithmetic:
            return False
        return self.has_numbers

    @property
    def has_numbers(self) -> bool:
        """Whether there is anything to ask. A problem with no rows has no potentials."""
        return bool(self.preferred_answer())

    @property
    def acceptance(self) -> Message:
        """The sentence that the tutor's own answer gets."""
        return self.says("accepted")

    def known_slips(self) -> Iterable[KnownSlip]:
        return ()

    def judge_other_answer(self, numbers: NamedNumbers) -> Verdict | None:
        """Judge numbers that are not the tutor's, where those may be right or need explaining."""
        return None

    def judge(self, answer: NamedValues) -> Verdict:
        right = self.preferred_answer()
        if answer == right:
            return accept(right, self.acceptance)
        without_m = {key: value for key, value in answer.items() if not isinstance(value, BigM)}
        verdict = self.judge_other_answer(without_m) if without_m == answer else None
        if verdict and verdict.is_accepted:
            return verdict
        if self.accepts_rounding and is_only_rounded(answer, right):
            exact = {VariableName(key): ExactNumber(value) for key, value in right.items()}
            sentence = say("rounding.played", exact=assignments(exact))
            return accept(right, sentence, follows_rule=False)
        if verdict:
            return verdict
        for slip in self.known_slips():
            if answer == slip.numbers:
                wrong = NumbersAnswer.differences(answer, right)
                return refuse(slip.mistake, slip.sentence, wrong_parts=wrong)
        return refuse_numbers(answer, right, Mistake.ARITHMETIC, self.says("wrong"))


class VariableValuesQuestion(NumbersQuestion):
    """A question that asks for one number for each of some variables, such as a direction."""

    @property
    @abstractmethod
    def right_values(self) -> Mapping[Variable, Number]:
        """The right number for each variable that is asked, in the order of the form."""

    def preferred_answer(self) -> NamedNumbers:
        return by_name(self.right_values)

    @property
    def answer_type(self) -> AnswerType[Any]:
        # The variables themselves are the labels, since a notation may rename the slacks.
        return NumbersAnswer.vector(self.preferred_answer(), labels=list(self.right_values))


def is_only_rounded(answer: NamedValues, right: NamedValues) -> bool:
    """Tell whether some numbers are wrong, and each of those is the right one rounded."""
    wrong = NumbersAnswer.differences(answer, right)
    return bool(wrong) and all(is_rounding_of(answer.get(key, ZERO), right[key]) for key in wrong)


def refuse_numbers(
    answer: NamedValues, right: NamedValues, mistake: MistakeId, sentence: Message
) -> Verdict:
    """Refuse the numbers and mark the wrong ones. If they are only rounded, say that instead."""
    wrong = NumbersAnswer.differences(answer, right)
    if is_only_rounded(answer, right):
        return refuse(Mistake.ROUNDED, say("rounding.refused"), wrong_parts=wrong)
    return refuse(mistake, sentence, wrong_parts=wrong)


def by_name(values: Mapping[Variable, Number]) -> dict[str, Number]:
    """Return the values under their variables' names."""
    return {variable.name: value for variable, value in values.items()}


def numbered(letter: str, values: Iterable[Number]) -> dict[str, Number]:
    """Return the values under names such as y1, y2, …"""
    return {f"{letter}{k}": value for k, value in enumerate(values, start=1)}


def negated(values: NamedNumbers) -> dict[str, Number]:
    return {key: -value for key, value in values.items()}
