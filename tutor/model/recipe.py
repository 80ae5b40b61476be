"""The description of a problem that is to be generated.

A recipe comes from the key `generate` of an exercise file, or from the command of that name.
`tutor.generating` makes a problem that fits it.
"""

from collections.abc import Callable
from enum import StrEnum

from tutor.model.frozen import frozen
from tutor.model.lesson_names import Method
from tutor.model.problem import Problem


class ProblemProperty(StrEnum):
    """Something that must hold of a generated problem, or happen when it is solved."""

    DEGENERATE = "degenerate"
    UNBOUNDED = "unbounded"
    INFEASIBLE = "infeasible"
    MULTIPLE_OPTIMA = "multiple-optima"
    PHASE_ONE = "phase-one"
    TIE = "tie"
    NO_REDUNDANT = "no-redundant"  # No constraint follows from the others.


@frozen
class Recipe:
    """The size and the properties that a problem must have. Equal recipes give equal problems."""

    method: Method = Method.AUTO
    variables: int = 2
    constraints: int = 3
    pivots: int | None = None  # how many the method must take, if that matters
    properties: frozenset[ProblemProperty] = frozenset()
    seed: int = 0


ProblemGenerator = Callable[[Recipe], Problem]
