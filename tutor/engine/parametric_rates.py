"""A tableau whose values and reduced costs move with a parameter: for ranges, t and μ alike."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from tutor.engine.matrices import any_solution
from tutor.engine.standard_form import StandardForm
from tutor.engine.tableau import Tableau
from tutor.model.numbers import ZERO, Number, split_m
from tutor.model.problem import Bounds, Linear
from tutor.model.variable import Variable
from tutor.model.vectors import Vector, dot


@dataclass(frozen=True)
class ParametricRates:
    """The change for each unit of the parameter. The tableau itself is at `origin`."""

    name: str
    rhs: Vector
    gains: Vector
    score: Number = ZERO
    origin: Number = ZERO

    def pivot(self, tableau: Tableau, entering: Variable, leaving: Variable) -> "ParametricRates":
        r, j = tableau.row_of[leaving], entering.column
        pivot, rate = tableau.rows[r][j], self.gains[j]
        step = self.rhs[r] / pivot
        rhs = [value - row[j] * step for value, row in zip(self.rhs, tableau.rows, strict=True)]
        rhs[r] = step
        gains = (g - rate * a / pivot for g, a in zip(self.gains, tableau.rows[r], strict=True))
        score = self.score + rate * tableau.rhs[r] / pivot + split_m(tableau.gains[j])[1] * step
        return replace(self, rhs=tuple(rhs), gains=tuple(gains), score=score)

    def at(self, tableau: Tableau, value: Number) -> Tableau:
        moved = value - self.origin
        return replace(
            tableau,
            rhs=tuple(b + moved * rate for b, rate in zip(tableau.rhs, self.rhs, strict=True)),
            gains=tuple(
                g + moved * rate for g, rate in zip(tableau.gains, self.gains, strict=True)
            ),
            score=tableau.score + moved * self.score,
        )

    def margins(self, tableau: Tableau) -> dict[Variable, tuple[Number, Number]]:
        """What must stay ≥ 0 for the basis to be optimal: each one's value, and its rate."""
        margins = {y: (tableau.rhs[i], self.rhs[i]) for y, i in tableau.row_of.items()}
        for x in tableau.nonbasic:
            if not x.is_artificial:
                margins[x] = -split_m(tableau.gain(x))[1], -self.gains[x.column]
        return dict(sorted(margins.items()))

    def ends(self, tableau: Tableau, direction: int) -> dict[Variable, Number]:
        """Where each margin runs out, as the parameter moves that way."""
        margins = self.margins(tableau).items()
        return {v: self.origin - a / rate for v, (a, rate) in margins if rate * direction < 0}

    def interval(self, tableau: Tableau, ignored: Collection[Variable] = ()) -> Bounds:
        low, high = (
            [t for v, t in self.ends(tableau, d).items() if v not in ignored] for d in (-1, 1)
        )
        return Bounds(max(low, default=None), min(high, default=None))


def cost_rates(
    form: StandardForm, tableau: Tableau, rates: Linear, name: str = ""
) -> ParametricRates:
    objective = form.to_maximise(rates.times(form.problem.sense.sign), len(tableau.columns))
    priced = tableau.with_objective(objective).priced_out()
    gains = tuple(split_m(gain)[1] for gain in priced.gains)
    return ParametricRates(name, (ZERO,) * len(tableau.basis), gains, split_m(priced.score)[1])


def rhs_rates(
    form: StandardForm, tableau: Tableau, rates: Sequence[Number], name: str = ""
) -> ParametricRates | None:
    """None if the least change would make the equations contradict one another."""
    padded = [*rates, *[ZERO] * (len(form.equations) - len(rates))]
    system = [
        [*(e.coefficients[y.column] for y in tableau.basis), e.sign * rate]
        for e, rate in zip(form.equations, padded, strict=True)
    ]
    if (change := any_solution(system)) is None:
        return None
    costs = [split_m(form.objective.costs[y.column])[1] for y in tableau.basis]
    score = dot(costs, change) * form.problem.sense.sign
    return ParametricRates(name, tuple(change), (ZERO,) * len(tableau.columns), score)
