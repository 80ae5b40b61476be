"""A whole problem typed as one answer: `max 3x + 2y; x + y + s = 4; x, y, s >= 0`."""

import re
from dataclasses import dataclass

from tutor.model.fault import Fault
from tutor.model.message import say
from tutor.model.problem import Linear, Sense
from tutor.reading.algebra import Constraint, read_constraint, read_name, read_objective
from tutor.reading.spelling import as_typed
from tutor.reading.values import with_points

_OBJECTIVE = re.compile(
    r"(max|min)(?:imi[sz]er?|imum)?(?![^\W\d])\s*:?(.*)", re.IGNORECASE | re.DOTALL
)
_KIND = re.compile(r"(.+?)\s+(?:(integers?|enti[eè]re?s?)|(binary|binaires?))", re.IGNORECASE)
_LEAD = re.compile(r"^(s\.\s?[tc]\.?|subject to|sous contraintes)\s*:?", re.IGNORECASE)


@dataclass(frozen=True)
class TypedProblem:
    sense: Sense
    objective: Linear
    constraints: tuple[Constraint, ...]
    text: str
    integer: frozenset[str] = frozenset()
    binary: frozenset[str] = frozenset()


def read_typed_problem(text: str) -> TypedProblem:
    lines = [_LEAD.sub("", line.strip()).strip() for line in as_typed(text).split(";")]
    lines = [_halves_named(line) for line in lines if line]
    goals = [match for line in lines if (match := _OBJECTIVE.fullmatch(line))]
    if len(goals) != 1:
        raise Fault(say("algebra.one-objective"))
    objective = read_objective(with_points(re.sub(r"^\s*-\s*\w+\s*=", "", goals[0][2])))
    kinds = [match for line in lines if (match := _KIND.fullmatch(line))]
    integer, binary = (
        frozenset(read_name(x) for kind in kinds if kind[k] for x in kind[1].split(","))
        for k in (2, 3)
    )
    others = (line for line in lines if line != goals[0][0] and not _KIND.fullmatch(line))
    constraints = tuple(
        read_constraint(re.sub(r"(?<!\w)([0-9]+),(?=[0-9])", r"\1.", line)) for line in others
    )
    sense = Sense(goals[0][1].lower())
    return TypedProblem(sense, objective, constraints, "; ".join(lines), integer, binary)


def _halves_named(line: str) -> str:
    """x⁺ and x^+ are common names for the halves of a free variable."""
    line = re.sub(r"\s*(∈|\bin\b|\bdans\b)\s*[ℝR]$", " free", line)
    return re.sub(r"\^-|⁻", "_m", re.sub(r"\^\+|⁺", "_p", line))
