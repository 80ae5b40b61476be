"""Which question comes next. The questions import this module, so it imports them when called."""

from dataclasses import replace

from tutor.engine import artificials, certificates, rules
from tutor.lessons.dialogue import State
from tutor.lessons.simplex.ending import SimplexEnding
from tutor.lessons.simplex.run import Phase, SimplexRun
from tutor.model.options import Level
from tutor.model.variable import Variable


def ask_entering(run: SimplexRun) -> State:
    from tutor.lessons.simplex.entering import Entering

    if run.is_at_limit and _needs_pivot(run):
        return _stop_at_limit(run)
    return _prepared(Entering(run), run)


def ask_leaving(run: SimplexRun, entering: Variable) -> State:
    from tutor.lessons.simplex.leaving import Leaving
    from tutor.lessons.simplex.ratios import Ratios

    if run.is_at_limit and (run.allows_any_pivot or run.tableau.step(entering) is not None):
        return _stop_at_limit(run)
    if run.is_revised and run.options.level.asks_arithmetic:
        return _prepared(Leaving(run, entering, has_ratios=True), run, column=entering)
    asks_ratios = (
        run.options.level is Level.OPERATE and run.tableau.basis and not run.allows_any_pivot
    )
    return Ratios(run, entering) if asks_ratios else Leaving(run, entering)


def ask_dual_leaving(run: SimplexRun) -> State:
    """An explorer may have lost dual feasibility; the primal questions can mend anything."""
    from tutor.lessons.simplex.dual import DualLeaving

    if run.improving_columns:
        return ask_entering(run)
    if run.is_at_limit and _needs_pivot(run):
        return _stop_at_limit(run)
    return _prepared(DualLeaving(run), run)


def ask_dual_entering(run: SimplexRun, leaving: Variable) -> State:
    from tutor.lessons.simplex.dual import DualEntering, DualRatios

    if run.is_at_limit and leaving not in rules.infeasible_rows(run.tableau):
        return _stop_at_limit(run)
    if run.is_revised and run.options.level.asks_arithmetic:
        return _prepared(DualEntering(run, leaving, has_ratios=True), run, row=leaving)
    ratios = DualRatios(run, leaving)
    return (
        ratios
        if run.options.level is Level.OPERATE and ratios.heads
        else DualEntering(run, leaving)
    )


def start_phase(run: SimplexRun) -> State:
    """The run's tableau has raw costs."""
    from tutor.lessons.simplex.pricing import PriceOut

    return (
        PriceOut(run)
        if run.tableau.basics_with_cost and not run.is_revised
        else ask_entering(run.started())
    )


def ask_meaning(run: SimplexRun) -> State:
    from tutor.lessons.simplex.phase_one import PhaseOneEnd

    return PhaseOneEnd(run)


def leave_phase_one(run: SimplexRun) -> State:
    """Every artificial is zero: those still basic must go before the real objective returns."""
    from tutor.lessons.simplex.phase_one import DriveOut

    if remaining := artificials.basic_artificials(run.tableau):
        if run.is_at_limit and artificials.replacements(run.tableau, remaining[0]):
            return _stop_at_limit(run)
        return DriveOut(run, remaining[0])
    objective = artificials.phase_two_objective(run.form, run.tableau)
    return start_phase(replace(run, tableau=run.tableau.with_objective(objective), phase=Phase.TWO))


def _prepared(
    then: State, run: SimplexRun, row: Variable | None = None, column: Variable | None = None
) -> State:
    from tutor.lessons.simplex.revised import prepared

    return prepared(then, run, row, column)


def _needs_pivot(run: SimplexRun) -> bool:
    if run.positive_artificials or not run.tableau.is_feasible:
        return not run.proves_infeasible
    is_open = run.improving_columns and not rules.unbounded_columns(run.tableau)
    return bool(is_open) and run.phase is not Phase.ONE


def _stop_at_limit(run: SimplexRun) -> State:
    return SimplexEnding(run, certificates.unfinished(run.form, run.tableau))
