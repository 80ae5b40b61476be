"""What the tasks share."""

from dataclasses import dataclass, replace
from functools import cached_property

from tutor.lessons.dialogue import Ending, tutors_ending
from tutor.lessons.simplex import opening
from tutor.lessons.simplex.ending import SimplexEnding
from tutor.model.exercise import Exercise
from tutor.model.options import Level, Method
from tutor.model.solution import Solution, Status


def solved(exercise: Exercise) -> SimplexEnding:
    """The end of the tutor's own run, by two phases where it needs a start."""
    exercise = exercise.with_options(method=Method.TWO_PHASE, level=Level.CHOOSE, max_steps=None)
    exercise = replace(exercise, problem=replace(exercise.problem, game=()))
    state = tutors_ending(opening.begin_with_artificials(exercise))
    assert isinstance(state, SimplexEnding)
    return state


def proof_for(exercise: Exercise, result: Solution) -> Solution:
    """A result that another method reached, with the certificate that a tableau gives."""
    problem, count = exercise.problem, len(exercise.problem.rows)
    if problem.criteria:
        problem = problem.as_linear()
    elif problem.quadratic and result.status is not Status.INFEASIBLE:
        return result
    proof = solved(
        exercise.with_problem(replace(problem, quadratic={})).with_given(basis=None)
    ).solution
    assert proof.status is result.status
    if result.status is Status.UNBOUNDED:
        return proof.restricted_to(exercise.problem)
    return replace(
        result,
        duals=proof.duals and proof.duals[:count],
        farkas=proof.farkas and proof.farkas[:count],
    )


@dataclass(frozen=True)
class TaskEnding(Ending):
    """The task did not solve the problem, but a program that reads the result is told it too."""

    exercise: Exercise

    shows_solution = False

    @cached_property
    def solution(self) -> Solution:
        return solved(self.exercise).solution
