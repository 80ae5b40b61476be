"""Costs or right-hand sides that move with a parameter: each basis's interval, and the next."""

from collections.abc import Mapping
from dataclasses import astuple, dataclass, replace

from tutor.engine.duality import dual_pair
from tutor.engine.parametric_rates import cost_rates, rhs_rates
from tutor.engine.region import Region
from tutor.engine.simplex_run import SimplexRun
from tutor.lessons.core.applicability import needs_linear
from tutor.lessons.core.state import Ending, State
from tutor.lessons.core.verdict import Verdict, accept
from tutor.lessons.duality.crossing import Critical, Drifted
from tutor.lessons.duality.outcome import ask_outcome
from tutor.lessons.intervals import IntervalQuestion
from tutor.lessons.simplex.state import SimplexEnding
from tutor.lessons.tasks.common import solved
from tutor.model.exercise import Exercise
from tutor.model.message import Message, say
from tutor.model.numbers import ZERO, Number
from tutor.model.problem import Bounds, Linear, Problem
from tutor.model.solution import Solution, Status
from tutor.model.variable import Variable
from tutor.model.variation import Parameter
from tutor.typesetting.terms import Equals, Sum


@dataclass(frozen=True)
class Piece:
    range: Bounds
    status: Status
    objective: Linear | None = None  # in the parameter, as the values are
    values: Mapping[str, Linear] | None = None


def constant_first(expression: Linear | None) -> Sum | None:
    return Sum(expression.constant, expression.terms) if expression else None


def needs_parameter(exercise: Exercise) -> Message | None:
    return needs_linear(exercise) if exercise.given.parameter else say("method.no-parameter")


def begin(exercise: Exercise) -> State:
    """Start where there is an optimum, at 0 if that will do, and work outwards."""
    parameter, problem = exercise.given.parameter, exercise.problem
    assert parameter
    moves_rhs = any(parameter.rhs)
    dual = dual_pair(problem).dual
    rates = (
        parameter.rhs
        if moves_rhs
        else [parameter.costs.terms.get(x, ZERO) for x in problem.variables]
    )
    good = _feasible_range(problem if moves_rhs else dual, list(rates), parameter.range)
    within = good or parameter.range
    start = max(
        v
        for v in (within.lower, min(v for v in (within.upper, ZERO) if v is not None))
        if v is not None
    )
    finished = solved(replace(exercise, problem=parameter.applied(problem, start)))
    form, tableau, status = finished.run.form, finished.tableau, finished.solution.status
    outside = Status.INFEASIBLE if moves_rhs else Status.UNBOUNDED
    chart = Chart(exercise, parameter, finished, outside)
    if status is not Status.OPTIMAL:
        piece = Piece(within if moves_rhs else parameter.range, status)
        return ask_outcome(finished, Charted(replace(chart, found=(piece,))))
    drift = (
        rhs_rates(form, tableau, parameter.rhs)
        if moves_rhs
        else cost_rates(form, tableau, parameter.costs)
    )
    if drift is None:
        piece = chart.piece(finished.run, Bounds(start, start))
        return ask_outcome(finished, Charted(replace(chart, found=(piece,))))
    run = replace(
        finished.run,
        rates=replace(drift, name=parameter.name, origin=start),
        path=(),
        options=exercise.options,
    ).started()
    return Interval(run, replace(chart, first=run))


def _feasible_range(problem: Problem, rates: list[Number], within: Bounds) -> Bounds | None:
    """Where the problem has a point, as its right-hand sides move at these rates."""
    t = "#t"  # no variable can be called so
    rows = (
        replace(row, terms={**row.terms, t: -rate})
        for row, rate in zip(problem.rows, rates, strict=True)
    )
    return Region(
        replace(problem, rows=tuple(rows), variables={**problem.variables, t: within})
    ).extent(t)


@dataclass(frozen=True)
class Chart:
    """The pieces found so far. It goes up from the first basis, and then down from it."""

    exercise: Exercise
    parameter: Parameter
    finished: SimplexEnding
    outside: Status  # of the stretches with no optimum
    first: SimplexRun | None = None
    direction: int = 1
    found: tuple[Piece, ...] = ()

    def piece(self, run: SimplexRun, within: Bounds) -> Piece:
        name, tableau, drift = self.parameter.name, run.tableau, run.rates
        at_zero, at_one = (drift.at(tableau, Number(t)) if drift else tableau for t in (0, 1))
        points = run.form.point(at_zero.values), run.form.point(at_one.values)
        values = {x: Linear({name: points[1][x] - a}, a) for x, a in points[0].items()}
        problem = self.exercise.problem
        z = [
            self.parameter.applied(problem, Number(t)).objective.at(p) for t, p in enumerate(points)
        ]
        return Piece(within, Status.OPTIMAL, Linear({name: z[1] - z[0]}, z[0]), values)

    @property
    def pieces(self) -> list[Piece]:
        """In order. A basis that holds at one point only is no piece, unless nothing else holds."""
        wide = [p for p in self.found if p.range.lower is None or p.range.lower != p.range.upper]
        merged: list[Piece] = []
        for piece in sorted(
            wide or self.found[:1], key=lambda p: (p.range.lower is not None, p.range.lower)
        ):
            if merged and merged[-1].values == piece.values:
                piece = replace(piece, range=Bounds(merged.pop().range.lower, piece.range.upper))
            merged.append(piece)
        return merged

    def after_pivot(self, run: SimplexRun) -> State:
        return Charted(self, is_cut_short=True) if run.is_at_limit else Interval(run, self)

    def is_settled(self, run: SimplexRun, variable: Variable) -> bool:
        return True

    def blocked(self, run: SimplexRun, variable: Variable, value: Number) -> Verdict:
        sentence = say(f"interval.beyond-{self.outside}", end=Equals(self.parameter.name, value))
        return accept(self.turned(), sentence)

    def onward(self, run: SimplexRun) -> State:
        assert run.rates
        own, whole = run.rates.interval(run.tableau), self.parameter.range
        end, last = (own.upper, whole.upper) if self.direction > 0 else (own.lower, whole.lower)
        if end is None or (last is not None and (end - last) * self.direction >= 0):
            return self.turned()
        return Critical(run, self, end, self.direction)

    def turned(self) -> State:
        if self.direction < 0 or self.first is None:
            return Charted(self)
        return replace(self, direction=-1).onward(self.first)


@dataclass(frozen=True)
class Interval(Drifted, IntervalQuestion):
    sweep: Chart

    kind = "interval"

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"t": self.rates.name, "z": self.tableau.objective}

    def preferred_answer(self) -> Bounds:
        return self.rates.interval(self.tableau)

    def cause(self, direction: int) -> Message:
        ends = self.rates.ends(self.tableau, direction)
        return self.says(
            "limited", margin=self.margin(min(ends, key=lambda v: ends[v] * direction))
        )

    def judge(self, answer: Bounds) -> Verdict:
        chart, whole = self.sweep, self.sweep.parameter.range
        within = self.preferred_answer().intersect(whole)
        # An end may be the basis's own, or the parameter's; or be left open, beyond the latter.
        own = self.preferred_answer()
        lower, upper = (
            true if given == kept or (given is None and kept == last) else given
            for given, true, kept, last in zip(
                *map(astuple, (answer, own, within, whole)), strict=True
            )
        )
        if Bounds(lower, upper) != own:
            return self.refusal(Bounds(lower, upper))
        piece = chart.piece(self.run, within)
        after = replace(chart, found=(*chart.found, piece)).onward(self.run)
        accepted = self.says("accepted", range=within, value=constant_first(piece.objective))
        is_back = isinstance(after, Critical) and after.run is not self.run
        return accept(after, accepted, *[self.says("back")] * is_back)


@dataclass(frozen=True)
class Charted(Ending):
    chart: Chart
    is_cut_short: bool = False

    shows_solution = False

    @property
    def subject(self) -> Chart:
        return self.chart

    @property
    def solution(self) -> Solution:
        return Solution(Status.LIMIT) if self.is_cut_short else solved(self.chart.exercise).solution

    @property
    def pieces(self) -> list[Piece]:
        pieces, whole = self.chart.pieces, self.chart.parameter.range
        low, high = pieces[0].range.lower, pieces[-1].range.upper
        before = [Piece(Bounds(whole.lower, low), self.chart.outside)] * (low != whole.lower)
        after = [Piece(Bounds(high, whole.upper), self.chart.outside)] * (high != whole.upper)
        return pieces if self.is_cut_short else [*before, *pieces, *after]

    def findings(self) -> Mapping[str, object]:
        return {
            "pieces": [
                {
                    "from": p.range.lower,
                    "to": p.range.upper,
                    "status": p.status,
                    "objective": p.objective,
                    "values": p.values,
                }
                for p in self.pieces
            ]
        }
