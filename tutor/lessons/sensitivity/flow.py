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
    OptimalReducedCostsQuestion,
    ShadowPricesQuestion,
    UsePriceQuestion,
)
from tutor.lessons.sensitivity.ranges import CostRangeQuestion, RhsRangeQuestion
from tutor.lessons.sensitivity.state import SensitivityEnding, SensitivityState
from tutor.lessons.simplex.questions.no_optimum import LastTableauQuestion
from tutor.lessons.simplex.state import SimplexEnding
from tutor.model.exercise import Exercise
from tutor.model.solution import Status


def first_state(exercise: Exercise) -> State:
    solved = solve_as_plain_program(exercise)
    if solved.solution.status is not Status.OPTIMAL:
        return LastTableauQuestion(solved.run, solved.solution)
    is_exam = exercise.given.has_questions_of_exam or not exercise.options.play_rules.gives_feedback
    is_secret = is_exam and exercise.has_latest_exam_rules
    analysis = SensitivityAnalysis(solved, hides_ranges=is_secret)
    meanings = exercise.wording.meanings
    if exercise.problem.rows:
        return ShadowPricesQuestion(analysis, meanings)
    return OptimalReducedCostsQuestion(analysis, meanings)


def next_state(question: Question[Any], outcome: Any) -> State:
    match question:
        case ShadowPricesQuestion(analysis, meanings):
            return OptimalReducedCostsQuestion(analysis, meanings)
        case OptimalReducedCostsQuestion():
            return _ask_cost_range(question, index=0)
        case CostRangeQuestion(index=index):
            return _ask_cost_range(question, index + 1)
        case RhsRangeQuestion(index=index):
            return _ask_rhs_range(question, index + 1)
        case UsePriceQuestion(index=index):
            return _ask_price_trial(question, index + 1)
    # Only the question on a last tableau that is not optimal is left.
    assert isinstance(outcome, SimplexEnding)
    return outcome


def _ask_cost_range(last: SensitivityState, index: int) -> State:
    if index < len(last.analysis.cost_ranges):
        return CostRangeQuestion(last.analysis, last.meanings, index)
    return _ask_rhs_range(last, index=0)


def _ask_rhs_range(last: SensitivityState, index: int) -> State:
    if index < len(last.analysis.rhs_ranges):
        return RhsRangeQuestion(last.analysis, last.meanings, index)
    return _ask_price_trial(last, index=0)


def _ask_price_trial(last: SensitivityState, index: int) -> State:
    if index < len(last.analysis.price_trials):
        return UsePriceQuestion(last.analysis, last.meanings, index)
    return SensitivityEnding(last.analysis, last.meanings)


FLOW = Flow(first_state, next_state)
