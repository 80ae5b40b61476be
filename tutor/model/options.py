"""How an exercise is played."""

from dataclasses import dataclass
from enum import StrEnum

from tutor.model import limits


class Method(StrEnum):
    AUTO = "auto"
    PRIMAL = "primal"
    TWO_PHASE = "two-phase"
    BIG_M = "big-m"


class Task(StrEnum):
    SOLVE = "solve"


class Rule(StrEnum):
    """Which improving column enters."""

    ANY = "any"
    DANTZIG = "dantzig"
    BLAND = "bland"
    GREATEST_IMPROVEMENT = "greatest-improvement"
    STEEPEST_EDGE = "steepest-edge"


class Ties(StrEnum):
    """Which row leaves when several have the smallest ratio."""

    ANY = "any"
    TOP_ROW = "top-row"
    LOWEST_INDEX = "lowest-index"
    LARGEST_PIVOT = "largest-pivot"
    LEXICOGRAPHIC = "lexicographic"


class Level(StrEnum):
    """How much of the work is the student's."""

    CHOOSE = "choose"


@dataclass(frozen=True)
class Options:
    method: Method = Method.AUTO
    task: Task = Task.SOLVE
    rule: Rule = Rule.ANY
    ties: Ties = Ties.ANY
    level: Level = Level.CHOOSE
    max_steps: int = limits.PIVOTS


# The options that an exercise file and the command line both set, by name.
CHOICES: dict[str, type[StrEnum]] = {
    "method": Method,
    "task": Task,
    "rule": Rule,
    "ties": Ties,
    "level": Level,
}
