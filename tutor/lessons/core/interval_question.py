"""The question that asks for the interval over which a basis stays optimal.

Sensitivity analysis asks it of a cost or a right-hand side, and the parametric task of a parameter.
"""

from abc import abstractmethod

from tutor.lessons.core.answers.interval import IntervalAnswer
from tutor.lessons.core.names import Mistake
from tutor.lessons.core.question import Question
from tutor.lessons.core.verdict import Verdict, refuse
from tutor.model.message import Message, say
from tutor.model.problem import Bounds
from tutor.parsing.answers.arithmetic import is_rounding_of


class IntervalQuestion(Question[Bounds]):
    """A question whose answer is an interval, each end of which has a cause."""

    @property
    @abstractmethod
    def answer_type(self) -> IntervalAnswer: ...

    @abstractmethod
    def cause_of_end(self, direction: int) -> Message:
        """Return what stops the basis being optimal upwards (1) or downwards (−1)."""

    def refuse_interval(self, answer: Bounds) -> Verdict:
        """Refuse a wrong interval, and explain the first end that is wrong."""
        right = self.preferred_answer()
        wrong = self.answer_type.wrong_parts(answer, right)
        if answer.lower != right.lower:
            given, true, direction = answer.lower, right.lower, -1
        else:
            given, true, direction = answer.upper, right.upper, 1
        if given is not None and true is not None and is_rounding_of(given, true):
            return refuse(Mistake.ROUNDED, say("rounding.refused"), wrong_parts=wrong)
        which = say("interval.high" if direction > 0 else "interval.low")
        cause = say("interval.no-end") if true is None else self.cause_of_end(direction)
        return refuse(Mistake.RANGE_END, which, cause, wrong_parts=wrong)
