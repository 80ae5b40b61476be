"""New problems, fit for working by hand.

A random problem is played, and changed one number at a time for as long as that brings it no
further from the recipe. Only `Random.random` is used, which Python keeps the same everywhere, and
the effort is counted in problems, not in seconds.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from math import comb
from random import Random
from typing import TypeVar

from tutor.generating.profile import Profile, profile
from tutor.model.errors import InputError
from tutor.model.exercise import Exercise, Wording
from tutor.model.message import Message, and_list, say
from tutor.model.numbers import Number
from tutor.model.options import Method, Options
from tutor.model.problem import Bounds, Linear, Problem, Relation, Row, Sense
from tutor.model.recipe import ProblemProperty, Recipe
from tutor.model.source import Source

Item = TypeVar("Item")

LARGEST, MOST_PIVOTS = 8, 12
DENOMINATOR, NUMERATOR = 12, 150  # the largest allowed in any tableau
_EFFORT, _PATIENCE = 14_000, 120  # steps played in all; changes tried before starting afresh
_DUAL = (Method.DUAL_SIMPLEX, Method.REVISED_DUAL)
_INTEGER = (Method.GOMORY, Method.BRANCH_AND_BOUND)
_ARTIFICIAL = (Method.TWO_PHASE, Method.BIG_M, Method.REVISED)
METHODS = (Method.PRIMAL, *_ARTIFICIAL, *_DUAL, Method.SELF_DUAL, *_INTEGER)
_ENDINGS = {ProblemProperty.UNBOUNDED, ProblemProperty.INFEASIBLE, ProblemProperty.MULTIPLE_OPTIMA}
_SOURCE = Source("", "", "", "")


def settled(recipe: Recipe) -> Recipe:
    """With its method and its number of pivots, so that all its problems are equally hard."""
    wanted, method = recipe.properties, recipe.method
    needs_start = bool(wanted & {ProblemProperty.PHASE_ONE, ProblemProperty.INFEASIBLE})
    if method is Method.AUTO:
        method = Method.TWO_PHASE if needs_start else Method.PRIMAL
    if method in _ARTIFICIAL[:2] or (method is Method.REVISED and needs_start):
        wanted |= {ProblemProperty.PHASE_ONE}
    usual = min(recipe.variables, recipe.constraints) + (method is Method.GOMORY)
    pivots = usual if recipe.pivots is None else recipe.pivots
    return replace(recipe, method=method, properties=wanted, pivots=pivots)


@lru_cache(maxsize=64)
def generate(recipe: Recipe, name: str = "", effort: int = 1) -> Problem:
    """Each name gets a problem of its own. Raises a `InputError` that says what to relax."""
    recipe = settled(recipe)
    if objection := _objection(recipe):
        raise InputError(objection)
    maker = _Maker(recipe, Random(f"{recipe.seed} {name}"))
    best, closest, idle, spent = maker.fresh(), None, 0, 0
    nearest: dict[str, int] = {}
    while spent < effort * _EFFORT:
        trial = maker.changed(best) if closest is not None else best
        played = _played(trial, recipe)
        gaps = _gaps(trial, played, recipe)
        if not gaps:
            return trial
        spent += (played.steps + 3) * (1 + recipe.variables * recipe.constraints // 16)
        distance = sum(gaps.values())
        nearest = gaps if not nearest or distance < sum(nearest.values()) else nearest
        idle = 0 if closest is None or distance < closest else idle + 1
        if closest is None or distance <= closest:
            best, closest = trial, distance
        if idle > _PATIENCE:
            best, closest = maker.fresh(), None
    key = next(iter(nearest))
    cure = (
        say(f"generate.{key}")
        if key not in set(ProblemProperty)
        else say("generate.drop", name=key)
    )
    raise InputError(say("generate.not-found", cure=cure))


def _objection(recipe: Recipe) -> Message | None:
    wanted, method, n, m = recipe.properties, recipe.method, recipe.variables, recipe.constraints
    if not (0 < n <= LARGEST and 0 < m <= LARGEST and (recipe.pivots or 0) <= MOST_PIVOTS):
        return say("generate.too-large", most=LARGEST, pivots=MOST_PIVOTS)
    if len(endings := wanted & _ENDINGS) > 1:
        return say("generate.clash", properties=and_list(sorted(endings)))
    unfit = {ProblemProperty.PHASE_ONE} if method not in _ARTIFICIAL else set()
    unfit |= {ProblemProperty.INFEASIBLE} if method is Method.PRIMAL else set()
    unfit |= {ProblemProperty.UNBOUNDED} if method in _DUAL else set()
    unfit |= _ENDINGS - {ProblemProperty.INFEASIBLE} if method in _INTEGER else set()
    unfit |= {ProblemProperty.TIE} if method is Method.SELF_DUAL else set()
    if method in METHODS and (refused := sorted(wanted & unfit)):
        return say("generate.unfit", method=method, name=refused[0])
    if method not in METHODS:
        return say("generate.no-method", method=method, methods=and_list(METHODS))
    if method is Method.PRIMAL and (recipe.pivots or 0) >= comb(n + m, m):
        return say("generate.not-found", cure=say("generate.fewer-pivots"))
    return None


def _played(problem: Problem, recipe: Recipe) -> Profile:
    most = (recipe.pivots or 0) + 3 if recipe.method not in _INTEGER else 7
    return profile(
        Exercise(_SOURCE, problem, Wording(), options=Options(recipe.method, max_steps=most))
    )


def _gaps(problem: Problem, played: Profile, recipe: Recipe) -> dict[str, int]:
    """How far the problem is from each part of the recipe; what is not asked for is not wanted."""
    wanted, found, extra = (
        recipe.properties,
        played.properties,
        played.pivots - (recipe.pivots or 0),
    )
    may_stall = (
        bool(wanted & {ProblemProperty.DEGENERATE, ProblemProperty.TIE})
        or recipe.method in _INTEGER
    )
    spare = (
        found - wanted - ({ProblemProperty.DEGENERATE, ProblemProperty.TIE} if may_stall else set())
    )
    columns = [[row.terms[x] for row in problem.rows] for x in problem.variables]
    lines = [*columns, *(list(row.terms.values()) for row in problem.rows)]
    findings = played.ending.findings()
    gaps = dict.fromkeys(sorted(wanted - found), 3) | {
        "fewer-pivots": 2 * max(-extra, 0),
        "more-pivots": 2 * max(extra, 0),
        "smaller": (played.denominator > DENOMINATOR)
        + (played.denominator > 3 * DENOMINATOR)
        + (played.numerator > NUMERATOR),
        "other": len(spare)
        + 3 * (played.ending.solution.status == "limit")
        + (played.degenerate > 0 and not may_stall)
        + sum(not any(line) for line in lines)
        + (len({tuple(row.terms.values()) for row in problem.rows}) < len(problem.rows) > 3)
        + (
            recipe.method in _INTEGER and not findings.get("cuts") and findings.get("nodes", 1) == 1
        ),
    }
    return {str(key): gap for key, gap in gaps.items() if gap}


class _Maker:
    def __init__(self, recipe: Recipe, random: Random) -> None:
        self._recipe, self._random = recipe, random
        self._names = [f"x{j + 1}" for j in range(recipe.variables)]
        wanted, self._is_dual = recipe.properties, recipe.method in _DUAL
        self._entries = [0, 1, 1, 1, 2, 2, 3, -1] + [-1, -2] * (ProblemProperty.UNBOUNDED in wanted)
        self._relations = [Relation.AT_MOST]
        if self._is_dual:
            self._relations += [Relation.AT_LEAST] * 4
        elif ProblemProperty.PHASE_ONE in wanted:
            self._relations += [
                Relation.AT_MOST,
                Relation.AT_LEAST,
                Relation.AT_LEAST,
                Relation.EQUAL,
            ]
        elif recipe.method is Method.SELF_DUAL:
            self._relations += [Relation.AT_LEAST]

    def fresh(self) -> Problem:
        objective = Linear({x: self._cost() for x in self._names})
        rows = tuple(self._row() for _ in range(self._recipe.constraints))
        integer = frozenset(self._names if self._recipe.method in _INTEGER else ())
        sense = Sense.MIN if self._is_dual else Sense.MAX
        return Problem(sense, objective, rows, dict.fromkeys(self._names, Bounds()), integer)

    def changed(self, problem: Problem) -> Problem:
        x, i = self._pick(self._names), self._pick(range(len(problem.rows) + 1))
        if i == len(problem.rows):
            return replace(problem, objective=Linear({**problem.objective.terms, x: self._cost()}))
        old, new = problem.rows[i], self._row()
        entry = replace(old, terms={**old.terms, x: new.terms[x]})
        row = self._pick([entry, entry, replace(old, rhs=new.rhs), replace(new, terms=old.terms)])
        return replace(problem, rows=(*problem.rows[:i], row, *problem.rows[i + 1 :]))

    def _row(self) -> Row:
        terms = {x: Number(self._pick(self._entries)) for x in self._names}
        return Row(terms, self._pick(self._relations), Number(self._pick(range(1, 15))))

    def _cost(self) -> Number:
        return Number(self._pick(range(1, 8)))

    def _pick(self, items: Sequence[Item]) -> Item:
        return items[int(self._random.random() * len(items))]
