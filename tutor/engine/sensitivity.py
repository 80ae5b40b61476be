"""Sensitivity analysis: shadow prices, reduced costs, and how far the data can move.

Each cost and each right-hand side is taken in turn as a parameter. Its range is the interval over
which the optimal basis stays optimal. The task `sensitivity` asks for all of these.
"""

from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import count
from random import Random

from tutor.engine import certificates
from tutor.engine.duality import reduced_costs_at
from tutor.engine.matrices import unit_vector
from tutor.engine.parametric_rates import ParametricRates, cost_rates, rhs_rates
from tutor.engine.solver import SolvedRun, solve_problem
from tutor.model.frozen import frozen
from tutor.model.numbers import ONE, ZERO, Number
from tutor.model.problem import Bounds, Linear, Problem
from tutor.model.variable import Variable
from tutor.model.vectors import Vector

# A trial moves a right-hand side by one of these shares of the way to the end of its range.
_TRIAL_SHARES = (Number(1, 4), Number(1, 2), Number(3, 2), Number(2))
# Where the ranges are secret, it moves by one of these shares of its own size instead.
_BLIND_SHARES = tuple(Number(percent, 100) for percent in (-75, -50, -25, -10, 10, 25, 50, 100))
_TRIAL_COUNT = 2


@frozen
class Ranging:
    """The range of one cost or right-hand side, and how the tableau moves with that number."""

    value: Number
    rates: ParametricRates | None  # There are none if the number cannot move at all.
    range: Bounds
    # This is narrower than `range` if it ends where a free variable x' − x'' passes through 0.
    tableau_range: Bounds
    # These basic variables are halves of free ones, so `range` lets them turn negative.
    halves: Collection[Variable] = ()

    @property
    def is_at_end(self) -> bool:
        """Whether the present value is an end of the range."""
        return self.value in (self.range.lower, self.range.upper)


@frozen
class PriceTrial:
    """A new right-hand side for one row, and the optimum that its shadow price predicts."""

    row: int  # This is the row's index, from 0.
    value: Number
    range: Bounds
    predicted: Number  # This is z + y_i · (new b_i − old b_i).
    actual: Number | None  # It is None if the changed problem is infeasible.

    @property
    def is_in_range(self) -> bool:
        return self.range.contains(self.value)


@frozen
class SensitivityAnalysis:
    """What an optimal tableau tells about changes to its problem's costs and right-hand sides."""

    solved: SolvedRun
    hides_ranges: bool = (
        False  # The values of the price trials must not be worked out from a range.
    )

    @property
    def problem(self) -> Problem:
        return self.solved.run.form.problem

    @property
    def prices(self) -> tuple[Number, ...]:
        """The shadow price of each row, y = c_B B⁻¹."""
        return self.solved.solution.duals or ()

    @cached_property
    def multipliers(self) -> Vector:
        """The shadow price of each equation of the standard form, those of upper bounds too."""
        return certificates.prices(self.solved.run.form, self.solved.tableau)

    @cached_property
    def reduced_costs(self) -> dict[str, Number]:
        """The reduced cost c_j − y·A_j of each of the problem's variables."""
        return reduced_costs_at(self.problem, self.prices)

    @cached_property
    def cost_ranges(self) -> dict[str, Ranging]:
        """The range of each variable's cost."""
        run = self.solved.run
        ranges = {}
        for x in self.problem.variables:
            rates = cost_rates(run.form, run.tableau, Linear({x: ONE}), name="c")
            ranges[x] = self._ranging(self.problem.objective.terms.get(x, ZERO), rates)
        return ranges

    @cached_property
    def rhs_ranges(self) -> list[Ranging]:
        """The range of each row's right-hand side."""
        run = self.solved.run
        ranges = []
        for i, row in enumerate(self.problem.rows):
            rates = rhs_rates(
                run.form, run.tableau, unit_vector(len(self.problem.rows), i), name="b"
            )
            ranges.append(self._ranging(row.rhs, rates))
        return ranges

    @cached_property
    def price_trials(self) -> list[PriceTrial]:
        """Two new right-hand sides for the first row that has a price and can move to an end.

        They are drawn at random, so that a student cannot guess which of them are in range. The
        same problem always gets the same ones.
        """
        for i, ranging in enumerate(self.rhs_ranges):
            ends = (ranging.range.upper, ranging.range.lower)
            other_ends = [end for end in ends if end is not None and end != ranging.value]
            if self.prices[i] != 0 and other_ends:
                random = Random(f"{ranging.value} {self.solved.solution.objective}")
                shares = sorted(_TRIAL_SHARES, key=lambda share: random.random())[:_TRIAL_COUNT]
                way_to_end = other_ends[0] - ranging.value
                values = [ranging.value + share * way_to_end for share in shares]
                if self.hides_ranges:
                    values = _disguised(values, ranging, random)
                return [self.try_price(i, value) for value in values]
        return []

    def try_price(self, row: int, value: Number) -> PriceTrial:
        """Compare the true optimum for a new right-hand side with what the price predicts."""
        ranging = self.rhs_ranges[row]
        optimum = self.solved.solution.objective or ZERO
        predicted = optimum + self.prices[row] * (value - ranging.value)
        changed = solve_problem(self.problem.with_rhs(row, value), self.solved.run.options)
        return PriceTrial(row, value, ranging.range, predicted, changed.solution.objective)

    def _ranging(self, value: Number, rates: ParametricRates | None) -> Ranging:
        if rates is None:
            only_value = Bounds(value, value)
            return Ranging(value, rates=None, range=only_value, tableau_range=only_value)
        rates = replace(rates, origin=value)
        tableau = self.solved.tableau
        # A free variable that passes through 0 changes its half, not the problem's basis.
        true_range = rates.interval(tableau, ignored=self._basic_halves)
        return Ranging(value, rates, true_range, rates.interval(tableau), self._basic_halves)

    @cached_property
    def _basic_halves(self) -> set[Variable]:
        """The basic columns that are one half of a free variable x = x' − x''."""
        halves: set[Variable] = set()
        for substitution in self.solved.run.form.substitutions.values():
            if len(substitution.signs) == 2:
                halves.update(substitution.signs)
        return halves & set(self.solved.tableau.basis)


def _disguised(values: Sequence[Number], ranging: Ranging, random: Random) -> list[Number]:
    """Replace each trial value by one that is not worked out from the ends of the range.

    It is inside the range if the old one was, so the same answers are right in practice and in an
    exam. Moves ten times as short or as long are tried only if none of the usual ones will do.
    """
    size = abs(ranging.value) or ONE
    shares = sorted(_BLIND_SHARES, key=lambda share: random.random())
    chosen: list[Number] = []
    for value in values:
        is_inside = ranging.range.contains(value)
        factor = Number(1, 10) if is_inside else Number(10)
        moves = (share * size * factor**power for power in count() for share in shares)
        for move in moves:
            candidate = ranging.value + move
            if ranging.range.contains(candidate) == is_inside and candidate not in chosen:
                chosen.append(candidate)
                break
    return chosen
