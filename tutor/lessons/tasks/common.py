"""What the lessons that are not yet written on `core` use in place of the engine's solver."""

from dataclasses import replace

from tutor.engine.solver import with_certificate
from tutor.lessons.core.solving import solve_exercise
from tutor.lessons.simplex.state import SimplexEnding


def solved(exercise):
    result = solve_exercise(exercise.with_problem(replace(exercise.problem, game=())))
    return SimplexEnding(result.run, result.solution)


def proof_for(exercise, result):
    return with_certificate(exercise.problem, exercise.options, result)
