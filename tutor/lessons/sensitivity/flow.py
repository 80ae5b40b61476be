"""The order of the questions in the task `sensitivity`.

The prices and the reduced costs come first, then the range of each cost and each right-hand side,
and last the trials of a price. A problem with no optimum has one question, on its last tableau.
"""

from typing import Any

from tutor.engine.sensitivity import SensitivityAnalysis
from tutor.lessons.core.flow import Flow
from tutor.lessons.core.question import Question
from tutor.lessons.core.solving import solve_as_plain_program
from tutor.lessons.core.state import State
from tutor.lessons.sensitivity.questions import (
    CostRangeQuestion,
    OptimalReducedCostsQuestion,
    RhsRangeQuestion,
    ShadowPricesQuestion,
    UsePriceQuestion,
)
from tutor.lessons.sensitivity.state import SensitivityEnding
from tutor.lessons.simplex.questions.no_optimum import LastTableauQuestion
from tutor.lessons.simplex.state import SimplexEnding
from tutor.model.exercise import Exercise
from tutor.model.solution import Status


def first_state(exercise: Exercise) -> State:
    solved = solve_as_plain_program(exercise)
    if solved.solution.status is not Status.OPTIMAL:
        return LastTableauQuestion(solved.run, solved.solution)
    analysis = SensitivityAnalysis(solved)
    if exercise.problem.rows:
        return ShadowPricesQuestion(analysis)
    return OptimalReducedCostsQuestion(analysis)


def next_state(question: Question[Any], outcome: Any) -> State:
    match question:
        case ShadowPricesQuestion(analysis):
            return OptimalReducedCostsQuestion(analysis)
        case OptimalReducedCostsQuestion(analysis):
            return _ask_cost_range(analysis, index=0)
        case CostRangeQuestion(analysis, index):
            return _ask_cost_range(analysis, index + 1)
        case RhsRangeQuestion(analysis, index):
            return _ask_rhs_range(analysis, index + 1)
        case UsePriceQuestion(analysis, index):
            return _ask_price_trial(analysis, index + 1)
    # Only the question on a last tableau that is not optimal is left.
    assert isinstance(outcome, SimplexEnding)
    return outcome


def _ask_cost_range(analysis: SensitivityAnalysis, index: int) -> State:
    if index < len(analysis.cost_ranges):
        return CostRangeQuestion(analysis, index)
    return _ask_rhs_range(analysis, index=0)


def _ask_rhs_range(analysis: SensitivityAnalysis, index: int) -> State:
    if index < len(analysis.rhs_ranges):
        return RhsRangeQuestion(analysis, index)
    return _ask_price_trial(analysis, index=0)


def _ask_price_trial(analysis: SensitivityAnalysis, index: int) -> State:
    if index < len(analysis.price_trials):
        return UsePriceQuestion(analysis, index)
    return SensitivityEnding(analysis)


FLOW = Flow(first_state, next_state)
