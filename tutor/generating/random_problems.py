"""Random problems with small whole numbers, and small random changes to them, for the generator.

Only `Random.random` is used, since Python keeps its sequence the same in every version. A student's
variant depends on the order of the draws, so that order must never change.
"""

from collections.abc import Sequence
from dataclasses import replace
from random import Random
from typing import TypeVar

from tutor.lessons.core.spec import GenerationRules
from tutor.model.numbers import Number
from tutor.model.problem import Bounds, Linear, Problem, Relation, Row
from tutor.model.recipe import ProblemProperty, Recipe

Item = TypeVar("Item")

# An item that is listed twice is twice as likely to be drawn.
_ENTRIES = (0, 1, 1, 1, 2, 2, 3, -1)
_ENTRIES_IF_UNBOUNDED = (*_ENTRIES, -1, -2)
_RELATIONS_FOR_PHASE_ONE = (
    *(Relation.AT_MOST, Relation.AT_MOST),
    *(Relation.AT_LEAST, Relation.AT_LEAST),
    Relation.EQUAL,
)
_COSTS = range(1, 8)
_RIGHT_HAND_SIDES = range(1, 15)


class RandomProblems:
    """A source of problems of a recipe's size, with rows that suit its method and properties."""

    def __init__(self, recipe: Recipe, rules: GenerationRules, random: Random) -> None:
        self._rules = rules
        self._random = random
        self._row_count = recipe.constraints
        self._names = [f"x{j + 1}" for j in range(recipe.variables)]
        is_unbounded = ProblemProperty.UNBOUNDED in recipe.properties
        self._entries = _ENTRIES_IF_UNBOUNDED if is_unbounded else _ENTRIES
        has_phase_one = ProblemProperty.PHASE_ONE in recipe.properties
        self._relations = _RELATIONS_FOR_PHASE_ONE if has_phase_one else rules.relations

    def fresh(self) -> Problem:
        """Return a problem whose numbers are all new."""
        objective = Linear({x: Number(self._draw(_COSTS)) for x in self._names})
        rows = tuple(self._row() for _ in range(self._row_count))
        variables = dict.fromkeys(self._names, Bounds())
        integer = frozenset(self._names if self._rules.is_integer else ())
        return Problem(self._rules.sense, objective, rows, variables, integer)

    def changed(self, problem: Problem) -> Problem:
        """Return the problem with a new cost or entry, or a new right-hand side and relation."""
        x = self._draw(self._names)
        i = self._draw(range(len(problem.rows) + 1))
        if i == len(problem.rows):
            costs = {**problem.objective.terms, x: Number(self._draw(_COSTS))}
            return replace(problem, objective=Linear(costs))
        old, new = problem.rows[i], self._row()
        with_entry = replace(old, terms={**old.terms, x: new.terms[x]})
        with_rhs = replace(old, rhs=new.rhs)
        with_relation_and_rhs = replace(new, terms=old.terms)
        row = self._draw([with_entry, with_entry, with_rhs, with_relation_and_rhs])
        return replace(problem, rows=(*problem.rows[:i], row, *problem.rows[i + 1 :]))

    def _row(self) -> Row:
        terms = {x: Number(self._draw(self._entries)) for x in self._names}
        return Row(terms, self._draw(self._relations), Number(self._draw(_RIGHT_HAND_SIDES)))

    def _draw(self, items: Sequence[Item]) -> Item:
        return items[int(self._random.random() * len(items))]
