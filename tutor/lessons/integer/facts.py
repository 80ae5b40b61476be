"""What a student may truly say of a relaxation's optimum: `x1 = 3.75`, `x1 is not an integer`."""

from tutor.lessons.core.facts import Facts, values_of
from tutor.lessons.core.point_facts import coordinate_values, objective_values
from tutor.lessons.integer.names import IntegerQuantity, IntegerWord
from tutor.model.numbers import fractional_part
from tutor.model.problem import Point, Problem
from tutor.model.variable import Variable


def integrality_facts(problem: Problem, point: Point) -> Facts:
    """Return the point, its value, and which of its coordinates are integers."""
    variables = [Variable(j, name) for j, name in enumerate(point)]
    parts = {x: fractional_part(point[x.name]) for x in variables}
    whole = [x for x in variables if parts[x] == 0]
    is_integer = not problem.fractional_at(point)
    return Facts(
        [
            *coordinate_values(point),
            *objective_values(problem, problem.value(point)),
            *values_of(parts, IntegerQuantity.FRACTIONAL_PART),
        ],
        words={IntegerWord.INTEGER: is_integer, IntegerWord.FRACTIONAL: not is_integer},
        roles={
            IntegerWord.INTEGER: whole,
            IntegerWord.FRACTIONAL: [x for x in variables if x not in whole],
        },
        series=[(IntegerQuantity.FRACTIONAL_PART, {x: f for x, f in parts.items() if f})],
    )
