"""The flow of the tasks `standard-form` and `canonical-form`, which have one question each."""

from typing import Any

from tutor.engine.target_form import TargetForm
from tutor.lessons.core.flow import Flow
from tutor.lessons.core.question import Question
from tutor.lessons.core.state import State
from tutor.lessons.forms.questions import RewritingQuestion
from tutor.lessons.forms.state import RewritingEnding
from tutor.model.exercise import Exercise
from tutor.model.lesson_names import Task
from tutor.model.problem import Problem, Sense


def first_state(exercise: Exercise) -> State:
    sense = exercise.given.goal
    if exercise.options.task is Task.STANDARD_FORM:
        # Courses differ, so a standard form may have either sense unless the exercise says.
        return RewritingQuestion(exercise, TargetForm.standard(sense))
    return RewritingQuestion(exercise, TargetForm.canonical(sense or Sense.MAX))


def next_state(question: Question[Any], rewritten: Problem) -> State:
    assert isinstance(question, RewritingQuestion)
    return RewritingEnding(question.exercise, rewritten)


FLOW = Flow(first_state, next_state)
