"""The key `tableau` of an exercise file, which starts the student in the middle of a solution.

A tableau states a problem in equations, and a basis for it.
"""

from tutor.model import limits
from tutor.model.errors import errors_placed_at
from tutor.model.message import say
from tutor.model.notation import Notation
from tutor.model.problem import Bounds, Linear, Problem, Relation, Row, Sense
from tutor.parsing.algebra import read_name
from tutor.parsing.problems.builder import ProblemBuilder
from tutor.parsing.problems.yaml_numbers import numbers_at
from tutor.parsing.problems.yaml_tree import YamlNode


def read_tableau(node: YamlNode, notation: Notation) -> tuple[Problem, tuple[str, ...]]:
    """Return a tableau's problem and basis. Its cost row has the signs of the given notation."""
    expected = say("expected.tableau")
    fields = node.fields(expected, ["sense", "columns", "rows", "costs"])
    if not {"columns", "rows", "costs"} <= set(fields):
        raise node.mismatch(expected)
    sense = Sense(fields["sense"].one_of("sense", Sense)) if "sense" in fields else Sense.MAX
    with errors_placed_at(fields["columns"].place):
        names = [read_name(item.scalar(expected)) for item in fields["columns"].items(expected)]
        ProblemBuilder().declare(names)  # refuses too many names, and x beside X
    lines = fields["rows"].fields(expected, names)
    if len(set(names)) < len(names) or not names:
        raise fields["columns"].mismatch(expected)
    if len(lines) > limits.ROWS:
        raise fields["rows"].error(say("limit.rows", limit=limits.ROWS))

    basis = tuple(lines)
    rows = tuple(_read_row(line, names, basis, basic) for basic, line in lines.items())
    cost_row = _read_row(fields["costs"], names, basis, basic=None)
    cost_sign, corner_sign = notation.signs(sense is Sense.MAX)
    costs = Linear(cost_row.terms).times(cost_sign * sense.sign)
    objective = Linear(costs.terms, -cost_row.rhs * corner_sign * sense.sign)
    return Problem(sense, objective, rows, dict.fromkeys(names, Bounds())), basis


def _read_row(node: YamlNode, names: list[str], basis: tuple[str, ...], basic: str | None) -> Row:
    """Read a row, which must have 1 under its own basic variable and 0 under the others."""
    length = len(node.items(say("expected.numbers")))
    if length != len(names) + 1:
        raise node.error(say("fault.tableau-row", found=length, wanted=len(names) + 1))
    *entries, rhs = numbers_at(node)
    terms = dict(zip(names, entries, strict=True))
    for name in basis:
        wanted = 1 if name == basic else 0
        if terms[name] != wanted:
            raise node.error(say("fault.not-unit", name=name, wanted=wanted))
    return Row(terms, Relation.EQUAL, rhs)
