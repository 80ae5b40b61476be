"""A problem as text that reads back as the same problem."""

import json
import re

from tutor.model.plain_text import spell_sum, written_name
from tutor.model.problem import FREE, Bounds, Linear, Problem, Row


def spell_linear(expression: Linear, zeros: tuple[str, ...] = ()) -> str:
    """`zeros` are written although they count for nothing, so that no variable is lost."""
    text = spell_sum([*((a, x) for x, a in expression.terms.items()), (expression.constant, "")])
    return " + ".join([text, *(f"0 {written_name(x)}" for x in zeros)]).removeprefix("0 + ")


def spell_objective(problem: Problem, zeros: tuple[str, ...] = ()) -> str:
    if problem.criteria:
        worst = "min" if problem.sense == "max" else "max"
        return f"{worst}({'; '.join(spell_linear(c, zeros) for c in problem.criteria)})"
    products = (
        f"({a}) {written_name(x)} {written_name(y)}" for (x, y), a in problem.quadratic.items()
    )
    return " + ".join([*products, spell_linear(problem.objective, zeros)])


def spell_row(row: Row) -> str:
    left = spell_linear(Linear(row.terms))
    return f"{left} {row.relation} {row.rhs}"


def spell_bounds(name: str, bounds: Bounds) -> str:
    if bounds == FREE:
        return f"{name} free"
    if bounds.lower is None or bounds.upper is None:
        is_lower = bounds.upper is None
        return f"{name} >= {bounds.lower}" if is_lower else f"{name} <= {bounds.upper}"
    return f"{bounds.lower} <= {name} <= {bounds.upper}"


def problem_lines(problem: Problem) -> list[str]:
    """As a student would type it."""
    lines = [f"{problem.sense} {spell_linear(problem.objective)}"]
    lines += [_as_row(row) for row in problem.rows]
    for x, bounds in problem.variables.items():
        name = written_name(x)
        lines += [f"{name} free"] * (bounds.lower is None and bool(bounds.upper))
        lines.append(spell_bounds(name, bounds))
    whole = [written_name(name) for name in problem.variables if name in problem.integer]
    return lines + [", ".join(whole) + " integer"] * bool(whole)


def problem_yaml(problem: Problem) -> str:
    every = [
        *(c.terms for c in (problem.objective, *problem.criteria)),
        *(row.terms for row in problem.rows),
    ]
    used = {x for terms in every for x, a in terms.items() if a}
    objective = spell_objective(problem, tuple(x for x in problem.variables if x not in used))
    lines = [f"{problem.sense}imize: {_item(objective)}", *["subject_to:"] * bool(problem.rows)]
    labels: set[str] = set()
    for row in problem.rows:
        is_labelled = row.label and row.label not in labels
        labels.add(row.label or "")
        lines.append(
            f"  - {yaml_scalar(row.label or '')}: {_item(spell_row(row))}"
            if is_labelled
            else f"  - {_item(_as_row(row))}"
        )
    if bounded := {x: b for x, b in problem.variables.items() if b != Bounds()}:
        lines.append("variables:")
        for name, bounds in bounded.items():
            ends = ", ".join("null" if e is None else str(e) for e in (bounds.lower, bounds.upper))
            lines.append(f"  {yaml_scalar(name)}: {'free' if bounds == FREE else f'[{ends}]'}")
    if whole := [yaml_scalar(name) for name in problem.variables if name in problem.integer]:
        lines.append(f"integer: [{', '.join(whole)}]")
    return "\n".join(lines) + "\n"


def yaml_scalar(text: str) -> str:
    """As a YAML scalar, in quotes unless it is plainly safe without."""
    is_plain = re.fullmatch(r"[^\W_][\w./' -]*(?<! )", text) and text.casefold() != "null"
    escaped = json.dumps(text, ensure_ascii=False)
    printable = (c if c.isprintable() else f"\\U{ord(c):08x}" for c in escaped)
    return text if is_plain else "".join(printable)


def _as_row(row: Row) -> str:
    """A bare `x <= 0` would be read as a bound, so it is moved across: `0 <= -x`."""
    is_bare = [a for a in row.terms.values() if a] == [1] and row.relation != "="
    if is_bare and (row.rhs == 0 or (row.rhs < 0 and row.relation == ">=")):
        return f"{-row.rhs} {row.relation} {spell_linear(Linear(row.terms).times(-1))}"
    return spell_row(row)


def _item(text: str) -> str:
    """YAML gives a backtick, and some of what a name may hold, meanings of their own."""
    return yaml_scalar(text) if "`" in text else text
