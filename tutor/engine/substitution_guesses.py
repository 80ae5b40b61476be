"""Guessing how a student wrote each variable of a problem in new variables that are ≥ 0.

An old variable x may have become lower + y, upper − y, or y' − y''. The guesses come from the
names or from the coefficients, and `tutor.engine.rewriting` checks them. A substitution that the
student has `stated` is the only guess for its variable.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import islice, permutations, product

from tutor.model.numbers import ONE, ZERO, Number
from tutor.model.problem import Bounds, Linear, Problem

Substitutions = Mapping[str, Linear]  # each old variable, written in new ones

# The index of a new row that an old row may have become, and its multiplier once that is known.
_Candidate = tuple[int, Number | None]

_MOST_TRIES = 20_000


def guesses_by_name(old: Problem, new: Problem, stated: Substitutions) -> Iterator[Substitutions]:
    """Yield guesses that write each variable with names that begin like it, as x2' does for x2."""
    choices = []
    for name, bounds in old.variables.items():
        if name in stated:
            choices.append([stated[name]])
            continue
        similar = [
            y for y in new.variables if y == name or (y.startswith(name) and y not in old.variables)
        ]
        expressions = list(_possible_substitutions(bounds, similar))
        if name in similar:
            # A free variable left as it was is no rewriting, but it is what the student meant.
            expressions.insert(0, Linear({name: ONE}))
        choices.append(expressions)
    for chosen in islice(product(*choices), _MOST_TRIES):
        used = [y for expression in chosen for y in expression.terms]
        if len(used) == len(set(used)):
            yield dict(zip(old.variables, chosen, strict=True))


def guesses_by_columns(
    old: Problem, new: Problem, stated: Substitutions
) -> Iterator[Substitutions]:
    """Yield guesses under which each old row is, in those variables, a multiple of a new row."""
    return _ColumnMatcher(old, new, stated).guesses()


def guesses_despite_one_line(
    old: Problem, new: Problem, stated: Substitutions
) -> Iterator[Substitutions]:
    """Yield the guesses by columns that fit every line but one, in which there may be a slip."""
    if len(new.rows) < len(old.rows):
        return  # The missing line may have served to eliminate a variable, which is no slip.
    no_objective = Linear({})
    yield from guesses_by_columns(
        replace(old, objective=no_objective), replace(new, objective=no_objective), stated
    )
    for i in range(len(old.rows)):
        other_rows = (*old.rows[:i], *old.rows[i + 1 :])
        yield from guesses_by_columns(replace(old, rows=other_rows), new, stated)


def coefficient_lines(problem: Problem) -> list[Mapping[str, Number]]:
    """Return the coefficients of the objective, and then those of each row."""
    return [problem.objective.terms, *(row.terms for row in problem.rows)]


def _possible_substitutions(bounds: Bounds, names: list[str]) -> Iterator[Linear]:
    """Yield the ways to write a variable with one or two of `names`, the usual ones first."""
    offsets_and_signs = []
    if bounds.lower is not None:
        offsets_and_signs.append((bounds.lower, ONE))
    if bounds.upper is not None:
        offsets_and_signs.append((bounds.upper, -ONE))
    # A bound that fixes the variable's sign may have been written as a row, with no shift.
    if bounds.lower is not None and bounds.lower > 0:
        offsets_and_signs.append((ZERO, ONE))
    if bounds.upper is not None and bounds.upper < 0:
        offsets_and_signs.append((ZERO, -ONE))
    for offset, sign in offsets_and_signs:
        for y in names:
            yield Linear({y: sign}, offset)
    if bounds.lower is None or bounds.lower < 0:
        for plus, minus in permutations(names, 2):
            yield Linear({plus: ONE, minus: -ONE})


class _ColumnMatcher:
    """A backtracking search that chooses a substitution for one old variable at a time.

    For each old row it keeps the new rows that still fit, and it backs up when some row has none.
    The objective counts as row 0.
    """

    def __init__(self, old: Problem, new: Problem, stated: Substitutions) -> None:
        self._old = old
        self._new = new
        self._stated = stated
        self._old_rows = coefficient_lines(old)
        self._new_rows = coefficient_lines(new)
        self._tries = 0

    def guesses(self) -> Iterator[Substitutions]:
        objective: list[_Candidate] = [(0, self._old.sense.sign * self._new.sense.sign)]
        any_row: list[_Candidate] = [(k, None) for k in range(1, len(self._new_rows))]
        return self._completions({}, [objective, *(any_row for _ in self._old.rows)])

    def _completions(
        self, chosen: dict[str, Linear], candidates: list[list[_Candidate]]
    ) -> Iterator[Substitutions]:
        """Yield the guesses that extend the substitutions chosen so far."""
        name = next((x for x in self._old.variables if x not in chosen), None)
        if name is None:
            yield chosen
            return
        used = {y for expression in chosen.values() for y in expression.terms}
        unused = [y for y in self._new.variables if y not in used]
        for expression in self._substitutions_for(name, unused):
            self._tries += 1
            if self._tries > _MOST_TRIES:
                return
            remaining = candidates
            for y, sign in expression.terms.items():
                remaining = self._still_fitting(remaining, name, y, sign)
            if all(remaining):
                yield from self._completions(chosen | {name: expression}, remaining)

    def _substitutions_for(self, name: str, unused: list[str]) -> Iterator[Linear]:
        """Yield the ways to write an old variable with the new ones that are still unused."""
        if name not in self._stated:
            yield from _possible_substitutions(self._old.variables[name], unused)
        elif set(self._stated[name].terms).issubset(unused):
            yield self._stated[name]

    def _still_fitting(
        self, candidates: list[list[_Candidate]], name: str, y: str, sign: Number
    ) -> list[list[_Candidate]]:
        """Return the candidates that fit if the column of y is sign × the column of `name`."""
        remaining = []
        for old_row, row_candidates in zip(self._old_rows, candidates, strict=True):
            a = sign * old_row.get(name, ZERO)
            fitting: list[_Candidate] = []
            for k, multiplier in row_candidates:
                b = self._new_rows[k].get(y, ZERO)
                if a == 0 and b == 0:
                    fitting.append((k, multiplier))
                elif a != 0 and b != 0 and multiplier in (None, b / a):
                    fitting.append((k, b / a))
            remaining.append(fitting)
        return remaining
