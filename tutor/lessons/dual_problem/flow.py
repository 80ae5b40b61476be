"""The order of the questions in the task `dual`: the dual, and then the duality theorem's case."""

from typing import Any

from tutor.engine.duality import dual_pair
from tutor.lessons.core.flow import Flow, SideTrip
from tutor.lessons.core.question import Question
from tutor.lessons.core.state import State
from tutor.lessons.dual_problem.questions import DualityCaseQuestion, WriteDualQuestion
from tutor.lessons.dual_problem.state import DualProblemEnding, DualProblemState
from tutor.model.exercise import Exercise, Wording
from tutor.model.lesson_names import Task
from tutor.model.message import say
from tutor.model.options import Options


def first_state(exercise: Exercise) -> State:
    return WriteDualQuestion(exercise, dual_pair(exercise.problem))


def next_state(question: Question[Any], outcome: Any) -> State:
    assert isinstance(question, DualProblemState)
    if isinstance(question, WriteDualQuestion):
        return DualityCaseQuestion(question.exercise, question.pair)
    return DualProblemEnding(question.exercise, question.pair)


def side_trip(exercise: Exercise, state: State, target: str) -> SideTrip | None:
    """Offer to solve the dual once it is written, on a picture if it has two variables."""
    if not isinstance(state, DualityCaseQuestion | DualProblemEnding):
        return None
    dual = state.pair.dual
    options = Options(task=Task.GRAPHICAL if len(dual.variables) == 2 else Task.SOLVE)
    wording = Wording(exercise.wording.title)
    return SideTrip(
        say("excursion.dual"), Exercise(exercise.source, dual, wording, options=options)
    )


FLOW = Flow(first_state, next_state, side_trip=side_trip)
