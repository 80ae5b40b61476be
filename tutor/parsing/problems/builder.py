"""A problem put together line by line, which decides what is a row and what is a bound."""

import re
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise

from tutor.model import limits
from tutor.model.errors import InputError
from tutor.model.message import say
from tutor.model.numbers import ONE, ZERO
from tutor.model.problem import FREE, Bounds, Linear, Problem, Relation, Row, Sense
from tutor.model.text import natural_order
from tutor.parsing.algebra import Constraint, bare_variable
from tutor.parsing.problems.statements import Statement

# In a file, a lone y may be a variable that happens to be in no row.
_GENERIC = re.compile(r"(?i).{2,}|x")
_order = lru_cache(maxsize=2048)(natural_order)


class ProblemBuilder:
    def __init__(self) -> None:
        self._names: dict[str, str] = {}  # under their lower-case spelling
        self._rows: list[Row] = []
        self._bounds: dict[str, Bounds] = {}
        self._integer: set[str] = set()
        self._used: set[str] = set()  # in a row

    @property
    def names(self) -> list[str]:
        return sorted(self._names.values(), key=_order)

    def declare(self, names: Iterable[str]) -> None:
        for name in names:
            known = self._names.setdefault(name.casefold(), name)
            if known != name:
                raise InputError(say("fault.two-cases", first=known, second=name))
        if len(self._names) > limits.VARIABLES:
            raise InputError(say("limit.variables", limit=limits.VARIABLES))

    def add_row(self, row: Row) -> None:
        self.declare(row.terms)
        self._used.update(row.terms)
        self._rows.append(row)
        if len(self._rows) > limits.ROWS:
            raise InputError(say("limit.rows", limit=limits.ROWS))

    def add_bounds(self, name: str, bounds: Bounds) -> None:
        """The first bound replaces the default, and later ones narrow it."""
        self.declare([name])
        self._bounds[name] = both = self._bounds.get(name, FREE).intersect(bounds)
        if both.is_empty:
            raise InputError(
                say("fault.crossed-bounds", name=name, lower=both.lower, upper=both.upper)
            )

    def add_constraint(self, constraint: Constraint, label: str | None = None) -> None:
        relations = constraint.relations
        if len(relations) > 1 and (len(relations) > 2 or len({*relations, Relation.EQUAL}) != 2):
            raise InputError(say("fault.chain"))
        for sides in constraint.chains:
            found = as_bounds(sides, relations)
            if found and label is None and _replaces_default(found[1]):
                self.add_bounds(*found)
            elif not relations:
                raise InputError(say("fault.labelled-free", label=label))
            else:
                for row in _rows(sides, relations):
                    self.add_row(replace(row, label=label))

    def add_statement(self, statement: Statement, label: str | None = None) -> None:
        if statement.constraint:
            self.add_constraint(statement.constraint, label or statement.label)
        self.declare(statement.integer)
        self._integer.update(statement.integer, statement.binary)
        for name in statement.binary:
            self.add_bounds(name, Bounds(ZERO, ONE))

    def spread_generic_names(self, objective: Linear) -> None:
        """`xi >= 0` speaks of x1, x2, … where there is no variable xi; `all integer`, of all."""
        for generic in [x for x in self.names if x not in self._used and x not in objective.terms]:
            meant = names_meant_by(generic, self.names) if _GENERIC.fullmatch(generic) else []
            for name in meant:
                if generic in self._bounds:
                    self.add_bounds(name, self._bounds[generic])
                self._integer |= {name} if generic in self._integer else set()
            if meant:
                del self._names[generic.casefold()]
                self._integer.discard(generic)

    def check_exponents(self, text: str) -> None:
        """Refuse 2e1 where it could as well be twice the variable e1."""
        for match in re.finditer(r"(?<![\w.])([0-9.]+)([eE][0-9]+|[eE](?=[+-][0-9]))", text):
            if match[2] in self._names.values():
                raise InputError(say("fault.exponent", factor=match[1], name=match[2]))

    def build(self, sense: Sense, objective: Linear, integer: Iterable[str] = ()) -> Problem:
        if not self._names:
            raise InputError(say("fault.no-variables"))
        variables = {name: self._bounds.get(name, Bounds()) for name in self.names}
        return Problem(
            sense, objective, tuple(self._rows), variables, frozenset({*integer, *self._integer})
        )


def names_meant_by(generic: str, names: Iterable[str]) -> list[str]:
    """x, xi and x_j stand for x1, x2', …; `all` for every name, as xi does without an x1."""
    stem = re.fullmatch(r"(?i)all|tou(?:te)?s|([^\W\d_])(?:_?[ijk])?", generic)
    pattern = rf"{stem[1]}_?[0-9]+(?:'*|_[pm])" if stem and stem[1] else ".*"
    others = [x for x in names if stem and x != generic]
    numbered = [x for x in others if re.fullmatch(pattern, x)]
    return numbered or others * bool(re.fullmatch(r"x_?[ij]", generic))


def as_bounds(
    sides: tuple[Linear, ...], relations: tuple[Relation, ...]
) -> tuple[str, Bounds] | None:
    """What a chain says of one bare variable, if it says nothing else."""
    unknowns = [side for side in sides if side.terms]
    name = bare_variable(unknowns[0]) if len(unknowns) == 1 else None
    if name is None or Relation.EQUAL in relations or (len(sides) == 3 and not sides[1].terms):
        return None
    bounds = FREE
    for row in _rows(sides, relations, variables_left=True):
        is_upper = row.relation is Relation.AT_MOST
        bounds = bounds.intersect(Bounds(None, row.rhs) if is_upper else Bounds(row.rhs, None))
    return name, bounds


def _replaces_default(bounds: Bounds) -> bool:
    """`x <= 1000` and `x >= 3` are rows, which leave x ≥ 0 as it is."""
    if bounds.lower is None:
        return bounds.upper is None or bounds.upper == 0
    return bounds.upper is not None or bounds.lower <= 0


def _rows(
    sides: tuple[Linear, ...], relations: tuple[Relation, ...], variables_left: bool = False
) -> list[Row]:
    """A row for each relation. `1 <= x + y <= 4` gives `x + y >= 1` and `x + y <= 4`."""
    turn = variables_left or len(relations) > 1
    return [
        Row.comparing(right, relation.flipped, left)
        if turn and not left.terms
        else Row.comparing(left, relation, right)
        for (left, right), relation in zip(pairwise(sides), relations, strict=True)
    ]
