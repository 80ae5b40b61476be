"""The key `change` of an exercise file, which says what a what-if task changes in the problem.

It has exactly one of four keys: `cost: {x1: 5}`, `rhs: {R2: 30}`, `row: x1 + x2 <= 9`, or
`variable: {name: x3, cost: 4, column: [1, 2]}`.
"""

from collections.abc import Iterable
from dataclasses import replace

from tutor.model.errors import InputError, errors_placed_at
from tutor.model.message import say
from tutor.model.numbers import Number
from tutor.model.problem import Bounds, Linear, Problem, Relation
from tutor.model.text import natural_order
from tutor.model.variation import ChangeKind, ProblemChange
from tutor.parsing.algebra import read_name
from tutor.parsing.problems.builder import ProblemBuilder
from tutor.parsing.problems.paper.reading import StatementReader
from tutor.parsing.problems.problem_keys import formula_in
from tutor.parsing.problems.yaml_numbers import number_at
from tutor.parsing.problems.yaml_tree import YamlNode


def read_change(node: YamlNode, problem: Problem, notices: list[InputError]) -> ProblemChange:
    key, value = _only_field(node, [kind.value for kind in ChangeKind])
    readers = {
        ChangeKind.COST: _read_new_cost,
        ChangeKind.RHS: _read_new_rhs,
        ChangeKind.VARIABLE: _read_new_variable,
    }
    with errors_placed_at(value.place):
        if key == ChangeKind.ROW:
            return _read_new_row(value, problem, notices)
        return readers[ChangeKind(key)](value, problem)


def _only_field(node: YamlNode, known: Iterable[str]) -> tuple[str, YamlNode]:
    """Return the key and the value of a mapping that must have exactly one."""
    expected = say("expected.change")
    fields = node.fields(expected, known)
    if len(fields) != 1:
        raise node.mismatch(expected)
    return next(iter(fields.items()))


def _read_new_cost(node: YamlNode, problem: Problem) -> ProblemChange:
    name, cost = _only_field(node, problem.variables)
    costs: dict[str, Number] = {**problem.objective.terms, name: number_at(cost)}
    objective = replace(problem.objective, terms=costs)
    return ProblemChange(ChangeKind.COST, replace(problem, objective=objective), variable=name)


def _read_new_rhs(node: YamlNode, problem: Problem) -> ProblemChange:
    """Read a right-hand side, for a row that is named by its label, as R2, or as 2."""
    row_index: dict[str, int] = {}
    for i, row in enumerate(problem.rows):
        if row.label:
            row_index[row.label] = i
        row_index[f"R{i + 1}"] = i
        row_index[str(i + 1)] = i
    name, rhs = _only_field(node, row_index)
    i = row_index[name]
    return ProblemChange(ChangeKind.RHS, problem.with_rhs(i, number_at(rhs)), row=i)


def _read_new_row(node: YamlNode, problem: Problem, notices: list[InputError]) -> ProblemChange:
    """Read one inequality on the problem's own variables."""
    expected = say("expected.new-row")
    formula = formula_in(node, expected, notices)
    reader = StatementReader("", [formula.text], notices, declared=problem.variables)
    statement = reader.read(formula)
    if statement.constraint is None or statement.integer:
        raise node.mismatch(expected)
    builder = ProblemBuilder()
    # The empty label makes a row even of `x1 <= 0`.
    builder.add_constraint(statement.constraint, label="")
    rows = builder.build(problem.sense, problem.objective).rows
    if len(rows) != 1:
        raise node.mismatch(expected)
    row = rows[0]
    if row.relation is Relation.EQUAL or not set(row.terms) <= set(problem.variables):
        raise node.mismatch(expected)
    return ProblemChange(ChangeKind.ROW, problem.with_rows(row), row=len(problem.rows))


def _read_new_variable(node: YamlNode, problem: Problem) -> ProblemChange:
    expected = say("expected.new-variable", count=len(problem.rows))
    fields = node.fields(expected, ["name", "cost", "column"])
    if len(fields) != 3:
        raise node.mismatch(expected)
    column = fields["column"].items(expected)
    name = read_name(fields["name"].scalar(expected))
    is_taken = name.casefold() in map(str.casefold, problem.variables)
    if is_taken or len(column) != len(problem.rows):
        raise node.mismatch(expected)
    rows = tuple(
        replace(row, terms={**row.terms, name: number_at(entry)})
        for row, entry in zip(problem.rows, column, strict=True)
    )
    objective = Linear.sum([problem.objective, Linear({name: number_at(fields["cost"])})])
    bounds = {**problem.variables, name: Bounds()}
    variables = {x: bounds[x] for x in sorted(bounds, key=natural_order)}
    changed = Problem(problem.sense, objective, rows, variables)
    return ProblemChange(ChangeKind.VARIABLE, changed, variable=name)
