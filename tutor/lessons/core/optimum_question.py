"""The question that asks for an optimum of a small linear program, which a larger method needs.

Frank-Wolfe asks it of the linearised problem, and Dantzig-Wolfe of each block.
"""

from abc import abstractmethod

from tutor.lessons.core.answers.numbers import NamedValues
from tutor.lessons.core.answers.with_words import AnswerOrWord
from tutor.lessons.core.facts import Facts, under_names
from tutor.lessons.core.names import AnswerWord, Mistake, Quantity, Word
from tutor.lessons.core.numbers_question import NamedNumbers, NumbersQuestion
from tutor.lessons.core.point_facts import objective_values
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.model.message import Message, say
from tutor.model.notation import Notation
from tutor.model.numbers import ZERO
from tutor.model.problem import Problem
from tutor.model.solution import Solution
from tutor.parsing.answers.blanks import Blank
from tutor.parsing.answers.scalars import Subject


class SubproblemOptimumQuestion(NumbersQuestion):
    """A question whose answer is any optimal point of a subproblem, or "unbounded".

    Its outcome is the student's own optimal point. If the subproblem is unbounded, the outcome is
    empty, and the lesson goes on with `subproblem_solution.ray`.
    """

    is_arithmetic = False
    accepts_rounding = True
    called = Subject(["x", "y", "s", "v"], [Quantity.POINT])

    @property
    @abstractmethod
    def subproblem(self) -> Problem:
        """The linear program to solve. It has a feasible point."""

    @property
    @abstractmethod
    def subproblem_solution(self) -> Solution:
        """The engine's solution of the subproblem. It is read often, so it should be cached."""

    @property
    def answer_type(self) -> AnswerOrWord:
        point = self.vector_answer([Blank(x) for x in self.subproblem.variables])
        return AnswerOrWord(point, offered=(Word.UNBOUNDED,), meanings={Word.UNBOUNDED: {}})

    @property
    def has_numbers(self) -> bool:
        return bool(self.subproblem.variables)

    def preferred_answer(self) -> NamedNumbers:
        solution = self.subproblem_solution
        if solution.ray or solution.values is None:
            return {}
        return solution.values

    @property
    def acceptance(self) -> Message:
        return self.says("accepted" if self.preferred_answer() else "none")

    def facts(self, answer: NamedValues, notation: Notation) -> Facts:
        """Return the subproblem's value at the point that the student gives."""
        if not answer:
            return Facts()
        terms = self.subproblem.objective.terms
        value = sum((answer[x] * cost for x, cost in terms.items()), ZERO)
        words: dict[AnswerWord, bool] = {Word.OPTIMAL: value == self.subproblem_solution.objective}
        return Facts(
            [
                *objective_values(self.subproblem, value),
                *under_names(value, *self.objective_symbols),
            ],
            words,
        )

    @property
    def objective_symbols(self) -> list[str]:
        """The names that a student may give the subproblem's objective, beside the usual ones."""
        return []

    def judge_other_answer(self, numbers: NamedNumbers) -> Verdict:
        if not numbers:
            return refuse(Mistake.FALSE_UNBOUNDED, say("subproblem.bounded"))
        if violated := self.subproblem.violated_at(numbers):
            return refuse(Mistake.FEASIBILITY_MISJUDGED, say("subproblem.outside", row=violated[0]))
        value = self.subproblem.objective.at(numbers)
        if value == self.subproblem_solution.objective:
            return accept(numbers, self.says("accepted"))
        return refuse(Mistake.STOPPED_EARLY, say("subproblem.beaten", value=value))
