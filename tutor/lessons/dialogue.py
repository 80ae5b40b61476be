"""An adapter that plays the lessons not yet written on `core`, whose outcomes are next states."""

from dataclasses import dataclass
from typing import Any, Generic

from tutor.lessons.core import question, state
from tutor.lessons.core.answers.base import Answer, AnswerType
from tutor.lessons.core.applicability import needs_linear
from tutor.lessons.core.flow import Flow
from tutor.lessons.core.spec import Disclosure, LessonSpec, Result
from tutor.lessons.simplex import flow as simplex_flow
from tutor.lessons.simplex import state as simplex_state
from tutor.model.notation import DEFAULT_NOTATION
from tutor.model.options import Task

State = state.State
Ending = state.Ending


@dataclass(frozen=True)
class LegacyAnswer(AnswerType[Any]):
    question: Any

    def read(self, text, notation):
        return self.question.read(text, notation)

    def spell(self, answer, notation=DEFAULT_NOTATION):
        return self.question.spell(answer, notation)

    @property
    def offered_words(self):
        return self.question.words

    def is_name(self, text):
        return self.question.is_name(text, DEFAULT_NOTATION)


class Question(question.Question[Answer], Generic[Answer]):
    @property
    def answer_type(self):
        return LegacyAnswer(self)

    @property
    def words(self):
        return ()

    def is_name(self, text, notation):
        return False


class TableauState(simplex_state.TableauState):
    @property
    def variables(self):
        return self.tableau.columns

    @property
    def numbered(self):
        return self.variable_or_word().rows


def at_level(state, level):
    return (
        state.at_level(level) if hasattr(state, "at_level") else simplex_flow.at_level(state, level)
    )


def next_state(question, outcome):
    return outcome if isinstance(outcome, State) else simplex_flow.next_state(question, outcome)


def _side_trip(exercise, state, target):
    return (
        state.side_trip(exercise, target)
        if hasattr(state, "side_trip")
        else simplex_flow.side_trip(exercise, state, target)
    )


def legacy(begin, why_not_applicable=needs_linear, is_usual_choice=bool, **more):
    flow = Flow(begin, next_state, at_level, _side_trip)
    return LessonSpec(flow, {}, why_not_applicable, is_usual_choice, **more)


def tutors_ending(state):
    while isinstance(state, question.Question):
        state = next_state(state, state.judge(state.preferred_answer()).outcome)
    return state


def legacy_disclosure(task):
    def shows(exercise):
        given, found = exercise.given, []
        if task in (Task.BASES, Task.READ_TABLEAU, Task.SENSITIVITY, Task.WHAT_IF, Task.PARAMETRIC):
            found.append(Result.STANDARD_FORM)
        if task is Task.SLACKNESS:
            found.append(Result.DUAL)
        data = {
            Task.SENSITIVITY: None,
            Task.WHAT_IF: None,
            Task.READ_TABLEAU: given.basis,
            Task.SLACKNESS: given.points or given.dual_point,
        }
        return found if data.get(task, True) else [*found, Result.OPTIMUM]

    asks = {
        Task.MODEL: Result.PROBLEM,
        Task.STANDARD_FORM: Result.STANDARD_FORM,
        Task.DUAL: Result.DUAL,
        Task.GRAPHICAL: Result.OPTIMUM,
    }
    return Disclosure(asks.get(task), shows, task in (Task.SLACKNESS, Task.READ_TABLEAU))
