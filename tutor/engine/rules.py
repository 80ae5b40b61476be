"""The choice of a pivot in the primal simplex method.

The candidates are the variables that the method allows to enter or leave. A pivot rule narrows
them down, and the lessons judge a student's choice against both.
"""

from collections.abc import Callable, Sequence
from typing import Any

from tutor.engine.tableau import Tableau
from tutor.model.numbers import ZERO, Number, Value, split_m
from tutor.model.options import Rule, Ties
from tutor.model.variable import Variable
from tutor.model.vectors import Vector


def entering_candidates(tableau: Tableau) -> list[Variable]:
    """Return the columns that improve the objective. An artificial never enters again."""
    gains = tableau.gains
    return [v for v in tableau.nonbasic if gains[v.column] > ZERO and not v.is_artificial]


def leaving_candidates(tableau: Tableau, entering: Variable) -> list[Variable]:
    """Return the basic variables with the least ratio; none if `entering` can grow for ever."""
    ratios = tableau.ratios(entering)
    step = min(ratios.values(), default=None)
    return [basic for basic, ratio in ratios.items() if ratio == step]


def unbounded_columns(tableau: Tableau) -> list[Variable]:
    """Return the improving columns that no row limits."""
    return [v for v in entering_candidates(tableau) if tableau.step(v) is None]


def entering_by_rule(tableau: Tableau, candidates: list[Variable], rule: Rule) -> list[Variable]:
    """Return the candidates that the rule allows to enter, the tutor's own choice first."""
    match rule:
        case Rule.ANY:
            return sorted(candidates, key=tableau.gain, reverse=True)
        case Rule.DANTZIG:
            return all_best(candidates, tableau.gain)
        case Rule.BLAND:
            return candidates[:1]
        case Rule.GREATEST_IMPROVEMENT:
            unlimited = [v for v in candidates if tableau.step(v) is None]
            return unlimited or all_best(candidates, lambda v: improvement(tableau, v))
        case Rule.STEEPEST_EDGE:
            return all_best(candidates, lambda v: squared_slope(tableau, v))


def leaving_by_rule(
    tableau: Tableau, entering: Variable, ties: Ties, reference: Sequence[Variable]
) -> list[Variable]:
    """Return the basic variables with the least ratio that the rule for ties allows, from the top.

    `reference` is the basis whose columns the lexicographic rule compares.
    """
    tied = leaving_candidates(tableau, entering)
    match ties:
        case Ties.ANY:
            return tied
        case Ties.TOP_ROW:
            return tied[:1]
        case Ties.LOWEST_INDEX:
            return sorted(tied)[:1]
        case Ties.LARGEST_PIVOT:
            return all_best(tied, lambda basic: tableau.entry(basic, entering))
        case Ties.LEXICOGRAPHIC | Ties.PERTURBATION:
            return sorted(tied, key=lambda v: ratio_vector(tableau, entering, v, reference))[:1]


def feasibility_pivot(tableau: Tableau) -> tuple[Variable | None, Variable]:
    """Return the entering and leaving variables of the least-index pivot towards feasibility.

    The first negative basic variable leaves, and the first column that raises it enters. This rule
    cannot cycle. If no column can enter, the row proves that the problem is infeasible.
    """
    leaving = min(tableau.negative_values)
    raising = (x for x in tableau.real_nonbasic if tableau.entry(leaving, x) < 0)
    return next(raising, None), leaving


def infeasible_rows(tableau: Tableau) -> list[Variable]:
    """Return the negative basic variables that no variable of the problem can raise."""
    real = tableau.real_nonbasic
    return [y for y in tableau.negative_values if all(tableau.entry(y, x) >= 0 for x in real)]


def improvement(tableau: Tableau, entering: Variable) -> Value:
    """Return gain × step, what a pivot adds to the score. Some row must limit the column."""
    return tableau.gain(entering) * min(tableau.ratios(entering).values())


def squared_length(tableau: Tableau, entering: Variable) -> Number:
    """Return 1 + Σ aᵢⱼ², the squared length of the edge for one unit of `entering`."""
    return sum((change * change for change in tableau.edge(entering).values()), ZERO)


def lexicographic_row(tableau: Tableau, basic: Variable, reference: Sequence[Variable]) -> Vector:
    """Return a row's right-hand side, then its entries in the columns of the reference basis."""
    return (tableau.values[basic], *(tableau.entry(basic, column) for column in reference))


def ratio_vector(
    tableau: Tableau, entering: Variable, basic: Variable, reference: Sequence[Variable]
) -> Vector:
    """Return the lexicographic row divided by its pivot entry. The row with the least leaves."""
    pivot = tableau.entry(basic, entering)
    return tuple(entry / pivot for entry in lexicographic_row(tableau, basic, reference))


def squared_slope(tableau: Tableau, entering: Variable) -> Vector:
    """Return gain² / length², with the gain's sign, for the multiple of M and then the rest.

    This orders the edges as gain / length does, and needs no square root.
    """
    length = squared_length(tableau, entering)
    return tuple(part * abs(part) / length for part in split_m(tableau.gain(entering)))


def all_best(candidates: list[Variable], merit: Callable[[Variable], Any]) -> list[Variable]:
    """Return all the candidates that share the highest merit, in their order."""
    merits = {candidate: merit(candidate) for candidate in candidates}
    highest = max(merits.values(), default=None)
    return [candidate for candidate in candidates if merits[candidate] == highest]
