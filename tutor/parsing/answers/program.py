"""A whole problem typed as one answer: `max 3x + 2y; x + y + s = 4; x, y, s >= 0`."""

import re
from dataclasses import dataclass, replace

from tutor.model.errors import InputError
from tutor.model.message import say
from tutor.model.numbers import ONE
from tutor.model.problem import Linear, Sense
from tutor.parsing.algebra import Constraint, bare_variable, read_objective
from tutor.parsing.problems.builder import names_meant_by
from tutor.parsing.problems.splitting import split_statements, without_line_numbers
from tutor.parsing.problems.statements import read_statement, split_objective
from tutor.parsing.spelling import is_latex, without_exponents, without_underscores

# A sign that is stuck to a name, and that no term follows.
_SUFFIXED = re.compile(r"([^\W\d]\w*)([+-])(?=\s*(?:[-+<>=≤≥,;)]|$))", re.MULTILINE)


@dataclass(frozen=True)
class TypedProblem:
    """A problem as the student wrote it, before its names are matched to the exercise's."""

    sense: Sense
    objective: Linear
    constraints: tuple[Constraint, ...]
    text: str
    integer: frozenset[str] = frozenset()
    binary: frozenset[str] = frozenset()


def read_typed_problem(text: str) -> TypedProblem:
    text = without_underscores(text) if is_latex(text) else text
    lines = without_line_numbers(
        [line for _, line in split_statements(_with_halves_named(without_exponents(text)))]
    )
    goals = [goal for line in lines if (goal := split_objective(line))]
    if len(goals) != 1:
        raise InputError(say("algebra.one-objective"))
    found = [read_statement(line) for line in lines if not split_objective(line)]
    objective = read_objective(goals[0][1])
    return TypedProblem(
        goals[0][0],
        objective,
        _spread([statement.constraint for statement in found if statement.constraint], objective),
        "; ".join(lines),
        frozenset(name for statement in found for name in statement.integer),
        frozenset(name for statement in found for name in statement.binary),
    )


def _with_halves_named(text: str) -> str:
    """x⁺, x^+ and x+ are common names for half of a free variable. The last needs its twin."""
    text = re.sub(r"(?<![ℝℤRZ])(\^\{?\+\}?|⁺)", "_p", re.sub(r"(?<![ℝR])(\^\{?-\}?|⁻)", "_m", text))
    found = {(name, sign) for name, sign in _SUFFIXED.findall(text) if name not in ("R", "ℝ")}

    def renamed(match: re.Match[str]) -> str:
        is_half = {(match[1], "+"), (match[1], "-")} <= found
        return match[1] + {"+": "_p", "-": "_m"}[match[2]] if is_half else match[0]

    return _SUFFIXED.sub(renamed, text)


def _spread(constraints: list[Constraint], objective: Linear) -> tuple[Constraint, ...]:
    """`x >= 0` and `yi >= 0` speak of x1, x2, … or of y1, y2, …, unless they are variables."""
    sides = (side for c in constraints for chain in c.chains for side in chain)
    used = {x for side in (objective, *sides) if not bare_variable(side) for x in side.terms}
    used |= set(objective.terms)
    free = {bare_variable(chain[0]) for c in constraints if not c.relations for chain in c.chains}

    def chains(chain: tuple[Linear, ...]) -> list[tuple[Linear, ...]]:
        name = bare_variable(chain[0])
        meant = names_meant_by(name, sorted(used)) if name and name not in used else []
        return [(Linear({x: ONE}), *chain[1:]) for x in meant if x not in free] or [chain]

    return tuple(
        replace(c, chains=tuple(new for chain in c.chains for new in chains(chain)))
        for c in constraints
    )
