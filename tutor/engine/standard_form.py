"""A problem rewritten as equations with non-negative variables and right-hand sides."""

from collections.abc import Mapping
from dataclasses import dataclass

from tutor.engine.tableau import Objective
from tutor.model.numbers import ONE, ZERO, Number
from tutor.model.problem import Bounds, Linear, Point, Problem, Relation, Row, Sense
from tutor.model.variable import NameGenerator, Variable
from tutor.model.vectors import Vector


@dataclass(frozen=True)
class Substitution:
    """One of the problem's variables, as an offset plus or minus non-negative columns."""

    offset: Number
    signs: Mapping[Variable, Number]

    def change(self, values: Mapping[Variable, Number]) -> Number:
        return sum((sign * values.get(part, ZERO) for part, sign in self.signs.items()), ZERO)


@dataclass(frozen=True)
class Equation:
    row: Row  # the problem's row, or the upper bound, that it comes from
    coefficients: Vector
    rhs: Number
    slack: Variable | None
    sign: Number  # −1 where the row was multiplied by −1


@dataclass(frozen=True)
class StandardForm:
    problem: Problem
    columns: tuple[Variable, ...]
    equations: tuple[Equation, ...]  # the problem's rows, then one for each upper bound
    objective: Objective
    substitutions: Mapping[str, Substitution]

    def point(self, values: Mapping[Variable, Number]) -> Point:
        """The problem's own variables, where the columns take these values."""
        return {name: s.offset + s.change(values) for name, s in self.substitutions.items()}

    def direction(self, changes: Mapping[Variable, Number]) -> Point:
        return {name: s.change(changes) for name, s in self.substitutions.items()}

    def to_maximise(self, expression: Linear, width: int) -> Objective:
        costs, constant = _substitute(expression, self.substitutions, width)
        return Objective(self.objective.name, Sense.MAX, tuple(costs), constant)

    def namer(self) -> NameGenerator:
        names = [name for column in self.columns for name in column.names]
        return NameGenerator([*self.problem.variables, *names, self.objective.name])


_latest: StandardForm | None = None


def standard_form(problem: Problem) -> StandardForm:
    """The latest is kept: each method that is tried asks for it, and then the one that begins."""
    global _latest
    form = _latest
    _latest = form = form if form and form.problem is problem else _rewritten(problem)
    return form


def _rewritten(problem: Problem) -> StandardForm:
    namer = NameGenerator(problem.variables)
    columns: list[Variable] = []
    substitutions: dict[str, Substitution] = {}
    for name, bounds in problem.variables.items():
        substitutions[name] = _substitution(name, bounds, len(columns), namer)
        columns.extend(substitutions[name].signs)

    rows = [*problem.rows, *upper_bound_rows(problem)]
    slacks: dict[int, Variable] = {}
    for i, row in enumerate(rows):
        if row.relation is not Relation.EQUAL:
            number = len(problem.variables) + len(slacks) + 1
            slacks[i] = namer.slack(len(columns), i + 1, number, row.slack)
            columns.append(slacks[i])

    equations = tuple(
        _equation(row, slacks.get(i), substitutions, len(columns)) for i, row in enumerate(rows)
    )
    costs, constant = _substitute(problem.objective, substitutions, len(columns))
    objective = Objective(namer.fresh("z", "f"), problem.sense, tuple(costs), constant)
    return StandardForm(problem, tuple(columns), equations, objective, substitutions)


def _substitution(name: str, bounds: Bounds, column: int, namer: NameGenerator) -> Substitution:
    if bounds.lower == 0:
        return Substitution(ZERO, {Variable(column, name): ONE})
    primed = Variable(column, namer.fresh(f"{name}'"))
    if bounds.lower is not None:
        return Substitution(bounds.lower, {primed: ONE})
    if bounds.upper is not None:
        return Substitution(bounds.upper, {primed: -ONE})
    return Substitution(ZERO, {primed: ONE, Variable(column + 1, namer.fresh(f"{name}''")): -ONE})


def upper_bound_rows(problem: Problem) -> list[Row]:
    """A substitution takes care of one bound of a variable; the second needs a row."""
    return [
        Row({name: ONE}, Relation.AT_MOST, bounds.upper)
        for name, bounds in problem.variables.items()
        if bounds.lower is not None and bounds.upper is not None
    ]


def _substitute(
    expression: Linear, substitutions: Mapping[str, Substitution], width: int
) -> tuple[list[Number], Number]:
    coefficients, constant = [ZERO] * width, expression.constant
    for name, coefficient in expression.terms.items():
        substitution = substitutions[name]
        if substitution.offset:
            constant += coefficient * substitution.offset
        for part, sign in substitution.signs.items():
            coefficients[part.column] = coefficient if sign is ONE else coefficient * sign
    return coefficients, constant


def _equation(
    row: Row, slack: Variable | None, substitutions: Mapping[str, Substitution], width: int
) -> Equation:
    coefficients, constant = _substitute(Linear(row.terms), substitutions, width)
    rhs = row.rhs - constant
    is_surplus = row.relation is Relation.AT_LEAST
    if slack:
        coefficients[slack.column] = -ONE if is_surplus else ONE
    # Turning a ">= 0" row costs nothing, and lets its slack start in the basis.
    if rhs < 0 or (rhs == 0 and is_surplus):
        return Equation(row, tuple(-a for a in coefficients), -rhs, slack, -ONE)
    return Equation(row, tuple(coefficients), rhs, slack, ONE)
