"""Going between a `Problem` and a typed program, for the task in which a student writes a model."""

from collections.abc import Iterable

from tutor.model.numbers import ONE, ZERO
from tutor.model.problem import Bounds, Problem
from tutor.parsing.answers.program import TypedProblem, read_typed_problem
from tutor.parsing.problems.builder import ProblemBuilder
from tutor.parsing.problems.writing import problem_lines


def as_typed(problem: Problem) -> TypedProblem:
    """Return the problem as a student would type it on one line."""
    return read_typed_problem("; ".join(problem_lines(problem)))


def as_problem(typed: TypedProblem, names: Iterable[str]) -> Problem:
    """Return the problem that was typed, with these variables first. May raise `InputError`."""
    builder = ProblemBuilder()
    builder.declare([*names, *typed.objective.terms, *typed.integer])
    for constraint in typed.constraints:
        builder.add_constraint(constraint)
    for name in typed.binary:
        builder.add_bounds(name, Bounds(ZERO, ONE))
    return builder.build(typed.sense, typed.objective, typed.integer | typed.binary)
