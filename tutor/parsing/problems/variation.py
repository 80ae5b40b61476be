"""The keys `parameter`, `change` and `game`."""

import re
from dataclasses import replace

from tutor.model import limits
from tutor.model.errors import InputError
from tutor.model.message import say
from tutor.model.numbers import ONE, ZERO
from tutor.model.problem import FREE, Bounds, Linear, Problem, Relation, Row, Sense
from tutor.model.text import natural_order
from tutor.model.variation import ChangeKind, Parameter, ProblemChange
from tutor.parsing.algebra import read_constraint, read_name
from tutor.parsing.problems.builder import ProblemBuilder
from tutor.parsing.problems.problem_keys import Fields, number_at, placed, read_problem
from tutor.parsing.problems.yaml_tree import YamlNode
from tutor.parsing.spelling import to_keyboard_text

_TOKEN = re.compile(r"[0-9.]+(?:[eE][+-]?[0-9]+)?|[^\W\d]\w*'*")
_MAY_VARY = ("maximize", "minimize", "subject_to", "b", "A")


def read_parametric(
    root: YamlNode, fields: Fields, errors: list[InputError]
) -> tuple[Problem, Parameter]:
    """The problem is read at three values of the parameter, which also shows that it is linear."""
    node, expected = fields["parameter"], say("expected.parameter")
    parts = node.fields(expected, ["name", "from", "to"])
    with placed(node):
        name = read_name(parts["name"].scalar(expected)) if "name" in parts else "t"
    ends = [number_at(parts[k]) if k in parts and parts[k].value else None for k in ("from", "to")]
    if Bounds(*ends).is_empty:
        raise node.error("fault.crossed-bounds", name=name, lower=ends[0], upper=ends[1])
    zero, one, two = (
        read_problem(
            root,
            {k: _at(v, name, value, k) if k in _MAY_VARY else v for k, v in fields.items()},
            errors,
        )
        for value in (0, 1, 2)
    )
    if not zero.is_linear:
        raise node.error("fault.parameter", name=name)
    rhs = tuple(b.rhs - a.rhs for a, b in zip(zero.rows, one.rows, strict=True))
    parameter = Parameter(name, Bounds(*ends), one.objective.minus(zero.objective), rhs)
    varies_costs = any(parameter.costs.terms.values()) or parameter.costs.constant
    if (parameter.applied(zero, ONE), parameter.applied(zero, 2 * ONE)) != (one, two) or bool(
        varies_costs
    ) == any(rhs):
        raise node.error("fault.parameter", name=name)
    return zero, parameter


def _at(node: YamlNode, name: str, value: int, key: str = "") -> YamlNode:
    if isinstance(node.value, dict):
        return replace(node, value={k: _at(v, name, value) for k, v in node.value.items()})
    if isinstance(node.value, list):
        items = [_at(item, name, value) for item in node.value]
        if key == "subject_to":
            # A line with the parameter is a row, whatever it looks like at one value.
            pairs = enumerate(zip(node.value, items, strict=True))
            items = [
                replace(b, value={" " * (k + 1): b})
                if isinstance(a.value, str) and _holds(a.value, name)
                else b
                for k, (a, b) in pairs
            ]
        return replace(node, value=items)
    if node.value is None:
        return node
    return replace(
        node,
        value=_TOKEN.sub(
            lambda m: f"({value})" if m[0] == name else m[0], to_keyboard_text(node.value)
        ),
    )


def _holds(text: str, name: str) -> bool:
    return name in _TOKEN.findall(to_keyboard_text(text))


def read_alteration(node: YamlNode, problem: Problem) -> ProblemChange:
    expected = say("expected.change")
    fields = node.fields(expected, ["cost", "rhs", "row", "variable"])
    if len(fields) != 1:
        raise node.error("fault.expected", expected=expected)
    ((kind, value),) = fields.items()
    with placed(value):
        if kind == "row":
            return _new_row(value, problem)
        if kind == "variable":
            return _new_variable(value, problem)
    rows = {
        key: i
        for i, row in enumerate(problem.rows)
        for key in (row.label, f"R{i + 1}", str(i + 1))
        if key
    }
    targets = value.fields(expected, problem.variables if kind == "cost" else rows)
    if len(targets) != 1:
        raise value.error("fault.expected", expected=expected)
    ((key, number),) = targets.items()
    if kind == "cost":
        objective = replace(
            problem.objective, terms={**problem.objective.terms, key: number_at(number)}
        )
        return ProblemChange(ChangeKind.COST, replace(problem, objective=objective), variable=key)
    return ProblemChange(
        ChangeKind.RHS, problem.with_rhs(rows[key], number_at(number)), row=rows[key]
    )


def _new_row(node: YamlNode, problem: Problem) -> ProblemChange:
    builder, expected = ProblemBuilder(), say("expected.new-row")
    builder.add_constraint(read_constraint(node.scalar(expected)), label="")
    rows = builder.build(problem.sense, problem.objective).rows
    if (
        len(rows) != 1
        or rows[0].relation is Relation.EQUAL
        or set(rows[0].terms) - set(problem.variables)
    ):
        raise InputError(say("fault.expected", expected=expected))
    return ProblemChange(
        ChangeKind.ROW, replace(problem, rows=(*problem.rows, *rows)), row=len(problem.rows)
    )


def _new_variable(node: YamlNode, problem: Problem) -> ProblemChange:
    expected = say("expected.new-variable", count=len(problem.rows))
    fields = node.fields(expected, ["name", "cost", "column"])
    column = fields["column"].items(expected) if len(fields) == 3 else None
    name = read_name(fields["name"].scalar(expected)) if column is not None else ""
    if (
        column is None
        or len(column) != len(problem.rows)
        or name.casefold() in map(str.casefold, problem.variables)
    ):
        raise InputError(say("fault.expected", expected=expected))
    pairs = zip(problem.rows, map(number_at, column), strict=True)
    rows = tuple(replace(row, terms={**row.terms, name: a}) for row, a in pairs)
    objective = Linear.sum([problem.objective, Linear({name: number_at(fields["cost"])})])
    variables = sorted(
        {**problem.variables, name: Bounds()}.items(), key=lambda v: natural_order(v[0])
    )
    return ProblemChange(
        ChangeKind.VARIABLE, Problem(problem.sense, objective, rows, dict(variables)), name
    )


def read_game(node: YamlNode) -> Problem:
    """The row player's program: the most that a mix of rows can be sure of, whatever the column."""
    expected = say("expected.game")
    wins = tuple(tuple(map(number_at, row.items(expected))) for row in node.items(expected))
    if len({len(row) for row in wins}) != 1 or not wins[0]:
        raise node.error("fault.expected", expected=expected)
    if len(wins[0]) >= limits.ROWS:
        raise node.error("limit.rows", limit=limits.ROWS)
    if len(wins) >= limits.VARIABLES:
        raise node.error("limit.variables", limit=limits.VARIABLES)
    mix = [f"p{i + 1}" for i in range(len(wins))]
    rows = [
        Row({**{p: -a for p, a in zip(mix, column, strict=True)}, "v": ONE}, Relation.AT_MOST, ZERO)
        for column in zip(*wins, strict=True)
    ]
    rows.append(Row(dict.fromkeys(mix, ONE), Relation.EQUAL, ONE))
    variables = dict.fromkeys(mix, Bounds()) | {"v": FREE}
    return Problem(Sense.MAX, Linear({"v": ONE}), tuple(rows), variables, game=wins)
