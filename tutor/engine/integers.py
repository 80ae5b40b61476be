"""What integrality says of bounds, rows and objectives, and a search for integer witnesses."""

from collections import deque
from dataclasses import replace

from tutor.engine.region import Region
from tutor.engine.relaxation import Relaxation, with_upper_bounds_as_rows
from tutor.model.numbers import ONE, ZERO, Number, common_denominator, common_divisor, floor
from tutor.model.problem import Bounds, Linear, Point, Problem, Relation, Row, Sense
from tutor.model.variable import NameGenerator

_MOST_NODES = 1500


class SearchLimitReached(Exception):
    """The search grew too long to settle the matter."""


def has_only_integer_variables(problem: Problem, expression: Linear | Row) -> bool:
    return all(x in problem.integer for x, a in expression.terms.items() if a)


def integer_slack_multiplier(problem: Problem, row: Row) -> Number:
    """What a row must be multiplied by for its slack to be an integer, where it can be one."""
    is_fit = has_only_integer_variables(problem, row) and row.relation is not Relation.EQUAL
    return common_denominator([*row.terms.values(), row.rhs]) if is_fit else ONE


def with_integer_data(problem: Problem) -> Problem:
    """The same integer points. A fractional bound would make a shifted variable fractional."""

    def inwards(bounds: Bounds) -> Bounds:
        lower, upper = bounds.lower, bounds.upper
        return Bounds(lower and -floor(-lower), upper and floor(upper))

    variables = {x: inwards(b) if x in problem.integer else b for x, b in problem.variables.items()}
    rows = tuple(row.times(integer_slack_multiplier(problem, row)) for row in problem.rows)
    return replace(problem, rows=rows, variables=variables)


def objective_step(problem: Problem) -> Number:
    """The least by which the objective can differ between two solutions; 0 if it is continuous."""
    z = problem.objective
    return common_divisor(z.terms.values()) if has_only_integer_variables(problem, z) else ZERO


def rounded_point(problem: Problem, point: Point, down: bool = False) -> Point:
    nudge = ZERO if down else Number(1, 2)
    return {x: floor(v + nudge) if x in problem.integer else v for x, v in point.items()}


def branching_rows(x: str, value: Number) -> tuple[Row, Row]:
    below = floor(value)
    return Row({x: ONE}, Relation.AT_MOST, below), Row({x: ONE}, Relation.AT_LEAST, below + 1)


def integer_point(problem: Problem) -> Point | None:
    """Any one. Raises `SearchLimitReached`."""
    return _search(problem, Linear({}, ONE))


def integer_point_violating(problem: Problem, row: Row) -> Point | None:
    """One that a ≤ row forbids. Raises `SearchLimitReached`."""
    # The margin is capped, so that the search has an optimum even in an unbounded region.
    margin = NameGenerator(problem.variables).fresh("margin")
    beyond = Row({**row.terms, margin: -ONE}, Relation.AT_LEAST, row.rhs)
    variables = {**problem.variables, margin: Bounds(ZERO, ONE)}
    point = _search(replace(problem.with_rows(beyond), variables=variables), Linear({margin: ONE}))
    return point and {x: point[x] for x in problem.variables}


def _search(problem: Problem, aim: Linear) -> Point | None:
    """Breadth first, for an integer point where `aim`, which is bounded, is positive."""
    rows = tuple(replace(half, slack=None) for row in problem.rows for half in _tight(problem, row))
    region = Region(
        with_upper_bounds_as_rows(replace(problem, sense=Sense.MAX, objective=aim, rows=rows))
    )
    queue = deque([Relaxation.at_optimum(region.form, region.tableau)] if region.tableau else [])
    for count in range(_MOST_NODES):
        if not queue:
            return None
        node = queue.popleft().reoptimised()
        if node is None or node.score <= 0:
            continue
        if not (fractional := problem.fractional_at(node.point)):
            return node.point
        for row in branching_rows(*next(iter(fractional.items()))):
            queue.append(node.branched(replace(row, slack=f"#{count}")))
    raise SearchLimitReached


def _tight(problem: Problem, row: Row) -> list[Row]:
    """2x − 2y = 1 has no integer point, which branching alone would never show."""
    step = common_divisor(row.terms.values())
    if not step or not has_only_integer_variables(problem, row):
        return [row]
    at_most = replace(row, relation=Relation.AT_MOST, rhs=floor(row.rhs / step) * step)
    at_least = replace(row, relation=Relation.AT_LEAST, rhs=-floor(-row.rhs / step) * step)
    return [half for half in (at_most, at_least) if half.relation is not row.relation.flipped]
