"""The order of the questions in the reduced-gradient method.

Each iteration asks for the gradient, the reduced gradient, the direction, whether to go on, and
the step. If the step takes a basic variable to its bound, it asks which variable replaces it.
"""

from typing import Any

from tutor.engine.quadratic import QuadraticProgram
from tutor.engine.reduced_gradient import ReducedGradientIteration, plan_at, with_first_basis
from tutor.lessons.core.flow import Flow
from tutor.lessons.core.given_start import given_support
from tutor.lessons.core.question import Question
from tutor.lessons.core.state import State
from tutor.lessons.descent import flow as descent_flow
from tutor.lessons.descent.questions import EmptyRegionQuestion
from tutor.lessons.descent.start import feasible_start
from tutor.lessons.reduced_gradient.questions import (
    FullGradientQuestion,
    ReducedDescendingQuestion,
    ReducedDirectionQuestion,
    ReducedGradientQuestion,
    ReducedLineSearchQuestion,
    RepartitionQuestion,
)
from tutor.lessons.reduced_gradient.state import ReducedGradientEnding, ReducedGradientState
from tutor.model.exercise import Exercise


def first_state(exercise: Exercise) -> State:
    program = QuadraticProgram(exercise.problem)
    x = feasible_start(exercise, program)
    if x is None:
        return EmptyRegionQuestion(exercise)
    plan = plan_at(program, x)
    plan = with_first_basis(plan, given_support(exercise, plan))
    iteration = ReducedGradientIteration(program, (x,), plan, exercise.options.direction)
    return FullGradientQuestion(exercise, iteration)


def next_state(question: Question[Any], outcome: Any) -> State:
    if not isinstance(question, ReducedGradientState):
        return descent_flow.next_state(question)
    exercise, iteration = question.exercise, question.iteration
    if isinstance(question, ReducedDescendingQuestion | ReducedLineSearchQuestion):
        result = descent_flow.final_solution(question)
        if result is not None:
            return ReducedGradientEnding(exercise, iteration, result)
    match question:
        case FullGradientQuestion():
            return ReducedGradientQuestion(exercise, iteration)
        case ReducedGradientQuestion():
            return ReducedDirectionQuestion(exercise, iteration)
        case ReducedDirectionQuestion():
            return ReducedDescendingQuestion(exercise, iteration, iteration.line_search)
        case ReducedDescendingQuestion():
            return ReducedLineSearchQuestion(exercise, iteration, iteration.line_search)
        case ReducedLineSearchQuestion() if iteration.leaving is None:
            return FullGradientQuestion(exercise, iteration.after_step)
        case ReducedLineSearchQuestion():
            return RepartitionQuestion(exercise, iteration)
    assert isinstance(question, RepartitionQuestion)
    return FullGradientQuestion(exercise, iteration.after_exchange(outcome))


FLOW = Flow(first_state, next_state)
