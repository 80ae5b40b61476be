"""Ending a simplex method where the key `stop` says: after some pivots, or after phase 1.

`tutor.lessons.selection` puts the method's flow through `with_stop`. The integer methods count
their cuts and nodes in their own flows.
"""

from dataclasses import replace
from typing import Any

from tutor.engine import certificates
from tutor.engine.simplex_run import Phase, SimplexRun
from tutor.lessons.core.flow import Flow
from tutor.lessons.core.question import Question
from tutor.lessons.core.state import State
from tutor.lessons.simplex.outcomes import TableauChange, TableauReached
from tutor.lessons.simplex.questions.entering import EnteringQuestion
from tutor.lessons.simplex.questions.price_out import PriceOutQuestion
from tutor.lessons.simplex.questions.revised import MultipliersQuestion
from tutor.lessons.simplex.questions.symbolic_tableau import SymbolicTableauQuestion
from tutor.lessons.simplex.state import SimplexEnding, TableauState
from tutor.model.exercise import Exercise, Stop
from tutor.model.lesson_names import Method
from tutor.model.message import Message, or_list, say
from tutor.model.options import Level

_WITH_PHASE_ONE = (Method.TWO_PHASE, Method.AUXILIARY, Method.REVISED)
_WITH_PIVOTS = (
    Method.PRIMAL,
    *_WITH_PHASE_ONE,
    Method.BIG_M,
    Method.DUAL_SIMPLEX,
    Method.REVISED_DUAL,
    Method.SELF_DUAL,
)
_OPENING_A_PHASE = (
    PriceOutQuestion,
    EnteringQuestion,
    MultipliersQuestion,
    SymbolicTableauQuestion,
)


class StoppedAsAsked(SimplexEnding):
    """The last tableau of a task that does not go on to the optimum."""

    compares_rules = False


def why_cannot_stop(exercise: Exercise, stop: Stop) -> Message | None:
    """Return the reason why an exercise's method cannot stop there, or None if it can."""
    method = exercise.options.method
    if exercise.problem.has_absolute_values or exercise.given.control:
        return say("stop.after-rewriting")
    if stop.cuts:
        return None if method is Method.GOMORY else say("stop.no-cuts", method=method)
    if stop.nodes:
        return None if method is Method.BRANCH_AND_BOUND else say("stop.no-nodes", method=method)
    if stop.pivots is None and method not in _WITH_PHASE_ONE:
        return say("stop.no-phase-one", method=method, methods=or_list(_WITH_PHASE_ONE))
    if method not in _WITH_PIVOTS:
        return say("stop.no-pivots", method=method)
    return None


def with_stop(flow: Flow, stop: Stop) -> Flow:
    """Return a method's flow, cut short. If the method ends sooner, it ends as usual."""

    def stopped(state: State, outcome: object = None) -> State:
        if not (isinstance(state, TableauState) and isinstance(state, Question)):
            return state
        run = state.run
        if stop.pivots is not None and run.pivot_count >= stop.pivots:
            return _ending(run, say("stop.after-pivots", count=stop.pivots))
        if stop.pivots is None and run.phase is Phase.TWO and isinstance(state, _OPENING_A_PHASE):
            return _ending(_last_run_of_phase_one(outcome) or run, say("stop.after-phase-one"))
        return state

    def next_state(question: Question[Any], outcome: Any) -> State:
        return stopped(flow.next_state(question, outcome), outcome)

    def at_level(state: State, level: Level) -> State:
        return stopped(flow.at_level(state, level))

    return replace(flow, next_state=next_state, at_level=at_level)


def _last_run_of_phase_one(outcome: object) -> SimplexRun | None:
    match outcome:
        case TableauChange():
            return outcome.after
        case TableauReached():
            return outcome.run
    return None


def _ending(run: SimplexRun, remark: Message) -> State:
    solution = certificates.unfinished(run.form, run.tableau)
    return StoppedAsAsked(run, replace(solution, remark=remark))
