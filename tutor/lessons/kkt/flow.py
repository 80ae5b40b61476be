"""The order of the questions in the task `kkt`.

For each point: is it feasible, the active constraints, the gradient, the multipliers, their signs,
a basis Z, the reduced Hessian, and the conclusion. An infeasible point is left at once, and one
that fails the first-order conditions goes straight to the conclusion.
"""

from dataclasses import replace
from typing import Any

from tutor.engine.active_set import last_iteration
from tutor.engine.kkt import KKTTest
from tutor.engine.quadratic import QuadraticProgram
from tutor.lessons.core.flow import Flow
from tutor.lessons.core.question import Question
from tutor.lessons.core.state import State
from tutor.lessons.descent.start import feasible_start
from tutor.lessons.descent.state import EmptyRegionEnding
from tutor.lessons.kkt.questions.first_order import (
    KKTActiveQuestion,
    KKTFeasibleQuestion,
    KKTGradientQuestion,
    KKTMultipliersQuestion,
    MultiplierSignsQuestion,
)
from tutor.lessons.kkt.questions.second_order import (
    KKTConclusionQuestion,
    NullSpaceQuestion,
    ReducedHessianQuestion,
)
from tutor.lessons.kkt.state import KKTEnding, KKTState, KKTWork
from tutor.model.exercise import Exercise
from tutor.model.solution import Solution


def first_state(exercise: Exercise) -> State:
    """Open on the exercise's points, or else where the active-set method ends, or at the origin."""
    program = QuadraticProgram(exercise.problem)
    solution = _active_set_solution(exercise, program)
    points = exercise.given.points or [solution.values or {}]
    tests = tuple(KKTTest(program, program.vector(point)) for point in points)
    return KKTFeasibleQuestion(KKTWork(tests, solution))


def next_state(question: Question[Any], outcome: Any) -> State:
    assert isinstance(question, KKTState)
    work, test = question.work, question.test
    match question:
        case KKTFeasibleQuestion(is_true=True):
            return KKTActiveQuestion(work)
        case KKTActiveQuestion():
            return KKTGradientQuestion(work)
        case KKTGradientQuestion():
            return KKTMultipliersQuestion(work)
        case KKTMultipliersQuestion() if test.multipliers is None:
            return KKTConclusionQuestion(work)
        case KKTMultipliersQuestion() if not test.active:
            return NullSpaceQuestion(work)
        case KKTMultipliersQuestion():
            multipliers = question.by_constraint(outcome)
            return MultiplierSignsQuestion(replace(work, multipliers=multipliers))
        case MultiplierSignsQuestion(is_true=True):
            return NullSpaceQuestion(work)
        case NullSpaceQuestion():
            return ReducedHessianQuestion(replace(work, tangent_basis=question.as_vectors(outcome)))
        case MultiplierSignsQuestion() | ReducedHessianQuestion():
            return KKTConclusionQuestion(work)
    if work.index + 1 < len(work.tests):
        return KKTFeasibleQuestion(KKTWork(work.tests, work.solution, work.index + 1))
    return KKTEnding(work)


def _active_set_solution(exercise: Exercise, program: QuadraticProgram) -> Solution:
    """Solve the problem from the usual start, whatever points and limit the exercise gives."""
    start = feasible_start(exercise.with_given(points=()), program)
    if start is None:
        return EmptyRegionEnding(exercise).solution
    options = replace(exercise.options, max_steps=None)
    return last_iteration(program, start, options).final_solution(options)


FLOW = Flow(first_state, next_state)
