"""The question that asks for the interval over which a basis stays optimal.

Sensitivity analysis asks it of a cost or a right-hand side, and the parametric task of a parameter.
"""

from abc import abstractmethod
from collections.abc import Iterator

from tutor.engine.breakpoints import DOWN, UP
from tutor.lessons.core.answers.interval import IntervalAnswer
from tutor.lessons.core.names import Mistake
from tutor.lessons.core.question import Question
from tutor.lessons.core.verdict import Verdict, refuse
from tutor.lessons.core.working.optimality_conditions import OptimalityConditions, end_of
from tutor.model.message import Message, say
from tutor.model.numbers import Number
from tutor.model.problem import Bounds
from tutor.parsing.answers.arithmetic import is_rounding_of


class IntervalQuestion(Question[Bounds]):
    """A question whose answer is the interval in which some conditions all hold."""

    @property
    @abstractmethod
    def answer_type(self) -> IntervalAnswer: ...

    @property
    @abstractmethod
    def conditions(self) -> OptimalityConditions: ...

    def known_slips(self) -> Iterator[tuple[Bounds, Message]]:
        """Yield the interval that each known wrong procedure gives, with the words that name it."""
        right = self.preferred_answer()
        present = self.conditions.offset + self.conditions.rates.origin
        lower = None if right.upper is None else 2 * present - right.upper
        upper = None if right.lower is None else 2 * present - right.lower
        yield Bounds(lower, upper), say("interval.slip-sign", t=self.conditions.symbol)

    def refuse_interval(self, answer: Bounds) -> Verdict:
        """Refuse a wrong interval, and explain the first end that is wrong."""
        right = self.preferred_answer()
        wrong = self.answer_type.wrong_parts(answer, right)
        direction = DOWN if answer.lower != right.lower else UP
        given, true = end_of(answer, direction), end_of(right, direction)
        if given is not None and true is not None and is_rounding_of(given, true):
            key = "rounding.refused" if len(wrong) == 1 else "rounding.refused-one"
            return refuse(Mistake.ROUNDED, say(key), wrong_parts=wrong)
        which = say("interval.high" if direction == UP else "interval.low")
        sentences = self.describe_wrong_end(answer, direction)
        return refuse(Mistake.RANGE_END, which, *sentences, wrong_parts=wrong)

    def describe_wrong_end(self, answer: Bounds, direction: int) -> list[Message]:
        """Say what happens at the student's end, and name the slip that would give it."""
        given = end_of(answer, direction)
        failure, *remarks = self.conditions.describe_wrong_end(given, direction)
        slips = list(self.known_slips())
        whole = [how for interval, how in slips if interval == answer]
        if whole:
            slip = say("interval.slip", how=whole[0])
            return [failure, *remarks, slip] if given is None else [failure, slip]
        of_end = [how for interval, how in slips if _has_end(interval, given, direction)]
        if of_end and not remarks:
            remarks.append(say("interval.slip-of-end", given=given, how=of_end[0]))
        return [failure, *remarks]


def _has_end(interval: Bounds, end: Number | None, direction: int) -> bool:
    return end is not None and end_of(interval, direction) == end
