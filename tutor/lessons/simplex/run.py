"""Where a run of the simplex method stands, and how it got there."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property
from itertools import takewhile

from tutor.engine import artificials, rules
from tutor.engine.factors import BasisFactors
from tutor.engine.parametric_rates import ParametricRates
from tutor.engine.standard_form import StandardForm
from tutor.engine.start import StartingSystem
from tutor.engine.tableau import Objective, Tableau
from tutor.lessons.dialogue import State
from tutor.model import limits
from tutor.model.message import Message, say
from tutor.model.numbers import Number, Value
from tutor.model.options import Level, Method, Options, Rule, Ties
from tutor.model.problem import Problem
from tutor.model.variable import Variable
from tutor.model.vectors import Vector


class Phase(Enum):
    ONLY = "only"  # no artificial was needed
    ONE = "one"
    TWO = "two"
    BIG_M = "big-m"


@dataclass(frozen=True)
class VisitedBasis:
    """A basis on the path. It holds no tableau, so that a long solve stays small."""

    number: int  # of pivots so far
    phase: Phase
    basis: tuple[Variable, ...]
    objective: Objective
    value: Value
    values: Mapping[Variable, Number]
    pivot: tuple[Variable, Variable] | None = None  # entering and leaving; none at a phase's start
    repeats: int | None = None  # the number of the stop that had this basis before


@dataclass(frozen=True)
class SimplexRun:
    form: StandardForm
    options: Options
    tableau: Tableau
    equations: tuple[Vector, ...]  # the matrix A that every tableau is B⁻¹ times, with b last
    phase: Phase = Phase.ONLY
    path: tuple[VisitedBasis, ...] = ()
    cycle: int | None = None
    reference: tuple[Variable, ...] = ()  # the basis that lexicographic rows are read against
    postponed: frozenset[Variable] = frozenset()  # unlimited columns, met before a feasible point
    rates: ParametricRates | None = None  # how the tableau moves with a parameter

    @staticmethod
    def beginning(start: StartingSystem, options: Options, tableau: Tableau) -> "SimplexRun":
        width = len(start.form.columns)
        if len(tableau.columns) == width:
            rows = [(*e.coefficients, e.rhs) for e in start.form.equations]
        else:
            triples = zip(start.rows, tableau.rows, start.rhs, strict=True)
            rows = [(*own, *first[width:], rhs) for own, first, rhs in triples]
        return SimplexRun(start.form, options, tableau, tuple(rows))

    def at_level(self, level: Level) -> "SimplexRun":
        return replace(self, options=replace(self.options, level=level))

    @property
    def is_revised(self) -> bool:
        return self.options.method in (Method.REVISED, Method.REVISED_DUAL)

    @property
    def uses_artificials(self) -> bool:
        return self.phase in (Phase.ONE, Phase.BIG_M)

    @cached_property
    def factors(self) -> BasisFactors:
        basis = self.tableau.basis
        since = takewhile(
            lambda s: (s.phase, len(s.basis)) == (self.phase, len(basis)), self.path[::-1]
        )
        return BasisFactors(self.equations, [tuple(stop.values) for stop in since][::-1] or [basis])

    @property
    def allows_any_pivot(self) -> bool:
        """Any pivot goes. It must at every level once feasibility is lost, to get it back."""
        return self.options.level is Level.EXPLORE or not self.tableau.is_feasible

    @property
    def pivot_count(self) -> int:
        return self.path[-1].number if self.path else 0

    @property
    def is_at_limit(self) -> bool:
        return self.pivot_count >= self.options.limit(limits.PIVOTS)

    @property
    def rule(self) -> Rule:
        return Rule.BLAND if self.cycle else self.options.rule

    @property
    def ties(self) -> Ties:
        return Ties.LOWEST_INDEX if self.rule is Rule.BLAND else self.options.ties

    @cached_property
    def positive_artificials(self) -> dict[Variable, Number]:
        return artificials.positive_artificials(self.tableau)

    @cached_property
    def postponed_columns(self) -> list[Variable]:
        """The columns set aside that are still unlimited, and still prove nothing."""
        if not (self.positive_artificials and self.postponed):
            return []
        return [v for v in rules.unbounded_columns(self.tableau) if v in self.postponed]

    @cached_property
    def improving_columns(self) -> list[Variable]:
        """The columns that are worth trying."""
        return [
            v for v in rules.entering_candidates(self.tableau) if v not in self.postponed_columns
        ]

    @cached_property
    def entering_by_rule(self) -> list[Variable]:
        candidates = self.improving_columns
        if self.positive_artificials and self.postponed and self.rule is not Rule.ANY:
            # With a ray in hand only feasibility is left, and Bland's proof needs one objective.
            candidates = artificials.columns_lowering_artificials(self.tableau)
        return rules.entering_by_rule(self.tableau, candidates, self.rule)

    def leaving_by_rule(self, entering: Variable) -> list[Variable]:
        return rules.leaving_by_rule(self.tableau, entering, self.ties, self.reference)

    @property
    def ends_phase_one(self) -> bool:
        """Zero is the least that a sum of artificials can be, whatever the cost row shows."""
        if not self.tableau.is_feasible:
            return False
        return self.phase is Phase.ONE and not (
            self.improving_columns and self.positive_artificials
        )

    @property
    def proves_infeasible(self) -> bool:
        """Nothing can lower the sum of the artificials to 0, or raise a negative value to it."""
        if not self.tableau.is_feasible:
            return bool(rules.infeasible_rows(self.tableau))
        if not self.positive_artificials:
            return False
        is_big_m = self.phase is Phase.BIG_M
        return not (
            artificials.columns_lowering_artificials(self.tableau)
            if is_big_m
            else self.improving_columns
        )

    def started(self) -> "SimplexRun":
        """With the cost row priced out, at the start of a phase."""
        run = replace(self, tableau=self.tableau.priced_out(), reference=self.tableau.basis)
        return replace(run, path=(*self.path, run._stop(self.pivot_count)))

    def pivoted(self, entering: Variable, leaving: Variable) -> "SimplexRun":
        drift = self.rates.pivot(self.tableau, entering, leaving) if self.rates else None
        run = replace(self, tableau=self.tableau.pivot(entering, leaving), rates=drift)
        stop = run._stop(self.pivot_count + 1, (entering, leaving))
        cycle = self.cycle
        if (earlier := self._earlier_visit(stop)) is not None:
            stop, cycle = replace(stop, repeats=earlier), cycle or stop.number - earlier
        # A pivot off the rule may spoil the rows' lexicographic order, which then starts afresh.
        is_spoilt = self.ties.is_lexicographic and [leaving] != self.leaving_by_rule(entering)
        reference = run.tableau.basis if is_spoilt else self.reference
        return replace(run, path=(*self.path, stop), cycle=cycle, reference=reference)

    def has_visited(self, basis: Iterable[Variable]) -> bool:
        wanted = tuple(sorted(basis))
        return any(stop.basis == wanted for stop in self.path)

    def _stop(self, number: int, pivot: tuple[Variable, Variable] | None = None) -> VisitedBasis:
        t = self.tableau
        return VisitedBasis(
            number,
            self.phase,
            tuple(sorted(t.basis)),
            t.objective,
            t.objective_value,
            t.values,
            pivot,
        )

    def _earlier_visit(self, stop: VisitedBasis) -> int | None:
        """A basis can only come back while the objective stands still."""
        stall = takewhile(lambda s: (s.phase, s.value) == (stop.phase, stop.value), self.path[::-1])
        return next((earlier.number for earlier in stall if earlier.basis == stop.basis), None)


class ClickTarget(Enum):
    """What an answer points at."""

    NOTHING = "nothing"
    COLUMN = "column"
    ROW = "row"
    ROWS = "rows"
    VARIABLE = "variable"  # by its row if it is basic, and else by its column


@dataclass(frozen=True)
class TableauState(State):
    """A state with a run's tableau on the board."""

    run: SimplexRun

    picks = ClickTarget.NOTHING
    # A pivot is two answers, which one click on its cell gives together.
    opens_pair = closes_pair = False

    @property
    def chosen(self) -> tuple[Variable | None, Variable | None]:
        """The entering and the leaving variable, as far as they are known."""
        return None, None

    @property
    def problem(self) -> Problem:
        return self.run.form.problem

    @property
    def tableau(self) -> Tableau:
        return self.run.tableau

    @property
    def variables(self) -> tuple[Variable, ...]:
        return self.tableau.columns

    @property
    def numbered(self) -> Mapping[int, Variable]:
        return (
            self.tableau.numbered if self.picks in (ClickTarget.ROW, ClickTarget.VARIABLE) else {}
        )

    def at_level(self, level: Level) -> State:
        return replace(self, run=self.run.at_level(level))

    @property
    def subject(self) -> Tableau:
        return self.tableau

    @property
    def progress(self) -> Message:
        return say("progress.pivots", count=self.run.pivot_count)
