"""What a generated problem must be like."""

from dataclasses import dataclass
from enum import StrEnum

from tutor.model.options import Method


class ProblemProperty(StrEnum):
    DEGENERATE = "degenerate"
    UNBOUNDED = "unbounded"
    INFEASIBLE = "infeasible"
    MULTIPLE_OPTIMA = "multiple-optima"
    PHASE_ONE = "phase-one"
    TIE = "tie"


@dataclass(frozen=True)
class Recipe:
    method: Method = Method.AUTO
    variables: int = 2
    constraints: int = 3
    pivots: int | None = None
    properties: frozenset[ProblemProperty] = frozenset()
    seed: int = 0
