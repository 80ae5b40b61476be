"""The order of the questions that reduce a controlled system, and the hand-over to a method.

They are the rank of Kalman's matrix, whether the system is controllable, its discrete form, and the
coefficients of the last control. The method's own flow then solves the max-min problem.
"""

from dataclasses import replace
from typing import Any

from tutor.engine.control import discretise
from tutor.lessons.control.questions import (
    ControllableQuestion,
    ControlVectorQuestion,
    KalmanRankQuestion,
    LastControlQuestion,
)
from tutor.lessons.control.state import ControlState
from tutor.lessons.core.flow import Flow, SideTrip
from tutor.lessons.core.lesson import Lesson
from tutor.lessons.core.question import Question
from tutor.lessons.core.state import State
from tutor.model.exercise import Exercise
from tutor.model.options import Level


def with_control_reduction(method: Flow) -> Flow:
    """Return the flow that asks the questions of the reduction, and then plays the method."""

    def first_state(exercise: Exercise) -> State:
        if exercise.given.basis:
            Lesson(method, exercise).first_state()  # refuses a bad basis now, and not in mid-play
        return KalmanRankQuestion(exercise, exercise.options.level)

    def next_state(question: Question[Any], outcome: Any) -> State:
        match question:
            case KalmanRankQuestion(exercise, level):
                return ControllableQuestion(exercise, level)
            case ControllableQuestion(exercise, level):
                return ControlVectorQuestion(exercise, level, discretise(question.system))
            case ControlVectorQuestion(exercise, level, discrete):
                return LastControlQuestion(exercise, level, discrete)
            case LastControlQuestion(exercise, level):
                # The method opens as it would at the exercise's own level, and only then takes
                # the student's. Saved attempts count on that order of questions.
                return method.at_level(Lesson(method, exercise).first_state(), level)
        return method.next_state(question, outcome)

    def at_level(state: State, level: Level) -> State:
        if isinstance(state, ControlState):
            return replace(state, level=level)
        return method.at_level(state, level)

    def side_trip(exercise: Exercise, state: State, target: str) -> SideTrip | None:
        if isinstance(state, ControlState):
            return None
        return method.side_trip(exercise, state, target)

    return Flow(first_state, next_state, at_level, side_trip)
