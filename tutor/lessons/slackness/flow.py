"""The order of the questions in the task `slackness`.

For each point: is it feasible, what are its slacks, which rows have slack, which dual rows are
tight, what solves those equations, what is that solution worth, is the point optimal. A point is
left as soon as it proves infeasible.
"""

from typing import Any

from tutor.engine.duality import DualPair, dual_pair
from tutor.engine.slackness import SlacknessTest
from tutor.lessons.core.flow import Flow
from tutor.lessons.core.names import Word
from tutor.lessons.core.question import Question
from tutor.lessons.core.solving import solve_exercise
from tutor.lessons.core.state import State
from tutor.lessons.slackness.questions import (
    ComplementaryPointQuestion,
    SlacknessConclusionQuestion,
    SlacknessFeasibleQuestion,
    SlackRowsQuestion,
    TightRowsQuestion,
)
from tutor.lessons.slackness.state import SlacknessEnding, SlacknessState
from tutor.lessons.slackness.value_questions import PartnerValueQuestion, SlackValuesQuestion
from tutor.model.errors import InputError
from tutor.model.exercise import Exercise
from tutor.model.message import ItemList, say
from tutor.model.problem import Point


def first_state(exercise: Exercise) -> State:
    """Start on the points that the exercise gives, or else on where the simplex method ends."""
    pair = dual_pair(exercise.problem)
    tests = [SlacknessTest(pair, point) for point in exercise.given.points]
    if dual_test := _test_of_dual_point(exercise, pair):
        tests.append(dual_test)
    if not tests:
        run = solve_exercise(exercise).run
        tests.append(SlacknessTest(pair, run.form.point(run.tableau.values)))
    return SlacknessFeasibleQuestion(exercise, tuple(tests), index=0)


def next_state(question: Question[Any], outcome: Any) -> State:
    assert isinstance(question, SlacknessState)
    exercise, tests, index = question.exercise, question.tests, question.index
    match question:
        case SlacknessFeasibleQuestion() if question.test.is_feasible:
            return SlackValuesQuestion(exercise, tests, index)
        case SlackValuesQuestion():
            return SlackRowsQuestion(exercise, tests, index)
        case SlackRowsQuestion():
            return TightRowsQuestion(exercise, tests, index)
        case TightRowsQuestion():
            return ComplementaryPointQuestion(exercise, tests, index)
        case ComplementaryPointQuestion() if outcome is Word.NONE:
            return SlacknessConclusionQuestion(exercise, tests, index)
        case ComplementaryPointQuestion():
            return PartnerValueQuestion(exercise, tests, index, partner=outcome)
        case PartnerValueQuestion():
            return SlacknessConclusionQuestion(exercise, tests, index, _true_partner(question))
    if index + 1 < len(tests):
        return SlacknessFeasibleQuestion(exercise, tests, index + 1)
    return SlacknessEnding(exercise, tests)


def _true_partner(question: PartnerValueQuestion) -> Point | None:
    """Return the point that explains the conclusion, which is the student's unless it is wrong."""
    deduction = ComplementaryPointQuestion(question.exercise, question.tests, question.index)
    if deduction.judge(question.solution).is_accepted:
        return question.solution
    return question.test.feasible_solution or question.test.only_solution


def _test_of_dual_point(exercise: Exercise, pair: DualPair) -> SlacknessTest | None:
    """Return the test of the exercise's dual point, if any. One of the wrong size is an error."""
    values = exercise.given.dual_point
    if values is None:
        return None
    names = tuple(pair.dual.variables)
    if len(values) != len(names):
        expected = say("expected.point", names=ItemList(names))
        raise InputError(say("fault.expected", expected=expected), exercise.place_of("start"))
    return SlacknessTest(pair.swapped, dict(zip(names, values, strict=True)))


FLOW = Flow(first_state, next_state)
