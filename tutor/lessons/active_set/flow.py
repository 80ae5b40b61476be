"""The order of the questions in the active-set method.

Each iteration asks for the gradient and the step p. If p ≠ 0, it asks which constraint blocks the
step. If p = 0, it asks for the multipliers, and then which constraint is dropped.
"""

from typing import Any

from tutor.engine.active_set import ActiveSetIteration
from tutor.engine.quadratic import QuadraticProgram
from tutor.lessons.active_set.questions import (
    ActiveSetGradientQuestion,
    AddedConstraintQuestion,
    DroppedConstraintQuestion,
    WorkingMultipliersQuestion,
    WorkingStepQuestion,
)
from tutor.lessons.active_set.state import ActiveSetEnding, ActiveSetState
from tutor.lessons.core.flow import Flow
from tutor.lessons.core.question import Question
from tutor.lessons.core.state import State
from tutor.lessons.descent import flow as descent_flow
from tutor.lessons.descent.questions import EmptyRegionQuestion
from tutor.lessons.descent.start import feasible_start
from tutor.model.exercise import Exercise
from tutor.model.variable import Variable


def first_state(exercise: Exercise) -> State:
    program = QuadraticProgram(exercise.problem)
    x = feasible_start(exercise, program)
    if x is None:
        return EmptyRegionQuestion(exercise)
    return ActiveSetGradientQuestion(exercise, ActiveSetIteration.first(program, x))


def next_state(question: Question[Any], outcome: Any) -> State:
    if not isinstance(question, ActiveSetState):
        return descent_flow.next_state(question)
    exercise, iteration = question.exercise, question.iteration
    match question:
        case ActiveSetGradientQuestion() if not iteration.must_give_up(exercise.options):
            return WorkingStepQuestion(exercise, iteration)
        case WorkingStepQuestion() if iteration.is_at_minimum:
            return WorkingMultipliersQuestion(exercise, iteration)
        case WorkingStepQuestion():
            return AddedConstraintQuestion(exercise, iteration)
        case AddedConstraintQuestion() if iteration.step is not None:
            added = outcome.column if isinstance(outcome, Variable) else None
            return ActiveSetGradientQuestion(exercise, iteration.after_step(added))
        case WorkingMultipliersQuestion():
            return DroppedConstraintQuestion(exercise, iteration)
        case DroppedConstraintQuestion() if isinstance(outcome, Variable):
            return ActiveSetGradientQuestion(exercise, iteration.after_dropping(outcome.column))
    return ActiveSetEnding(exercise, iteration, iteration.final_solution(exercise.options))


FLOW = Flow(first_state, next_state)
