"""The order of the questions in the projected-gradient method.

Each iteration asks for the gradient, the projection, whether to go on, and the step.
"""

from typing import Any

from tutor.lessons.core.flow import Flow
from tutor.lessons.core.question import Question
from tutor.lessons.core.state import State
from tutor.lessons.descent import flow as descent_flow
from tutor.lessons.descent.questions import DescendingQuestion, GradientQuestion
from tutor.lessons.projected_gradient.questions import ProjectionQuestion


def next_state(question: Question[Any], outcome: Any) -> State:
    match question:
        case GradientQuestion():
            return ProjectionQuestion(question.exercise, question.iteration)
        case ProjectionQuestion():
            search = question.iteration.search_towards(question.projection.nearest_point)
            return DescendingQuestion(question.exercise, question.iteration, search)
    return descent_flow.next_state(question)


FLOW = Flow(descent_flow.first_state, next_state)
