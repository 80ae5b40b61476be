"""The question by which the Frank-Wolfe method finds its direction."""

from collections.abc import Mapping
from functools import cached_property

from tutor.engine.solver import solve_problem
from tutor.lessons.core.optimum_question import SubproblemOptimumQuestion
from tutor.lessons.descent.state import DescentState
from tutor.lessons.frank_wolfe.names import FrankWolfeKind
from tutor.model.problem import Problem
from tutor.model.solution import Solution


class LinearisedOptimumQuestion(SubproblemOptimumQuestion, DescentState):
    """This asks for a feasible point y that minimises ∇f(x)·y, or "unbounded"."""

    kind = FrankWolfeKind.LINEARISED

    @property
    def subproblem(self) -> Problem:
        return self.iteration.linearised_problem

    @cached_property
    def subproblem_solution(self) -> Solution:
        return solve_problem(self.subproblem, self.exercise.options).solution

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"objective": self.subproblem.objective}
