"""The parts of a flow that both integer methods use to play a relaxation by the simplex method."""

from dataclasses import replace
from typing import Any

from tutor.engine.relaxation import with_upper_bounds_as_rows
from tutor.engine.solver import suits_dual_simplex
from tutor.lessons.core.lesson import Lesson
from tutor.lessons.core.names import Word
from tutor.lessons.core.nesting import NestedQuestion
from tutor.lessons.core.solving import starting_system
from tutor.lessons.core.state import State
from tutor.lessons.integer.questions import UnboundedRelaxationQuestion
from tutor.lessons.integer.state import IntegerEnding
from tutor.lessons.simplex import flow as simplex_flow
from tutor.lessons.simplex.state import SimplexEnding, TableauState
from tutor.model.exercise import Exercise
from tutor.model.lesson_names import Method
from tutor.model.options import Level, Reoptimize
from tutor.model.problem import Problem
from tutor.model.solution import Solution, Status


def begin_relaxation(exercise: Exercise, problem: Problem) -> State:
    """Return the first simplex question on the relaxation of `problem`."""
    relaxed = replace(exercise, problem=with_upper_bounds_as_rows(problem))
    method = _method_for(relaxed)
    # The exercise's limit on steps counts cuts or nodes, and not pivots.
    relaxed = relaxed.with_options(method=method, max_steps=None)
    if method is Method.PRIMAL:
        return simplex_flow.begin_primal(relaxed)
    if method is Method.DUAL_SIMPLEX:
        return simplex_flow.begin_dual(relaxed)
    return simplex_flow.begin_with_artificials(relaxed)


def _method_for(relaxed: Exercise) -> Method:
    """Return the method that a course would choose, or big M if the exercise reoptimises by it."""
    start = starting_system(relaxed)
    options = relaxed.options
    # A student who is exploring may start from the author's basis, even if it is not feasible.
    explores = options.level is Level.EXPLORE and start.is_given and all(start.natural_basis)
    if explores or not start.rows_without_start:
        return Method.PRIMAL
    if options.reoptimize is Reoptimize.BIG_M:
        return Method.BIG_M
    return Method.DUAL_SIMPLEX if suits_dual_simplex(start, options) else Method.TWO_PHASE


def next_simplex_state(exercise: Exercise, question: NestedQuestion, outcome: Any) -> State:
    """Return the simplex state after an answer. After "skip", the tutor finishes the run."""
    if outcome is not Word.SKIP:
        return simplex_flow.next_state(question.inner, outcome)
    lesson = Lesson(simplex_flow.PRIMAL_FLOW, exercise).at_level(Level.CHOOSE)
    return lesson.tutors_ending(lesson.adapt(question.inner))


def after_relaxation_without_optimum(exercise: Exercise, ending: SimplexEnding) -> State:
    """Return what follows a first relaxation that is unbounded, infeasible or unfinished."""
    if ending.solution.status is Status.UNBOUNDED:
        return UnboundedRelaxationQuestion(ending.run, exercise, ending.solution)
    result = Solution(ending.solution.status)
    return IntegerEnding(exercise, TableauState(ending.run), result, tuple(ending.pivots))


def after_unbounded_relaxation(question: UnboundedRelaxationQuestion, result: Solution) -> State:
    run = question.run
    return IntegerEnding(question.exercise, TableauState(run), result, tuple(run.pivots))
