"""A tableau met halfway, as the problem that it states and the basis that it is in."""

from tutor.model import limits
from tutor.model.message import say
from tutor.model.notation import Notation
from tutor.model.numbers import Number
from tutor.model.problem import Bounds, Linear, Problem, Relation, Row, Sense
from tutor.parsing.algebra import read_name
from tutor.parsing.problems.builder import ProblemBuilder
from tutor.parsing.problems.problem_keys import number_at, placed
from tutor.parsing.problems.yaml_tree import YamlNode


def read_tableau(node: YamlNode, notation: Notation) -> tuple[Problem, tuple[str, ...]]:
    """The cost row and its corner have the signs of the exercise's notation."""
    expected = say("expected.tableau")
    fields = node.fields(expected, ["sense", "columns", "rows", "costs"])
    if not {"columns", "rows", "costs"} <= set(fields):
        raise node.error("fault.expected", expected=expected)
    sense = Sense(fields["sense"].one_of("sense", Sense)) if "sense" in fields else Sense.MAX
    with placed(fields["columns"]):
        names = [read_name(item.scalar(expected)) for item in fields["columns"].items(expected)]
        ProblemBuilder().declare(names)
    lines = fields["rows"].fields(expected, names)
    if len(set(names)) < len(names) or not names:
        raise fields["columns"].error("fault.expected", expected=expected)
    if len(lines) > limits.ROWS:
        raise fields["rows"].error("limit.rows", limit=limits.ROWS)

    rows = []
    for basic, line in [*lines.items(), (None, fields["costs"])]:
        *entries, last = _numbers(line, len(names) + 1)
        terms = dict(zip(names, entries, strict=True))
        if unfit := [name for name in lines if terms[name] != (name == basic)]:
            raise line.error("fault.not-unit", name=unfit[0], wanted=int(unfit[0] == basic))
        rows.append(Row(terms, Relation.EQUAL, last))
    costs = rows.pop()
    cost_sign, corner_sign = notation.signs(sense is Sense.MAX)
    gains = Linear(costs.terms).times(cost_sign * sense.sign)
    objective = Linear(gains.terms, -costs.rhs * corner_sign * sense.sign)
    return Problem(sense, objective, tuple(rows), dict.fromkeys(names, Bounds())), tuple(lines)


def _numbers(node: YamlNode, count: int) -> list[Number]:
    items = node.items(say("expected.numbers"))
    if len(items) != count:
        raise node.error("fault.tableau-row", found=len(items), wanted=count)
    return [number_at(item) for item in items]
