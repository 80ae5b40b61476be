"""The keys of an exercise file that state its problem."""

from collections.abc import Iterable, Mapping
from contextlib import AbstractContextManager
from itertools import islice

from tutor.model import limits
from tutor.model.errors import InputError, collect_errors, errors_placed_at, suggest_correction
from tutor.model.message import ItemList, Message, say
from tutor.model.numbers import ONE, ZERO, Number
from tutor.model.problem import Bounds, Linear, Point, Problem, Relation, Row, Sense
from tutor.parsing.algebra import read_constraint, read_name, read_number
from tutor.parsing.problems.builder import ProblemBuilder, as_bounds
from tutor.parsing.problems.objective import Goal, read_goal
from tutor.parsing.problems.statements import (
    has_strict_inequality,
    read_statement,
    split_statements,
)
from tutor.parsing.problems.yaml_tree import YamlNode
from tutor.parsing.spelling import to_keyboard_text

SENSES = {"maximize": Sense.MAX, "minimize": Sense.MIN}
PROBLEM_KEYS = (*SENSES, "subject_to", "A", "b", "relations", "variables", "integer", "binary")

_NUMBER = say("expected.number")

Fields = Mapping[str, YamlNode]


def read_problem(root: YamlNode, fields: Fields, errors: list[InputError]) -> Problem:
    """Each line's fault is added to `faults`, and the last of them is raised instead."""
    before = len(errors)
    stated = [key for key in fields if key in SENSES]
    if not stated:
        raise root.error("fault.no-objective")
    if len(stated) > 1:
        raise fields[stated[1]].error("fault.two-objectives")
    goal, builder = fields[stated[0]], ProblemBuilder()
    lines = _constraint_lines(fields.get("subject_to"))
    texts = (goal, *(line for _, line in lines))

    with collect_errors(errors, goal.place):
        if isinstance(goal.value, list):
            aim = Goal(Linear(_numbered_terms(goal)))
        else:
            aim = read_goal(goal.scalar(say("expected.objective")), SENSES[stated[0]])
        builder.declare((objective := aim.linear).terms)
    if len(errors) == before:
        _add_matrix(builder, fields)
    for label, line in lines:
        with collect_errors(errors, line.place):
            written = line.scalar(say("expected.row"))
            for text in [text for _, text in split_statements(written.replace("\n", " "))] or [
                written
            ]:
                builder.add_statement(read_statement(text), label)
        if errors[before:] and (
            len(errors) >= limits.REPORTED_ERRORS or "limit." in errors[-1].message.key
        ):
            break
    if errors[before:]:
        raise errors.pop()
    for node in texts:
        with placed(node):
            builder.check_exponents(node.value if isinstance(node.value, str) else "")

    with placed(goal):
        builder.spread_generic_names(objective)
    _add_variables(builder, fields.get("variables"))
    binary = _listed_names(builder, fields.get("binary"))
    for name in binary:
        with placed(fields["binary"]):
            builder.add_bounds(name, Bounds(ZERO, ONE))
    integer = _listed_names(builder, fields.get("integer"))
    with placed(goal):
        return aim.given_to(builder.build(SENSES[stated[0]], objective, [*integer, *binary]))


def strict_rows(fields: Fields) -> list[InputError]:
    lines = (line for _, line in _constraint_lines(fields.get("subject_to")))
    strict = (
        line for line in lines if isinstance(line.value, str) and has_strict_inequality(line.value)
    )
    return [InputError(say("notice.strict"), line.place) for line in strict]


def placed(node: YamlNode) -> AbstractContextManager[None]:
    return errors_placed_at(node.place)


def _constraint_lines(node: YamlNode | None) -> list[tuple[str | None, YamlNode]]:
    if node is None or node.value is None:
        return []
    if isinstance(node.value, str):
        found = islice(split_statements(node.lines or node.value), limits.YAML_ITEMS)
        return [(None, YamlNode(text, node.place.below(k))) for k, text in found]
    lines: dict[str | int, YamlNode] = {}
    items = [node] if isinstance(node.value, dict) else node.items(say("expected.rows"))
    for item in items:
        if not isinstance(item.value, dict):
            lines[len(lines)] = item
            continue
        for label, line in item.value.items():
            if label in lines:
                raise line.error("fault.repeated-label", label=label, line=lines[label].place.line)
            lines[label] = line
    return [
        (label.strip() if isinstance(label, str) else None, line) for label, line in lines.items()
    ]


def number_at(node: YamlNode) -> Number:
    try:
        return read_number(node.scalar(_NUMBER))
    except InputError as error:
        raise error.at(node.place) from None


def _numbered_terms(node: YamlNode) -> dict[str, Number]:
    items = node.items(say("expected.numbers"))
    return {f"x{j}": number_at(item) for j, item in enumerate(items, start=1)}


def _add_matrix(builder: ProblemBuilder, fields: Fields) -> None:
    given = [fields[key] for key in ("A", "b", "relations") if key in fields]
    if not given:
        return
    if "A" not in fields or "b" not in fields:
        raise given[0].error("fault.half-a-matrix")
    rows = fields["A"].items(say("expected.matrix"))
    if len(rows) > limits.ROWS:
        raise rows[limits.ROWS].error("limit.rows", limit=limits.ROWS)
    rhs = _one_per_row(fields["b"], "b", len(rows), say("expected.numbers"))
    relations = _relations(fields.get("relations"), len(rows))
    names = builder.names
    for row, relation, value in zip(rows, relations, rhs, strict=True):
        numbers = [number_at(item) for item in row.items(say("expected.numbers"))]
        if len(numbers) != len(names):
            raise row.error("fault.row-length", found=len(numbers), wanted=len(names))
        with placed(row):
            builder.add_row(Row(dict(zip(names, numbers, strict=True)), relation, number_at(value)))


def _one_per_row(node: YamlNode, key: str, rows: int, expected: Message) -> list[YamlNode]:
    items = node.items(expected)
    if len(items) != rows:
        raise node.error("fault.one-per-row", key=key, found=len(items), wanted=rows)
    return items


def _relations(node: YamlNode | None, rows: int) -> list[Relation]:
    if node is None:
        return [Relation.AT_MOST] * rows
    expected = say("expected.relations")
    is_shared = isinstance(node.value, str)
    items = [node] * rows if is_shared else _one_per_row(node, "relations", rows, expected)
    try:
        return [Relation(to_keyboard_text(item.scalar(expected))) for item in items]
    except ValueError:
        raise node.error("fault.expected", expected=expected) from None


def _add_variables(builder: ProblemBuilder, node: YamlNode | None) -> None:
    if node is None or node.value is None:
        return
    for names, ends in node.fields(say("expected.variables")).items():
        with placed(ends):
            for name in [names] if names in builder.names else names.split(","):
                builder.add_bounds(_known_name(builder, name), _bounds(ends))


def _bounds(node: YamlNode) -> Bounds:
    expected = say("expected.bounds")
    if isinstance(node.value, list) and len(node.value) == 2:
        lower, upper = (None if end.value is None else number_at(end) for end in node.value)
        return Bounds(lower, upper)
    text = node.scalar(expected)
    try:
        constraint = read_constraint(f"x {text}")
    except InputError:
        raise node.error("fault.expected", expected=expected) from None
    found = as_bounds(constraint.chains[0], constraint.relations)
    if found is None or len(constraint.chains) > 1:
        raise node.error("fault.expected", expected=expected)
    return found[1]


def _listed_names(builder: ProblemBuilder, node: YamlNode | None) -> list[str]:
    if node is None or node.value is None:
        return []
    if isinstance(node.value, str) and node.value.casefold() in ("all", "tous", "toutes"):
        return builder.names
    if isinstance(node.value, str):
        node = YamlNode([YamlNode(name, node.place) for name in node.value.split(",")], node.place)
    expected = say("expected.names-or-all")
    with placed(node):
        return [_known_name(builder, item.scalar(expected)) for item in node.items(expected)]


def _known_name(builder: ProblemBuilder, text: str) -> str:
    names = builder.names
    name = text if text in names else read_name(text)
    if name not in names:
        raise InputError(
            say("fault.unknown-variable", name=name, cure=suggest_correction(name, names))
        )
    return name


def read_blocks(node: YamlNode, problem: Problem) -> tuple[tuple[str, ...], ...]:
    """The variables that are in none make one more."""
    expected, left, blocks = say("expected.blocks"), dict(problem.variables), []
    for block in node.items(expected):
        names = tuple(to_keyboard_text(item.scalar(expected)) for item in block.items(expected))
        if not names or any(left.pop(name, None) is None for name in names):
            raise block.error("fault.expected", expected=expected)
        blocks.append(names)
    return (*blocks, tuple(left)) if left else tuple(blocks)


def read_point(node: YamlNode, names: Iterable[str]) -> Point:
    """A list in the order of the variables, or a value for each by name."""
    order = tuple(names)
    expected = say("expected.point", names=ItemList(order))
    if isinstance(node.value, list) and len(node.value) == len(order):
        return dict(zip(order, map(number_at, node.value), strict=True))
    fields = node.fields(expected, order)
    if len(fields) != len(order):
        raise node.error("fault.expected", expected=expected)
    return {name: number_at(fields[name]) for name in order}
