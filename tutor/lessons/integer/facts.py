"""What a student may truly say of a relaxation's optimum: `x1 = 3.75`, `x1 is not an integer`."""

from tutor.lessons.core.facts import Facts
from tutor.lessons.core.point_facts import coordinate_values, objective_values
from tutor.lessons.integer.names import IntegerWord
from tutor.model.numbers import fractional_part
from tutor.model.problem import Point, Problem
from tutor.model.variable import Variable


def integrality_facts(problem: Problem, point: Point) -> Facts:
    """Return the point, its value, and which of its coordinates are integers."""
    variables = [Variable(j, name) for j, name in enumerate(point)]
    whole = [x for x in variables if fractional_part(point[x.name]) == 0]
    is_integer = not problem.fractional_at(point)
    return Facts(
        [*coordinate_values(point), *objective_values(problem, problem.value(point))],
        words={IntegerWord.INTEGER: is_integer, IntegerWord.FRACTIONAL: not is_integer},
        roles={
            IntegerWord.INTEGER: whole,
            IntegerWord.FRACTIONAL: [x for x in variables if x not in whole],
        },
    )
