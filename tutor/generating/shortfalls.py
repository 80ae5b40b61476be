"""How far a trial problem is from a recipe, which the generator brings down to zero."""

from collections import Counter
from dataclasses import replace
from enum import Enum, auto
from typing import TypeAlias

from tutor.engine.region import Region
from tutor.generating.profile import LARGEST_DENOMINATOR, Profile, profile
from tutor.lessons.core.spec import GenerationRules
from tutor.model.exercise import Exercise, Wording
from tutor.model.message import Message, say
from tutor.model.options import Options
from tutor.model.problem import Problem
from tutor.model.recipe import ProblemProperty, Recipe
from tutor.model.solution import Status
from tutor.model.source import Source

LARGEST_NUMERATOR = 150  # No tableau of a generated problem has a larger one.

_MISSING_PROPERTY_WEIGHT = 3
_PIVOT_WEIGHT = 2
_UNFINISHED_WEIGHT = 3
_SPARE_PIVOTS = 3  # A trial is stopped this many pivots past the recipe's.
_MOST_CUTS_OR_NODES = 7
_STALLING = frozenset([ProblemProperty.DEGENERATE, ProblemProperty.TIE])


class Shortfall(Enum):
    """A way in which a problem misses a recipe, other than by lacking a property."""

    TOO_FEW_PIVOTS = auto()
    TOO_MANY_PIVOTS = auto()
    LARGE_NUMBERS = auto()
    ODDITY = auto()  # It has a property that was not asked for, or an empty or repeated row.


# Each shortfall, or missing property, has a weight above zero.
Shortfalls: TypeAlias = Counter[Shortfall | ProblemProperty]


def measure_shortfalls(
    problem: Problem, recipe: Recipe, rules: GenerationRules
) -> tuple[Shortfalls, int]:
    """Play the problem, and return its shortfalls with the number of steps that were played."""
    pivots = recipe.pivots or 0
    most_steps = _MOST_CUTS_OR_NODES if rules.is_integer else pivots + _SPARE_PIVOTS
    options = Options(recipe.method, max_steps=most_steps)
    played = profile(Exercise(Source("", "", "", ""), problem, Wording(), options))

    shortfalls: Shortfalls = Counter()
    for missing in sorted(recipe.properties - played.properties):
        if missing is not ProblemProperty.NO_REDUNDANT:
            shortfalls[missing] = _MISSING_PROPERTY_WEIGHT
        elif redundant := _count_redundant_rows(problem):
            shortfalls[missing] = _MISSING_PROPERTY_WEIGHT * redundant
    if played.pivots < pivots:
        shortfalls[Shortfall.TOO_FEW_PIVOTS] = _PIVOT_WEIGHT * (pivots - played.pivots)
    if played.pivots > pivots:
        shortfalls[Shortfall.TOO_MANY_PIVOTS] = _PIVOT_WEIGHT * (played.pivots - pivots)
    if played.denominator > LARGEST_DENOMINATOR:
        is_far_too_large = played.denominator > 3 * LARGEST_DENOMINATOR
        shortfalls[Shortfall.LARGE_NUMBERS] += 2 if is_far_too_large else 1
    if played.numerator > LARGEST_NUMERATOR:
        shortfalls[Shortfall.LARGE_NUMBERS] += 1
    if oddities := _count_odd_results(played, recipe, rules) + _count_odd_lines(problem):
        shortfalls[Shortfall.ODDITY] = oddities
    return shortfalls, played.steps


def _count_odd_results(played: Profile, recipe: Recipe, rules: GenerationRules) -> int:
    """Count what happened in play that the recipe did not ask for."""
    unwanted = played.properties - recipe.properties
    may_stall = rules.is_integer or bool(recipe.properties & _STALLING)
    count = len(unwanted - _STALLING) if may_stall else len(unwanted)
    if played.degenerate and not may_stall:
        count += 1
    if played.ending.solution.status is Status.LIMIT:
        count += _UNFINISHED_WEIGHT
    findings = played.ending.findings()
    if rules.is_integer and not findings.get("cuts") and findings.get("nodes", 1) == 1:
        count += 1  # The relaxation's optimum was an integer point already.
    return count


def _count_odd_lines(problem: Problem) -> int:
    """Count the rows and columns of zeros, and one more if a larger problem repeats a row."""
    rows = [tuple(row.terms.values()) for row in problem.rows]
    columns = zip(*rows, strict=True)
    count = len([line for line in (*rows, *columns) if not any(line)])
    if len(rows) > 3 and len(set(rows)) < len(rows):
        count += 1
    return count


def _count_redundant_rows(problem: Problem) -> int:
    """Count the rows that follow from the other rows and the signs of the variables."""
    count = 0
    for i, row in enumerate(problem.rows):
        others = (*problem.rows[:i], *problem.rows[i + 1 :])
        if Region(replace(problem, rows=others)).implies(row):
            count += 1
    return count


def advice_for(shortfall: Shortfall | ProblemProperty) -> Message:
    """Say how to relax a recipe that the search kept missing in this way."""
    match shortfall:
        case Shortfall.TOO_FEW_PIVOTS:
            return say("generate.fewer-pivots")
        case Shortfall.TOO_MANY_PIVOTS:
            return say("generate.more-pivots")
        case Shortfall.LARGE_NUMBERS:
            return say("generate.smaller")
        case Shortfall.ODDITY:
            return say("generate.other")
    return say("generate.drop", name=shortfall)
