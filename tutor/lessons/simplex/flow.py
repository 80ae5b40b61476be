"""Which question comes next. The questions import this module, so it imports them when called."""

from dataclasses import replace

from tutor.engine import artificials, certificates, rules
from tutor.lessons.dialogue import State
from tutor.lessons.simplex.ending import Finished
from tutor.lessons.simplex.run import Phase, Run
from tutor.model.options import Level
from tutor.model.variable import Variable


def ask_entering(run: Run) -> State:
    from tutor.lessons.simplex.entering import Entering

    if run.is_at_limit and _needs_pivot(run):
        return _stop_at_limit(run)
    return _prepared(Entering(run), run)


def ask_leaving(run: Run, entering: Variable) -> State:
    from tutor.lessons.simplex.leaving import Leaving
    from tutor.lessons.simplex.ratios import Ratios

    if run.is_at_limit and (run.explores or run.tableau.step(entering) is not None):
        return _stop_at_limit(run)
    if run.is_revised and run.options.level.asks_arithmetic:
        return _prepared(Leaving(run, entering, has_ratios=True), run, column=entering)
    asks_ratios = run.options.level is Level.OPERATE and run.tableau.basis and not run.explores
    return Ratios(run, entering) if asks_ratios else Leaving(run, entering)


def ask_dual_leaving(run: Run) -> State:
    """An explorer may have lost dual feasibility; the primal questions can mend anything."""
    from tutor.lessons.simplex.dual import DualLeaving

    if run.improving:
        return ask_entering(run)
    if run.is_at_limit and _needs_pivot(run):
        return _stop_at_limit(run)
    return _prepared(DualLeaving(run), run)


def ask_dual_entering(run: Run, leaving: Variable) -> State:
    from tutor.lessons.simplex.dual import DualEntering, DualRatios

    if run.is_at_limit and leaving not in rules.impossible_rows(run.tableau):
        return _stop_at_limit(run)
    if run.is_revised and run.options.level.asks_arithmetic:
        return _prepared(DualEntering(run, leaving, has_ratios=True), run, row=leaving)
    ratios = DualRatios(run, leaving)
    return (
        ratios
        if run.options.level is Level.OPERATE and ratios.heads
        else DualEntering(run, leaving)
    )


def start_phase(run: Run) -> State:
    """The run's tableau has raw costs."""
    from tutor.lessons.simplex.pricing import PriceOut

    return (
        PriceOut(run)
        if run.tableau.unpriced and not run.is_revised
        else ask_entering(run.started())
    )


def ask_meaning(run: Run) -> State:
    from tutor.lessons.simplex.phase_one import PhaseOneEnd

    return PhaseOneEnd(run)


def leave_phase_one(run: Run) -> State:
    """Every artificial is zero: those still basic must go before the real objective returns."""
    from tutor.lessons.simplex.phase_one import DriveOut

    if remaining := artificials.basic_artificials(run.tableau):
        if run.is_at_limit and artificials.replacements(run.tableau, remaining[0]):
            return _stop_at_limit(run)
        return DriveOut(run, remaining[0])
    objective = artificials.phase_two_objective(run.form, run.tableau)
    return start_phase(replace(run, tableau=run.tableau.with_objective(objective), phase=Phase.TWO))


def _prepared(
    then: State, run: Run, row: Variable | None = None, column: Variable | None = None
) -> State:
    from tutor.lessons.simplex.revised import prepared

    return prepared(then, run, row, column)


def _needs_pivot(run: Run) -> bool:
    if run.violations or not run.tableau.is_feasible:
        return not run.proves_infeasible
    is_open = run.improving and not rules.unlimited_columns(run.tableau)
    return bool(is_open) and run.phase is not Phase.ONE


def _stop_at_limit(run: Run) -> State:
    return Finished(run, certificates.unfinished(run.form, run.tableau))
