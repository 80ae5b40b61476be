"""The parts of a flow that the methods of descent share.

Frank-Wolfe and the projected gradient differ only in the question that finds the direction. They
begin with `first_state`, and hand every other question to `next_state`.
"""

from typing import Any

from tutor.engine.descent import DescentIteration
from tutor.engine.quadratic import QuadraticProgram
from tutor.lessons.core.question import Question
from tutor.lessons.core.state import State
from tutor.lessons.descent.questions import (
    DescendingQuestion,
    EmptyRegionQuestion,
    GradientQuestion,
    LineSearchQuestion,
)
from tutor.lessons.descent.start import feasible_start
from tutor.lessons.descent.state import DirectionEnding, EmptyRegionEnding
from tutor.model.exercise import Exercise
from tutor.model.solution import Solution


def first_state(exercise: Exercise) -> State:
    program = QuadraticProgram(exercise.problem)
    x = feasible_start(exercise, program)
    if x is None:
        return EmptyRegionQuestion(exercise)
    return GradientQuestion(exercise, DescentIteration(program, path=(x,)))


def next_state(question: Question[Any]) -> State:
    """Return what follows the question on the empty region, on stopping, or on the step."""
    if isinstance(question, EmptyRegionQuestion):
        return EmptyRegionEnding(question.exercise)
    assert isinstance(question, DescendingQuestion | LineSearchQuestion)
    exercise, iteration, search = question.exercise, question.iteration, question.search
    if result := final_solution(question):
        return DirectionEnding(exercise, iteration, search=search, result=result)
    if isinstance(question, DescendingQuestion):
        return LineSearchQuestion(exercise, iteration, search)
    return GradientQuestion(exercise, iteration.moved_to(search.best_point, may_round=True))


def final_solution(question: DescendingQuestion | LineSearchQuestion) -> Solution | None:
    """Return the result if the method ends once this question is answered, or else None."""
    iteration, search = question.iteration, question.search
    options = question.exercise.options
    match question:
        case DescendingQuestion() if search.slope == 0:
            return iteration.stationary_solution(options)
        case DescendingQuestion() if iteration.is_at_limit(options):
            return iteration.unfinished_solution()
        case LineSearchQuestion() if search.step is None:
            return iteration.unbounded_solution(search.direction)
    return None
