"""The order of the questions in the adaptive method and in its dual.

Each iteration of either begins with the potentials and the estimates, and ends with the dual
direction and the change of support. In between, the primal method asks for β, whether to stop, the
direction, and what blocks the step. The dual asks for the pseudo-plan, and what is out of bounds.

The simplex method with bounds stands in where these cannot go on: when there is no feasible point
to take a box from, and for the rest of a phase in which the primal method has cycled.
"""

from dataclasses import replace
from typing import Any

from tutor.engine.adaptive import AdaptiveStep, dual_support_change, first_dual_run, next_dual_run
from tutor.engine.boxing import boxed
from tutor.engine.first_plan import first_plan
from tutor.engine.support_run import SupportRun
from tutor.lessons.adaptive.questions.dual import OutOfBoundsQuestion, PseudoPlanQuestion
from tutor.lessons.adaptive.questions.primal import (
    AdaptiveBlockingQuestion,
    AdaptiveDirectionQuestion,
    AdaptivePlanFoundQuestion,
    StoppingQuestion,
    SuboptimalityQuestion,
)
from tutor.lessons.adaptive.questions.support import (
    DualDirectionQuestion,
    EstimatesQuestion,
    NewSupportQuestion,
    PotentialsQuestion,
    SlackBoundsQuestion,
)
from tutor.lessons.adaptive.state import AdaptiveEnding, AdaptiveState
from tutor.lessons.bounded import flow as bounded_flow
from tutor.lessons.core.flow import Flow, SideTrip
from tutor.lessons.core.given_start import given_support
from tutor.lessons.core.names import Word
from tutor.lessons.core.question import Question
from tutor.lessons.core.state import State
from tutor.lessons.support_plans.questions import PlanFoundQuestion
from tutor.lessons.support_plans.start import first_run, problem_with_bounds
from tutor.lessons.support_plans.state import PlanState
from tutor.model import limits
from tutor.model.exercise import Exercise
from tutor.model.lesson_names import Method
from tutor.model.message import say
from tutor.model.numbers import ZERO
from tutor.model.problem import Problem
from tutor.model.solution import Status


def first_state(exercise: Exercise) -> State:
    problem = boxed(problem_with_bounds(exercise))
    if problem is None:
        return bounded_flow.first_state(exercise)
    if exercise.options.method is Method.ADAPTIVE_DUAL:
        return SlackBoundsQuestion(exercise, _first_dual_run(exercise, problem))
    return SlackBoundsQuestion(exercise, first_run(exercise, problem, bound_slacks=True))


def _first_dual_run(exercise: Exercise, problem: Problem) -> SupportRun:
    """Start from the exercise's support, if it gives one. The dual has no use for a given point."""
    lower_bounds = {x: bounds.lower or ZERO for x, bounds in problem.variables.items()}
    plan = first_plan(problem, lower_bounds, bound_slacks=True)
    most_steps = exercise.options.limit(limits.PIVOTS)
    return first_dual_run(exercise.problem, plan, given_support(exercise, plan), most_steps)


def next_primal_state(question: Question[Any], outcome: Any) -> State:
    assert isinstance(question, PlanState)
    exercise, run = question.exercise, question.run
    match question:
        case SlackBoundsQuestion():
            return _begin_primal_iteration(exercise, run)
        case EstimatesQuestion():
            return SuboptimalityQuestion(exercise, run)
        case SuboptimalityQuestion():
            return StoppingQuestion(exercise, run)
        case StoppingQuestion() if outcome is Word.STOP:
            return _stop(exercise, run, step=None)
        case StoppingQuestion() if run.is_at_limit:
            return AdaptiveEnding(exercise, run, Status.LIMIT)
        case StoppingQuestion():
            return AdaptiveDirectionQuestion(exercise, run)
        case AdaptiveDirectionQuestion():
            return AdaptiveBlockingQuestion(exercise, run)
        case AdaptiveBlockingQuestion():
            return _take_step(question, blocking=outcome)
        case NewSupportQuestion(step_taken=AdaptiveStep() as step):
            # A feasible plan bounds the dual, so some variable always enters.
            return _begin_primal_iteration(exercise, step.next_run(question.change, outcome))
        case PlanFoundQuestion(is_true=True):
            return _begin_primal_iteration(exercise, question.latest_run.in_phase_two())
        case AdaptivePlanFoundQuestion():
            return AdaptiveEnding(exercise, run, Status.INFEASIBLE, step_taken=question.step_taken)
    return _next_in_either_method(question, outcome)


def next_dual_state(question: Question[Any], outcome: Any) -> State:
    assert isinstance(question, PlanState)
    exercise, run = question.exercise, question.run
    match question:
        case SlackBoundsQuestion():
            return PotentialsQuestion(exercise, run)
        case EstimatesQuestion():
            return PseudoPlanQuestion(exercise, run)
        case PseudoPlanQuestion() if run.plan.violations and run.is_at_limit:
            return AdaptiveEnding(exercise, run, Status.LIMIT)
        case PseudoPlanQuestion():
            return OutOfBoundsQuestion(exercise, run)
        case OutOfBoundsQuestion() if outcome is Word.OPTIMAL:
            return AdaptiveEnding(exercise, run, Status.OPTIMAL)
        case OutOfBoundsQuestion():
            return DualDirectionQuestion(exercise, run, dual_support_change(run, leaving=outcome))
        case NewSupportQuestion() if outcome is Word.INFEASIBLE:
            return AdaptiveEnding(exercise, run, Status.INFEASIBLE)
        case NewSupportQuestion():
            return PotentialsQuestion(exercise, next_dual_run(run, question.change, outcome))
    return _next_in_either_method(question, outcome)


def _next_in_either_method(question: Question[Any], outcome: Any) -> State:
    match question:
        case PotentialsQuestion():
            return EstimatesQuestion(question.exercise, question.run)
        case DualDirectionQuestion():
            return NewSupportQuestion(
                question.exercise, question.run, question.change, step_taken=question.step_taken
            )
    return bounded_flow.next_state(question, outcome)


def _begin_primal_iteration(exercise: Exercise, run: SupportRun) -> State:
    if run.has_cycled:
        return bounded_flow.begin_iteration(exercise, replace(run, stalled_supports=()))
    return PotentialsQuestion(exercise, replace(run, plan=run.plan.with_level_at_worst_criterion()))


def _take_step(question: AdaptiveBlockingQuestion, blocking: Any) -> State:
    """Go on to the change of support, unless this step is the primal method's last."""
    exercise, run, step = question.exercise, question.run, question.step
    if question.is_last_step(blocking):
        return _stop(exercise, run, step)
    return DualDirectionQuestion(exercise, run, step.support_change(blocking), step_taken=step)


def _stop(exercise: Exercise, run: SupportRun, step: AdaptiveStep | None) -> AdaptiveState:
    """End the primal method's phase, at the iteration's own plan or after one last step."""
    if run.is_phase_one:
        return AdaptivePlanFoundQuestion(exercise, run, step_taken=step)
    last_run = step.stopped_run if step else run
    status = Status.OPTIMAL if last_run.plan.suboptimality == 0 else Status.EPSILON_OPTIMAL
    return AdaptiveEnding(exercise, run, status, step_taken=step)


def side_trip(exercise: Exercise, state: State, target: str) -> SideTrip | None:
    """Offer a max-min problem as an ordinary linear program, for the two-phase method."""
    if not isinstance(state, PlanState) or not state.exercise.problem.criteria:
        return None
    linear = state.exercise.with_given(basis=None, control=None)
    return SideTrip(say("excursion.linear"), linear.with_options(method=Method.TWO_PHASE))


PRIMAL_FLOW = Flow(first_state, next_primal_state, side_trip=side_trip)
DUAL_FLOW = Flow(first_state, next_dual_state, side_trip=side_trip)
