"""The order of the questions in the Frank-Wolfe method.

Each iteration asks for the gradient, the linearised problem's optimum, whether to go on, and the
step. If the linearised problem is unbounded, its ray is the direction.
"""

from typing import Any

from tutor.lessons.core.flow import Flow
from tutor.lessons.core.question import Question
from tutor.lessons.core.state import State
from tutor.lessons.descent import flow as descent_flow
from tutor.lessons.descent.questions import DescendingQuestion, GradientQuestion
from tutor.lessons.frank_wolfe.questions import LinearisedOptimumQuestion


def next_state(question: Question[Any], outcome: Any) -> State:
    match question:
        case GradientQuestion():
            return LinearisedOptimumQuestion(question.exercise, question.iteration)
        case LinearisedOptimumQuestion(iteration=iteration, program=program):
            if ray := question.subproblem_solution.ray:
                search = iteration.search_along(program.vector(ray))
            else:
                search = iteration.search_towards(program.vector(outcome))
            return DescendingQuestion(question.exercise, iteration, search)
    return descent_flow.next_state(question)


FLOW = Flow(descent_flow.first_state, next_state)
