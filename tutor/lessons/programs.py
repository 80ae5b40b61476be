"""Questions that are answered with a whole linear program."""

from dataclasses import dataclass

from tutor.engine.geometry import unmatched_row
from tutor.engine.region import Region
from tutor.lessons.dialogue import Question
from tutor.lessons.numeric import reading
from tutor.model.exercise import Exercise
from tutor.model.message import Message, say
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.problem import Problem
from tutor.parsing.answers.program import TypedProblem, read_typed_problem


@dataclass(frozen=True)
class ProgramQuestion(Question[TypedProblem]):
    exercise: Exercise

    @property
    def subject(self) -> Exercise:
        return self.exercise

    def read(self, text: str, notation: Notation) -> TypedProblem:
        with reading():
            self.check_readable(typed := read_typed_problem(text))
        return typed

    def check_readable(self, typed: TypedProblem) -> None:
        """Raises `Unreadable` or a `Fault` for a program that cannot be judged."""

    def spell(self, answer: TypedProblem, notation: Notation = DEFAULT_NOTATION) -> str:
        return answer.text


def difference_if_empty(true: Problem, given: Problem) -> Message | None:
    """No point can tell two empty regions apart, so their constraints are compared."""
    if Region(true).any_point is not None:
        return None
    if extra := unmatched_row(given, true):
        return say("form.row-extra", row=extra)
    return say("form.row-missing") if unmatched_row(true, given) else None
