"""The key `change` of an exercise file, which says what `what-if` or `ask` changes in the problem.

It has any of five keys: `cost: {x1: 5}`, `rhs: {R2: 30}`, `coefficient: {R1: {x2: 3}}`,
`row: x1 + x2 <= 9`, and `variable: {name: x3, cost: 4, column: [1, 2]}`. The first three may set
several numbers, and the last two may be lists. `constraint` is another name for `row`.
"""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from tutor.model import limits
from tutor.model.errors import InputError, errors_placed_at
from tutor.model.message import say
from tutor.model.numbers import Number
from tutor.model.problem import Bounds, Linear, Problem, Relation
from tutor.model.text import natural_order
from tutor.model.variation import ChangeKind, ProblemChange
from tutor.parsing.algebra import read_name
from tutor.parsing.problems.problem_keys import formula_in
from tutor.parsing.problems.yaml_numbers import number_at
from tutor.parsing.problems.yaml_tree import YamlFields, YamlNode
from tutor.parsing.program_text.builder import ProblemBuilder
from tutor.parsing.program_text.paper.reading import StatementReader
from tutor.parsing.program_text.paper.text import PlacedText

# The changes are made in this order, so that each may name what an earlier one has added.
_KIND_OF_KEY = {
    "variable": ChangeKind.VARIABLE,
    "row": ChangeKind.ROW,
    "constraint": ChangeKind.ROW,
    "cost": ChangeKind.COST,
    "rhs": ChangeKind.RHS,
    "coefficient": ChangeKind.COEFFICIENT,
}


def read_change(node: YamlNode, problem: Problem, notices: list[InputError]) -> ProblemChange:
    fields = _some_fields(node, _KIND_OF_KEY)
    steps: list[ProblemChange] = []
    for key, kind in _KIND_OF_KEY.items():
        if key in fields:
            with errors_placed_at(fields[key].place):
                steps += _read_steps(kind, fields[key], problem, notices)
            problem = steps[-1].problem
    if len(steps) == 1:
        return steps[0]
    return ProblemChange(ChangeKind.SEVERAL, problem, parts=tuple(steps))


def _some_fields(node: YamlNode, known: Iterable[str]) -> YamlFields:
    """Return the fields of a mapping that must have at least one."""
    expected = say("expected.change")
    fields = node.fields(expected, known)
    if not fields:
        raise node.mismatch(expected)
    return fields


def _read_steps(
    kind: ChangeKind, node: YamlNode, problem: Problem, notices: list[InputError]
) -> Iterator[ProblemChange]:
    """Yield the changes under one key. Each is made to the problem that the last one gave."""
    if kind is ChangeKind.COST:
        yield from _read_new_costs(node, problem)
    elif kind is ChangeKind.RHS:
        for i, rhs in _fields_by_row(node, problem).items():
            problem = problem.with_rhs(i, number_at(rhs))
            yield ProblemChange(kind, problem, row=i)
    elif kind is ChangeKind.COEFFICIENT:
        yield from _read_new_coefficients(node, problem)
    else:
        items = node.value if isinstance(node.value, list) else [node]
        if not 0 < len(items) <= limits.ADDED_BY_CHANGE:
            raise node.mismatch(say("expected.additions", most=limits.ADDED_BY_CHANGE))
        for item in items:
            if kind is ChangeKind.ROW:
                step = _read_new_row(item, problem, notices)
            else:
                step = _read_new_variable(item, problem)
            problem = step.problem
            yield step


def _read_new_costs(node: YamlNode, problem: Problem) -> Iterator[ProblemChange]:
    for name, cost in _some_fields(node, problem.variables).items():
        costs: dict[str, Number] = {**problem.objective.terms, name: number_at(cost)}
        problem = replace(problem, objective=replace(problem.objective, terms=costs))
        yield ProblemChange(ChangeKind.COST, problem, variable=name)


def _read_new_coefficients(node: YamlNode, problem: Problem) -> Iterator[ProblemChange]:
    for i, entries in _fields_by_row(node, problem).items():
        for name, entry in _some_fields(entries, problem.variables).items():
            rows = list(problem.rows)
            rows[i] = replace(rows[i], terms={**rows[i].terms, name: number_at(entry)})
            problem = replace(problem, rows=tuple(rows))
            yield ProblemChange(ChangeKind.COEFFICIENT, problem, variable=name, row=i)


def _fields_by_row(node: YamlNode, problem: Problem) -> dict[int, YamlNode]:
    """Return a mapping's values by the index of the row that each key names: a label, R2, b2, 2."""
    row_index = {f"b{i + 1}": i for i in range(len(problem.rows))}
    for i, row in enumerate(problem.rows):
        if row.label:
            row_index[row.label] = i
        row_index[f"R{i + 1}"] = i
        row_index[str(i + 1)] = i
    values: dict[int, YamlNode] = {}
    for name, value in _some_fields(node, row_index).items():
        if earlier := values.get(row_index[name]):
            raise value.error(say("fault.repeated-key", key=name, line=earlier.start.line))
        values[row_index[name]] = value
    return values


def _read_new_row(node: YamlNode, problem: Problem, notices: list[InputError]) -> ProblemChange:
    expected = say("expected.new-row")
    change = added_row(formula_in(node, expected, notices), problem, notices)
    if change is None:
        raise node.mismatch(expected)
    return change


def added_row(
    formula: PlacedText, problem: Problem, notices: list[InputError]
) -> ProblemChange | None:
    """Return the change that adds a formula, if it is one inequality on the problem's variables."""
    reader = StatementReader("", [formula.text], notices, declared=problem.variables)
    statement = reader.read(formula)
    if statement.constraint is None or statement.integer:
        return None
    builder = ProblemBuilder()
    # The empty label makes a row even of `x1 <= 0`.
    builder.add_constraint(statement.constraint, label="")
    rows = builder.build(problem.sense, problem.objective).rows
    if len(rows) != 1:
        return None
    row = rows[0]
    if row.relation is Relation.EQUAL or not set(row.terms) <= set(problem.variables):
        return None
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
