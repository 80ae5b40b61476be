"""The keys of an exercise file that state a problem by its objective and constraints.

The constraints are lines under `subject_to`, or the matrix `A` with `b` and `relations`. The keys
`variables`, `integer` and `binary` give bounds and kinds. `exercise_keys.py` calls `read_problem`.
"""

from itertools import islice
from typing import NamedTuple

from tutor.messages.problem_words import ProblemWord, all_forms
from tutor.model import limits
from tutor.model.errors import InputError, collect_errors, errors_placed_at, suggest_correction
from tutor.model.message import Message, say
from tutor.model.numbers import ONE, ZERO
from tutor.model.problem import Bounds, Linear, Problem, Relation, Row, Sense
from tutor.parsing.algebra import read_constraint, read_name
from tutor.parsing.problems.builder import ProblemBuilder, as_bounds
from tutor.parsing.problems.objective import StatedObjective, read_stated_objective
from tutor.parsing.problems.splitting import split_statements
from tutor.parsing.problems.statements import has_strict_inequality, read_statement
from tutor.parsing.problems.yaml_numbers import number_at, numbers_at
from tutor.parsing.problems.yaml_tree import YamlFields, YamlNode
from tutor.parsing.spelling import to_keyboard_text

_SENSES = {"maximize": Sense.MAX, "minimize": Sense.MIN}
PROBLEM_KEYS = (*_SENSES, "subject_to", "A", "b", "relations", "variables", "integer", "binary")


class _ConstraintLine(NamedTuple):
    """One item of `subject_to`, with its label if it was written as `label: constraint`."""

    label: str | None
    node: YamlNode


def read_problem(root: YamlNode, fields: YamlFields, errors: list[InputError]) -> Problem:
    """Read the problem that the fields of the document `root` state.

    If several lines are wrong, the last error is raised and the others are added to `errors`.
    """
    sense, objective_node = _find_objective(root, fields)
    lines = _constraint_lines(fields.get("subject_to"))
    builder = ProblemBuilder()

    errors_before = len(errors)
    with collect_errors(errors, objective_node.place):
        objective = _read_objective(objective_node, sense)
        builder.declare(objective.linear.terms)
    if len(errors) == errors_before:
        _add_matrix(builder, fields)
    for line in lines:
        with collect_errors(errors, line.node.place):
            _add_line(builder, line)
        has_failed = len(errors) > errors_before
        if has_failed and (len(errors) >= limits.REPORTED_ERRORS or errors[-1].is_limit):
            break
    if len(errors) > errors_before:
        raise errors.pop()

    for node in [objective_node, *(line.node for line in lines)]:
        if isinstance(node.value, str):
            with errors_placed_at(node.place):
                builder.check_exponents(node.value)
    with errors_placed_at(objective_node.place):
        builder.expand_generic_names(objective.linear)
    _add_bounds(builder, fields.get("variables"))
    binary = _listed_names(builder, fields.get("binary"))
    for name in binary:
        with errors_placed_at(fields["binary"].place):
            builder.add_bounds(name, Bounds(ZERO, ONE))
    integer = _listed_names(builder, fields.get("integer"))
    with errors_placed_at(objective_node.place):
        problem = builder.build(sense, objective.linear, [*integer, *binary])
        return objective.add_nonlinear_part(problem)


def strict_inequality_notices(fields: YamlFields) -> list[InputError]:
    """Return a notice for each constraint whose < or > is read as <= or >=."""
    return [
        node.error(say("notice.strict"))
        for _, node in _constraint_lines(fields.get("subject_to"))
        if isinstance(node.value, str) and has_strict_inequality(node.value)
    ]


def _find_objective(root: YamlNode, fields: YamlFields) -> tuple[Sense, YamlNode]:
    keys = [key for key in fields if key in _SENSES]
    if not keys:
        raise root.error(say("fault.no-objective"))
    if len(keys) > 1:
        raise fields[keys[1]].error(say("fault.two-objectives"))
    return _SENSES[keys[0]], fields[keys[0]]


def _read_objective(node: YamlNode, sense: Sense) -> StatedObjective:
    """Read an expression, or the list of the costs of x1, x2, …."""
    if isinstance(node.value, list):
        costs = {f"x{j}": cost for j, cost in enumerate(numbers_at(node), start=1)}
        return StatedObjective(Linear(costs))
    return read_stated_objective(node.scalar(say("expected.objective")), sense)


def _constraint_lines(node: YamlNode | None) -> list[_ConstraintLine]:
    """Return the lines of `subject_to`, which may be a text, a list or a mapping of labels."""
    if node is None or node.value is None:
        return []
    if isinstance(node.value, str):
        statements = islice(split_statements(node.raw_text or node.value), limits.YAML_ITEMS)
        return [
            _ConstraintLine(None, YamlNode(text, node.place.below(offset)))
            for offset, text in statements
        ]
    lines = []
    labelled: dict[str, YamlNode] = {}
    items = [node] if isinstance(node.value, dict) else node.items(say("expected.rows"))
    for item in items:
        if not isinstance(item.value, dict):
            lines.append(_ConstraintLine(None, item))
            continue
        for label, constraint in item.value.items():
            if label in labelled:
                first_line = labelled[label].place.line
                raise constraint.error(say("fault.repeated-label", label=label, line=first_line))
            labelled[label] = constraint
            lines.append(_ConstraintLine(label.strip(), constraint))
    return lines


def _add_line(builder: ProblemBuilder, line: _ConstraintLine) -> None:
    written = line.node.scalar(say("expected.row"))
    statements = [text for _, text in split_statements(written.replace("\n", " "))]
    # A line with no statement in it is read as it stands, to get the error that says why.
    for text in statements or [written]:
        builder.add_statement(read_statement(text), line.label)


def _add_matrix(builder: ProblemBuilder, fields: YamlFields) -> None:
    """Add the rows that `A`, `b` and `relations` state, over the variables of the objective."""
    given = [fields[key] for key in ("A", "b", "relations") if key in fields]
    if not given:
        return
    if "A" not in fields or "b" not in fields:
        raise given[0].error(say("fault.half-a-matrix"))
    rows = fields["A"].items(say("expected.matrix"))
    if len(rows) > limits.ROWS:
        raise rows[limits.ROWS].error(say("limit.rows", limit=limits.ROWS))
    right_sides = _one_per_row(fields["b"], "b", len(rows), say("expected.numbers"))
    relations = _relations(fields.get("relations"), len(rows))
    names = builder.names
    for row, relation, rhs in zip(rows, relations, right_sides, strict=True):
        numbers = numbers_at(row)
        if len(numbers) != len(names):
            raise row.error(say("fault.row-length", found=len(numbers), wanted=len(names)))
        with errors_placed_at(row.place):
            builder.add_row(Row(dict(zip(names, numbers, strict=True)), relation, number_at(rhs)))


def _one_per_row(node: YamlNode, key: str, row_count: int, expected: Message) -> list[YamlNode]:
    """Return the items of a list that must have one for each row of `A`."""
    items = node.items(expected)
    if len(items) != row_count:
        raise node.error(say("fault.one-per-row", key=key, found=len(items), wanted=row_count))
    return items


def _relations(node: YamlNode | None, row_count: int) -> list[Relation]:
    """Return each row's relation. One may be given for all, and the default is <=."""
    if node is None:
        return [Relation.AT_MOST] * row_count
    expected = say("expected.relations")
    if isinstance(node.value, str):
        items = [node] * row_count
    else:
        items = _one_per_row(node, "relations", row_count, expected)
    try:
        return [Relation(to_keyboard_text(item.scalar(expected))) for item in items]
    except ValueError:
        raise node.mismatch(expected) from None


def _add_bounds(builder: ProblemBuilder, node: YamlNode | None) -> None:
    """Add the bounds under `variables`, where a key is one name or several with commas."""
    if node is None or node.value is None:
        return
    for key, bounds in node.fields(say("expected.variables")).items():
        names = [key] if key in builder.names else key.split(",")
        with errors_placed_at(bounds.place):
            for name in names:
                builder.add_bounds(_known_name(builder, name), _read_bounds(bounds))


def _read_bounds(node: YamlNode) -> Bounds:
    """Read `[lower, upper]`, or the end of a constraint such as `>= 2` or `free`."""
    expected = say("expected.bounds")
    if isinstance(node.value, list) and len(node.value) == 2:
        lower, upper = (None if end.value is None else number_at(end) for end in node.value)
        return Bounds(lower, upper)
    text = node.scalar(expected)
    try:
        constraint = read_constraint(f"x {text}")
    except InputError:
        raise node.mismatch(expected) from None
    found = as_bounds(constraint.chains[0], constraint.relations)
    if found is None or len(constraint.chains) > 1:
        raise node.mismatch(expected)
    _, bounds = found
    return bounds


def _listed_names(builder: ProblemBuilder, node: YamlNode | None) -> list[str]:
    """Read the value of `integer` or `binary`: a list, names with commas, or `all`."""
    if node is None or node.value is None:
        return []
    if isinstance(node.value, str) and node.value.casefold() in all_forms(ProblemWord.ALL):
        return builder.names
    expected = say("expected.names-or-all")
    with errors_placed_at(node.place):
        if isinstance(node.value, str):
            return [_known_name(builder, text) for text in node.value.split(",")]
        return [_known_name(builder, item.scalar(expected)) for item in node.items(expected)]


def _known_name(builder: ProblemBuilder, text: str) -> str:
    """Read a name, which must be that of one of the problem's variables."""
    names = builder.names
    name = text if text in names else read_name(text)
    if name not in names:
        cure = suggest_correction(name, names)
        raise InputError(say("fault.unknown-variable", name=name, cure=cure))
    return name
