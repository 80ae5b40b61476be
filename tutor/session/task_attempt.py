"""The work on one task."""

from dataclasses import replace
from typing import Any

from tutor.lessons.choice import ChoiceQuestion
from tutor.lessons.core.answers.choice import ChoiceAnswer
from tutor.lessons.core.lesson import Lesson
from tutor.lessons.core.question import Question
from tutor.lessons.core.state import Ending, State
from tutor.lessons.core.step import Step
from tutor.lessons.core.verdict import Grade
from tutor.model.exercise import Exercise
from tutor.model.options import Level
from tutor.model.text import LocalizedText
from tutor.session.question_ids import question_id


class TaskAttempt:
    def __init__(self, number: int, lesson: Lesson, first: State | None = None) -> None:
        self.number = number
        self.lesson = self.initial_lesson = lesson
        self.first = first or lesson.first_state()
        self.penalised_steps: list[Step] = []  # what counts against the marks, even once undone
        self.is_locked = False
        self._levelled: tuple[State, Level, State] | None = None
        self.clear()

    @property
    def exercise(self) -> Exercise:
        return self.lesson.exercise

    @property
    def initial_exercise(self) -> Exercise:
        return self.initial_lesson.exercise

    def clear(self) -> None:
        self.steps: list[Step] = []  # the path as it stands, with the refusals met along it
        self.notes: dict[int, LocalizedText] = {}  # by the number of the accepted step, from 0
        self.undone: list[Step] = []

    @property
    def state(self) -> State:
        reached = self.steps[-1].after if self.steps else self.first
        level = self.exercise.options.level
        if self.lesson is self.initial_lesson:
            return reached
        # A refusal leaves the very same state, which is how the screen and the marks know it.
        was, had, became = self._levelled or (None, None, None)
        if had is not level or not (reached is was or reached is became):
            self._levelled = reached, level, self.lesson.adapt(reached)
        assert self._levelled
        return self._levelled[2]

    @property
    def question(self) -> Question[Any] | None:
        return self.state if isinstance(self.state, Question) and not self.is_locked else None

    @property
    def question_id(self) -> str:
        """The id of the question that the task stands at, or "" if it has ended."""
        state = self.state
        if not isinstance(state, Question):
            return ""
        previous = next((step for step in reversed(self.steps) if step.advances), None)
        return question_id(self.number, state.kind, previous)

    def identified(self, step: Step) -> Step:
        """Return a step at the open question, with that question's id and its stored spelling."""
        return replace(step, question_id=self.question_id, stored_answer=step.spell())

    @property
    def accepted(self) -> list[Step]:
        return [step for step in self.steps if step.advances]

    def take(self, step: Step) -> None:
        is_wrong = step.verdict.grade is Grade.WRONG
        if step.shown or (
            is_wrong and not (self.exercise.options.exam and can_retract(self.lesson, step))
        ):
            self.penalised_steps.append(step)
        self.steps.append(step)
        if step.advances:
            self.undone.clear()

    def undo(self) -> Step | None:
        """In an exam the last answer, whatever it was; else the last one that was accepted."""
        if self.is_locked or not (self.steps if self.exercise.options.exam else self.accepted):
            return None
        while not ((step := self.steps.pop()).advances or self.exercise.options.exam):
            pass
        self.notes.pop(len(self.accepted), None)
        self.undone.append(step)
        return step

    def redo(self) -> Step | None:
        if self.is_locked or not self.undone:
            return None
        self.steps.append(self.undone.pop())
        return self.steps[-1]


def can_retract(lesson: Lesson, step: Step) -> bool:
    """In an exam: unless the tutor has gone on with the right answer, where that shows."""
    question = step.question
    if question.continues_from_wrong_answer or question.answer_stays_hidden:
        return True
    # That the task ends there tells which word was right.
    if isinstance(question, ChoiceQuestion) or isinstance(question.answer_type, ChoiceAnswer):
        return False
    return isinstance(lesson.tutors_step(question).after, Ending)
