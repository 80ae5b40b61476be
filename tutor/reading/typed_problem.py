"""A whole problem typed as one answer: `max 3x + 2y; x + y + s = 4; x, y, s >= 0`."""

import re
from dataclasses import dataclass

from tutor.model.fault import Fault
from tutor.model.message import say
from tutor.model.problem import Linear, Sense
from tutor.reading.algebra import Constraint, read_objective
from tutor.reading.lines import read_statement, split_goal, statements
from tutor.reading.spelling import is_latex, without_underscores


@dataclass(frozen=True)
class TypedProblem:
    sense: Sense
    objective: Linear
    constraints: tuple[Constraint, ...]
    text: str
    integer: frozenset[str] = frozenset()
    binary: frozenset[str] = frozenset()


def read_typed_problem(text: str) -> TypedProblem:
    text = without_underscores(text) if is_latex(text) else text
    # x⁺ and x^+ are common names for the halves of a free variable.
    text = re.sub(r"(?<![ℝℤRZ])(\^\{?\+\}?|⁺)", "_p", re.sub(r"\^\{?-\}?|⁻", "_m", text))
    lines = [line for _, line in statements(text)]
    goals = [goal for line in lines if (goal := split_goal(line))]
    if len(goals) != 1:
        raise Fault(say("algebra.one-objective"))
    found = [read_statement(line) for line in lines if not split_goal(line)]
    return TypedProblem(
        goals[0][0],
        read_objective(goals[0][1]),
        tuple(statement.constraint for statement in found if statement.constraint),
        "; ".join(lines),
        frozenset(name for statement in found for name in statement.integer),
        frozenset(name for statement in found for name in statement.binary),
    )
