"""A linear program, as its author wrote it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum

from tutor.model.numbers import ONE, ZERO, Number
from tutor.model.variable import NameGenerator

Point = Mapping[str, Number]


class Sense(StrEnum):
    MAX = "max"
    MIN = "min"

    @property
    def sign(self) -> Number:
        """The factor that turns this objective into one to maximise."""
        return ONE if self is Sense.MAX else -ONE


class Relation(StrEnum):
    AT_MOST = "<="
    AT_LEAST = ">="
    EQUAL = "="

    @property
    def flipped(self) -> "Relation":
        """The relation once both sides are swapped, or multiplied by −1."""
        return Relation({"<=": ">=", ">=": "<=", "=": "="}[self])


@dataclass(frozen=True)
class Linear:
    """A constant plus a multiple of each variable."""

    terms: Mapping[str, Number]
    constant: Number = ZERO

    @staticmethod
    def sum(parts: Iterable["Linear"]) -> "Linear":
        """Terms that cancel stay, at zero: a variable that was written belongs to the problem."""
        terms: dict[str, Number] = {}
        constant = ZERO
        for part in parts:
            constant += part.constant
            for name, coefficient in part.terms.items():
                terms[name] = terms.get(name, ZERO) + coefficient
        return Linear(terms, constant)

    def times(self, factor: Number | int) -> "Linear":
        terms = {name: factor * coefficient for name, coefficient in self.terms.items()}
        return Linear(terms, factor * self.constant)

    def minus(self, other: "Linear") -> "Linear":
        return Linear.sum([self, other.times(-ONE)])

    def at(self, point: Point) -> Number:
        return sum((a * point[name] for name, a in self.terms.items()), self.constant)


@dataclass(frozen=True)
class Row:
    terms: Mapping[str, Number]
    relation: Relation
    rhs: Number
    label: str | None = None
    slack: str | None = None  # its name, in a row that a method has added

    @staticmethod
    def comparing(left: Linear, relation: Relation, right: Linear) -> "Row":
        """Variables go to the left and constants to the right."""
        difference = left.minus(right)
        return Row(difference.terms, relation, -difference.constant)

    def times(self, factor: Number) -> "Row":
        relation = self.relation if factor > 0 else self.relation.flipped
        terms = Linear(self.terms).times(factor).terms
        return replace(self, terms=terms, relation=relation, rhs=self.rhs * factor)

    def left_at(self, point: Point) -> Number:
        return Linear(self.terms).at(point)

    def holds_at(self, point: Point) -> bool:
        excess = self.left_at(point) - self.rhs
        return not excess or self.relation is (
            Relation.AT_LEAST if excess > 0 else Relation.AT_MOST
        )


@dataclass(frozen=True)
class Bounds:
    """`None` is no limit."""

    lower: Number | None = ZERO
    upper: Number | None = None

    def intersect(self, other: "Bounds") -> "Bounds":
        lowers = [limit for limit in (self.lower, other.lower) if limit is not None]
        uppers = [limit for limit in (self.upper, other.upper) if limit is not None]
        return Bounds(max(lowers, default=None), min(uppers, default=None))

    @property
    def is_empty(self) -> bool:
        return self.lower is not None and self.upper is not None and self.lower > self.upper


FREE = Bounds(None, None)


def row_as_bound(row: Row) -> tuple[str, Bounds] | None:
    """What an inequality on one variable says of it."""
    terms = [(x, a) for x, a in row.terms.items() if a]
    if len(terms) != 1 or row.relation is Relation.EQUAL:
        return None
    ((x, a),) = terms
    is_upper = (row.relation is Relation.AT_MOST) == (a > 0)
    return x, Bounds(None, row.rhs / a) if is_upper else Bounds(row.rhs / a, None)


@dataclass(frozen=True)
class Problem:
    sense: Sense
    objective: Linear
    rows: tuple[Row, ...]
    variables: Mapping[str, Bounds]  # in column order
    integer: frozenset[str] = frozenset()
    game: tuple[tuple[Number, ...], ...] = ()  # what the row player wins, if this is their program
    criteria: tuple[Linear, ...] = ()  # if any, the objective is the worst of these
    quadratic: Mapping[tuple[str, str], Number] = field(default_factory=dict)  # further terms

    @property
    def is_linear(self) -> bool:
        return not (self.criteria or self.quadratic)

    def value(self, point: Point) -> Number:
        if self.criteria:
            return (min if self.sense is Sense.MAX else max)(c.at(point) for c in self.criteria)
        squares = (a * point[x] * point[y] for (x, y), a in self.quadratic.items())
        return sum(squares, self.objective.at(point))

    def with_objective(self, objective: Linear, sense: Sense | None = None) -> "Problem":
        """A linear program on the same region."""
        return replace(
            self, sense=sense or self.sense, objective=objective, criteria=(), quadratic={}
        )

    def as_linear(self) -> "Problem":
        """A max-min problem with one more variable, which no criterion may be worse than."""
        v = Linear({NameGenerator(self.variables).fresh("v", "t"): ONE})
        relation = Relation.AT_MOST if self.sense is Sense.MAX else Relation.AT_LEAST
        rows = (Row.comparing(v, relation, criterion) for criterion in self.criteria)
        variables = {**self.variables, **dict.fromkeys(v.terms, FREE)}
        return replace(self.with_objective(v).with_rows(*rows), variables=variables)

    def with_rhs(self, i: int, value: Number) -> "Problem":
        return replace(
            self, rows=(*self.rows[:i], replace(self.rows[i], rhs=value), *self.rows[i + 1 :])
        )

    def with_rows(self, *rows: Row) -> "Problem":
        return replace(self, rows=(*self.rows, *rows))

    def violated_at(self, point: Point) -> list[Row]:
        return [row for row in self.constraints if not row.holds_at(point)]

    def fractional_at(self, point: Point) -> dict[str, Number]:
        """The integer variables that are not."""
        return {x: v for x, v in point.items() if x in self.integer and v.denominator != 1}

    @property
    def constraints(self) -> tuple[Row, ...]:
        """The rows, then each bound as a row."""
        bounds = (
            Row({name: ONE}, relation, limit)
            for name, b in self.variables.items()
            for relation, limit in ((Relation.AT_LEAST, b.lower), (Relation.AT_MOST, b.upper))
            if limit is not None
        )
        return (*self.rows, *bounds)
