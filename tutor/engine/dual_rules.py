"""The dual simplex method: a negative value leaves, and the reduced costs keep their sign."""

from tutor.engine.rules import all_best
from tutor.engine.tableau import Tableau
from tutor.model.numbers import Number, split_m
from tutor.model.options import Rule, Ties
from tutor.model.variable import Variable


def dual_ratios(tableau: Tableau, leaving: Variable) -> dict[Variable, Number]:
    """For each column that raises `leaving`, what a unit of that costs."""
    real = (x for x in tableau.nonbasic if not x.is_artificial)
    entries = {x: tableau.entry(leaving, x) for x in real}
    return {x: split_m(tableau.gain(x))[1] / a for x, a in entries.items() if a < 0}


def leaving_by_rule(tableau: Tableau, rule: Rule) -> list[Variable]:
    """The tutor's own choice first."""
    values = tableau.negative_values
    candidates = list(values)
    match rule:
        case Rule.ANY:
            return sorted(candidates, key=lambda y: values[y])
        case Rule.DANTZIG:
            return all_best(candidates, lambda y: -values[y])
        case Rule.BLAND:
            return sorted(candidates)[:1]
        case Rule.GREATEST_IMPROVEMENT:
            hopeless = [y for y in candidates if not dual_ratios(tableau, y)]
            return hopeless or all_best(
                candidates, lambda y: -values[y] * min(dual_ratios(tableau, y).values())
            )
        case Rule.STEEPEST_EDGE:
            lengths = {y: sum(a * a for a in tableau.rows[tableau.row_of[y]]) for y in candidates}
            return all_best(candidates, lambda y: values[y] ** 2 / lengths[y])


def entering_by_rule(tableau: Tableau, leaving: Variable, ties: Ties = Ties.ANY) -> list[Variable]:
    """The columns with the smallest ratio. Rules that are made for rows take the first."""
    ratios = dual_ratios(tableau, leaving)
    tied = all_best(list(ratios), lambda x: -ratios[x])
    if ties is Ties.LARGEST_PIVOT:
        return all_best(tied, lambda x: -tableau.entry(leaving, x))
    return tied if ties is Ties.ANY else tied[:1]
