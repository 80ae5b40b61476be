"""An optimisation problem as its author wrote it, before any slack is added.

The readers in `tutor.parsing` build a `Problem`, and the engine starts from one. It is usually a
linear program, but may have integer variables, a quadratic or smooth objective, several criteria,
or absolute values.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import field, replace
from enum import StrEnum

from tutor.model.formula import Formula
from tutor.model.formula_values import value_of
from tutor.model.frozen import frozen
from tutor.model.numbers import ONE, ZERO, Number
from tutor.model.variable import NameGenerator

Point = Mapping[str, Number]  # the value of each variable, by name


class Sense(StrEnum):
    """Whether the objective is to be maximised or minimised."""

    MAX = "max"
    MIN = "min"

    @property
    def sign(self) -> Number:
        """The factor that turns this objective into one to maximise."""
        return ONE if self is Sense.MAX else -ONE


class Relation(StrEnum):
    """The sign between the two sides of a constraint."""

    AT_MOST = "<="
    AT_LEAST = ">="
    EQUAL = "="

    @property
    def flipped(self) -> "Relation":
        """The relation once both sides are swapped, or multiplied by −1."""
        return Relation({"<=": ">=", ">=": "<=", "=": "="}[self])


@frozen
class Linear:
    """A linear expression: a constant plus a multiple of each variable, by name."""

    terms: Mapping[str, Number]
    constant: Number = ZERO

    @staticmethod
    def sum(parts: Iterable["Linear"]) -> "Linear":
        """Add expressions. A term that cancels stays at zero, so that its variable is not lost."""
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

    def renamed(self, new_name: Callable[[str], str]) -> "Linear":
        """Return the expression under other names. Terms that get the same name are added."""
        parts = [Linear({new_name(x): a}) for x, a in self.terms.items()]
        return Linear.sum([*parts, Linear({}, self.constant)])

    def without_zeros(self) -> "Linear":
        return Linear({x: a for x, a in self.terms.items() if a != 0}, self.constant)

    def substituted(self, formulas: Mapping[str, "Linear"]) -> "Linear":
        """Return the expression with these formulas for some variables, and with no zero term."""
        parts = [formulas.get(x, Linear({x: ONE})).times(a) for x, a in self.terms.items()]
        return Linear.sum([*parts, Linear({}, self.constant)]).without_zeros()

    @property
    def has_whole_numbers(self) -> bool:
        """True if the constant and every coefficient are integers."""
        return all(a.denominator == 1 for a in (*self.terms.values(), self.constant))

    def at(self, point: Point) -> Number:
        """Return the value of the expression at a point."""
        return sum((a * point[name] for name, a in self.terms.items()), self.constant)


@frozen
class AbsoluteTerm:
    """The term `weight × |inside|`. Its weight has the sign with which it stands in its sum."""

    weight: Number
    inside: Linear

    def times(self, factor: Number | int) -> "AbsoluteTerm":
        return AbsoluteTerm(self.weight * factor, self.inside)

    def at(self, point: Point) -> Number:
        return self.weight * abs(self.inside.at(point))


AbsoluteTerms = tuple[AbsoluteTerm, ...]


@frozen
class Row:
    """A constraint, with its variables on the left and a number on the right."""

    terms: Mapping[str, Number]
    relation: Relation
    rhs: Number
    label: str | None = None
    slack: str | None = None  # the name of its slack, in a row that a method has added
    slack_alias: str = field(default="", compare=False)  # the student's own name for that slack
    absolute: AbsoluteTerms = ()  # These are added to `terms` on the left.

    @staticmethod
    def comparing(left: Linear, relation: Relation, right: Linear) -> "Row":
        """Return the row `left relation right`, with variables moved left and constants right."""
        difference = left.minus(right)
        return Row(difference.terms, relation, -difference.constant)

    def times(self, factor: Number) -> "Row":
        """Return the row with both sides multiplied. A negative factor flips the relation."""
        relation = self.relation if factor > 0 else self.relation.flipped
        terms = Linear(self.terms).times(factor).terms
        absolute = tuple(term.times(factor) for term in self.absolute)
        rhs = self.rhs * factor
        return replace(self, terms=terms, relation=relation, rhs=rhs, absolute=absolute)

    @property
    def excess(self) -> Linear:
        """The left side minus the right, without any absolute values."""
        return Linear(self.terms, -self.rhs)

    def substituted(self, formulas: Mapping[str, Linear]) -> "Row":
        """Return a linear row with these formulas for some variables, and its constant moved."""
        excess = self.excess.substituted(formulas)
        return Row(excess.terms, self.relation, -excess.constant, self.label)

    def left_at(self, point: Point) -> Number:
        """Return the value of the left-hand side at a point."""
        return sum((term.at(point) for term in self.absolute), Linear(self.terms).at(point))

    def holds_at(self, point: Point) -> bool:
        excess = self.left_at(point) - self.rhs
        if self.relation is Relation.AT_MOST:
            return excess <= 0
        if self.relation is Relation.AT_LEAST:
            return excess >= 0
        return excess == 0


@frozen
class Bounds:
    """The interval in which a variable lies. `None` means no bound; the default is x ≥ 0."""

    lower: Number | None = ZERO
    upper: Number | None = None

    def intersect(self, other: "Bounds") -> "Bounds":
        lowers = [limit for limit in (self.lower, other.lower) if limit is not None]
        uppers = [limit for limit in (self.upper, other.upper) if limit is not None]
        return Bounds(max(lowers, default=None), min(uppers, default=None))

    @property
    def is_empty(self) -> bool:
        return self.lower is not None and self.upper is not None and self.lower > self.upper

    def contains(self, value: Number) -> bool:
        """Tell whether a number lies between the bounds, or on one of them."""
        return not self.intersect(Bounds(value, value)).is_empty

    def nearest_to(self, value: Number) -> Number:
        """Return the number within the bounds that is nearest to `value`."""
        if self.lower is not None:
            value = max(value, self.lower)
        if self.upper is not None:
            value = min(value, self.upper)
        return value


FREE = Bounds(None, None)


@frozen
class RealInterval(Bounds):
    """An interval that may leave out a finite end. The methods of `Bounds` treat it as closed."""

    is_open_below: bool = False
    is_open_above: bool = False


def row_as_bound(row: Row) -> tuple[str, Bounds] | None:
    """Return the variable and its bounds if the row is an inequality on one variable, or None."""
    terms = [(x, a) for x, a in row.terms.items() if a]
    if len(terms) != 1 or row.relation is Relation.EQUAL or row.absolute:
        return None
    ((x, a),) = terms
    is_upper = (row.relation is Relation.AT_MOST) == (a > 0)
    if is_upper:
        return x, Bounds(None, row.rhs / a)
    return x, Bounds(row.rhs / a, None)


@frozen
class TableauColumns:
    """What the rows of a given tableau say of its columns, once some are declared integers."""

    # The columns that act as slack variables, each written in the other columns.
    slacks: Mapping[str, Linear]
    implied_integers: frozenset[str]  # not declared, but integers wherever the declared ones are
    # The declared columns that look like slack variables of constraints with fractional data.
    doubtful_integers: Mapping[str, Linear]


@frozen
class Problem:
    """An objective to optimise, subject to rows and to the bounds of the variables."""

    sense: Sense
    objective: Linear
    rows: tuple[Row, ...]
    variables: Mapping[str, Bounds]  # in column order
    integer: frozenset[str] = frozenset()
    game: tuple[tuple[Number, ...], ...] = ()  # the payoffs, if this is the row player's program
    criteria: tuple[Linear, ...] = ()  # if any, the objective is the worst of these
    # The objective's terms of degree 2: the coefficient of each product of two variables.
    quadratic: Mapping[tuple[str, str], Number] = field(default_factory=dict)
    is_called_w: bool = field(default=False, compare=False)  # The objective is that of a dual.
    # This is the W of `Min W = …`. A student may type it, but it is never shown.
    stated_letter: str = field(default="", compare=False)
    # This is set if the problem is an integer program that is known only by a tableau.
    tableau_columns: TableauColumns | None = field(default=None, compare=False)
    # The whole objective, if it is no polynomial of degree 2 at most. `objective` is then zero.
    smooth: Formula | None = None
    absolute: AbsoluteTerms = ()  # These are added to `objective`, where there are no criteria.
    # The terms that are added to each of the criteria. It is empty if no criterion has any.
    absolute_in_criteria: tuple[AbsoluteTerms, ...] = ()

    @property
    def slack_columns(self) -> Mapping[str, Linear]:
        """The variables that are a given tableau's slack variables, each written in the others."""
        return self.tableau_columns.slacks if self.tableau_columns else {}

    @property
    def objective_letters(self) -> tuple[str, ...]:
        """The letters for the objective, best first."""
        return ("w", "g") if self.is_called_w else ("z", "f")

    @property
    def is_linear(self) -> bool:
        return not (self.criteria or self.is_curved or self.has_absolute_values)

    @property
    def is_curved(self) -> bool:
        """Whether the objective is quadratic or smooth: no linear program can replace it."""
        return bool(self.quadratic) or self.smooth is not None

    @property
    def has_absolute_values(self) -> bool:
        """Whether the objective, a criterion or a row holds an absolute value."""
        in_objective = bool(self.absolute or self.absolute_in_criteria)
        return in_objective or any(row.absolute for row in self.rows)

    @property
    def absolute_sums(self) -> list[AbsoluteTerms]:
        """The absolute values of the objective, of each criterion and of each row, sum by sum."""
        return [self.absolute, *self.absolute_in_criteria, *(row.absolute for row in self.rows)]

    @property
    def absolute_terms(self) -> list[AbsoluteTerm]:
        """All the absolute values: those of the objective or the criteria, then of the rows."""
        return [term for terms in self.absolute_sums for term in terms]

    @property
    def whole_criteria(self) -> list[tuple[Linear, AbsoluteTerms]]:
        """Each criterion's linear part, with the absolute values that are added to it."""
        absolute = self.absolute_in_criteria or [() for _ in self.criteria]
        return list(zip(self.criteria, absolute, strict=True))

    def value(self, point: Point) -> Number:
        """Return the value of the objective at a point.

        A smooth one may be approximate, and raises `UndefinedValue` outside its domain.
        """
        if self.smooth is not None:
            return value_of(self.smooth, point)
        if self.criteria:
            values = [
                sum((term.at(point) for term in absolute), linear.at(point))
                for linear, absolute in self.whole_criteria
            ]
            return min(values) if self.sense is Sense.MAX else max(values)
        products = (a * point[x] * point[y] for (x, y), a in self.quadratic.items())
        absolute_values = (term.at(point) for term in self.absolute)
        return sum([*products, *absolute_values], self.objective.at(point))

    def with_objective(self, objective: Linear, sense: Sense | None = None) -> "Problem":
        """Return the problem with the same constraints and this linear objective."""
        return replace(
            self,
            sense=sense or self.sense,
            objective=objective,
            criteria=(),
            quadratic={},
            smooth=None,
            absolute=(),
            absolute_in_criteria=(),
        )

    def as_linear(self) -> "Problem":
        """Return the linear program that is equivalent to this problem with several criteria.

        max min(f1, f2, …) becomes max v, subject to v ≤ f1, v ≤ f2, …, for a new free variable v.
        A criterion's absolute values, if it has any, go into its row.
        """
        v = Linear({NameGenerator(self.variables).fresh("v", "t"): ONE})
        relation = Relation.AT_MOST if self.sense is Sense.MAX else Relation.AT_LEAST
        rows = []
        for linear, absolute in self.whole_criteria:
            moved_left = tuple(term.times(-ONE) for term in absolute)
            rows.append(replace(Row.comparing(v, relation, linear), absolute=moved_left))
        variables = {**self.variables, **dict.fromkeys(v.terms, FREE)}
        return replace(self.with_objective(v).with_rows(*rows), variables=variables)

    def with_rhs(self, i: int, value: Number) -> "Problem":
        """Return the problem with a new right-hand side in row i, counted from 0."""
        changed = replace(self.rows[i], rhs=value)
        return replace(self, rows=(*self.rows[:i], changed, *self.rows[i + 1 :]))

    def with_rows(self, *rows: Row) -> "Problem":
        """Return the problem with these rows added after its own."""
        return replace(self, rows=(*self.rows, *rows))

    def violated_at(self, point: Point) -> list[Row]:
        """Return the rows, and the bounds written as rows, that the point violates."""
        return [row for row in self.constraints if not row.holds_at(point)]

    def fractional_at(self, point: Point) -> dict[str, Number]:
        """Return the integer variables whose values at the point are not whole, with the values."""
        return {x: v for x, v in point.items() if x in self.integer and v.denominator != 1}

    @property
    def constraints(self) -> tuple[Row, ...]:
        """All the constraints: the rows, followed by each bound written as a row."""
        rows = list(self.rows)
        for name, bounds in self.variables.items():
            if bounds.lower is not None:
                rows.append(Row({name: ONE}, Relation.AT_LEAST, bounds.lower))
            if bounds.upper is not None:
                rows.append(Row({name: ONE}, Relation.AT_MOST, bounds.upper))
        return tuple(rows)
