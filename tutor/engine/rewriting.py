"""Deciding whether one problem is another rewritten with variables ≥ 0, whatever they are called.

The tasks that ask for a standard form, a canonical form or a dual mark the answer with this.
`tutor.engine.substitution_guesses` guesses which new variables stand for each old one; the rest
are slacks. Under each guess, the rewritten problem is put back in the old variables, where the
two regions and the two objectives can be compared.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from tutor.engine.geometry import half_spaces_of, normalised, unmatched_row
from tutor.engine.region import Region
from tutor.engine.substitution_guesses import (
    Substitutions,
    guesses_by_columns,
    guesses_by_name,
    guesses_despite_one_line,
)
from tutor.model.frozen import frozen
from tutor.model.numbers import ONE, ZERO, Number
from tutor.model.problem import FREE, Linear, Problem, Relation, Row, row_as_bound

_MOST_GUESSES = 200


@frozen
class VariableMatching:
    """One way to read a rewritten problem."""

    substitutions: Substitutions
    problem: Problem  # the rewritten problem, in the old variables


def matchings(
    old: Problem, new: Problem, stated: Substitutions | None = None
) -> Iterator[VariableMatching]:
    """Yield the ways to put `new` back in the variables of `old`, the likeliest first.

    Each of them has the `stated` substitutions.
    """
    stated = stated or {}
    if not all(_is_invertible(substitution, new) for substitution in stated.values()):
        return
    versions = [old]
    if any(row_as_bound(row) for row in old.rows):
        versions.append(_with_rows_as_bounds(old))
    for guesses in (guesses_by_name, guesses_by_columns):
        for version in versions:
            for substitutions in islice(guesses(version, new, stated), _MOST_GUESSES):
                if problem := in_old_variables(new, substitutions):
                    yield VariableMatching(substitutions, problem)


def _is_invertible(substitution: Linear, new: Problem) -> bool:
    """Tell whether a substitution is in one of the new variables, or is a difference of two."""
    if not set(substitution.terms).issubset(new.variables):
        return False
    coefficients = list(substitution.terms.values())
    if len(coefficients) == 2:
        return coefficients[0] * coefficients[1] < 0
    return len(coefficients) == 1 and coefficients[0] != 0


def nearest_matching(old: Problem, new: Problem, stated: Substitutions) -> VariableMatching | None:
    """Return the matching with the fewest constraints missing from `old` or added to it.

    It is for explaining a wrong rewriting, so it is never one under which `new` is right.
    """
    old_constraints = normalised(half_spaces_of(old))

    def difference_count(matching: VariableMatching) -> int:
        return len(old_constraints ^ normalised(half_spaces_of(matching.problem)))

    found = list(islice(matchings(old, new), _MOST_GUESSES))
    found = found or _matchings_with_a_slip(old, new, stated)
    return min(found, key=difference_count, default=None)


def _matchings_with_a_slip(
    old: Problem, new: Problem, stated: Substitutions
) -> list[VariableMatching]:
    """Return the matchings that fit all lines but one, unless some of them shows no slip."""
    if not all(_is_invertible(substitution, new) for substitution in stated.values()):
        return []
    found = list(islice(matchings(old, new, stated), _MOST_GUESSES)) if stated else []
    for substitutions in islice(guesses_despite_one_line(old, new, stated), _MOST_GUESSES):
        if problem := in_old_variables(new, substitutions):
            found.append(VariableMatching(substitutions, problem))
    if any(_is_equivalent(old, matching) for matching in found):
        return []
    return found


def _is_equivalent(old: Problem, matching: VariableMatching) -> bool:
    return same_objective(old, matching.problem) and same_region(old, matching.problem)


def equivalent_matching(
    old: Problem, new: Problem, stated: Substitutions | None = None
) -> VariableMatching | None:
    """Return a matching under which `new` has the objective and the region of `old`, if any."""
    for matching in matchings(old, new, stated):
        if _is_equivalent(old, matching):
            return matching
    return None


def dropped_constant(old: Problem, matching: VariableMatching) -> Number:
    """Return how much more the old objective is than that of an equivalent rewriting.

    The difference is the same at every feasible point. It is taken as 0 if there is none.
    """
    point = Region(old).any_point
    if not point:
        return ZERO
    rewritten = matching.problem
    in_old_sense = rewritten.objective.times(rewritten.sense.sign * old.sense.sign)
    return old.objective.at(point) - in_old_sense.at(point)


def _with_rows_as_bounds(problem: Problem) -> Problem:
    """Return the problem with each row such as y ≥ 1 as a bound, since a shift may replace it."""
    variables = dict(problem.variables)
    rows = []
    for row in problem.rows:
        if bound := row_as_bound(row):
            name, bounds = bound
            variables[name] = variables[name].intersect(bounds)
        else:
            rows.append(row)
    return replace(problem, rows=tuple(rows), variables=variables)


def same_region(first: Problem, second: Problem) -> bool:
    """Return True if two problems in the same variables have the same feasible points.

    Empty regions are all alike, so for those the constraints themselves must agree.
    """
    region = Region(first)
    if region.any_point is None:
        return not (unmatched_row(first, second) or unmatched_row(second, first))
    return not (region.point_outside(second) or Region(second).point_outside(first))


def same_objective(old: Problem, new: Problem) -> bool:
    """Return True if the objectives, as maxima, differ by a constant on the region of `old`."""
    difference = old.objective.times(old.sense.sign).minus(new.objective.times(new.sense.sign))
    if not any(difference.terms.values()):
        return True
    region = Region(old)
    # On an empty region anything is constant, which would excuse any objective.
    return region.any_point is not None and region.is_constant(difference)


def in_old_variables(new: Problem, substitutions: Substitutions) -> Problem | None:
    """Return the rewritten problem in the old variables, with its signs as rows.

    Return None if the substitutions leave a new variable that cannot be eliminated.
    """
    objective, rows = _without_slacks(new, substitutions)
    old_objective = _expression_in_old_variables(objective, substitutions)
    if old_objective is None:
        return None
    old_rows = []
    for row in rows:
        left = _expression_in_old_variables(Linear(row.terms), substitutions)
        if left is None:
            return None
        old_rows.append(Row(left.terms, row.relation, row.rhs - left.constant))
    return Problem(new.sense, old_objective, tuple(old_rows), dict.fromkeys(substitutions, FREE))


def _without_slacks(new: Problem, substitutions: Substitutions) -> tuple[Linear, list[Row]]:
    """Return the objective and the rows, signs included, with the slacks eliminated.

    A slack is a new variable that no substitution uses. The first equation that holds it gives
    its value.
    """
    used: set[str] = set()
    halves_of_free: set[str] = set()
    for expression in substitutions.values():
        used.update(expression.terms)
        if len(expression.terms) == 2:
            halves_of_free.update(expression.terms)
    signs = [
        Row({y: ONE}, Relation.AT_LEAST, ZERO) for y in new.variables if y not in halves_of_free
    ]
    rows = [*new.rows, *signs]
    objective = new.objective
    slacks = [y for y in new.variables if y not in used]
    for slack in slacks:
        equations = [row for row in rows if row.relation is Relation.EQUAL and row.terms.get(slack)]
        if not equations:
            continue
        equation = equations[0]
        # This expression equals 0, and has −1 for the slack.
        zero = equation.excess.times(-1 / equation.terms[slack])
        rows = [_row_without(slack, row, zero) for row in rows if row is not equation]
        objective = Linear.sum([objective, zero.times(objective.terms.get(slack, ZERO))])
    return objective, rows


def _row_without(slack: str, row: Row, zero: Linear) -> Row:
    """Return the row plus the multiple of `zero`, which equals 0, that cancels `slack`."""
    total = Linear.sum([Linear(row.terms), zero.times(row.terms.get(slack, ZERO))])
    return replace(row, terms=total.terms, rhs=row.rhs - total.constant)


def _expression_in_old_variables(expression: Linear, substitutions: Substitutions) -> Linear | None:
    """Return the expression in the old variables, or None if some new variable is left over."""
    terms = {}
    remainder = expression
    for name, substitution in substitutions.items():
        y, sign = next(iter(substitution.terms.items()))
        terms[name] = expression.terms.get(y, ZERO) / sign
        remainder = remainder.minus(substitution.times(terms[name]))
    if any(remainder.terms.values()):
        return None
    return Linear(terms, remainder.constant)
