"""Gomory's cuts, from a row of an optimal tableau, and back in the problem's own variables."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from tutor.engine.integers import has_only_integer_variables, integer_slack_multiplier
from tutor.engine.region import solve_bland
from tutor.engine.relaxation import Relaxation
from tutor.engine.standard_form import StandardForm
from tutor.model.numbers import (
    ONE,
    ZERO,
    Number,
    common_denominator,
    floor,
    fractional_part,
    split_m,
)
from tutor.model.problem import Linear, Relation, Row
from tutor.model.variable import Variable

Terms = Mapping[Variable, Number]


@dataclass(frozen=True)
class SourceRow:
    """factor × head + Σ entries = rhs, where the first term is an integer at every solution."""

    basic: Variable | None  # none for the objective, without its constant
    factor: Number
    entries: Terms
    rhs: Number


@dataclass(frozen=True)
class Cut:
    """Σ terms ≥ rhs, over the non-basic variables."""

    terms: Terms
    rhs: Number

    def multiple_of(self, other: "Cut") -> Number | None:
        """If `other` removes the vertex, so that its right-hand side is not 0."""
        factor = self.rhs / other.rhs
        is_multiple = all(a == factor * other.terms[x] for x, a in self.terms.items())
        return factor if factor and is_multiple else None


def integer_columns(form: StandardForm) -> set[Variable]:
    problem = form.problem
    own = {x for name in problem.integer for x in form.substitutions[name].signs}
    whole = (e for e in form.equations if integer_slack_multiplier(problem, e.row) == 1)
    return own | {e.slack for e in whole if e.slack and has_only_integer_variables(problem, e.row)}


def is_mixed(form: StandardForm) -> bool:
    return len(form.problem.integer) < len(form.problem.variables)


def source_from_row(relaxation: Relaxation, basic: Variable, factor: Number = ONE) -> SourceRow:
    tableau = relaxation.tableau
    entries = {x: factor * tableau.entry(basic, x) for x in tableau.nonbasic}
    return SourceRow(basic, factor, entries, factor * tableau.values[basic])


def source_from_objective(relaxation: Relaxation) -> SourceRow | None:
    """None unless some multiple of the objective is sure to be an integer."""
    problem, tableau = relaxation.problem, relaxation.tableau
    if not has_only_integer_variables(problem, problem.objective):
        return None
    scale = common_denominator(problem.objective.terms.values())
    entries = {x: -scale * split_m(tableau.gain(x))[1] for x in tableau.nonbasic}
    factor = scale * problem.sense.sign
    return SourceRow(
        None, factor, entries, factor * (relaxation.value - problem.objective.constant)
    )


def gomory_cut(form: StandardForm, source: SourceRow) -> Cut:
    """The fractional cut, or the mixed-integer cut if some variables are continuous."""
    f0, integers = fractional_part(source.rhs), integer_columns(form)
    if not is_mixed(form):
        return Cut({x: fractional_part(a) for x, a in source.entries.items()}, f0)

    def coefficient(x: Variable, a: Number) -> Number:
        if x in integers:
            a = fractional_part(a) - (fractional_part(a) > f0)
        return a if a >= 0 else -a * f0 / (1 - f0)

    return Cut({x: coefficient(x, a) for x, a in source.entries.items()}, f0)


def gomory_row(form: StandardForm, source: SourceRow) -> Row | None:
    """The cut as a ≤ row of the problem, whose slack is the cut's own surplus."""
    if is_mixed(form):
        return cut_as_row(form, gomory_cut(form, source))
    # Rounding the source row down gives the same cut, with whole numbers.
    terms = {x: floor(a) for x, a in source.entries.items()}
    head = Linear(form.problem.objective.terms).times(source.factor)
    if source.basic:
        terms[source.basic], head = source.factor, Linear({})
    left = in_problem_variables(form, terms)
    return _at_most(form, Linear.sum([head, left]), floor(source.rhs)) if left else None


def cut_as_row(form: StandardForm, cut: Cut) -> Row | None:
    left = in_problem_variables(form, cut.terms)
    return _at_most(form, left.times(-1), -cut.rhs) if left else None


def _at_most(form: StandardForm, left: Linear, rhs: Number) -> Row:
    terms = {x: left.terms.get(x, ZERO) for x in form.problem.variables}
    return Row(terms, Relation.AT_MOST, rhs - left.constant)


def in_problem_variables(form: StandardForm, terms: Terms) -> Linear | None:
    """None if it depends on how a free variable is shared between its halves."""
    parts = []
    for name, substitution in form.substitutions.items():
        factor, *others = (terms.get(x, ZERO) * sign for x, sign in substitution.signs.items())
        if others and others != [factor]:
            return None
        parts.append(Linear({name: ONE}, -substitution.offset).times(factor))
    for equation in form.equations:
        if equation.slack and (factor := terms.get(equation.slack, ZERO)):
            row = equation.row
            sign = 1 if row.relation is Relation.AT_LEAST else -1
            parts.append(Linear(row.terms, -row.rhs).times(sign * factor))
    return Linear.sum(parts)


def cut_in_nonbasic_variables(relaxation: Relaxation, terms: Terms, constant: Number) -> Cut:
    """Σ terms + constant ≥ 0, with the basic variables replaced by their rows."""
    tableau = relaxation.tableau
    basic = {y: a for y, a in terms.items() if y in tableau.row_of}
    left = {
        x: terms.get(x, ZERO) - sum((a * tableau.entry(y, x) for y, a in basic.items()), ZERO)
        for x in tableau.nonbasic
    }
    return Cut(left, -sum((a * tableau.values[y] for y, a in basic.items()), constant))


def with_free_variables_basic(relaxation: Relaxation) -> Relaxation:
    """A cut needs each non-basic variable to be ≥ 0, which a free one is not."""
    tableau = relaxation.tableau
    pairs = [tuple(s.signs) for s in relaxation.form.substitutions.values() if len(s.signs) == 2]
    other = {x: y for pair in pairs for x, y in (pair, pair[::-1])}
    for x, twin in other.items():
        if x in tableau.row_of or twin in tableau.row_of:
            continue
        if ratios := {y: ratio for y, ratio in tableau.ratios(x).items() if y not in other}:
            tableau = tableau.pivot(x, min(ratios, key=lambda y: ratios[y]))
            for y in tableau.negative_values:
                tableau = tableau.pivot(other[y], y)
    return replace(relaxation, tableau=tableau)


def lexicographic_optimum(relaxation: Relaxation) -> Relaxation:
    """Among the optima, the one with the largest first integer variable, then second, and so on.

    From there, the cut of the first fractional row rounds that row down or lowers an earlier one,
    which is why Gomory's method ends on a bounded pure integer problem.
    """
    form, tableau = relaxation.form, relaxation.tableau
    face = {x for x in tableau.columns if not tableau.gain(x)}
    for name, substitution in form.substitutions.items():
        if name in form.problem.integer:
            aim = Linear({name: next(iter(substitution.signs.values()))})
            objective = form.to_maximise(aim, len(tableau.columns))
            tableau, _ = solve_bland(tableau.with_objective(objective).priced_out(), face)
            face = {x for x in face if not tableau.gain(x)}
    return Relaxation(form, tableau.with_objective(form.objective).priced_out())
