"""The feasible point that a method of descent starts from."""

from tutor.engine.quadratic import QuadraticProgram
from tutor.engine.region import Region
from tutor.lessons.core.given_start import first_point
from tutor.model.exercise import Exercise
from tutor.model.vectors import Vector


def feasible_start(exercise: Exercise, program: QuadraticProgram) -> Vector | None:
    """Return the exercise's point, or else a corner of the bounds, or else any feasible point.

    Return None if no point is feasible.
    """
    problem = exercise.problem
    point = first_point(exercise, problem)
    if not problem.violated_at(point):
        return program.vector(point)
    feasible_point = Region(problem).any_point
    return None if feasible_point is None else program.vector(feasible_point)
