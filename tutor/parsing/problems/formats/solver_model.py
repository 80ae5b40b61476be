"""A problem in the making, under the conventions that solvers' files and spreadsheets share.

In those formats a bound sets one side of a variable and leaves the other alone, and a huge number
means infinity. Their readers fill a `SolverModel`, which then builds the `Problem`.
"""

import re
from dataclasses import replace
from enum import Enum, StrEnum, auto

from tutor.model.errors import InputError
from tutor.model.message import say
from tutor.model.numbers import ONE, ZERO, Number
from tutor.model.problem import FREE, Bounds, Linear, Problem, Relation, Row, Sense
from tutor.parsing.algebra import exact_number
from tutor.parsing.problems.builder import ProblemBuilder
from tutor.parsing.spelling import excerpt

NUMBER_PATTERN = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?"
INFINITY = Number(10) ** 30  # this and every larger number


class VariableDomain(Enum):
    """What a file can declare a variable to be."""

    FREE = auto()
    INTEGER = auto()
    BINARY = auto()


class UnsupportedFeature(StrEnum):
    """Something that solvers' files can hold, and that the tutor has no method for."""

    SOS = "sos"
    SEMI_CONTINUOUS = "semi-continuous"
    QUADRATIC = "quadratic"
    INDICATOR = "indicator"


def unsupported_error(feature: UnsupportedFeature) -> InputError:
    return InputError(say("fault.unsupported", feature=say(f"features.{feature}")))


def is_unsupported(error: InputError) -> bool:
    """Return whether the error is about a feature that the tutor lacks, and not about syntax."""
    return error.message.key == "fault.unsupported"


def read_signed_number(text: str) -> Number:
    """Read a number as solvers write it: `-1.5e3`, Fortran's `1.5D3`, or `Inf`."""
    digits = text.lstrip("+-").lower().replace("d", "e")
    is_infinite = digits in ("inf", "infinity")
    has_several_signs = len(text) - len(digits) > 1
    if has_several_signs or not (is_infinite or re.fullmatch(NUMBER_PATTERN, digits)):
        raise InputError(say("algebra.not-a-number", text=excerpt(text)))
    try:
        size = INFINITY if is_infinite else exact_number(digits)
    except InputError as error:
        raise InputError(say("algebra.in", text=excerpt(text), cause=error.message)) from None
    return -size if text[0] == "-" else size


class SolverModel:
    """The objective, rows and bounds that a reader has found so far."""

    def __init__(self, infinity: Number = INFINITY) -> None:
        self.sense = Sense.MIN
        self.objective = Linear({})
        self.bounds: dict[str, Bounds] = {}  # of every variable, in the order of the file
        self.integer: set[str] = set()
        self._builder = ProblemBuilder()
        self._infinity = infinity

    def declare(self, name: str) -> None:
        """Add a variable with the bound x ≥ 0, unless it is known already."""
        if name not in self.bounds:
            if "`" in name or not name.isprintable():
                raise InputError(say("algebra.not-a-name", text=excerpt(name)))
            self._builder.declare([name])
            self.bounds[name] = Bounds()

    def add_row(self, row: Row) -> None:
        """Add a row, unless it is `<= infinity` or `>= -infinity` and so says nothing."""
        if row.relation is Relation.AT_MOST and row.rhs >= self._infinity:
            return
        if row.relation is Relation.AT_LEAST and row.rhs <= -self._infinity:
            return
        self._builder.add_row(row)

    def set_bound(self, name: str, relation: Relation, value: Number) -> None:
        """Replace one side of a variable's bounds, or both for `=`. Infinity removes the bound."""
        self.declare(name)
        bound = None if abs(value) >= self._infinity else value
        if relation is not Relation.AT_MOST:
            self.bounds[name] = replace(self.bounds[name], lower=bound)
        if relation is not Relation.AT_LEAST:
            self.bounds[name] = replace(self.bounds[name], upper=bound)

    def set_domain(self, name: str, domain: VariableDomain) -> None:
        """Make a variable free, integer or binary. Free and binary replace its bounds."""
        self.declare(name)
        if domain is VariableDomain.FREE:
            self.bounds[name] = FREE
            return
        self.integer.add(name)
        if domain is VariableDomain.BINARY:
            self.bounds[name] = Bounds(ZERO, ONE)

    def build(self) -> Problem:
        for name, bounds in self.bounds.items():
            # Crossed bounds are no error here: the model is infeasible, and a row shows that.
            if bounds.is_empty and bounds.upper is not None:
                self._builder.add_row(Row({name: ONE}, Relation.AT_MOST, bounds.upper))
                bounds = Bounds(bounds.lower, None)
            self._builder.add_bounds(name, bounds)
        return self._builder.build(self.sense, self.objective, self.integer)
