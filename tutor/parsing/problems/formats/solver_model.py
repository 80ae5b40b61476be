"""What the other tools' formats share: bounds set one side at a time, and their numbers."""

import re
from dataclasses import replace

from tutor.model import limits
from tutor.model.errors import InputError
from tutor.model.message import say
from tutor.model.numbers import ONE, ZERO, Number
from tutor.model.problem import Bounds, Linear, Problem, Relation, Row, Sense
from tutor.parsing.algebra import exact_number
from tutor.parsing.problems.builder import ProblemBuilder
from tutor.parsing.spelling import excerpt

NUMBER = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?"
INFINITY = Number(10) ** 30  # and anything beyond it


def unsupported(feature: str) -> InputError:
    return InputError(say("fault.unsupported", feature=say(f"features.{feature}")))


def signed_number(text: str) -> Number:
    digits = text.lstrip("+-").lower().replace("d", "e")
    is_huge = re.fullmatch(r"inf(inity)?|[1-9](\.[0-9]*)?e\+?[1-3][0-9][0-9]", digits)
    if len(text) - len(digits) > 1 or not (is_huge or re.fullmatch(NUMBER, digits)):
        raise InputError(say("algebra.not-a-number", text=excerpt(text)))
    try:
        size = INFINITY if digits.startswith("inf") else exact_number(digits)
    except InputError as error:
        raise InputError(say("algebra.in", text=excerpt(text), cause=error.message)) from None
    return -size if text[0] == "-" else size


class Model:
    def __init__(self, infinity: Number = INFINITY) -> None:
        self.sense, self.objective = Sense.MIN, Linear({})
        self.bounds: dict[str, Bounds] = {}  # of every variable, in the order met
        self.integer: set[str] = set()
        self._builder, self._infinity = ProblemBuilder(), infinity

    def declare(self, name: str) -> None:
        if name not in self.bounds:
            if "`" in name or not name.isprintable():
                raise InputError(say("algebra.not-a-name", text=excerpt(name)))
            self._builder.declare([name])
            self.bounds[name] = Bounds()

    def add_row(self, row: Row) -> None:
        """A row against infinity says nothing."""
        is_void = row.rhs * (-1 if row.relation is Relation.AT_LEAST else 1) >= self._infinity
        if not is_void or row.relation is Relation.EQUAL:
            self._builder.add_row(row)

    def bound(self, name: str, relation: Relation, value: Number) -> None:
        self.declare(name)
        limit = None if abs(value) >= self._infinity else value
        if relation is not Relation.AT_MOST:
            self.bounds[name] = replace(self.bounds[name], lower=limit)
        if relation is not Relation.AT_LEAST:
            self.bounds[name] = replace(self.bounds[name], upper=limit)

    def make(self, kind: str, name: str) -> None:
        """Free, integer or binary."""
        self.declare(name)
        ranges = {"free": Bounds(None, None), "binary": Bounds(ZERO, ONE)}
        self.bounds[name] = ranges.get(kind, self.bounds[name])
        self.integer |= {name} if kind != "free" else set()

    def problem(self) -> Problem:
        """Bounds that cross make a model infeasible, which takes a row to show."""
        for name, bounds in self.bounds.items():
            if bounds.is_empty and bounds.upper is not None:
                self._builder.add_row(Row({name: ONE}, Relation.AT_MOST, bounds.upper))
                bounds = Bounds(bounds.lower, None)
            self._builder.add_bounds(name, bounds)
        return self._builder.build(self.sense, self.objective, self.integer)


def check_rows(count: int) -> None:
    if count > limits.ROWS:
        raise InputError(say("limit.rows", limit=limits.ROWS))
