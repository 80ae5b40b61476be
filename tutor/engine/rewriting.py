"""Whether one problem is another rewritten with variables ≥ 0, whatever they are called.

A guess says which new variables stand for each old one; the rest are slacks. Under a guess the
rewritten problem is carried back to the old variables, where the two regions can be compared.
Guesses come from the names first, and then from matching the columns.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import islice, permutations, product

from tutor.engine.geometry import half_spaces_of, normalised, unmatched_row
from tutor.engine.region import Region
from tutor.model.numbers import ONE, ZERO, Number
from tutor.model.problem import FREE, Bounds, Linear, Problem, Relation, Row, row_as_bound

Substitutions = Mapping[str, Linear]  # each old variable, in new ones
_Pairings = list[list[tuple[int, Number | None]]]  # for each old row: new rows, with the scale

_MOST_GUESSES = 200
_MOST_TRIES = 20_000


@dataclass(frozen=True)
class VariableMatching:
    substitutions: Substitutions
    problem: Problem  # the rewritten problem, in the old variables


def matchings(old: Problem, new: Problem) -> Iterator[VariableMatching]:
    olds = [old, _with_limits(old)] if any(map(row_as_bound, old.rows)) else [old]
    by_name = (_by_name(problem, new) for problem in olds)
    for guesses in (*by_name, *(_ColumnMatcher(problem, new).guesses() for problem in olds)):
        for substitutions in islice(guesses, _MOST_GUESSES):
            if problem := in_old_variables(new, substitutions):
                yield VariableMatching(substitutions, problem)


def nearest_matching(old: Problem, new: Problem) -> VariableMatching | None:
    """The one that has the most of the old constraints, and the fewest others."""
    true = normalised(half_spaces_of(old))
    some = islice(matchings(old, new), _MOST_GUESSES)
    return min(some, key=lambda r: len(true ^ normalised(half_spaces_of(r.problem))), default=None)


def _with_limits(problem: Problem) -> Problem:
    """The row y ≥ 1 may be met with a shift, as a bound is."""
    variables = dict(problem.variables)
    for x, limit in filter(None, map(row_as_bound, problem.rows)):
        variables[x] = variables[x].intersect(limit)
    rows = tuple(row for row in problem.rows if not row_as_bound(row))
    return replace(problem, rows=rows, variables=variables)


def same_region(first: Problem, second: Problem) -> bool:
    """Empty regions are all alike, so there the constraints themselves must agree."""
    if (region := Region(first)).any_point is None:
        return not (unmatched_row(first, second) or unmatched_row(second, first))
    return not (region.point_outside(second) or Region(second).point_outside(first))


def same_objective(old: Problem, new: Problem) -> bool:
    """The objectives differ by a constant at most, once both are to be maximised."""
    gap = old.objective.times(old.sense.sign).minus(new.objective.times(new.sense.sign))
    # On an empty region anything is constant, which would excuse any objective.
    region = Region(old)
    return not any(gap.terms.values()) or bool(region.any_point and region.is_constant(gap))


def equivalent_matching(old: Problem, new: Problem) -> VariableMatching | None:
    alike = (r for r in matchings(old, new) if same_objective(old, r.problem))
    return next((reading for reading in alike if same_region(old, reading.problem)), None)


def in_old_variables(new: Problem, substitutions: Substitutions) -> Problem | None:
    """None if the guess leaves a new variable that cannot be eliminated."""
    used = {name for image in substitutions.values() for name in image.terms}
    halves = {
        name for image in substitutions.values() if len(image.terms) == 2 for name in image.terms
    }
    rows = [*new.rows]
    rows += [Row({y: ONE}, Relation.AT_LEAST, ZERO) for y in new.variables if y not in halves]
    objective = new.objective
    for slack in (name for name in new.variables if name not in used):
        defining = next(
            (r for r in rows if r.relation is Relation.EQUAL and r.terms.get(slack)), None
        )
        if defining:
            value = Linear(defining.terms, -defining.rhs).times(-1 / defining.terms[slack])
            rows = [_shifted(row, slack, value) for row in rows if row is not defining]
            objective = Linear.sum([objective, value.times(objective.terms.get(slack, ZERO))])
    expressions = [_in_old(e, substitutions) for e in (objective, *(Linear(r.terms) for r in rows))]
    if None in expressions:
        return None
    aim, *sides = (expression for expression in expressions if expression)
    carried = (
        Row(s.terms, r.relation, r.rhs - s.constant) for s, r in zip(sides, rows, strict=True)
    )
    return Problem(new.sense, aim, tuple(carried), dict.fromkeys(substitutions, FREE))


def _shifted(row: Row, slack: str, zero: Linear) -> Row:
    """The row, plus the multiple of an expression equal to 0 that takes the slack out of it."""
    total = Linear.sum([Linear(row.terms), zero.times(row.terms.get(slack, ZERO))])
    return replace(row, terms=total.terms, rhs=row.rhs - total.constant)


def _in_old(expression: Linear, substitutions: Substitutions) -> Linear | None:
    terms = {}
    for name, image in substitutions.items():
        y, sign = next(iter(image.terms.items()))
        terms[name] = expression.terms.get(y, ZERO) / sign
    rest = Linear.sum([expression, *(substitutions[name].times(-a) for name, a in terms.items())])
    return None if any(rest.terms.values()) else Linear(terms, rest.constant)


def _images(bounds: Bounds, names: list[str]) -> Iterator[Linear]:
    """The ways to write a variable with one or two of `names`, the usual ones first."""
    lower, upper = bounds.lower, bounds.upper
    single = [(lower, ONE), (upper, -ONE)]
    single += [(ZERO, ONE)] * bool(lower and lower > 0) + [(ZERO, -ONE)] * bool(upper and upper < 0)
    for offset, sign in single:
        yield from (Linear({y: sign}, offset) for y in names if offset is not None)
    if lower is None or lower < 0:
        yield from (Linear({plus: ONE, minus: -ONE}) for plus, minus in permutations(names, 2))


def _by_name(old: Problem, new: Problem) -> Iterator[Substitutions]:
    """x2 is guessed to be written with the names that begin like it, as x2' and x2'' do."""
    options = []
    for name, bounds in old.variables.items():
        akin = [
            y for y in new.variables if y == name or (y.startswith(name) and y not in old.variables)
        ]
        # A free variable left as it was is no rewriting, but it is what the student meant.
        options.append([*[Linear({name: ONE})] * (name in akin), *_images(bounds, akin)])
    for images in islice(product(*options), _MOST_TRIES):
        used = [y for image in images for y in image.terms]
        if len(used) == len(set(used)):
            yield dict(zip(old.variables, images, strict=True))


class _ColumnMatcher:
    """Backtracks over the old variables, keeping for each old row the new rows that it may be."""

    def __init__(self, old: Problem, new: Problem) -> None:
        self._old, self._new = old, new
        self._old_rows = [old.objective.terms, *(row.terms for row in old.rows)]
        self._new_rows = [new.objective.terms, *(row.terms for row in new.rows)]
        self._tries = 0

    def guesses(self) -> Iterator[Substitutions]:
        anywhere: list[tuple[int, Number | None]] = [
            (k, None) for k in range(1, len(self._new_rows))
        ]
        scale = self._old.sense.sign * self._new.sense.sign
        return self._extend({}, [[(0, scale)], *[anywhere] * len(self._old.rows)])

    def _extend(
        self, substitutions: dict[str, Linear], pairings: _Pairings
    ) -> Iterator[Substitutions]:
        name = next((x for x in self._old.variables if x not in substitutions), None)
        if name is None:
            yield substitutions
            return
        used = {y for image in substitutions.values() for y in image.terms}
        free = [y for y in self._new.variables if y not in used]
        for image in _images(self._old.variables[name], free):
            self._tries += 1
            if self._tries > _MOST_TRIES:
                return
            narrowed = pairings
            for y, sign in image.terms.items():
                narrowed = self._narrow(narrowed, name, y, sign)
            if all(narrowed):
                yield from self._extend(substitutions | {name: image}, narrowed)

    def _narrow(self, pairings: _Pairings, name: str, y: str, sign: Number) -> _Pairings:
        narrowed: _Pairings = []
        for terms, candidates in zip(self._old_rows, pairings, strict=True):
            a = sign * terms.get(name, ZERO)
            narrowed.append([])
            for k, scale in candidates:
                b = self._new_rows[k].get(y, ZERO)
                if a and b and scale in (None, b / a):
                    narrowed[-1].append((k, b / a))
                elif not a and not b:
                    narrowed[-1].append((k, scale))
        return narrowed
