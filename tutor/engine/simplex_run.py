"""A run of the simplex method: its present tableau, its phase, and the bases that it has visited.

The simplex lessons keep one of these in each state, and `solver.py` drives one to its end.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from enum import StrEnum
from functools import cached_property
from itertools import takewhile

from tutor.engine import artificials, rules
from tutor.engine.dual_rules import DualRatioConvention
from tutor.engine.factors import BasisFactors
from tutor.engine.parametric_rates import ParametricRates
from tutor.engine.standard_form import StandardForm
from tutor.engine.start import StartingSystem, without_artificials
from tutor.engine.tableau import Objective, Tableau
from tutor.model import limits
from tutor.model.frozen import frozen
from tutor.model.lesson_names import Method
from tutor.model.numbers import Number, Value
from tutor.model.options import Level, Options, Rule, Ties
from tutor.model.variable import Variable
from tutor.model.vectors import Vector


class Phase(StrEnum):
    """Which objective a run is working on."""

    ONLY = "only"  # No artificial variable was needed.
    ONE = "one"
    TWO = "two"
    BIG_M = "big-m"


@frozen
class VisitedBasis:
    """A basis on a run's path. It holds no tableau, so that a long run stays small."""

    number: int  # This many pivots led to it.
    phase: Phase
    basis: tuple[Variable, ...]  # It is sorted, so that equal bases compare equal.
    objective: Objective
    value: Value
    values: Mapping[Variable, Number]
    # These entered and left to reach it. There are none at the start of a phase.
    pivot: tuple[Variable, Variable] | None = None
    repeats: int | None = None  # This is the number of the earlier visit to the same basis.


@frozen
class SimplexRun:
    """A tableau, with all that the next pivot depends on."""

    form: StandardForm
    options: Options
    tableau: Tableau
    equations: tuple[Vector, ...]  # Every tableau is B⁻¹ times this matrix [A | b].
    phase: Phase = Phase.ONLY
    path: tuple[VisitedBasis, ...] = ()
    cycle: int | None = None  # This is the length of the first cycle that was met.
    reference: tuple[Variable, ...] = ()  # The lexicographic rule reads these columns.
    # Big M met these unbounded columns before it knew whether the problem is feasible.
    postponed: frozenset[Variable] = frozenset()
    rates: ParametricRates | None = None  # These say how the tableau moves with a parameter.
    added_slack: Variable | None = None  # This is the slack of the row that a what-if has added.
    x0: Variable | None = None  # Phase 1 has this one artificial variable, shared by the rows.
    # The student last wrote the dual ratios in this way.
    dual_convention: DualRatioConvention = DualRatioConvention.USUAL

    @staticmethod
    def beginning(start: StartingSystem, options: Options, tableau: Tableau) -> "SimplexRun":
        """Return the run whose first tableau is this one, still under its raw costs."""
        width = len(start.form.columns)
        if len(tableau.columns) == width:
            rows = [(*equation.coefficients, equation.rhs) for equation in start.form.equations]
        else:
            # The tableau alone has the columns of the artificial variables.
            triples = zip(start.rows, tableau.rows, start.rhs, strict=True)
            rows = [(*own, *first[width:], rhs) for own, first, rhs in triples]
        return SimplexRun(start.form, options, tableau, tuple(rows))

    @staticmethod
    def in_basis(
        start: StartingSystem, options: Options, basis: Sequence[Variable]
    ) -> "SimplexRun":
        """Return a run in a basis that holds these variables, whether it is feasible or not."""
        run = SimplexRun.beginning(start, options, start.natural_tableau())
        return replace(run, tableau=without_artificials(run.tableau.priced_out(), basis))

    @staticmethod
    def in_natural_basis(start: StartingSystem, options: Options) -> "SimplexRun":
        """Return a started run in the basis of the slacks or the one given, feasible or not."""
        basis = [x for x in start.natural_basis if x]
        for i, natural in enumerate(start.natural_basis):
            if natural is None and (acting_as_slack := start.ready_variable(i)):
                basis.append(acting_as_slack)
        return SimplexRun.in_basis(start, options, basis).started()

    def at_level(self, level: Level) -> "SimplexRun":
        return replace(self, options=replace(self.options, level=level))

    def started(self) -> "SimplexRun":
        """Return the run with its cost row priced out, as the first basis of a phase."""
        run = replace(self, tableau=self.tableau.priced_out(), reference=self.tableau.basis)
        return replace(run, path=(*self.path, run._visit(self.pivot_count)))

    def pivoted(self, entering: Variable, leaving: Variable) -> "SimplexRun":
        """Return the run after a pivot, which is added to its path."""
        rates = self.rates.pivot(self.tableau, entering, leaving) if self.rates else None
        run = replace(self, tableau=self.tableau.pivot(entering, leaving), rates=rates)
        visit = run._visit(self.pivot_count + 1, (entering, leaving))
        cycle = self.cycle
        if (earlier := self._earlier_visit(visit)) is not None:
            visit = replace(visit, repeats=earlier)
            cycle = cycle or visit.number - earlier
        reference = self.reference
        if self.ties.is_lexicographic and [leaving] != self.leaving_by_rule(entering):
            # A pivot off the rule may spoil the rows' lexicographic order, so it starts afresh.
            reference = run.tableau.basis
        return replace(run, path=(*self.path, visit), cycle=cycle, reference=reference)

    @property
    def last_pivot(self) -> tuple[Variable, Variable] | None:
        """The variables that entered and left, or None if no pivot gave this very tableau."""
        if len(self.path) < 2:
            return None
        visit, tableau = self.path[-1], self.tableau
        is_as_visited = visit.objective == tableau.objective and visit.values == tableau.values
        return visit.pivot if is_as_visited else None

    def before_last_pivot(self) -> "SimplexRun | None":
        """Return the run one pivot earlier, or None if a pivot did not give this very tableau.

        A run keeps no earlier tableau, so this pivots back.
        """
        if self.last_pivot is None:
            return None
        entering, leaving = self.last_pivot
        tableau = self.tableau
        rates = self.rates.pivot(tableau, leaving, entering) if self.rates else None
        earlier = tableau.pivot(entering=leaving, leaving=entering)
        return replace(self, tableau=earlier, path=self.path[:-1], rates=rates)

    def before_pricing_out(self) -> "SimplexRun | None":
        """Return the run under raw costs, or None unless it has just begun a phase from them."""
        if self.phase is Phase.ONLY or self.is_revised or not self.path or self.path[-1].pivot:
            return None
        raw = self.tableau.with_objective(self.tableau.objective)
        return replace(self, tableau=raw, path=self.path[:-1])

    def in_phase_one(self) -> "SimplexRun":
        """Return the run under the raw costs of phase 1, which minimises Σ artificials."""
        objective = artificials.phase_one_objective(self.form, self.tableau)
        return replace(self, tableau=self.tableau.with_objective(objective), phase=Phase.ONE)

    def in_phase_two(self) -> "SimplexRun":
        """Return the run under the problem's own raw costs again."""
        objective = artificials.phase_two_objective(self.form, self.tableau)
        return replace(self, tableau=self.tableau.with_objective(objective), phase=Phase.TWO)

    def under_big_m(self) -> "SimplexRun":
        """Return the run under raw costs in which each artificial variable is penalised by M."""
        objective = artificials.big_m_objective(self.form, self.tableau)
        return replace(self, tableau=self.tableau.with_objective(objective), phase=Phase.BIG_M)

    def without_row(self, basic: Variable) -> "SimplexRun":
        return replace(self, tableau=self.tableau.without_row(basic))

    def without_parameter(self) -> "SimplexRun":
        return replace(self, rates=None)

    def without_symbols(self) -> "SimplexRun":
        """Return the run with no parameter and no ε. The lexicographic rule picks the same rows."""
        ties = Ties.LEXICOGRAPHIC if self.options.ties.is_lexicographic else self.options.ties
        return replace(self, rates=None, options=replace(self.options, ties=ties))

    @property
    def is_revised(self) -> bool:
        return self.options.method in (Method.REVISED, Method.REVISED_DUAL)

    @cached_property
    def added_slacks(self) -> set[Variable]:
        """The slack variables of the cuts, the branches and any constraint that was added."""
        slacks = [equation.slack for equation in self.form.equations if equation.row.slack]
        return {slack for slack in (*slacks, self.added_slack) if slack}

    @property
    def uses_artificials(self) -> bool:
        return self.phase in (Phase.ONE, Phase.BIG_M)

    @property
    def perturbed_by(self) -> tuple[Variable, ...]:
        """The columns that hold the right-hand sides' multiples of ε1, ε2, …, if they have any."""
        if self.options.ties is not Ties.PERTURBATION or self.rates:
            return ()
        is_started = self.tableau.is_feasible and not self.tableau.basics_with_cost
        return self.reference if is_started else ()

    @property
    def allows_any_pivot(self) -> bool:
        """Whether the student is exploring, or must be free to get feasibility back."""
        return self.options.level is Level.EXPLORE or not self.tableau.is_feasible

    @property
    def pivot_count(self) -> int:
        return self.path[-1].number if self.path else 0

    @property
    def pivots(self) -> list[tuple[Variable, Variable]]:
        """The entering and the leaving variable of each pivot so far."""
        return [visit.pivot for visit in self.path if visit.pivot]

    @property
    def is_at_limit(self) -> bool:
        return self.pivot_count >= self.options.limit(limits.PIVOTS)

    @property
    def rule(self) -> Rule:
        """The entering rule in force, which is Bland's once the run has cycled."""
        return Rule.BLAND if self.cycle else self.options.rule

    @property
    def ties(self) -> Ties:
        """The rule in force for ties in the ratio test."""
        return Ties.LOWEST_INDEX if self.rule is Rule.BLAND else self.options.ties

    @cached_property
    def factors(self) -> BasisFactors:
        """The basis matrix, with the bases of this phase that led to it."""
        size = len(self.tableau.basis)
        recent = takewhile(
            lambda visit: visit.phase is self.phase and len(visit.basis) == size,
            reversed(self.path),
        )
        bases = [tuple(visit.values) for visit in recent][::-1]
        return BasisFactors(self.equations, bases or [self.tableau.basis])

    @cached_property
    def positive_artificials(self) -> dict[Variable, Number]:
        return artificials.positive_artificials(self.tableau)

    @cached_property
    def postponed_columns(self) -> list[Variable]:
        """The postponed columns that are still unbounded, and still prove nothing."""
        if not (self.positive_artificials and self.postponed):
            return []
        return [x for x in rules.unbounded_columns(self.tableau) if x in self.postponed]

    @cached_property
    def improving_columns(self) -> list[Variable]:
        """The columns that improve the objective and are not postponed."""
        postponed = self.postponed_columns
        return [x for x in rules.entering_candidates(self.tableau) if x not in postponed]

    @property
    def rule_candidates(self) -> list[Variable]:
        """The columns that the entering rule chooses among."""
        if self.positive_artificials and self.postponed and self.rule is not Rule.ANY:
            # With a ray known only feasibility is left, and Bland's proof needs one objective.
            return artificials.columns_lowering_artificials(self.tableau)
        return self.improving_columns

    @cached_property
    def entering_by_rule(self) -> list[Variable]:
        """The columns that the entering rule would take, with the tutor's own choice first."""
        return rules.entering_by_rule(self.tableau, self.rule_candidates, self.rule)

    def leaving_by_rule(self, entering: Variable) -> list[Variable]:
        """Return the rows that the rule for ties would take, with the tutor's own choice first."""
        if self.x0 and self.x0_wins_tie(entering):
            return [self.x0]
        return rules.leaving_by_rule(self.tableau, entering, self.ties, self.reference)

    def x0_wins_tie(self, entering: Variable) -> bool:
        """Tell whether x0 ties for the smallest ratio, and so leaves. With ε, nothing ties."""
        if self.x0 is None or self.perturbed_by:
            return False
        tied = rules.leaving_candidates(self.tableau, entering)
        return len(tied) > 1 and self.x0 in tied

    @property
    def ends_phase_one(self) -> bool:
        """Whether phase 1 is over. It is once Σ artificials = 0, whatever the cost row shows."""
        if self.phase is not Phase.ONE or not self.tableau.is_feasible:
            return False
        return not (self.improving_columns and self.positive_artificials)

    @property
    def proves_infeasible(self) -> bool:
        """Whether nothing can lower Σ artificials to 0, or raise some negative value to 0."""
        if not self.tableau.is_feasible:
            return bool(rules.infeasible_rows(self.tableau))
        if not self.positive_artificials:
            return False
        if self.phase is Phase.BIG_M:
            return not artificials.columns_lowering_artificials(self.tableau)
        return not self.improving_columns

    def has_visited(self, basis: Iterable[Variable]) -> bool:
        wanted = tuple(sorted(basis))
        return any(visit.basis == wanted for visit in self.path)

    def _visit(self, number: int, pivot: tuple[Variable, Variable] | None = None) -> VisitedBasis:
        tableau = self.tableau
        return VisitedBasis(
            number=number,
            phase=self.phase,
            basis=tuple(sorted(tableau.basis)),
            objective=tableau.objective,
            value=tableau.objective_value,
            values=tableau.values,
            pivot=pivot,
        )

    def _earlier_visit(self, visit: VisitedBasis) -> int | None:
        """Return the number of an earlier visit to the same basis, if there was one."""
        for earlier in reversed(self.path):
            if earlier.phase is not visit.phase or earlier.value != visit.value:
                break  # A basis can only come back while the objective stands still.
            if earlier.basis == visit.basis:
                return earlier.number
        return None
