"""The share of its marks that a wrong program earns, line by line.

    share = (objective + Σ constraints + w × signs − surplus constraints) / (1 + m + w)

The objective and each of the m constraints earn 1 if right, and 1/2 with one wrong number or
direction. The signs earn the share of the variables whose sign and integrality are right. A program
earns nothing unless it shows that the problem was read, since x + y ≤ 1 is near many constraints.
Every question that asks for a whole program gives its credit by this.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from itertools import product
from typing import NamedTuple

from tutor.engine.region import Region
from tutor.engine.tableau_integers import formulas_for
from tutor.engine.variable_pairing import VariablePairing
from tutor.model.frozen import frozen
from tutor.model.numbers import ONE, ZERO, Number
from tutor.model.problem import FREE, Bounds, Linear, Problem, Relation, Row, row_as_bound

_HALF = Number(1, 2)
_MOST_FOR_WRONG_ANSWER = Number(9, 10)
# This is what one slip keeps when it runs through many lines, as two exchanged variables do.
SHARE_AFTER_ONE_SLIP = Number(2, 3)
_FEWEST_TELLING_NUMBERS = 2


class LineMatch(NamedTuple):
    """How well a typed line agrees with a true one."""

    share: Number
    telling_numbers: int  # This many different numbers agree, apart from 0, 1 and −1.


_NO_MATCH = LineMatch(ZERO, 0)


@frozen
class ProgramMarking:
    """A wrong program beside the true one, in the same names."""

    true: Problem
    given: Problem
    weight_of_signs: Number = _HALF
    # Only the region matters, so a redundant row is not needed, and an equation may be two rows.
    is_model: bool = False

    @staticmethod
    def of_model(pairing: VariablePairing) -> "ProgramMarking":
        return ProgramMarking(pairing.true_renamed, pairing.given, is_model=True)

    @property
    def share(self) -> Number:
        lines = [self.objective, *(match for match, _ in self.row_pairs.values())]
        count = 1 + len(self.row_pairs) + len(self._missing_rows)
        is_mostly_right = 2 * len([line for line in lines if line.share == 1]) > count
        telling_numbers = sum(line.telling_numbers for line in lines)
        if telling_numbers < _FEWEST_TELLING_NUMBERS and not is_mostly_right:
            return ZERO
        earned = sum((line.share for line in lines), ZERO) - self._surplus_count
        # Signs are easy to guess, so they count in full only beside half of the rest.
        signs = self._share_of_signs * min(ONE, 2 * earned / count)
        share = (earned + self.weight_of_signs * signs) / (count + self.weight_of_signs)
        return max(ZERO, min(share, _MOST_FOR_WRONG_ANSWER))

    @cached_property
    def objective(self) -> LineMatch:
        """The match of the objectives. min −z is as good as max z, and constants do not count."""
        true, given = (_objective_as_row(problem) for problem in (self.true, self.given))
        if not self.is_model:
            return line_match(true, given, may_be_rescaled=False)
        first, second = (replace(self._reduced(row), rhs=ZERO) for row in (true, given))
        return max(line_match(true, given), _if_exact(line_match(first, second)))

    @cached_property
    def true_rows(self) -> list[Row]:
        return self._rows_of(self.true)

    @cached_property
    def given_rows(self) -> list[Row]:
        return self._rows_of(self.given)

    @cached_property
    def row_pairs(self) -> Mapping[int, tuple[LineMatch, int]]:
        """For each true row that earns, its match and the index of the typed row."""
        candidates = [
            (self._row_match(true, given), i, k)
            for (i, true), (k, given) in product(
                enumerate(self.true_rows), enumerate(self.given_rows)
            )
        ]
        pairs: dict[int, tuple[LineMatch, int]] = {}
        taken = set()
        for match, i, k in sorted(candidates, key=lambda found: found[0], reverse=True):
            if match.share and i not in pairs and k not in taken:
                pairs[i] = (match, k)
                taken.add(k)
        return pairs

    def _row_match(self, true: Row, given: Row) -> LineMatch:
        match = line_match(true, given)
        if not self.is_model or not self._formulas or true.relation is Relation.EQUAL:
            return match
        return max(match, _if_exact(line_match(self._reduced(true), self._reduced(given))))

    @cached_property
    def _formulas(self) -> Mapping[str, Linear]:
        equations = [row for row in self.true_rows if row.relation is Relation.EQUAL]
        formulas, _ = formulas_for(self.true.variables, [row.excess for row in equations])
        return formulas

    def _reduced(self, row: Row) -> Row:
        """Return a row in a form that adding the true equations to it does not change."""
        return row.substituted(self._formulas)

    @cached_property
    def _missing_rows(self) -> list[Row]:
        missing = [row for i, row in enumerate(self.true_rows) if i not in self.row_pairs]
        if not self.is_model:
            return missing
        return [row for row in missing if not self._is_redundant(row)]

    def _is_redundant(self, row: Row) -> bool:
        others = tuple(other for other in self.true_rows if other is not row)
        return _implies(replace(self.true, rows=others, variables=_signs(self.true)), row)

    @property
    def _surplus_count(self) -> int:
        """The number of typed rows that stand for no row of the right answer, and are guesses."""
        count = len(self.given_rows) - len(self.true_rows)
        if self.is_model and count > 0:
            paired = {k for _, k in self.row_pairs.values()}
            others = [row for k, row in enumerate(self.given_rows) if k not in paired]
            harmless = [row for row in others if _implies(self.true, row)]
            count -= min(len(harmless), len(self.true_rows))
        return max(count, 0)

    @property
    def _share_of_signs(self) -> Number:
        true, given = _signs(self.true), _signs(self.given)
        right = [
            x
            for x in true
            if given.get(x) == true[x] and (x in self.given.integer or x not in self.true.integer)
        ]
        return Number(len(right), len(true) or 1)

    def _rows_of(self, problem: Problem) -> list[Row]:
        """Return the rows and the bounds, but not the signs, nor a row that says nothing."""
        rows = []
        for row in problem.constraints:
            bound = row_as_bound(row)
            if any(row.terms.values()) and not (bound and row.rhs == 0):
                rows.append(row)
        return _with_halves_joined(rows) if self.is_model else rows


def line_match(true: Row, given: Row, may_be_rescaled: bool = True) -> LineMatch:
    """Return the best match of a typed row, on any scale, with a true one."""
    names = [x for x in {**true.terms, **given.terms} if true.terms.get(x) or given.terms.get(x)]
    pairs = [(true.terms.get(x, ZERO), given.terms.get(x, ZERO)) for x in names]
    pairs.append((true.rhs, given.rhs))
    scales = {ONE, -ONE}
    if may_be_rescaled:
        scales.update(b / a for a, b in pairs if a and b)
    return max(_matches_at(scales, pairs, true.relation, given.relation), default=_NO_MATCH)


def _if_exact(match: LineMatch) -> LineMatch:
    """Return the match if the line is wholly right, and no match otherwise."""
    return match if match.share == 1 else _NO_MATCH


def _matches_at(
    scales: set[Number], pairs: list[tuple[Number, Number]], true: Relation, given: Relation
) -> Iterator[LineMatch]:
    """Yield a match for each scale at which the typed numbers have one slip at most.

    Each pair is a true number and the typed one. The right-hand sides come last.
    """
    for scale in scales:
        agreeing = [a for a, b in pairs if a * scale == b]
        slips = len(pairs) - len(agreeing)
        if given is not (true if scale > 0 else true.flipped):
            slips += 1
        telling = len({abs(a * scale) for a in agreeing} - {ZERO, ONE})
        # Some scale makes any one number agree, so that proves nothing.
        is_meant = abs(scale) == 1 or len([a for a in agreeing if a]) > 1
        has_a_term = any(a and a * scale == b for a, b in pairs[:-1]) or len(pairs) == 2
        if slips == 0:
            yield LineMatch(ONE, telling)
        elif slips == 1 and is_meant and has_a_term and any(agreeing):
            yield LineMatch(_HALF, telling)


def numbers_in(problem: Problem) -> int:
    """Return how many numbers it takes to write a program, which measures the work of doing so."""
    lines = [problem.objective.terms, *(row.terms for row in problem.rows)]
    coefficients = [a for terms in lines for a in terms.values() if a != 0]
    return max(1, len(coefficients) + len(problem.rows))


def with_variables_negated(problem: Problem, names: set[str]) -> Problem:
    """Return the problem with −y in place of each of these variables y."""

    def negated(terms: Mapping[str, Number]) -> dict[str, Number]:
        return {y: -a if y in names else a for y, a in terms.items()}

    variables = dict(problem.variables)
    for y in names:
        lower, upper = variables[y].lower, variables[y].upper
        variables[y] = Bounds(None if upper is None else -upper, None if lower is None else -lower)
    return replace(
        problem,
        objective=Linear(negated(problem.objective.terms), problem.objective.constant),
        rows=tuple(replace(row, terms=negated(row.terms)) for row in problem.rows),
        variables=variables,
    )


def _objective_as_row(problem: Problem) -> Row:
    """Return the objective as a row whose direction is its sense, so that the two compare alike."""
    relation = Relation.AT_LEAST if problem.sense.sign > 0 else Relation.AT_MOST
    return Row(problem.objective.terms, relation, ZERO)


def _signs(problem: Problem) -> dict[str, Bounds]:
    """Return what the bounds, and the rows on one variable, say of each variable's sign."""
    signs = dict.fromkeys(problem.variables, FREE)
    for row in problem.constraints:
        if found := row_as_bound(row):
            x, bounds = found
            if bounds.lower is not None and bounds.lower >= 0:
                signs[x] = signs[x].intersect(Bounds())
            if bounds.upper is not None and bounds.upper <= 0:
                signs[x] = signs[x].intersect(Bounds(None, ZERO))
    return signs


def _with_halves_joined(rows: list[Row]) -> list[Row]:
    """Return the rows with an equation in place of its two inequalities."""
    joined: list[Row] = []
    for row in rows:
        opposite = replace(row, relation=row.relation.flipped)
        halves = [i for i, other in enumerate(joined) if line_match(other, opposite).share == 1]
        if halves:
            joined[halves[0]] = replace(joined[halves[0]], relation=Relation.EQUAL)
        else:
            joined.append(row)
    return joined


def _implies(problem: Problem, row: Row) -> bool:
    if any(x not in problem.variables for x in row.terms):
        return False
    return Region(problem).implies(row)
